import pytest

from tests.evaluation.plants import butanediol, disulfide, oxide, salt
from tests.support import faults, judge, notices, row

METALS = dict.fromkeys(["nickel", "chromium", "iron", "copper"], 1)
NO_WASTE = {"solid_waste_disposed": 0, "solid_waste_generated": 0}
RATE, COD, DUST = "solid_waste_disposal_rate", "wastewater_cod", "exhaust_particulates"


def outcome(posted, name):
    found = row(judge(posted), name)
    return found["status"], found["value"]


@pytest.mark.parametrize(
    ("posted", "name", "expected"),
    [
        (disulfide({"hazardous_waste": 0}), "hazardous_waste_generation", ("missing", 0)),
        (disulfide({"hazardous_waste": None}), "hazardous_waste_generation", ("missing", None)),
        (disulfide({"hazardous_waste": []}), "hazardous_waste_generation", ("missing", None)),
        (disulfide({"output": None, "sulfur": 844}), "sulfur_use", ("missing", None)),
        (disulfide({"reused_water": 9}), "water_reuse_rate", ("missing", None)),
        (disulfide(indicators={COD: []}), COD, ("missing", None)),
        (disulfide(energy=[]), "energy_use", ("missing", None)),
        (disulfide({"natural_gas": 500_000}), "natural_gas_use", ("pass", 500)),
        (disulfide({"fresh_water": "3000 m³"}), "fresh_water_use", ("pass", 3)),
        (butanediol(METALS), "heavy_metals", ("missing", None)),
        (butanediol({"process_water": 5}), "fresh_water_use", ("missing", None)),
        (butanediol({"wastewater": 2000}), "wastewater_discharge", ("pass", 2)),
        (butanediol({"formaldehyde": 700}), "formaldehyde_use", ("missing", None)),
        (oxide({"nitric_acid": 0}), "nitric_acid_use", ("pass", 0)),
        (oxide({"nitric_acid": 1000, "nitric_acid_concentration": "0.65%"}), "nitric_acid_use", ("pass", 0.0065)),
        (oxide({"iron_sheet": 500, "ferrous_sulfate": 271.4, "ferrous_chloride": 225}), "iron_use", ("pass", 0.7)),
        (oxide({"iron_sheet": 700}), "iron_use", ("pass", 0.7)),
        (oxide(indicators={"iron_content": 101}), "iron_content", ("pass", 101)),
    ],
)
def test_an_absent_figure_is_never_zero_and_only_the_stated_defaults_apply(posted, name, expected):
    assert outcome(posted, name) == expected


@pytest.mark.parametrize(("posted", "noticed"), [(5.05, False), (4.95, False), (5.051, True), (3, True)])
def test_the_computed_value_is_judged_with_a_notice_beyond_one_percent(posted, noticed):
    result = judge(disulfide({"fresh_water": 5000}, indicators={"fresh_water_use": posted}))
    assert row(result, "fresh_water_use")["value"] == 5
    assert bool(notices(result, "posted_differs")) == noticed


def test_more_recovered_than_generated_counts_as_all_with_a_notice():
    result = judge(salt({"solid_waste_disposed": 11, "solid_waste_generated": 10}))
    assert row(result, RATE)["value"] == 100
    assert notices(result, "rate_capped")


@pytest.mark.parametrize(
    ("figures", "fields", "status"),
    [
        (NO_WASTE, {}, "missing"),
        (NO_WASTE | {"solid_waste_disposed": 5}, {}, "missing"),
        (NO_WASTE, {"explanations": {RATE: "None arises."}}, "not_applicable"),
        (NO_WASTE, {"explanations": {RATE: " "}}, "missing"),
        (NO_WASTE, {"indicators": {RATE: 100}}, "pass"),
        (NO_WASTE, {"indicators": {RATE: 99}, "explanations": {RATE: "None arises."}}, "fail"),
        ({}, {"explanations": {RATE: "None arises."}}, "missing"),
    ],
)
def test_a_zero_denominator_switches_a_row_off_only_with_an_explanation(figures, fields, status):
    assert outcome(salt(figures, **fields), RATE)[0] == status


@pytest.mark.parametrize("edition", ["2019", "2020"])
@pytest.mark.parametrize(
    "name", [COD, DUST, "wastewater_ammonia_nitrogen", "exhaust_so2", "exhaust_nox", "exhaust_h2s"]
)
def test_the_six_pollutant_rows_take_the_mean(name, edition):
    assert outcome(disulfide(edition=edition, indicators={name: [1, 7]}), name) == ("pass", 4)


@pytest.mark.parametrize(
    ("plant", "name", "results", "expected"),
    [
        (disulfide, "noise_day", [50, 66], ("fail", 66)),
        (disulfide, "distillation_yield", [99, 97], ("fail", 97)),
        (salt, DUST, [1, 31], ("fail", 31)),
        (salt, RATE, [100, 99], ("fail", 99)),
        (disulfide, COD, "<4", ("pass", 2)),
        (disulfide, COD, ["4L", 10], ("pass", 6)),
        (disulfide, COD, ["<50", 1], ("missing", 13)),
        (disulfide, COD, ["<40", 70], ("missing", 45)),
        (disulfide, COD, ["ND", 81], ("fail", 40.5)),
        (disulfide, COD, ["未检出", 10], ("missing", 5)),
        (salt, "arsenic", "<5", ("pass", 5)),
        (salt, "arsenic", "<5.1", ("missing", 5.1)),
        (salt, "arsenic", "ND", ("missing", 0)),
        (salt, "arsenic", ["ND", 6], ("fail", 6)),
        (salt, "arsenic", ["<9", 1], ("missing", 9)),
    ],
)
def test_other_rows_take_the_worst_and_non_detects_decide_only_what_they_can(plant, name, results, expected):
    assert outcome(plant(indicators={name: results}), name) == expected


@pytest.mark.parametrize(("result", "status"), [("<1", "pass"), ("<1.1", "missing"), ("ND", "missing"), (1.1, "fail")])
def test_a_non_detect_counts_whole_in_a_sum(result, status):
    assert outcome(butanediol(METALS | {"manganese": result}), "heavy_metals")[0] == status


def test_the_notice_names_the_detection_limit_needed():
    [notice] = notices(judge(salt(indicators={"arsenic": "ND"})), "detection_limit")
    assert "5 mg/kg" in notice["message"]["en"]


@pytest.mark.parametrize(
    ("posted", "path"),
    [
        (butanediol(indicators={"purity": "<99.9"}), "/indicators/purity"),
        (salt(indicators={RATE: "ND"}), f"/indicators/{RATE}"),
        (salt(indicators={"arsenic": True}), "/indicators/arsenic"),
        (salt(indicators={RATE: 101}), f"/indicators/{RATE}"),
        (salt({"fresh_water": "<5"}), "/figures/fresh_water"),
        (salt({"potassium_nitrate": "5 m³"}), "/figures/potassium_nitrate"),
        (salt({"output": 0}), "/figures/output"),
        (disulfide({"natural_gas_heating_value": 0}), "/figures/natural_gas_heating_value"),
        *((oxide({"nitric_acid_concentration": c}), "/figures/nitric_acid_concentration") for c in (0, 0.65, 1, 101)),
        *((butanediol({"conforming_output": c}), "/figures/conforming_output") for c in (0, 1001)),
        (oxide(variant={"synthesis": None}), "/variant/synthesis"),
        (disulfide(site_limits={DUST: {"limit": 50, "source": "permit"}}), f"/site_limits/{DUST}"),
        (disulfide(site_limits={COD: {"limit": 500}}), f"/site_limits/{COD}/source"),
        (disulfide(base_period={"year": 2025}), "/base_period/year"),
        (disulfide(requirements={"5.1.1": "基本符合"}), "/requirements/5.1.1"),
    ],
)
def test_a_value_that_cannot_be_judged_is_refused_by_field(posted, path):
    assert list(faults(posted)) == [path]


@pytest.mark.parametrize(
    ("plant", "name", "value", "limit", "status"),
    [
        (disulfide, COD, 500, 500, "pass"),
        (disulfide, COD, 31, 30, "fail"),
        (disulfide, "wastewater_ammonia_nitrogen", 30, 45, "pass"),
        (oxide, DUST, 30, 30, "pass"),
        (oxide, DUST, 31, 30, "fail"),
        (oxide, DUST, 0, None, "missing"),
        (oxide, "exhaust_odorants", True, None, "pass"),
        (oxide, "exhaust_odorants", False, None, "fail"),
    ],
)
def test_a_site_limit_or_a_finding_decides_the_rows_that_allow_one(plant, name, value, limit, status):
    limits = {name: {"limit": limit, "source": "permit"}} if limit else {}
    found = row(judge(plant(indicators={name: value}, site_limits=limits)), name)
    assert (found["status"], found["limit"]) == (status, limit)


@pytest.mark.parametrize(
    ("plant", "variant", "name", "least"),
    [
        (disulfide, {}, "sulfur_use", 0.816934),
        (disulfide, {}, "natural_gas_use", 285.18),
        (butanediol, {}, "acetylene_use", 0.28033),
        (butanediol, {}, "formaldehyde_use", 0.64602),
        (butanediol, {}, "hydrogen_use", 0.043359),
        (butanediol, {"route": "maleic_anhydride"}, "hydrogen_use", 0.10864),
        (butanediol, {"route": "maleic_anhydride"}, "n_butane_use", 0.62565),
        (butanediol, {"route": "allyl_alcohol"}, "allyl_alcohol_use", 0.62468),
        (oxide, {}, "iron_use", 0.64408),
        (oxide, {"colour": "black"}, "iron_use", 0.64408),
        (oxide, {"colour": "yellow"}, "iron_use", 0.56357),
    ],
)
def test_a_pass_under_97_percent_of_the_minimum_is_withheld_until_explained(plant, variant, name, least):
    assert outcome(plant({}, variant, indicators={name: least}), name) == ("pass", least)
    low = plant({}, variant, indicators={name: least - 1e-9})
    assert outcome(low, name) == ("missing", least - 1e-9)
    assert notices(judge(low), "pass_withheld")
    assert outcome(low | {"explanations": {name: "Bought-in intermediate."}}, name)[0] == "pass"


def test_a_withheld_pass_points_at_the_figure_that_was_posted():
    [notice] = notices(judge(oxide({"ferrous_sulfate": 1})), "pass_withheld")
    assert notice["path"] == "/figures/ferrous_sulfate"


@pytest.mark.parametrize(("sodium", "status"), [(570, "pass"), (569, "missing")])
def test_the_two_nitrates_are_withheld_together(sodium, status):
    posted = salt({"potassium_nitrate": 400, "sodium_nitrate": sodium})
    assert {outcome(posted, f"{each}_nitrate_use")[0] for each in ("potassium", "sodium")} == {status}


@pytest.mark.parametrize(
    ("colour", "iron", "rows"),
    [
        ("red", 700, []),
        ("red", 800, ["iron_use"]),
        ("yellow", 600, ["cod_discharge"]),
        ("black", 700, ["wastewater_discharge"]),
    ],
)
def test_a_ruling_gives_its_notice_only_where_it_bears(colour, iron, rows):
    result = judge(oxide({"iron_sheet": iron, "cod_discharged": 0.5, "wastewater": 9}, {"colour": colour}))
    assert [each["path"] for each in notices(result, "ruling")] == [f"/indicators/{name}" for name in rows]


@pytest.mark.parametrize(
    ("name", "now", "before", "trend"),
    [
        ("arsenic", 1, 2, "improved"),
        ("arsenic", 2, 1, "worsened"),
        ("arsenic", 1, 1, "unchanged"),
        ("arsenic", None, 1, None),
        ("water_reuse_rate", 97, 96, "improved"),
        (RATE, 100, 90, "improved"),
        (RATE, 90, 100, "worsened"),
    ],
)
def test_the_trend_follows_the_direction_of_the_row(name, now, before, trend):
    found = row(judge(salt(indicators={name: now}, base_period={"year": 2024, "indicators": {name: before}})), name)
    assert (found["base_value"], found["trend"]) == (before, trend)


def test_the_trace_gives_each_input_as_posted_and_converted_or_what_is_needed():
    result = judge(disulfide({"output": "10 万t", "sulfur": "84,500.000001"}))
    sulfur = row(result, "sulfur_use")
    assert (sulfur["trace"]["clause"], sulfur["trace"]["formula"]) == ("A.1", "sulfur / output")
    assert [(each["posted"], each["value"]) for each in sulfur["trace"]["inputs"]] == [
        ("84,500.000001", 84500.000001),
        ("10 万t", 100_000),
    ]
    assert (sulfur["status"], sulfur["display"]["value"]) == ("fail", "0.84500000001")
    assert [need["path"] for need in row(result, "fresh_water_use")["trace"]["needs"]] == ["/figures/fresh_water"]
