"""Templates, and ways to change and read them."""

import csv
import io
import re
import zipfile
from functools import cache
from types import SimpleNamespace

import openpyxl
import pytest

from app import engine
from app.errors import Refusal
from app.intake.files import read_file
from app.services import spreadsheets
from tests.support import catalogue, example, judge

CS2 = ("carbon-disulfide", "2020")
REQUIREMENTS, FIGURES, RESULTS, ENERGY = "基本要求 Requirements", "年度数据 Figures", "检测结果 Results", "能源 Energy"


@cache
def template(edition=CS2, kind="xlsx", filled=True, **variant):
    context = SimpleNamespace(catalogue=catalogue())
    return spreadsheets.template(context, catalogue().get(*edition), variant, kind, filled=filled)


@cache
def expected(edition=CS2):
    return comparable(judge(example(*edition)))


def comparable(result):
    """Without the spelling of what was posted: a spreadsheet keeps 51.0 as 51."""
    for indicator in result["indicators"]:
        for each in (indicator.get("trace") or {}).get("inputs", ()):
            each.pop("posted", None)
    return result


def opened(content=None):
    return openpyxl.load_workbook(io.BytesIO(content or template()))


def saved(book):
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def csv_rows(content=None):
    return list(csv.reader(io.StringIO((content or template(kind="csv")).decode("utf-8-sig"))))


def as_csv(rows, delimiter=",", encoding="utf-8"):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows(rows)
    return buffer.getvalue().encode(encoding)


def at(sheet, label, column):
    """The cell in that column of the row that starts with `label`."""
    return sheet[f"{column}{next(cell.row for cell in sheet['A'] if cell.value == label)}"]


def with_cached(content, value):
    """As if a spreadsheet had calculated each formula to `value`."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(buffer, "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v\s*(?:/>|></v>)", f"</f><v>{value}</v>".encode(), old.read(name)))
    return buffer.getvalue()


def assess(content):
    intake = read_file(content, catalogue())
    with intake.locating():
        result = engine.assess(intake.document, catalogue(), faults=intake.faults).result
    return comparable(result) | {"notices": result["notices"] + intake.notices}


def refused(content):
    """(Sheet, cell) → code. Each message names its cell."""
    with pytest.raises(Refusal) as refusal:
        assess(content)
    for error in refusal.value.errors:
        assert all(error.get("cell", "") in words for words in error["message"].values())
    return {(error.get("sheet"), error.get("cell")): error["code"] for error in refusal.value.errors}
