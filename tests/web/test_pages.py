import pytest
from lxml import html

from tests.support import EDITIONS, PRODUCT, bearer, example, request


def sign_in(client, organisation, read_only=False):
    client.cookies.set("greendesign_key", bearer(client, organisation, read_only)["Authorization"].split()[1])


def post(client, url, fields=None, **options):
    client.get("/ui/sign-in")
    fields = {"token": client.cookies["greendesign_token"]} | (fields or {})
    return client.post(url, files={name: (None, value) for name, value in fields.items()}, **options)


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_a_stored_request_comes_through_the_form_unchanged(client, standard, edition):
    first = client.post("/assess", json=example(standard, edition)).json()
    (form,) = html.fromstring(client.get(f"/ui/assessments/{first['id']}/edit").text).forms
    reply = post(client, form.action, dict(form.form_values()))
    second = client.get(reply.url.path.removeprefix("/ui")).json()
    assert (second["supersedes"], second["verdict"], second["lca"]) == (first["id"], "green", first["lca"])
    assert [row["display"] for row in second["indicators"]] == [row["display"] for row in first["indicators"]]


def test_users_text_stays_text_on_every_page(client):
    evil = "<img src=x onerror=alert(1)>"
    posted = request(
        evidence={"sulfur_use": evil}, inventory={"lines": [{"kind": "emission", "name": evil, "amount": "1 t"}]}
    )
    url = "/ui" + client.post("/assess", json=posted).headers["location"]
    client.put(f"/products/{evil}", json=PRODUCT | {"name": evil})
    for each in (
        url,
        f"{url}/edit",
        "/ui/products",
        f"/ui/products/{evil}",
        f"/ui/sign-in?next={evil}",
        f"/ui/standards/{evil}/1",
    ):
        page = client.get(each).text
        assert "&lt;img" in page, each
        assert "<img" not in page, each


def test_a_form_from_another_site_is_refused(client):
    sign_in(client, "a")
    url = "/ui/example/molten-salt/2021"
    assert post(client, url, {"token": "guess"}).status_code == 403
    assert post(client, url, headers={"Origin": "https://site.example"}).status_code == 403
    assert "没有记录" in client.get("/ui/assessments").text
    assert post(client, url).url.path.startswith("/ui/assessments/")
    assert client.get("/assessments").status_code == 401  # The API takes no cookie.


def test_signing_in_leads_nowhere_else(client):
    key = bearer(client, "a")["Authorization"].split()[1]
    assert (
        post(client, "/ui/sign-in", {"key": key, "next": "//site.example"}, follow_redirects=False).headers["location"]
        == "/"
    )


def test_pages_show_one_organisation_s_records_and_a_read_only_key_stores_nothing(client):
    owner = bearer(client, "a")
    client.put("/products/p", json=PRODUCT, headers=owner)
    url = "/ui" + client.post("/assess", json=request(), headers=owner).headers["location"]
    private = [url, f"{url}/edit", f"{url}/report", f"{url}/export", "/ui/products/p", "/ui/products/p/export"]
    assert {client.get(each).url.path for each in (*private, "/", "/ui/assessments/export")} == {"/ui/sign-in"}
    sign_in(client, "b")
    assert {client.get(each).status_code for each in private} | {
        post(client, f"{url}/file", {"key": "q"}).status_code
    } == {404}
    sign_in(client, "a", read_only=True)
    assert {client.get(each).status_code for each in private} == {200}
    assert "结果未保存" in post(client, "/ui/example/molten-salt/2021").text
    assert post(client, f"{url}/file", {"key": "q"}).status_code == 403
    assert len(client.get("/assessments", headers=owner).json()["items"]) == 1


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_each_standard_has_its_page(client, standard, edition):
    text = client.get(f"/ui/standards/{standard}/{edition}?lang=en").text
    assert ("Changes from 2019 to 2020" in text and "GB 3096" in text) == (standard == "carbon-disulfide")


def test_a_credit_is_not_shown_as_the_largest_line(client):
    steam = {"id": "steam", "name": "Steam", "per": "1 t", "source": "Supplier", "flows": {"CO2": "300 kg"}}
    lines = [
        {"kind": "energy", "name": "蒸汽", "amount": "1000 t", "dataset": "steam", "exported": True},
        {"kind": "emission", "name": "CO2", "amount": "200 t"},
    ]
    stored = client.post("/assess", json=request(inventory={"lines": lines, "datasets": [steam]})).raise_for_status()
    page = html.fromstring(client.get(f"/ui/assessments/{stored.json()['id']}?lang=en").text)
    cells = page.xpath("//tr[td='kg CO₂ eq']/td")
    # (200 t − 1000 × 0.3 t) ÷ 100,000 t
    assert (cells[1].text_content(), cells[-1].text_content()) == ("-1", "CO2")
