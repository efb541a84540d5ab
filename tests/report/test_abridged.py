"""A PDF that is too long is shortened, says so, and loses nothing."""

import io
import json
import pickle
import zipfile
from functools import cache

import openpyxl
import pytest
from pypdf import PdfReader

from app import engine, limits
from app.cli import main
from app.documents import jsonio
from app.report.abridge import WORKBOOK, abridged
from app.report.model import Bullets, Paragraph, Table
from app.report.render import compose, render, writer
from app.report.source import Source
from tests.report import long
from tests.report.test_formats import HOSTILE, squeezed, text_of
from tests.support import EDITIONS, catalogue, example


def source_of(posted):
    judged = engine.assess(jsonio.loads(json.dumps(posted)), catalogue())
    return Source.of(judged.result, json.dumps(posted), judged.edition, {})


def texts(document):
    for block in (*document.front, *document.blocks):
        if isinstance(block, Table):
            yield from (cell.text for row in block.rows for cell in row)
        elif isinstance(block, Bullets):
            yield from block.items
        elif isinstance(block, Paragraph):
            yield block.text


@cache
def many_lines():
    posted = long.materials(400)
    posted["inventory"]["lines"][-2:] = [
        {"kind": "material", "name": name, "amount": "1 t"} for name in ("=1+1", HOSTILE)
    ]
    return posted


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_a_usual_report_is_whole(standard, edition, lang):
    assert render(source_of(example(standard, edition)), "xlsx", lang) == b""


@pytest.mark.parametrize("make", [many_lines, long.prose])
def test_every_text_is_in_the_pdf_or_in_the_workbook(make):
    whole = compose(source_of(make()), "en")
    short, _ = abridged(whole)
    book = openpyxl.load_workbook(io.BytesIO(writer("xlsx")(whole)))
    cells = [cell for sheet in book for column in sheet.columns for cell in column if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}
    assert max(len(cell.value) for cell in cells) <= 32_767
    cut = set(texts(whole)) - set(texts(short)) - {""}
    assert len(cut) > 300
    continued = "".join(cell.value for cell in cells)
    assert all(len(words) > 16_000 and words in continued for words in cut - {cell.value for cell in cells})
    notes = [words for words in texts(short) if "of the attached" in words]
    assert [note.split("Sheet ")[1].split()[0] for note in notes] == book.sheetnames


def test_every_requirement_and_indicator_keeps_its_row_and_its_result():
    whole = compose(source_of(long.prose()), "en")

    def results(document):
        tables = [block for block in document.blocks if isinstance(block, Table) and "Conformity" in block.caption]
        return [[cell.text for cell in row if cell.tone] for table in tables for row in table.rows]

    assert len(results(whole)) > 25
    assert results(abridged(whole)[0]) == results(whole)


def test_the_zip_has_a_pdf_that_says_what_it_cut_the_workbook_and_whole_word_and_html(tmp_path):
    (tmp_path / "plant.json").write_text(json.dumps(many_lines()))
    main(["assess", str(tmp_path / "plant.json"), "--report", str(tmp_path / "out.zip")])
    archive = zipfile.ZipFile(tmp_path / "out.zip")
    printed = text_of(archive.read("report.pdf"), "pdf")
    assert "已嵌入本PDF" in printed
    assert "共400项，此处只列前" in printed
    assert "原料00000号" in printed
    assert "原料00397号" not in printed
    embedded, beside = (
        [list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))]
        for content in (PdfReader(archive.open("report.pdf")).attachments[WORKBOOK][0], archive.read(WORKBOOK))
    )
    assert embedded == beside
    assert embedded[-1][-1][:2] == ("400", HOSTILE)
    whole = compose(source_of(many_lines()), "zh")
    for kind in ("docx", "html"):
        text = text_of(archive.read(f"report.{kind}"), kind)
        assert all(squeezed(words) in text for words in texts(whole) if "原料003" in words)
        assert WORKBOOK not in text


def test_a_data_set_s_long_name_is_printed_once_and_cited_by_a_number():
    name, posted = "长" * limits.TEXT_LENGTH, long.materials(3)
    posted["inventory"]["datasets"] = [
        {"id": key, "per": per, "name": name, "source": "供应商的报告", "flows": {"CO2": "1 kg"}}
        for key, per in (("truck", "1 t·km"), ("ore", "1 t"))
    ]
    for line in posted["inventory"]["lines"]:
        line |= {"dataset": "ore", "transport": [{"dataset": "truck", "distance": "9 km"}]}
    printed = list(texts(compose(source_of(posted), "zh")))
    assert sorted(words for words in printed if name in words) == [f"{name} (1)", f"{name} (2)"]
    assert [printed.count(f"{'长' * 60}… ({key})") for key in (1, 2)] == [3, 3]


def test_a_text_that_a_result_repeats_reaches_the_report_process_once():
    name = "原料" * 5000
    result = json.loads(json.dumps({"missing": [name], "lca": {"impacts": [{"left_out": [name]}] * 6}}))
    source = Source.of(result, "{}", catalogue().get("molten-salt", "2021"), {})
    assert source.result == result
    assert pickle.dumps(source).count(name.encode()) == 1
