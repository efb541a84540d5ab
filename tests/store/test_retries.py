import json

from tests.support import PRODUCT, bearer, errors, request

KEY = {"Idempotency-Key": "one"}


def count(service):
    return len(service.get("/assessments").json()["items"])


def test_a_retry_returns_the_first_result_and_another_body_is_refused(service):
    assert service.post("/assess", json=request(year="x"), headers=KEY).status_code == 422
    assert service.post("/assess?dry_run=true", json=request(year=2026), headers=KEY).status_code == 200
    first = service.post("/assess", json=request(), headers=KEY)
    again = service.post("/assess", content=json.dumps(request(), sort_keys=True, indent=1), headers=KEY)
    assert (again.status_code, again.content, again.headers["idempotent-replayed"]) == (201, first.content, "true")
    assert errors(service.post("/assess", json=request(year=2026), headers=KEY), 409) == {
        "/Idempotency-Key": "idempotency_key_reused"
    }
    assert count(service) == 1


def test_a_correction_can_be_retried(service):
    posted = request(supersedes=service.post("/assess", json=request()).json()["id"])
    assert len({service.post("/assess", json=posted, headers=KEY).json()["id"] for _ in range(2)}) == 1


def test_each_organisation_has_its_own_idempotency_keys(service):
    assert (
        len(
            {service.post("/assess", json=request(), headers=KEY | bearer(service, name)).json()["id"] for name in "ab"}
        )
        == 2
    )


def test_assessing_a_ledger_year_can_be_retried(service):
    service.put("/products/p", json=PRODUCT)
    first = service.post("/products/p/years/2025/assess", headers=KEY)
    service.put("/products/p/years/2025/sources/erp", json={"figures": {"output": 1}})
    assert service.post("/products/p/years/2025/assess", headers=KEY).content == first.content
    assert service.post("/products/p/years/2024/assess", headers=KEY).status_code == 409


def test_one_bad_item_does_not_sink_a_batch(service):
    earlier = service.post("/assess", json=request()).json()["id"]
    items = [
        request(),
        request(figures={"sulfur": -1}),
        7,
        request(evidence={"5.1.1": "\ud800"}),
        request(supersedes=earlier),
        request(supersedes=earlier),
    ]
    body = json.dumps({"items": items})
    reply = service.post("/assess/batch", content=body, headers=KEY)
    outcomes = reply.json()["items"]
    assert [each["status"] for each in outcomes] == [201, 422, 422, 422, 201, 409]
    assert outcomes[1]["problem"]["errors"][0]["path"] == "/figures/sulfur"
    assert service.get(f"/assessments/{outcomes[0]['result']['id']}/request").json() == request()
    assert service.post("/assess/batch", content=body, headers=KEY).content == reply.content
    assert count(service) == 3


def test_a_batch_takes_a_thousand_items_and_no_more(client):
    item = {"standard": "molten-salt", "edition": "2021", "year": 2025}
    outcomes = client.post("/assess/batch?dry_run=true", json={"items": [item] * 1000}).json()["items"]
    assert [each["status"] for each in outcomes] == [200] * 1000
    assert errors(client.post("/assess/batch", json={"items": [item] * 1001}), 413) == {"/items": "past_limit"}
    assert count(client) == 0
