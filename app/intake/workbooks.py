"""Reads the cells of xlsx and xls files."""

import datetime
import io
import math
import re
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import openpyxl
import xlrd
from defusedxml.ElementTree import fromstring
from openpyxl.utils.cell import range_boundaries
from openpyxl.xml.constants import ARC_STYLE

from app import limits
from app.errors import Refusal, Unreadable
from app.intake.archives import open_zip
from app.intake.cells import Cell, Sheet, Value, address, error_in, number, scaled_by, too_many_cells
from app.text import Text, text

_UNCALCULATED = text(
    "此公式从未计算过，文件里没有它的值。请用 Excel 或 WPS 打开并保存一次。",
    "This formula was never calculated, so the file has no value for it. Open the file in a spreadsheet program and save it.",
)
_MERGE = re.compile(rb'<(?:\w+:)?mergeCell\s[^<>]{0,80}?ref="([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_LONGEST_FORMAT = 500
"""Excel allows 255 characters. openpyxl takes quadratic time over a format."""
Rows = dict[int, dict[int, Cell]]


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About parts of the file that are not read anyway.
            return list(_xlsx(content) if content.startswith(b"PK") else _xls(content))
    except Refusal:
        raise
    except Exception:  # Both libraries raise whatever a damaged file happens to cause.
        raise Unreadable.of(
            "bad_file",
            "/file",
            "无法作为 Excel 工作簿打开：文件已损坏、有密码，或是其他格式。请另存为不带密码的 xlsx。",
            "It cannot be opened as an Excel workbook: it is damaged, has a password, or is of another kind. Save it as xlsx with no password.",
        ) from None


class _Budget:
    def __init__(self) -> None:
        self._left = limits.CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            raise too_many_cells(limits.CELLS)

    def spend_on(self, *texts: object, times: int = 1) -> None:
        """A long text or format is stored once however many cells have it, but is read for each."""
        self.spend(times * sum(len(each) // 100 for each in texts if isinstance(each, str)))


def _sheet(name: str, rows: Rows, merges: Iterable[tuple[int, int, int]], budget: _Budget) -> Sheet:
    """`merges` are a column with its first and last row. A value holds all the way down one, but not across."""
    for column, first, last in merges:
        if top := rows.get(first, {}).get(column):
            budget.spend(max(0, last - first))
            budget.spend_on(top.value, times=max(0, last - first))
            for row in range(first + 1, last + 1):
                if row in rows:
                    rows[row][column] = top._replace(merged=True)
    return Sheet(name, [rows[row] for row in sorted(rows)])


def _xlsx(content: bytes) -> Iterator[Sheet]:
    archive, budget = open_zip(io.BytesIO(content), limits.WORKBOOK_UNPACKED), _Budget()
    if ARC_STYLE in archive.namelist() and any(
        len(each.get("formatCode", "")) > _LONGEST_FORMAT for each in fromstring(archive.read(ARC_STYLE)).iter()
    ):
        raise ValueError("a number format is too long")
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    # Programs that write formulas without calculating them set this, and store 0 for each.
    stale = any(
        re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read(name))
        for name in archive.namelist()
        if name.endswith("workbook.xml")
    )
    with_formulas = None
    for sheet in book.worksheets:
        source = archive.read(sheet._worksheet_path)  # type: ignore[attr-defined]
        budget.spend(len(source) // 200)
        formulas = set()
        if _FORMULA.search(source):
            with_formulas = with_formulas or openpyxl.load_workbook(
                io.BytesIO(content), read_only=True, keep_links=False
            )
            formulas = {
                (row, column)
                for row, column, cell in _cells(with_formulas[sheet.title], _Budget())
                if cell.data_type == "f"
            }
        rows: Rows = {}
        for row, column, cell in _cells(sheet, budget):
            if cell.value is not None:
                budget.spend_on(cell.value, cell.number_format, sheet.title)
            computed, place = (row, column) in formulas, (sheet.title, address(row, column))
            if computed and ((cell.value is None and cell.data_type != "str") or (stale and cell.value == 0)):
                rows.setdefault(row, {})[column] = Cell(*place, "=", _UNCALCULATED)
            elif cell.value is not None and (value := _value(cell.value, cell.number_format, computed=computed)) != "":
                rows.setdefault(row, {})[column] = Cell(*place, value, _problem(value, cell.number_format))
        bounds = (range_boundaries(match.decode()) for match in _MERGE.findall(source))
        yield _sheet(
            sheet.title,
            rows,
            (((left or 1) - 1, (top or 1) - 1, (bottom or 1) - 1) for left, top, _, bottom in bounds),
            budget,
        )


def _cells(sheet: Any, budget: _Budget) -> Iterator[tuple[int, int, Any]]:
    sheet.reset_dimensions()  # Some programs state a wrong extent, and rows past it would be lost.
    for row, cells in enumerate(sheet.iter_rows()):
        budget.spend(len(cells) or 1)
        for column, cell in enumerate(cells):
            yield row, column, cell


def _value(raw: object, number_format: str | None, *, computed: bool = False) -> Value:
    if isinstance(raw, bool):
        return raw
    if isinstance(raw, int | float):
        return number(float(raw), number_format or "", computed=computed) if math.isfinite(raw) else "#NUM!"
    if isinstance(raw, datetime.date):
        return datetime.date(raw.year, raw.month, raw.day)
    return str(raw).replace("_x000D_", "").strip()


def _problem(value: Value, number_format: str | None) -> Text | None:
    return error_in(value) if isinstance(value, str) else scaled_by(number_format or "")


def _xls(content: bytes) -> Iterator[Sheet]:
    # Not calamine, which shows an error as a blank and cannot tell a percentage from a plain number.
    book, budget = (
        xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        ),
        _Budget(),
    )
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        rows: Rows = {}
        for row in range(sheet.nrows):
            budget.spend(sheet.row_len(row) or 1)
            for column, cell in enumerate(sheet.row(row)):
                raw: object = cell.value
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    raw = xlrd.error_text_from_code.get(cell.value, "#VALUE!")
                elif cell.ctype == xlrd.XL_CELL_DATE:
                    raw = xlrd.xldate_as_datetime(cell.value, book.datemode)
                elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                    raw = bool(cell.value)
                if raw == "":
                    continue
                number_format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                budget.spend_on(raw, number_format)
                if (value := _value(raw, number_format)) != "":
                    rows.setdefault(row, {})[column] = Cell(
                        sheet.name, address(row, column), value, _problem(value, number_format)
                    )
        yield _sheet(sheet.name, rows, ((left, top, bottom - 1) for top, bottom, left, _ in sheet.merged_cells), budget)
        book.unload_sheet(index)
