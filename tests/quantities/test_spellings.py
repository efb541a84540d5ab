from fractions import Fraction

import pytest

from app.errors import BadValue
from app.language.spelling import fold
from app.quantities.amounts import read_in
from app.quantities.answers import read_answer
from app.quantities.months import month_titled
from app.quantities.results import read_result
from app.quantities.units import find_unit


@pytest.mark.parametrize(
    ("spellings", "unit", "value"),
    [
        ("TO|TON|t/a|吨/年|吨每年|t·a⁻¹|（t）|tCO2|t CO₂e|吨二氧化碳当量|tCO2-eq/a", "kg", 2000),
        ("万kWh/a|×10⁴kWh|10^4 kW·h|万千瓦小时", "kWh", 20_000),
        ("万标立方|万标m3|10⁴Nm³|万m³(标)|万Sm3/年", "m³", 20_000),
        ("kNm3|10³m³", "m³", 2000),
        ("10⁸m³|亿方", "m³", 200_000_000),
        ("mg·m⁻³|mg m-3|mg·Nm^-3|mg·(Nm³)⁻¹|mg/m³(标干)|μg·L-1", "mg/m³", 2),
        ("wt%|wt.%|%wt|%(V/V)|%w/w|质量%", "%", 2),
        ("吨(标煤)|tce/a", "kgce", 2000),
    ],
)
def test_units(spellings, unit, value):
    for spelling in spellings.split("|"):
        assert read_in(f"2 {spelling}", find_unit(unit)) == value, spelling


def test_a_power_in_the_number_and_one_in_the_unit():
    assert read_in("1.8×10⁻³ ×10⁴t", find_unit("t")) == 18


@pytest.mark.parametrize(
    "typed", ["2 t/d", "2 t/h", "2 吨/月", "2 MT", "2×104t", "24¹", "24①", "10⁴", "2 t(折百)", "2 tCO2/t"]
)
def test_what_could_be_another_amount_is_refused(typed):
    with pytest.raises(BadValue):
        read_in(typed, find_unit("t"))


def test_a_mark_never_becomes_a_digit():
    for marked, flat in [("24¹", "241"), ("10⁴", "104"), ("10⁻³", "103"), ("5.1.1①", "5.1.11"), ("¹24", "124")]:
        assert fold(marked) != fold(flat)
    assert month_titled("1¹月") is None
    assert (fold("PO4³⁻"), fold("m³"), fold("SO₂")) == (fold("PO₄³⁻"), "m3", "so2")


@pytest.mark.parametrize(
    ("spellings", "limit"),
    [
        ("低于检出限|低于方法检出限|＜检出限|<LOD|未检测到|ND（未检出）", 0),
        ("未检出（检出限：3）|ND(检出限为3mg/m³)|ND<3|未检出，检出限3|低于检出限3|<3(未检出)|≤3|低于3|ND(<3) μg/L", 3),
    ],
)
def test_non_detects(spellings, limit):
    for typed in spellings.split("|"):
        assert read_result(typed, find_unit("mg/m³")) == (Fraction(limit), True), typed


@pytest.mark.parametrize("typed", ["未检测", "未检", "检出", "高于检出限", "<LOQ", "ND 30"])
def test_what_is_no_non_detect(typed):
    with pytest.raises(BadValue):
        read_result(typed, find_unit("mg/m³"))


@pytest.mark.parametrize(
    ("spellings", "answer"),
    [
        ("符合要求|满足标准要求|通过|已达标|是的|☑是□否|□否 ■是|是☑ 否□|是（√）否（ ）|是，符合要求|✔️|是 Yes", True),
        ("不符合要求|未达标|未通过|□是☑否|是□ 否☑|☑不符合 □符合|☑否|Not met|×", False),
        ("基本符合|部分符合|无|不适用|□是□否|☑是☑否|□是|☒是□否|是/否|符合？|是，不符合|□是□否☑不适用|是☑否", None),
    ],
)
def test_answers(spellings, answer):
    for typed in spellings.split("|"):
        assert read_answer(typed) is answer, typed
