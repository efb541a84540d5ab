"""The OpenAPI document, a check of replies against it, and a record of every kind to ask about."""

import json
import re
from functools import cache

from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match

from app.main import routes_only
from tests.ilcd.support import package, process, uid, zipped
from tests.support import PRODUCT, request

YEAR = "/products/CS2/years/2025"
DATASET = {"per": "1 t", "flows": {"CO2": "110 kg"}, "inputs": {"grid-cn-2023": "60 kWh"}, "source": "An illustration"}
LINE = {"kind": "auxiliary", "name": "lime", "amount": "900 t", "dataset": "lime", "uncertainty": "±10%"}
ILCD = zipped(
    package(
        process("kiln", ("lime", 1000), takes=[("power", 360)], gives=[("CO2", 700)]),
        process("plant", ("power", 3.6), takes=[("coal", 0.3)], gives=[("CO2", 0.8)]),
    )
)


@cache
def document():
    return json.loads(json.dumps(routes_only().openapi()))


def operations(described):
    return {
        f"{method.upper()} {path}": operation
        for path, methods in described["paths"].items()
        for method, operation in methods.items()
    }


def assert_fits(value, schema):
    validator = Draft202012Validator(schema | {"components": document()["components"]})
    error = best_match(validator.iter_errors(value))
    assert error is None, f"{error.json_path}: {error.message[:300]}"


def assert_as_described(response):
    """The reply's status, media type, required headers and body are those of its operation."""
    asked = f"{response.request.method} {response.request.url.path}"
    routes = operations(document())
    route = min(
        (each for each in routes if re.fullmatch(re.sub(r"{\w+}", "[^/]+", each), asked)),
        key=lambda each: each.count("{"),
    )
    described = routes[route]["responses"][str(response.status_code)]
    headers = described.get("headers", {})
    sent = {name for name in ("Location", "ETag", "Retry-After", "Idempotent-Replayed") if name in response.headers}
    assert sent <= set(headers), asked
    assert [name for name in headers if headers[name].get("required") and name not in response.headers] == []
    if response.content:
        media_type = response.headers["content-type"].partition(";")[0]
        schema = described["content"][media_type]["schema"]
        if media_type.endswith("json"):
            assert_fits(response.json(), schema)


def populate(client):
    """Store a record of every kind, and assessments that use them. Returns the ids that the service chose."""

    def send(method, url, **content):
        return client.request(method, url, **content).raise_for_status()

    whole = request()
    send("PUT", "/datasets/lime", json=DATASET)
    send("POST", "/datasets/import", files={"file": ("ilcd.zip", ILCD)})
    attachment = send("POST", "/attachments", files={"file": ("工艺.txt", b"sulfur + methane")}).json()["id"]
    report = {"attachments": [{"id": attachment, "annex": "process"}]}
    inventory = whole["inventory"] | {"lines": [*whole["inventory"]["lines"], LINE]}

    send("PUT", "/products/CS2", json=PRODUCT | {"report": report})
    erp = {"figures": whole["figures"], "energy": whole["energy"], "inventory": inventory}
    send("PUT", f"{YEAR}/sources/erp", json=erp)
    send("PUT", f"{YEAR}/sources/lab", json={name: whole[name] for name in ("indicators", "requirements")})
    send("PUT", f"{YEAR}/sources/withdrawn", json={"evidence": {"5.1.1": "A-1"}})
    send("DELETE", f"{YEAR}/sources/withdrawn")
    send("PUT", "/products/CS2/years/2024/sources/erp", json={"figures": whole["base_period"]["figures"]})

    retry = {"json": request(inventory=inventory, report=report), "headers": {"Idempotency-Key": "job-1"}}
    return {
        "attachment": attachment,
        "imported": uid("kiln"),
        "assessment": send("POST", "/assess", **retry).json()["id"],
        "drawn": send("POST", f"{YEAR}/assess", json={"monte_carlo": {"draws": 200, "seed": 1}}).json()["id"],
        "retry": retry,
    }
