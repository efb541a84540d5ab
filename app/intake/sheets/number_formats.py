"""What a number format adds to the stored value: a date, a percentage, a unit, a `<`, or other words altogether."""

import datetime
import math
import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from app.intake.cells import Value, number
from app.language.bilingual import Text, text

Shown = tuple[Value, Text | None]
BUILT_IN = {
    **dict.fromkeys((9, 10, 67, 68), "0%"),
    # From 27 on they are East Asian or Thai, and a file does not spell them out.
    **dict.fromkeys((*range(14, 18), 22, *range(27, 32), 34, 35, 36, *range(50, 59), *range(71, 75), 77, 81), "y-m-d"),
    **dict.fromkeys((*range(18, 22), 32, 33, 45, 46, 47, 75, 76, 78, 79, 80), "h:mm:ss"),
}
_LONGEST = 500
"""Excel allows 255 characters."""
_TOKEN = re.compile(r'"[^"]*"?|[\\!_*].|\[[^][]*]|general|standard|G/通用格式|G/標準|(?<=[0#?.])e[-+]|.', re.I | re.S)
_GENERAL = ("general", "standard", "g/通用格式", "g/標準")
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*([-+]?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]+)?)]")
COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_CURRENCY = re.compile(r"US\$|HK\$|CNY|RMB|USD|[$¥￥€£]")
_MULTIPLE = text(
    "单元格格式带有“万”“亿”“千”“‰”或缩放，显示的数与存储的数可能不同。请把格式设为“常规”，倍数写在单位里。",
    "The cell's number format scales it, or adds 万, 亿, 千 or ‰, so what it shows may not be what it holds. Format it as General, and put the multiple in the unit.",
)
DISGUISED = text(
    "单元格的数字格式隐藏或改变了存储的数。请把格式设为“常规”（包括条件格式），再核对数值。",
    "The cell's number format hides or alters the number that it holds. Format it as General, conditional formats included, and check the value.",
)


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    kind: str
    """date, time, number, text (it has an @) or words (it shows no value)."""
    before: str
    between: str
    after: str
    percents: int
    thousands: int


def _section(tokens: list[str]) -> _Section:
    condition, codes, percents, thousands = None, "", 0, 0
    literals, scaling = [""], False
    for token in tokens:
        low = token.lower()
        if match := _CONDITION.fullmatch(low):
            condition = match[1], float(match[2])
        elif low in ("0", "#", "?", "@", "e+", "e-", *_GENERAL) or (low == "." and not literals[-1].strip()):
            codes += low if low in ("@", ".") else "0"
            literals.append("")
            thousands, scaling = thousands if "." in codes else 0, True  # A comma between digits only groups them.
        elif low == "," and scaling:
            thousands += 1
        elif low.startswith("[$"):
            literals[-1] += token[2:-1].partition("-")[0]
        elif len(low) > 1 and low[0] in "[_*":
            codes += "h" if re.fullmatch(r"\[(h+|m+|s+)]", low) else ""
        else:
            percents += low == "%"
            codes += low if low in ("y", "m", "d", "h", "s", "e") else ""
            literals[-1] += token.strip('"') if low[0] == '"' else token[-1]
            scaling = scaling and low == "%"
    codes = re.sub(r"s\.?0+", "s", codes)
    if "@" in codes or "0" in codes:
        kind = "text" if "@" in codes else "number"
    elif set(codes) & set("hs") and not set(codes) & set("yd"):
        kind = "time"
    else:
        kind = "date" if set(codes) & set("ymde") else "words"
    if kind == "words":
        return _Section(condition, kind, ".".join(literals), "", "", 0, 0)
    return _Section(condition, kind, literals[0], "".join(literals[1:-1]), literals[-1], percents, thousands)


@lru_cache(1024)
def _sections(code: str) -> list[_Section]:
    if len(code) > _LONGEST:
        raise ValueError("a number format is too long")
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(part) for part in parts]


def _chosen(sections: list[_Section], value: float) -> _Section | None:
    """Unless they have conditions, the sections are for positive numbers, negative numbers and zero."""
    sections = sections[:3]
    if len(sections) > 1 and sections[-1].kind == "text" and not any(each.condition for each in sections):
        sections = sections[:-1]
    for position, section in enumerate(sections):
        usual = (">=" if len(sections) == 2 else ">", 0.0) if position == 0 else ("<", 0.0)
        condition = section.condition or (None if section is sections[-1] else usual)
        if condition is None or COMPARISONS[condition[0]](value, condition[1]):
            return section
    return None


def shown_text(words: str, code: str) -> str:
    section = _sections(code)[-1]
    return f"{section.before}{words}{section.after}" if section.kind == "text" and words.strip() else words


def shown_number(value: float, code: str, *, computed: bool = False, from_1904: bool = False) -> Shown:
    """With all its digits, however few the format shows."""
    if not math.isfinite(value):
        return "#NUM!", None
    section, exact = _chosen(_sections(code), value), number(value, computed=computed)
    if section is None:
        return exact, None
    if section.kind in ("date", "time"):
        return _moment(value, section.kind, from_1904), None
    before, after = (_CURRENCY.sub("", each) for each in (section.before, section.after))
    if value == 0 and before.strip() in ("-", "–", "—", "－") and not after.strip():  # As accountants write it.
        return exact, None
    if section.kind == "words":
        words = before.strip()
        return (words, None) if re.search(r"[^-–—－/*\s0-9.,%]", words) else (exact, DISGUISED)
    if "(" in before and ")" in after and value < 0:
        before, after = before.replace("(", "", 1), "".join(after.rsplit(")", 1))
    before, after = re.sub(r"[-+−]\s*$", "", before).strip(), after.rstrip()
    after = "" if re.fullmatch(r"/[0-9]+", after) or (value < 0 and after.strip() == "-") else after
    if re.fullmatch(r"\s*[十百]?[万亿千]+|.*‰", after) or (section.thousands and not after.strip(" %kKM")):
        return exact, _MULTIPLE
    # Digits and points that are only words: 0"."0 shows 84 as 8.4.
    if re.search(r"[^-/\s(),0-9]", section.between) or re.match(r"[.0-9]", after) or re.search(r"[.0-9]$", before):
        return exact, _MULTIPLE if re.search("[万亿千]", after) else DISGUISED
    if section.percents > 1 or (section.between.strip("-/ (),") and "/" not in section.between):
        return exact, DISGUISED
    if shift := 2 * section.percents - 3 * section.thousands:
        exact = Decimal(f"{exact.scaleb(shift).normalize():f}")
    return (f"{before}{exact:f}{after}" if before or after else exact), None


def _moment(days: float, kind: str, from_1904: bool) -> Value:
    try:
        span = datetime.timedelta(seconds=round(days * 86400))
        if kind == "time":
            return str(span)
        # Spreadsheets count a 29 February 1900.
        return (datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30 + (days < 60))) + span
    except OverflowError:
        return "########"
