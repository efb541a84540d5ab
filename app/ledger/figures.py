"""Monthly figures and ready-made values, added up or weighted."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from app import limits
from app.editions.edition import OUTPUT, Edition, Row
from app.editions.summing import weight_of
from app.evaluation.measure import meets
from app.ledger.parts import Posting, covered
from app.quantities.display import plain, rounded
from app.quantities.exact import Fraction
from app.quantities.months import YEAR, Months

Postings = list[Posting[Fraction]]


class Sum(NamedTuple):
    value: Fraction | None
    """None for a mean that has nothing to be weighted by."""
    months: Months


def number(value: Fraction) -> int | Decimal:
    """As a request can hold it: in full where that is possible."""
    digits = plain(value)
    if len(digits) > limits.DIGITS:
        digits = plain(Fraction(rounded(value, 20)))
    return Decimal(digits) if "." in digits else int(digits)


def added(postings: Postings) -> Sum:
    return Sum(sum((each.value for each in postings), Fraction(0)), covered(postings))


def weighted(values: Postings, amounts: Postings) -> Sum:
    """The mean over the months that can be weighted. An amount of 0 needs no value; any other needs one for all its months."""
    by_month = {month: each.value for each in values for month in each.months}
    months, top, bottom = set[int](), Fraction(0), Fraction(0)
    for amount in amounts:
        own = {by_month.get(month) for month in amount.months}
        if amount.value and (len(own) > 1 or None in own):
            continue
        months |= amount.months
        top, bottom = top + amount.value * (own.pop() or 0), bottom + amount.value
    if months != YEAR and by_month.keys() == YEAR and len(set(by_month.values())) == 1:
        return Sum(by_month[1], YEAR)
    return Sum(top / bottom if bottom else None, frozenset(months))


def figure_sum(edition: Edition, name: str, figures: Mapping[str, Postings], whole_year: Postings | None = None) -> Sum:
    """`whole_year` is the amount to weight by where no month gives one."""
    if (weight := weight_of(edition, name)) is None:
        return added(figures[name])
    # A concentration of 0 is what a system writes for a month without a measurement.
    return weighted([each for each in figures[name] if each.value], figures.get(weight) or whole_year or [])


def _weighted_by_output(row: Row, values: Postings, figures: Mapping[str, Postings]) -> Sum | None:
    mean = weighted(values, figures.get(OUTPUT, [])) if row.formula and OUTPUT in row.formula.names else None
    return mean if mean and mean.months >= covered(values) else None


def _running(values: Postings, figures: Mapping[str, Postings]) -> list[Fraction]:
    idle = [each.months for each in figures.get(OUTPUT, []) if not each.value]
    return [each.value for each in values if not any(each.months <= months for months in idle)]


def badness(row: Row, value: Fraction) -> Fraction:
    if row.direction[0] == "<":
        return value
    if row.direction == "=" and row.limit is not None and not row.spec.rate:
        return abs(value - row.limit)
    return -value


def worst(row: Row, values: Iterable[Fraction]) -> Fraction | None:
    return max(values, key=partial(badness, row), default=None)


def ready_made_sum(row: Row, values: Postings, figures: Mapping[str, Postings]) -> Sum:
    """A value per tonne is weighted by the output. Of any other the weights are unknown, so the worst month stands for all."""
    return _weighted_by_output(row, values, figures) or Sum(worst(row, _running(values, figures)), covered(values))


def is_undecided(row: Row, values: Postings, figures: Mapping[str, Postings]) -> bool:
    """Whether months with no weights lie on both sides of the limit, so that the year could too."""
    if row.limit is None or row.direction == "=" or _weighted_by_output(row, values, figures):
        return False
    return len({meets(row.direction, each, row.limit) for each in _running(values, figures)}) > 1
