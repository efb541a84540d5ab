from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.errors import BadValue
from app.quantities.amounts import read_in
from app.quantities.display import beside
from app.quantities.results import read_result
from app.quantities.units import find_unit
from tests.evaluation.plants import salt
from tests.support import faults


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        *(
            (each, "t", 84400)
            for each in (84400, "84400", "8.44 万t", "8.44万吨", "84,400 t", "８４４００", "8.44万", "8.44e4")
        ),
        ("8.44 10^4t", "t", 84400),
        ("84.4 10³ t", "t", 84400),
        ("4,950 万Nm³", "m³", 49_500_000),
        ("1200万度", "kWh", 12_000_000),
        ("97.9%", "%", "97.9"),
        ("９７．９％", "%", "97.9"),
        ("3 ppm", "mg/kg", 3),
        ("3 ppm", "%", "0.0003"),
        ("1.18×10⁻⁷", "t", "1.18e-7"),
        ("500 L", "m³", "0.5"),
        ("3.6 MJ", "kWh", 1),
        ("1 kcal", "kJ", "4.1868"),
        ("0.5 kg/t", "t/t", "0.0005"),
        (Decimal("0." + "1" * 40), "t", "0." + "1" * 40),
    ],
)
def test_a_quantity_is_read_digit_for_digit(typed, unit, value):
    assert read_in(typed, find_unit(unit)) == Fraction(value)


@pytest.mark.parametrize(
    "typed",
    [
        "5 furlongs",
        "5 kWh",
        -1,
        "−1 t",
        "84,4",
        "0,845",
        "NaN",
        "inf",
        True,
        "",
        "t",
        "1.2.3",
        "10³",
        "1-2",
        "1" * 41,
        "1e999",
        "5 Mg",
        "5 万Mg",
        "5 10³",
        "5 10^45t",
        [1],
        {},
    ],
)
def test_what_is_not_plainly_a_quantity_is_refused_by_field(typed):
    assert list(faults(salt({"potassium_nitrate": typed}))) == ["/figures/potassium_nitrate"]


@pytest.mark.parametrize(
    "typed", ["<0.01", "＜0.01", "0.01L", "0.01(L)", "0.01（L）", "ND(0.01)", "<10 μg/L", "0.01L mg/L"]
)
def test_a_non_detect_keeps_its_detection_limit(typed):
    assert read_result(typed, find_unit("mg/L")) == (Fraction("0.01"), True)


@pytest.mark.parametrize("typed", ["<0", "<-1", "<", ">5", "ND()", "<0.01 kWh"])
def test_a_malformed_non_detect_is_refused(typed):
    with pytest.raises(BadValue):
        read_result(typed, find_unit("mg/L"))


@pytest.mark.parametrize(("value", "shown"), [("0.12345", "0.1234"), ("0.12355", "0.1236"), ("0.8450001", "0.8450001")])
def test_display_rounds_half_to_even_but_never_onto_the_limit(value, shown):
    assert beside(Fraction(value), Fraction("0.845")) == shown


@given(st.decimals(0, 10**12, places=8))
def test_every_way_of_writing_an_amount_reads_the_same(number):
    forms = [number, f"{number:,f} t", f"{number * 1000:f}kg", f"{number / 10000:f} 万吨", f"{number:e}"]
    assert {read_in(form, find_unit("t")) for form in forms} == {Fraction(number)}


@given(st.integers(1, 10**6), st.fractions(-1, 1), st.integers(3, 30))
def test_a_displayed_value_stays_on_its_side_of_the_limit(thousandths, offset, power):
    limit = Fraction(thousandths, 1000)
    value = limit + offset / 10**power
    shown = Fraction(beside(value, limit))
    assert (shown > limit, shown < limit) == (value > limit, value < limit)
