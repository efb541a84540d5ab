"""An inventory that cannot stand for the year: too old, all credit, or a token."""

from collections.abc import Iterator

from app.doubts.case import Case, shown
from app.editions.formula import ENERGY
from app.editions.vocabulary import CO2, CO2E
from app.evaluation.doubt import Doubt
from app.evaluation.notes import AGGREGATED, INVENTORY_PERIOD
from app.language.bilingual import text

_YEARS = 3
_CO2_PER_KGCE, _FUEL_PER_KGCE = 0.2, 0.1
"""In kg. Burning natural gas gives 1.6 of CO₂, and a kgce of it weighs 0.5."""


def too_old(case: Case) -> Iterator[Doubt]:
    period = case.study.inventory.get("period") if case.study else None
    if period and period["to"] < case.year - _YEARS:
        reason = text(
            f"清单的统计期止于 {period['to']} 年，比报告年 {case.year} 早 {_YEARS} 年以上。",
            f"The inventory ends in {period['to']}, more than {_YEARS} years before the reporting year, {case.year}.",
        )
        yield Doubt(
            "age",
            INVENTORY_PERIOD,
            reason,
            ("/inventory/period", "/year"),
            remedy=text("请改用近年的数据", "Post recent data"),
        )


def no_burden(case: Case) -> Iterator[Doubt]:
    """An inventory with no impact at all has its own entry in `missing`."""
    values = [line["value"] for impact in (case.lca["impacts"] if case.lca else ()) for line in impact["by_line"]]
    if values and max(values) < 0:
        reason = text("清单只有抵扣，没有任何正的负荷。", "The inventory has credits alone, and no burden.")
        how = text("请补充投入和排放", "Add the inputs and emissions")
        yield Doubt("burden", "", reason, ("/inventory/lines",), liftable=False, remedy=how)


def token(case: Case) -> Iterator[Doubt]:
    if not (case.lca and case.says("aggregated") and case.values.get(ENERGY, 0) > 0):
        return
    kgce, substances = float(case.values[ENERGY] / case.output), case.edition.vocabulary.by_id
    flows = {each["flow"]: each["total"] for each in case.lca["flows"]}
    co2 = flows.get(CO2, 0.0) + flows.get(CO2E, 0.0)
    fuel = sum(mass for name, mass in flows.items() if name in substances and substances[name].is_fuel)
    if co2 < kgce * _CO2_PER_KGCE and fuel < kgce * _FUEL_PER_KGCE:
        gas, fossil, energy = shown(co2, "kg"), shown(fuel, "kg"), shown(kgce, "kgce")
        reason = text(
            f"清单声明已含全部上游，每吨产品却只有 {gas} CO₂ 和 {fossil} 化石燃料，而能耗为 {energy}。",
            f"The inventory says that it includes everything upstream, yet a tonne has only {gas} of CO₂ and {fossil} of fossil fuel for {energy} of energy.",
        )
        yield Doubt("burden", AGGREGATED, reason, ("/inventory/aggregated", "/energy"))
