"""What a row's options ask of the rest of the row."""

import re
from collections.abc import Callable
from typing import NamedTuple

from app.editions.spec import NONE, ByVariant, Indicator
from app.errors import BadValue, Faults
from app.quantities.exact import Fraction
from app.quantities.grades import grade_key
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


def _only_posted(row: Indicator) -> bool:
    """A numeric row that nothing but its own results and printed limit bears on."""
    return row.kind == "numeric" and not (row.formula or row.substance or row.site_limit or row.minimum or row.floor)


def _is_a_range(row: Indicator) -> bool:
    limits = [Fraction(each) for each in _values(row.limit) if re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+", each)]
    return row.direction == "<=" and all(Fraction(row.lower_limit or 0) < limit for limit in limits)


_ONLY_POSTED = (
    "此项只用于 numeric 指标，且不能有 formula、substance、site_limit、minimum 或 floor。",
    "This is for a numeric row with no formula, substance, site_limit, minimum or floor.",
)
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
    _Rule("lower_limit", _only_posted, *_ONLY_POSTED),
    _Rule(
        "lower_limit",
        _is_a_range,
        '范围须写 direction: "<="，且 limit 大于下限。',
        'A range needs direction: "<=", and a limit above its lower limit.',
    ),
    _Rule("grades", _only_posted, *_ONLY_POSTED),
    _Rule(
        "grades",
        lambda row: len(set(map(grade_key, row.grades))) == len(row.grades),
        "等级重复。请只保留一个。",
        "A grade is listed twice. Keep one.",
    ),
    _Rule(
        "grades",
        lambda row: set(_values(row.limit)) <= set(row.grades),
        "limit 须为所列等级之一。",
        "The limit must be one of the grades.",
    ),
    _Rule(
        "grades",
        lambda row: (row.direction, row.unit, row.samples) == (">=", NONE, "worst"),
        '等级从差到好排列，须写 direction: ">="，不填 unit 和 samples。',
        'Grades run from worst to best, with direction: ">=" and no unit or samples.',
    ),
    _Rule("sum_of_samples", _only_posted, *_ONLY_POSTED),
    _Rule(
        "sum_of_samples",
        lambda row: row.direction[0] == "<" and row.samples == "worst" and not row.lower_limit,
        "求和只用于上限，且不能与 samples、lower_limit 同用。",
        "A sum needs an upper limit, and no samples or lower_limit.",
    ),
)


def check_kind(path: str, row: Indicator, faults: Faults) -> None:
    for rule in _RULES:
        if getattr(row, rule.option) and not rule.holds(row):
            faults.add("bad_value", f"{path}/{rule.option}", rule.zh, rule.en)
