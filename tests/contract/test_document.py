"""The OpenAPI document is valid and complete, and a stock generator makes a working client of it."""

import importlib
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from openapi_spec_validator import OpenAPIV31SpecValidator

from tests.contract.support import assert_fits, document, operations
from tests.support import EDITIONS, catalogue, serving


def test_the_document_is_valid_openapi():
    assert [error.message for error in OpenAPIV31SpecValidator(document()).iter_errors()] == []


def test_every_operation_has_its_own_id_and_refuses_with_problems():
    routes = operations(document())
    assert len({operation["operationId"] for operation in routes.values()}) == len(routes)
    problem = {"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}}
    for route, operation in routes.items():
        refusals = {status: reply["content"] for status, reply in operation["responses"].items() if status >= "400"}
        expected = {"403"} | ({"401", "503"} if operation["security"] else set())
        expected |= ({"404"} if "{" in route else set()) | ({"400", "413"} if "requestBody" in operation else set())
        assert expected <= set(refusals), route
        assert all(content == problem for content in refusals.values()), route


def test_the_examples_fit_their_schemas():
    contents = [
        content
        for operation in operations(document()).values()
        for part in (operation.get("requestBody", {}), *operation["responses"].values())
        for content in part.get("content", {}).values()
        if "example" in content or "examples" in content
    ]
    assert len(contents) > 5
    for content in contents:
        for example in [each["value"] for each in content.get("examples", {}).values()] or [content["example"]]:
            assert_fits(example, content["schema"])


def test_a_template_lists_every_variant():
    template = operations(document())["GET /standards/{id}/{edition}/template"]
    described = {each["name"]: each.get("description") for each in template["parameters"]}
    for edition in catalogue().editions.values():
        for variant in edition.spec.variants:
            assert all(f"`{option.id}`" in described[variant.id] for option in variant.options)


@pytest.fixture
def generated(tmp_path, monkeypatch):
    """Imports a module of the generated client."""
    (tmp_path / "openapi.json").write_text(json.dumps(document()))
    generate = [sys.executable, "-m", "openapi_python_client", "generate", "--path", "openapi.json", "--meta", "none"]
    done = subprocess.run(
        [*generate, "--output-path", "generated", "--fail-on-warning"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONUTF8": "1", "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    monkeypatch.syspath_prepend(tmp_path)
    return lambda name: importlib.import_module(f"generated.{name}")


def test_a_generated_client_judges_the_examples_and_moves_files(generated, sqlite_url):
    api = {
        operation["operationId"]: generated(f"api.{operation['tags'][0]}.{operation['operationId']}").sync
        for operation in operations(document()).values()
    }
    models = generated("models")
    assert {name for name in document()["components"]["schemas"] if not hasattr(models, name)} == {
        "Quantity",  # These two are unions, written out where they are used.
        "Uncertainty",
    }
    with serving(sqlite_url) as server:
        client = generated("client").Client("", raise_on_unexpected_status=True).set_httpx_client(server)
        for standard, edition in EDITIONS:
            assert api["get_standard"](standard, edition, client=client).edition == edition
            example = api["get_example"](standard, edition, client=client)
            result = api["assess"](client=client, body=example)
            assert result.verdict == "green"
            direct = server.post("/assess", json=server.get(f"/standards/{standard}/{edition}/example").json()).json()
            assert [(row.id, row.value) for row in result.indicators] == [
                (row["id"], row["value"]) for row in direct["indicators"]
            ]
        assert api["get_assessment_request"](result.id, client=client).year == example.year

        example.year = 1
        assert [error.path for error in api["assess"](client=client, body=example).errors] == ["/year"]

        workbook = api["get_template"]("butanediol", "2021", client=client, filled=True).payload.read()
        assert openpyxl.load_workbook(io.BytesIO(workbook)).sheetnames
        upload = models.AssessFileBody(generated("types").File(io.BytesIO(workbook), "plant.xlsx"))
        assert api["assess_file"](client=client, body=upload).verdict == "green"
