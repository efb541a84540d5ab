"""A row's value for one period: computed from the figures, or taken from the posted results."""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from app.editions.edition import Edition, Row
from app.editions.formula import ENERGY, Formula
from app.evaluation.figures import Given
from app.evaluation.period import Period
from app.quantities.display import plain
from app.quantities.exact import Fraction
from app.quantities.results import Bound

_ZERO = Fraction(0)
_MEETS: dict[str, Callable[[Fraction, Fraction], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
}
_CLOSED_TO_OPEN: tuple[Bound, ...] = ("", "≥", ">")
_WORST = {"<=": "max", "<": "max", ">=": "min", ">": "min", "=": "worst"}


def meets(direction: str, value: Fraction, limit: Fraction) -> bool:
    return _MEETS[direction](value, limit)


@dataclass(slots=True)
class Measure:
    source: Literal["computed", "posted"]
    value: Fraction
    """With non-detects as counted: in a formula, at their worst for the plant."""
    floor: Fraction
    """With non-detects at zero: in a formula, at their best."""
    inputs: Sequence[Given]
    non_detects: Sequence[Given]
    uncapped: Fraction | None = None
    """A rate before it was held to 100%."""
    energy: str | None = None
    """The path of the energy list, if that goes into it."""
    bound: Bound = ""
    """Its sign, if the value is only a lower bound."""
    at_zero: Sequence[str] = ()
    """The non-detects of a formula that are worst at zero, as one that is subtracted is. The others count at their limits."""

    @property
    def path(self) -> str:
        """The place in the request that it mostly comes from."""
        return self.energy or next((each for each in self.inputs if each.posted), self.inputs[0]).path


@dataclass(slots=True)
class Measures:
    """Both ways in. The computed value is the one judged, where there is one."""

    judged: Measure | None = None
    posted: Measure | None = None
    computed: Measure | None = None
    absent: Sequence[str] = ()
    """The formula's names that have no value."""
    zero_denominator: bool = False


def measure(row: Row, period: Period, limit: Fraction | None) -> Measures:
    if not row.applies:
        return Measures()
    results = period.results.get(row.id)
    posted = of_results(row, results, limit) if isinstance(results, list) else None
    if (formula := row.formula) is None:
        return Measures(posted, posted)
    values = formula_values(formula, period)
    if len(values) < len(formula.names):
        return Measures(posted, posted, absent=[name for name in formula.names if name not in values])
    try:
        computed = _of_figures(row, formula, values, period)
    except ZeroDivisionError:
        return Measures(posted, posted, zero_denominator=True)
    return Measures(computed, posted, computed)


def formula_values(formula: Formula, period: Period) -> dict[str, Fraction]:
    values = {name: period.figures[name].value for name in formula.names if name in period.figures}
    if period.energy and ENERGY in formula.names:
        values[ENERGY] = period.energy.kgce
    return values


def _of_figures(row: Row, formula: Formula, values: dict[str, Fraction], period: Period) -> Measure:
    figures, value = period.figures, formula.compute(values)
    found = Measure("computed", value, value, [figures[name] for name in values if name != ENERGY], ())
    if row.results and (below := [name for name in values if name in row.results and figures[name].below]):
        found.non_detects = [figures[name] for name in below]
        found.at_zero = [name for name in below if _is_worse_at_zero(row, formula, values, name)]
        found.value = formula.compute(as_counted(found, values))
        found.floor = formula.compute(values | {name: _ZERO for name in below if name not in found.at_zero})
    if period.energy and ENERGY in values:
        found.energy = period.energy.uses[0].step["path"].rpartition("/")[0]
    if row.cap:
        found.uncapped = found.value if found.value > row.cap else None
        found.value, found.floor = row.capped(found.value), row.capped(found.floor)
    return found


def _is_worse_at_zero(row: Row, formula: Formula, values: dict[str, Fraction], name: str) -> bool:
    change = formula.compute(values | {name: _ZERO}) - formula.compute(values)
    return change < 0 if row.direction[0] == ">" else change > 0


def as_counted(found: Measure, values: dict[str, Fraction]) -> dict[str, Fraction]:
    return values | dict.fromkeys(found.at_zero, _ZERO)


def of_results(row: Row, results: list[Given], limit: Fraction | None) -> Measure:
    if len(results) == 1 and not results[0].below:
        return Measure("posted", results[0].value, results[0].value, results, (), bound=results[0].bound)
    below = [result for result in results if result.below]
    detected = [result.value for result in results if not result.below]
    if row.sum_of_samples:
        floor, value = sum(detected, _ZERO), sum((result.value for result in results), _ZERO)
    elif row.samples == "mean":
        floor = sum(detected, _ZERO) / len(results)
        value = floor + sum((result.value for result in below), _ZERO) / (2 * len(results)) if below else floor
    elif (lower := row.lower_limit) is not None and limit is not None:
        value = floor = min(detected, key=lambda each: min(each - lower, limit - each))
    elif row.kind == "not_detected" or row.direction in ("<=", "<"):
        floor = max(detected, default=_ZERO)
        value = max(result.value for result in results) if below else floor
    elif row.direction == "=":
        value = floor = max(detected, key=lambda each: abs(each - (limit or 0)))
    else:
        value = floor = min(detected)
    bound = _bound(row, results, value) if row.direction[0] == ">" else ""
    return Measure("posted", value, floor, results, below, bound=bound)


def _bound(row: Row, results: Sequence[Given], value: Fraction) -> Bound:
    """A mean is as open as any of its results, and a least value as closed as any result that has it."""
    if row.samples == "mean":
        signs = {each.bound for each in results}
        return next(sign for sign in reversed(_CLOSED_TO_OPEN) if sign in signs)
    return min((each.bound for each in results if each.value == value), key=_CLOSED_TO_OPEN.index)


def per_detection_limit(edition: Edition, row: Row, found: Measure, period: Period) -> tuple[Fraction, str]:
    """How much a value gains for each unit of its non-detects' detection limit, and that unit."""
    if found.source == "posted" or row.formula is None:
        halves = 2 * len(found.inputs) if row.samples == "mean" else 1
        return Fraction(len(found.non_detects), halves), row.symbol
    names = [name for name in row.results if period.figures[name].below]
    values = formula_values(row.formula, period)
    try:
        gain = row.formula.compute(values | dict.fromkeys(names, Fraction(1))) - found.floor
    except ZeroDivisionError:
        gain = _ZERO
    return gain or Fraction(1), edition.figures[names[0]].spec.unit


def written_out(row: Row, found: Measure, period: Period) -> str | None:
    """The calculation with its figures, up to the equals sign; None for a single result taken as it is."""
    if found.source == "computed" and row.formula:
        return row.formula.written_with(
            {name: plain(value) for name, value in as_counted(found, formula_values(row.formula, period)).items()}
        )
    mean = row.samples == "mean"
    if row.grades or (len(found.inputs) == 1 and not (mean and found.non_detects)):
        return None
    terms = [f"{plain(each.value)}/2" if mean and each.below else plain(each.value) for each in found.inputs[:24]]
    if len(found.inputs) > len(terms):
        terms.append("…")
    if row.sum_of_samples:
        return " + ".join(terms)
    if mean:
        return f"({' + '.join(terms)}) / {len(found.inputs)}"
    worst = "worst" if row.spec.lower_limit else _WORST[row.direction]
    return f"{worst}({', '.join(terms)})"
