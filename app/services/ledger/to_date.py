"""Each indicator of a year that is posted by the month, as it stands so far."""

from fractions import Fraction

from app.editions.edition import Row
from app.evaluation.to_date import as_tested, outlook, value_of
from app.ledger.tally import Tally
from app.quantities.months import YEAR, Months
from app.schemas.ledger import ToDate
from app.schemas.result import Assessment


def indicators(tally: Tally, result: Assessment) -> list[ToDate]:
    rows, found = tally.edition.rows(result["variant"]), []
    for each in result["indicators"] if tally else ():
        row = rows[each["id"]]
        if each["status"] == "not_applicable":
            continue
        if steps := _computed(tally, row) or _ready_made(tally, row):
            found.append(outlook(row, each, steps))
        elif row.tested:
            names = (row.id, *(row.formula.names if row.formula else ()))
            found.append(
                as_tested(row, each, frozenset(month for name in names for month in tally.tested.get(name, ())))
            )
        else:
            found.append(outlook(row, each, ()))
    return found


def _so_far() -> list[Months]:
    return [frozenset(range(1, month + 1)) for month in sorted(YEAR)]


def _computed(tally: Tally, row: Row) -> list[tuple[Months, Fraction]]:
    runs = dict.fromkeys(tally.shared(row, months) for months in _so_far())
    values = ((months, value_of(tally.edition, row, *tally.amounts(row, months))) for months in runs if months)
    return [(months, value) for months, value in values if value is not None]


def _ready_made(tally: Tally, row: Row) -> list[tuple[Months, Fraction]]:
    values = {months: value for value, months in (tally.ready_made_within(row, each) for each in _so_far())}
    return [(months, value) for months, value in values.items() if value is not None]
