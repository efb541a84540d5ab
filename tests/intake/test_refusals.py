"""What is ambiguous or broken is refused by sheet and cell, and never misread."""

import datetime
import io
import time
import zipfile

import pytest

from app import limits
from app.errors import Unreadable
from app.intake.files import read_file
from tests.intake.support import (
    ENERGY,
    FIGURES,
    REQUIREMENTS,
    RESULTS,
    as_csv,
    assess,
    csv_rows,
    opened,
    refused,
    saved,
    template,
)
from tests.support import catalogue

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


def test_a_nul_is_refused_as_in_json():
    content = template(kind="csv") + b"requirements,5.1.1,,evidence,a\0b,"
    assert refused(content) == {("", f"E{len(csv_rows()) + 1}"): "bad_character"}


@pytest.mark.parametrize(
    "lines",
    [
        'requirements,5.1.1,,evidence,"a\nindicators,noise_night,,value,58\nrequirements,5.1.2,,evidence,b"',
        'indicators,noise_day,,value,50,,"loud\nindicators,noise_night,,value,58,,a pipe of 2"',
        'indicators,noise_day,,value,50,,"loud\nresults?,noise_night,,value,58,,a pipe of 2"',
    ],
)
def test_two_stray_quotes_do_not_swallow_the_rows_between_them(lines):
    with pytest.raises(Unreadable, match=f"A quote in row {len(csv_rows()) + 1} "):
        assess(template(kind="csv") + lines.encode())


def test_a_quoted_value_may_have_line_breaks_and_commas():
    prose = "Permits A, B and C\nenergy, water\na, b, c, d, e, f, g"
    content = as_csv([*csv_rows(), ["requirements", "5.1.3", "", "evidence", prose]])
    assert read_file(content, catalogue()).document["evidence"]["5.1.3"] == prose


def with_rows(lines):
    return template(kind="csv") + lines.encode()


def with_unknown_columns():
    header, first, *rest = csv_rows()
    return as_csv([[*header, *(f"col{n}" for n in range(50_000))], [*first, *["w"] * 50_000], *rest])


def with_a_long_format():
    book = opened()
    book[FIGURES]["D9"].number_format = "[" * 300_000
    return saved(book)


def with_a_long_text_merged_down():
    book = opened()
    book[ENERGY]["H20"] = "x" * 32_000
    book[ENERGY].merge_cells("H20:H5000")
    return saved(book)


SLOW = {
    "spaces in a number": (lambda: with_rows(f"indicators,exhaust_h2s,,value,1{' ' * 120_000}x,kg"), "out_of_range"),
    "a million results": (lambda: with_rows(f"indicators,noise_night,,value,{'1;' * 50_000}\n" * 40), "past_limit"),
    "unknown fields": (lambda: with_rows("lines,1,,nosuch,1\n" * 40_000), "past_limit"),
    "unknown columns": (with_unknown_columns, "past_limit"),
    "a long format": (with_a_long_format, "bad_file"),
    "a long text in many cells": (with_a_long_text_merged_down, "past_limit"),
}


@pytest.mark.parametrize("name", SLOW)
def test_a_small_file_cannot_take_long(name):
    build, code = SLOW[name]
    content, start = build(), time.process_time()
    assert code in refused(content).values()
    assert time.process_time() - start < 5


def test_a_name_typed_beside_a_clause_does_no_harm():
    rows = csv_rows()
    next(row for row in rows if row[1] == "5.1.3")[2] = "清洁生产"
    assert assess(as_csv(rows)) == assess(template(kind="csv"))
