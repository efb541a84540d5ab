"""What a template does for the engineer: help, names, usual emissions, and little else in view."""

import datetime
import re

import pytest

from app.documents import jsonio
from app.downloads.templates import flat_csv, workbook
from app.intake.files import read_file
from app.layout.items import Items
from app.layout.tables import TABLES
from tests.intake.support import CS2, FIGURES, as_csv, at, csv_rows, opened, refused, saved, template
from tests.intake.test_months import HEAD, NAMING, SALT, document
from tests.support import PRODUCT, bearer, catalogue

LINES = "清单 Inventory"
EDITIONS = list(catalogue().editions)


def aid(sheet, place):
    (found,) = (each for each in sheet.data_validations.dataValidation if place in each.sqref)
    return found


def menu(book, place):
    return [
        cell.value for (cell,) in book["lists"][aid(book[LINES], place).formula1.partition("!")[2].replace("$", "")]
    ]


def folded(sheet):
    return {cell.value.partition("\n")[0] for cell in sheet[4] if sheet.column_dimensions[cell.column_letter].hidden}


def read(content):
    intake = read_file(content, catalogue())
    assert intake.faults.found == []
    return intake.document


def blank():
    book = opened(template(filled=False))
    return book, book[LINES]


def test_each_column_shows_its_whole_help_where_it_is_typed():
    book = opened(template(filled=False))
    for table in list(TABLES.values())[1:]:
        sheet = book[f"{table.name['zh']} {table.name['en']}"]
        for head, (key, field, _) in zip(sheet[4], table.columns(), strict=True):
            if field.sort not in ("label", "info") and not key.startswith("site_"):
                shown = aid(sheet, f"{head.column_letter}5")
                assert shown.showInputMessage
                assert shown.prompt.split("\n") == [field.help["zh"], field.help["en"]]


@pytest.mark.parametrize("edition", EDITIONS)
def test_help_has_no_api_words(edition):
    texts = [item.help for rows in Items(catalogue().get(*edition), {}).rows.values() for item in rows]
    texts += [each for table in TABLES.values() for each in (table.hint, *(field.help for field in table.fields))]
    api = re.compile(r"[a-z]_[a-z]|\b(?:true|false|null|dataset|JSON|POST|GET)\b|\s/[a-z]")
    assert [words for each in texts for words in each.values() if api.search(words)] == []


def test_rare_sheets_and_columns_are_out_of_the_way_until_they_hold_something():
    book, sheet = blank()
    rare = ["联产品 Co-products", "数据集 Data sets", "数据集明细 Exchanges"]
    assert [each.title for each in book if each.sheet_state == "hidden"] == [*rare, "lists"]
    assert {"有毒有害", "工序", "运距 km 2"} <= folded(sheet)
    assert "取消隐藏" in sheet["A2"].value
    inventory = {
        "lines": [{"kind": "auxiliary", "name": "x", "amount": "1 t", "toxic": False}],
        "co_products": [{"name": "y", "amount": "1 t"}],
    }
    book = opened(workbook(Items(SALT, {}), {"inventory": inventory}, ()))
    assert book[rare[0]].sheet_state == "visible"
    assert folded(sheet) - folded(book[LINES]) == {"有毒有害"}


def test_drop_downs_offer_names_with_freight_apart_and_the_callers_own_first(client):
    own, url = bearer(client, "a"), "/standards/molten-salt/2021/template"
    sets = {"a": ("自有硝酸", "1 t"), "b": ("自有车队", "1 t·km"), "c": ("同名", "1 t"), "d": ("同名", "1 t")}
    for key, (name, per) in sets.items():
        content = {"name": name, "per": per, "flows": {"CO2": "1 kg"}, "source": "illustration"}
        client.put(f"/datasets/{key}", json=content, headers=own)
    book = opened(client.get(url, headers=own).content)
    supplies, freight = menu(book, "F5"), menu(book, "I5")
    assert (supplies[:3], freight[0]) == (["自有硝酸", "c", "d"], "自有车队")
    assert "货运：电力机车" in set(freight) - set(supplies)
    assert not any(name.isascii() for name in supplies[3:] + freight)
    for others in ({}, bearer(client, "b"), {"Authorization": "Bearer wrong"}):
        assert menu(opened(client.get(url, headers=others).content), "F5") == supplies[3:]


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize("edition", EDITIONS)
def test_a_template_shows_names_and_its_listed_emissions_count_as_nothing(edition, kind):
    assert "lines" not in read(template(edition, kind, filled=False))["inventory"]
    lines = read(template(edition, kind))["inventory"].get("lines", [])
    example = jsonio.loads(catalogue().example(catalogue().get(*edition)))
    assert len(lines) == len(example["inventory"].get("lines", []))
    users = [each for line in lines for each in (line, *line.get("transport", ()))]
    assert not {each.get("dataset") for each in users} & catalogue().datasets.documents.keys()


def test_the_usual_emissions_are_the_rows_substances_and_the_flows_with_factors():
    assert set(Items(catalogue().get(*CS2), {}).emissions) == {
        *("COD", "ammonia_nitrogen", "SO2", "NOx", "H2S", "particulates"),
        *("CO2", "CH4", "nitrate"),
    }


@pytest.mark.parametrize("amount", [3, 0])
def test_a_listed_emission_counts_once_it_has_an_amount(amount):
    book, sheet = blank()
    sheet[f"D{next(cell.row for cell in sheet['C'] if str(cell.value).startswith('二氧化硫'))}"] = amount
    rows = csv_rows(template(kind="csv", filled=False))
    next(each for each in rows if each[1] == "SO2" and each[3].startswith("数量"))[4] = amount
    for content in (saved(book), as_csv(rows)):
        assert read(content)["inventory"]["lines"] == [
            {"kind": "emission", "name": "二氧化硫", "amount": f"{amount} t"}
        ]


@pytest.mark.parametrize(
    ("place", "typed", "code"), [("E5", 12, "bad_cell"), ("D5", "#REF!", "bad_cell"), ("X5", "在线监测", "required")]
)
def test_anything_added_to_a_listed_emission_is_not_lost(place, typed, code):
    book = opened(template(("molten-salt", "2021"), filled=False))
    at(book.worksheets[0], "year", "C").value, at(book[FIGURES], "output", "D").value = 2025, 100
    book[LINES][place] = typed
    assert list(refused(saved(book)).values()) == [code]


@pytest.mark.parametrize(
    "titles", [("2025年1月", "2025年12月"), ("2025-01", "2025/12"), ("Jan 2025", "２０２５．１２")]
)
def test_a_months_title_may_have_its_year(titles):
    rows = [[*HEAD, *titles, "2024年1月"], ["figures", "output", "", "", "", 1, 2]]
    months = {"1": {"figures": {"output": "1"}}, "12": {"figures": {"output": "2"}}}
    assert document(rows) == {"year": 2025, "by_month": months}


def test_another_years_month_is_refused(client):
    rows = [[*HEAD, "2025年1月", "2024年2月"], *NAMING, ["figures", "output", "", "", "", 1, 2]]
    assert refused(as_csv(rows)) == {("", "G1"): "bad_period"}
    book = opened()
    book[FIGURES]["H4"], book[FIGURES]["H5"] = datetime.date(2001, 3, 1), 1
    assert refused(saved(book))[FIGURES, "H4"] == "bad_period"
    client.put("/products/p", json=PRODUCT)
    content = as_csv([[*HEAD, "2024-02"], ["figures", "output", "", "", "", 1]])
    assert client.put("/products/p/years/2024/sources/mes", files={"file": content}).status_code == 201
    reply = client.put("/products/p/years/2025/sources/mes", files={"file": content})
    assert [each["cell"] for each in reply.json()["errors"]] == ["F1"]


def test_the_reports_own_words_go_in_and_come_back():
    product = {"process": "先中和，再蒸发。", "steps": ["中和", "蒸发, 结晶"]}
    report = {"applicant": {"profile": "简介"}, "product": product, "goal": "目的", "limitations": "局限"}
    request, items = {"report": report, "statements": {"5.1.1": "已取得许可。"}}, Items(SALT, {})
    for content in (flat_csv(items, request), workbook(items, request, ())):
        assert read_file(content, catalogue(), SALT).document == request
    typed = document([HEAD, ["basic", "report.product.steps", "value", "甲、乙；丙; 丁 → 戊\n己->庚、"]])
    assert typed["report"]["product"]["steps"] == list("甲乙丙丁戊己庚")
