"""Neither the form nor an answer loses any part of a stored request."""

import pytest
from lxml import html
from sqlalchemy import update

from app.documents import jsonio
from app.errors import Faults
from app.store.tables import assessments
from app.web.answers import Question, answered
from tests.support import EDITIONS, example, plant, row, typed
from tests.web.test_pages import post, sign_in

SALT = ("molten-salt", "2021")
NINE = list(range(1, 10))


def assessed(client, posted):
    return client.post("/assess", json=posted).raise_for_status().json()


def outcome(client, reply):
    """The new result, and its request."""
    assert reply.status_code == 200, html.fromstring(reply.text).xpath("string(//*[@role='alert'])")
    url = reply.url.path.removeprefix("/ui")
    return client.get(url).json(), client.get(f"{url}/request").json()


def resubmitted(client, first, changes=()):
    (form,) = html.fromstring(client.get(f"/ui/assessments/{first['id']}/edit").text).forms
    fields = dict(form.form_values())
    return outcome(client, post(client, form.action, fields | (changes(fields) if changes else {})))


def cleared(fields, prefix):
    return {name: "" for name in fields if name.startswith(prefix)}


@pytest.mark.parametrize("make", [example, typed])
@pytest.mark.parametrize("edition", EDITIONS, ids="-".join)
def test_an_untouched_form_gives_the_very_request_back(client, edition, make):
    first = assessed(client, posted := make(*edition))
    assert resubmitted(client, first)[1] == posted | {"variant": first["variant"], "supersedes": first["id"]}


@pytest.mark.parametrize(
    ("sums", "withheld"),
    [
        ({"figures": {"fresh_water": {"value": "900 万t", "months": NINE}}}, "fresh_water_use"),
        ({"energy": [{"carrier": "柴油", "amount": "5 t", "months": NINE}]}, "energy_use"),
    ],
)
def test_the_months_that_withhold_a_pass_come_through_the_form(client, sums, withheld):
    first = assessed(client, example(*SALT) | {"month_sums": sums})
    second, request = resubmitted(client, first, lambda _: {"basic:report.number:value": "甲-1"})
    assert (request["month_sums"], request["report"]["number"]) == (sums, "甲-1")
    assert row(first, withheld)["status"] == row(second, withheld)["status"] == "missing"


def test_a_sum_follows_its_carrier_when_rows_move(client):
    posted = example(*SALT)
    power = posted["energy"][0]
    posted["energy"].insert(0, {"carrier": "柴油", "amount": "1 t"})
    posted["month_sums"] = {"energy": [power | {"amount": "9 亿kWh", "months": NINE, "restates": [1]}]}
    second, request = resubmitted(client, assessed(client, posted), lambda fields: cleared(fields, "energy:1:"))
    assert (request["month_sums"]["energy"][0]["restates"], row(second, "energy_use")["status"]) == ([0], "missing")

    def retyped(fields):
        return cleared(fields, "energy:1:") | {"energy:90:carrier": "电", "energy:90:amount": power["amount"]}

    third, request = resubmitted(client, second, retyped)
    assert request["month_sums"]["energy"][0]["restates"] == [len(request["energy"]) - 1]
    assert row(third, "energy_use")["status"] == "missing"


def test_clearing_a_short_sum_does_not_lift_it_but_the_years_amount_does(client):
    posted = example(*SALT) | {"month_sums": {"energy": [{"carrier": "柴油", "amount": "1 t", "months": NINE}]}}
    note = f"energy:{len(posted['energy']) + 1}:"
    second, _ = resubmitted(client, assessed(client, posted), lambda fields: cleared(fields, note))
    assert row(second, "energy_use")["status"] == "missing"
    third, _ = resubmitted(client, second, lambda _: {f"{note}amount": "1.3 t"})
    assert row(third, "energy_use")["status"] == "pass"


def test_a_lines_months_follow_it(client):
    posted = typed(*SALT) | {"month_sums": {"lines": [{"line": 2, "months": NINE}]}}
    second, request = resubmitted(client, assessed(client, posted), lambda fields: cleared(fields, "lines:1:"))
    assert request["month_sums"]["lines"] == [{"line": 1, "months": NINE}]
    assert (request["inventory"]["lines"], second["verdict"]) == (posted["inventory"]["lines"][1:], "incomplete")


def test_an_answer_changes_only_what_was_asked(client):
    posted = plant("iron-red-own-words") | {"month_sums": {"indicators": {"lead": NINE}}}
    first = assessed(client, posted)
    url = f"/ui/assessments/{first['id']}/answer"
    name = client.get("/datasets/truck-diesel-30t").json()["name"]["zh"]
    refused = post(client, url, {"/inventory/lines/3/dataset": name, "/inventory/lines/5/explanation": "用量很少"})
    assert refused.status_code == 422  # A haul supplies no material.
    assert html.fromstring(refused.text).xpath("//textarea[@id='/inventory/lines/5/explanation']/text()") == [
        "用量很少"
    ]
    assert post(client, url).status_code == 422

    answers = {"/inventory/lines/5/explanation": "用量很少", "/figures/output": "1", "/month_sums": "无"}
    _, request = outcome(client, post(client, url, answers))
    posted["inventory"]["lines"][5]["explanation"] = "用量很少"
    assert request == posted | {"supersedes": first["id"]}
    assert post(client, url, answers).status_code == 409
    for organisation, read_only, status in (("b", False, 404), ("default", True, 403)):
        sign_in(client, organisation, read_only)
        assert post(client, url, answers).status_code == status


def test_an_assessment_stored_before_results_had_needs_is_listed_and_answered_alike(client):
    posted = example(*SALT)
    del posted["report"]["author"]
    first = assessed(client, posted)
    older = {key: each for key, each in first.items() if key not in ("report_ready", "report_needs")}
    (summary,) = client.get("/assessments").json()["items"]
    summary = {key: each for key, each in summary.items() if key not in ("company", "product_name", "report_ready")}
    with client.app.state.context.database.write() as connection:
        connection.execute(
            update(assessments).values(result=jsonio.dumps(older), summary=jsonio.dumps(summary).decode())
        )
    listed = html.fromstring(client.get("/ui/assessments").text).xpath("string(//tbody)")
    assert posted["report"]["applicant"]["name"] in listed and "草稿" in listed
    _, request = outcome(client, post(client, f"/ui/assessments/{first['id']}/answer", {"/report/author": "李工"}))
    assert request["report"]["author"] == "李工"


def test_a_doubt_is_explained_where_it_stands(client):
    posted = typed("iron-oxide", "2021")
    posted["inventory"]["lines"][10]["amount"] = "35 t"
    first = assessed(client, posted)
    (form,) = html.fromstring(client.get(f"/ui/assessments/{first['id']}").text).xpath("//*[@id='todo']//form")
    answers = dict(form.form_values()) | {"/explanations/nox_emission": "清单含全厂锅炉。"}
    second, request = outcome(client, post(client, form.action, answers))
    assert (first["verdict"], second["verdict"], request["inventory"]) == ("incomplete", "green", posted["inventory"])


@pytest.mark.parametrize(
    ("typed", "pairs"),
    [
        ("硝酸钾：40%，NaNO3:60%", {"硝酸钾": "40%", "NaNO3": "60%"}),
        (
            "熔点：220℃；氯离子（Cl）：≤0.01%\n外观：白色，无结块",
            {"熔点": "220℃", "氯离子（Cl）": "≤0.01%", "外观": "白色，无结块"},
        ),
        ("配方：二元盐，质量比 6:4", {"配方": "二元盐，质量比 6:4"}),
    ],
)
def test_pairs_may_be_typed_on_one_line(typed, pairs):
    asked = {"/composition": Question("/composition", {"zh": "材料构成", "en": "Composition"}, "pairs")}
    assert answered({}, asked, {"/composition": typed}, Faults()) == {"composition": pairs}
