"""Each indicator of a year that is posted by the month, as it stands so far."""

from app.editions.edition import Row
from app.evaluation.to_date import as_tested, outlook, value_of
from app.ledger.tally import Tally
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months
from app.schemas.ledger import ToDate
from app.schemas.result import Assessment, IndicatorResult

_SO_FAR = [frozenset(range(1, month + 1)) for month in sorted(YEAR)]


def indicators(tally: Tally, result: Assessment) -> list[ToDate]:
    if not tally:
        return []
    rows = tally.edition.rows(result["variant"])
    return [_row(tally, rows[each["id"]], each) for each in result["indicators"] if each["status"] != "not_applicable"]


def _row(tally: Tally, row: Row, result: IndicatorResult) -> ToDate:
    steps = _computed(tally, row) or _ready_made(tally, row)
    if steps or not row.tested:
        return outlook(row, result, steps)
    names = (row.id, *(row.formula.names if row.formula else ()))
    return as_tested(result, frozenset(month for name in names for month in tally.tested.get(name, ())))


def _computed(tally: Tally, row: Row) -> list[tuple[Months, Fraction]]:
    runs = dict.fromkeys(tally.shared(row, months) for months in _SO_FAR)
    values = ((months, value_of(tally.edition, row, *tally.amounts(row, months))) for months in runs if months)
    return [(months, value) for months, value in values if value is not None]


def _ready_made(tally: Tally, row: Row) -> list[tuple[Months, Fraction]]:
    values = {months: value for value, months in (tally.ready_made_within(row, each) for each in _SO_FAR)}
    return [(months, value) for months, value in values.items() if value is not None]
