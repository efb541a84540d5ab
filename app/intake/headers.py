"""Which table a row is the header of, and which of its columns each title stands for."""

import difflib
import re
from collections.abc import Iterable, Mapping, Sequence

from app.errors import Remark
from app.intake import values
from app.intake.cells import Cell
from app.intake.records import about
from app.language.bilingual import both
from app.language.spelling import fold
from app.layout.model import ID, MONTH, Table
from app.layout.tables import FLAT, TABLES
from app.layout.year_tables import ENERGY, INDICATORS, REQUIREMENTS

Row = Mapping[int, Cell]
_NOTES = re.compile(r"备注|注释|附注|note|remark|comment|memo")
_NOT_NOTES = re.compile(r"结果|数量|result|amount")


def table_of(titles: Iterable[object]) -> Table | None:
    """The table whose header this is: it has the table's mark, and another of its columns."""
    titles = list(titles)
    dated = any(map(values.year_and_month, titles[:200]))
    labels = [title for title in titles if isinstance(title, str) and len(title) < 100][:200]
    best, most = None, 1
    for table in (FLAT, *TABLES.values()):
        # A row of data may hold a 1, which as a title is January.
        found = {column[1].id for label in labels if not label.isdecimal() and (column := table.column(label))}
        found |= {MONTH.id} if dated and table.monthly else set()
        marked = table.mark in found and (
            table.mark != ID
            or any(fold(label) != ID and table.by_label.get(fold(label)) is table.by_id[ID] for label in labels)
        )
        if marked and len(found) > most:
            best, most = table, len(found)
    return best


def is_repeated(header: Row, row: Row) -> bool:
    """As on each printed page, or where the header is merged with the row below."""
    return all(column in header and header[column].value == cell.value for column, cell in row.items())


def columns_of(table: Table, header: Row, body: Sequence[Row], faults: list[Remark]) -> dict[int, str]:
    """The key of each column that is the table's."""
    columns: dict[int, str] = {}
    taken: set[str] = set()
    for column, head in sorted(header.items()):
        found = table.column(str(head.value))
        dated = table.monthly and values.year_and_month(head.value)
        if dated and any(column in row for row in body):
            found = f"{MONTH.id}.{dated[1]}", MONTH
        if found is None:
            continue
        key, field = found
        if key in taken and field.sort == "results":  # A copied column of results is one more result.
            key = f"{field.id}.{10_000 + column}"
        if key in taken and field.sort != "info":
            zh, en = "此列出现了两次。请只保留一列。", "This column appears twice. Keep one."
            faults.append(about(head, "bad_layout", "/file", zh, en))
        taken.add(key)
        columns[column] = key
    return columns


def unread_columns(columns: Mapping[int, str], body: Iterable[Row]) -> dict[int, list[Cell]]:
    unread: dict[int, list[Cell]] = {}
    for row in body:
        for column in row.keys() - columns.keys():
            unread.setdefault(column, []).append(row[column])
    return unread


def absent_titles(table: Table, columns: Mapping[int, str]) -> list[str]:
    """Of the columns to fill that the header lacks, and so may have under another title."""
    taken = set(columns.values())
    to_fill = (each for each in table.fields if each.sort not in ("info", "label") or each.id == "field")
    return [both(each.name) for each in to_fill if not each.newer and taken.isdisjoint((each.id, f"{each.id}.1"))]


def is_for_notes(label: str) -> bool:
    return bool(_NOTES.search(label) and not _NOT_NOTES.search(label))


def may_be_data(table: Table, label: str, cells: Sequence[Cell]) -> bool:
    """Whether a strange column could hold more results or amounts, or their period, or be one of ours misspelt."""
    return bool(
        (table in (FLAT, INDICATORS, ENERGY, REQUIREMENTS) and any(map(values.could_be_result, cells)))
        or any(fold(str(cell.value)) in ENERGY.by_id["period"].by_label for cell in cells)
        or difflib.get_close_matches(label[:80], table.by_label, 1, 0.8)
    )
