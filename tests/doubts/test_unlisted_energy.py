"""Energy that only a line of the inventory tells of."""

import pytest

from tests.evaluation.plants import oxide
from tests.lca.support import line
from tests.support import judge, notices, row

# 1000 t of product, and 600 kgce/t against a limit of 670: there is room for 70 tce.
ENERGY = [{"carrier": "烟煤", "amount": "800 t", "coefficient": "0.75 kgce/kg"}]


def judged(name, amount, **fields):
    return judge(oxide(energy=ENERGY, inventory={"lines": [line("energy", name, amount)]}, **fields))


@pytest.mark.parametrize(
    ("name", "amount", "status"),
    [
        ("生物质颗粒", "70 tce", "pass"),
        ("生物质颗粒", "71 tce", "missing"),
        ("生物质颗粒", "69 t", "pass"),
        ("生物质颗粒", "71 t", "missing"),
        ("解析气", "7.1 万m³", "missing"),
        ("解析气", "2000 GJ", "pass"),  # 68.2 tce
        ("解析气", "2100 GJ", "missing"),  # 71.7 tce
        ("柴油", "69000 L", "pass"),
        ("柴油", "71000 L", "missing"),
        ("冷冻水", "50 万t", "pass"),
        ("脱盐水", "50 万t", "pass"),
        ("二号炉燃料", "790 t", "pass"),  # The listed coal, in the plant's own words.
        ("二号炉燃料", "700 t", "missing"),
    ],
)
def test_a_pass_must_hold_with_it(name, amount, status):
    result = judged(name, amount)
    assert (row(result, "energy_use")["value"], row(result, "energy_use")["status"]) == (600, status)


def test_the_doubt_says_what_it_assumed_and_an_explanation_lifts_it():
    (doubt,) = [each for each in judged("解析气", "7.1 万m³")["doubts"] if each["indicator"] == "energy_use"]
    assert "解析气 counts as standard coal" in doubt["message"]["en"]
    explained = judged("解析气", "7.1 万m³", explanations={"energy_use": "解析气为本厂副产，其能量已计入原料。"})
    assert row(explained, "energy_use")["status"] == "pass"


@pytest.mark.parametrize("derived", [True, False])
def test_whoever_has_lines_derived_is_told_that_a_typed_one_does_not_add(derived):
    inventory = {"from_figures": derived, "lines": [line("water", "河水", "3000 t")]}
    (notice,) = notices(judge(oxide({"fresh_water": 8000}, inventory=inventory)), "inventory_differs")
    assert ("is not added to it" in notice["message"]["en"]) is derived
