"""Finds the tables in a file's sheets, and reads their rows into records."""

from collections.abc import Iterable, Mapping

from app import limits
from app.errors import PAST_LIMIT, Remark, TooLarge
from app.intake import headers, values
from app.intake.cells import Cell, Sheet
from app.intake.flat import unflattened
from app.intake.records import Record, about
from app.intake.repeats import equal_exchanges, sums_the_months, without_totals
from app.language.bilingual import both, joined, quoted
from app.language.spelling import fold, nearest
from app.layout.model import ID, MONTH, TITLED_YEAR, VALUE, Table
from app.layout.tables import FLAT, TABLES
from app.layout.year_tables import BASIC

LISTS = "lists"
"""The hidden sheet behind a template's drop-downs."""


class Finder:
    def __init__(self, *, web_page: bool = False) -> None:
        self._web_page = web_page
        self.faults: list[Remark] = []
        self.notices: list[Remark] = []
        self._sheets: dict[str, str] = {}
        self._unread = 0

    def records(self, sheet: Sheet) -> list[Record]:
        for position, row in enumerate(sheet.rows[: limits.TITLE_ROWS]):
            if table := headers.table_of(cell.value for cell in row.values()):
                return self._read(table, sheet.rows[:position], row, sheet.rows[position + 1 :])
        self._without_header(sheet)
        return []

    def _read(
        self, table: Table, above: list[dict[int, Cell]], header: dict[int, Cell], below: list[dict[int, Cell]]
    ) -> list[Record]:
        body, head = [row for row in below if not headers.is_repeated(header, row)], next(iter(header.values()))
        columns = self._columns(table, header, body)
        self._check_above(table, above, columns)
        self._check_once(table, head)
        if self._web_page and body:
            self._check_folded(table, head, columns)
        rows = ({columns[column]: cell for column, cell in row.items() if column in columns} for row in body)
        records = [Record(table, cells) for cells in rows if cells]
        if table is FLAT:
            records = list(unflattened(records, self.faults, self.notices))
        records = list(without_totals(records, self.faults, self.notices))
        self.notices += equal_exchanges(records)
        dated = (header[column] for column in sorted(columns) if values.year_and_month(header[column].value))
        return [*records, *(Record(BASIC, {ID: Cell("", "", TITLED_YEAR), VALUE: title}) for title in dated)]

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
        columns = headers.columns_of(table, header, body, self.faults)
        unread = headers.unread_columns(columns, body)
        self._unread += len(unread)
        if self._unread > limits.ENTRIES:
            raise TooLarge.of(
                PAST_LIMIT,
                "/file",
                f"模板以外的列超过 {limits.ENTRIES} 列。请删除无关的列。",
                f"More than {limits.ENTRIES} columns are not in the template. Delete those that do not belong.",
            )
        absent = headers.absent_titles(table, columns)
        for column, cells in sorted(unread.items()):
            title = header.get(column)
            label = fold(str(title.value)) if title else ""
            if headers.is_for_notes(label):
                continue
            if title and sums_the_months(str(title.value), column, columns, body):
                self.notices.append(_sum_left_out(title))
            elif absent or headers.may_be_data(table, label, cells):
                known = absent or [both(name) for _, _, name in table.columns()]
                self.faults.append(_unknown_column(title or cells[0], nearest(label, known)))
            else:
                self.notices.append(_column_not_read(title or cells[0]))
        return columns


def _sum_left_out(title: Cell) -> Remark:
    zh, en = "此列是各月的合计，未计入。", "This column sums the months, and was left out."
    return about(title, "not_read", "/file", zh, en)


def _unknown_column(cell: Cell, titles: Iterable[str]) -> Remark:
    near = ", ".join(titles)
    return about(
        cell,
        "unknown_label",
        "/file",
        f"无法识别此列。请改用模板的列名（如 {near}），或把列名改为“备注”。",
        f"This column is not recognised. Use a title from the template (such as {near}), or call it Notes.",
    )


def _column_not_read(cell: Cell) -> Remark:
    zh, en = "此列不在模板中，未读取。", "This column is not in the template, and was not read."
    return about(cell, "not_read", "/file", zh, en)
