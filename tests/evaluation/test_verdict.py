import pytest

from tests.support import EDITIONS, example, faults, judge, notices, request

CLAUSES = [(11, "5.1.11"), (15, None), (16, None), (10, "5.1.10"), (11, None)]


@pytest.mark.parametrize(("edition", "clauses"), list(zip(EDITIONS, CLAUSES, strict=True)))
@pytest.mark.parametrize(("answer", "verdict"), [(False, "not_green"), (None, "incomplete")])
def test_every_clause_decides_the_verdict_unless_it_is_advisory(edition, clauses, answer, verdict):
    count, advisory = clauses
    for clause in (f"5.1.{number + 1}" for number in range(count)):
        posted = example(*edition)
        posted["requirements"][clause] = answer
        result = judge(posted)
        assert len(result["requirements"]) == count
        assert result["verdict"] == ("green" if clause == advisory else verdict), clause


def test_a_failure_outweighs_what_is_missing():
    result = judge(request(requirements={"5.1.1": None}, indicators={"noise_day": 70}))
    assert result["verdict"] == "not_green"
    assert result["conditions"] == {"requirements": "missing", "indicators": "fail", "lca_report": "pass"}


def test_the_missing_list_names_each_field_to_supply():
    result = judge(request(requirements={"5.1.2": None}, figures={"sulfur": None}, inventory=None))
    assert [each["path"] for each in result["missing"]] == ["/requirements/5.1.2", "/figures/sulfur", "/inventory"]
    assert judge(request())["missing"] == []


def lines(amount):
    stages = ["raw_materials", "production", "distribution"]
    return [{"kind": "emission", "name": "CO2", "amount": amount, "stage": stage} for stage in stages]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"inventory": None}, "incomplete"),
        ({"inventory": None, "base_period": None, "lca_report": {"reference": "LCA-1"}}, "green"),
        ({"inventory": {"lines": lines("20000 t")}}, "green"),
        ({"inventory": {"lines": lines("0 t")}}, "incomplete"),
        ({"inventory": {"lines": lines("20000 t")[:2]}}, "incomplete"),
        (
            {"inventory": {"lines": lines("20000 t")[:2]}, "explanations": {"distribution": "Sold at the gate."}},
            "green",
        ),
        ({"base_period": None}, "incomplete"),
        ({"base_period": {"figures": None, "indicators": None}}, "incomplete"),
        ({"base_period": None, "explanations": {"base_period": "First year."}}, "green"),
    ],
)
def test_a_life_cycle_report_must_exist_or_be_possible_to_write(changes, verdict):
    assert judge(request(**changes))["verdict"] == verdict


@pytest.mark.parametrize("report", [{}, {"reference": ""}, {"reference": " "}, {"reference": None}])
def test_a_blank_reference_is_no_report(report):
    assert "/lca_report/reference" in faults(request(inventory=None, lca_report=report))


def test_one_notice_lists_the_passed_rows_with_no_test_report():
    assert len(notices(judge(request()), "evidence_missing")) == 1
    named = request(evidence=dict.fromkeys(request()["indicators"], "R-1"))
    assert not notices(judge(named), "evidence_missing")
