"""Options of an edition file that could misjudge between them. Output is 1,000 t throughout."""

import pytest
from fastapi.testclient import TestClient

from app.editions.advice import advice
from app.editions.catalogue import Catalogue, load_edition
from app.editions.source import BrokenFile
from app.testing import throwaway_app
from tests.editions.support import BASE, REMOVAL, WORDS, posted, written
from tests.support import catalogue, judge, row

GAS = {"id": "gas", "unit": "m³", "substance": "natural_gas"}
CO2 = {"id": "gas", "unit": "m³", "substance": "CO2"}
OXYGEN_CORRECTED = {"unit": "mg/L", "limit": "100", "formula": "found * (21 - 9) / (21 - share)"}


def judged(folder, request=(), **figures):
    return judge(posted(figures={"output": 1000} | figures) | dict(request), Catalogue(folder))


def loaded(folder, **keys):
    return load_edition(written(folder, **keys), catalogue().reference)


@pytest.mark.parametrize(
    ("indicator", "figures", "status", "doubts"),
    [
        (OXYGEN_CORRECTED, {"found": 50, "share": 15}, "pass", []),
        (OXYGEN_CORRECTED, {"found": 500, "share": 22}, "missing", [("minimum", None)]),
        (
            {"unit": "mg/L", "formula": "found - inlet"},
            {"found": 3, "inlet": 10},
            "missing",
            [("minimum", "/explanations/x")],
        ),
        (REMOVAL, {"inlet": 100, "found": 0}, "missing", [("zeros", "/explanations/x")]),
    ],
)
def test_a_result_that_cannot_be_is_withheld(tmp_path, indicator, figures, status, doubts):
    written(tmp_path, **indicator)
    result = judged(tmp_path, **figures)
    assert row(result, "x")["status"] == status
    assert [(each["kind"], each["explain_at"]) for each in result["doubts"]] == doubts


@pytest.mark.parametrize(
    ("figure", "formula", "unit", "cause"),
    [
        (GAS, "gas / output", "kg/t", "/ 1.3939"),  # 0.7174 kg/m³
        (GAS | {"unit": "t"}, "gas / output", "m³/t", r"\* 1393.9"),
        (CO2, "gas / output", "t/t", "does not convert"),
    ],
)
def test_a_cubic_metre_of_gas_is_no_tonne(tmp_path, figure, formula, unit, cause):
    with pytest.raises(BrokenFile, match=cause):
        loaded(tmp_path, figures=[figure], formula=formula, unit=unit)


@pytest.mark.parametrize(
    ("figure", "formula", "unit"),
    [
        (GAS, "gas * 0.7174 / output", "kg/t"),
        (CO2, "gas / output", "m³/t"),
        (CO2, "gas * 1.977 / output", "kg/t"),
        (CO2, "found * gas / output", "g/t"),
        ({"id": "load", "unit": "g", "substance": "COD"}, "load / a", "mg/L"),
    ],
)
def test_a_formula_that_has_its_density_or_needs_none_loads(tmp_path, figure, formula, unit):
    edition = loaded(tmp_path, figures=[figure], formula=formula, unit=unit)
    assert "formula_unit" not in [each["code"] for each in advice(edition)]


@pytest.mark.parametrize(
    ("unit", "factor", "limit", "recovered", "status", "value"),
    [
        ("‰", 1000, "950", 98, "pass", 980),
        ("‰", 1000, "950", 105, "pass", 1000),
        ("‰", 1000, "950", 111, "missing", 1000),
        ("1", 1, "0.95", 950, "missing", 1),
        ("1", 50, "95", 196, "pass", 98),
    ],
)
def test_a_rate_is_held_to_the_whole_in_its_own_unit(tmp_path, unit, factor, limit, recovered, status, value):
    written(tmp_path, unit=unit, direction=">=", limit=limit, rate=True, formula=f"a / b * {factor}")
    found = row(judged(tmp_path, a=recovered, b=100), "x")
    assert (found["status"], found["value"]) == (status, value)


def test_a_rate_that_must_be_low_is_not_held_down(tmp_path):
    written(tmp_path, unit="%", limit="120", rate=True, above_100=True, formula="a / b * 100")
    assert row(judged(tmp_path, a=500, b=100), "x")["status"] == "fail"


def test_a_minimum_adds_no_rows_of_other_units(tmp_path):
    own = {"name": WORDS, "group": "resource", "clause": "5.2", "method": WORDS, "stage": WORDS, "limit": "900"}
    rows = [
        own | {"id": "x", "unit": "t/t", "minimum": {"value": "0.6", "sum_of": ["x", "y"], "basis": WORDS}},
        own | {"id": "y", "unit": "kg/t"},
    ]
    with pytest.raises(BrokenFile, match="sum_of"):
        loaded(tmp_path, top={"indicators": rows})


def counted(unit, wording):
    life_cycle = BASE["life_cycle"] | {"counted_by": "area", "functional_unit": {"zh": wording, "en": wording}}
    return {"figures": [{"id": "area", "unit": unit, "positive": True}], "top": {"life_cycle": life_cycle}, "unit": "1"}


def test_a_count_in_myriads_is_no_count_of_single_units(tmp_path):
    with pytest.raises(BrokenFile, match="take the 万 off"):
        loaded(tmp_path, **counted("万m²", "1 m² 地坪"))


@pytest.mark.parametrize(
    ("unit", "wording", "told"), [("万m²", "1 万m² 地坪", 0), ("m²", "1 m²", 0), ("m²", "100 m² 地坪", 1)]
)
def test_a_functional_unit_of_another_size_than_its_count_s_is_pointed_out(tmp_path, unit, wording, told):
    assert len(list(advice(loaded(tmp_path, **counted(unit, wording))))) == told


def acid(folder, **indicator):
    """20 mg/L in 2,000 m³ is 40 kg, which is 40 g/t."""
    category = {"id": "acid", "name": WORDS, "unit": "kg", "factors": {"SO2": "1"}}
    top = {"life_cycle": BASE["life_cycle"] | {"categories": [category]}}
    figure = {"id": "so2", "unit": "mg/L", "test_result": True} | indicator
    return loaded(folder, figures=[figure], top=top, unit="g/t", limit="50", formula="so2 * water / output")


def test_a_load_from_a_test_result_is_in_the_inventory(tmp_path):
    acid(tmp_path, substance="SO2")
    derived = judged(tmp_path, {"inventory": {"from_figures": True}}, so2=20, water=2000)
    assert derived["lca"]["impacts"][0]["total"] == pytest.approx(0.04)
    lines = [{"kind": "emission", "name": "SO2", "amount": "1 kg"}]
    typed = judged(tmp_path, {"inventory": {"lines": lines}}, so2=20, water=2000)
    assert [each["kind"] for each in typed["doubts"]] == ["coverage"]


def test_a_load_of_no_substance_is_pointed_out(tmp_path):
    assert "/indicators/0/substance" in [each["path"] for each in advice(acid(tmp_path))]


@pytest.mark.parametrize(
    ("indicator", "figures", "change"),
    [
        (REMOVAL, {"inlet": 100, "found": 20}, ("found", 10)),
        (OXYGEN_CORRECTED, {"found": 90, "share": 15}, ("found", 50)),
        (REMOVAL | {"formula": "(1 - a / b) * 100"}, {"a": 200, "b": 1000}, ("a", 100)),
    ],
)
def test_a_remedy_moves_what_is_measured_and_not_its_basis(tmp_path, indicator, figures, change):
    written(tmp_path, **indicator)
    (moved,) = row(judged(tmp_path, **figures), "x")["remedy"]["changes"]
    assert (moved["id"], moved["target"]) == change


def test_a_finding_that_fails_good_figures_has_a_remedy_in_words(tmp_path):
    written(tmp_path, kind="by_reference", limit=None, unit="t/t", formula="a / output")
    request = {"site_limits": {"x": {"limit": 4, "source": "排污许可证"}}, "indicators": {"x": False}}
    assert row(judged(tmp_path, request, a=3000), "x")["remedy"]["message"]["en"].startswith("Put it right")


def test_a_level_s_months_are_averaged(tmp_path):
    written(tmp_path, figures=[{"id": "area", "unit": "m²", "level": True}], unit="t/m²", formula="a / area")
    months = {str(month): {"figures": {"output": 100, "a": 100, "area": 500}} for month in range(1, 13)}
    found = row(judge(posted(by_month=months), Catalogue(tmp_path)), "x")
    assert (found["value"], found["status"]) == (2.4, "fail")


@pytest.mark.parametrize(("unit", "factor", "status"), [("kg", "", 201), ("item", " * 7", 422)])
def test_no_default_replaces_a_figure_whose_unit_has_changed(tmp_path, unit, factor, status):
    before, after = ({"id": "waste", "unit": each, "default": "0"} for each in ("t", unit))
    written(tmp_path, figures=[before], unit="kg/t", limit="50", formula="waste * 1000 / output")
    written(
        tmp_path,
        [after],
        {"edition": "2031", "designations": ["T/X 2031"]},
        unit="kg/t",
        limit="50",
        formula=f"waste{factor} / output",
    )
    with TestClient(throwaway_app(tmp_path)) as api:
        first = api.post("/assess", json=posted(figures={"output": 1000, "waste": 60})).headers["location"]
        again = api.post(f"{first}/reassess", json={"edition": "2031"})
    assert again.status_code == status
    if status == 201:
        assert (row(again.json(), "x")["value"], again.json()["verdict"]) == (60, "not_green")
    else:
        assert [each["path"] for each in again.json()["errors"]] == ["/figures/waste"]
