"""Finds the tables of factors on a sheet, among titles and notes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from app.editions.vocabulary import CO2E, Vocabulary
from app.errors import Remark
from app.intake import values
from app.intake.cells import Cell, Sheet, address
from app.intake.factors.columns import Column, column_of, field_of, fields_in, is_footprint, with_unit
from app.intake.factors.measures import as_measure
from app.intake.records import about
from app.language.bilingual import quoted
from app.quantities.amounts import narrow

Row = dict[int, Cell]
FILE = "/file"
_AMOUNT = re.compile(r"[-+<]?\.?[0-9]")
_TOTAL = re.compile(r"合计|总计|总量|总碳|total", re.IGNORECASE)
_STATEMENT = re.compile(r"\(?([^:]{1,20}):\s*(.+?)\)?", re.DOTALL)


@dataclass
class Table:
    header: Row
    fields: dict[int, str]
    above: dict[str, Cell]
    """What the lines above the header say of every row, as in 数据来源：某报告."""
    columns: dict[int, Column] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)

    def column(self, name: str) -> int | None:
        return next((at for at, each in self.fields.items() if each == name), None)


def cell_at(row: Row, column: int) -> Cell:
    """Even an empty one, so that a fault can name it."""
    if column in row:
        return row[column]
    other = next((cell for cell in row.values() if not cell.merged), next(iter(row.values())))
    return Cell(other.sheet, address(int(re.sub("[A-Z]", "", other.address)) - 1, column), "")


def _titles(row: Row) -> dict[int, str]:
    return {at: values.as_text(cell) for at, cell in row.items()}


def _is_amount(cell: Cell) -> bool:
    return _AMOUNT.match(narrow(values.as_text(cell))) is not None


def tables_in(sheet: Sheet, vocabulary: Vocabulary, notices: list[Remark]) -> Iterator[Table]:
    tables: list[Table] = []
    above: dict[str, Cell] = {}
    for row in sheet.rows:
        last = tables[-1] if tables else None
        if last and not last.rows and _continues(last, row):
            last.header = _joined(last, row)
            last.fields = fields_in(_titles(last.header))
        elif not any(map(values.is_number, row.values())) and (fields := fields_in(_titles(row))):
            tables.append(Table(row, fields, above))
        elif last:
            last.rows.append(row)
        else:
            above |= _statements(row)
    for table in tables:
        for at, cell in table.header.items():
            if at not in table.fields and (column := column_of(values.as_text(cell), vocabulary)):
                table.columns[at] = column
        if _holds_factors(table):
            _choose_columns(table, notices)
            yield table
        elif table.rows:
            notices.append(
                about(
                    cell_at(table.header, table.column("name") or 0),
                    "not_read",
                    FILE,
                    "此表头下没有碳足迹、排放或资源的数值，未读取。这样的列，表头如“碳足迹(kgCO2e)”。",
                    "No footprint, emission or resource stands under this header, so it was not read. Title such a column as in Carbon footprint (kgCO2e).",
                )
            )


def _holds_factors(table: Table) -> bool:
    """A cover sheet or a list of notes may look like a header too."""
    has_unit = table.column("unit") is not None or any(each.measure.unit for each in table.columns.values())
    amounts = (row[at] for row in table.rows for at in table.columns if at in row)
    return bool(table.columns) and (has_unit or any(map(_is_amount, amounts)))


def _statements(row: Row) -> Iterator[tuple[str, Cell]]:
    for cell in row.values():
        found = _STATEMENT.fullmatch(narrow(values.as_text(cell)))
        if found and (name := field_of(found[1])) in ("unit", "source", "year", "supplier", "boundary"):
            yield name, cell._replace(value=found[2])


def _continues(table: Table, row: Row) -> bool:
    """Whether it is the header's second line: units, or the flows under a title that spans them."""
    name = row.get(table.column("name") or 0)
    own = [at for at, cell in row.items() if not cell.merged and cell is not name]
    unnamed = name is None or name.merged or values.is_blank(name) or field_of(str(name.value)) == "unit"
    return unnamed and not any(map(_is_amount, row.values())) and any(at not in table.fields for at in own)


def _joined(table: Table, row: Row) -> Row:
    header = dict(table.header)
    for at, cell in row.items():
        if cell.merged or at in table.fields or values.is_blank(cell):
            continue
        words = narrow(values.as_text(cell))
        over = table.header[max((each for each in table.header if each <= at), default=min(table.header))]
        title = " ".join(narrow(values.as_text(over)).split())
        if at in table.header and as_measure(words.strip("()")):
            words = f"{title} ({words.strip('()')})"
        elif not (field_of(words) or with_unit(words)[1].unit):
            # 数值 under 碳足迹 is the footprint; SO2 under 排放量(kg) is in kg.
            words = title if words in ("数值", "值") else words + title.removeprefix(with_unit(title)[0])
        header[at] = cell._replace(value=words)
    return header


def _choose_columns(table: Table, notices: list[Remark]) -> None:
    used = {at for row in table.rows if len(row) > 1 for at, cell in row.items() if not values.is_blank(cell)}
    footprints = [at for at, column in table.columns.items() if column.flow == CO2E and at in used]
    for is_whole in (_TOTAL.search, is_footprint):
        if len(whole := [at for at in footprints if is_whole(table.columns[at].title)]) == 1:
            # The others are its stages.
            table.columns = {at: each for at, each in table.columns.items() if at in whole or at not in footprints}
            break
    first: dict[str, int] = {}
    for at in sorted(used & table.fields.keys()):
        name = table.fields[at]
        if first.setdefault(name, at) != at and name not in ("unit", "number"):
            del table.fields[at]
    for at in sorted(used - table.fields.keys() - table.columns.keys()):
        cell = cell_at(table.header, at)
        notices.append(
            about(
                cell,
                "not_read",
                FILE,
                f"未读取 {quoted(cell.value)} 这一列。排放或资源请在表头写明名称和单位，如“二氧化硫(kg)”。",
                f"The column {quoted(cell.value)} was not read. Title an emission or a resource with its name and unit, as in SO2 (kg).",
            )
        )


def is_header(fields: list[str]) -> bool:
    return bool(fields_in(dict(enumerate(fields))))
