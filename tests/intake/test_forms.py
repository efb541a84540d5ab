"""However a file was saved, it gives the result of the clean one."""

import re
import shutil
import subprocess
from functools import cache

import openpyxl
import pytest

from tests.intake.support import (
    ENERGY,
    FIGURES,
    REQUIREMENTS,
    RESULTS,
    as_csv,
    assess,
    at,
    csv_rows,
    expected,
    opened,
    refused,
    saved,
    template,
    with_cached,
)
from tests.support import EDITIONS, notices, row

editions = pytest.mark.parametrize("edition", EDITIONS, ids="-".join)
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def each(change):
    return lambda rows: [[change(cell) for cell in cells] for cells in rows]


def is_number(cell):
    return re.fullmatch(r"[0-9.]{1,12}", str(cell))


def labels(change):
    """The header, and the first column, which holds ids or sections."""
    return lambda rows: [[*map(change, rows[0])], *([change(str(first)), *rest] for first, *rest in rows[1:])]


FORMS = {
    "title rows": lambda rows: [["某某化工有限公司"], ["填报人", "张三"], [], *rows],
    "empty rows": lambda rows: [each for cells in rows for each in (cells, [])],
    "repeated header": lambda rows: [*rows[:3], rows[0], *rows[3:]],
    "reordered columns": lambda rows: [cells[::-1] for cells in rows],
    "a margin": lambda rows: [[None, *cells] for cells in rows],
    "a notes column": lambda rows: [["备注", *rows[0]], *(["3 月已核对", *cells] for cells in rows[1:])],
    "upper case": labels(str.upper),
    "full-width labels": labels(lambda label: label.translate(WIDE)),
    "full-width numbers": each(lambda cell: str(cell).translate(WIDE) if is_number(cell) else cell),
    "stray spaces": each(lambda cell: f" {cell}\u3000" if cell not in (None, "") else " "),
    "numbers as text": each(lambda cell: str(cell) if is_number(cell) else cell),
    "dashes": each(lambda cell: "—" if cell in (None, "") else cell),
    "slashes": each(lambda cell: "/" if cell in (None, "") else cell),
    "ticks": each(lambda cell: {"是": "√", "否": "×"}.get(cell, cell)),
}


@cache
def tables(edition):
    return {
        sheet.title: [list(cells) for cells in sheet.values][3:] for sheet in opened(template(edition)).worksheets[:-1]
    }


def rebuilt(edition, form):
    """With its sheets reversed and renamed, too."""
    book = openpyxl.Workbook(write_only=True)
    for rows in reversed(tables(edition).values()):
        sheet = book.create_sheet()
        for cells in form(rows):
            sheet.append(cells)
    return saved(book)


@editions
@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_a_filled_template_gives_its_examples_result(edition, kind):
    assert assess(template(edition, kind)) == expected(edition)


@editions
@pytest.mark.parametrize("form", FORMS)
def test_a_csv_in_another_form_gives_the_same_result(edition, form):
    assert assess(as_csv(FORMS[form](csv_rows(template(edition, "csv"))))) == expected(edition)


@editions
@pytest.mark.parametrize("form", FORMS)
def test_a_workbook_in_another_form_gives_the_same_result(edition, form):
    assert assess(rebuilt(edition, FORMS[form])) == expected(edition)


@editions
def test_the_order_of_rows_makes_no_difference(edition):
    def upside_down(rows):
        return [rows[0], *rows[:0:-1]]

    assert assess(rebuilt(edition, upside_down)) == expected(edition)
    assert assess(as_csv(upside_down(csv_rows(template(edition, "csv"))))) == expected(edition)


@editions
@pytest.mark.parametrize(
    ("encoding", "delimiter"),
    [("utf-8", ";"), ("utf-8-sig", "\t"), ("gb18030", ","), ("utf-16", "\t"), ("utf-16-be", ",")],
)
def test_encodings_and_delimiters_are_detected(edition, encoding, delimiter):
    rows = [["Export"], *csv_rows(template(edition, "csv"))]
    assert assess(as_csv(rows, delimiter, encoding)) == expected(edition)


@pytest.fixture(scope="module")
def resaved(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice: soffice is not on the PATH")
    folder = tmp_path_factory.mktemp("libreoffice")
    files = {"-".join(edition): template(edition) for edition in EDITIONS}
    for name, formula, number_format in (
        ("dust", "=1055.1-1000.1+0*1", "0"),
        ("error", "=1/0", "0"),
        ("scaled", 52, '0"万"'),
    ):
        book = opened()
        book[RESULTS]["E18"], book[RESULTS]["E18"].number_format = formula, number_format
        files[name] = saved(book)
    for name, content in files.items():
        (folder / f"{name}.xlsx").write_bytes(content)
    for kind in ("xlsx", "xls"):
        command = [
            "soffice",
            f"-env:UserInstallation={(folder / 'profile').as_uri()}",
            "--headless",
            "--convert-to",
            kind,
        ]
        subprocess.run(
            [*command, "--outdir", folder / "out", *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=180
        )
    return lambda name, kind: (folder / f"out/{name}.{kind}").read_bytes()


@editions
@pytest.mark.xdist_group("resaved")
@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_template_saved_by_libreoffice_gives_the_same_result(resaved, edition, kind):
    assert assess(resaved("-".join(edition), kind)) == expected(edition)


@pytest.mark.xdist_group("resaved")
@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_formulas_and_formats_saved_by_libreoffice_are_read_or_refused(resaved, kind):
    assert row(assess(resaved("dust", kind)), "noise_night")["value"] == 55
    assert refused(resaved("error", kind)) == refused(resaved("scaled", kind)) == {(RESULTS, "E18"): "bad_cell"}


@pytest.mark.parametrize(
    ("cached", "status"), [("55.00000000000001", "pass"), ("55.0000000000002", "pass"), ("55.0000001", "fail")]
)
def test_a_formula_counts_by_its_cached_value_without_dust(cached, status):
    book = opened()
    at(book[RESULTS], "noise_night", "E").value = "=Z1-Z2"
    assert row(assess(with_cached(saved(book), cached)), "noise_night")["status"] == status


def test_a_percentage_cell_counts_as_it_is_shown():
    book = opened()
    cell = at(book[RESULTS], "distillation_yield", "F")
    cell.value, cell.number_format = 0.983, "0.0%"
    assert assess(saved(book)) == expected()


@pytest.mark.parametrize(
    ("yes", "no"), [("符合", "不符合"), ("√", "×"), ("Yes", "NO"), ("是", "否"), ("TRUE", "FALSE"), ("1", "0")]
)
def test_yes_and_no_have_many_spellings(yes, no):
    for word, verdict in ((yes, "green"), (no, "not_green")):
        rows = [[*cells[:4], word, *cells[5:]] if cells[1] == "5.1.1" else cells for cells in csv_rows()]
        assert assess(as_csv(rows))["verdict"] == verdict


def test_merged_titles_periods_units_and_answers_hold_all_the_way_down():
    book = opened()
    for sheet, cells in ((ENERGY, "A1:H1"), (ENERGY, "B8:B10"), (FIGURES, "C5:C6"), (REQUIREMENTS, "C5:C9")):
        book[sheet].merge_cells(cells)
    assert assess(saved(book)) == expected()


def test_a_result_merged_with_its_name_counts_once():
    book = opened()
    sheet = book[RESULTS]
    sheet.insert_rows(12)
    sheet["E12"] = 34
    for column in "ABF":
        sheet.merge_cells(f"{column}11:{column}12")
    assert row(assess(saved(book)), "wastewater_cod")["value"] == 30


@pytest.mark.parametrize(
    "changes",
    [{"H18": "49.8；58"}, {"N4": "结果 5", "N18": 58}, {"N4": "结果 4", "N18": 58}, {"A30": "noise_night", "E30": 58}],
)
def test_a_bad_result_counts_wherever_it_was_added_and_even_if_hidden(changes):
    book = opened()
    for cell, value in changes.items():
        book[RESULTS][cell] = value
    book[RESULTS].row_dimensions[30].hidden = True
    assert assess(saved(book))["verdict"] == "not_green"


def test_a_sheet_or_column_that_is_not_read_is_named():
    book = opened()
    book.create_sheet("草稿")["A1"] = "待核对"
    book[FIGURES]["H4"], book[FIGURES]["H5"] = "负责人", "张三"
    assert {(each["sheet"], each["cell"]) for each in notices(assess(saved(book)), "not_read")} == {
        ("草稿", "A1"),
        (FIGURES, "H4"),
    }
