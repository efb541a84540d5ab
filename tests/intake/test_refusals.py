"""What is ambiguous or broken is refused by sheet and cell, and never misread."""

import datetime
import io
import zipfile

import pytest

from app import limits
from tests.intake.support import (
    ENERGY,
    FIGURES,
    REQUIREMENTS,
    RESULTS,
    as_csv,
    csv_rows,
    opened,
    refused,
    saved,
    template,
)

# Sheet, what is typed there, the cell at fault, its code.
BROKEN = {
    "an error": (FIGURES, {"D6": "#DIV/0!"}, "D6", "bad_cell"),
    "a formula never calculated": (RESULTS, {"F11": "=30+3"}, "F11", "bad_cell"),
    "a clause as a date": (REQUIREMENTS, {"A14": datetime.date(2005, 1, 10)}, "A14", "bad_cell"),
    "a clause as a date's text": (REQUIREMENTS, {"A15": "2005/1/11"}, "A15", "bad_cell"),
    "a result as a date": (RESULTS, {"E12": datetime.date(2025, 1, 6)}, "E12", "bad_cell"),
    "a figure twice": (FIGURES, {"A20": "output", "D20": 81000}, "D20", "given_twice"),
    "an unknown label": (FIGURES, {"B21": "硫黄用量", "D21": 5}, "B21", "unknown_label"),
    "a value with no label": (RESULTS, {"E30": 99}, "E30", "unknown_label"),
    "an id and a name that disagree": (RESULTS, {"B17": "夜间厂界环境噪声"}, "A17", "unknown_label"),
    "an unclear answer": (REQUIREMENTS, {"C5": "基本符合"}, "C5", "wrong_type"),
    "an unknown period": (ENERGY, {"B6": "去年"}, "B6", "unknown_label"),
    "two results or one number": (RESULTS, {"E13": "120，155"}, "E13", "ambiguous_number"),
    "a result in the unit's column": (RESULTS, {"C7": 4.5}, "C7", "bad_cell"),
    "a result above the header": (RESULTS, {"A3": "noise_night", "E3": 58}, "E3", "bad_layout"),
    "results in an unknown column": (RESULTS, {"N4": "复测", "N18": 58}, "N4", "unknown_label"),
    "a finding in a column with no title": (RESULTS, {"O18": "不合格"}, "O18", "unknown_label"),
    "results that mention a note": (RESULTS, {"P4": "复测结果（见备注）", "P18": ">60"}, "P4", "unknown_label"),
    "a column of periods": (RESULTS, {"Q4": "时段", "Q18": "基期"}, "Q4", "unknown_label"),
    "energy in an unknown column": (ENERGY, {"I4": "二期", "I6": 900}, "I4", "unknown_label"),
    "a negative figure": (FIGURES, {"D9": -1}, "D9", "negative"),
    "an unknown carrier": (ENERGY, {"C9": "木星"}, "C9", "unknown_carrier"),
}


def broken(*cases):
    book = opened()
    for sheet, changes, _, _ in cases:
        for cell, value in changes.items():
            book[sheet][cell] = value
    return saved(book)


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_cell_is_named(name):
    sheet, _, cell, code = BROKEN[name]
    assert refused(broken(BROKEN[name])) == {(sheet, cell): code}


def test_all_broken_cells_are_named_at_once_with_the_requests_own_faults():
    assert refused(broken(*BROKEN.values())) == {(sheet, cell): code for sheet, _, cell, code in BROKEN.values()}


@pytest.mark.parametrize(("sheet", "cells"), [(ENERGY, "D5:D6"), (RESULTS, "E17:E18"), (FIGURES, "D9:D10")])
def test_a_number_merged_across_two_things_is_refused(sheet, cells):
    book = opened()
    book[sheet].merge_cells(cells)
    assert refused(saved(book))[sheet, cells.partition(":")[0]] == "bad_cell"


def test_a_format_that_shows_a_multiple_is_refused():
    book = opened()
    book[FIGURES]["D9"], book[FIGURES]["D9"].number_format = 26.4, '0.0"万"'
    assert refused(saved(book)) == {(FIGURES, "D9"): "bad_cell"}


def test_a_hidden_copy_of_a_sheet_is_not_added_to_it():
    book = opened()
    copy = book.copy_worksheet(book[ENERGY])
    copy.sheet_state = "hidden"
    assert refused(saved(book))[copy.title, "A4"] == "given_twice"


def test_a_sheet_without_its_header_is_refused():
    book = opened()
    book[ENERGY].delete_rows(4)
    assert refused(saved(book)) == {(ENERGY, "A1"): "bad_layout"}


@pytest.mark.parametrize(
    ("lines", "column", "code"),
    [
        ("energy,9,,amount,1,360,万kWh,", "F", "bad_cell"),
        ("indicators,noise_night,,value,,58,", "F", "bad_cell"),
        ("indicators,noise_night,,value,50,dB(A),,58", "B", "bad_cell"),
        ("indicators,noise_night,,value,#N/A", "E", "bad_cell"),
        ("energy,2,,amount,1360,kWh", "F", "given_twice"),
        ("energy,2,,carrier,coal", "E", "given_twice"),
        ("energy,,,amount,5,t", "E", "required"),
        ("能耗,9,,amount,5,t", "A", "unknown_label"),
        ("indicators,exhaust_odorants,,value,1", "B", "unknown_label"),
    ],
)
def test_a_broken_csv_row_is_named(lines, column, code):
    assert refused(template(kind="csv") + lines.encode())["", f"{column}{len(csv_rows()) + 1}"] == code


def test_a_finding_does_not_swallow_a_result_of_one():
    rows = [*csv_rows(template(("iron-oxide", "2021"), "csv")), ["indicators", "exhaust_odorants", "", "value", "1"]]
    assert refused(as_csv(rows)) == {("", f"E{len(rows)}"): "given_twice"}


def test_a_renamed_field_column_does_not_mix_the_years():
    rows = csv_rows()
    rows[0][3] = "口径"
    assert refused(as_csv(rows))["", "D1"] == "unknown_label"


def test_a_comma_in_a_semicolon_file_is_ambiguous():
    rows = [*csv_rows(), ["indicators", "exhaust_h2s", "", "value", "1,250"]]
    assert refused(as_csv(rows, ";")) == {("", f"E{len(rows)}"): "bad_cell"}


@pytest.mark.parametrize("content", [b"PK\x03\x04 cut short", b"\xd0\xcf\x11\xe0 cut short"])
def test_a_damaged_workbook_is_refused(content):
    assert refused(content) == {(None, None): "bad_file"}


def test_a_zip_that_unpacks_past_the_limit_is_refused_unopened(monkeypatch):
    buffer = io.BytesIO(template())
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/padding.xml", bytes(limits.WORKBOOK_UNPACKED))
    monkeypatch.delattr(zipfile.ZipFile, "open")
    assert refused(buffer.getvalue()) == {(None, None): "past_limit"}
