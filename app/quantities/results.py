"""Test results, which may be non-detects."""

import re
from typing import Literal, NamedTuple

from app import limits
from app.errors import BadValue
from app.language.bilingual import quoted
from app.quantities.amounts import narrow, read_in, split
from app.quantities.exact import Fraction
from app.quantities.units import Unit

Bound = Literal["", ">", "≥"]

_LIMIT = r"(?:(?:方法|最低|仪器)?(?:检出限|检测限|检出浓度)|LOD|M?DL|(?:the\ )?detection\ limit)"
_ND = rf"(?:N\.?\ ?D\.?|未检出|未检测[出到]|未测出|not\ detected|BDL|(?:低于|小于|<|below)\ *{_LIMIT})"
_IS = rf"(?:{_LIMIT}\s*[:=为]?\s*)?<?\s*"
_BARE = re.compile(rf"{_ND}(?:\s*\({_ND}\))?", re.IGNORECASE)
_AT_LEAST = re.compile(r"(?:>=|[≥≧⩾]|不小于|不低于|大于等于|(?P<strict>>|大于))\s*(?P<number>.+)")
_AT_MOST = "<=|[≤≦⩽]|不大于|不高于|不超过|小于等于"
_FORMS = [
    re.compile(rf"<\s*(?P<limit>[0-9.][^()]*)\((?:{_ND}|{_LIMIT})\)(?P<unit>.*)", re.IGNORECASE),
    re.compile(rf"{_ND}\s*\(\s*{_IS}(?P<limit>[^()]+)\)(?P<unit>.*)", re.IGNORECASE),
    re.compile(rf"{_ND}(?:(?<=限)|(?=[\s,]*(?:<|{_LIMIT})))[\s,:]*{_IS}(?P<limit>[0-9.].*)(?P<unit>)", re.IGNORECASE),
    re.compile(rf"(?:{_AT_MOST}|<|小于|低于)\s*(?P<limit>.+)(?P<unit>)"),
    re.compile(r"(?P<limit>[0-9.][0-9.,eE+\-×^⁻⁰¹²³⁴-⁹]*)\s*(?:L|\(L\))(?P<unit>|\s.+|[%a-zμ].*)"),
]


class Result(NamedTuple):
    value: Fraction
    """For a non-detect, its detection limit; zero if that is unknown."""
    below: bool = False


def lower_bound(raw: str) -> tuple[Bound, str]:
    """The sign and the rest of a result such as ≥99.7, which says only that the value is no less. Others have no sign."""
    if match := _AT_LEAST.fullmatch(narrow(raw)):
        return ">" if match["strict"] else "≥", match["number"]
    return "", raw


def may_equal(posted: str) -> bool:
    """≤1 may be 1, which <1 may not."""
    return re.match(_AT_MOST, narrow(posted)) is not None


def written_unit(posted: str) -> Unit | None:
    """The unit that a result which has been read names, if any."""
    if not posted.strip("0123456789.<"):
        return None
    typed = narrow(lower_bound(posted)[1])
    if _BARE.fullmatch(typed):
        return None
    match = next(filter(None, (form.fullmatch(typed) for form in _FORMS)), None)
    return split(f"{match['limit']} {match['unit']}" if match else typed)[1]


def lacks_unit(typed: str, *, result: bool) -> bool:
    """Whether it has a number but no unit, so that its row's applies. The L of 5L is litres unless it is a result."""
    try:
        return not _BARE.fullmatch(typed) and (written_unit(typed) if result else split(typed)[1]) is None
    except BadValue:
        return False


def is_non_detect(typed: str) -> bool:
    return _BARE.match(typed) is not None


def read_result(raw: object, unit: Unit, density: Fraction | None = None, *, above_100: bool = False) -> Result:
    if isinstance(raw, str) and len(raw) <= limits.QUANTITY_LENGTH:
        typed = narrow(raw)
        if _BARE.fullmatch(typed):
            return Result(Fraction(0), below=True)
        for form in _FORMS:
            if match := form.fullmatch(typed):
                limit = read_in(f"{match['limit']} {match['unit']}", unit, density, above_100=above_100)
                if not limit:
                    raise BadValue(
                        "zero",
                        f'{quoted(raw)} 的检出限为 0。请写明方法的检出限，如 "<0.01"。',
                        f'{quoted(raw)} has a detection limit of zero. Give the method\'s limit, as in "<0.01".',
                    )
                return Result(limit, below=True)
    return Result(read_in(raw, unit, density, above_100=above_100))
