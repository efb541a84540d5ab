"""A test result in the unit of another medium, such as mg/m³ for wastewater."""

from collections.abc import Iterator

from app.doubts.case import Case
from app.evaluation.doubt import Doubt
from app.language.bilingual import Text, quoted, text
from app.quantities.results import written_unit
from app.quantities.units import Unit


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        if found.source != "posted" or row.unit is None or row.unit.kind != "mass/volume":
            continue
        for result in found.inputs:
            if (unit := written_unit(result.posted or "")) and _is_of_another_medium(unit, row.unit):
                yield Doubt("medium", row.id, _reason(result.posted, row.symbol), (result.path,))
                break


def _is_of_a_liquid(unit: Unit) -> bool:
    return unit.under is not None and unit.under.size < 1


def _is_of_another_medium(unit: Unit, wanted: Unit) -> bool:
    if _is_of_a_liquid(wanted):
        return not _is_of_a_liquid(unit) and unit.size < wanted.size  # g/m³ is a water's unit too.
    return _is_of_a_liquid(unit)


def _reason(posted: str | None, symbol: str) -> Text:
    return text(
        f"{quoted(posted)} 用的是另一种介质的单位，此项应以 {symbol} 计。",
        f"{quoted(posted)} is in another medium's unit; this row is in {symbol}.",
    )
