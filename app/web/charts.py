"""Coordinates for the charts that the templates draw."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from app.quantities.months import YEAR
from app.schemas.ledger import ToDate
from app.schemas.result import IndicatorResult

WIDTH, HEIGHT = 320, 130
_LEFT, _RIGHT, _TOP, _BOTTOM = 12, 308, 20, 98
_LIMIT_AT = 75


class Chart(NamedTuple):
    """An indicator to date: its value month by month, its limit, and what the rest must average."""

    dots: list[tuple[float, float]]
    limit: float | None
    needed: list[tuple[float, float, float]]
    """For each remaining month, where its stroke starts and ends, and its height."""
    months: list[tuple[int, float]]
    width: int = WIDTH
    height: int = HEIGHT


def _across(month: float) -> float:
    return round(_LEFT + (_RIGHT - _LEFT) * (month - 0.5) / len(YEAR), 1)


def chart(row: ToDate) -> Chart | None:
    if not row["points"]:
        return None
    limit, needed = row["limit"], row["remaining_average"] if row["reachable"] else None
    values = [point["value"] for point in row["points"]] + [each for each in (limit, needed) if each is not None]
    low, high = min(values), max(values)

    def up(value: float) -> float:
        share = (value - low) / (high - low) if high > low else 0.5
        return round(_BOTTOM - (_BOTTOM - _TOP) * share, 1)

    return Chart(
        [(_across(point["month"]), up(point["value"])) for point in row["points"]],
        None if limit is None else up(limit),
        [
            (_across(each - 0.5), _across(each + 0.5), up(needed))
            for each in row["remaining_months"]
            if needed is not None
        ],
        [(month, _across(month)) for month in sorted(YEAR)],
    )


class Bar(NamedTuple):
    """In percent of its track."""

    length: float
    marks: list[float]
    """The limit, or both ends of a range."""


def bar(row: IndicatorResult) -> Bar | None:
    value, limit = row["value"], row["limit"]
    if value is None or not limit:
        return None

    def along(number: float) -> float:
        return round(max(0, min(100, number / limit * _LIMIT_AT)), 1)

    return Bar(along(value), [along(end) for end in (row.get("lower_limit"), limit) if end is not None])


class Sparkline(NamedTuple):
    """In a box of 140 × 36."""

    dots: list[tuple[float, float]]
    limits: list[float]


def sparkline(points: Sequence[Any], years: Sequence[int], lower_limit: float | None) -> Sparkline | None:
    """An indicator or an impact over a product's years."""
    known = [point for point in points if point["value"] is not None]
    if not known:
        return None
    limits = [end for end in (lower_limit, known[-1].get("limit")) if end is not None]
    values = [*(point["value"] for point in known), *limits]
    low, high = min(values), max(values)

    def across(year: int) -> float:
        return round(6 + 128 * (year - years[0]) / (years[-1] - years[0] or 1), 1)

    def up(value: float) -> float:
        return round(31 - 26 * (value - low) / (high - low), 1) if high > low else 18

    return Sparkline([(across(point["year"]), up(point["value"])) for point in known], list(map(up, limits)))
