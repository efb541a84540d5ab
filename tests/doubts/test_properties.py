"""A plant that fails a ≤ row by 5% or more is never green after a slip in one place."""

from decimal import Decimal
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import judge, row, typed

# For each row, its amounts: the figure, the places in the energy list, and the lines that restate them.
CS2 = {
    "sulfur_use": [("sulfur", [], [0])],
    "natural_gas_use": [("natural_gas", [0], [1, 4])],
    "fresh_water_use": [("fresh_water", [], [7])],
    "hazardous_waste_generation": [("hazardous_waste", [], [17])],
    "energy_use": [(None, [1], [5]), ("natural_gas", [0], [1, 4])],
}
AMOUNTS = {
    ("carbon-disulfide", "2019"): CS2,
    ("carbon-disulfide", "2020"): CS2,
    ("butanediol", "2021"): {
        "acetylene_use": [("acetylene", [], [0])],
        "formaldehyde_use": [("formaldehyde", [], [1])],
        "hydrogen_use": [("hydrogen", [], [2])],
        "fresh_water_use": [("process_water", [], [8]), ("steam_water", [], [8])],
        "wastewater_discharge": [("wastewater", [], [12])],
        "energy_use": [(None, [0], [5]), (None, [1], [6]), (None, [2], [7])],
    },
    ("molten-salt", "2021"): {
        "potassium_nitrate_use": [("potassium_nitrate", [], [0])],
        "sodium_nitrate_use": [("sodium_nitrate", [], [1])],
        "fresh_water_use": [("fresh_water", [], [7])],
        "wastewater_discharge": [("wastewater", [], [12])],
        "energy_use": [(None, [0], [3, 4]), (None, [1], [5, 6])],
    },
    ("iron-oxide", "2021"): {
        "iron_use": [("iron_sheet", [], [0]), ("ferrous_sulfate", [], [1])],
        "nitric_acid_use": [("nitric_acid", [], [2])],
        "sulfuric_acid_use": [("sulfuric_acid", [], [3])],
        "fresh_water_use": [("fresh_water", [], [8])],
        "wastewater_discharge": [("wastewater", [], [13])],
        "cod_discharge": [("cod_discharged", [], [14])],
        "total_nitrogen_discharge": [("total_nitrogen_discharged", [], [15])],
        "ammonia_nitrogen_discharge": [("ammonia_nitrogen_discharged", [], [16])],
        "nox_emission": [("nox_emitted", [], [10])],
        "energy_use": [(None, [0], [5]), (None, [1], [6]), (None, [2], [7])],
    },
}
CASES = [
    (edition, name, amount) for edition, rows in AMOUNTS.items() for name, amounts in rows.items() for amount in amounts
]
every_amount = pytest.mark.parametrize(("edition", "indicator", "amount"), CASES, ids=str)


def times(quantity, factor):
    number, _, unit = str(quantity).partition(" ")
    return f"{Decimal(number) * Decimal(f'{factor:.9f}'):f} {unit}".strip()


def scale(year, amount, factor):
    figure, entries, _ = amount
    if figure:
        year["figures"][figure] = times(year["figures"][figure], factor)
    for index in entries:
        year["energy"][index]["amount"] = times(year["energy"][index]["amount"], factor)


@cache
def judged(edition):
    return judge(typed(*edition))


@cache
def judged_doubled(edition, figure, entries, field):
    doubled = typed(*edition)
    scale(doubled if field == "value" else doubled["base_period"], (figure, entries, None), 2)
    return judge(doubled)


def failing(edition, indicator, amount, excess, field="value"):
    """The factor on one amount at which the row, or its base year, is `excess` over its limit. Every row is linear in it."""
    figure, entries, _ = amount
    once, twice = (
        row(judged(edition), indicator),
        row(judged_doubled(edition, figure, tuple(entries), field), indicator),
    )
    return 1 + (once["limit"] * (1 + excess) - once[field]) / (twice[field] - once[field])


def slips(posted, amount, ways):
    """Changes `posted` in one place at a time, and puts it back."""
    figure, entries, _ = amount
    places = [(posted["figures"], figure, posted["base_period"]["figures"][figure])] if figure else []
    places += [(posted["energy"][each], "amount", posted["base_period"]["energy"][each]["amount"]) for each in entries]
    for holder, key, last_year in places:
        true = holder[key]
        values = {"万": times(true, 1e-4), "zero": times(true, 0), "month": times(true, 1 / 12), "last year": last_year}
        for way in ways:
            if way == "omit" and key == "amount":
                yield way, posted | {"energy": [each for each in posted["energy"] if each is not holder]}
            else:
                holder[key] = values.get(way)
                yield way, posted
                holder[key] = true


@every_amount
@settings(max_examples=4)
@given(excess=st.floats(0.05, 1))
def test_no_slip_turns_a_failing_plant_green_beside_its_lines(edition, indicator, amount, excess):
    posted, factor = typed(*edition), failing(edition, indicator, amount, excess)
    posted["inventory"].pop("co_products", None)
    figure, _, lines = amount
    share = posted["figures"][figure] / 960000 if edition[0] == "butanediol" and indicator == "fresh_water_use" else 1
    scale(posted, amount, factor)
    for line in (posted["inventory"]["lines"][index] for index in lines):
        line["amount"] = times(line["amount"], 1 + (factor - 1) * share)
    assert row(judge(posted), indicator)["status"] == "fail"
    for way, slipped in slips(posted, amount, ("万", "zero", "month", "last year", "omit")):
        assert row(judge(slipped), indicator)["status"] in ("missing", "fail"), way


@every_amount
@settings(max_examples=4)
@given(excess=st.floats(0.05, 1), earlier=st.floats(0.05, 1))
def test_nor_beside_a_base_year_that_failed_too(edition, indicator, amount, excess, earlier):
    posted = typed(*edition) | {"inventory": {"from_figures": True, "default_datasets": True}}
    scale(posted, amount, failing(edition, indicator, amount, excess))
    scale(posted["base_period"], amount, failing(edition, indicator, amount, earlier, "base_value"))
    assert row(judge(posted), indicator)["status"] == "fail"
    for way, slipped in slips(posted, amount, ("万", "zero", "omit")):
        assert row(judge(slipped), indicator)["status"] in ("missing", "fail"), way
