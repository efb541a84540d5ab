"""Coordinates for the chart of an indicator to date: its value month by month, its limit, and what the rest must average."""

from typing import NamedTuple

from app.quantities.months import YEAR
from app.schemas.ledger import ToDate

WIDTH, HEIGHT = 320, 130
_LEFT, _RIGHT, _TOP, _BOTTOM = 12, 308, 20, 98


class Chart(NamedTuple):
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
