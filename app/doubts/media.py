"""A test result in the unit of another medium, such as mg/m³ for wastewater."""

from collections.abc import Iterator, Sequence

from app.doubts.case import Case
from app.editions.edition import Row
from app.evaluation.doubt import Doubt
from app.evaluation.figures import Given
from app.evaluation.measure import Measure
from app.language.bilingual import Text, quoted, text
from app.quantities.results import written_unit
from app.quantities.units import Unit


def check(case: Case) -> Iterator[Doubt]:
    for row, found, _ in case.judged:
        for results, wanted in _results(case, row, found):
            for each in results if wanted.kind == "mass/volume" else ():
                if (unit := written_unit(each.posted or "")) and _is_of_another_medium(unit, wanted):
                    yield Doubt("medium", row.id, _reason(each.posted, wanted.symbol), (each.path,))
                    break


def _results(case: Case, row: Row, found: Measure) -> Sequence[tuple[Sequence[Given], Unit]]:
    """With the unit that the edition asks for."""
    if found.source == "posted":
        return [(found.inputs, row.unit)] if row.unit else ()
    return [([case.period.figures[name]], case.edition.figures[name].unit) for name in row.results]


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
