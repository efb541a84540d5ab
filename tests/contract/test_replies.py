"""Real replies, checked against the OpenAPI document."""

import pytest

from tests.contract.support import DATASET, YEAR, assert_as_described, populate
from tests.support import CASES, EDITIONS, PRODUCT, bearer, case, in_process, request


def checking(client):
    def check(response):
        response.read()
        assert_as_described(response)

    client.event_hooks = {"response": [check]}
    return client


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    """A client that fails on any reply outside the document."""
    with in_process(f"sqlite:///{tmp_path_factory.mktemp('replies') / 'test.db'}") as client:
        client.ids = populate(checking(client))
        yield client


def read(client, *urls):
    return [client.get(url).raise_for_status().json() for url in urls]


def store_and_read(client, posted):
    address = client.post("/assess", json=posted).raise_for_status().headers["location"]
    result, kept, _ = read(client, address, f"{address}/request", f"{address}/verify")
    assert kept == posted
    return result


def test_a_reply_outside_the_document_is_noticed(client):
    response = client.get("/health")
    response._content = b'{"status": "fine", "version": "1"}'
    with pytest.raises(AssertionError, match=r"\$\.status"):
        assert_as_described(response)


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_each_edition_and_its_example(checked, standard, edition):
    _, example = read(checked, f"/standards/{standard}/{edition}", f"/standards/{standard}/{edition}/example")
    assert store_and_read(checked, example)["verdict"] == "green"


@pytest.mark.parametrize("name", CASES)
def test_each_worked_case(checked, name):
    assert store_and_read(checked, request(name))["verdict"] == case(name)["expected"]["verdict"]


def test_a_remedy(checked):
    result = store_and_read(checked, request("carbon-disulfide-one-gram-over"))
    assert any(row.get("remedy") and row["remedy"]["patch"] for row in result["indicators"])


def test_monte_carlo_and_the_ledger(checked):
    drawn, year, *_ = read(
        checked, f"/assessments/{checked.ids['drawn']}", YEAR, f"{YEAR}/revisions", "/products/CS2/history"
    )
    assert drawn["lca"]["uncertainty"]["inputs"] == 1
    assert [each["source"] for each in year["sources"]] == ["erp", "lab"]


def test_a_batch_of_a_result_and_a_problem(checked):
    items = checked.post("/assess/batch", json={"items": [request(), {}]}).json()["items"]
    assert [item["status"] for item in items] == [201, 422]


def test_a_replay(checked):
    assert checked.post("/assess", **checked.ids["retry"]).headers["idempotent-replayed"] == "true"


@pytest.mark.parametrize("absent", [None, []])
def test_absent_parts_are_read_back_within_the_schema(checked, absent):
    line = {"kind": "emission", "name": "CO2", "amount": "1 t", "stage": absent, "content": absent}
    whole = dict.fromkeys(("figures", "energy", "indicators", "requirements", "inventory", "lca_report"), absent)
    inner = {
        "figures": {"output": 1000, "sulfur": absent},
        "indicators": {"wastewater_cod": absent, "exhaust_so2": [62, None]},
        "requirements": {"5.1.1": absent},
        "evidence": {"5.1.1": absent},
        "inventory": {"lines": [line | {"uncertainty": absent}], "output": absent, "period": absent},
    }
    checked.put("/products/gaps", json=PRODUCT | {"variant": absent, "report": {"applicant": absent}})
    year = "/products/gaps/years/2025"
    for parts in (whole, inner):
        checked.put(f"{year}/sources/erp", json=parts).raise_for_status()
        read(checked, f"{year}/sources/erp", year, f"{year}/revisions", "/products/gaps", "/products/gaps/history")
        read(checked, checked.post(f"{year}/assess").raise_for_status().headers["location"] + "/request")
        store_and_read(checked, {"standard": "carbon-disulfide", "edition": 2020, "year": 2025} | parts)
    gaps = {"flows": {"CO2": "1 t", "SO2": absent}, "inputs": absent, "name": absent, "uncertainty": absent}
    checked.put("/datasets/gaps", json=DATASET | gaps).raise_for_status()
    read(checked, "/datasets/gaps", "/datasets")


def test_refusals(client):
    checking(client).put("/products/CS2", json=PRODUCT)
    replies = [
        client.post("/assess", content="{"),
        client.get("/products/none"),
        client.put(f"{YEAR}/sources/erp", json={}, headers={"If-Match": '"9"'}),
        client.post("/assess", json={}),
        client.put("/products/CS2", json=PRODUCT, headers=bearer(client, "acme", read_only=True)),
        client.get("/products"),
    ]
    assert [reply.status_code for reply in replies] == [400, 404, 412, 422, 403, 401]
