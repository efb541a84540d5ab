"""A row over the months so far, and what the others must average for the year to pass."""

from collections.abc import Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR
from fractions import Fraction

from app.editions.edition import Edition, Row
from app.errors import Faults
from app.evaluation.energy import read_energy
from app.evaluation.figures import Given, with_stand_ins
from app.evaluation.measure import measure, meets
from app.evaluation.period import Period
from app.quantities.display import beside, plain, rounded
from app.quantities.months import YEAR, Months
from app.schemas.ledger import MonthPoint, ToDate
from app.schemas.request import EnergyEntry
from app.schemas.result import IndicatorResult


def value_of(
    edition: Edition, row: Row, amounts: Mapping[str, Fraction], energy: Sequence[EnergyEntry]
) -> Fraction | None:
    """A rate is not held to 100: what is over makes up for later months."""
    figures = with_stand_ins(edition, {name: Given(value, False, "", "") for name, value in amounts.items()}, "")
    found = measure(row, Period(figures, read_energy(edition, energy, figures, "", Faults()), {}), None).computed
    return None if found is None else found.uncapped or found.value


def _capped(row: Row, value: Fraction) -> Fraction:
    return min(value, Fraction(100)) if row.spec.rate else value


def _is_possible(row: Row, needed: Fraction) -> bool:
    """Waste that is in store can be disposed of later, at over 100%; the share of reused water cannot be so high."""
    if row.spec.direction[0] == "<":
        return meets(row.spec.direction, Fraction(0), needed)
    if not (row.spec.rate and row.formula) or needed < 100:
        return True
    ones = dict.fromkeys(row.formula.names, Fraction(1))
    try:
        return any(row.formula.compute(ones | {name: Fraction(10**6)}) >= 100 for name in ones)
    except ZeroDivisionError:
        return True


def outlook(row: Row, result: IndicatorResult, steps: Sequence[tuple[Months, Fraction]]) -> ToDate:
    """`steps` are the row's values over ever more months. The months to come are taken to be as large as those so far."""
    shown, direction = result["display"]["limit"], row.spec.direction
    limit = Fraction(shown) if shown and not row.spec.grades else row.limit
    months, value = steps[-1] if steps else (frozenset[int](), None)
    needed, rest = None, YEAR - months
    if value is not None and limit is not None and rest:
        needed = (limit * len(YEAR) - value * len(months)) / len(rest)
        needed = needed if direction[0] == "<" else max(needed, Fraction(0))
    points: list[MonthPoint] = [{"month": max(own), "value": float(_capped(row, each))} for own, each in steps]
    value = None if value is None else _capped(row, value)
    safely = ROUND_FLOOR if direction[0] == "<" else ROUND_CEILING
    return {
        "id": row.id,
        "name": result["name"],
        "unit": result["unit"],
        "direction": result["direction"],
        "limit": result["limit"],
        "months": sorted(months),
        "value": None if value is None else float(value),
        "on_track": None if value is None or limit is None else meets(direction, value, limit),
        "remaining_months": sorted(rest),
        "remaining_average": None if needed is None else float(needed),
        "reachable": None if needed is None else _is_possible(row, needed),
        "display": {
            "limit": shown,
            "value": None if value is None else beside(value, limit),
            "remaining_average": None if needed is None else plain(Fraction(rounded(needed, 4, safely))),
        },
        "points": points,
    }


def as_tested(row: Row, result: IndicatorResult, months: Months) -> ToDate:
    """Test results need not cover the year, so the row stands as it is judged."""
    found = outlook(row, result, ())
    found["months"], found["remaining_months"], found["value"] = sorted(months), [], result["value"]
    found["on_track"] = {"pass": True, "fail": False}.get(result["status"])
    found["display"]["value"] = result["display"]["value"]
    return found
