"""A test result in the unit of another medium, such as mg/m³ for wastewater."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.evaluation.doubt import Doubt
from app.language.bilingual import quoted, text
from app.quantities.results import written_unit
from app.quantities.units import Unit, find_unit


def _is_of_a_liquid(unit: Unit) -> bool:
    return find_unit(unit.symbol.partition("/")[2]).size < 1


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        if found.source != "posted" or row.unit is None or row.unit.kind != "mass/volume":
            continue
        for result in found.inputs:
            unit = written_unit(result.posted or "")
            if unit is None or _is_of_a_liquid(unit) == _is_of_a_liquid(row.unit):
                continue
            if _is_of_a_liquid(row.unit) and unit.size >= row.unit.size:
                continue  # g/m³ is a water's unit too.
            posted = quoted(result.posted)
            reason = text(
                f"{posted} 用的是另一种介质的单位，此项应以 {row.symbol} 计。",
                f"{posted} is in another medium's unit; this row is in {row.symbol}.",
            )
            yield Doubt("medium", row.id, reason, (result.path,))
            break
