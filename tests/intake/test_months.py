"""Files that state their months, or have a column for each."""

from types import SimpleNamespace

import pytest

from app.downloads.templates import flat_csv, workbook
from app.intake.files import read_file
from app.layout.items import Items
from app.services import spreadsheets
from tests.intake.support import ENERGY, FIGURES, as_csv, assess, at, csv_rows, opened, refused, saved
from tests.support import catalogue, row

SALT = catalogue().get("molten-salt", "2021")
HEAD = ["section", "id", "field", "value", "unit"]
NAMING = [
    ["basic", "standard", "value", "molten-salt"],
    ["basic", "edition", "value", 2021],
    ["basic", "year", "", 2025],
]


def blank(kind):
    return spreadsheets.template(SimpleNamespace(catalogue=catalogue()), SALT, {}, kind, filled=False, monthly=True)


def document(rows):
    intake = read_file(as_csv(rows), catalogue(), SALT)
    assert intake.faults.found == []
    return intake.document


@pytest.mark.parametrize(
    ("typed", "months"),
    [
        ("3", [3]),
        ("1-3", [1, 2, 3]),
        ("１，２、4月", [1, 2, 4]),
        ("1月至3月; Dec", [1, 2, 3, 12]),
        ("Jan-Mar", [1, 2, 3]),
        ("第四季度", [10, 11, 12]),
    ],
)
def test_a_file_states_its_months(typed, months):
    assert document([HEAD, ["basic", "月份", "value", typed]]) == {"months": months}


@pytest.mark.parametrize("typed", ["13", "9-1", "spring", "1.5", "2024-03"])
def test_months_that_cannot_be_read_name_their_cell(typed):
    assert refused(as_csv([HEAD, *NAMING, ["basic", "months", "value", typed]])) == {("", "D5"): "bad_format"}


@pytest.mark.parametrize("titles", [("1月", "2月"), ("Jan", "february"), ("一月", "二月份"), ("1", "02"), ("M1", "M2")])
def test_a_csv_has_a_column_for_each_month(titles):
    rows = [
        [*HEAD, *titles],
        ["figures", "output", "", "", "万t", 1, 0],
        ["energy", 1, "carrier", "电力", "kWh", "", 5],
    ]
    assert document(rows) == {
        "by_month": {
            "1": {"figures": {"output": "1 万t"}},
            "2": {"figures": {"output": "0 万t"}, "energy": [{"carrier": "电力", "amount": "5 kWh"}]},
        }
    }


def test_months_where_they_mean_nothing_are_refused():
    rows = [[*HEAD, "1月"], *NAMING, ["figures", "output", "base", "", "", 1], ["indicators", "arsenic", "", "", "", 1]]
    rows += [["energy", 1, "period", "base"], ["energy", 1, "carrier", "电力", "kWh", 1]]
    assert refused(as_csv(rows)) == dict.fromkeys([("", "F5"), ("", "F6"), ("", "F8")], "bad_cell")


def test_a_workbook_with_twelve_columns_is_judged_stored_and_reported(client):
    book = opened(client.get("/standards/molten-salt/2021/template?monthly=true").content)
    at(book.worksheets[0], "year", "C").value = 2025
    book[ENERGY]["C5"], book[ENERGY]["E5"] = "电力", "万kWh"
    for figure, carrier in zip("FGHIJKLMNOPQ", "IJKLMNOPQRST", strict=True):
        at(book[FIGURES], "output", figure).value, at(book[FIGURES], "fresh_water", figure).value = 2500, 3000
        book[ENERGY][f"{carrier}5"] = 100
    reply = client.post("/assess/file", files={"file": saved(book)})
    assert [row(reply.json(), name)["value"] for name in ("fresh_water_use", "energy_use")] == [1.2, 49.16]
    url = reply.headers["location"]
    assert client.get(f"{url}/verify").json()["reproduced"]
    assert "新鲜水减少 10800 t" in client.get(f"{url}/report?format=html").text
    assert 'name="figures:output:month.12"' in client.get(f"/ui{url}/edit").text
    book[ENERGY]["T5"] = None
    assert row(assess(saved(book)), "energy_use")["status"] == "missing"
    at(book[FIGURES], "output", "H").value = -1
    assert refused(saved(book)) == {(FIGURES, "H5"): "negative"}


def test_the_monthly_csv_template_can_be_filled_in():
    rows = csv_rows(blank("csv"))
    next(each for each in rows if each[1] == "output")[-1] = 7
    assert document(rows)["by_month"] == {"12": {"figures": {"output": "7"}}}


def test_months_come_back_from_a_template_as_they_went_in():
    by_month = {
        str(n): {"figures": {"output": f"{n} kg"}, "energy": [{"carrier": "电力", "amount": "1 kWh"}]} for n in (1, 2)
    }
    request, items = {"months": [4, 5, 9], "by_month": by_month}, Items(SALT, {})
    for content in (flat_csv(items, request), workbook(items, request, ())):
        assert read_file(content, catalogue(), SALT).document == request
