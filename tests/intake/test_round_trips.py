"""What decides a result survives the way through a workbook, a CSV or the form. All numbers are invented."""

import csv
import io

import pytest
from fastapi.testclient import TestClient

from app.downloads import templates
from app.errors import Faults
from app.intake.files import read_records
from app.layout.filling import laid_out
from app.layout.items import Items
from app.testing import throwaway_app
from app.web import forms
from app.web.editing import edited
from tests.editions.test_files import PAINT
from tests.intake.support import CS2, FIGURES, assess, at, opened, saved
from tests.support import catalogue, judge, typed
from tests.web.test_editing import assessed, resubmitted

IMPORTED = {"id": "kiln", "per": "1 kg", "source": "ILCD", "imported": "digest", "flows": {"CO2": "1 kg"}}
SUPPLIER = {"id": "supplier", "per": "1 kg", "source": "a report", "flows": {"CO2": "0.001 kg"}}
ORE = {"flow": "ore", "name": {"zh": "矿石", "en": "ore"}, "amount": "1 kg"}
WATER = {
    "flow": "w",
    "name": {"zh": "脱盐水", "en": "softened process water"},
    "amount": "100 kg",
    "dataset": "supplier",
}
SLAG = {"flow": "slag", "amount": "100 kg", "waste": True, "dataset": "supplier"}
INCOMPLETE = {
    "implausible": {"flows": {"CO2": "1350 kg", "coal": "1 kg"}},
    "an LCI result that lacks an input": {"boundary": "cradle_to_gate", "aggregated": True, "needs": [ORE]},
    "linked water, which weighs little": {"needs": [ORE, WATER]},
    "linked waste, which is no input": {"needs": [ORE, ORE | {"dataset": "supplier"}, SLAG]},
}


def with_imported(case):
    posted = typed()
    inventory = posted["inventory"]
    inventory["datasets"] = [IMPORTED | INCOMPLETE[case], SUPPLIER, *(inventory.get("datasets") or ())]
    inventory["lines"].insert(0, {"kind": "material", "name": "某助剂", "amount": "900 t", "dataset": "kiln"})
    return posted


def through_records(posted, items):
    shown = forms.typed_from_rows(laid_out(items, posted))
    return judge(read_records(forms.records(shown), items.edition, Faults()).document)


def through_an_edit(posted, items):
    shown, changed = (forms.typed_from_rows(laid_out(items, posted)) for _ in range(2))
    changed["datasets"]["1"]["region"] = "CN"
    return judge(edited(items.edition, posted, shown, changed).document)


WAYS = {
    "json": lambda posted, _: judge(posted),
    "xlsx": lambda posted, items: assess(templates.workbook(items, posted, [])),
    "csv": lambda posted, items: assess(templates.flat_csv(items, posted)),
    "form": through_records,
    "edit": through_an_edit,
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("case", INCOMPLETE)
def test_an_imported_data_set_keeps_its_gap(case, way):
    posted = with_imported(case)
    result = WAYS[way](posted, Items(catalogue().get(*CS2), posted.get("variant") or {}))
    assert result["verdict"] == "incomplete"
    assert [(each["code"], each["path"]) for each in result["missing"]] == [("gap", "/inventory/lines/0")]


@pytest.mark.parametrize("case", INCOMPLETE)
def test_it_keeps_its_gap_when_it_is_edited_on_the_page_which_shows_flows_by_name(client, case):
    first = assessed(client, with_imported(case))
    result, request = resubmitted(client, first, lambda _: {"datasets:1:region": "CN"})
    assert request["inventory"]["datasets"][0]["region"] == "CN"
    assert [(each["code"], each["path"]) for each in result["missing"]] == [("gap", "/inventory/lines/0")]


def test_a_functional_unit_is_counted_in_the_workbook_and_exported(tmp_path):
    """5,000 kg of CO₂ from 100 t is 50 kg a tonne, and from 4,000 cans 1.25 kg a can."""
    counted = PAINT.replace("functional_unit: *words", "functional_unit: {zh: 一罐, en: one can}\n  counted_by: cans")
    cans = "  - {id: cans, name: {zh: 罐数, en: Cans}, unit: item, includes: *words, positive: true}\n"
    (tmp_path / "paint.yaml").write_text(counted.replace("figures:\n", f"figures:\n{cans}"), "utf-8")
    with TestClient(throwaway_app(tmp_path)) as client:
        book = opened(client.get("/standards/test-paint/2030/template").content)
        at(book["基本信息 Basics"], "year", "C").value = 2025
        at(book["基本信息 Basics"], "variant.form", "C").value = "液体"
        at(book[FIGURES], "output", "D").value = 100
        at(book[FIGURES], "cans", "D").value = 4000
        book["清单 Inventory"].append([None, "emission", "CO2", 5, "t"])
        reply = client.post("/assess/file", files={"file": ("paint.xlsx", saved(book))})
        assert reply.status_code == 201, reply.text
        export = f"/assessments/{reply.json()['id']}/export?lang=en&format="
        sheets, flat = opened(client.get(export + "xlsx").content), client.get(export + "csv").content
    _, per_can, note, *_ = sheets["Impacts per functional unit"].values
    assert (per_can[2], sheets["Impacts per tonne"]["C2"].value) == (pytest.approx(1.25), pytest.approx(50))
    assert "(one can) averages 0.025" in note[0]
    rows = list(csv.reader(io.StringIO(flat.decode("utf-8-sig"))))
    assert float(rows[rows.index(["Category", "Unit", "Per functional unit (one can)"]) + 1][2]) == pytest.approx(1.25)
