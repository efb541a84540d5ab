"""The workbook that holds whole what the PDF shortens."""

from collections.abc import Sequence

from app.downloads.writing import new_workbook, put, saved, start_sheet
from app.report.abridge import abridged
from app.report.model import Document, Table

_CELL = 16_000
"""Excel's cells hold 32,767 UTF-16 units, and a character may take two. A longer text goes on in the cells below."""
_WIDTH = 150


def workbook(document: Document, tables: Sequence[Table]) -> bytes:
    book = new_workbook()
    for number, table in enumerate(tables, 1):
        whole = sum(column.width for column in table.columns)
        sheet = start_sheet(
            book,
            str(number),
            [column.title for column in table.columns],
            [round(_WIDTH * column.width / whole) for column in table.columns],
            [table.caption, "\u2003".join(filter(None, (document.running_head, document.subtitle, document.draft)))],
        )
        line = sheet.max_row
        for row in table.rows:
            for start in range(0, max(len(cell.text) for cell in row) or 1, _CELL):
                line += 1
                for column, cell in enumerate(row, 1):
                    style = "fixed" if cell.tone == "group" else "plain"
                    put(sheet, line, column, cell.text[start : start + _CELL] or None, style)
    return saved(book)


def write(document: Document) -> bytes:
    """Empty if the PDF is whole."""
    _, tables = abridged(document)
    return workbook(document, tables) if tables else b""
