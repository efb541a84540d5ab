"""What a row's options ask of the rest of the row."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from app.editions.spec import NONE, ByVariant, Indicator
from app.errors import BadValue, Faults
from app.quantities.units import find_unit


class _Rule(NamedTuple):
    option: str
    holds: Callable[[Indicator], bool]
    zh: str
    en: str


def _values(value: ByVariant | None) -> list[str]:
    cells = [case.value for case in value] if isinstance(value, list) else [value]
    return [each for each in cells if each and each != NONE]


def _is_listed(symbol: str) -> bool:
    try:
        find_unit(symbol)
    except BadValue:
        return False
    return True


_RULES = (
    _Rule(
        "unit_is_label",
        lambda row: not any(map(_is_listed, _values(row.unit))),
        "此单位可以换算。请删除 unit_is_label。",
        "This unit converts. Remove unit_is_label.",
    ),
    _Rule(
        "unit_is_label",
        lambda row: not (row.substance or row.water),
        "不换算的单位不能与 substance、water 同用。请删除它们。",
        "A label converts to nothing. Remove substance and water.",
    ),
)


def check_kind(path: str, row: Indicator, faults: Faults) -> None:
    for rule in _RULES:
        if getattr(row, rule.option) and not rule.holds(row):
            faults.add("bad_value", f"{path}/{rule.option}", rule.zh, rule.en)
