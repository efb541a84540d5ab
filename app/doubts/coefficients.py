"""A coefficient or heating value that makes a carrier count for far too little, or an export for far too much."""

from collections.abc import Iterator

from app.doubts.case import Case, Number, shown
from app.doubts.listed_energy import STEAM_ENTHALPY
from app.editions.formula import ENERGY
from app.errors import BadValue
from app.evaluation.doubt import Doubt
from app.evaluation.energy import Use, by_default
from app.language.bilingual import Text, text
from app.quantities.units import KG, KJ_PER_KGCE

_TIMES = 3
_STEAM = "steam"


def check(case: Case) -> Iterator[Doubt]:
    for use in case.period.energy.uses if case.period.energy else ():
        rule = use.step["rule"]
        if rule in ("coefficient", "heating_value") and use.amount.number and (reason := _reason(case, use)):
            for row in case.using(ENERGY):
                yield Doubt("coefficient", row.id, reason, (f"{use.step['path']}/{rule}",))


def _reason(case: Case, use: Use) -> Text | None:
    if use.carrier is None:
        return None
    kgce = abs(use.kgce)
    if use.carrier.id == _STEAM and use.amount.unit.kind == "mass":
        enthalpy, (least, most) = kgce * KJ_PER_KGCE / use.amount.to(KG), STEAM_ENTHALPY
        return None if least <= enthalpy <= most else _no_steam(enthalpy)
    try:
        default = by_default(case.edition.reference, use.carrier, use.amount, use.meaning.substance.density).kgce
    except BadValue:
        return None
    if use.step["exported"]:
        return _too_much(use.step["name"], kgce, default) if kgce > default * _TIMES else None
    return _too_little(use.step["name"], kgce, default) if kgce * _TIMES < default else None


def _no_steam(enthalpy: Number) -> Text:
    ours, (least, most) = shown(enthalpy, "kJ/kg"), STEAM_ENTHALPY
    return text(
        f"蒸汽按 {ours} 折算，不在 {least}～{most} kJ/kg 之内。",
        f"Steam counts at {ours}, outside {least} to {most} kJ/kg.",
    )


def _too_much(name: Text, kgce: Number, default: Number) -> Text:
    ours, theirs = shown(kgce, "kgce"), shown(default, "kgce")
    return text(
        f"外供的{name['zh']}折合 {ours}，是按默认系数（{theirs}）的三倍以上。",
        f"Exported {name['en'].lower()} counts as {ours}, over three times the default's {theirs}.",
    )


def _too_little(name: Text, kgce: Number, default: Number) -> Text:
    ours, theirs = shown(kgce, "kgce"), shown(default, "kgce")
    return text(
        f"{name['zh']}折合 {ours}，不到按默认系数（{theirs}）的三分之一。",
        f"{name['en']} counts as {ours}, under a third of the default's {theirs}.",
    )
