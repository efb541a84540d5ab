"""A coefficient or heating value that makes a carrier count for far too little, or an export for far too much."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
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
    name, kgce = use.step["name"], abs(use.kgce)
    if use.carrier.id == _STEAM and use.amount.unit.kind == "mass":
        enthalpy, (least, most) = kgce * KJ_PER_KGCE / use.amount.to(KG), STEAM_ENTHALPY
        if least <= enthalpy <= most:
            return None
        ours = shown(enthalpy, "kJ/kg")
        return text(
            f"蒸汽按 {ours} 折算，不在 {least}～{most} kJ/kg 之内。",
            f"Steam counts at {ours}, outside {least} to {most} kJ/kg.",
        )
    try:
        default = by_default(case.edition.reference, use.carrier, use.amount, use.meaning.substance.density).kgce
    except BadValue:
        return None
    ours, theirs = shown(kgce, "kgce"), shown(default, "kgce")
    if use.step["exported"] and kgce > default * _TIMES:
        return text(
            f"外供的{name['zh']}折合 {ours}，是按默认系数（{theirs}）的三倍以上。",
            f"Exported {name['en'].lower()} counts as {ours}, over three times the default's {theirs}.",
        )
    if not use.step["exported"] and kgce * _TIMES < default:
        return text(
            f"{name['zh']}折合 {ours}，不到按默认系数（{theirs}）的三分之一。",
            f"{name['en']} counts as {ours}, under a third of the default's {theirs}.",
        )
    return None
