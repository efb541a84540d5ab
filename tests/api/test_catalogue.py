import json
import re

import pytest

from tests.support import EDITIONS, ROOT, by_id


def test_the_catalogue_lists_the_five_editions(client):
    assert [(item["id"], item["edition"]) for item in client.get("/standards").json()["items"]] == EDITIONS


def test_an_edition_shows_what_a_request_needs(client):
    edition = client.get("/standards/butanediol/2021").json()
    assert [option["id"] for option in edition["variants"][0]["options"]] == [
        "acetylene",
        "maleic_anhydride",
        "allyl_alcohol",
    ]
    assert by_id(edition["indicators"])["purity"]["limit"] == "99.7"
    assert by_id(edition["carriers"])["electricity"]["kgce"] == "0.1229"
    assert client.get("/standards/butanediol/2020").status_code == 404


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_each_example_comes_out_green(client, standard, edition):
    result = client.post("/assess", content=client.get(f"/standards/{standard}/{edition}/example").content).json()
    assert (result["verdict"], result["missing"]) == ("green", [])
    assert result["lca"] is not None


def test_the_diff_route_shows_the_new_clause(client):
    changes = client.get("/standards/carbon-disulfide/diff?from=2019&to=2020").json()["changes"]
    assert {each["id"]: each["change"] for each in changes if each["section"] == "requirements"} == {
        "5.1.1": "changed",
        "5.1.16": "added",
    }


def test_the_committed_openapi_document_is_current(client):
    assert client.get("/openapi.json").json() == json.loads((ROOT / "openapi.json").read_text("utf-8"))


def test_the_openapi_examples_work(client):
    paths = client.get("/openapi.json").json()["paths"]
    body = paths["/impacts"]["post"]["requestBody"]["content"]["application/json"]
    assert client.post("/impacts", json=body["example"]).status_code == 200
    for example in paths["/assess"]["post"]["requestBody"]["content"]["application/json"]["examples"].values():
        assert client.post("/assess", json=example["value"]).json()["verdict"] == "green"


def test_the_api_docs_load_nothing_from_outside(client):
    page = client.get("/docs").text
    addresses = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert len(addresses) >= 2
    assert "://" not in page
    assert all(client.get(address).status_code == 200 for address in addresses)
