"""An invented edition with each further kind of row."""

import html
import io

import openpyxl
import pytest
from fastapi.testclient import TestClient

from app.editions.catalogue import Catalogue
from app.editions.source import BrokenFile
from app.testing import throwaway_app
from tests.editions.test_files import PAINT, paint
from tests.support import faults, judge, row

ROWS = {
    "strength": ('unit: MPa, unit_is_label: true, direction: ">=", limit: 5', "6 MPa"),
    "ph": ('unit: 1, direction: "<=", lower_limit: 6, limit: 9', 7),
    "finish": ('grades: [C, B, A, A+], direction: ">=", limit: A', "A+"),
    "odour": ("unit: mg/kg, limit: 1, binding: false", 1),
    "metals": ("unit: mg/kg, limit: 10, sum_of_samples: 3", [1, 2, 3]),
    "gloss": ("unit: 1, limit: 3, group_name: {zh: 品质属性, en: Quality attributes}", 1),
}  # rows
JUDGED = [
    ("strength", 5, "pass", "green"),
    ("strength", ">5 MPa", "pass", "green"),
    ("strength", "4.9MPa", "fail", "not_green"),
    ("ph", [6, 9], "pass", "green"),
    ("ph", 5.9, "fail", "not_green"),
    ("ph", 0, "fail", "not_green"),
    ("ph", [7, 9.1], "fail", "not_green"),
    ("ph", [8.9, 5.99, 7], "fail", "not_green"),
    ("finish", "A", "pass", "green"),
    ("finish", None, "missing", "incomplete"),
    ("finish", ["A+", "B"], "fail", "not_green"),
    ("odour", 1, "pass", "green"),
    ("odour", None, "missing", "green"),
    ("odour", 2, "fail", "green"),
    ("metals", [4, 4, "<2"], "pass", "green"),
    ("metals", [4, 4, "<3"], "missing", "incomplete"),
    ("metals", [4, 4, "ND"], "missing", "incomplete"),
    ("metals", [4, None, 4], "missing", "incomplete"),
    ("metals", 4, "missing", "incomplete"),
    ("metals", [4, 4, 4], "fail", "not_green"),
]  # judged
REFUSED = [
    ("strength", "6 mPa"),
    ("strength", "6 kPa"),
    ("strength", "6 kg"),
    ("strength", "6%"),
    ("strength", "6 万MPa"),
    ("strength", "MPa"),
    ("ph", "<8"),
    ("ph", "ND"),
    ("ph", ">7"),
    ("ph", "6-9"),
    ("finish", "A-"),
    ("finish", 4),
    ("finish", True),
    ("finish", "ND"),
    ("finish", ">A"),
    ("metals", [1, 1, ">1"]),
]  # refused
BROKEN = [
    "unit: mg/kgg, limit: 1",
    "unit: mg/kg, unit_is_label: true, limit: 1",
    "unit: h, unit_is_label: true, limit: 1, formula: solvent / output",
    "unit: 1, lower_limit: 9, limit: 6",
    "unit: t/t, lower_limit: 1, limit: 6, formula: solvent / output",
    "grades: [B, A], limit: A",
    'grades: [B, A], direction: ">=", limit: C',
    'grades: [A, B, A], direction: ">=", limit: A',
    "unit: mg/kg, limit: 1, sum_of_samples: 2, samples: mean",
]  # broken


def write(folder, rows):
    lines = "".join(
        f"  - {{id: {name}, name: {{zh: 项{name}, en: Row {name}}}, group: product, clause: A.9, method: *words, stage: *words, {keys}}}\n"
        for name, keys in rows.items()
    )
    numbered = PAINT + "  indicator_table: 7\n  method_annex: D\n"
    (folder / "paint.yaml").write_text(numbered.replace("life_cycle:\n", lines + "life_cycle:\n", 1), "utf-8")
    return folder


def posted(**changes):
    return paint(**{name: good for name, (_, good) in ROWS.items()} | changes)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write(tmp_path_factory.mktemp("kinds"), {name: keys for name, (keys, _) in ROWS.items()})


@pytest.fixture(scope="module")
def editions(folder):
    return Catalogue(folder)


@pytest.fixture(scope="module")
def api(folder):
    with TestClient(throwaway_app(folder)) as client:
        yield client


@pytest.mark.parametrize(("name", "value", "status", "verdict"), JUDGED)
def test_each_kind_is_judged(editions, name, value, status, verdict):
    result = judge(posted(**{name: value}), editions)
    assert (row(result, name)["status"], result["verdict"]) == (status, verdict)


@pytest.mark.parametrize(("name", "value"), REFUSED)
def test_what_cannot_be_judged_is_refused(editions, name, value):
    assert [path.split("/")[2] for path in faults(posted(**{name: value}), editions)] == [name]


@pytest.mark.parametrize("keys", BROKEN)
def test_a_row_that_could_misjudge_does_not_load(tmp_path, keys):
    with pytest.raises(BrokenFile):
        Catalogue(write(tmp_path, {"odd": keys}))


@pytest.mark.parametrize("status", ["pass", "fail"])
def test_every_kind_is_stored_shown_exported_and_reported(api, status):
    values = {name: value for name, value, found, _ in JUDGED if found == status}
    request = posted(**values) | {
        "base_period": {"year": 2029, "indicators": posted()["indicators"]},
        "figures": {"output": 100},
        "inventory": {"lines": [{"name": "CO2", "kind": "emission", "stage": "production", "amount": "5 t"}]},
    }
    stored = api.post("/assess", json=request)
    assert stored.status_code == 201, stored.text
    assert {row(stored.json(), name)["status"] for name in values} == {status}
    place = f"/assessments/{stored.json()['id']}"
    for path in (f"{place}/export", f"/ui{place}", f"{place}/report?format=docx"):
        assert api.get(path).status_code == 200, path
    report = html.unescape(api.get(f"{place}/report?format=html&lang=en").text)
    assert "Quality attributes" in report
    assert "Table 7 of the standard" in report
    assert "Annex D of the standard" in report
    assert all(f"Row {name}" in report for name in ROWS)


def test_every_kind_goes_through_the_form(api):
    assert api.get("/ui/standards/test-paint/2030").status_code == 200
    blank = api.get("/ui/start/test-paint/2030").text
    assert all(f"indicators:{name}:value.1" in blank for name in ROWS)
    fields = {
        "token": api.cookies["greendesign_token"],
        "basic:year:value": "2030",
        "basic:variant.form:value": "liquid",
    }
    for name, (_, good) in ROWS.items():
        fields[f"indicators:{name}:value.1"] = "; ".join(map(str, good)) if isinstance(good, list) else str(good)
    page = api.post("/ui/form/test-paint/2030", files={key: (None, value) for key, value in fields.items()})
    assert page.status_code == 200
    result = api.get(page.url.path.removeprefix("/ui")).json()
    assert {row(result, name)["status"] for name in ROWS} == {"pass"}


def test_every_kind_goes_through_the_ledger(api):
    request = posted()
    product = {"name": "Paint", "standard": "test-paint", "edition": "2030", "variant": request["variant"]}
    assert api.put("/products/paint", json=product).is_success
    year = "/products/paint/years/2030"
    assert api.put(f"{year}/sources/lab", json={"months": [3], "indicators": request["indicators"]}).is_success
    result = api.post(f"{year}/assess").json()
    assert {row(result, name)["status"] for name in ROWS} == {"pass"}
    for path in (year, "/products/paint/history", "/products/paint/history/export", "/ui/products/paint"):
        assert api.get(path).status_code == 200, path


def test_every_kind_goes_through_the_workbook(api):
    book = openpyxl.load_workbook(io.BytesIO(api.get("/standards/test-paint/2030/template").content))
    cells = {"variant.form": "liquid", "year": 2030} | {name: good for name, (_, good) in ROWS.items()}
    for sheet in book:
        titles = [str(cell.value) for cell in sheet[4]]
        column = next(
            (at for at, title in enumerate(titles) if title.startswith(("内容", "报告期", "结果", "检测结果"))), None
        )
        for line in sheet.iter_rows(min_row=5):
            if (value := cells.get(line[0].value)) is not None:
                assert column is not None, titles
                line[column].value = "; ".join(map(str, value)) if isinstance(value, list) else value
    book.save(saved := io.BytesIO())
    answer = api.post("/assess/file", files={"file": ("a.xlsx", saved.getvalue())})
    assert answer.status_code == 201, answer.text
    assert {row(answer.json(), name)["status"] for name in ROWS} == {"pass"}


def test_a_functional_unit_is_scaled_by_its_count_and_waits_for_it(tmp_path):
    counted = PAINT.replace("  clause: B.1\n", "  clause: B.1\n  counted_by: cans\n").replace(
        "figures:\n",
        "figures:\n  - {id: cans, name: {zh: 罐数, en: Cans}, unit: item, includes: *words, positive: true}\n",
    )
    (tmp_path / "paint.yaml").write_text(counted, "utf-8")
    request = paint() | {
        "lca_report": None,
        "inventory": {"lines": [{"name": "CO2", "kind": "emission", "stage": "production", "amount": "5 t"}]},
    }
    with TestClient(throwaway_app(tmp_path)) as api:
        assert "figures:cans:value" in api.get("/ui/start/test-paint/2030").text
        whole, short = (
            api.post("/assess", json=request | {"figures": {"output": 100} | count}).json()
            for count in ({"cans": 4000}, {})
        )
        reports = [api.get(f"/assessments/{each['id']}/report?format=html&lang=en").text for each in (whole, short)]
    assert whole["functional_unit"]["tonnes"] == 0.025
    assert whole["functional_unit"]["impacts"] == {"climate_change": pytest.approx(5000 / 4000)}
    assert ["/figures/cans" in [each["path"] for each in result["missing"]] for result in (whole, short)] == [
        False,
        True,
    ]
    assert (short["conditions"]["lca_report"], "functional_unit" in short) == ("missing", False)
    assert "averages 0.025" in reports[0]
    assert "not given per functional unit" in reports[1]
