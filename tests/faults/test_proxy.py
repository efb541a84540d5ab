"""Behind real nginx, on another port and under a prefix."""

import re
import ssl
from urllib.parse import urldefrag

import httpx
import pytest
from lxml import html

from tests.faults.support import nginx
from tests.support import PRODUCT, ROOT, example, run, serving

(DOCUMENTED,) = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/operating.md").read_text("utf-8"), re.DOTALL)
BARE = "server { listen 8443; location / { proxy_pass http://127.0.0.1:8000; proxy_set_header Host $host; } }"


def submit(client, page, ending, origin=None, **fields):
    """As a browser sends the page's form."""
    form = next(each for each in html.fromstring(page.text).forms if ending in each.action)
    values = dict(form.form_values()) | fields
    return client.post(
        page.url.join(form.action),
        files={name: (None, value) for name, value in values.items()},
        headers={"Origin": origin or f"{page.url.scheme}://{page.url.netloc.decode()}"},
    )


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('proxy') / 'test.db'}"
    key = run("keys", "create", "--org", "plant", database_url=url).stdout.strip()
    with (
        serving(url, root_path="/greendesign/") as server,
        nginx(DOCUMENTED, server.base_url.port) as (port, certificate),
        httpx.Client(
            base_url=f"https://127.0.0.1:{port}",
            verify=ssl.create_default_context(cafile=certificate),
            follow_redirects=True,
            trust_env=False,
            timeout=60,
        ) as client,
    ):
        client.key, client.bearer = key, {"Authorization": f"Bearer {key}"}
        yield client


pytestmark = pytest.mark.xdist_group("proxy")


def sign_in(site, path="/greendesign/", **options):
    site.cookies.clear()
    return submit(site, site.get(path), "/sign-in", key=site.key, **options)


@pytest.mark.smoke
def test_signing_in_and_out_keeps_to_the_prefix_with_secure_cookies(site):
    page = sign_in(site, "/greendesign/ui/standards?lang=en")
    assert (page.status_code, page.url.raw_path) == (200, b"/greendesign/ui/standards?lang=en")
    assert {(each.path, each.secure) for each in site.cookies.jar} == {("/greendesign", True)}
    assert "greendesign_key" in site.cookies
    assert submit(site, page, "/sign-out").url.path == "/greendesign/ui/sign-in"
    assert "greendesign_key" not in site.cookies


@pytest.mark.parametrize("origin", ["https://127.0.0.1:1", "https://site.example", "null"])
def test_a_form_from_elsewhere_is_still_refused(site, origin):
    assert sign_in(site, origin=origin).status_code == 403


def test_every_link_of_every_page_keeps_to_the_prefix_and_users_text_is_untouched(site):
    name = 'href="/ui/x" action=/y'
    site.put("/greendesign/products/p", json=PRODUCT | {"name": name}, headers=site.bearer).raise_for_status()
    first = submit(site, sign_in(site), "/example/")
    assert first.url.path.startswith("/greendesign/ui/assessments/")
    seen, waiting = set(), [first.url.path]
    while waiting:
        page = site.get(waiting.pop())
        assert page.status_code == 200, page.url
        if "/ui/" not in page.url.path + "ui/" or "text/html" not in page.headers["content-type"]:
            continue
        tree = html.fromstring(page.text)
        for link in tree.xpath("//@href | //@src | //@action | //@formaction"):
            assert re.match("/greendesign/(?!greendesign)|#|data:", link), (page.url, link)
        links = {urldefrag(each).url for each in tree.xpath("//a/@href | //link/@href") if each.startswith("/")}
        fresh = {each for each in links - seen if not re.search("lang=|format=", each)}
        seen |= fresh
        waiting += fresh
    assert {"/greendesign/ui/products/p", "/greendesign/ui/style.css", f"{first.url.path}/edit"} <= seen
    assert name in html.fromstring(site.get("/greendesign/ui/products").text).text_content()


@pytest.mark.smoke
def test_the_api_s_addresses_and_its_docs_keep_to_the_prefix(site):
    def get(url):
        return site.get(url, headers=site.bearer).raise_for_status()

    for _ in range(2):
        posted = site.post("/greendesign/assess", json=example(), headers=site.bearer)
    assert get(posted.headers["location"]).json() == posted.json()
    assert len(get(get("/greendesign/assessments?limit=1").json()["next"]).json()["items"]) == 1
    assert get(get("/greendesign/standards/").json()["items"][0]["url"]).json()["standard"]
    large = site.post("/greendesign/attachments", files={"file": ("a.bin", bytes(2**21))}, headers=site.bearer)
    assert len(get(large.headers["location"]).content) == 2**21
    needed = re.findall(r"""(?:href=|src=|url: )["']([^"']+)""", get("/greendesign/docs").text)
    assert len([get(each) for each in needed]) == 4
    assert get("/greendesign/openapi.json").json()["servers"] == [{"url": "/greendesign"}]


@pytest.mark.parametrize("keyed", [True, False])
def test_forms_work_when_the_proxy_sends_only_the_host_s_name(sqlite_url, keyed):
    key = keyed and run("keys", "create", "--org", "plant", database_url=sqlite_url).stdout.strip()
    with (
        serving(sqlite_url) as server,
        nginx(BARE, server.base_url.port) as (port, _),
        httpx.Client(base_url=f"http://127.0.0.1:{port}", follow_redirects=True, trust_env=False, timeout=60) as client,
    ):
        page = submit(client, client.get("/"), "/sign-in", key=key) if keyed else client.get("/")
        assert submit(client, page, "/example/").url.path.startswith("/ui/assessments/")
        assert submit(client, page, "/example/", origin=f"http://site.example:{port}").status_code == 403
        assert not any(each.secure for each in client.cookies.jar)
