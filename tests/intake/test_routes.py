"""Templates, uploads and exports, as a client meets them."""

import codecs
import json

import pytest

from tests.intake.support import (
    CS2,
    FIGURES,
    REQUIREMENTS,
    RESULTS,
    at,
    csv_rows,
    expected,
    opened,
    refused,
    saved,
    template,
)
from tests.support import EDITIONS, PRODUCT, catalogue, errors, example, judge, run

SOURCE = "/products/cs2/years/{}/sources/plant"
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(1)"]


def upload(content):
    return {"files": {"file": ("数据", content)}}


def drop_down(book, cell):
    menu = next(each for each in cell.parent.data_validations.dataValidation if cell.coordinate in each.sqref)
    sheet, cells = menu.formula1.split("!")
    return [each.value for (each,) in book[sheet][cells.replace("$", "")]]


@pytest.mark.parametrize("edition", EDITIONS, ids="-".join)
@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_a_blank_template_lacks_only_what_is_required(edition, kind):
    assert set(refused(template(edition, kind, filled=False)).values()) == {"required"}


def test_a_variants_template_has_its_own_rows_limits_and_drop_downs(client):
    route, ids = catalogue().get("butanediol", "2021").spec.variants[0], []
    for option in route.options:
        book = opened(client.get("/standards/butanediol/2021/template", params={"route": option.id}).content)
        result = judge({"standard": "butanediol", "edition": "2021", "variant": {"route": option.id}, "year": 2025})
        limits = {cells[0]: cells[3] and float(cells[3][2:]) for cells in list(book[RESULTS].values)[4:]}
        assert limits == {
            each["id"]: each["limit"] for each in result["indicators"] if each["status"] != "not_applicable"
        }
        chosen = at(book.worksheets[0], "variant.route", "C")
        assert option.name["zh"] in chosen.value
        assert chosen.value in drop_down(book, chosen)
        assert drop_down(book, book[REQUIREMENTS]["C5"]) == ["是", "否"]
        ids.append(tuple(limits))
    assert len(set(ids)) > 1
    assert errors(client.get("/standards/butanediol/2021/template?route=other"))


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_an_uploaded_file_is_stored_and_verifies(client, kind):
    content = client.get("/standards/carbon-disulfide/2020/template", params={"format": kind, "filled": True}).content
    response = client.post("/assess/file", **upload(content))
    assert (response.status_code, response.json()["verdict"]) == (201, "green")
    assert client.get(f"{response.headers['location']}/verify").json()["reproduced"]


def test_a_refused_upload_names_sheet_and_cell(client):
    book = opened()
    book[FIGURES]["D5"] = "#REF!"
    response = client.post("/assess/file", **upload(saved(book)))
    assert errors(response) == {"/figures/output": "bad_cell"}
    assert [(each["sheet"], each["cell"]) for each in response.json()["errors"]] == [(FIGURES, "D5")]


def test_the_command_line_reads_a_workbook(tmp_path):
    (tmp_path / "年报.xlsx").write_bytes(template(CS2))
    assert json.loads(run("assess", tmp_path / "年报.xlsx", "--json").stdout)["verdict"] == "green"


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_a_ledger_source_can_be_a_file_for_that_product_and_year(client, kind):
    client.put("/products/cs2", json=PRODUCT)
    assert errors(client.put(SOURCE.format(2024), **upload(template(kind=kind)))) == {"/year": "bad_value"}
    stored = client.put(SOURCE.format(2025), **upload(template(kind=kind))).json()
    assert {each["path"] for each in stored["notices"]} == {"/base_period", "/report"}
    result = client.post("/products/cs2/years/2025/assess").json()
    assert [each["value"] for each in result["indicators"]] == [each["value"] for each in expected()["indicators"]]
    assert csv_rows(client.get("/products/cs2/history/export?format=csv").content)[0][2:] == ["2025"]


def test_a_ledger_file_need_not_name_its_standard(client):
    client.put("/products/cs2", json=PRODUCT)
    client.put(SOURCE.format(2025), **upload("section,id,field,value,unit\nfigures,output,value,8,万t".encode()))
    assert client.get(SOURCE.format(2025)).json() == {"figures": {"output": "8 万t"}}


def test_users_text_never_becomes_a_formula_in_an_export(client):
    evidence = {f"5.1.{number}": words for number, words in enumerate(FORMULAS, 1)}
    url = client.post("/assess", json=example() | {"evidence": evidence}).headers["location"]
    cells = [cell for sheet in opened(client.get(f"{url}/export").content) for cells in sheet for cell in cells]
    assert [cell.data_type for cell in cells if cell.value in FORMULAS] == ["s"] * 4
    content = client.get(f"{url}/export?format=csv").content
    assert content.startswith(codecs.BOM_UTF8)
    assert {f"'{words}" for words in FORMULAS} <= {cell for cells in csv_rows(content) for cell in cells}


def test_the_list_exports_a_row_for_each_assessment(client):
    stored = client.post("/assess", json=example()).json()["id"]
    assert [cell.value for cell in opened(client.get("/assessments/export?lang=en").content).active["A"]] == [
        "Id",
        stored,
    ]
