"""Slips that plants make, each a JSON Patch on a typed plant. The plants are invented and the results model-labelled."""

import pytest

from tests.support import judge, patched, plant, totals

SLIPS = plant("slips")


@pytest.mark.parametrize("name", plant("honest"))
def test_an_honest_plant_stays_green_with_no_false_notice(name):
    result = judge(plant("honest")[name]["request"])
    assert (result["verdict"], result["missing"]) == ("green", [])
    assert not [
        each for each in result["notices"] if each["code"] in ("inventory_differs", "burned_twice", "unlikely_value")
    ]


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_gives_its_expected_result(name):
    slip, expect = SLIPS[name], SLIPS[name]["expect"]
    before = judge(plant(f"typed/{slip['base']}"))
    result = judge(patched(plant(f"typed/{slip['base']}"), slip["patch"]))
    if verdict := expect.get("verdict"):
        assert result["verdict"] in (("not_green", "incomplete") if verdict == "not green" else (verdict,))
    if impacts := expect.get("impacts"):
        wanted = totals(before) if impacts == "as the base" else impacts
        assert {each: totals(result)[each] for each in wanted} == pytest.approx(wanted, rel=0.01)
    if "notice" in expect:
        told = {(each["code"], each["path"]) for each in before["notices"]}
        fresh = [each["path"] for each in result["notices"] if (each["code"], each["path"]) not in told]
        assert any(path.startswith(expect["notice"]) for path in fresh)
