"""Reads the cells of a workbook as its user sees them, whatever kind of file it really is."""

import re

from app.documents import jsonio
from app.errors import Refusal, Unreadable
from app.intake.cells import Cell, Sheet, address, error_in
from app.intake.sheets.formulas import distrusted
from app.intake.sheets.grid import Budget, Grid, Stored
from app.intake.sheets.number_formats import Shown, shown_number, shown_text
from app.intake.sheets.runs import is_struck, joined
from app.intake.sheets.web_pages import read_html, read_mhtml
from app.intake.sheets.xlsx import read_xlsx
from app.intake.sheets.xml2003 import read_xml

_ZIP = b"PK\x03\x04"
_XLS = (
    b"\xd0\xcf\x11\xe0",
    b"\x09\x08\x08\0",
    b"\x09\x08\x10\0",
    b"\x09\x04\x06\0",
    b"\x09\x02\x06\0",
    b"\x09\0\x04\0",
)
_MARKUP = re.compile(
    rb"<(?:[?!]|(?:html|head|meta|body|table|style|div|form|title|link|script|center|span|font|br|p|h[1-6]|(?:\w+:)?Workbook)[\s>/])",
    re.I,
)
_MHTML = re.compile(rb"(?:[\w-]+:.*\n(?:[ \t].*\n)*)*?MIME-Version:", re.I)


def is_workbook(content: bytes) -> bool:
    """Web pages and XML count, since programs export them as workbooks."""
    return content.startswith((_ZIP, *_XLS)) or is_markup(content)


def is_markup(content: bytes) -> bool:
    return bool(_MARKUP.match(start := _start(content)) or _MHTML.match(start))


def _start(content: bytes) -> bytes:
    """In any encoding, as if it were ASCII."""
    return content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        budget = Budget()
        grids = _grids(content, budget)
        for (index, place), problem in distrusted(grids).items():
            stored = grids[index].cells[place]
            grids[index].cells[place] = stored._replace(problem=stored.problem or problem)
        return [_sheet(grid, budget) for grid in grids]
    except Refusal:
        raise
    except Exception:  # The parsers raise whatever a damaged file happens to cause.
        raise Unreadable.of(
            "bad_file",
            "/file",
            "无法作为 Excel 工作簿打开：文件已损坏、有密码，或是其他格式（如 XLSB、ODS）。请另存为不带密码的 xlsx。",
            "It cannot be opened as an Excel workbook: it is damaged, has a password, or is of another kind, such as xlsb or ods. Save it as xlsx with no password.",
        ) from None


def _grids(content: bytes, budget: Budget) -> list[Grid]:
    if content.startswith(_ZIP):
        return read_xlsx(content, budget)
    if content.startswith(_XLS):
        from app.intake.sheets.xls import read_xls

        return read_xls(content, budget)
    if _MHTML.match(_start(content)):
        grids = read_mhtml(content, budget)
    else:
        source = jsonio.to_text(content, guess=True)
        root = re.search(r"<(?:\w{1,20}:)?(\w+)", source)
        grids = read_xml(source, budget) if root and root[1] == "Workbook" else read_html(source, budget)
    if not grids:
        raise Unreadable.of(
            "bad_file",
            "/file",
            "此文件是网页（HTML）或 XML，其中没有表格；数据可能在它旁边的文件夹里。请用 Excel 或 WPS 打开，另存为 xlsx。",
            "This is a web page (HTML) or XML with no table in it; its data may be in a folder beside it. Open it in a spreadsheet program and save it as xlsx.",
        )
    return grids


def _sheet(grid: Grid, budget: Budget) -> Sheet:
    rows: dict[int, dict[int, Cell]] = {}
    for (row, column), stored in sorted(grid.cells.items()):
        value, problem = _shown(stored, grid.from_1904)
        budget.spend_on(value, stored.number_format, grid.name)
        budget.spend(len(stored.value) // 5 if isinstance(stored.value, list) else 0)
        if value != "" or stored.problem:
            problem = stored.problem or problem or (error_in(value) if isinstance(value, str) else None)
            struck = is_struck(stored.value, stored.font) if isinstance(stored.value, list) else stored.font.struck
            rows.setdefault(row, {})[column] = Cell(grid.name, address(row, column), value, problem, struck=struck)
    # A value holds all the way down a merge, but not across.
    for column, first, last in grid.merges:
        if top := rows.get(first, {}).get(column):
            budget.spend(max(0, last - first))
            budget.spend_on(top.value, times=max(0, last - first))
            for row in range(first + 1, last + 1):
                if row in rows:
                    rows[row][column] = top._replace(merged=True)
    return Sheet(grid.name, list(rows.values()), tuple(address(*place) for place in grid.pictures))


def _shown(stored: Stored, from_1904: bool) -> Shown:
    value, problem = stored.value, None
    if isinstance(value, list):
        words, problem = joined(value, stored.font)
        words = words if error_in(words) else shown_text(words, stored.number_format)
        return words.replace("\r\n", "\n").strip() or ("=" if stored.problem else ""), problem
    if value is None:
        return "=", None
    _, marked = joined([(str(value), None)], stored.font)
    if isinstance(value, float):
        shown, problem = shown_number(value, stored.number_format, computed=bool(stored.formula), from_1904=from_1904)
        return shown, problem or marked
    return value, marked
