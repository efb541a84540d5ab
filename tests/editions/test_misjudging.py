"""An edition file judges rightly, or is refused with its cause."""

import json
import re

import jsonschema
import pytest
import yaml

from app.editions.advice import advice
from app.editions.catalogue import Catalogue, load_edition
from app.editions.edition import Edition, restored
from app.editions.source import BrokenFile, SourceFile
from app.editions.spec import EditionSpec
from app.quantities.units import COMMON_UNITS
from tests.editions.support import REMOVAL, posted, written
from tests.support import ROOT, catalogue, example, judge, patched, row, run


@pytest.mark.parametrize(
    ("formula", "unit", "cause"),
    [
        ("a / output", "kg/t", "(a / output) * 1000,"),
        ("energy / output", "tce/t", "(energy / output) / 1000,"),
        ("energy / output", "MJ/t", "* 29.3076,"),
        ("a / b", "%", "* 100,"),
        ("a * share / output", "t/t", "/ 100,"),
        ("a * share * 1000 / output", "kg/t", "takes * 10 to become kg/t, and its numbers come to * 1000."),
        ("a * 1000 / output", "t/t", "takes * 1 to become t/t, and its numbers come to * 1000."),
        ("power / output", "kWh/t", "* 10000,"),
        ("cod * water / output", "kg/t", "/ 1000,"),
        ("(a + grams) / output", "t/t", "(grams) / 1000000,"),
        ("(a + power) / output", "t/t", "power does not convert to a"),
        ("a", "kg/t", "does not convert to kg/t"),
    ],
)
def test_a_formula_in_another_unit_is_refused_with_the_factor(tmp_path, formula, unit, cause):
    with pytest.raises(BrokenFile, match=re.escape(cause)) as refusal:
        load_edition(written(tmp_path, formula=formula, unit=unit), catalogue().reference)
    assert [each["path"] for each in refusal.value.faults] == ["/indicators/0/formula"]


@pytest.mark.parametrize(
    ("formula", "unit", "doubted"),
    [
        ("a * 1000 / output", "kg/t", False),
        ("a / (output / 1000)", "kg/t", False),
        ("energy * 0.001 / output", "tce/t", False),
        ("water / output", "t/t", False),
        ("cod * water / 1000 / output", "kg/t", False),
        ("(a + grams / 1000000 + b / 2.714) / output", "t/t", False),
        ("a * (1 - share / 100) / output", "t/t", False),
        ("a * 100 / (100 - share) / output", "t/t", False),
        ("a * share / 98 / output", "t/t", False),
        ("power * 1229 / output", "kgce/t", False),
        ("cod * 12 / (21 - share)", "mg/L", False),
        ("a / hours", "kg/t", False),
        ("a * 0.65 / output", "kg/t", True),
        ("a * 100 / output", "kg/t", True),
    ],
)
def test_a_formula_that_may_carry_its_factor_loads(tmp_path, formula, unit, doubted):
    edition = load_edition(written(tmp_path, formula=formula, unit=unit), catalogue().reference)
    assert [each["code"] for each in advice(edition)].count("formula_unit") == doubted


def test_the_advice_never_cancels_a_coefficient(tmp_path):
    edition = load_edition(written(tmp_path, formula="a * 2.714 / output", unit="kg/t"), catalogue().reference)
    (words,) = (each["message"]["en"] for each in advice(edition) if each["code"] == "formula_unit")
    assert "takes * 1000 to become kg/t, and its numbers come to * 2.714." in words
    assert "368" not in words


def test_the_bundled_editions_need_no_advice():
    assert [each for edition in catalogue().editions.values() for each in advice(edition)] == []


def test_a_range_that_is_judged_by_its_mean_is_pointed_out(tmp_path):
    path = written(tmp_path, unit="1", lower_limit="6", limit="9", samples="mean")
    assert "/indicators/0/samples" in [each["path"] for each in advice(load_edition(path, catalogue().reference))]


def test_a_functional_unit_that_is_no_tonne_needs_its_count():
    spec = catalogue().get("molten-salt", "2021").spec
    tyre = spec.life_cycle.model_copy(update={"functional_unit": {"zh": "1 条轮胎", "en": "1 tyre"}})
    assert [
        each["path"] for each in advice(Edition(spec.model_copy(update={"life_cycle": tyre}), catalogue().reference))
    ] == ["/life_cycle/functional_unit"]


def test_an_edition_kept_with_a_result_loads_unchecked(tmp_path):
    spec = SourceFile(written(tmp_path, formula="a / output", unit="kg/t")).read(EditionSpec)
    kept = Edition(spec, catalogue().reference)
    assert restored(kept.content, kept.reference.content).digest == kept.digest


def test_the_check_points_out_a_missing_direction_and_shows_the_row(tmp_path):
    path = written(tmp_path, unit="%", limit="80", direction=None)
    (tried := tmp_path / "plant.json").write_text(json.dumps(posted(indicators={"x": 5})))
    done = run("standards", "check", path, "--example", tried)
    assert done.returncode == 0
    assert re.search(r"edition.yaml:\d+: /indicators/0/direction: x 没有写 direction，按 ≤ 判定", done.stderr)
    assert "x: 5 % (≤ 80) 符合 Pass" in done.stdout


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("unit: %", 'unit: "%"'),
        ("direction: >=", 'direction: ">="'),
        ("row: {unit: %, limit: 1}", 'unit: "%"'),
        ("limit: -", 'limit: "-"'),
        ("\tunit: t", "not tabs"),
        ("counted_by：area", "After counted_by is a full-width colon"),
        ("row: {limit: 50， clause: 4.2}", "full-width comma"),
    ],
)
def test_a_yaml_slip_gets_a_hint(tmp_path, line, hint):
    (path := tmp_path / "slip.yaml").write_text(f"format: 1\n{line}\nclause: 5.2\n", "utf-8")
    with pytest.raises(BrokenFile, match=f"slip.yaml:2: .*{re.escape(hint)}"):
        load_edition(path, catalogue().reference)


@pytest.mark.parametrize(
    ("right", "slip", "hint"),
    [
        ("direction: <=", "direction: >", 'needs quotes: direction: ">"'),
        ("limit: '1'", "limit: 1,000", "without commas"),
        ("limit: '1'", "limit: -5", "zero or more"),
        ("unit: ppm", "unit: MPa", "unit_is_label: true"),
        ("unit: ppm", "unit: '-'", 'unit: "1"'),
        ("unit: ppm", "grades: [1，2]", "full-width comma"),
        ("group: environment", "group: quality", "group_name"),
    ],
)
def test_a_slip_that_is_still_yaml_gets_a_hint(tmp_path, right, slip, hint):
    path = written(tmp_path, unit="ppm")
    path.write_text(path.read_text("utf-8").replace(right, slip), "utf-8")
    with pytest.raises(BrokenFile, match=re.escape(hint)):
        load_edition(path, catalogue().reference)


@pytest.mark.parametrize(
    ("indicator", "request_", "status"),
    [
        ({"unit": "mg/kg", "direction": "<"}, {"indicators": {"x": "<1"}}, "pass"),
        ({"unit": "mg/kg", "direction": "<"}, {"indicators": {"x": ["<1", 1]}}, "fail"),
        ({"unit": "mg/kg", "direction": "<"}, {"indicators": {"x": "<1.1"}}, "missing"),
        ({"unit": "mg/kg", "direction": "<"}, {"indicators": {"x": "≤1"}}, "missing"),
        ({"unit": "1", "direction": ">=", "limit": "1000"}, {"indicators": {"x": ">1000"}}, "pass"),
        ({"unit": "1", "direction": ">", "limit": "1000"}, {"indicators": {"x": ">999"}}, "missing"),
        ({"unit": "1", "direction": ">"}, {"indicators": {"x": ">1"}}, "pass"),
        ({"unit": "1", "direction": ">"}, {"indicators": {"x": "大于等于1"}}, "missing"),
        ({"unit": "1", "direction": ">"}, {"indicators": {"x": [">1", "≥1"]}}, "missing"),
        ({"unit": "1", "direction": ">"}, {"indicators": {"x": [">1", 1]}}, "fail"),
        ({"unit": "1", "direction": ">", "samples": "mean"}, {"indicators": {"x": [">1.5", 0.5]}}, "pass"),
        ({"unit": "1", "direction": ">=", "samples": "mean"}, {"indicators": {"x": [">1.2", 0.5]}}, "missing"),
        ({"unit": "1"}, {"indicators": {"x": "0.5 无量纲"}}, "pass"),
        (
            {"unit": "%", "direction": ">=", "limit": "98", "formula": "output / a * 100"},
            {"figures": {"output": 1000, "a": 0.102}},
            "missing",
        ),
    ],
)
def test_bounds_and_yields(tmp_path, indicator, request_, status):
    written(tmp_path, **indicator)
    assert row(judge(posted(**request_), Catalogue(tmp_path)), "x")["status"] == status


@pytest.mark.parametrize(
    ("now", "before", "shown", "trend"),
    [
        (">1000", 1100, (">1000", "1100"), None),
        ("≥1200", 1100, ("≥1200", "1100"), "improved"),
        (1200, ">1100", ("1200", ">1100"), None),
        ([1050, "≥1200"], "≥1100", ("1050", "≥1100"), "worsened"),
    ],
)
def test_a_lower_bound_keeps_its_sign_and_claims_no_more_than_it_says(tmp_path, now, before, shown, trend):
    written(tmp_path, unit="1", direction=">=", limit="1000")
    request = posted(indicators={"x": now}, base_period={"year": 2029, "indicators": {"x": before}})
    found = row(judge(request, Catalogue(tmp_path)), "x")
    assert ((found["display"]["value"], found["display"]["base_value"]), found["trend"]) == (shown, trend)


def test_a_limit_that_may_be_reached_is_asked_for_as_a_strict_one(tmp_path):
    written(tmp_path, unit="g/L", direction="<")
    assert "limit < 1 g/L" in judge(posted(indicators={"x": "≤1"}), Catalogue(tmp_path))["notices"][-1]["message"]["en"]


@pytest.fixture(scope="module")
def loads(tmp_path_factory):
    """800 m³ for 5,000 t make each mg/L 0.16 g/t, so the limit of 12 g/t is met up to 75 mg/L."""
    folder = tmp_path_factory.mktemp("loads")
    written(folder, unit="g/t", limit="12", formula="found * water / output")
    editions = Catalogue(folder)
    return lambda **figures: judge(posted(figures={"output": 5000, "water": 800, "found": 60} | figures), editions)


@pytest.mark.parametrize(
    ("figures", "status", "doubts"),
    [
        ({}, "pass", []),
        ({"found": 76}, "fail", []),
        ({"found": "<75"}, "pass", []),
        ({"found": "<76"}, "missing", []),
        ({"found": 0}, "missing", ["zeros"]),
        ({"water": 0}, "missing", ["floor"]),
        ({"water": 0.08}, "missing", ["floor"]),
        ({"found": "60 mg/m³"}, "missing", ["medium"]),
    ],
)
def test_a_load_from_a_test_result_is_checked_as_a_result_and_as_an_amount(loads, figures, status, doubts):
    result = loads(**figures)
    assert (row(result, "x")["status"], [each["kind"] for each in result["doubts"]][:1]) == (status, doubts)


ADDED = {"unit": "mg/L", "limit": "1", "formula": "found - inlet"}


@pytest.mark.parametrize(
    ("indicator", "inlet", "found", "status", "shown"),
    [
        (REMOVAL, 100, "<5", "pass", ">95"),
        (REMOVAL, 100, "<20", "missing", ">80"),
        (REMOVAL, "<5", "<5", "missing", None),
        (REMOVAL, "<5", 1, "missing", None),
        (ADDED, "<5", "<5", "missing", "<5"),
        (ADDED, "<5", "<1", "pass", "<1"),
        (ADDED, "<5", 3, "missing", "<3"),
        (ADDED, "<5", 7, "fail", "7"),
    ],
)
def test_a_pass_holds_wherever_in_their_ranges_a_formula_s_non_detects_are(
    tmp_path, indicator, inlet, found, status, shown
):
    written(tmp_path, **indicator)
    judged = row(judge(posted(figures={"inlet": inlet, "found": found}), Catalogue(tmp_path)), "x")
    assert (judged["status"], judged["display"]["value"]) == (status, shown)


def test_a_subtracted_non_detect_is_zero_in_the_calculation_and_in_the_remedy(tmp_path):
    written(tmp_path, **ADDED)
    editions, request = Catalogue(tmp_path), posted(figures={"inlet": "<5", "found": 7})
    failed = row(judge(request, editions), "x")
    assert failed["trace"]["calculation"] == "7 - 0 = 7"
    assert row(judge(patched(request, failed["remedy"]["patch"]), editions), "x")["status"] == "pass"


def test_its_detection_limit_is_asked_for_in_the_result_s_unit(loads):
    (asked,) = (each for each in loads(found="ND")["missing"] if each["code"] == "detection_limit")
    assert "≤ 75 mg/L" in asked["message"]["en"]


def test_a_by_reference_row_is_computed_and_held_against_the_site_limit(tmp_path):
    written(tmp_path, kind="by_reference", limit=None, unit="t/t", formula="a / output")
    editions, figures = Catalogue(tmp_path), {"output": 1000, "a": 3000}

    def status(limit=None, finding=None):
        limits = {"x": {"limit": limit, "source": "排污许可证"}} if limit else {}
        found = row(judge(posted(figures=figures, site_limits=limits, indicators={"x": finding}), editions), "x")
        return found["status"], found["value"]

    assert [status(4), status(2), status()] == [("pass", 3), ("fail", 3), ("missing", 3)]
    assert [status(2, True)[0], status(4, False)[0], status(None, True)[0]] == ["fail", "fail", "pass"]


def test_fuel_burned_in_another_stage_stays_there():
    request = example()
    line = {"kind": "energy", "name": "柴油", "amount": "100 t", "burned": True}

    def carbon(**stage):
        lca = judge(request | {"inventory": {"lines": [line | stage]}})["lca"]
        by_stage = next(each for each in lca["flows"] if each["flow"] == "CO2")["by_stage"]
        return [name for name, amount in by_stage.items() if amount]

    assert (carbon(), carbon(stage="distribution")) == (["production"], ["distribution"])


def test_the_schema_is_current_and_takes_the_files_as_an_editor_reads_them():
    schema = json.loads(run("standards", "schema").stdout)
    assert schema == json.loads((ROOT / "docs/edition.schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    for path in (ROOT / "standards").glob("*.yaml"):
        document = yaml.safe_load(path.read_text("utf-8"))
        assert [error.message for error in validator.iter_errors(document)] == []
    assert not validator.is_valid(document | {"indicator": []})


def test_the_guide_has_every_unit():
    guide = (ROOT / "docs/adding-a-standard.md").read_text("utf-8")
    listed = set(re.split("[ ,\n]", guide[guide.index("### Units") : guide.index("### Kinds of row")]))
    assert {symbol for symbol in COMMON_UNITS if symbol[0] not in "千万"} <= listed
