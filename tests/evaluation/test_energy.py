import pytest

from tests.evaluation.plants import disulfide, salt
from tests.support import faults, judge, notices, row


def entry(carrier, amount, **fields):
    return {"carrier": carrier, "amount": amount} | fields


POWER = entry("electricity", "100 tce")


@pytest.mark.parametrize(
    ("entries", "kgce"),
    [
        ([entry("diesel", "2 tce", coefficient="9 kgce/kg")], 2000),
        ([entry("steam", "2 t", coefficient="0.1085 kgce/kg", heating_value="2778 kJ/kg")], 217),
        ([entry("electricity", "2万度", coefficient="1.229 tce/万kWh")], 2458),
        ([entry("raw_coal", "2 t", heating_value="3500 kcal/kg")], 1000),
        ([entry("sawdust", "2 t", heating_value="29.3076 MJ/kg")], 2000),
        ([entry("electricity", "3600 MJ")], 122.9),
        ([entry("steam", "1 GJ", heating_value="2778 kJ/kg")], 34.12),
        ([entry("natural_gas", "7000 kcal")], 1),
        ([entry("natural_gas", "1000 Nm³")], 1330),
        ([entry("new_water", "1000 m³")], 257.1),
        ([POWER, entry("heat", "30 tce", exported=True)], 70_000),
    ],
)
def test_an_entry_converts_by_the_first_rule_that_applies(entries, kgce):
    assert row(judge(salt({"output": 1}, energy=entries)), "energy_use")["value"] == kgce


@pytest.mark.parametrize(
    "bad",
    [
        entry("steam", "1 t"),
        entry("compressed_air", "1 t"),
        entry("sawdust", "1 t"),
        entry("diesel", "1 L"),
        entry("diesel", 1),
        entry("diesel", None),
        entry("diesel", "-1 t"),
        entry("diesel", "1 t", coefficient="0 kgce/kg"),
        entry("diesel", "1 t", coefficient="1 kgce/m³"),
        entry("total", "1 tce"),
    ],
)
def test_an_entry_that_cannot_be_counted_is_refused_and_not_left_out(bad):
    [path] = faults(salt(energy=[POWER, bad]))
    assert path.startswith("/energy/1/")


def test_a_default_from_a_range_asks_for_the_heating_value():
    assert notices(judge(salt(energy=[entry("natural_gas", "1 m³")])), "default_coefficient")


@pytest.mark.parametrize(
    "fields",
    [
        {"energy": [entry("total", "0 tce")]},
        {"energy": [POWER, entry("heat", "101 tce", exported=True)]},
        {"indicators": {"energy_use": 0}},
    ],
)
def test_net_energy_of_zero_or_less_is_withheld_whatever_is_said(fields):
    assert row(judge(salt(**fields)), "energy_use")["status"] == "missing"
    assert row(judge(salt(**fields, explanations={"energy_use": "Exothermic."})), "energy_use")["status"] == "missing"


@pytest.mark.parametrize(
    ("entries", "status", "value"),
    [
        ([entry("natural_gas", "360000 m³")], "pass", 360),
        ([entry("natural_gas", "359999 m³")], "missing", 359.999),
        ([entry("natural_gas", "200 tce"), entry("lng", "160 tce")], "pass", 360),
        ([POWER], "missing", 100),
        ([entry("electricity", "500 tce"), entry("natural_gas", "400 tce", exported=True)], "missing", 100),
        ([entry("total", "266 tce")], "missing", 266),
        ([entry("total", "267 tce")], "pass", 267),
        ([entry("electricity", "600 tce")], "fail", 600),
    ],
)
def test_feedstock_gas_must_be_in_the_energy_list(entries, status, value):
    posted = disulfide({"natural_gas": 400_000, "natural_gas_heating_value": 7000}, energy=entries)
    found = row(judge(posted), "energy_use")
    assert (found["status"], found["value"]) == (status, value)
