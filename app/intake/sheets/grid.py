"""What a file stores for each cell, before it is read as it is shown."""

import datetime
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from app import limits
from app.intake.cells import too_many_cells
from app.intake.sheets.runs import Font, Run
from app.language.bilingual import Text, text

Place = tuple[int, int]
"""Row and column, from 0."""
PICTURE = text(
    "单元格里是图片，无法读取。请填入文字或数值；证明材料请填报告编号，图片作为附件上传。",
    "The cell holds a picture, which cannot be read. Type the words or the value; for evidence, give the report's number and attach the picture.",
)
_TWICE = text(
    "文件为此单元格存了两个不同的值。请用 Excel 或 WPS 打开，核对后保存。",
    "The file stores two different values for this cell. Open it in a spreadsheet program, check the cell and save it.",
)


class Doubt(IntEnum):
    """Which stored values to distrust, of the formulas that cannot be worked out here."""

    NONE = 0
    PLACEHOLDERS = 1
    """0 and empty text, which programs store when they do not calculate."""
    FOREIGN = 2
    """All: such a program asks for them to be calculated."""
    UNFINISHED = 3
    """All: calculation was off, or was cut short."""


class Formula(NamedTuple):
    source: str = ""
    """Empty if it is not known."""
    moved: Place = (0, 0)
    doubt: Doubt = Doubt.NONE


class Stored(NamedTuple):
    value: float | bool | datetime.date | list[Run] | None
    number_format: str = ""
    font: Font = Font()
    formula: Formula | None = None
    problem: Text | None = None


@dataclass
class Grid:
    name: str
    cells: dict[Place, Stored] = field(default_factory=dict)
    merges: list[tuple[int, int, int]] = field(default_factory=list)
    """A column, with its first and last row."""
    pictures: list[Place] = field(default_factory=list)
    from_1904: bool = False

    def put(self, place: Place, stored: Stored) -> None:
        if stored.value is not None or stored.formula or stored.problem:
            earlier = self.cells.get(place, stored)
            self.cells[place] = stored._replace(problem=_TWICE) if earlier != stored else stored


class Budget:
    def __init__(self) -> None:
        self._left: float = limits.CELLS

    def spend(self, cells: float) -> None:
        self._left -= cells
        if self._left < 0:
            raise too_many_cells(limits.CELLS)

    def spend_on(self, *texts: object, times: int = 1) -> None:
        """A long text or format is stored once however many cells have it, but is read for each."""
        self.spend(times * sum(len(each) // 100 for each in texts if isinstance(each, str)))
