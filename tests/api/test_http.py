"""What holds for every route: HEAD, Allow, CORS, and the settings that shape them."""

import re

import pytest
from jinja2 import DictLoader

from app.settings import CannotStart, Settings
from app.web.pages import _templates
from tests.support import bearer, errors, in_process, request, serving

MES = "https://mes.example"


def test_head_answers_as_get_does_with_no_body(sqlite_url):
    with serving(sqlite_url) as server:
        url = server.post("/assess", json=request()).headers["location"]
        for each in ("/health", "/standards", "/", "/docs", url, f"{url}/report", f"/ui{url}", "/products/none"):
            head, get = server.head(each), server.get(each)  # On one connection, which a stray body would derail.
            assert (head.status_code, head.content) == (get.status_code, b""), each
            for name in ("content-type", "content-length", "content-disposition"):
                assert head.headers.get(name) == get.headers.get(name), each
        assert 'method="HEAD",route="/assessments/{id}",status="200"' in server.get("/metrics").text


def test_allow_lists_every_method_of_an_address(client):
    for path, operations in client.app.openapi()["paths"].items():
        wanted = {method.upper() for method in operations} | ({"HEAD"} if "get" in operations else set())
        if path == "/datasets/import":  # Also the address of a data set of that name.
            wanted |= {"GET", "HEAD", "PUT", "DELETE"}
        reply = client.request("TRACE", re.sub(r"\{\w+\}", "2025", path))
        assert errors(reply, 405) == {"": "wrong_method"}
        assert set(reply.headers["allow"].split(", ")) == wanted, path
    assert client.head("/assess").headers["allow"] == "POST"
    assert client.put("/ui/sign-in").headers["allow"] == "GET, HEAD, POST"
    assert client.put("/static-offline-docs/favicon.png").headers["allow"] == "GET, HEAD"


def test_the_document_marks_exactly_the_open_routes(client):
    bearer(client, "plant")
    for path, operations in client.app.openapi()["paths"].items():
        for method, operation in operations.items():
            status = client.request(method, re.sub(r"\{\w+\}", "2025", path)).status_code
            assert (operation["security"] == []) == (status != 401), path


def preflight(client, origin, headers="authorization,content-type,idempotency-key"):
    asked = {"Origin": origin, "Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": headers}
    return client.options("/assess", headers=asked)


def test_no_site_is_let_in_by_default(client):
    bearer(client, "plant")
    assert "access-control-allow-origin" not in preflight(client, MES).headers


def test_only_listed_sites_are_let_in_and_never_with_cookies(sqlite_url):
    with in_process(sqlite_url, cors_origins=(MES,)) as client:
        assert preflight(client, MES).headers["access-control-allow-origin"] == MES
        assert preflight(client, MES, "x-forwarded-host").status_code == 400
        assert "access-control-allow-origin" not in preflight(client, "https://site.example").headers
        assert client.post("/assess", json=request(), headers={"Origin": "https://site.example"}).status_code == 403
        reply = client.post("/assess", json=request(), headers={"Origin": MES})
        assert (reply.status_code, reply.headers["access-control-allow-origin"]) == (201, MES)
        assert "Location" in reply.headers["access-control-expose-headers"]
        assert "access-control-allow-credentials" not in reply.headers
        bearer(client, "plant")
        reply = client.get("/assessments", headers={"Origin": MES})
        assert (reply.status_code, reply.headers["access-control-allow-origin"]) == (401, MES)


def test_settings_are_read_as_people_write_them(monkeypatch):
    monkeypatch.setenv("GREENDESIGN_ROOT_PATH", "apps/green/")
    monkeypatch.setenv("GREENDESIGN_CORS_ORIGINS", "HTTPS://MES.example:443/, http://erp.example:8080")
    settings = Settings.from_environment()
    assert (settings.root_path, settings.cors_origins) == ("/apps/green", (MES, "http://erp.example:8080"))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("ROOT_PATH", each) for each in ("https://a.example/b", "/a b", "/a/../b", '/a"')),
        *(("CORS_ORIGINS", each) for each in ("*", "null", "mes.example", f"{MES}/page")),
        *(("WAIT_SECONDS", each) for each in ("0", "nan", "10s")),
        ("SHUTDOWN_SECONDS", "-1"),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(f"GREENDESIGN_{name}", value)
    with pytest.raises(CannotStart, match=f"GREENDESIGN_{name}"):
        Settings.from_environment()


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('<a href="/ui/{{ "a" }}">', '<a href="/p/ui/a">'),
        ("<img src='{{ link }}'>", "<img src='/p/x?a=1&amp;b=2'>"),
        ('<a href="{% if link %}/a{% else %}/b{% endif %}">', '<a href="/p/a">'),
        ('<a href="#a"><a href="//a.example"><a href="">', '<a href="#a"><a href="//a.example"><a href="">'),
        ("""{{ 'href="/x"' }}""", "href=&#34;/x&#34;"),
    ],
)
def test_a_template_s_links_get_the_prefix_however_they_are_built(source, expected):
    templates = _templates("/p").overlay(loader=DictLoader({"page.html": source}))
    assert templates.get_template("page.html").render(link="/x?a=1&b=2") == expected
