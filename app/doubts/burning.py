"""A fuel that is consumed and never burned."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.editions.vocabulary import CO2
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, text
from app.lca.lines import Entry
from app.lca.quality import measured_co2

_SAY_WHETHER = text("请在其清单行的“燃烧”中填是或否", "Say on its line whether it is burned")
_POST_CO2 = text("请把其 CO₂ 列为排放", "Post its CO₂ as an emission")


def unburned(case: Case) -> Iterator[Doubt]:
    if case.study is None or CO2 not in case.edition.characterised:
        return
    fuels: dict[str, list[Entry]] = {}
    for entry in case.lines:
        if entry.substance.is_fuel and not entry.exported and entry.kind not in ("emission", "waste", "delivery"):
            fuels.setdefault(entry.substance.family, []).append(entry)
    for family, lines in fuels.items():
        first = lines[0]
        told = any(entry.line.get("burned") is not None or entry.index in case.study.combustion for entry in lines)
        if told or first.substance.carbon_free or not any(entry.amount.number for entry in lines):
            continue
        uses = (each for each in case.stated if each.kgce and not each.exported and each.substance.family == family)
        stated = next(uses, None)
        as_fuel = any(entry.kind == "energy" for entry in lines) or (stated and first.substance.fuel)
        if as_fuel and not measured_co2(case.study.demands):
            subject, paths = (stated.id, (first.path, stated.path)) if stated else (first.substance.id, (first.path,))
            remedy = _SAY_WHETHER if first.substance.fuel else _POST_CO2
            yield Doubt("unburned", subject, _reason(first.substance.name), paths, remedy=remedy)


def _reason(name: Text) -> Text:
    return text(
        f"消耗了{name['zh']}，但清单没有说明它是否燃烧，也没有实测的 CO₂，其燃烧排放因此未计入。",
        f"{name['en']} is consumed, but no line says whether it is burned and no CO₂ is measured, so its burning is not counted.",
    )
