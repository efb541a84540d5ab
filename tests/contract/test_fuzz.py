"""Schemathesis over every operation, against a real server that holds real records.

Generated values alone rarely get past a 404 or a 422, so most are mixed into a request that is known to succeed.
GREENDESIGN_TEST_FUZZ=N tries N unseeded cases for each operation and mode.
"""

import copy
import json
import os

import pytest
import requests
import schemathesis
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from tests.contract.support import DATASET, ILCD, YEAR, document, operations, populate
from tests.ilcd.support import uid
from tests.support import PRODUCT, request, serving, typed

pytestmark = pytest.mark.xdist_group("fuzz")

LONG = int(os.environ.get("GREENDESIGN_TEST_FUZZ", 0))
CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_headers_conformance,
    response_schema_conformance,
]
ODD = [None, [], {}, "", " ", 0, -1, 1e308, 1e-320, 2025.0, True, "0 t", "1e99 t", "<0.01", "100%", [None], [[]]]
READ_BACK = {
    "put_source": "/products/{key}/years/{year}",
    "put_product": "/products/{key}",
    "put_dataset": "/datasets/{id}",
}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(f"sqlite:///{tmp_path_factory.mktemp('fuzz') / 'test.db'}") as client, requests.Session() as session:
        session.trust_env = False
        client.session = session
        client.ids = populate(client)
        client.schema = schemathesis.openapi.from_dict(document())
        yield client


def working_request(server, name, path):
    """The parts of a case that succeeds. What is replaced or deleted is a spare, so no test disturbs another."""
    ids, changes = server.ids, name.startswith(("put_", "delete_", "archive_", "restore_"))
    known = {"key": "CS2", "year": 2025, "source": "erp", "edition": "2020", "flow": uid("power")}
    known["id"] = {
        "assessments": ids["assessment"],
        "attachments": ids["attachment"],
        "datasets": ids["imported"],
        "standards": "carbon-disulfide",
    }.get(path.split("/")[1])
    if changes:
        known |= {"key": name, "id": name}
        server.put(f"/products/{name}", json=PRODUCT).raise_for_status()
        server.put(f"/products/{name}/years/2025/sources/erp", json={"figures": {"output": 1}}).raise_for_status()
        server.put(f"/datasets/{name}", json=DATASET).raise_for_status()
    if name == "delete_attachment":
        known["id"] = server.post("/attachments", files={"file": ("spare.txt", b"spare")}).json()["id"]
    if name == "withdraw_assessment":
        known["id"] = server.post("/assess", json=request()).json()["id"]
    whole = typed()
    bodies = {
        "assess": whole,
        "assess_batch": {"items": [request()]},
        "assess_year": {"monte_carlo": {"draws": 100}, "report": whole["report"]},
        "compute_impacts": {"standard": "carbon-disulfide", "edition": "2020"}
        | {"inventory": whole["inventory"] | {"output": 1000}},
        "link_dataset": {"dataset": uid("plant")},
        "put_dataset": DATASET,
        "put_product": PRODUCT | {"report": whole["report"]},
        "put_source": server.get(f"{YEAR}/sources/erp").json() | server.get(f"{YEAR}/sources/lab").json(),
        "reassess": {"edition": "2019", "requirements": {"5.1.1": True}},
        "withdraw_assessment": {"reason": "Posted for the wrong plant"},
    }
    files = {"assess_file": json.dumps(whole).encode(), "import_datasets": ILCD, "upload_attachment": b"a file"}
    parts = {"path_parameters": {field: value for field, value in known.items() if f"{{{field}}}" in path}}
    if name in bodies:
        parts |= {"body": bodies[name], "media_type": "application/json"}
    if name in files:
        parts |= {"body": {"file": files[name]}, "media_type": "multipart/form-data"}
    if name == "diff_editions":
        parts["query"] = {"from": "2019", "to": "2020"}
    return parts


def places(node):
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield node, key
            yield from places(node[key])


def mixed(working, generated, data):
    """The working body with one of the generated fields, or with one value anywhere in it replaced."""
    body = copy.deepcopy(working)
    if isinstance(generated, dict) and generated and data.draw(st.booleans()):
        field = data.draw(st.sampled_from(list(generated)))
        return body | {field: generated[field]}
    spots = list(places(body))
    node, key = spots[data.draw(st.integers(0, len(spots) - 1))]
    node[key] = copy.deepcopy(data.draw(st.sampled_from(ODD)))
    return body


@pytest.mark.parametrize("route", operations(document()))
def test_no_request_gets_a_500_or_a_reply_outside_the_schema(server, route):
    method, path = route.split()
    operation, name = server.schema[path][method], operations(document())[route]["operationId"]
    working = working_request(server, name, path)

    def check(case):
        response = case.call(base_url=str(server.base_url), session=server.session)
        case.validate_response(response, checks=CHECKS)
        if name in READ_BACK and response.status_code < 300:
            stored = server.schema[READ_BACK[name]]["GET"].Case(path_parameters=case.path_parameters)
            stored.validate_response(stored.call(base_url=str(server.base_url), session=server.session), checks=CHECKS)
        return response

    response = check(operation.Case(**working))
    assert response.status_code < 300, response.text

    takes_input = {"parameters", "requestBody"} & set(operations(document())[route])
    for mode in schemathesis.GenerationMode if takes_input else ():

        @settings(max_examples=LONG or 8, derandomize=not LONG, phases=[Phase.generate])
        @given(case=operation.as_strategy(generation_mode=mode), data=st.data())
        def fuzz(case, data):
            check(case)
            if case.path_parameters:
                case.path_parameters = working["path_parameters"]
                check(case)
            if working.get("media_type") == "application/json":
                for _ in range(3):
                    body = mixed(working["body"], case.body if case.media_type == "application/json" else None, data)
                    check(operation.Case(**working | {"body": body}))

        fuzz()
