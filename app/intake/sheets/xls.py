"""Reads xls. xlrd gives the values and styles; the records tell which values come from formulas."""

import io
import re
import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import xlrd

from app.documents import jsonio
from app.intake.cells import address
from app.intake.sheets.grid import Budget, Doubt, Formula, Grid, Stored
from app.intake.sheets.number_formats import BUILT_IN
from app.intake.sheets.runs import Font, Run

_FORMULA, _END, _CALC_MODE, _OBJECT, _UNCALCULATED, _CALC_ON_SAVE = 0x06, 0x0A, 0x0D, 0x5D, 0x5E, 0x5F
_PRECISION, _DRAWING, _NUMBER, _LABEL, _START = 0x0E, 0xEC, 0x203, 0x204, 0x809
_ANCHOR = re.compile(rb"\x10\xf0\x12\0\0\0..(.{6})", re.S)
_SIGNS = dict(enumerate(("+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>"), 3))
_FUNCTIONS = {1: "IF", 4: "SUM", 5: "AVERAGE", 6: "MIN", 7: "MAX", 24: "ABS", 27: "ROUND", 183: "PRODUCT"}
_UNSTATED = (None, 367, 1200, 1252)
_SUMMARY = "SummaryInformation".encode("utf-16-le")


def read_xls(content: bytes, budget: Budget) -> list[Grid]:
    if content.startswith(b"\x09\x08\x08\0\0\0"):
        return [_bare(content, budget)]
    book = _open(content, "latin-1")
    # Before Excel 97 text is in a code page, and PHP's writers state a Western one whatever they write.
    for encoding in ("utf-8", "gb18030") if book.biff_version < 80 and book.codepage in _UNSTATED else ():
        with suppress(UnicodeDecodeError):
            return _grids(_open(content, encoding), content, budget)
    return _grids(_open(content, None if book.biff_version < 80 else "utf-16-le"), content, budget)


def _open(content: bytes, encoding: str | None) -> Any:
    # Not calamine, which shows an error as a blank and cannot tell a percentage from a plain number.
    return xlrd.open_workbook(
        encoding_override=encoding,
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        ignore_workbook_corruption=True,  # PHP's writers let two chains of sectors overlap.
    )


def _grids(book: Any, content: bytes, budget: Budget) -> list[Grid]:
    fonts = [Font({1: 1, 2: -1}.get(each.escapement, 0), bool(each.struck_out)) for each in book.font_list]
    grids = []
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        grid = Grid(sheet.name, from_1904=bool(book.datemode))
        grid.merges = [(left, top, bottom - 1) for top, bottom, left, _ in sheet.merged_cells]
        for row in range(sheet.nrows):
            budget.spend(sheet.row_len(row) or 1)
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    starts = sheet.rich_text_runlist_map.get((row, column), [])
                    budget.spend(len(starts) / 10)
                    grid.put((row, column), _stored(book, cell, starts, fonts))
        if book.biff_version >= 50:
            _add_records(grid, book, book._sh_abs_posn[index], _SUMMARY in content)
        grids.append(grid)
        book.unload_sheet(index)
    return grids


def _stored(book: Any, cell: Any, starts: list[tuple[int, int]], fonts: list[Font]) -> Stored:
    def font(index: int) -> Font:
        return fonts[index] if index < len(fonts) else Font()

    stored = Stored(None)
    if cell.xf_index < len(book.xf_list):
        style = book.xf_list[cell.xf_index]
        spelled = style.format_key in book.format_map and book.format_map[style.format_key].format_str
        stored = Stored(None, spelled or BUILT_IN.get(style.format_key, ""), font(style.font_index))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return stored._replace(value=[(xlrd.error_text_from_code.get(cell.value, "#VALUE!"), None)])
    if cell.ctype != xlrd.XL_CELL_TEXT:
        return stored._replace(value=bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else float(cell.value))
    edges = [0, *(start for start, _ in starts), len(cell.value)]
    own = [None, *(font(index) for _, index in starts)]
    runs: list[Run] = [(cell.value[edges[n] : edges[n + 1]], each) for n, each in enumerate(own)]
    return stored._replace(value=runs)


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """Of the sheet that starts there, without the charts inside it."""
    depth = 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        depth += (kind == _START) - (kind == _END)
        if depth == 0:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size
    raise ValueError("the sheet is cut short")


def _bare(content: bytes, budget: Budget) -> Grid:
    """What the simplest PHP exporters write: numbers and labels, with no container, styles or encoding."""
    grid, labels = Grid("Sheet1"), []
    for kind, data in _records(content, 0):
        budget.spend(1)
        if kind == _NUMBER:
            grid.put(struct.unpack_from("<HH", data), Stored(struct.unpack_from("<d", data, 6)[0]))
        elif kind == _LABEL:
            labels.append((struct.unpack_from("<HH", data), data[8:].replace(b"\0", b"")))
        elif kind != _START:
            raise ValueError("an unknown record")
    # Together, since a few GBK bytes alone can pass for UTF-8.
    texts = jsonio.to_text(b"  " + b"".join(b"\0" + raw for _, raw in labels), guess=True).split("\0")[1:]
    for (place, _), words in zip(labels, texts, strict=True):
        grid.put(place, Stored([(words, None)]))
    return grid


def _add_records(grid: Grid, book: Any, position: int, has_summary: bool) -> None:
    """Spreadsheet programs all write a summary stream, which most libraries leave out."""
    formulas, settings, anchor = [], {}, (0, 0)
    for kind, data in _records(book.mem, position):
        if kind == _FORMULA:
            formulas.append(data)
        elif kind in (_CALC_MODE, _CALC_ON_SAVE, _UNCALCULATED):
            settings[kind] = any(data)
        elif kind == _DRAWING and (match := _ANCHOR.search(data)):
            column, _, row = struct.unpack("<HHH", match[1])
            anchor = row, column
        elif kind == _OBJECT and data[4:6] == b"\x08\0":
            grid.pictures.append(anchor)
    off = not settings.get(_CALC_MODE, True) and not settings.get(_CALC_ON_SAVE, True)
    exact = book.biff_version >= 80 and (_PRECISION, b"\0\0") not in _records(book.mem, book.base)
    for data in formulas:
        row, column, flags, size = struct.unpack_from("<HH10xH4xH", data)
        doubt = Doubt.NONE if has_summary and flags & 3 != 3 else Doubt.PLACEHOLDERS
        source = _spelled(data[22 : 22 + size]) if exact else ""
        formula = Formula(source, doubt=Doubt.UNFINISHED if off or _UNCALCULATED in settings else doubt)
        grid.cells[row, column] = grid.cells.get((row, column), Stored(None))._replace(formula=formula)


def _spelled(tokens: bytes) -> str:
    """A formula's text, from its reverse Polish tokens. Empty unless it is arithmetic within one sheet."""
    stack, stream = list[str](), io.BytesIO(tokens)

    def take(layout: str) -> tuple[Any, ...]:
        return struct.unpack(f"<{layout}", stream.read(struct.calcsize(f"<{layout}")))

    def call(name: str, count: int) -> None:
        stack.append(f"{name}({','.join(reversed([stack.pop() for _ in range(count)]))})")

    try:
        while byte := stream.read(1):
            kind = byte[0] if byte[0] < 0x20 else byte[0] & 0x1F | 0x20
            if kind in _SIGNS:
                right = stack.pop()
                stack[-1] = f"({stack[-1]}{_SIGNS[kind]}{right})"
            elif kind in (0x12, 0x13, 0x14, 0x15):
                stack[-1] = ("{}", "(-{})", "({}%)", "{}")[kind - 0x12].format(stack[-1])
            elif kind == 0x17 and take("BB")[0] == 0:
                stack.append('""')
            elif kind == 0x19 and not (options := take("BH")[0]) & 0x04:
                if options & 0x10:
                    call("SUM", 1)
            elif kind in (0x1E, 0x1F):
                stack.append(repr(take("H" if kind == 0x1E else "d")[0]))
            elif kind == 0x21:
                name = _FUNCTIONS[take("H")[0]]
                call(name, 1 if name == "ABS" else 2)
            elif kind == 0x22:
                count, function = take("BH")
                call(_FUNCTIONS[function], count)
            elif kind == 0x24:
                row, column = take("HH")
                stack.append(address(row, column & 0xFF))
            elif kind == 0x25:
                top, bottom, left, last = take("HHHH")
                stack.append(f"{address(top, left & 0xFF)}:{address(bottom, last & 0xFF)}")
            else:
                return ""
    except (LookupError, struct.error):
        return ""
    return stack[0] if len(stack) == 1 else ""
