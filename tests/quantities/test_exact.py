"""The compiled fraction does what the standard library's does."""

import fractions
import math
import operator
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from app.quantities.exact import Fraction

# About the sizes at which machine integers give way to long ones.
WHOLE = st.builds(
    lambda power, by, sign: sign * (2**power + by), st.integers(2, 200), st.integers(-3, 3), st.sampled_from([1, -1])
)
RATIO = st.tuples(WHOLE | st.integers(), WHOLE)
OPERATIONS = (operator.add, operator.sub, operator.mul, operator.truediv, operator.lt, operator.le, operator.eq)


@settings(max_examples=300)
@given(RATIO, st.tuples(WHOLE, WHOLE))
def test_it_computes_as_the_standard_one(first, second):
    ours, theirs = ((kind(*first), kind(*second)) for kind in (Fraction, fractions.Fraction))
    assert [str(each(*ours)) for each in OPERATIONS] == [str(each(*theirs)) for each in OPERATIONS]
    for function in (float, math.floor, math.ceil, hash, bool):
        assert function(ours[0]) == function(theirs[0])


def test_it_reads_text_and_decimals():
    read = [Fraction(each).as_integer_ratio() for each in ("5", "0.125", "2/6", "1e-3", Decimal("2.50"), 0.5)]
    assert read == [(5, 1), (1, 8), (1, 3), (1, 1000), (5, 2), (1, 2)]


def test_one_digit_leaves_the_shared_zero_byte_alone():
    Fraction("5")
    assert bytes([0])[0] == 0
