import codecs
import json
import shutil

import pytest

from app import limits
from app.runtime import paths
from tests.support import CASES, assert_as_expected, case, errors, in_process, request, row, serving


def test_every_case_gives_its_result_over_http_and_reads_back_after_a_restart(database_url):
    with serving(database_url) as server:
        replies = {name: server.post("/assess", json=case(name)["request"]) for name in CASES}
    with serving(database_url) as server:
        for name, reply in replies.items():
            assert reply.status_code == 201
            assert_as_expected(reply.json(), case(name)["expected"])
            assert server.get(reply.headers["location"]).content == reply.content
            assert server.get(reply.headers["location"] + "/request").json() == case(name)["request"]


def test_a_dry_run_stores_nothing(client):
    reply = client.post("/assess?dry_run=true", json=request())
    assert (reply.status_code, reply.json()["id"], reply.json()["verdict"]) == (200, None, "green")
    assert client.get("/assessments").json() == {"items": [], "next": None}


def test_a_json_number_is_read_and_kept_digit_for_digit(client):
    body = json.dumps(request()).replace("84410", "84500.00000000000000000001")
    reply = client.post("/assess", content=body)
    assert row(reply.json(), "sulfur_use")["status"] == "fail"
    assert row(reply.json(), "sulfur_use")["display"]["value"] == "0.8450000000000000000000001"
    assert client.get(reply.headers["location"] + "/request").text == body


@pytest.mark.parametrize("name", ["carbon-disulfide", "二硫化碳", "T/CPCIF 0031-2020", "t/cpcif0031—2020"])
def test_a_standard_is_known_by_id_name_or_designation(client, name):
    posted = request(standard=name, edition=None if "0031" in name else 2020)
    assert client.post("/assess", json=posted).json()["designation"] == "T/CPCIF 0031-2020"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"edition": None}, {"/edition": "required"}),
        ({"edition": "2018"}, {"/edition": "unknown_edition"}),
        ({"standard": "T/CPCIF 0031-2019"}, {"/edition": "edition_conflict"}),
        ({"standard": "carbon", "year": "x"}, {"/standard": "unknown_standard", "/year": "wrong_type"}),
        ({"lca_report": {"reference": " "}}, {"/lca_report/reference": "required"}),
        ({"report": {"issue_date": "2026-02-30"}}, {"/report/issue_date": "bad_date"}),
        ({"supersedes": "nothing"}, {"/supersedes": "unknown_assessment"}),
    ],
)
def test_a_bad_request_names_its_field(client, changes, expected):
    assert errors(client.post("/assess", json=request(**changes))) == expected


def test_faults_of_shape_and_of_meaning_come_together_and_nothing_is_stored(client):
    posted = request(
        figures={"sulphur": 1, "output": 0, "fresh_water": "84,4", "a/b": 1},
        requirements={"5.1.1": "maybe", "5.1.99": True},
        energy=[7, {"carrier": "steam", "amount": "1 t"}, {"amount": "1 t", "exprted": True}],
        yaer=2025,
    )
    reply = client.post("/assess", json=posted)
    assert errors(reply) == {
        "/figures/sulphur": "unknown_figure",
        "/figures/a~1b": "unknown_figure",
        "/figures/output": "zero",
        "/figures/fresh_water": "ambiguous_number",
        "/requirements/5.1.1": "wrong_type",
        "/requirements/5.1.99": "unknown_clause",
        "/energy/0": "wrong_type",
        "/energy/1/amount": "no_coefficient",
        "/energy/2/carrier": "required",
        "/energy/2/exprted": "unknown_field",
        "/yaer": "unknown_field",
    }
    messages = {error["path"]: error["message"]["en"] for error in reply.json()["errors"]}
    assert "names: sulfur" in messages["/figures/sulphur"]
    assert "names: exported" in messages["/energy/2/exprted"]
    assert client.get("/assessments").json()["items"] == []


@pytest.mark.parametrize(
    ("old", "new", "status", "expected"),
    [
        ("84410", "NaN", 422, {"/figures/sulfur": "not_a_number"}),
        ("84410", "1e999999999999999999999", 422, {"/figures/sulfur": "not_a_number"}),
        ("84410", "1e400", 422, {"/figures/sulfur": "out_of_range"}),
        ("84410", "9" * 5000, 422, {"/figures/sulfur": "out_of_range"}),
        ("84410", "true", 422, {"/figures/sulfur": "not_a_number"}),
        ("84410", '"\\ud800"', 422, {"/figures/sulfur": "bad_character"}),
        ('"sulfur"', '"\\udfff"', 422, {"/figures": "bad_character"}),
        ("84410", '1, "sulfur": 2', 400, {"/figures/sulfur": "duplicate_key"}),
        ("84410", "", 400, {"": "bad_json"}),
        ("84410", "[" * 30 + "]" * 30, 413, {"": "past_limit"}),
        ("84410", "[" * 100_000, 413, {"": "past_limit"}),
    ],
    ids=lambda value: str(value)[:20],
)
def test_odd_json_is_refused_and_never_a_500(client, old, new, status, expected):
    assert errors(client.post("/assess", content=json.dumps(request()).replace(old, new, 1)), status) == expected


@pytest.mark.parametrize("body", ["[]", "null", "7", '"x"', "{}"])
def test_a_body_that_is_no_request_is_refused(client, body):
    assert errors(client.post("/assess", content=body))


def places(node, path=()):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node[:2]) if isinstance(node, list) else ():
        yield (*path, key)
        yield from places(child, (*path, key))


@pytest.mark.parametrize("name", ["carbon-disulfide-green", "iron-red-green"])
def test_no_wrong_type_anywhere_in_a_request_gives_a_500(client, name):
    for *parents, last in places(request(name)):
        for odd in (None, [], {}, [None], True, "", -1.5):
            node = posted = request(name)
            for key in parents:
                node = node[key]
            node[last] = odd
            assert client.post("/assess?dry_run=true", json=posted).status_code in (200, 422), (parents, last, odd)


def test_null_and_an_empty_list_mean_absent(client):
    posted = request(figures={"sulfur": []}, indicators={"noise_day": None}, site_limits=[], energy=[], inventory=None)
    result = client.post("/assess", json=posted).json()
    assert [row(result, name)["status"] for name in ("sulfur_use", "noise_day", "energy_use")] == ["missing"] * 3
    assert result["lca"] is None


@pytest.mark.parametrize(
    ("encoding", "mark", "declared"),
    [("utf-8", codecs.BOM_UTF8, ""), ("utf-16", b"", ""), ("gb18030", b"", "; charset=GBK")],
)
def test_a_body_may_have_a_mark_or_declare_its_charset(client, encoding, mark, declared):
    body = mark + json.dumps(request(), ensure_ascii=False).encode(encoding)
    reply = client.post("/assess", content=body, headers={"content-type": "application/json" + declared})
    assert reply.json()["verdict"] == "green"
    assert client.get(reply.headers["location"] + "/request").json() == request()


@pytest.mark.parametrize("declared", ["", "; charset=zip"])
def test_undeclared_gbk_or_an_unknown_charset_is_refused(client, declared):
    body = json.dumps(request(), ensure_ascii=False).encode("gb18030")
    assert errors(
        client.post("/assess", content=body, headers={"content-type": "application/json" + declared}), 400
    ) == {"": "bad_encoding"}


def test_a_body_past_the_limit_is_refused(client):
    assert errors(client.post("/assess", content=b" " * (limits.JSON_BYTES + 1)), 413) == {"": "past_limit"}


def test_unknown_addresses_and_parameters_answer_with_problems(client):
    assert errors(client.get("/nothing"), 404) == {"": "unknown_route"}
    assert errors(client.get("/assess"), 405) == {"": "wrong_method"}
    assert errors(client.get("/assessments/nothing"), 404) == {"": "unknown_assessment"}
    assert errors(client.post("/assess?dry_run=maybe", json=request())) == {"/dry_run": "wrong_type"}
    assert errors(client.get("/assessments?limit=0&verdict=blue")) == {
        "/limit": "out_of_range",
        "/verdict": "unknown_choice",
    }
    assert errors(client.get("/assessments?after=nothing")) == {"/after": "bad_cursor"}


def test_a_stored_result_reads_the_same_after_its_edition_is_gone(sqlite_url, tmp_path):
    folder = tmp_path / "editions"
    folder.mkdir()
    source = (paths.STANDARDS / "molten-salt-2021.yaml").read_text("utf-8")
    (folder / "new.yaml").write_text(
        source.replace("edition: 2021", "edition: 2030").replace("-2021", "-2030"), "utf-8"
    )
    with in_process(sqlite_url, standards_dir=folder) as client:
        reply = client.post("/assess", json=request("molten-salt-green", edition="2030"))
    shutil.rmtree(folder)
    with in_process(sqlite_url) as client:
        assert client.get(reply.headers["location"]).content == reply.content
        assert client.get("/assessments?edition=2030").json()["items"][0]["verdict"] == "green"


def test_a_year_may_be_written_with_a_point(client):
    assert client.post("/assess", json=request(year=2025.0)).json()["year"] == 2025
    assert errors(client.post("/assess", json=request(year=2025.5))) == {"/year": "wrong_type"}
