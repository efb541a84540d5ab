"""No Chinese page shows an id, a path or a word of the API."""

import re

import pytest
from lxml import html

from tests.support import EDITIONS, catalogue, example, plant, typed
from tests.web.test_pages import post

_API = r"datasets?|explanations?|indicators|figures|inventory|requirements|evidence|supersedes|exported|true|false|null|item|output|energy"
_FOREIGN = re.compile(
    rf"(?<![A-Za-z])(?:{_API}|GET|POST|PUT|DELETE|JSON|API)(?![A-Za-z])|[a-z0-9]+_[a-z0-9_]+|(?<![\w)])/[a-z]{{4,}}"
    r"|[a-z]+:[\w.]+:[a-z]+|[0-9a-f]{8}-[0-9a-f]{4}|[0-9a-f]{20}"
)


def foreign_words(source, edition):
    """In what a page shows, its inputs and their suggestions included. A cited source keeps its own words, and so does the row that defines a data set."""
    page = html.fromstring(source)
    shown = page.xpath(
        "//text()[not(ancestor::cite)] | //input[not(@type)][not(starts-with(@name, 'datasets:'))]/@value | //datalist/option/@value | //@placeholder | //@title | //@aria-label"
    )
    spec = edition.spec
    ids = {
        spec.standard,
        *catalogue().datasets.documents,
        *edition.vocabulary.by_id,
        *edition.stages,
        *(each.id for each in (*spec.figures, *spec.indicators, *spec.report.annexes, *spec.life_cycle.categories)),
        *(each.id for variant in spec.variants for each in (variant, *variant.options)),
    }
    return [
        (word, words.strip())
        for words in shown
        for word in _FOREIGN.findall(words)
        + [each for each in re.findall(r"[A-Za-z][\w-]*", words, re.ASCII) if each in ids and each.islower()]
    ]


@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_no_page_of_an_edition_shows_an_id_a_path_or_an_api_word(client, standard, edition):
    whole, found = example(standard, edition), catalogue().get(standard, edition)
    bare = {key: whole.get(key) for key in ("standard", "edition", "variant", "year")}
    thin = whole | {
        "figures": whole["figures"] | {"wastewater" if "wastewater" in whole["figures"] else "fresh_water": 1},
        "report": None,
        "evidence": None,
        "explanations": None,
    }
    doubted = whole | {"figures": whole["figures"] | {"output": "900 万t"}, "base_period": None, "site_limits": None}
    requests = [whole, bare, thin, doubted, *([plant("iron-red-own-words")] if standard == "iron-oxide" else [])]
    urls = ["/", "/ui/standards", f"/ui/standards/{standard}/{edition}", f"/ui/start/{standard}/{edition}"]
    for posted in requests:
        url = "/ui" + client.post("/assess", json=posted).raise_for_status().headers["location"]
        urls += [url, f"{url}/edit"]
    urls.append("/ui" + client.post("/assess", json=typed(standard, edition)).headers["location"])
    pages = [post(client, f"{urls[4]}/file", {"key": "一号线"})]
    pages += map(client.get, [*urls, "/ui/assessments", "/ui/products"])
    assert {each.status_code for each in pages} == {200}
    wrong = {
        "basic:year:value": "去年",
        "figures:output:value": "-1",
        "energy:1:carrier": "蒸汽",
        "energy:1:amount": "5 t",
        "lines:1:kind": "material",
        "lines:1:name": "石灰",
        "lines:1:amount": "5",
        "lines:1:dataset": "电网",
        "explanations:1:subject": "base_period",
        "explanations:1:value": "新建装置",
        "explanations:2:subject": "base_period",
        "explanations:2:value": "当年停产",
    }
    pages.append(post(client, f"/ui/form/{standard}/{edition}", wrong))
    assert pages[-1].status_code == 422
    assert sorted({each for page in pages for each in foreign_words(page.text, found)}) == []


def test_nor_do_the_data_sets_pages_or_the_refusals(client):
    urls = [
        "/ui/datasets",
        "/ui/new-dataset",
        "/ui/sign-in",
        "/ui/assessments/无",
        "/ui/products/无",
        "/ui/datasets/无",
        "/ui/无",
    ]
    urls += [f"/ui/datasets/{name}" for name in catalogue().datasets.documents]
    pages = [*map(client.get, urls), post(client, "/ui/new-dataset"), post(client, "/ui/upload")]
    for action in ("/ui/upload", "/ui/import-datasets"):
        files = {"token": (None, client.cookies["greendesign_token"]), "file": ("a.zip", "甲,乙".encode())}
        pages.append(client.post(action, files=files))
    found = catalogue().get(*EDITIONS[0])
    assert sorted({each for page in pages for each in foreign_words(page.text, found)}) == []


def test_the_search_would_notice():
    for words in ("见 /inventory/lines/0", "请填 dataset", "fresh_water / 产量", "用 truck-diesel-30t", "POST 上传"):
        assert foreign_words(f"<p>{words}</p>", catalogue().get(*EDITIONS[0]))
