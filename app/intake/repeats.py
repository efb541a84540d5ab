"""What a sheet states twice: rows and columns of totals, and equal exchanges.

A total is left out only where it is seen to be the sum. Any other is refused, since it may hold what the rest lacks.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.errors import BadValue, Remark
from app.evaluation.listed import counted_again, equal_notice
from app.intake import values
from app.intake.cells import Cell
from app.intake.records import Record, about, at_cell, bad_value
from app.language.bilingual import quoted
from app.language.spelling import fold
from app.layout.inventory_tables import CO_PRODUCTS, EXCHANGE_ROWS, LINES
from app.layout.model import ID, MONTH_KEYS, NAME, UNIT
from app.layout.year_tables import ENERGY
from app.quantities.amounts import split
from app.quantities.exact import Fraction
from app.quantities.totals import Mark, mark_of

_SUMMED = (ENERGY, LINES, CO_PRODUCTS, EXCHANGE_ROWS)
_AMOUNTS = ("amount", *MONTH_KEYS)
_ROUNDING = Fraction(1, 10_000)
_MOST_TOTALS = 50
"""Past it they are refused unchecked, since each check reads the whole list."""


def _size(cell: Cell, unit: Cell | None = None) -> tuple[Fraction, str]:
    number, own = split(values.as_quantity(cell, values.as_text(unit) if unit else ""))
    return (number * own.size, own.kind) if own else (number, "")


def _adds_up(whole: tuple[Cell, Cell | None], parts: Iterable[tuple[Cell, Cell | None]]) -> bool:
    try:
        (stated, kind), sizes = _size(*whole), [_size(*each) for each in parts]
    except BadValue:
        return False
    summed = sum(size for size, _ in sizes)
    return {each for _, each in sizes} == {kind} and abs(summed - stated) <= abs(stated) * _ROUNDING


def sums_the_months(title: str, column: int, columns: Mapping[int, str], body: Sequence[Mapping[int, Cell]]) -> bool:
    months = [each for each, key in columns.items() if key in MONTH_KEYS]
    mark = mark_of(title)
    if not (months and mark and mark.kind != "part"):
        return False
    rows = ({at: cell for at, cell in row.items() if not values.is_blank(cell)} for row in body)
    return all(
        _adds_up((row[column], None), [(row[each], None) for each in months if each in row])
        or (values.as_text(row[column]) == "0" and row.keys().isdisjoint(months))
        for row in rows
        if column in row
    )


def _filled(record: Record) -> dict[str, Cell]:
    return {key: cell for key, cell in record.cells.items() if not values.is_blank(cell)}


def _words(cells: Mapping[str, Cell], key: str) -> str:
    return fold(values.as_text(cells[key])) if key in cells else ""


def _marked(cells: Mapping[str, Cell]) -> tuple[str, Mark] | None:
    marks = ((key, mark_of(values.as_text(cells[key]))) for key in (ID, "carrier", NAME, "kind") if key in cells)
    return next(((key, mark) for key, mark in marks if mark and mark.kind != "maybe"), None)


def _is_sum_of(total: Mapping[str, Cell], rows: Sequence[Mapping[str, Cell]]) -> bool:
    if any(_words(row, "period") != _words(total, "period") or _marked(row) for row in rows):
        return False
    if any(values.answer(row["exported"]) is not False for row in (total, *rows) if "exported" in row):
        return False
    return all(
        _adds_up((total[key], total.get(UNIT)), [(row[key], row.get(UNIT)) for row in rows if key in row])
        for key in _AMOUNTS
        if key in total
    )


def without_totals(records: Sequence[Record], faults: list[Remark], notices: list[Remark]) -> Iterator[Record]:
    """Those that stay are refused by the request's own check, unless their mark is in a column that it never sees."""
    yield from (each for each in records if not any(each.table is table for table in _SUMMED))
    for table in _SUMMED:
        own = [each for each in records if each.table is table]
        rows = [_filled(each) for each in own]
        marks = [_marked(row) for row in rows]
        edges = [-1, *(index for index, mark in enumerate(marks) if mark and mark[1].kind == "sum"), len(rows)]
        items = [row for row, mark in zip(rows, marks, strict=True) if not (mark and mark[1].kind == "sum")]
        for index, (record, row, marked) in enumerate(zip(own, rows, marks, strict=True)):
            if marked is None:
                yield record
                continue
            key, mark = marked
            name = values.as_text(row[key])
            if mark.kind == "sum" and not mark.subject and len(edges) < _MOST_TOTALS:
                place = edges.index(index)
                above, below = rows[edges[place - 1] + 1 : index], rows[index + 1 : edges[place + 1]]
                if any(group and _is_sum_of(row, group) for group in (above, below, items)):
                    zh, en = (
                        f"{quoted(name)} 是其他各行的合计，未计入。",
                        f"{quoted(name)} sums other rows, and was left out.",
                    )
                    notices.append(about(row[key], "not_read", "/file", zh, en))
                    continue
            if key in (ID, "kind") and rows[1:]:
                faults.append(bad_value(row[key], counted_again(name, mark)))
            else:
                yield record


def equal_exchanges(records: Iterable[Record]) -> Iterator[Remark]:
    """The request holds their sum, so only the file can tell."""
    seen, again = set(), []
    for cells in (_filled(each) for each in records if each.table is EXCHANGE_ROWS):
        key = tuple(_words(cells, name) for name in ("dataset", "type", NAME, "amount", UNIT))
        if key in seen and NAME in cells and "amount" in cells:
            again.append(cells[NAME])
        seen.add(key)
    if again:
        yield at_cell(again[0], equal_notice(again[0].value, "/file", len(again)))
