"""Reads the tables of a web page, or of one packed as MHTML, which ERP systems export under the name .xls."""

import email
import re
from dataclasses import dataclass, field
from decimal import Decimal
from html.parser import HTMLParser

from app.documents import jsonio
from app.errors import Unreadable
from app.intake.sheets.grid import PICTURE, Budget, Doubt, Formula, Grid, Stored
from app.intake.sheets.runs import Font, Run, within

_BLOCKS = ("br", "p", "div", "li")
_UNSEEN = ("script", "style", "title", "xml", "rt", "select")
_EMPTY = ("br", "img", "input", "col", "hr", "meta", "link", "wbr")
_DEEPEST = 200


def read_mhtml(content: bytes, budget: Budget) -> list[Grid]:
    page = _Page(budget)
    for part in email.message_from_bytes(content.removeprefix(b"\xef\xbb\xbf").lstrip()).walk():
        if part.get_content_type() == "text/html" and isinstance(raw := part.get_payload(decode=True), bytes):
            page.read(jsonio.to_text(raw, guess=True))
    return page.finished()


def read_html(source: str, budget: Budget) -> list[Grid]:
    page = _Page(budget)
    page.read(source)
    return page.finished()


@dataclass
class _Table:
    grid: Grid
    depth: int
    """How many elements were open outside it."""
    row: int = -1
    column: int = 0
    in_row: bool = False
    taken: dict[int, int] = field(default_factory=dict)
    """Column → the last row of the cell that spans it."""
    cell: dict[str, str] | None = None
    runs: list[Run] = field(default_factory=list)
    picture: bool = False


class _Page(HTMLParser):
    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self._budget = budget
        self._grids: list[Grid] = []
        self._tables: list[_Table] = []
        self._open: list[tuple[str, Font, bool]] = []
        """Each element with its font, and whether its text is seen."""
        self._classes: dict[str, str] = {}

    def read(self, source: str) -> None:
        self.feed(source)
        # Not close(), which takes quadratic time over tags that never end.
        if self._tables or "<table" in self.rawdata.lower():
            raise Unreadable.of(
                "bad_file",
                "/file",
                "此文件是网页（HTML），其中的表格没有结束，可能未下载完整。请重新导出。",
                "This is a web page (HTML) whose table never ends, so it may have been cut short. Export it again.",
            )
        self.reset()
        self._open.clear()

    def finished(self) -> list[Grid]:
        grids: list[Grid] = []
        heading = False
        for grid in filter(lambda each: each.cells, self._grids):
            if heading:  # A header that stays in view is a table of its own, above the table of its rows.
                top = max(grids[-1].cells)[0] + 1
                grids[-1].cells |= {(row + top, column): each for (row, column), each in grid.cells.items()}
                grids[-1].merges += [(column, first + top, last + top) for column, first, last in grid.merges]
            else:
                grids.append(grid)
            heading = len({row for row, _ in grid.cells}) == 1
        return grids

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._budget.spend(0.2)
        given, table = {name: value or "" for name, value in attrs}, self._tables[-1] if self._tables else None
        if tag == "table":
            self._grids.append(Grid(f"Table{len(self._grids) + 1}"))
            self._tables.append(_Table(self._grids[-1], len(self._open)))
        elif table and tag in ("tr", "td", "th"):
            self._end_cell(table)
            self._unwind(("tr",) if tag == "tr" else ("td", "th"))
            if tag == "tr" or not table.in_row:
                table.row, table.column, table.in_row = table.row + 1, 0, True
            if tag != "tr":
                table.cell, table.runs, table.picture = given, [], False
        elif table and tag in _BLOCKS:
            table.runs.append(("\n", None))
        elif table and tag == "img":
            table.picture = True
        elif table and tag == "input" and given.get("type", "text") in ("text", "number"):
            self.handle_data(given.get("value", ""))
        if tag not in _EMPTY and len(self._open) < _DEEPEST:
            _, font, seen = self._open[-1] if self._open else ("", Font(), True)
            classes = (self._classes.get(name, "") for name in given.get("class", "").lower().split()[:20])
            style = ";".join([*classes, given.get("style", "").lower()])
            hidden = tag in _UNSEEN or (tag in ("span", "div", "font") and re.search(r"display\s*:\s*none", style))
            self._open.append((tag, within(font, tag, style), tag == "table" or (seen and not hidden)))

    def handle_endtag(self, tag: str) -> None:
        self._budget.spend(0.2)
        while self._tables and tag in ("body", "html"):
            self.handle_endtag("table")
        if self._tables and tag in ("td", "th", "tr", "table"):
            table = self._tables[-1]
            self._end_cell(table)
            table.in_row = table.in_row and tag != "tr"
            if tag == "table":
                del self._open[self._tables.pop().depth :]
                return
        elif self._tables and tag in _BLOCKS:
            self._tables[-1].runs.append(("\n", None))
        self._unwind((tag,))

    def _unwind(self, tags: tuple[str, ...]) -> None:
        """Closes the nearest of these, and all that was left open inside it."""
        for depth in reversed(range(self._tables[-1].depth if self._tables else 0, len(self._open))):
            if self._open[depth][0] in tags:
                del self._open[depth:]
                return

    def handle_data(self, data: str) -> None:
        tag, font, seen = self._open[-1] if self._open else ("", Font(), True)
        if tag == "style":
            for rule in data.lower().split("}"):
                selectors, _, style = rule.rpartition("{")
                self._classes |= dict.fromkeys(re.findall(r"\.([\w-]+)\s*(?:,|$)", selectors), style[:2000])
        elif seen and self._tables:
            self._tables[-1].runs.append((re.sub(r"[ \t\r\n\xa0]+", " ", data), font))

    def _end_cell(self, table: _Table) -> None:
        if (given := table.cell) is None:
            return
        across, down = _span(given.get("colspan", "")), _span(given.get("rowspan", ""))
        first = table.column
        while table.taken.get(table.column, -1) >= table.row:
            table.column += 1
        self._budget.spend(across + table.column - first)
        words = "".join(each for each, _ in table.runs).strip()
        stored = Stored(table.runs if words else None, problem=PICTURE if table.picture and not words else None)
        if (exact := _unrounded(words, given.get("x:num") or given.get("sdval", ""))) and len(table.runs) == 1:
            stored = Stored(exact, "0%" if words.endswith("%") else "", table.runs[0][1] or Font())
        if "x:fmla" in given and not words and "x:str" not in given:
            stored = Stored(None, formula=Formula(doubt=Doubt.PLACEHOLDERS))
        table.grid.put((table.row, table.column), stored)
        if down > 1:
            table.grid.merges.append((table.column, table.row, table.row + down - 1))
            table.taken |= dict.fromkeys(range(table.column, table.column + across), table.row + down - 1)
        table.column, table.cell = table.column + across, None


def _span(attribute: str) -> int:
    return max(1, int(attribute.strip())) if re.fullmatch("[0-9]{1,5}", attribute.strip()) else 1


def _unrounded(words: str, stored: str) -> float | None:
    """The number that a spreadsheet keeps beside its rounded text."""
    try:
        shown = Decimal(words.replace(",", "").removesuffix("%")).scaleb(-2 if words.endswith("%") else 0)
        last_digit = Decimal(1).scaleb(int(shown.as_tuple().exponent))
        return float(stored) if abs(Decimal(stored) - shown) * 2 <= last_digit else None
    except (ArithmeticError, ValueError):
        return None
