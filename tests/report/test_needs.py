"""The result says what keeps its report a draft."""

import json

from app.cli import main
from app.evaluation.readiness import thing
from app.services.assessments import reports
from tests.report.plants import finished
from tests.support import PRODUCT, errors, example, judge, request


def needs(posted):
    return [(each["code"], each["path"]) for each in judge(posted)["report_needs"]]


def test_a_green_plant_s_report_waits_for_its_annexes_and_details():
    posted = example()
    del posted["report"]["reviewer"], posted["evidence"]["noise_day"]
    assert (judge(posted)["verdict"], judge(posted)["report_ready"]) == ("green", False)
    assert needs(posted) == [
        ("detail_missing", "/report/reviewer"),
        ("evidence_missing", "/evidence/noise_day"),
        *[("annex_missing", "/report/attachments")] * 2,  # 6.2.5 a) and c)
    ]
    assert finished(example()).result["report_ready"]


def test_what_the_verdict_lacks_comes_first():
    result = judge({"standard": "molten-salt", "edition": "2021", "year": 2025})
    assert result["missing"]
    assert result["report_needs"][: len(result["missing"])] == result["missing"]


def test_an_outside_study_does_not_excuse_the_parameters_where_the_basic_information_names_them():
    wanted = ("detail_missing", "/report/product/parameters")
    assert wanted in needs(request("iron-red-green"))  # 7.2.1
    assert wanted not in needs(request(lca_report={"reference": "LCA-2026-014"}))


def test_a_stored_assessment_is_listed_with_its_company_product_and_state(client):
    stored = client.post("/assess", json=example("iron-oxide", "2021")).json()
    listed = next(each for each in client.get("/assessments").json()["items"] if each["id"] == stored["id"])
    assert (listed["company"], listed["product_name"], listed["report_ready"]) == (
        "示例化工有限公司",
        "氧化铁红",
        False,
    )
    assert (
        client.post("/assess?dry_run=true", json=example("iron-oxide", "2021")).json()["report_needs"]
        == stored["report_needs"]
    )
    context = client.app.state.context
    with context.database.read() as connection:
        organisation = connection.exec_driver_sql("select organisation from assessments").scalar()
    assert [thing(each, "zh") for each in reports.needs(context, organisation, stored["id"])] == [
        "附件《产品原始包装图》",
        "附件《产品工艺表》",
    ]


def test_files_attached_on_the_command_line_count(tmp_path, capfd):
    (tmp_path / "plant.json").write_text(json.dumps(example()))
    attach = [f"--attach={annex}={tmp_path / 'plant.json'}" for annex in ("test_reports", "process")]
    assert main(["assess", str(tmp_path / "plant.json"), "--json", *attach, "--report", str(tmp_path / "a.html")]) == 0
    assert json.loads(capfd.readouterr().out)["report_ready"] is True


def test_statements_are_checked_joined_and_carried_over(service):
    assert errors(service.post("/assess", json=request(statements={"5.9": "有"}))) == {
        "/statements/5.9": "unknown_clause"
    }
    posted = example("carbon-disulfide", "2019") | {"statements": {"5.1.1": "条文已变", "5.1.6": "雨污分流已验收"}}
    first = service.post("/assess", json=posted).headers["location"]
    again = service.post(f"{first}/reassess", json={"edition": "2020"}).headers["location"]
    assert service.get(f"{again}/request").json()["statements"] == {"5.1.6": "雨污分流已验收"}
    service.put("/products/cs2", json=PRODUCT)
    for source, clause in (("ehs", "5.1.6"), ("plant", "5.1.7")):
        service.put(f"/products/cs2/years/2025/sources/{source}", json={"statements": {clause: f"由 {source} 说明"}})
    page = service.get(service.post("/products/cs2/years/2025/assess", json={}).headers["location"] + "/report").text
    assert "由 ehs 说明" in page
    assert "由 plant 说明" in page
