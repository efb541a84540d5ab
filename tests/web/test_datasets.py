import pytest
from lxml import html

from tests.ilcd.support import package, process, zipped
from tests.support import PRODUCT, request, totals
from tests.web.test_editing import assessed, resubmitted
from tests.web.test_pages import post, sign_in

LIME = {
    "name_zh": "<b>甲厂石灰",
    "per": "1 t",
    "source": "供应商的碳足迹报告",
    "year": "2024",
    "side": "flows",
    "flow": "二氧化碳",
    "amount": "1200 kg",
}


def found(client, words):
    return html.fromstring(client.get("/ui/datasets", params={"q": words}).text).xpath("//tbody//a/text()")


def test_a_data_set_is_added_found_chosen_by_name_and_deleted(client):
    refused = post(client, "/ui/new-dataset", LIME | {"amount": "1200"})
    assert (refused.status_code, html.fromstring(refused.text).forms[0].fields["name_zh"]) == (422, LIME["name_zh"])
    url = post(client, "/ui/new-dataset", LIME).url.path
    assert post(client, "/ui/new-dataset", LIME).status_code == 422
    assert found(client, "甲厂") == client.get("/ui/dataset-names?q=甲厂").json() == [LIME["name_zh"]]
    first = assessed(client, request(inventory={"lines": [{"kind": "auxiliary", "name": "石灰", "amount": "800 t"}]}))
    second, _ = resubmitted(client, first, lambda _: {"lines:1:dataset": LIME["name_zh"]})
    assert totals(second)["climate_change"] == pytest.approx(800 * 1200 / 100_000)
    post(client, f"{url}/delete")
    assert found(client, "甲厂") == []


def test_a_package_is_imported_and_its_unlinked_input_shown_and_linked(client):
    client.get("/ui/datasets")
    archive = zipped(package(process("kiln", ("lime", 1000), takes=[("raw coal", 150)], gives=[("CO2", 1200)])))
    files = {"token": (None, client.cookies["greendesign_token"]), "file": ("ilcd.zip", archive)}
    assert "新增 1 个" in client.post("/ui/import-datasets", files=files).text
    (url,) = html.fromstring(client.get("/ui/datasets?q=某过程").text).xpath("//tbody//a/@href")
    page = client.get(url).text
    assert "未链接，未计入" in page
    (flow,) = html.fromstring(page).xpath("//select[@name='flow']/option/@value")
    assert post(client, f"{url}/link", {"flow": flow, "supplier": "没有这个"}).status_code == 422
    post(client, "/ui/new-dataset", LIME)
    assert "未链接，未计入" not in post(client, f"{url}/link", {"flow": flow, "supplier": LIME["name_zh"]}).text
    assert "未链接，未计入" in post(client, f"{url}/link", {"flow": flow, "supplier": ""}).text


def test_data_sets_are_one_organisations_and_a_reader_changes_none(client):
    sign_in(client, "a")
    url = post(client, "/ui/new-dataset", LIME).url.path
    sign_in(client, "b")
    assert (found(client, "甲厂"), client.get(url).status_code) == ([], 404)
    sign_in(client, "a", read_only=True)
    actions = ("/ui/new-dataset", "/ui/import-datasets", f"{url}/delete")
    assert {post(client, action, LIME).status_code for action in actions} == {403}


def test_a_line_to_date_that_misses_its_limit_is_marked(client):
    client.put("/products/p", json=PRODUCT)
    figures = {"output": 1000, "sulfur": 900, "fresh_water": 100}
    client.put("/products/p/years/2025/sources/mes", json={"months": [1], "figures": figures}).raise_for_status()
    charts = html.fromstring(client.get("/ui/products/p").text).xpath("//*[@id='to-date']//svg")
    assert {each.get("aria-label"): "fail" in each.classes for each in charts} == {
        "硫磺消耗量": True,
        "新鲜水消耗量": False,
    }


def test_a_suggested_set_of_ones_own_is_shown_by_name(client):
    post(client, "/ui/new-dataset", LIME | {"name_zh": "石灰"})
    result = assessed(client, request(inventory={"lines": [{"kind": "auxiliary", "name": "石灰", "amount": "800 t"}]}))
    assert result["lca"]["gaps"][0]["suggestions"][0].startswith("own-")
    assert "可考虑的数据集：“石灰”、" in client.get(f"/ui/assessments/{result['id']}").text


def test_a_name_means_in_the_form_what_it_means_in_a_request(client):
    def store(key, name, co2):
        document = {"name": name, "per": "1 t", "source": "供应商", "flows": {"CO2": f"{co2} kg"}}
        client.put(f"/datasets/{key}", json=document).raise_for_status()

    def offered():
        return html.fromstring(client.get("/ui/start/iron-oxide/2021").text).xpath("//*[@id='dataset-names']/*/@value")

    bundled = next(each for each in client.get("/datasets?q=石灰").json()["items"] if each["bundled"])
    name = bundled["name"]["zh"]
    store("ours", name, 500)
    assert (offered().count(name), "ours" in offered(), bundled["id"] in offered()) == (1, False, True)

    line = {"kind": "auxiliary", "name": "石灰", "amount": "800 t", "dataset": bundled["id"]}
    first = assessed(client, request(inventory={"lines": [line]}))
    second, posted = resubmitted(client, first)
    assert posted["inventory"]["lines"] == [line]
    third, posted = resubmitted(client, second, lambda _: {"lines:1:dataset": name})
    assert posted["inventory"]["lines"][0]["dataset"] == "ours"
    assert totals(third)["climate_change"] == pytest.approx(800 * 500 / 100_000)

    store("twin", name, 600)
    assert name not in offered()
    assert {"ours", "twin"} <= set(offered())


def test_an_untouched_form_keeps_a_line_that_calls_its_data_set_by_name(client):
    client.get("/ui/datasets")
    post(client, "/ui/new-dataset", LIME)
    line = {"kind": "auxiliary", "name": "石灰", "amount": "800 t", "dataset": LIME["name_zh"]}
    first = assessed(client, request(inventory={"lines": [line]}))
    assert resubmitted(client, first)[1]["inventory"]["lines"] == [line]


def test_a_name_longer_than_a_request_takes_is_still_offered_and_chosen(client):
    name = "Lime; " + "from a shaft kiln; " * 8 + "at plant"
    document = {"name": name, "per": "1 t", "source": "供应商", "flows": {"CO2": "1 t"}}
    client.put("/datasets/long", json=document).raise_for_status()
    assert client.get("/ui/dataset-names?q=shaft").json() == [name]
    first = assessed(client, request(inventory={"lines": [{"kind": "auxiliary", "name": "石灰", "amount": "800 t"}]}))
    _, posted = resubmitted(client, first, lambda _: {"lines:1:dataset": name})
    assert posted["inventory"]["lines"][0]["dataset"] == "long"
