"""Months as people write them: in a cell, as a column's title, and in a source's name."""

import re
from collections.abc import Iterable
from itertools import permutations

from app.errors import BadValue
from app.language.bilingual import Text, quoted, text
from app.language.spelling import fold, plain_forms

Months = frozenset[int]
YEAR: Months = frozenset(range(1, 13))

_ENGLISH = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_CHINESE = ("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二")
_BY_WORD = {"sept": 9} | {
    word: month for month in YEAR for word in (_ENGLISH[month - 1], _ENGLISH[month - 1][:3], _CHINESE[month - 1])
}
_NUMBER = r"(?<![0-9])(?:1[0-2]|0{0,2}[1-9])(?![0-9])"
_NUMERAL = rf"(?:{_NUMBER}|十[一二]?|[一二三四五六七八九])"
_NAME = "|".join(sorted((word for word in _BY_WORD if word.isascii()), key=len, reverse=True))
_TO = r"\s*(?:[-~–—至到]|to)\s*"
_PERIOD = re.compile(
    rf"""第?(?P<quarter>(?<![0-9])0?[1-4]|[一二三四])季度?
    |(?:quarter|qtr|q)[-_ ]?(?P<q>0?[1-4])(?![0-9])
    |(?<![0-9])(?P<nth>[1-4])(?:q|(?:st|nd|rd|th)[-_ ]?quarter)(?![a-z])
    |(?P<half>[上下]半年|(?<![a-z])h[12](?![0-9]))
    |(?P<first>{_NUMERAL})(?:月?{_TO}(?P<last>{_NUMERAL}))?\s*月份?
    |(?P<name>{_NAME})(?:{_TO}(?P<until>{_NAME}))?""",
    re.VERBOSE,
)
_BARE = re.compile(rf"(?:month|m)?[-_ .]?(?P<first>{_NUMBER})(?:{_TO}(?P<last>{_NUMBER}))?")
_COUNTED = re.compile(
    r"(?:line|meter|unit|plant|site|shop|boiler|furnace|kiln|reactor|train|shift|no|#|车间|线|表|炉|厂|装置)[-_ .]*$"
)
_COUNTER = re.compile(r"[-_ ]*(?:#|号|车间|线|期|厂|班)")
"""What stands before, and after, a number that counts things and not months."""


def title(month: int) -> Text:
    return text(f"{month}月", _ENGLISH[month - 1][:3].title())


def listed(months: Iterable[int]) -> Text:
    numbers = list(map(str, sorted(months)))
    return text(f"{'、'.join(numbers)} 月", f"month{'s' * (len(numbers) > 1)} {', '.join(numbers)}")


def spans(months: Iterable[int]) -> str:
    """As in 1–3, 7."""
    given = set(months)
    firsts, lasts = (sorted(month for month in given if month + step not in given) for step in (-1, 1))
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True))


def _plain(words: str) -> str:
    return plain_forms(words).casefold().strip()


def _months(match: re.Match[str]) -> Months:
    found = {group: words for group, words in match.groupdict().items() if words}
    if half := found.get("half"):
        return frozenset(range(1, 7) if half in ("上半年", "h1") else range(7, 13))
    numbers = [_BY_WORD.get(words) or int(words) for words in found.values()]
    size = 1 if found.keys() & {"first", "name"} else 3
    return frozenset(range((numbers[0] - 1) * size + 1, numbers[-1] * size + 1))


def _whole(words: str) -> Months:
    match = _PERIOD.fullmatch(words) or _BARE.fullmatch(words)
    return _months(match) if match else frozenset()


def read_months(words: str) -> list[int]:
    """A list of months, ranges and quarters. A month that it names twice is there twice."""
    parts = [_whole(part.strip()) for part in re.split("[,;、\n]", _plain(words)) if part.strip()]
    if len(words) > 100 or not parts or not all(parts):
        raise BadValue(
            "bad_format",
            f"无法从 {quoted(words)} 读出月份。请写成 3、1-9、“1、2、3”或“一季度”；全年的数据请留空。",
            f'{quoted(words)} cannot be read as months. Write it like 3, 1-9, "1; 2; 3" or Q1, or leave it blank for the whole year.',
        )
    return sorted(month for part in parts for month in part)


_TITLES = {fold(a + b): month for month in YEAR for a, b in permutations((title(month)["zh"], title(month)["en"]))}


def month_titled(label: str) -> int | None:
    months = _whole(_plain(label[:40]))
    return min(months) if len(months) == 1 else _TITLES.get(fold(label))


def in_name(name: str, year: int) -> tuple[str, Months] | None:
    """What is left of a name without its month or quarter, and the months that this stands for."""
    month = "(1[0-2]|0[1-9])"
    words = re.sub(rf"(?<![0-9]){year}[-_.]?{month}[-_.]?[0-3][0-9](?![0-9])", r"\1月", _plain(name))
    words = re.sub(rf"(?<![0-9]){year % 100:02}{month}(?![0-9])", r"\1月", words.replace(str(year), " "))
    numbers = [
        match
        for match in re.finditer(rf"(?P<first>{_NUMBER})", words)
        if not (_COUNTED.search(words[: match.start()]) or _COUNTER.match(words, match.end()))
    ]
    # The mar of "summary" is no month, but the Mar of "mesMar" is.
    periods = [
        match
        for match in _PERIOD.finditer(words)
        if not (match["name"] and re.match("[a-z]", words[match.end() :])) and _months(match)
    ]
    if not (found := periods or numbers):
        return None
    return re.sub("[.年]", "", fold(words[: found[-1].start()] + words[found[-1].end() :])), _months(found[-1])
