"""Exact sums and comparisons on integers, for the paths where Fraction's own operators cost most of a request."""

from collections.abc import Callable, Iterable
from fractions import Fraction


def nearest_float(value: Fraction) -> float:
    top, bottom = value.as_integer_ratio()
    return top / bottom


def total(values: Iterable[Fraction], divided_by: int = 1) -> Fraction:
    top, bottom = 0, 1
    for value in values:
        over, under = value.as_integer_ratio()
        if bottom % under:
            top, bottom = top * under + over * bottom, bottom * under
        else:
            top += over * (bottom // under)
    return Fraction(top, bottom * divided_by)


def difference(first: Fraction, second: Fraction) -> float:
    """The float nearest to first - second, whose sign is exact: quantities are far too large to underflow."""
    (a, b), (c, d) = first.as_integer_ratio(), second.as_integer_ratio()
    return (a * d - c * b) / (b * d)


def exceeds(rough: float, threshold: float, exactly: Callable[[], bool]) -> bool:
    """Whether `rough` is above `threshold`; `exactly` decides when the floats are too close to."""
    return rough > threshold if abs(rough - threshold) > 1e-9 * max(abs(rough), abs(threshold)) else exactly()
