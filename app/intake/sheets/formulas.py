"""Finds the formulas whose stored value is absent or stale."""

import datetime
import math
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from itertools import product

from app import limits
from app.intake.sheets.arithmetic import LONGEST, Area, Calculation, Plain
from app.intake.sheets.grid import Doubt, Formula, Grid, Place, Stored
from app.language.bilingual import Text, text

UNCALCULATED = text(
    "此公式从未计算过，文件里没有它的值。请用 Excel 或 WPS 打开并保存一次。",
    "This formula was never calculated, so the file has no value for it. Open the file in a spreadsheet program and save it.",
)
_STALE = text(
    "文件为此公式存的值不是最新的计算结果，或无法确认。请用 Excel 或 WPS 打开，按 Ctrl+Alt+F9 重新计算后保存，或直接填入数值。",
    "The value stored for this formula is stale, or may never have been calculated. Open the file in a spreadsheet program, recalculate with Ctrl+Alt+F9 and save it, or type the value.",
)
Key = tuple[int, Place]


def distrusted(grids: Sequence[Grid]) -> dict[Key, Text]:
    """By sheet and place. Each formula is checked against its inputs' stored values, and inherits their doubts."""
    check, found = _Check(grids), {}
    for index, grid in enumerate(grids):
        for place, stored in grid.cells.items():
            if stored.formula and stored.value is None:
                found[index, place] = UNCALCULATED
            elif stored.formula and not check.holds((index, place), _plain(stored), stored.formula):
                found[index, place] = _STALE
    waiting = list(found)
    while waiting:
        for key in check.users.pop(waiting.pop(), ()):
            if key not in found:
                found[key] = _STALE
                waiting.append(key)
    return found


def _plain(stored: Stored) -> Plain:
    if isinstance(stored.value, list):
        return "".join(words for words, _ in stored.value[:100])[:LONGEST]
    return "#" if isinstance(stored.value, datetime.date) else stored.value


class _Check:
    def __init__(self, grids: Sequence[Grid]) -> None:
        self.users: dict[Key, list[Key]] = defaultdict(list)
        self._grids, self._work = grids, limits.CELLS
        self._by_name = {grid.name.casefold(): index for index, grid in enumerate(grids)}

    def holds(self, key: Key, stored: Plain, formula: Formula) -> bool:
        result, inputs = None, []
        if 0 < len(formula.source) <= min(LONGEST, self._work):
            self._work -= len(formula.source)
            try:
                calculation = Calculation(formula.source, formula.moved, partial(self._read, key))
                result, inputs = calculation.result(), [each for area in calculation.inputs.values() for each in area]
            except LookupError:
                pass
        if result is None:
            return formula.doubt < (Doubt.FOREIGN if stored else Doubt.PLACEHOLDERS)
        if stored and inputs and all(each is None for each in inputs) and formula.doubt < Doubt.UNFINISHED:
            return True  # An export may keep a result and leave out the cells that it came from.
        if isinstance(result, str):
            return result == stored
        dust = 1e-12 * max((abs(each) for each in inputs if isinstance(each, float)), default=1)
        try:
            return stored is not None and math.isclose(float(stored), result, rel_tol=1e-9, abs_tol=dust)
        except ValueError:
            return str(stored).startswith("#")  # It is refused as the error that it is.

    def _read(self, user: Key, area: Area) -> list[Plain]:
        name, top, left, bottom, right = area
        index = user[0] if name is None else self._by_name[name.casefold()]
        size = (bottom - top + 1) * (right - left + 1)
        if size > self._work:
            raise LookupError(area)
        self._work -= size
        values: list[Plain] = []
        for place in product(range(top, bottom + 1), range(left, right + 1)):
            stored = self._grids[index].cells.get(place)
            if stored and stored.formula:
                self.users[index, place].append(user)
            if stored and isinstance(stored.value, datetime.date):
                raise LookupError(area)
            values.append(_plain(stored) if stored else None)
        return values
