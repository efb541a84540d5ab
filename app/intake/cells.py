"""A spreadsheet's cells, whatever file they came from."""

import datetime
import re
from decimal import Decimal
from typing import NamedTuple

from app.errors import PAST_LIMIT, TooLarge
from app.text import Text, text

Value = str | Decimal | bool | datetime.date
_LITERALS = re.compile(r'"[^"]*"|\\.|\[[^][]*]|[_*].')
_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|#+)|Err:\d+")


class Cell(NamedTuple):
    """One that is not empty. `problem` says why it cannot be trusted, which matters only if it is read."""

    sheet: str
    address: str
    value: Value
    problem: Text | None = None
    merged: bool = False
    """It only repeats the cell above, with which it is merged."""

    @property
    def place(self) -> str:
        return f"{self.sheet}!{self.address}" if self.sheet else self.address


class Sheet(NamedTuple):
    name: str
    rows: list[dict[int, Cell]]
    """Those that are not empty, each by column from 0."""


def address(row: int, column: int) -> str:
    """Both from 0."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(65 + letter) + letters, column - 1
    return f"{letters}{row + 1}"


def number(value: float, number_format: str, *, computed: bool = False) -> Decimal | str:
    """A number as its author meant it.

    Spreadsheets keep 15 digits of what is typed. One that needs more, or comes from a formula, carries the dust of binary
    arithmetic, which can reach the 13th digit after a subtraction.
    """
    typed = not computed and float(f"{value:.15g}") == value
    exact = Decimal(value) if value == int(value) and abs(value) < 1e15 else Decimal(f"{value:.{15 if typed else 12}g}")
    if "%" in _LITERALS.sub("", number_format):
        return f"{(exact * 100).normalize():f}%"
    return Decimal(f"{exact:f}") if abs(exact.adjusted()) < 30 else exact


def scaled_by(number_format: str) -> Text | None:
    """A format may add 万 to 8.44 or make 8.44万 of 84400, and both are in use."""
    if not re.search("[万亿千‰]", number_format):
        return None
    return text(
        "单元格格式带有“万”“亿”“千”或“‰”，显示的数与存储的数可能不同。请把格式设为“常规”，倍数写在单位里。",
        "The cell's format adds 万, 亿, 千 or ‰, so what it shows may not be what it holds. Format it as General, and put the multiple in the unit.",
    )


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
