import json

from tests.contract.support import assert_as_described
from tests.store.test_concurrency import at_once
from tests.support import PRODUCT, errors, in_process, request

YEAR = "/products/p/years/2025"
SOURCE = f"{YEAR}/sources/erp"


def listed(service, query=""):
    return [item["key"] for item in service.get(f"/products?{query}").json()["items"]]


def test_an_archived_product_leaves_the_list_and_comes_back_as_it_was(service):
    _, product, _ = (service.put(f"/products/{key}", json=PRODUCT).json() for key in "opq")
    archived = service.post("/products/p/archive")
    assert_as_described(archived)
    assert archived.json() == product | {"archived_at": archived.json()["archived_at"]}
    assert service.post("/products/p/archive").json() == archived.json()
    assert service.get("/products/p").json() == archived.json() | {"years": []}
    assert listed(service) == listed(service, "limit=2") == ["o", "q"]
    following = service.get("/products?include_archived=true&limit=1").json()["next"]
    assert service.get(following).json()["items"] == [archived.json()]
    for _ in range(2):
        assert service.delete("/products/p/archive").json() == product
    assert errors(service.post("/products/p/archive?dry_run=true")) == {"/dry_run": "unknown_field"}
    assert errors(service.post("/products/none/archive"), 404) == {"": "unknown_product"}
    assert listed(service) == ["o", "p", "q"]


def test_its_figures_can_be_read_and_judged_but_not_changed(service):
    service.put("/products/p", json=PRODUCT)
    service.put(SOURCE, json={"figures": request()["figures"]})
    urls = [YEAR, SOURCE, f"{YEAR}/revisions", "/products/p/history"]
    before = [service.get(url).raise_for_status().content for url in urls]
    service.post("/products/p/archive")
    change = {"figures": {"output": 1}}
    for refused in (
        service.put("/products/p", json=PRODUCT | {"name": "another"}),
        service.put(SOURCE, json=change),
        service.put(SOURCE, files={"file": ("year.json", json.dumps(change))}),
        service.put("/products/p/years/2026/sources/erp", json=change),
        service.delete(SOURCE),
    ):
        assert errors(refused, 409) == {"": "product_archived"}
        assert_as_described(refused)
    assert [service.get(url).content for url in urls] == before
    assert service.post(f"{YEAR}/assess").status_code == 201
    service.delete("/products/p/archive")
    assert service.put(SOURCE, json=change).status_code == 200


def test_a_racing_put_does_not_undo_the_archiving(service, database_url):
    service.put("/products/p", json=PRODUCT)
    with in_process(database_url) as other:
        replies = at_once(
            8, lambda index: other.put("/products/p", json=PRODUCT) if index else service.post("/products/p/archive")
        )
    assert {reply.status_code for reply in replies} <= {200, 409}
    assert service.get("/products?include_archived=true").json()["items"] == [replies[0].json()]
    assert listed(service) == []
