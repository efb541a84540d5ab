"""An engineer's way from the first page to a final report, on a screen of 1366 × 768."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from app.presenting.labels import KINDS
from tests.support import catalogue, judge, plant
from tests.web.test_browser import downloaded
from tests.web.test_words import foreign_words

pytestmark = pytest.mark.xdist_group("browser")

TRUCK = "truck-diesel-30t"
REASONS = {
    "绿矾": "钛白粉厂的副产物，不分担上游负荷。",
    "工业盐": "用量不足原料总量的 0.2%，按取舍原则略去。",
    "PAM": "用量不足原料总量的 0.1%，按取舍原则略去。",
    "纸塑复合袋": "供应商未能提供数据，已发函索取。",
    "木托盘": "周转使用，全部回收。",
    "污水处理污泥": "外售制砖，负荷由砖厂承担。",
}


def step(page, name):
    assert page.locator("html").evaluate("root => root.scrollWidth") <= 1366
    assert (
        page.locator(".sheet").evaluate_all("all => all.filter(box => box.scrollWidth > box.clientWidth).length") == 0
    )
    page.get_by_role("navigation", name="步骤").get_by_role("link", name=name).click()


def cell(page, *name):
    """An input, after opening its row's further columns if it is among them."""
    found = page.locator(f"[name='{':'.join(map(str, name))}']")
    if not found.is_visible():
        page.locator("tbody", has=found).get_by_text("更多").click()
    return found


def free_line(page):
    """The first after the usual emissions."""
    return page.locator("#lines [name$=':name']").evaluate_all("all => all.filter(each => each.value).length") + 1


def said(value):
    return "符合" if value is True else str(value)


def type_in(page, own):
    page.goto("/")
    card = page.locator("#iron-oxide-2021")
    for variant, option in own["variant"].items():
        card.locator(f"[name={variant}]").select_option(option)
    card.get_by_role("button", name="在线填写").click()
    base = own["base_period"]
    cell(page, "basic:year:value").fill(str(own["year"]))
    cell(page, "basic:base_period.year:value").fill(str(base["year"]))
    page.get_by_role("link", name="下一步").click()

    for column, holder in (("value", own), ("base", base)):
        for name, value in holder["figures"].items():
            cell(page, "figures", name, column).fill(str(value))
    uses = [(period, each) for period, holder in (("报告期", own), ("基期", base)) for each in holder["energy"]]
    for row, (period, use) in enumerate(uses, 1):
        cell(page, "energy", row, "period").select_option(label=period)
        for column, value in use.items():
            cell(page, "energy", row, column).fill(value)

    step(page, "检测结果")
    for name, value in own["indicators"].items():
        cell(page, "indicators", name, "value.1").fill(said(value))
        cell(page, "indicators", name, "base").fill(said(base["indicators"][name]))
    for name, limit in own["site_limits"].items():
        for part, value in limit.items():
            cell(page, "indicators", name, f"site_{part}").fill(str(value))
    for name, words in own["evidence"].items():
        if name not in own["requirements"]:
            cell(page, "indicators", name, "evidence").fill(words)

    step(page, "基本要求")
    for clause in list(own["requirements"])[1:]:  # The first is overlooked.
        cell(page, "requirements", clause, "value").select_option(label="是")

    step(page, "清单与说明")
    page.get_by_label("所在省份").fill(own["inventory"]["province"])
    (truck,) = [
        each
        for each in page.locator("#dataset-names option").evaluate_all("all => all.map(o => o.value)")
        if "30" in each and "柴油" in each
    ]
    for row, line in enumerate(own["inventory"]["lines"], free_line(page)):
        cell(page, "lines", row, "kind").select_option(label=KINDS[line["kind"]]["zh"])
        for column in line.keys() - {"kind", "transport"}:
            cell(page, "lines", row, column).fill(line[column])
        for leg in line.get("transport", ()):
            cell(page, "lines", row, "transport.1").fill(truck)
            cell(page, "lines", row, "distance.1").fill(leg["distance"])
    expect(page.locator("#lines thead th").first).to_be_in_viewport()
    expect(page.get_by_role("navigation", name="步骤")).to_be_in_viewport()

    step(page, "报告信息与附件")
    for name, value in own["report"].items():
        for path, words in (
            {f"{name}.{key}": each for key, each in value.items()} if isinstance(value, dict) else {name: value}
        ).items():
            cell(page, "basic", f"report.{path}", "value").fill(words)
    page.get_by_role("button", name="评价", exact=True).last.click()


def test_a_plant_gets_from_the_first_page_to_a_final_report(page, tmp_path):
    own = plant("iron-red-own-words")
    type_in(page, own)
    expect(page.locator("h1")).to_have_text("资料不全，尚不能判定")
    assert foreign_words(page.content(), catalogue().get("iron-oxide", "2021")) == []
    todo = page.locator("#todo")
    expect(todo.locator(".todo > li", has_text="没有背景数据集")).to_have_count(1)
    todo.get_by_label("是否满足").select_option(label="是")
    for name, reason in REASONS.items():
        todo.get_by_label(re.compile(f"{name}.*情况说明")).fill(reason)
    todo.get_by_role("button", name="提交并重新评价").click()

    expect(page.locator("h1")).to_have_text("符合绿色设计产品要求")
    expect(page.locator(".verdict")).to_contain_text("草稿")
    todo.get_by_label("材料构成").fill("三氧化二铁：96.2%\n水分及其他：3.8%")
    todo.get_by_label("主要技术参数").fill("筛余物：0.04%")
    (paper := tmp_path / "扫描件.txt").write_text("扫描件", "utf-8")
    for upload in todo.locator("[type=file]").all():
        upload.set_input_files(paper)
    todo.get_by_role("button", name="提交并重新评价").click()

    expect(page.locator(".verdict")).to_contain_text("正式")
    expect(todo).to_have_count(0)
    result = page.request.get(page.url.replace("/ui/", "/")).json()
    assert [row["display"] for row in result["indicators"]] == [row["display"] for row in judge(own)["indicators"]]
    assert TRUCK in [each["id"] for each in result["lca"]["datasets"]]
    report = "".join(
        each.extract_text()
        for each in PdfReader(downloaded(page, page.get_by_role("link", name="PDF"), tmp_path)).pages
    )
    assert "示例颜料有限公司" in report and "草稿" not in report
    page.get_by_role("link", name="评价记录").click()
    expect(page.locator("tbody tr").first).to_contain_text(re.compile("示例颜料有限公司.*氧化铁红.*正式", re.DOTALL))
    expect(page.locator("tbody tr").last).to_contain_text("草稿")


def test_work_is_kept_until_it_is_assessed_or_discarded(page):
    start = "/ui/start/molten-salt/2021"
    page.goto(start)
    cell(page, "basic:year:value").fill("2025")
    step(page, "清单与说明")
    first = free_line(page)
    last = first + 4
    for row in range(first, last + 1):
        cell(page, "lines", row, "name").fill(f"<b>辅料 {row}")
    page.get_by_role("link", name="评价记录").click()
    page.goto(f"{start}#lines")
    expect(page.locator("#restored")).to_be_visible()
    expect(page.locator(f"[name='lines:{last}:name']")).to_have_value(f"<b>辅料 {last}")
    page.get_by_role("button", name="评价", exact=True).first.click()
    expect(page.get_by_role("alert")).to_contain_text(f"第 {last} 行")

    page.goto(start)
    page.get_by_role("button", name="放弃").click()
    expect(page.locator("[name='basic:year:value']")).to_have_value("")
    page.wait_for_load_state()
    step(page, "产品与年度")
    cell(page, "basic:year:value").fill("2025")
    page.keyboard.press("Enter")
    page.wait_for_url("**/assessments/*")
    assert page.evaluate("localStorage.length") == 0

    result = page.url
    page.get_by_label("编制人员").fill("沈工")
    page.get_by_role("link", name="评价记录").click()
    page.goto(result)
    expect(page.get_by_label("编制人员")).to_have_value("沈工")
    page.get_by_role("button", name="提交并重新评价").first.click()
    page.wait_for_url(lambda url: url != result)
    page.wait_for_function("localStorage.length === 0")


@pytest.mark.parametrize("prefix", ["/green"])
def test_the_script_searches_and_restores_under_a_proxys_prefix(page, prefix):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.route(f"**{prefix}/**", lambda route: route.continue_(url=route.request.url.replace(prefix, "", 1)))
    page.goto(f"{prefix}/ui/start/molten-salt/2021#lines")
    # The prefix is taken off within the browser here, before it picks the cookies to send.
    page.context.add_cookies([each | {"path": "/"} for each in page.context.cookies()])
    supplied = {"name": "甲厂石灰", "per": "1 t", "flows": {"CO2": "1 t"}, "source": "甲厂"}
    assert page.request.put("/datasets/lime", data=supplied).ok
    page.fill("[name='lines:1:dataset']", "甲厂")
    expect(page.locator("#dataset-names [value=甲厂石灰]")).to_be_attached()
    page.goto(f"{prefix}/ui/start/molten-salt/2021?lang=zh#lines")
    expect(page.locator("#restored")).to_be_visible()
    assert {urlsplit(url).path.removeprefix(prefix) for url in asked if prefix in url} >= {
        "/ui/dataset-names",
        "/ui/form/molten-salt/2021",
    }


@pytest.mark.parametrize("script", [False])
def test_without_script_a_to_do_is_answered_and_further_columns_open(page):
    page.goto("/ui/start/molten-salt/2021")
    cell(page, "basic:year:value").fill("2025")
    for column, value in {"name": "滤布", "amount": "1 t", "origin": "江苏"}.items():
        cell(page, "lines", 1, column).fill(value)
    cell(page, "lines:1:kind").select_option(label="辅料")
    page.get_by_role("button", name="评价", exact=True).last.click()
    page.locator("[name='/figures/output']").fill("1000")
    page.locator("[name='/figures/fresh_water']").fill("700")
    page.get_by_role("button", name="提交并重新评价").click()
    expect(page.locator("#fresh_water_use .numbers b")).to_have_text("0.7")
