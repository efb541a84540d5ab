"""Nothing that was released may break, and the comparison notices each kind of break."""

import copy
import json

import pytest

from tests.contract import release
from tests.contract.breaks import breaks, lost_names
from tests.contract.support import document

GONE = object()
ASSESS, LIST = "paths|/assess|post", "paths|/assessments|get"
MODEL = "components|schemas"
STRING = {"type": "string"}


APIS, NAMES = release.recorded("openapi.json"), release.recorded("names.json")


@pytest.mark.parametrize("version", APIS)
def test_the_released_api_still_holds(version):
    assert breaks(APIS[version], document()) == []


@pytest.mark.parametrize("version", NAMES)
def test_the_released_ids_and_commands_still_exist(version):
    assert lost_names(NAMES[version], release.names()) == []


def after(place, change):
    """What breaks if the value at `place` is removed, replaced or, given a function, transformed."""
    old = release.stripped(document())
    node = new = copy.deepcopy(old)
    *parents, last = place.split("|")
    for key in parents:
        node = node[key] if isinstance(node, dict) else next(each for each in node if each["name"] == key)
    if change is GONE:
        del node[last]
    else:
        node[last] = change(node[last]) if callable(change) else change
    assert new != old
    return breaks(old, new)


def plus(item):
    return lambda items: [*items, item]


def less_one(items):
    return items[1:]


@pytest.mark.parametrize(
    ("place", "change", "said"),
    [
        ("paths|/impacts", GONE, "POST /impacts: route removed"),
        (f"{ASSESS}|operationId", "judge", "operation id changed"),
        ("paths|/health|get|security", [{"key": []}], "key now required"),
        (f"{ASSESS}|parameters", less_one, "dry_run: input removed"),
        (f"{ASSESS}|parameters|dry_run|required", True, "dry_run: newly required"),
        (f"{ASSESS}|parameters|dry_run|schema|default", True, "default changed"),
        (f"{ASSESS}|parameters", plus({"in": "query", "name": "x", "required": True}), "x: newly required"),
        (f"{ASSESS}|requestBody|content|application/json", GONE, "media type removed"),
        ("paths|/products/{key}/years/{year}/assess|post|requestBody|required", True, "body: newly required"),
        (f"{ASSESS}|responses|201", GONE, "201: status removed"),
        (f"{ASSESS}|responses|201|headers|Location", GONE, "header no longer promised"),
        (f"{ASSESS}|responses|422|content|application/problem+json", GONE, "media type removed"),
        (f"{LIST}|parameters|limit|schema|maximum", 5, "maximum tightened"),
        (f"{LIST}|parameters|limit|schema|minimum", 5, "minimum tightened"),
        (f"{MODEL}|Line|properties|burned", GONE, "Line.burned: field removed"),
        (f"{MODEL}|Line|required", plus("stage"), "Line.stage: newly required"),
        (f"{MODEL}|Line|properties|kind|enum", less_one, "Line.kind: enum value removed"),
        (f"{MODEL}|Line|properties|name|enum", ["CO2"], "Line.name: enum value removed"),
        (f"{MODEL}|Line|properties|name|maxLength", 5, "maxLength tightened"),
        (f"{MODEL}|Line|properties|name|pattern", "^a", "pattern tightened"),
        (f"{MODEL}|Line|properties|name|not", {"const": "a"}, "not compared"),
        (f"{MODEL}|Line|properties|burned", {"type": "boolean"}, "Line.burned: type narrowed"),
        (f"{MODEL}|Quantity|anyOf", less_one, "Quantity: type narrowed"),
        (f"{MODEL}|Quantity|anyOf", [{"type": "integer"}, STRING], "Quantity: type narrowed"),
        (f"{MODEL}|Assessment|properties|verdict", GONE, "Assessment.verdict: field removed"),
        (f"{MODEL}|Assessment|properties|verdict|enum", plus("amber"), "enum value added"),
        (f"{MODEL}|Assessment|properties|year", STRING, "Assessment.year: type widened"),
        (f"{MODEL}|Assessment|properties|year|type", ["integer", "null"], "Assessment.year: type widened"),
        (f"{MODEL}|Impact|required", less_one, "Impact.id: no longer required"),
        (f"{MODEL}|Impact|properties|by_stage|additionalProperties", STRING, "by_stage[]: type widened"),
        (f"{MODEL}|Impact|properties|not_covered|items", STRING, "not_covered[]: type widened"),
    ],
)
def test_a_break_is_caught(place, change, said):
    assert said in "\n".join(after(place, change))


@pytest.mark.parametrize(
    ("place", "change"),
    [
        ("paths|/new", {"get": {"operationId": "new", "responses": {}}}),
        (f"{ASSESS}|parameters", plus({"in": "query", "name": "x", "schema": STRING})),
        (f"{ASSESS}|responses|429", {"description": "Later"}),
        (f"{ASSESS}|requestBody|content|text/csv", {"schema": STRING}),
        (f"{LIST}|parameters|limit|schema|maximum", 10**6),
        (f"{LIST}|parameters|limit|schema|type", "number"),
        (f"{MODEL}|ImpactsRequest|properties|note", STRING),
        (f"{MODEL}|ImpactsRequest|required", less_one),
        ("paths|/assessments/export|get|parameters|format|schema|enum", plus("ods")),
        (f"{MODEL}|Line|properties|kind|enum", plus("land")),
        (f"{MODEL}|Assessment|properties|note", STRING),
        (f"{MODEL}|Assessment|required", plus("reassessed_from")),
        (f"{MODEL}|Assessment|properties|id", STRING),
    ],
)
def test_an_addition_passes(place, change):
    assert after(place, change) == []


@pytest.mark.parametrize(
    ("group", "change", "said"),
    [
        ("editions", less_one, "butanediol 2021 removed"),
        ("butanediol 2021 variant route", less_one, "acetylene removed"),
        ("butanediol 2021 indicators", lambda ids: ids[::-1], "order changed"),
        ("greendesign serve", less_one, "--host removed"),
        ("greendesign serve required", plus("--port"), "--port added"),
    ],
)
def test_a_lost_name_is_caught(group, change, said):
    old = release.names()
    assert lost_names(old, old | {group: change(old[group])}) == [f"{group}: {said}"]


def test_new_names_pass():
    old = release.names()
    new = {group: [] if group.endswith("required") else ["new", *names] for group, names in old.items()}
    assert lost_names(old, new | {"greendesign new": []}) == []


def test_a_release_s_records_are_replaced_only_by_force(tmp_path, monkeypatch):
    monkeypatch.setattr(release, "RELEASED", tmp_path)
    monkeypatch.setattr(release, "DATABASES", tmp_path)
    release.main([])
    (database,), (api,) = tmp_path.glob("*.sqlite"), tmp_path.glob("*/openapi.json")
    first = database.read_bytes()
    api.write_text("{}")
    release.main([])
    assert (database.read_bytes(), api.read_text()) == (first, "{}")
    release.main(["--force"])
    assert database.read_bytes() != first
    assert "/assess" in json.loads(api.read_text("utf-8"))["paths"]
