"""The flat CSV, a row for each cell, read into the same records as the workbook."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app import limits
from app.errors import Remark
from app.intake import values
from app.intake.cells import Cell
from app.intake.records import Record, about, twice, unknown
from app.language.bilingual import both
from app.language.spelling import fold
from app.layout.model import ID, MONTH_KEYS, NAME, UNIT, VALUE, Table
from app.layout.tables import FLAT, TABLES


def unflattened(rows: Iterable[Record], faults: list[Remark], notices: list[Remark]) -> Iterator[Record]:
    """A flat row is one cell. The rows of a list table that have one number make one record."""
    numbered: dict[tuple[str, str], Record] = {}
    for row in (each for _, cells in rows for each in _by_cell(cells, faults)):
        if len(faults) > limits.FAULTS:  # The file is refused already, and no more are listed.
            break
        if UNIT in row and values.is_number(row[UNIT]):
            row[UNIT] = row[UNIT]._replace(problem=values.NUMBER_AS_UNIT)
            row.pop(VALUE, None)
        if VALUE not in row or values.is_blank(row[VALUE]):
            broken = [
                about(cell, "bad_cell", "/file", cell.problem["zh"], cell.problem["en"])
                for cell in row.values()
                if cell.problem
            ]
            faults += broken[:1]
            continue
        if (placed := _placed(row, faults)) is None:
            continue
        table, key = placed
        cells = _cells(row, table, key)
        if table.keyed:
            yield Record(table, {name: row[name] for name in (ID, NAME) if name in row and name in table.by_id} | cells)
        elif ID not in row:
            faults.append(
                about(
                    row[VALUE],
                    "required",
                    "/file",
                    "此行缺少序号。同一条记录的各行请填同一序号。",
                    "This row has no number. Give all the rows of one entry the same number.",
                )
            )
        else:
            record = numbered.setdefault((table.id, fold(str(row[ID].value))), Record(table, {ID: row[ID]}))
            faults += [
                twice(cell, record.cells[name], "/file")
                for name, cell in cells.items()
                if name in record.cells and record.cells[name].value != cell.value
            ][:1]
            if key == "amount" and key in record.cells and len(notices) < limits.SUGGESTIONS:
                zh = "此数量与前面的一行序号相同，是同一条记录，只计一次。若是另一条记录，请另编序号。"
                en = "This amount has an earlier row's number, so the two are one entry and count once. If it is another entry, give it a number of its own."
                notices.append(about(row[VALUE], "equal_rows", "/file", zh, en))
            record.cells.update(cells | record.cells)
    yield from numbered.values()


def _cells(row: Mapping[str, Cell], table: Table, key: str) -> dict[str, Cell]:
    """The unit goes in the table's column for units if that serves this value, and otherwise after the value."""
    value, unit = row[VALUE], row.get(UNIT)
    if unit and (table.keyed or key == "amount" or key in MONTH_KEYS):
        return {key: value, UNIT: unit}
    if unit and not (value.problem or values.is_blank(unit)):
        return {key: value._replace(value=f"{value.value} {unit.value}")}
    return {key: value}


def _by_cell(row: dict[str, Cell], faults: list[Remark]) -> Iterator[dict[str, Cell]]:
    """A row with a column for each month is a further row for each of them."""
    months = {key: cell for key, cell in row.items() if key in MONTH_KEYS and not values.is_blank(cell)}
    if not months:
        yield row
        return
    rest, first = {key: cell for key, cell in row.items() if key not in MONTH_KEYS}, next(iter(months.values()))
    if (placed := _placed(rest | {VALUE: first}, faults, "amount")) is None:
        return
    if not placed[0].monthly or placed[1] not in (VALUE, "amount", "carrier"):
        faults.append(
            about(
                first,
                "bad_cell",
                "/file",
                "各月的列只用于报告期的年度数据和能源数量。其他内容请填在“值”一列。",
                "The months' columns are for the reporting year's figures and amounts of energy. Put anything else under Value.",
            )
        )
        return
    rest["field"] = first._replace(value=placed[1], problem=None)
    yield {key: cell for key, cell in rest.items() if key != UNIT or placed[1] != "carrier"}
    for key, cell in months.items():
        yield rest | {"field": cell._replace(value=str(MONTH_KEYS[key])), VALUE: cell}


def is_flat_row(fields: Sequence[str]) -> bool:
    """Whether a line starts as a row does: with a section, an id, a name and a field."""
    return len(fields) > 3 and fold(fields[0]) in FLAT.by_id["section"].by_label


def _placed(row: Mapping[str, Cell], faults: list[Remark], of_a_list: str = VALUE) -> tuple[Table, str] | None:
    """`of_a_list` is the field that a row of a list means if it names none."""
    sections, suggest = FLAT.by_id["section"], len(faults) < limits.SUGGESTIONS
    table = TABLES.get(sections.by_label.get(fold(str(row["section"].value)), "")) if "section" in row else None
    if table is None:
        faults.append(
            unknown(row.get("section", row[VALUE]), "/file", map(both, sections.choices.values()) if suggest else ())
        )
        return None
    unnamed = VALUE if table.keyed else of_a_list
    found = table.column(str(row["field"].value) if "field" in row else unnamed)
    if found is None or found[1].sort in ("info", "label"):
        titles = (both(title) for _, each, title in table.columns() if each.sort not in ("info", "label"))
        faults.append(unknown(row.get("field", row[VALUE]), "/file", titles if suggest else ()))
        return None
    return table, found[0]
