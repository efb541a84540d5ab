import subprocess
import sys

import pytest

from tests.support import (
    PRODUCT,
    ROOT,
    assert_as_expected,
    bearer,
    by_id,
    case,
    environment,
    errors,
    notices,
    request,
    row,
    serving,
)

YEAR = "/products/CS2/years/2025"


@pytest.fixture
def ledger(service):
    assert service.put("/products/CS2", json=PRODUCT).status_code == 201

    def put(source, year=2025, headers=None, **document):
        return service.put(f"/products/CS2/years/{year}/sources/{source}", json=document, headers=headers)

    service.source = put
    return service


def post_the_worked_case(ledger):
    whole = request()
    ledger.source(
        "erp",
        figures=whole["figures"],
        energy=whole["energy"][:1],
        inventory=whole["inventory"] | {"lines": whole["inventory"]["lines"][:5]},
    )
    ledger.source(
        "mes", energy=whole["energy"][1:], inventory=whole["inventory"] | {"lines": whole["inventory"]["lines"][5:]}
    )
    ledger.source("lab-1", indicators=whole["indicators"] | {"wastewater_cod": 28})
    ledger.source("lab-2", indicators={"wastewater_cod": [43, 31, 26]})
    ledger.source("环保部", requirements=whole["requirements"])
    ledger.source("erp", 2024, figures=whole["base_period"]["figures"], indicators=whole["base_period"]["indicators"])


def test_a_year_posted_in_parts_gives_the_result_of_the_whole(ledger):
    post_the_worked_case(ledger)
    reply = ledger.post(f"{YEAR}/assess")
    assert_as_expected(reply.json(), case("carbon-disulfide-green")["expected"])
    assert reply.json()["product"] == {
        "key": "CS2",
        "revisions": {"2025": {"erp": 1, "mes": 2, "lab-1": 3, "lab-2": 4, "环保部": 5}, "2024": {"erp": 1}},
    }
    ledger.delete(f"{YEAR}/sources/erp")
    assert ledger.get(reply.headers["location"] + "/verify").json()["reproduced"]
    assert [item["id"] for item in ledger.get("/assessments?product=CS2").json()["items"]] == [reply.json()["id"]]


def test_a_year_shows_who_posted_what_and_what_is_missing(ledger):
    ledger.source("erp", figures={"output": 1000, "sulfur": 844})
    ledger.source("mes", figures={"output": "0.1 万t"}, evidence={"5.1.9": "A"})
    ledger.source("ehs", evidence={"5.1.9": "B"})
    year = ledger.get(YEAR).json()
    assert year["posted_by"] == {
        "/evidence/5.1.9": ["ehs", "mes"],
        "/figures/output": ["erp", "mes"],
        "/figures/sulfur": ["erp"],
    }
    assert year["data"]["evidence"] == {"5.1.9": "B; A"}
    missing = {each["path"] for each in year["missing"]}
    assert {"/figures/natural_gas", "/energy", "/requirements/5.1.16", "/indicators/noise_day", "/inventory"} <= missing
    assert "/figures/sulfur" not in missing


LINE = {"kind": "emission", "name": "CO2", "amount": "1 t"}


@pytest.mark.parametrize(
    ("first", "second", "path"),
    [
        ({"figures": {"sulfur": 844}}, {"figures": {"sulfur": "844.000001 t"}}, "/figures/sulfur"),
        ({"requirements": {"5.1.1": False}}, {"requirements": {"5.1.1": True}}, "/requirements/5.1.1"),
        (
            {"site_limits": {"wastewater_cod": {"limit": 300, "source": "a"}}},
            {"site_limits": {"wastewater_cod": {"limit": 500, "source": "a"}}},
            "/site_limits/wastewater_cod",
        ),
        (
            {"energy": [{"carrier": "total", "amount": "1 tce"}]},
            {"energy": [{"carrier": "diesel", "amount": "1 t"}]},
            "/energy/0/carrier",
        ),
        (
            {"inventory": {"lines": [LINE]}},
            {"inventory": {"lines": [LINE], "period": {"from": 2023, "to": 2025}, "output": 3}},
            "/inventory/period",
        ),
    ],
)
def test_a_put_that_contradicts_another_source_is_refused_by_its_name(ledger, first, second, path):
    ledger.source("财务", **first)
    reply = ledger.source("mes", **second)
    assert errors(reply, 409) == {path: "source_conflict"}
    assert "财务" in reply.text
    assert ledger.source("财务", **second).status_code == 200


def test_one_carrier_from_two_sources_is_added_with_a_notice(ledger):
    ledger.source("erp", figures={"output": 1}, energy=[{"carrier": "电力", "amount": "1000 kWh"}])
    ledger.source("mes", energy=[{"carrier": "electricity", "amount": "1000 kWh"}])
    reply = ledger.post(f"{YEAR}/assess")
    assert row(reply.json(), "energy_use")["value"] == 245.8
    assert len(notices(reply.json(), "carrier_twice")) == 1
    assert ledger.get(reply.headers["location"] + "/verify").json()["reproduced"]


def test_a_source_is_checked_when_it_is_put(ledger):
    assert errors(ledger.source("erp", figures={"sulfur": "3 kWh"}, year_=1)) == {
        "/figures/sulfur": "wrong_unit",
        "/year_": "unknown_field",
    }
    assert errors(ledger.get(f"{YEAR}/sources/erp"), 404) == {"": "unknown_source"}
    assert errors(ledger.put("/products/none/years/2025/sources/erp", json={}), 404) == {"": "unknown_product"}
    assert errors(ledger.put("/products/BDO", json={"name": "x", "standard": "butanediol", "edition": "2021"})) == {
        "/variant/route": "required"
    }
    assert errors(ledger.get("/products/a%00b")) == {"/key": "bad_format"}


def test_revisions_keep_every_write_and_deletion_but_not_a_repeat(ledger):
    ledger.headers.update(key := bearer(ledger, "default"))
    tags = [ledger.source("erp", figures={"output": output}).headers["etag"] for output in (1, 1, 2)]
    assert tags == ['"1"', '"1"', '"2"']
    assert errors(ledger.source("erp", headers={"If-Match": '"1"'}), 412) == {"/If-Match": "stale_revision"}
    assert ledger.source("erp", headers={"If-None-Match": "*"}).status_code == 412
    assert ledger.delete(f"{YEAR}/sources/erp", headers={"If-Match": '"1"'}).status_code == 412
    assert ledger.delete(f"{YEAR}/sources/erp", headers={"If-Match": '"2"'}).status_code == 204
    assert ledger.source("erp", headers={"If-Match": '"2"'}).status_code == 412
    first = ledger.get(f"{YEAR}/revisions?limit=2").json()
    log = first["items"] + ledger.get(first["next"]).json()["items"]
    assert [(each["action"], each["document"]) for each in log] == [
        ("delete", None),
        ("put", {"figures": {"output": 2}}),
        ("put", {"figures": {"output": 1}}),
    ]
    assert {each["key_id"] for each in log} == {key["Authorization"].split("_")[1]}
    assert ledger.get("/products/CS2").json()["years"] == []


def test_a_source_keeps_its_digits(ledger):
    body = '{"figures":{"sulfur":84500.00000000000000000001}}'
    ledger.put(f"{YEAR}/sources/erp", content=body)
    assert ledger.get(f"{YEAR}/sources/erp").text == body


def test_history_gives_each_indicator_and_impact_by_year(ledger):
    post_the_worked_case(ledger)
    stored = ledger.post(f"{YEAR}/assess").json()["id"]
    history = ledger.get("/products/CS2/history").json()
    assert history["years"] == [
        {"year": 2024, "verdict": "incomplete", "assessment": None},
        {"year": 2025, "verdict": "green", "assessment": stored},
    ]
    assert [point["value"] for point in by_id(history["indicators"])["sulfur_use"]["values"]] == [81100 / 96000, 0.8441]
    assert [point["value"] for point in by_id(history["impacts"])["climate_change"]["values"]] == [
        None,
        pytest.approx(601.6),
    ]


def test_a_new_edition_asks_anew_for_the_answers_that_changed(ledger):
    ledger.put("/products/CS2", json=PRODUCT | {"edition": "2019"})
    answers = {f"5.1.{number}": True for number in range(1, 16)}
    ledger.source("ehs", requirements=answers)
    assert ledger.get(YEAR).json()["conditions"]["requirements"] == "pass"
    ledger.put("/products/CS2", json=PRODUCT)
    assert [each["path"] for each in ledger.get(YEAR).json()["missing"][:2]] == [
        "/requirements/5.1.1",
        "/requirements/5.1.16",
    ]
    ledger.source("ehs", requirements=answers)
    assert ledger.get(YEAR).json()["missing"][0]["path"] == "/requirements/5.1.16"
    assert errors(ledger.put("/products/CS2", json=PRODUCT | {"standard": "molten-salt", "edition": "2021"}), 409) == {
        "/standard": "standard_in_use"
    }


def test_products_are_paged_whatever_their_keys_hold(ledger):
    for key in ("a%26b%23c", "物料 1", "x'; DROP TABLE products; --"):
        assert ledger.put(f"/products/{key}", json=PRODUCT).status_code == 201
    seen, url = set(), "/products?limit=1"
    while url:
        page = ledger.get(url).json()
        seen, url = seen | {page["items"][0]["key"]}, page["next"]
    assert seen == {"CS2", "a&b#c", "物料 1", "x'; DROP TABLE products; --"}


def test_the_example_script_ends_green(sqlite_url):
    with serving(sqlite_url) as server:
        command = [sys.executable, ROOT / "examples/post_a_year.py", str(server.base_url)]
        lines = subprocess.check_output(
            command, env=environment() | {"NO_PROXY": "127.0.0.1"}, encoding="utf-8"
        ).splitlines()
    # 31,500 t of water for 36,300 t; (12 × 0.84 - 9 × 0.86777) / 3, rounded down.
    assert "month 9: fresh_water_use is 0.8678 against 0.84; the rest of the year must average 0.7566" in lines
    assert lines[-2] == "after ehs: 0 things missing"
    assert lines[-1].startswith("green /assessments/")
