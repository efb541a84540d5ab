"""Walks every route of openapi.json. A new route is covered by itself, or fails here until it is given what it needs."""

import json

import pytest
from sqlalchemy import select

from app.store.tables import metadata
from tests.ilcd.support import package, process, zipped
from tests.support import PRODUCT, ROOT, bearer, request

SECRET = "secret-of-a"
OPERATIONS = [
    (method.upper(), path, operation)
    for path, methods in json.loads((ROOT / "openapi.json").read_text("utf-8"))["paths"].items()
    for method, operation in methods.items()
]
PUBLIC = ("/health", "/standards")
DATASET = {
    "per": "1 t",
    "flows": {"CO2": "1 t"},
    "needs": [{"flow": "power", "amount": "1 kWh"}],
    "source": "illustration",
}
ILCD = zipped(package(process("kiln", ("lime", 1), gives=[("CO2", 1)])))


@pytest.fixture
def owner(service):
    """Organisation `a` has one of everything; `service.ids` fills the routes' parameters with them."""
    service.a = headers = bearer(service, "a")
    service.put("/products/p", json=PRODUCT | {"name": SECRET}, headers=headers).raise_for_status()
    service.put(
        "/products/p/years/2025/sources/erp", json={"evidence": {"5.1.1": SECRET}}, headers=headers
    ).raise_for_status()
    service.ids = {"assessments": service.post("/products/p/years/2025/assess", headers=headers).json()["id"]}
    service.ids["datasets"] = "dataset-of-a"
    service.put("/datasets/dataset-of-a", json=DATASET | {"source": SECRET}, headers=headers).raise_for_status()
    service.ids["attachments"] = service.post("/attachments", files={"file": (SECRET, SECRET)}, headers=headers).json()[
        "id"
    ]
    return service


def call(owner, method, path, operation, headers):
    url = path.format(
        id=owner.ids.get(path.split("/")[1], "carbon-disulfide"),
        edition="2020",
        key="p",
        year=2025,
        source="erp",
        flow="power",
    )
    content = operation.get("requestBody", {}).get("content", {})
    body = content.get("application/json", {}).get("example")
    body = {
        "/assess": request(),
        "/assessments/{id}/reassess": {"edition": "2020"},
        "/assessments/{id}/withdraw": {"reason": "Posted for the wrong plant"},
        "/products/{key}": PRODUCT,
        "/datasets/{id}": DATASET,
        "/datasets/{id}/links/{flow}": {"dataset": "grid-cn-2023"},
    }.get(path, body)
    if "/sources/" in path:
        body = {"figures": {"output": 1}}
    file = ("ilcd.zip", ILCD) if path == "/datasets/import" else ("request.json", json.dumps(request()))
    return owner.request(
        method,
        url,
        params={"from": "2019", "to": "2020"} if path.endswith("/diff") else None,
        json=body if content else None,
        files={"file": file} if "multipart/form-data" in content else None,
        headers=headers,
    )


def everything(owner, organisation=None):
    with owner.app.state.context.database.read() as connection:
        return {
            table.name: connection.execute(
                select(table).where(table.c.organisation == organisation) if organisation else select(table)
            ).all()
            for table in metadata.sorted_tables
            if not organisation or "organisation" in table.c
        }


def test_without_a_key_only_health_and_the_catalogue_answer(owner):
    for method, path, operation in OPERATIONS:
        assert call(owner, method, path, operation, {}).status_code == (200 if path.startswith(PUBLIC) else 401), (
            method,
            path,
        )


def test_no_route_gives_or_changes_another_organisation_s_data(owner):
    stranger, before = bearer(owner, "b"), everything(owner, "a")
    # What makes a record of the stranger's own under the same name comes last.
    makers = [each for each in OPERATIONS if each[0] == "PUT" and each[1].count("{") == 1]
    for method, path, operation in [each for each in OPERATIONS if each not in makers] + makers:
        reply = call(owner, method, path, operation, stranger)
        assert SECRET not in reply.text, (method, path)
        if "{" in path and not path.startswith(PUBLIC):
            assert reply.status_code == (201 if (method, path, operation) in makers else 404), (method, path)
        else:
            assert reply.is_success, (method, path)
            assert not any(each in reply.text for each in owner.ids.values()), (method, path)
    for method, path, operation in OPERATIONS:
        assert SECRET not in call(owner, method, path, operation, stranger).text, (method, path)
    assert owner.post("/assess", json=request(supersedes=owner.ids["assessments"]), headers=stranger).status_code == 422
    assert everything(owner, "a") == before


def test_no_route_lets_a_read_only_key_write(owner):
    reader = bearer(owner, "a", read_only=True)
    before = everything(owner)
    for method, path, operation in OPERATIONS:
        assert call(owner, method, path, operation, reader).status_code == (
            200 if method == "GET" or path == "/impacts" else 403
        ), (method, path)
    assert owner.post("/assess?dry_run=true", json=request(), headers=reader).status_code == 200
    assert everything(owner) == before
    # The same calls do work for the owner, so the refusals above are not for a bad request.
    for method, path, operation in sorted(
        OPERATIONS, key=lambda each: (each[1].endswith("/archive"), each[0] == "DELETE")
    ):
        assert call(owner, method, path, operation, owner.a).is_success, (method, path)
