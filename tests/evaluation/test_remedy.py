import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import CASES, EDITIONS, case, example, judge, plant, request, row


def patched(posted, remedy):
    posted = copy.deepcopy(posted)
    for operation in remedy["patch"]:
        *steps, last = operation["path"].split("/")[1:]
        node = posted
        for step in steps:
            node = node[int(step) if isinstance(node, list) else step]
        assert last in node
        node[last] = operation["value"]
    return posted


def mended(posted):
    """The ids of the failed rows, once each one's remedy has been shown to make it pass."""
    rows = judge(posted)["indicators"]
    assert all((each["remedy"] is None) == (each["status"] != "fail") for each in rows)
    failed = [each for each in rows if each["remedy"]]
    for each in failed:
        assert row(judge(patched(posted, each["remedy"])), each["id"])["status"] == "pass", each["remedy"]
    return [each["id"] for each in failed]


def test_a_remedy_says_how_much_of_which_figure():
    remedy = row(judge(request(figures={"sulfur": 84812})), "sulfur_use")["remedy"]
    assert remedy["message"] == {"zh": "硫磺减少 312 t（至 84500 t）。", "en": "Cut sulfur by 312 t, to 84500 t."}
    assert [(each["path"], each["change"]) for each in remedy["changes"]] == [("/figures/sulfur", -312)]


def test_a_rate_is_mended_by_recovering_more():
    remedy = row(judge(request(figures={"fresh_water": 300, "reused_water": 700})), "water_reuse_rate")["remedy"]
    assert [(each["id"], each["target"]) for each in remedy["changes"]] == [("reused_water", 1200)]


@pytest.mark.parametrize("name", [name for name in CASES if case(name)["expected"]["verdict"] == "not_green"])
def test_the_failed_cases_are_mended(name):
    assert mended(request(name))


@pytest.mark.parametrize(
    ("name", "changes", "failed"),
    [
        (
            "carbon-disulfide-green",
            {"figures": {"natural_gas": "9000 万m³"}, "energy": [{"carrier": "天然气", "amount": "9000 万m³"}]},
            ["natural_gas_use", "energy_use"],
        ),
        (
            "carbon-disulfide-green",
            {
                "figures": {"sulfur": "84410 万t"},
                "indicators": {"wastewater_cod": [90, "ND"], "distillation_yield": [99, 90]},
            },
            ["sulfur_use", "wastewater_cod", "distillation_yield"],
        ),
        ("butanediol-green", {"figures": {"nickel": 6, "iron": 7, "copper": "ND", "chromium": "<9"}}, ["heavy_metals"]),
        (
            "butanediol-green",
            {"figures": {"process_water": 2e6, "steam_water": 2e6, "raw_water": 2e6}},
            ["fresh_water_use"],
        ),
        (
            "molten-salt-green",
            {"figures": {"potassium_nitrate": 30500, "sodium_nitrate": 20500}},
            ["potassium_nitrate_use"],
        ),
        (
            "iron-red-green",
            {
                "indicators": {"exhaust_odorants": False, "exhaust_particulates": 31},
                "energy": [{"carrier": "total", "amount": "3 万tce"}],
            },
            ["energy_use", "exhaust_odorants", "exhaust_particulates"],
        ),
    ],
)
def test_awkward_failures_are_mended(name, changes, failed):
    assert mended(request(name, **changes)) == failed


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
@given(data=st.data())
def test_any_overshoot_is_mended(standard, edition, data):
    posted = example(standard, edition) | {"inventory": None, "base_period": None}
    for name, value in posted["figures"].items():
        if (
            not isinstance(value, str)
            and not name.endswith(("output", "concentration", "heating_value"))
            and name != "natural_gas"
        ):
            posted["figures"][name] = value * data.draw(st.floats(1, 3))
    mended(posted)


def together(posted):
    """The remedies, once all of them at a time, in either order, have been shown to leave no row failed."""
    remedies = {each["id"]: each["remedy"] for each in judge(posted)["indicators"] if each["remedy"]}
    patch = [operation for each in remedies.values() for operation in each["patch"]]
    assert patched(posted, {"patch": patch}) == patched(posted, {"patch": patch[::-1]})
    assert judge(patched(posted, {"patch": patch}))["conditions"]["indicators"] == "pass"
    assert mended(posted) == list(remedies)
    return {name: {each["id"]: each["target"] for each in remedy["changes"]} for name, remedy in remedies.items()}


@pytest.mark.parametrize(("reused", "more"), [(300_000, {}), (100_000, {"reused_water": 240_000})])
def test_a_rate_counts_on_the_cut_that_another_row_asks_for(reused, more):
    # 12 t/t of 20,000 t is 240,000 t, and a rate of 50% needs as much again.
    posted = plant("iron-red-own-words") | {"inventory": None, "base_period": None}
    posted["figures"] |= {"fresh_water": 900_000, "reused_water": reused}
    assert together(posted) == {
        "fresh_water_use": {"fresh_water": 240_000},
        "water_reuse_rate": {"fresh_water": 240_000} | more,
    }


@pytest.mark.parametrize("power", ["1000 万kWh", "30000 万kWh"])
def test_energy_counts_on_the_cut_in_feedstock(power):
    energy = [{"carrier": "天然气", "amount": "9000 万m³"}, {"carrier": "电力", "amount": power}]
    found = together(request(figures={"natural_gas": "9000 万m³"}, energy=energy))
    assert found["energy_use"]["natural_gas"] == found["natural_gas_use"]["natural_gas"]
