"""An invented edition with each further kind of row."""

import csv
import html
import io
import json

import docx
import openpyxl
import pytest
from fastapi.testclient import TestClient
from lxml import html as dom
from pypdf import PdfReader

from app.cli import main
from app.editions.advice import advice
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
    ("finish", "a+级", "pass", "green"),
    ("finish", "b", "fail", "not_green"),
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


def words_of(page, path="//main"):
    return " ".join(" ".join(each.text_content() for each in dom.fromstring(page).xpath(path)).split())


def printed(request, folder, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("GREENDESIGN_STANDARDS_DIR", str(folder))
    (tmp_path / "plant.json").write_text(json.dumps(request))
    main(["assess", str(tmp_path / "plant.json"), "--lang", "en"])
    return " ".join(capsys.readouterr().out.split())


def test_a_grade_is_no_fraction_and_a_pure_number_has_no_unit(api, folder, tmp_path, monkeypatch, capsys):
    request = posted(ph=[8.9, 5.5], finish=["A+", "B"], odour=2)
    place = f"/assessments/{api.post('/assess', json=request).json()['id']}"
    page = api.get(f"/ui{place}?lang=en").text
    report, chinese = (words_of(api.get(f"{place}/report?format=html&lang={lang}").text) for lang in ("en", "zh"))
    for shown in (words_of(page), report, printed(request, folder, tmp_path, monkeypatch, capsys)):
        assert "The grade must be A or better." in shown
        assert "A / A+" not in shown
    assert "Row ph 5.5 (6–9)" in words_of(page, "//*[@id='todo']")
    assert "Row ph 5.5, limit 6–9" in words_of(page, "//*[@id='ph']")
    # The upper end stands at 75%, so 6 of 9 at 50%.
    assert dom.fromstring(page).xpath("//*[@id='ph']//*[@class='bar']/b/@style") == ["left: 50.0%", "left: 75.0%"]
    assert "Advisory indicators do not bear on the finding." in report
    assert "最差值(8.9, 5.5) = 5.5 项finish" in chinese
    assert "等级须为 A 或更优。" in chinese


def test_the_standard_s_page_tells_each_kind(api):
    shown = words_of(api.get("/ui/standards/test-paint/2030?lang=en").text, "//th | //td")
    for each in (
        "Row ph — 6–9",
        "Row finish — A or better From worst to best: C, B, A, A+",
        "Row odour (Advisory) mg/kg ≤ 1",
        "Row metals mg/kg ≤ 10 The sum of 3 results",
        "Quality attributes Row gloss",
    ):
        assert each in shown


@pytest.mark.parametrize(("typed", "status"), [("合格", "fail"), ("优等; 一等", "pass")])
def test_a_grade_that_sounds_like_a_finding_is_answered_as_a_grade(tmp_path, typed, status):
    write(tmp_path, {"finish": 'grades: [合格, 一等, 优等], direction: ">=", limit: 一等'})
    with TestClient(throwaway_app(tmp_path)) as api:
        place = f"/ui/assessments/{api.post('/assess', json=paint()).json()['id']}"
        api.get(place)
        fields = {"token": api.cookies["greendesign_token"], "/indicators/finish": typed}
        page = api.post(f"{place}/answer", files={key: (None, value) for key, value in fields.items()})
        assert page.status_code == 200
        assert row(api.get(page.url.path.removeprefix("/ui")).json(), "finish")["status"] == status


def test_every_kind_goes_through_the_form(api):
    assert api.get("/ui/standards/test-paint/2030").status_code == 200
    blank = api.get("/ui/start/test-paint/2030").text
    assert all(f"indicators:{name}:value.1" in blank for name in ROWS)
    rows = words_of(api.get("/ui/start/test-paint/2030?lang=en").text, "//th")
    assert "Row finish A or better" in rows
    assert "Row odour ≤ 1 (Advisory)" in rows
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
    page = dom.fromstring(api.get("/ui/products/paint?lang=en").text)
    assert [len(page.xpath(f"//tr[th='Row {name}']//*[@class='limit']")) for name in ("ph", "gloss")] == [2, 1]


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


@pytest.fixture(scope="module")
def by_the_can(tmp_path_factory):
    counted = PAINT.replace("functional_unit: *words", "functional_unit: {zh: 一罐, en: one can}\n  counted_by: cans")
    cans = "  - {id: cans, name: {zh: 罐数, en: Cans}, unit: item, includes: *words, positive: true}\n"
    folder = tmp_path_factory.mktemp("cans")
    (folder / "paint.yaml").write_text(counted.replace("figures:\n", f"figures:\n{cans}"), "utf-8")
    with TestClient(throwaway_app(folder)) as client:
        yield folder, client


def canned(**figures):
    """5,000 kg of CO₂ from 100 t is 50 kg a tonne, and from 4,000 cans 1.25 kg a can."""
    return paint() | {
        "lca_report": None,
        "figures": {"output": 100} | figures,
        "inventory": {"lines": [{"name": "CO2", "kind": "emission", "stage": "production", "amount": "5 t"}]},
    }


def test_a_functional_unit_is_scaled_by_its_count_and_waits_for_it(by_the_can):
    _, api = by_the_can
    assert "figures:cans:value" in api.get("/ui/start/test-paint/2030").text
    whole, short = (api.post("/assess", json=each).json() for each in (canned(cans=4000), canned()))
    reports = [api.get(f"/assessments/{each['id']}/report?format=html&lang=en").text for each in (whole, short)]
    assert whole["functional_unit"]["tonnes"] == 0.025
    assert whole["functional_unit"]["impacts"] == {"climate_change": pytest.approx(5000 / 4000)}
    assert "/figures/cans" not in [each["path"] for each in whole["missing"]]
    assert "/figures/cans" in [each["path"] for each in short["missing"]]
    assert (short["conditions"]["lca_report"], "functional_unit" in short) == ("missing", False)
    assert "For the year: Output 100 t, Cans 4000 item." in reports[0]
    assert "averages 0.025" in reports[0]
    assert "not given per functional unit" in reports[1]
    assert not dom.fromstring(api.get(f"/ui/assessments/{short['id']}").text).xpath("//*[@id='per-unit']")


@pytest.mark.parametrize(("before", "told"), [(320, False), (321, True), (3, True), (5, False)])
def test_a_count_that_is_eightfold_off_the_base_year_s_is_told(by_the_can, before, told):
    base = {"year": 2029, "figures": {"output": 1, "cans": before}}  # Against 40 cans a tonne.
    result = by_the_can[1].post("/assess?dry_run=true", json=canned(cans=4000) | {"base_period": base}).json()
    assert ("unlikely_count" in [each["code"] for each in result["notices"]]) == told


def test_the_page_and_the_terminal_give_results_per_functional_unit(by_the_can, tmp_path, monkeypatch, capsys):
    folder, api = by_the_can
    page = api.get(f"/ui/assessments/{api.post('/assess', json=canned(cans=4000)).json()['id']}?lang=en").text
    for shown in (
        words_of(page, "//h2 | //th | //td"),
        printed(canned(cans=4000), folder, tmp_path, monkeypatch, capsys),
    ):
        per_can, per_tonne = shown.split("per functional unit (one can)")[1].split(" per tonne", 1)
        assert "Invented kg CO₂ eq 1.25" in per_can
        assert "Invented kg CO₂ eq 50" in per_tonne


def test_the_word_report_s_totals_say_what_they_are_per(by_the_can):
    _, api = by_the_can
    place = f"/assessments/{api.post('/assess', json=canned(cans=4000)).json()['id']}"
    file = docx.Document(io.BytesIO(api.get(f"{place}/report?format=docx&lang=en").content))
    tables = [[[cell.text for cell in line.cells] for line in table.rows] for table in file.tables]
    assert [
        ["Category", "Per functional unit (one can)", "Per tonne of product", "Largest source"],
        ["Invented", "1.25 kg CO₂ eq", "50 kg CO₂ eq", "CO2 [1]"],
    ] in tables


def test_the_pdf_gives_results_per_functional_unit(by_the_can):
    _, api = by_the_can
    place = f"/assessments/{api.post('/assess', json=canned(cans=4000)).json()['id']}"
    pdf = api.get(f"{place}/report?format=pdf&lang=en").content
    shown = "".join("".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())
    for each in (
        "per functional unit (one can) Invented 1.25 kg CO₂ eq Life-cycle results per tonne of product Invented 50 kg",
        "per functional unit (one can) Category Unit Total Invented kg CO₂ eq 1.25",
    ):
        assert each.replace(" ", "") in shown


def test_the_output_is_no_count_of_functional_units(tmp_path):
    counted = PAINT.replace("functional_unit: *words", "functional_unit: {zh: 一罐, en: one can}\n  counted_by: output")
    (tmp_path / "paint.yaml").write_text(counted, "utf-8")
    assert "/life_cycle/functional_unit" in [
        each["path"] for each in advice(Catalogue(tmp_path).get("test-paint", "2030"))
    ]


def test_a_negative_limit_is_refused_in_plain_words(tmp_path):
    with pytest.raises(BrokenFile, match="a number of zero or more"):
        Catalogue(write(tmp_path, {"odd": 'unit: 1, direction: "<=", lower_limit: -5, limit: 9'}))


def test_a_sum_that_is_at_its_limit_without_its_non_detects_asks_for_no_limit_of_zero(editions):
    (lack,) = judge(posted(metals=[5, 5, "ND"]), editions)["missing"]
    assert "exactly at the limit" in lack["message"]["en"]


def test_another_unit_beside_a_label_in_a_sheet_is_refused_by_the_label(tmp_path):
    with TestClient(throwaway_app(write(tmp_path, {"drying": "unit: h, unit_is_label: true, limit: 3"}))) as api:
        rows = list(
            csv.reader(
                io.StringIO(api.get("/standards/test-paint/2030/template?format=csv").content.decode("utf-8-sig"))
            )
        )
        for cells in rows:
            if cells[1:2] == ["drying"] and cells[5:6] == ["h"]:
                cells[4:6] = "2", "min"
                break
        csv.writer(saved := io.StringIO()).writerows(rows)
        errors = api.post("/assess/file", files={"file": ("a.csv", saved.getvalue().encode())}).json()["errors"]
    assert [each["code"] for each in errors if "one number in h" in each["message"]["en"]] == ["wrong_unit"]


def test_the_plan_for_more_room_on_a_strict_row_names_one_goal(tmp_path):
    folder = write(tmp_path, {"spray": 'unit: h, unit_is_label: true, direction: ">", limit: 1000'})
    with TestClient(throwaway_app(folder)) as api:
        places = (api.post("/assess", json=paint(spray=each)).headers["location"] for each in (1001, ">1001"))
        measured, bound = (api.get(f"{place}/report?format=html&lang=en").text for place in places)
    assert "To reach 1050 h: raise row spray by 49 h, to 1050 h." in measured
    assert "To reach 1050 h" not in bound
