from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support import run

pytestmark = pytest.mark.xdist_group("browser")


def downloaded(page, control, folder):
    with page.expect_download() as started:
        control.click()
    started.value.save_as(path := Path(folder) / started.value.suggested_filename)
    return path


def test_from_template_to_upload_to_error_to_fix_to_report(page, tmp_path):
    page.goto("/")
    path = downloaded(page, page.locator("#carbon-disulfide-2020").get_by_role("button", name="已填示例"), tmp_path)
    book = openpyxl.load_workbook(path)
    sheet = book["年度数据 Figures"]
    cell = next(row[3] for row in sheet.iter_rows() if row[0].value == "sulfur")

    def upload(value):
        cell.value = value
        book.save(path)
        page.set_input_files("[name=file]", path)
        page.get_by_role("button", name="上传并评价").click()

    upload("67,48")
    expect(page.get_by_role("alert")).to_contain_text(f"年度数据 Figures!{cell.coordinate}")
    upload(67912)
    expect(page.locator("h1")).to_have_text("不符合绿色设计产品要求")
    expect(page.locator("#todo")).to_contain_text("硫磺减少 312 t")
    page.locator("#sulfur_use summary").press("Enter")
    expect(page.get_by_text("= 67912 / 80000 = 0.8489 t/t")).to_be_visible()

    page.get_by_role("link", name="修改后重新评价").click()
    page.get_by_role("link", name="报告信息与附件").click()
    for annex in ("test_reports", "process"):
        page.set_input_files(f"[name='annex:{annex}']", path)
    page.get_by_role("link", name="年度数据与能源").click()
    page.get_by_label("硫磺 报告期", exact=True).fill("6.76 万t")
    page.get_by_label("硫磺 报告期", exact=True).press("Enter")
    expect(page.locator("h1")).to_have_text("符合绿色设计产品要求")
    report = PdfReader(downloaded(page, page.get_by_role("link", name="PDF"), tmp_path))
    assert "符合绿色设计产品要求" in report.pages[0].extract_text()
    assert "草稿" not in report.pages[0].extract_text()

    page.get_by_label("计入产品趋势").fill("CS2 一号线")
    page.get_by_role("button", name="计入").click()
    expect(page.get_by_role("row", name="硫磺消耗量")).to_contain_text("0.8445 0.845")


@pytest.mark.parametrize("script", [True, False])
def test_the_form_keeps_what_was_typed_and_points_at_the_fault(page, script):
    page.goto("/?lang=en")
    card = page.locator("#butanediol-2021")
    card.get_by_label("Route").select_option("maleic_anhydride")
    card.get_by_role("button", name="Type it in").click()
    expect(page.locator("[name='figures:acetylene:value']")).to_have_count(0)
    typed = {
        "basic:year:value": "2025",
        "figures:output:value": "1000",
        "figures:n_butane:value": '"><b>1',
        "energy:1:carrier": "电力",
        "energy:1:amount": "5",
        "energy:1:unit": "万kWh",
    }
    for name, value in typed.items():
        page.fill(f"[name='{name}']", value)
        page.get_by_role("link", name="Figures and energy").click()
    page.locator("#energy").get_by_role("button", name="Five more rows").click()
    expect(page.locator("#energy tbody")).to_have_count(8)
    page.get_by_role("button", name="Assess").first.click()
    assert {name: page.input_value(f"[name='{name}']") for name in typed} == typed
    page.get_by_role("alert").get_by_role("link").press("Enter")
    expect(page.locator("[aria-invalid]")).to_be_focused()
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type("1050\n")
    expect(page.locator("h1")).to_have_text("Incomplete: no verdict yet")
    expect(page.locator("#n_butane_use")).to_contain_text("1.05")


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/")
    page.locator("#iron-oxide-2021").get_by_role("button", name="用示例试一试").click()
    page.wait_for_url("**/assessments/*")
    for url in (
        page.url,
        page.url + "/edit",
        "/",
        "/ui/assessments",
        page.url + "/edit#lines",
        "/ui/products",
        "/ui/datasets",
        "/ui/new-dataset",
        "/ui/standards/carbon-disulfide/2020",
        "/ui/sign-in",
    ):
        for lang in ("zh", "en"):
            path, _, step = url.partition("#")
            assert page.goto(f"{path}?lang={lang}#{step}").ok
            assert page.locator("html").evaluate("root => root.scrollWidth") <= 360, url


def test_once_keys_exist_one_signs_in(page, sqlite_url):
    key = run("keys", "create", "--org", "一厂", database_url=sqlite_url).stdout.strip()
    page.goto("/ui/products")
    for given in ("wrong", key):
        page.get_by_label("密钥").fill(given)
        page.keyboard.press("Enter")
        expect(page.locator("h1" if given == key else "[role=alert]")).to_contain_text(
            "产品趋势" if given == key else "密钥无效"
        )
    (cookie,) = [each for each in page.context.cookies() if each["value"] == key]
    assert (cookie["httpOnly"], cookie["sameSite"]) == (True, "Lax")
    page.get_by_role("button", name="退出 (一厂)").click()
    expect(page.locator("h1")).to_have_text("登录")
