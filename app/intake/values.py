"""What a cell means in its column."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal

from app import limits
from app.documents.jsonio import NOT_TEXT
from app.errors import BadValue
from app.intake.cells import Cell
from app.language.bilingual import quoted, text
from app.language.placeholders import says_nothing
from app.language.spelling import fold
from app.layout.model import Sort
from app.quantities.amounts import narrow
from app.quantities.answers import read_answer
from app.quantities.months import month_titled, read_months
from app.quantities.results import is_non_detect, lacks_unit
from app.quantities.units import find_unit

NUMBER_AS_UNIT = text(
    "单位栏里是数字，各列可能已错位。请把数值移到它的列；CSV 中含逗号的数请加双引号。",
    "The unit is a number, so the columns may have shifted. Move the value to its column; in CSV, quote a number that has a comma.",
)
_DATE = re.compile(r"([0-9]{4})\s*[-/.年]\s*([0-9]{1,2})\s*[-/.月]\s*([0-9]{1,2})\s*日?(?:[ T][0-9:]+)?")
_DATED = re.compile(
    r"(?P<year>(?:19|20)[0-9]{2})\s*[-/.年 ]?\s*(?P<month>[^-/]+?)(?:[-/]0?1)?|(?P<name>[^-/. ]+)[-/. ]+(?P<after>(?:19|20)[0-9]{2})"
)

_BETWEEN_STEPS = re.compile(r"[、;；→\n\r]|-+>")
_GROUPED = re.compile(r"[0-9](?:，\s*|\s+)[0-9]{3}")
_PART = re.compile(r"[^;；、\s][^;；、\n]*")
_MEASURED = re.compile(r"[<>≤≥]?\s*[-+]?\.?[0-9]|N\.?D\b|未检出|超标", re.IGNORECASE)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell.value, str) and not cell.problem and says_nothing(cell.value)


def as_text(cell: Cell) -> str:
    if isinstance(cell.value, datetime.date):
        return cell.value.isoformat()
    return str(cell.value).strip()


def as_code(cell: Cell) -> str:
    return narrow(as_text(cell))


def check_trusted(cell: Cell) -> None:
    if cell.problem:
        raise BadValue("bad_cell", cell.problem["zh"], cell.problem["en"])


def is_garbled(cell: Cell) -> bool:
    """As in JSON, a NUL or half of a surrogate pair can be neither stored nor sent back."""
    return isinstance(cell.value, str) and NOT_TEXT.search(cell.value) is not None


def not_a_date(cell: Cell) -> None:
    if isinstance(cell.value, datetime.date):
        raise BadValue(
            "bad_cell",
            "内容被 Excel 转成了日期。请把单元格格式设为“文本”后重新输入。",
            "The spreadsheet has turned this into a date. Format the cell as text and type it again.",
        )


def answer(cell: Cell) -> bool | None:
    return read_answer(cell.value)


def is_number(cell: Cell) -> bool:
    return re.fullmatch(r"[0-9.,]+", narrow(as_text(cell))) is not None


def could_be_result(cell: Cell) -> bool:
    if isinstance(cell.value, datetime.date):
        return False
    typed = narrow(as_text(cell))
    return bool(
        cell.problem
        or answer(cell) is not None
        or _MEASURED.match(typed)
        or (not typed[:1].isascii() and is_non_detect(typed))
    )


def as_yes_no(cell: Cell) -> bool:
    found = {"1": True, "0": False}.get(as_text(cell), answer(cell))
    if found is None:
        raise BadValue(
            "wrong_type",
            f"无法判断 {quoted(cell.value)} 是“是”还是“否”。请填“是”或“否”。",
            f"{quoted(cell.value)} is neither yes nor no. Enter yes or no.",
        )
    return found


def as_year(cell: Cell) -> int:
    not_a_date(cell)
    match = re.fullmatch(r"([0-9]{4})(?:\.0*)?\s*(?:年度?)?", narrow(as_text(cell)))
    if match is None:
        raise BadValue(
            "wrong_type",
            f"{quoted(cell.value)} 不是年份。请填四位数字，如 2025。",
            f"{quoted(cell.value)} is not a year. Enter four digits, as in 2025.",
        )
    return int(match[1])


def as_count(cell: Cell) -> int:
    digits = narrow(as_text(cell)).replace(",", "")
    if not re.fullmatch(r"[0-9]{1,12}", digits):
        raise BadValue(
            "wrong_type",
            f"{quoted(cell.value)} 不是整数。请填整数，如 10000。",
            f"{quoted(cell.value)} is not a whole number. Enter one, as in 10000.",
        )
    return int(digits)


def as_months(cell: Cell) -> list[int]:
    not_a_date(cell)
    return read_months(as_text(cell))


def as_steps(cell: Cell) -> list[str] | None:
    return [step for part in _BETWEEN_STEPS.split(as_text(cell)) if (step := part.strip())] or None


def year_and_month(title: object) -> tuple[int, int] | None:
    """Of a column titled 2025年1月, 2025-01 or Jan 2025. A spreadsheet turns each into the month's first day."""
    if isinstance(title, datetime.date):
        return (title.year, title.month) if title.day == 1 else None
    match = _DATED.fullmatch(narrow(title).strip()) if isinstance(title, str) and len(title) < 40 else None
    month = match and month_titled(match["month"] or match["name"])
    return (int(match["year"] or match["after"]), month) if match and month else None


def as_date(cell: Cell) -> str:
    """Year first only: the other orders are ambiguous, and are left for the request's own check to refuse."""
    match = _DATE.fullmatch(narrow(as_text(cell)))
    return f"{match[1]}-{match[2]:0>2}-{match[3]:0>2}" if match else as_text(cell)


def as_choice(cell: Cell, by_label: Mapping[str, str]) -> str:
    """What is not among the choices is passed on, for the request's own check to refuse or accept."""
    return by_label.get(fold(as_text(cell)), as_text(cell))


def as_unit(cell: Cell, declared: str) -> str:
    """Empty if it is the declared one, in which a bare number already is."""
    if is_number(cell):
        raise BadValue("bad_cell", NUMBER_AS_UNIT["zh"], NUMBER_AS_UNIT["en"])
    if declared and narrow(as_text(cell)) == narrow(declared):  # It may be a label, which no list has.
        return ""
    try:
        own = find_unit(declared) if declared else None
    except BadValue:  # Beside a label, any other unit is left for the row's own reader to refuse.
        return as_text(cell)
    return "" if find_unit(narrow(as_text(cell))) == own else as_text(cell)


def as_quantity(cell: Cell, unit: str, *, result: bool = False) -> Decimal | str:
    """With the row's unit, unless the cell has one of its own."""
    not_a_date(cell)
    if isinstance(cell.value, Decimal) and not unit:
        return cell.value
    typed = as_text(cell)
    if result and _GROUPED.search(typed):
        raise BadValue(
            "ambiguous_number",
            f"{quoted(typed)} 可能是一个数，也可能是几个结果。多个结果请用分号隔开，数字中不要加空格或逗号。",
            f"{quoted(typed)} could be one number or several results. Put semicolons between results, and no space or comma in a number.",
        )
    typed = narrow(typed)
    if len(typed) > limits.QUANTITY_LENGTH:  # The request's own check refuses it.
        return typed
    return f"{typed} {unit}" if unit and lacks_unit(typed, result=result) else typed


def several(cell: Cell) -> Iterator[Cell]:
    """The results in a cell, which semicolons, 、 or line breaks divide."""
    if not isinstance(cell.value, str):
        return iter([cell])
    parts = (cell._replace(value=match[0].rstrip()) for match in _PART.finditer(cell.value))
    return (part for part in parts if not is_blank(part))


def meaning(sort: Sort, by_label: Mapping[str, str], unit: str = "") -> Callable[[Cell], object]:
    """How a column of this sort is read."""
    if sort == "choice":
        return lambda cell: as_choice(cell, by_label)
    if sort == "quantity":
        return lambda cell: as_quantity(cell, unit)
    readers = {"yes_no": as_yes_no, "year": as_year, "count": as_count, "months": as_months, "date": as_date}
    return readers.get(sort, as_text)
