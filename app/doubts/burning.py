"""A fuel that is consumed and never burned."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.editions.vocabulary import CO2
from app.evaluation.doubt import Doubt
from app.language.bilingual import text
from app.lca.lines import Entry
from app.lca.quality import measured_co2


def unburned(case: Case) -> Iterator[Doubt]:
    if case.study is None or CO2 not in case.edition.characterised or measured_co2(case.study.demands):
        return
    fuels: dict[str, list[Entry]] = {}
    for entry in case.lines:
        if entry.substance.is_fuel and not entry.exported and entry.kind not in ("emission", "waste", "delivery"):
            fuels.setdefault(entry.substance.family, []).append(entry)
    listed = {each.substance.family: each for each in reversed(case.stated) if each.kgce and not each.exported}
    for family, lines in fuels.items():
        first, stated = lines[0], listed.get(family)
        as_fuel = any(entry.kind == "energy" for entry in lines) or (stated and first.substance.fuel)
        told = any(entry.line.get("burned") is not None or entry.index in case.study.combustion for entry in lines)
        if as_fuel and not (told or first.substance.carbon_free) and any(entry.amount.number for entry in lines):
            name = first.substance.name
            reason = text(
                f"消耗了{name['zh']}，但清单没有说明它是否燃烧，也没有实测的 CO₂，其燃烧排放因此未计入。",
                f"{name['en']} is consumed, but no line says whether it is burned and no CO₂ is measured, so its burning is not counted.",
            )
            how = text("请在其清单行的“燃烧”中填是或否", "Say on its line whether it is burned")
            how = how if first.substance.fuel else text("请把其 CO₂ 列为排放", "Post its CO₂ as an emission")
            paths = first.path, *([stated.path] if stated else [])
            yield Doubt("unburned", stated.id if stated else first.substance.id, reason, paths, remedy=how)
