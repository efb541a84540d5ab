"""An inventory that cannot stand for the year: too old, all credit, or a token."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
from app.editions.formula import ENERGY
from app.editions.vocabulary import CO2, CO2E
from app.evaluation.doubt import Doubt
from app.evaluation.notes import AGGREGATED, INVENTORY_PERIOD
from app.language.bilingual import Text, text

_YEARS = 3
_CO2_PER_KGCE, _FUEL_PER_KGCE = 0.2, 0.1
"""In kg. Burning natural gas gives 1.6 of CO₂, and a kgce of it weighs 0.5."""
_POST_RECENT = text("请改用近年的数据", "Post recent data")
_ALL_CREDIT = text("清单只有抵扣，没有任何正的负荷。", "The inventory has credits alone, and no burden.")
_ADD_BURDENS = text("请补充投入和排放", "Add the inputs and emissions")


def too_old(case: Case) -> Iterator[Doubt]:
    period = case.study.inventory.get("period") if case.study else None
    if period and period["to"] < case.year - _YEARS:
        reason = _ends_early(period["to"], case.year)
        yield Doubt("age", INVENTORY_PERIOD, reason, ("/inventory/period", "/year"), remedy=_POST_RECENT)


def no_burden(case: Case) -> Iterator[Doubt]:
    """An inventory with no impact at all has its own entry in `missing`."""
    lines = [impact["by_line"] for impact in (case.lca["impacts"] if case.lca else ())]
    if any(lines) and all(line["value"] < 0 for each in lines for line in each):
        yield Doubt("burden", "", _ALL_CREDIT, ("/inventory/lines",), liftable=False, remedy=_ADD_BURDENS)


def token(case: Case) -> Iterator[Doubt]:
    if not (case.lca and case.says("aggregated") and case.values.get(ENERGY, 0) > 0):
        return
    kgce, substances = float(case.values[ENERGY] / case.output), case.edition.vocabulary.by_id
    flows = {each["flow"]: each["total"] for each in case.lca["flows"]}
    co2 = flows.get(CO2, 0.0) + flows.get(CO2E, 0.0)
    fuel = sum(mass for name, mass in flows.items() if name in substances and substances[name].is_fuel)
    if co2 < kgce * _CO2_PER_KGCE and fuel < kgce * _FUEL_PER_KGCE:
        yield Doubt("burden", AGGREGATED, _too_light(co2, fuel, kgce), ("/inventory/aggregated", "/energy"))


def _ends_early(end: int, year: int) -> Text:
    return text(
        f"清单的统计期止于 {end} 年，比报告年 {year} 早 {_YEARS} 年以上。",
        f"The inventory ends in {end}, more than {_YEARS} years before the reporting year, {year}.",
    )


def _too_light(co2: float, fuel: float, kgce: float) -> Text:
    gas, fossil, energy = shown(co2, "kg"), shown(fuel, "kg"), shown(kgce, "kgce")
    return text(
        f"清单声明已含全部上游，每吨产品却只有 {gas} CO₂ 和 {fossil} 化石燃料，而能耗为 {energy}。",
        f"The inventory says that it includes everything upstream, yet a tonne has only {gas} of CO₂ and {fossil} of fossil fuel for {energy} of energy.",
    )
