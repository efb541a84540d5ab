"""The OpenAPI document: FastAPI's, plus the bodies that routes read themselves and examples that really work."""

import json
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import TypeAdapter

from app import __version__, engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.errors import Refusal
from app.lca.derived import with_derived
from app.schemas.inventory import DatasetRequest, LinkRequest
from app.schemas.listing import WithdrawRequest
from app.schemas.problem import Problem, problem
from app.schemas.request import (
    AssessRequest,
    BatchRequest,
    ImpactsRequest,
    ProductRequest,
    ReassessRequest,
    YearData,
    YearRequest,
)

_SHAPES = (
    LinkRequest,
    DatasetRequest,
    AssessRequest,
    BatchRequest,
    ImpactsRequest,
    ProductRequest,
    ReassessRequest,
    YearData,
    YearRequest,
    WithdrawRequest,
    Problem,
)
_DESCRIPTION = """Judges chemical products against China's green-design product specifications (绿色设计产品评价技术规范).

Start from `GET /standards/{id}/{edition}/example`, put in your own figures and send it to `POST /assess`.
Text for people is always `{zh, en}`. Errors are `application/problem+json` and list every fault by field."""


def document(app: FastAPI, root_path: str = "") -> dict[str, Any]:
    built = get_openapi(
        title="greendesign",
        version=__version__,
        description=_DESCRIPTION,
        routes=app.routes,
        servers=[{"url": root_path}] if root_path else None,
        separate_input_output_schemas=False,
    )
    for operations in built["paths"].values():
        for operation in operations.values():
            operation.setdefault("security", [])
    _, own = TypeAdapter.json_schemas(
        [(shape, "validation", TypeAdapter(shape)) for shape in _SHAPES], ref_template="#/components/schemas/{model}"
    )
    schemas = built["components"]["schemas"] | own["$defs"]
    built["components"]["schemas"] = {name: _untitled(schemas[name]) for name in sorted(schemas)}
    # The bundled editions alone, so that the document is the same on every site.
    catalogue = Catalogue()
    built["paths"]["/standards/{id}/{edition}/template"]["get"]["parameters"] += _variant_parameters(catalogue)
    _add_examples(built, catalogue)
    return built


def _untitled(schema: dict[str, Any]) -> dict[str, Any]:
    """Without the titles made from field names, which client generators take for clashing class names."""
    for field in schema.get("properties", {}).values():
        field.pop("title", None)
    return schema


def _variant_parameters(catalogue: Catalogue) -> list[dict[str, Any]]:
    """Plain strings, not enums: an installed edition may have other options."""
    uses: dict[str, dict[str, str]] = {}
    for (standard, _), edition in catalogue.editions.items():
        for variant in edition.spec.variants:
            uses.setdefault(variant.id, {})[standard] = ", ".join(f"`{option.id}`" for option in variant.options)
    return [
        {
            "name": name,
            "in": "query",
            "required": False,
            "description": " ".join(f"A variant of {standard}: {options}." for standard, options in use.items()),
            "schema": {"type": "string"},
        }
        for name, use in uses.items()
    ]


def _rounded(example: Any) -> Any:
    """To 12 digits: the last bit of a sum depends on the Python version, and the document should not."""
    return json.loads(json.dumps(example), parse_float=lambda number: float(f"{float(number):.12g}"))


def _add_examples(built: dict[str, Any], catalogue: Catalogue) -> None:
    sources = {"-".join(key): catalogue.example(edition) for key, edition in catalogue.editions.items()}
    requests = {name: json.loads(source) for name, source in sources.items()}

    def content(path: str, status: str | None = None) -> Any:
        operation = built["paths"][path].get("post") or built["paths"][path]["put"]
        return next(iter((operation["responses"][status] if status else operation["requestBody"])["content"].values()))

    content("/assess")["examples"] = {name: {"value": request} for name, request in requests.items()}
    name = min(sources, key=lambda each: len(sources[each]))
    request = requests[name]
    result = engine.assess(jsonio.loads(sources[name]), catalogue).result
    assert result["lca"] is not None
    content("/assess", "200")["example"] = _rounded(result)
    lines = with_derived(request["inventory"]["lines"], result["lca"]["derived"])
    content("/impacts")["example"] = {
        "standard": request["standard"],
        "edition": request["edition"],
        "inventory": request["inventory"]
        | {"output": request["figures"]["output"], "from_figures": False, "lines": lines},
    }
    content("/assess/batch")["example"] = {"items": [request]}
    content("/assessments/{id}/reassess")["example"] = {"edition": request["edition"], "requirements": {"5.1.1": True}}
    content("/assessments/{id}/withdraw")["example"] = {"reason": "产量误填为上一年的数"}
    content("/products/{key}")["example"] = {"name": request["report"]["product"]["name"]} | {
        field: request[field] for field in ("standard", "edition", "variant") if field in request
    }
    content("/products/{key}/years/{year}/sources/{source}")["example"] = {"figures": request["figures"]}
    content("/datasets/{id}")["example"] = {
        "per": "1 t",
        "flows": {"CO2": "110 kg"},
        "inputs": {"grid-cn-2023": "60 kWh"},
        "source": "An illustration, not measured",
        "origin": "supplier",
    }
    content("/datasets/{id}/links/{flow}")["example"] = {"dataset": "resource-coal"}
    try:
        engine.assess(request | {"figures": {"output": "84,4"}}, catalogue)
    except Refusal as refusal:
        built["components"]["schemas"]["Problem"]["examples"] = [problem(refusal)]
