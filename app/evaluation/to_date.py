"""A row over the months so far, and what the others must average for the year to pass."""

from collections.abc import Mapping, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR
from typing import cast

from app.editions.edition import Edition, Row
from app.errors import Faults
from app.evaluation.doubt import is_too_good
from app.evaluation.energy import read_energy
from app.evaluation.figures import Given, with_stand_ins
from app.evaluation.measure import measure, meets
from app.evaluation.period import Period
from app.quantities.display import beside, plain, rounded
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months
from app.schemas.ledger import ToDate
from app.schemas.request import EnergyEntry
from app.schemas.result import IndicatorResult, Status

_OF_FURTHER_KINDS = ("lower_limit", "grades", "sum_of_samples", "binding")


def value_of(
    edition: Edition, row: Row, amounts: Mapping[str, Fraction], energy: Sequence[EnergyEntry]
) -> Fraction | None:
    """A rate is not held to 100: what is over makes up for later months."""
    figures = with_stand_ins(edition, {name: Given(value, False, "", "") for name, value in amounts.items()}, "")
    found = measure(row, Period(figures, read_energy(edition, energy, figures, "", Faults()), {}), None).computed
    return None if found is None else found.uncapped or found.value


def _is_possible(row: Row, needed: Fraction) -> bool:
    """Waste that is in store can be disposed of later, at over 100%; the share of reused water cannot be so high."""
    if row.direction[0] == "<":
        return meets(row.direction, Fraction(0), needed)
    if needed < 0:  # Only a row that must equal its limit can have had too much.
        return False
    if not (row.spec.rate and row.formula) or needed < row.whole:
        return True
    ones = dict.fromkeys(row.formula.names, Fraction(1))
    try:
        return any(row.formula.compute(ones | {name: Fraction(10**6)}) >= row.whole for name in ones)
    except ZeroDivisionError:
        return True


def _needed(row: Row, limit: Fraction, value: Fraction, months: Months) -> Fraction:
    """What the other months must average, if they are as large as those so far."""
    needed = (limit * len(YEAR) - value * len(months)) / len(YEAR - months)
    more_is_fine = row.direction[0] == ">" or (row.direction == "=" and row.spec.rate)
    return max(needed, Fraction(0)) if more_is_fine else needed


def _on_track(row: Row, status: Status, limit: Fraction, value: Fraction, months: Months) -> bool | None:
    """None where the value meets the limit, but that is no sign that the year will pass."""
    if not meets(row.direction, value, limit):
        return False
    judged_otherwise = status == "fail" or (months == YEAR and status != "pass")
    return None if judged_otherwise or is_too_good(row, value) else True


def _blank(result: IndicatorResult) -> ToDate:
    """What a row is and asks for, with nothing known of it yet."""
    found: ToDate = {
        "id": result["id"],
        "name": result["name"],
        "unit": result["unit"],
        "direction": result["direction"],
        "limit": result["limit"],
        "months": [],
        "value": None,
        "on_track": None,
        "remaining_months": sorted(YEAR),
        "remaining_average": None,
        "reachable": None,
        "display": {"limit": result["display"]["limit"], "value": None, "remaining_average": None},
        "points": [],
    }
    if "wanted" in result["display"]:
        found["display"]["wanted"] = result["display"]["wanted"]
    return cast(ToDate, found | {name: each for name, each in result.items() if name in _OF_FURTHER_KINDS})


def outlook(row: Row, result: IndicatorResult, steps: Sequence[tuple[Months, Fraction]]) -> ToDate:
    """For a row with a formula, which is never a range or a grade. `steps` are its values over ever more months."""
    found = _blank(result)
    if not steps:
        return found
    months, uncapped = steps[-1]
    value, shown = row.capped(uncapped), result["display"]["limit"]
    limit = Fraction(shown) if shown else None  # It may be the site's own.
    found["months"], found["remaining_months"] = sorted(months), sorted(YEAR - months)
    found["value"], found["display"]["value"] = float(value), beside(value, limit)
    found["points"] = [{"month": max(own), "value": float(row.capped(each))} for own, each in steps]
    if limit is None:
        return found
    found["on_track"] = _on_track(row, result["status"], limit, value, months)
    if months != YEAR:
        needed = _needed(row, limit, uncapped, months)
        safely = ROUND_FLOOR if row.direction[0] == "<" else ROUND_CEILING
        found["remaining_average"], found["reachable"] = float(needed), _is_possible(row, needed)
        found["display"]["remaining_average"] = plain(Fraction(rounded(needed, 4, safely)))
    return found


def as_tested(result: IndicatorResult, months: Months) -> ToDate:
    """Test results need not cover the year, so the row stands as it is judged."""
    found = _blank(result)
    found["months"], found["remaining_months"], found["value"] = sorted(months), [], result["value"]
    found["on_track"] = {"pass": True, "fail": False}.get(result["status"])
    found["display"]["value"] = result["display"]["value"]
    return found
