import pytest
from pytest import approx

from app.presenting.life_cycle import impact_cells
from tests.lca.support import climate, gaps, impacts, line, refused
from tests.support import by_id, judge, notices, request


@pytest.mark.parametrize(
    ("name", "flow"),
    [
        *((name, "CO2") for name in ("CO2", "CO₂", "co2", "ＣＯ２", "二氧化碳", " Carbon Dioxide ")),
        *((name, "particulates") for name in ("粉尘", "烟尘", "PM")),
        ("SOx", "SO2"),
        ("氮氧化合物", "NOx"),
        ("TN", "total_nitrogen"),
        ("NH₃-N", "ammonia_nitrogen"),
        ("NO₃⁻", "nitrate"),
        ("原煤", "coal"),
    ],
)
def test_a_flow_is_known_by_any_of_its_names(name, flow):
    (found,) = impacts(line("emission", name, "2 t"))["flows"]
    assert (found["flow"], found["total"]) == (flow, 2)


def test_an_impact_is_split_by_stage_flow_and_line_and_a_credit_keeps_its_sign():
    found = climate(
        impacts(
            line("emission", "CO2", "100 t"),
            line("emission", "CH4", "10 t", stage="raw_materials"),
            line("emission", "CO2", "150 t", exported=True),
            line("emission", "COD", "1 t"),
        )
    )
    assert found["total"] == 200
    assert found["by_stage"] == {"raw_materials": 250, "production": -50, "distribution": 0}
    assert found["by_flow"] == {"CO2": -50, "CH4": 250}
    assert found["by_line"] == [{"line": 1, "value": 250}, {"line": 2, "value": -150}, {"line": 0, "value": 100}]


def test_no_flow_is_dropped_without_a_word():
    result = impacts(
        *(
            line("emission", name, "1 t")
            for name in ("COD", "硫化氢", "CS2", "NH3", "VOC", "N2O", "二氧化炭", "二氧化炭")
        )
    )
    assert result["uncharacterised"] == ["COD", "H2S", "CS2", "NH3", "VOC", "N2O", "二氧化炭"]
    (notice,) = notices(result, "unknown_flow")
    assert "二氧化碳" in notice["message"]["zh"]


def test_only_gas_and_water_convert_from_a_volume():
    result = impacts(line("resource", "天然气", "1000 m³"), line("resource", "水", "1000 L"))
    assert [flow["total"] for flow in result["flows"]] == approx([0.7174, 1])
    assert [notice["path"] for notice in notices(result, "density_assumed")] == ["/inventory/lines/0"]
    assert refused(
        line("emission", "CO2", "5 m³"), line("emission", "CO2", 5), line("emission", "CO2", "5 t", stage="end_of_life")
    ) == {
        "/lines/0/amount": "wrong_unit",
        "/lines/1/amount": "unit_required",
        "/lines/2/stage": "unknown_stage",
    }


@pytest.mark.parametrize(
    ("standard", "flow", "category", "printed", "corrected"),
    [
        ("butanediol", "natural_gas", "resource_depletion", 1.42e-4, 1.18e-7),
        ("iron-oxide", "natural_gas", "resource_depletion", 1.42e-4, 1.18e-7),
        ("carbon-disulfide", "NOx", "eutrophication", 0, 1.35),
    ],
)
def test_a_known_fault_keeps_the_printed_factor_and_tells_the_corrected_total(
    standard, flow, category, printed, corrected
):
    result = impacts(line("resource", flow, "1 t"), standard=standard)
    found = by_id(result["impacts"])[category]
    assert (found["total"], found["corrections"][0]["total"]) == approx((printed, corrected))
    assert len(notices(result, "known_fault")) == 1


def test_the_nitrogen_overlap_is_told_only_when_both_are_there():
    both = [line("emission", "TN", "1 t"), line("emission", "氨氮", "1 t")]
    assert len(notices(impacts(*both, standard="butanediol"), "known_fault")) == 1
    assert notices(impacts(both[0], standard="butanediol"), "known_fault") == []


def test_empty_stages_and_unnamed_inputs_are_gaps_until_explained():
    lines = [
        line("resource", "Natural gas", "4950 万m³"),
        line("emission", "CO2", "1 t"),
        line("resource", "电力", "1 t", exported=True),
    ]
    posted = request(
        inventory={"aggregated": False, "lines": lines}, explanations={"diesel": "Forklifts.", "sulfur": "  "}
    )
    result = judge(posted)
    assert gaps(result["lca"]) == {
        "/explanations/distribution": False,
        "/explanations/sulfur": False,
        "/explanations/electricity": False,
        "/explanations/diesel": True,
        "/explanations/SO2": False,
        "/explanations/NOx": False,
        "/explanations/particulates": False,
    }
    assert result["verdict"] == "incomplete"
    posted["explanations"] |= dict.fromkeys(
        ("distribution", "sulfur", "electricity", "SO2", "NOx", "particulates"), "Why."
    )
    assert judge(posted)["verdict"] == "green"


@pytest.mark.parametrize(
    ("gas", "period", "count"), [("4999.5", None, 0), ("5000", None, 1), ("5000", {"from": 2023, "to": 2025}, 0)]
)
def test_lines_more_than_one_percent_from_their_figure_get_a_notice(gas, period, count):
    inventory = {
        "lines": [line("resource", "天然气", f"{gas} 万m³")],
        "period": period,
        "output": "10 万t",
        "aggregated": False,
    }
    assert len(notices(judge(request(inventory=inventory)), "inventory_differs")) == count


def test_results_need_an_output():
    assert refused(line("emission", "CO2", "1 t"), output=None) == {"/output": "required"}
    assert refused(line("emission", "CO2", "1 t"), output=0, period={"from": 2025, "to": 2023}) == {
        "/output": "zero",
        "/period": "bad_period",
    }
    result = judge(request(figures={"output": None}))
    assert (result["lca"], result["conditions"]["lca_report"]) == (None, "missing")


def test_a_stage_with_a_true_zero_is_covered_and_one_with_no_data_is_not():
    found = climate(impacts(line("emission", "CO2", "0 t"), line("emission", "NOx", "1 t", stage="distribution")))
    assert impact_cells(found, "en") == ["0", "No data", "0", "No data"]


@pytest.mark.parametrize(
    ("needs", "gap"), [([{"waste": True}], False), ([{}, {"waste": True, "dataset": "resource-coal"}], True)]
)
def test_only_product_inputs_decide_whether_a_data_set_is_site_data_alone(needs, gap):
    dataset = {
        "id": "d",
        "per": "1 t",
        "source": "s",
        "flows": {"CO2": "1 t"},
        "needs": [{"flow": "f", "amount": "1 kg"} | need for need in needs],
    }
    assert ("/inventory/lines/0" in gaps(impacts(line("material", "m", "1 t", dataset="d"), datasets=[dataset]))) == gap
