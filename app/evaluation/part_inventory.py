"""An inventory that rests on only some of the year's months. It gives no result, which would be too low."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from app.editions.edition import OUTPUT, Edition
from app.editions.formula import ENERGY
from app.editions.summing import weight_of
from app.errors import Remark, remark
from app.evaluation.months import Lack, lacks_of, months_of, worded
from app.evaluation.notes import MONTHS
from app.evaluation.period import Period
from app.language.bilingual import text
from app.language.placeholders import says_something
from app.quantities.amounts import is_absent
from app.quantities.months import YEAR, Months
from app.schemas.inventory import Inventory
from app.schemas.request import YearData


def line_months(data: YearData) -> dict[int, Months]:
    """The months of each line that was added up from months, by its index."""
    posted = (data.get("month_sums") or {}).get("lines") or ()
    return {each["line"]: months_of(each.get("months")) for each in posted if each and "line" in each}


def inventory_lacks(edition: Edition, data: YearData, period: Period, explanations: Mapping[str, str]) -> list[Lack]:
    inventory, sums = data.get("inventory"), data.get("month_sums")
    if not (inventory and sums):
        return []
    names = [OUTPUT] if is_absent(inventory.get("output")) else []
    if inventory.get("from_figures") and not inventory.get("aggregated"):
        stated = {name for name, field in edition.figures.items() if field.substance}
        names = [OUTPUT, *(name for name in edition.figures if stated & {name, weight_of(edition, name)}), ENERGY]
    lacks = list({(each.id, each.name["zh"]): each for each in lacks_of(period.sums.lacking, names)}.values())
    if sums.get("inventory_output"):
        name, months = text("清单的产量", "The inventory's output"), YEAR - months_of(sums["inventory_output"])
        lacks += [Lack(OUTPUT, name, "/inventory/output", "t", months)] if months else []
    lines = line_months(data)
    if lines and (months := YEAR.difference(*lines.values())) and not says_something(explanations.get(MONTHS)):
        lacks.append(Lack("lines", text("清单行", "The inventory's lines"), "/inventory/lines", "", months))
    return lacks


def known_part(data: YearData, inventory: Inventory) -> Inventory:
    """The lines that are whole, each in its place, so that they can still be checked against the figures."""
    short = {index for index, months in line_months(data).items() if months != YEAR}
    waits = bool(inventory.get("from_figures"))
    lines: list[Any] = [
        None if not line or index in short or (waits and is_absent(line.get("amount"))) else line
        for index, line in enumerate(inventory.get("lines") or ())
    ]
    return cast(Inventory, {**inventory, "lines": lines, "from_figures": None, "monte_carlo": None})


def months_missing(lacks: Sequence[Lack]) -> Remark:
    words = worded(lacks)
    return remark("months_missing", "/inventory", f"生命周期清单：{words['zh']}", f"The inventory: {words['en']}")
