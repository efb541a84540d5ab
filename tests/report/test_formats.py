"""The three formats are read back as a reader would see them."""

import hashlib
import io
import json
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor

import docx
import orjson
import pytest
from lxml import html
from pypdf import PdfReader

from app import engine
from app.cli import main
from app.documents import jsonio
from app.evaluation.details import is_valid_code
from app.report.render import compose, render
from app.report.source import Source
from app.report.writers.pdf import _compiler
from tests.support import EDITIONS, catalogue, errors, example, request

FORMATS = ["html", "pdf", "docx"]


def written(posted, kind, lang="zh"):
    judged = engine.assess(jsonio.loads(json.dumps(posted)), catalogue())
    return judged.result, render(Source.of(judged.result, json.dumps(posted), judged.edition, {}), kind, lang)


def squeezed(words):
    return re.sub(r"\s", "", words)


def text_of(content, kind):
    """Without white space, which lines break at."""
    if kind == "pdf":
        return squeezed("".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages))
    if kind == "docx":
        return squeezed("".join(docx.Document(io.BytesIO(content)).element.xpath("//w:t/text()")))
    return squeezed(html.fromstring(content.decode()).body.text_content())


def as_printed(value):
    mantissa, power = f"{value:.3e}".split("e")
    if int(power) < -3:
        return f"{float(mantissa):g}×10" + str(int(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{value:.0f}" if int(power) > 3 else f"{value:.4g}"


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_a_report_has_the_numbers_of_the_json_and_the_edition_s_own_headings_and_tables(standard, edition, kind):
    result, content = written(example(standard, edition), kind)
    text = text_of(content, kind)
    for row in result["indicators"]:
        if row["value"] is not None:
            sign, shown = {"<=": "≤", ">=": "≥", "=": "="}[row["direction"]], row["display"]
            mark = "*" if row["trace"]["limit_source"] else ""
            assert float(shown["value"].lstrip("<")) == pytest.approx(row["value"], rel=5e-4)
            assert (
                squeezed(f"{row['unit']}{sign}{row['limit']:g}{mark}{shown['value']}符合{shown['base_value']}") in text
            )
            assert squeezed(re.sub(r"^m(ax|in|ean)", "", row["trace"]["calculation"] or "")) in text
    for impact in result["lca"]["impacts"]:
        stages = [as_printed(value) if value else "未覆盖" for value in impact["by_stage"].values()]
        assert squeezed(impact["name"]["zh"] + impact["unit"] + as_printed(impact["total"]) + "".join(stages)) in text
    clause = "7.2" if standard == "iron-oxide" else "6.2"
    for words in (
        f"基本信息（{clause}.1）",
        f"生命周期清单分析（{clause}.3.2）",
        f"评价报告主要结论（{clause}.4）",
        "标准表B.1",
        "标准表B.3",
        result["edition_digest"],
        "不是认证证书",
    ):
        assert words in text


@pytest.mark.parametrize("kind", FORMATS)
def test_a_failure_shows_its_digits_and_its_remedy(kind):
    text = text_of(written(request("carbon-disulfide-one-gram-over"), kind, "en")[1], kind)
    assert "≤0.8450.84500000001Fail" in text
    assert "Cutsulfurby0.000001t,to84500t." in text
    assert "kgNO₃⁻eqNodataNodataNodataNodata" in text


HOSTILE = '<script>alert(1)</script> #read("/x") *b* $x$ {{7*7}} ]]> &amp; \\ =1+1 </w:t>'


@pytest.mark.parametrize("kind", FORMATS)
def test_users_text_stays_text(kind):
    posted = example()
    posted["report"] |= {
        "number": HOSTILE,
        "measures": [HOSTILE + "\x07\x0b\ufffe"],
        "product": {"name": HOSTILE, "parameters": {HOSTILE: HOSTILE}},
    }
    posted["inventory"]["lines"].insert(0, {"kind": "emission", "name": HOSTILE, "amount": "1 t", "process": HOSTILE})
    content = written(posted, kind)[1]
    assert text_of(content, kind).count(squeezed(HOSTILE)) >= 8
    assert kind != "html" or b"<script" not in content


def test_the_html_fetches_nothing():
    page = html.fromstring(written(example(), "html")[1].decode())
    assert page.xpath("//@src") == []
    assert all(link.startswith("#") for link in page.xpath("//@href"))
    assert len(page.xpath("//svg")) == 3


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize(("standard", "edition"), EDITIONS)
def test_the_pdf_is_a4_with_embedded_fonts_and_no_missing_glyph(standard, edition, lang):
    for page in PdfReader(io.BytesIO(written(example(standard, edition), "pdf", lang)[1])).pages:
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        for font in page["/Resources"]["/Font"].values():
            assert "/FontFile3" in font["/DescendantFonts"][0]["/FontDescriptor"]
            assert "/ToUnicode" in font
    # PDF/A allows no missing glyph, so typst refuses to write one that has any.
    as_archive_pdf(example(standard, edition), lang)


def as_archive_pdf(posted, lang):
    judged = engine.assess(jsonio.loads(json.dumps(posted)), catalogue())
    document = compose(Source.of(judged.result, json.dumps(posted), judged.edition, {}), lang)
    _compiler("report.typ").compile(
        format="pdf", pdf_standards="a-2b", sys_inputs={"document": orjson.dumps(document).decode()}
    )


def test_a_missing_glyph_would_be_noticed():
    with pytest.raises(RuntimeError, match="could not be displayed"):
        as_archive_pdf(request(report={"number": "🧪"}), "zh")


def test_word_has_real_headings_repeated_header_rows_and_a_chinese_font():
    file = docx.Document(io.BytesIO(written(example(), "docx")[1]))
    assert [each.text[0] for each in file.paragraphs if each.style.name == "Heading 1"] == list("待摘12345附附申")
    assert all(table._tbl.xpath("w:tr[1]/w:trPr/w:tblHeader") for table in file.tables[1:])
    assert file.styles["Normal"].element.xpath("w:rPr/w:rFonts/@w:eastAsia") == ["宋体"]
    assert (round(file.sections[0].page_width.mm), len(file.inline_shapes)) == (210, 3)


def test_what_is_lacking_is_listed_at_the_front():
    text = text_of(written({"standard": "molten-salt", "edition": "2021", "year": 2025}, "html", "en")[1], "html")
    front = text[: text.index("Table1Basic")]
    for words in ("DRAFT", "creditcode", "Modelortype", "5.1.11", "Freshwater", "inventory", "originalpackaging"):
        assert words in front


def test_an_outside_life_cycle_report_is_cited():
    text = text_of(written(request("iron-red-green"), "html", "en")[1], "html")
    assert "separatereport“LCA-2026-014”" in text
    assert "Mainfunction" not in text


@pytest.mark.parametrize(
    ("code", "valid"),
    [
        ("91110000600037341L", True),
        ("91110000600037341M", False),
        ("60003734-1", True),
        ("60003734-2", False),
        ("D2143569-X", True),
        ("公司", False),
    ],
)
def test_the_check_digit_of_either_code_is_verified(client, code, valid):
    assert is_valid_code(code) == valid
    assert client.post("/assess", json=request(report={"applicant": {"code": code}})).status_code == (
        201 if valid else 422
    )


def test_with_its_attachments_a_report_is_no_draft_and_the_zip_holds_everything(service):
    posted, content = example(), b"<html>\x00\xff test report"
    uploads = [service.post("/attachments", files={"file": ("../../检测 报告.html", content)}).json() for _ in range(2)]
    assert (
        uploads[0]
        == uploads[1]
        == {
            "id": uploads[0]["id"],
            "filename": "检测 报告.html",
            "size": len(content),
            "sha256": hashlib.sha256(content).hexdigest(),
        }
    )
    file = f"/attachments/{uploads[0]['id']}"
    assert "草稿" in service.get(service.post("/assess", json=posted).headers["location"] + "/report").text
    posted["report"]["attachments"] = [
        {"id": uploads[0]["id"], "annex": annex} for annex in ("test_reports", "process")
    ]
    reply = service.post("/assess", json=posted)
    archive = zipfile.ZipFile(io.BytesIO(service.get(reply.headers["location"] + "/report?format=zip").content))
    for kind in FORMATS:
        text = text_of(archive.read(f"report.{kind}"), kind)
        assert "草稿" not in text
        assert uploads[0]["sha256"] in text
        assert reply.json()["id"] in text
    assert (json.loads(archive.read("request.json")), json.loads(archive.read("result.json"))) == (posted, reply.json())
    assert archive.read(f"attachments/{uploads[0]['id'][:8]}-检测 报告.html") == content
    download = service.get(file)
    assert (download.content, download.headers["content-type"]) == (content, "application/octet-stream")
    assert download.headers["content-disposition"].startswith("attachment;")
    assert errors(service.delete(file), 409) == {"": "attachment_cited"}


def test_bad_uploads_and_citations_are_refused(client):
    assert errors(client.post("/attachments", json={}), 400) == {"/file": "bad_request"}
    assert errors(client.post("/attachments", files={"other": ("a", b"x")})) == {"/file": "required"}
    posted = request(report={"attachments": [{"id": "none", "annex": "process"}]}, year="x")
    assert errors(client.post("/assess", json=posted)) == {
        "/report/attachments/0/id": "unknown_attachment",
        "/year": "wrong_type",
    }


def test_other_requests_are_answered_while_reports_wait(client):
    url, printer = client.post("/assess", json=example()).headers["location"], client.app.state.context.printer
    with ThreadPoolExecutor(45) as pool:
        with printer._lock:  # More waiting reports than the server has threads.
            reports = [pool.submit(client.get, f"{url}/report") for _ in range(45)]
            assert all(client.get(url).status_code == 200 for _ in range(20))
            assert not any(each.done() for each in reports)
        assert {each.result().status_code for each in reports} == {200}
    printer._process.kill()
    printer._process.wait()
    assert client.get(f"{url}/report?format=pdf").content.startswith(b"%PDF")


def test_the_command_line_writes_a_report_with_no_server(tmp_path):
    (tmp_path / "plant.json").write_text(json.dumps(example()))
    (tmp_path / "file.txt").write_text("content")
    command = [
        "assess",
        str(tmp_path / "plant.json"),
        *(f"--attach={annex}={tmp_path / 'file.txt'}" for annex in ("test_reports", "process")),
        "--report",
    ]
    assert main([*command, str(tmp_path / "out.txt")]) == 2
    assert main([*command, str(tmp_path / "out.pdf")]) == 0
    text = text_of((tmp_path / "out.pdf").read_bytes(), "pdf")
    assert hashlib.sha256(b"content").hexdigest() in text
    assert "草稿" not in text


def test_the_pdf_sets_raised_digits_alike_and_has_no_entry_that_poppler_warns_of():
    posted = example() | {"report": {"goal": "每 m³ 含 1×10⁻⁸ kg。"}}
    reader, looks = PdfReader(io.BytesIO(written(posted, "pdf")[1]), strict=True), {}

    def note(words, _matrix, _place, font, _size):
        for digit in set(words) & set("³⁸"):
            looks.setdefault(digit, set()).add(font["/BaseFont"])

    for page in reader.pages:
        page.extract_text(visitor_text=note)
    assert looks["³"] == looks["⁸"]
    assert list(reader.root_object["/MarkInfo"]) == ["/Marked"]
