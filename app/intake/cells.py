"""A spreadsheet's cells, whatever file they came from."""

import datetime
import re
from decimal import Decimal
from typing import NamedTuple

from app.errors import PAST_LIMIT, TooLarge
from app.language.bilingual import Text, text

Value = str | Decimal | bool | datetime.date
_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|#+)|Err:\d+")


class Cell(NamedTuple):
    """One that is not empty. `problem` says why it cannot be trusted, which matters only if it is read."""

    sheet: str
    address: str
    value: Value
    problem: Text | None = None
    merged: bool = False
    """It only repeats the cell above, with which it is merged."""
    struck: bool = False

    @property
    def place(self) -> str:
        return f"{self.sheet}!{self.address}" if self.sheet else self.address


class Sheet(NamedTuple):
    name: str
    rows: list[dict[int, Cell]]
    """Those that are not empty, each by column from 0."""
    pictures: tuple[str, ...] = ()
    """The cells over which pictures float."""


def address(row: int, column: int) -> str:
    """Both from 0."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(65 + letter) + letters, column - 1
    return f"{letters}{row + 1}"


def number(value: float, *, computed: bool = False) -> Decimal:
    """A number as its author meant it.

    Spreadsheets keep 15 digits of what is typed. One that needs more, or comes from a formula, carries the dust of binary
    arithmetic, which can reach the 13th digit after a subtraction.
    """
    typed = not computed and float(f"{value:.15g}") == value
    exact = Decimal(value) if value == int(value) and abs(value) < 1e15 else Decimal(f"{value:.{15 if typed else 12}g}")
    return Decimal(f"{exact:f}") if abs(exact.adjusted()) < 30 else exact


def error_in(words: str) -> Text | None:
    if not _ERROR.fullmatch(words):
        return None
    return text(
        f"单元格显示错误 {words}。请修正公式，或直接填入数值。",
        f"The cell shows the error {words}. Mend the formula, or type the value.",
    )


def too_many_cells(most: int) -> TooLarge:
    return TooLarge.of(
        PAST_LIMIT,
        "/file",
        f"文件中的单元格超过 {most} 个。请删除无关的工作表、行和列。",
        f"The file has more than {most} cells. Delete the sheets, rows and columns that do not belong.",
    )
