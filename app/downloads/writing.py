"""Writes sheets in the house style. Text is always written as text, so it never becomes a formula."""

import io
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from wcwidth import wcswidth

from app.presenting.colours import COLOURS
from app.presenting.xml_text import clean

# Style: fill, text colour, number format.
_STYLES = {
    "head": (COLOURS["accent"], "FFFFFF", "General"),
    "fixed": ("F3F5F4", COLOURS["ink"], "@"),
    "plain": (None, COLOURS["ink"], "General"),
    "entry": ("FFFBE6", COLOURS["ink"], "General"),
    "text entry": ("FFFBE6", COLOURS["ink"], "@"),
}


def new_workbook() -> Any:
    book: Any = Workbook()
    book.remove(book.active)
    side = Side("thin", COLOURS["rule"])
    for name, (fill, colour, number_format) in _STYLES.items():
        book.add_named_style(
            NamedStyle(
                name,
                font=Font("等线", 10, bold=name == "head", color=colour),
                fill=PatternFill("solid", fill) if fill else PatternFill(),
                border=Border(side, side, side, side),
                alignment=Alignment("left", "center", wrap_text=True, indent=1),
                number_format=number_format,
            )
        )
    return book


def put(sheet: Any, row: int, column: int, value: object, style: str | None = None) -> None:
    """Both from 1."""
    if isinstance(value, Decimal | int) and not isinstance(value, bool) and len(Decimal(value).as_tuple().digits) > 15:
        value = str(value)  # A spreadsheet would round it.
    cell = sheet.cell(row, column, clean(value) if isinstance(value, str) else value)
    if style:
        cell.style = style
    if isinstance(value, str):
        cell.data_type = "s"
        if value[:1] in "=+-@" and value:
            cell.quotePrefix = True  # So that it stays text when the cell is edited.


def put_row(sheet: Any, row: int, cells: Sequence[tuple[object, str]], widths: Sequence[int]) -> None:
    """Each value with its style, in a row high enough to show all of it."""
    lines = 1
    for column, ((value, style), width) in enumerate(zip(cells, widths, strict=True), 1):
        put(sheet, row, column, value, style)
        if isinstance(value, str):
            lines = max(lines, sum(max(wcswidth(line), len(line)) // width + 1 for line in value.split("\n")))
    sheet.row_dimensions[row].height = min(400, 5 + 13.5 * lines)


def start_sheet(book: Any, name: str, titles: Sequence[str], widths: Sequence[int], above: Sequence[str] = ()) -> Any:
    """With lines of text `above` its header, which stays in view."""
    sheet = book.create_sheet(name[:31])
    for row, words in enumerate(above, 1):
        put(sheet, row, 1, words)
        sheet.cell(row, 1).font = Font(
            "等线", 13 if row == 1 else 10, bold=row == 1, color=COLOURS["accent" if row == 1 else "muted"]
        )
    header = len(above) + 1
    put_row(sheet, header, [(title, "head") for title in titles], widths)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width + 3
    sheet.freeze_panes, sheet.print_title_rows = f"A{header + 1}", f"{header}:{header}"
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    return sheet


def fold_away(sheet: Any, columns: Collection[int]) -> None:
    """Columns, from 1, that the + above the sheet brings back."""
    for column in columns:
        dimension = sheet.column_dimensions[get_column_letter(column)]
        dimension.hidden, dimension.outlineLevel = True, 1
        if column + 1 not in columns:
            sheet.column_dimensions[get_column_letter(column + 1)].collapsed = True
    sheet.sheet_format.outlineLevelCol = 1 if columns else None
    sheet.column_dimensions.max_outline = 1 if columns else None


def fit_line(sheet: Any, row: int, first: int, last: int, width: int) -> None:
    """Keep a line above the header in view: from column `first`, and wrapped at `last` if it is longer than `width`."""
    sheet.move_range(f"A{row}", cols=first - 1)
    cell = sheet.cell(row, first)
    if more := int(max(wcswidth(cell.value), len(cell.value)) * cell.font.size / 11 // width):
        cell.alignment = Alignment("left", "center", wrap_text=True)
        sheet.merge_cells(start_row=row, start_column=first, end_row=row, end_column=last)
        sheet.row_dimensions[row].height = 3 + 1.35 * cell.font.size * (more + 1)


def saved(book: Any) -> bytes:
    book.calculation.fullCalcOnLoad = None  # The reader takes it to mean that formulas were never calculated.
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()
