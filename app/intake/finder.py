"""Finds the tables in a file's sheets, and reads their rows into records."""

import difflib
import re
from collections.abc import Iterable, Mapping

from app import limits
from app.errors import PAST_LIMIT, Remark, TooLarge
from app.intake import values
from app.intake.cells import Cell, Sheet
from app.intake.flat import unflattened
from app.intake.records import Record, about
from app.intake.repeats import equal_exchanges, sums_the_months, without_totals
from app.language.bilingual import both, joined, quoted
from app.language.spelling import fold, nearest
from app.layout.model import ID, MONTH, TITLED_YEAR, VALUE, Table
from app.layout.tables import FLAT, TABLES
from app.layout.year_tables import BASIC, ENERGY, INDICATORS, REQUIREMENTS

LISTS = "lists"
"""The hidden sheet behind a template's drop-downs."""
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


class Finder:
    def __init__(self, *, web_page: bool = False) -> None:
        self._web_page = web_page
        self.faults: list[Remark] = []
        self.notices: list[Remark] = []
        self._sheets: dict[str, str] = {}
        self._unread = 0

    def records(self, sheet: Sheet) -> list[Record]:
        for position, row in enumerate(sheet.rows[: limits.TITLE_ROWS]):
            if table := table_of(cell.value for cell in row.values()):
                # A header may be repeated, as on each printed page, or be merged with the row below.
                body = [
                    each
                    for each in sheet.rows[position + 1 :]
                    if not all(column in row and row[column].value == cell.value for column, cell in each.items())
                ]
                columns = self._columns(table, row, body)
                self._check_above(table, sheet.rows[:position], columns)
                self._check_once(table, next(iter(row.values())))
                if self._web_page and body:
                    self._check_folded(table, next(iter(row.values())), columns)
                records = [
                    Record(table, cells)
                    for each in body
                    if (cells := {columns[column]: cell for column, cell in each.items() if column in columns})
                ]
                years = [
                    Record(BASIC, {ID: Cell("", "", TITLED_YEAR), VALUE: row[column]})
                    for column in sorted(columns)
                    if values.year_and_month(row[column].value)
                ]
                if table is FLAT:
                    records = list(unflattened(records, self.faults, self.notices))
                records = list(without_totals(records, self.faults, self.notices))
                self.notices += equal_exchanges(records)
                return [*records, *years]
        self._without_header(sheet)
        return []

    def _check_above(self, table: Table, rows: Iterable[Mapping[int, Cell]], columns: Mapping[int, str]) -> None:
        """Sorting a whole sheet can put data above its header, where it would be taken for a title."""
        for row in rows:
            cells = {columns[column]: cell for column, cell in row.items() if column in columns}
            entries = [
                cell
                for key, cell in cells.items()
                if key.partition(".")[0] in (VALUE, "base", "amount", MONTH.id) and values.could_be_result(cell)
            ]
            if entries and cells.keys() & {ID, table.mark}:
                self.faults.append(
                    about(
                        entries[0],
                        "bad_layout",
                        "/file",
                        "表头上方的这一行像是数据。请把它移到表头下方，或删除。",
                        "This row above the header looks like data. Move it below the header, or delete it.",
                    )
                )

    def _check_folded(self, table: Table, head: Cell, columns: Mapping[int, str]) -> None:
        """A workbook that is saved as a web page may lose its folded columns, and their data with them."""
        present = {key.partition(".")[0] for key in columns.values()}
        if lost := [each.name for each in table.fields if each.rare and each.id not in present]:
            names = joined(lost)
            zh = f"此表没有这些列：{names['zh']}。另存为网页会丢掉折叠的列；若其中填有数据，请改传 xlsx。"
            en = f"This table lacks {names['en']}. Saving as a web page drops folded columns; if they held data, send the xlsx."
            self.notices.append(about(head, "not_read", "/file", zh, en))

    def _check_once(self, table: Table, head: Cell) -> None:
        """A copy of a sheet, perhaps last year's or hidden, would be added to the amounts and averaged with the results."""
        first = self._sheets.setdefault(table.id, head.sheet)
        if first != head.sheet:
            self.faults.append(
                about(
                    head,
                    "given_twice",
                    "/file",
                    f"此表与工作表 {quoted(first)} 是同一种表。请合并为一张，或删除副本（包括隐藏的）。",
                    f"The sheet {quoted(first)} holds the same table. Join them, or delete the copy, which may be hidden.",
                )
            )

    def _without_header(self, sheet: Sheet) -> None:
        if not sheet.rows or fold(sheet.name) == LISTS:
            return
        first = next(iter(sheet.rows[0].values()))
        table = FLAT if not sheet.name else TABLES.get(FLAT.by_id["section"].by_label.get(fold(sheet.name), ""))
        if table is None:
            self.notices.append(
                about(
                    first,
                    "not_read",
                    "/file",
                    "此工作表不是模板中的表，未读取。",
                    "This sheet is none of the template's tables, and was not read.",
                )
            )
            return
        titles = ", ".join(both(each.name) for each in table.fields[:5])
        self.faults.append(
            about(
                first,
                "bad_layout",
                "/file",
                f"找不到表头。请恢复模板的表头行：{titles}。",
                f"No header was found. Restore the template's header row: {titles}.",
            )
        )

    def _columns(self, table: Table, header: Mapping[int, Cell], body: list[dict[int, Cell]]) -> dict[int, str]:
        columns: dict[int, str] = {}
        taken: set[str] = set()
        for column, head in sorted(header.items()):
            found = table.column(str(head.value))
            dated = table.monthly and values.year_and_month(head.value)
            if dated and any(column in row for row in body):
                found = f"{MONTH.id}.{dated[1]}", MONTH
            if found:
                key, field = found
                if key in taken and field.sort == "results":  # A copied column of results is one more result.
                    key = f"{field.id}.{10_000 + column}"
                if key in taken and field.sort != "info":
                    self.faults.append(
                        about(
                            head,
                            "bad_layout",
                            "/file",
                            "此列出现了两次。请只保留一列。",
                            "This column appears twice. Keep one.",
                        )
                    )
                taken.add(key)
                columns[column] = key
        absent = [
            both(each.name)
            for each in table.fields
            if (each.sort not in ("info", "label") or each.id == "field")
            and not each.newer
            and not taken & {each.id, f"{each.id}.1"}
        ]
        unread: dict[int, list[Cell]] = {}
        for row in body:
            for column in row.keys() - columns.keys():
                unread.setdefault(column, []).append(row[column])
        self._unread += len(unread)
        if self._unread > limits.ENTRIES:
            raise TooLarge.of(
                PAST_LIMIT,
                "/file",
                f"模板以外的列超过 {limits.ENTRIES} 列。请删除无关的列。",
                f"More than {limits.ENTRIES} columns are not in the template. Delete those that do not belong.",
            )
        for column, cells in sorted(unread.items()):
            title = header.get(column)
            label = fold(str(title.value)) if title else ""
            if _NOTES.search(label) and not _NOT_NOTES.search(label):
                continue
            if title and sums_the_months(str(title.value), column, columns, body):
                zh, en = "此列是各月的合计，未计入。", "This column sums the months, and was left out."
                self.notices.append(about(title, "not_read", "/file", zh, en))
                continue
            # Ignoring a column is safe only if it cannot be a renamed one of ours, more results or amounts, or their period.
            results = table in (FLAT, INDICATORS, ENERGY, REQUIREMENTS) and any(map(values.could_be_result, cells))
            periods = any(fold(str(cell.value)) in ENERGY.by_id["period"].by_label for cell in cells)
            if absent or results or periods or difflib.get_close_matches(label[:80], table.by_label, 1, 0.8):
                near = ", ".join(nearest(label, absent or (both(each[2]) for each in table.columns())))
                self.faults.append(
                    about(
                        title or cells[0],
                        "unknown_label",
                        "/file",
                        f"无法识别此列。请改用模板的列名（如 {near}），或把列名改为“备注”。",
                        f"This column is not recognised. Use a title from the template (such as {near}), or call it Notes.",
                    )
                )
            else:
                self.notices.append(
                    about(
                        title or cells[0],
                        "not_read",
                        "/file",
                        "此列不在模板中，未读取。",
                        "This column is not in the template, and was not read.",
                    )
                )
        return columns
