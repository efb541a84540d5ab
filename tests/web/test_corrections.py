"""Withdrawing and archiving from the pages."""

from lxml import html

from tests.support import PRODUCT, request
from tests.web.test_pages import post, sign_in

REASON = "<img src=x> 产量填错"


def shown(client, url):
    return html.fromstring(client.get(url).text)


def actions(page):
    return [form.action for form in page.forms if form.method == "POST" and form.action != "/ui/sign-out"]


def test_withdrawing_from_the_result_page(client):
    first = client.post("/assess", json=request()).json()["id"]
    url = f"/ui/assessments/{first}"
    assert f"{url}/withdraw" in actions(shown(client, url))
    for bad in ("待补充", "Wrong\0meter"):
        assert post(client, f"{url}/withdraw", {"reason": bad}).status_code == 422
    refused = html.fromstring(post(client, f"{url}/withdraw", {"reason": "待补充"}).text)
    assert refused.xpath("//details[@open]//textarea/text()") == ["待补充"]
    assert refused.xpath("//*[@role='alert']//a/@href") == ["#withdraw"]
    assert post(client, f"{url}/withdraw", {"reason": REASON, "token": "stale"}).status_code == 403
    assert first in client.get("/ui/assessments").text

    page = html.fromstring(post(client, f"{url}/withdraw", {"reason": REASON}).text)
    assert page.xpath("//h1/text()") == ["此评价已撤回"]
    assert REASON in page.text_content()
    assert actions(page) == page.find_class("green") == []
    for each in ("/ui/assessments?", "/ui/assessments/export?format=csv&"):
        assert first not in client.get(each).text
        assert REASON[-4:] in client.get(f"{each}include_withdrawn=true").text
    assert shown(client, "/ui/assessments?include_withdrawn=true").xpath("//img | //*[@class='badge green']") == []


def test_editing_a_withdrawn_correction_corrects_what_it_freed(client):
    first = client.post("/assess", json=request()).json()["id"]
    url = client.post("/assess", json=request(supersedes=first)).headers["location"]
    client.post(f"{url}/withdraw", json={"reason": REASON})
    (form,) = shown(client, f"/ui{url}/edit").forms
    stored = post(client, form.action, dict(form.form_values())).url.path.removeprefix("/ui")
    assert client.get(stored).json()["supersedes"] == first


def test_archiving_and_restoring_from_the_products_page(client):
    url = "/products/%E4%BA%8C%20%231%3F"
    client.put(url, json=PRODUCT).raise_for_status()
    (archive,) = actions(shown(client, "/ui/products"))
    assert actions(html.fromstring(post(client, archive).text)) == []
    assert "已归档" in client.get(f"/ui{url}").text
    result = client.post("/assess", json=request()).headers["location"]
    assert post(client, f"/ui{result}/file", {"key": "二 #1?"}).status_code == 409
    (restore,) = actions(shown(client, "/ui/products?include_archived=true"))
    assert actions(html.fromstring(post(client, restore).text)) == [archive]


def test_a_reader_and_a_stranger_can_do_neither(client):
    client.put("/products/p", json=PRODUCT)
    url = "/ui" + client.post("/assess", json=request()).headers["location"]
    for organisation, read_only, status in (("b", False, 404), ("default", True, 403)):
        sign_in(client, organisation, read_only)
        for action in (f"{url}/withdraw", "/ui/products/p/archive", "/ui/products/p/restore"):
            assert post(client, action, {"reason": REASON}).status_code == status
    assert actions(shown(client, url)) == actions(shown(client, "/ui/products")) == []
    assert url in client.get("/ui/assessments").text
    assert "/ui/products/p" in client.get("/ui/products").text
