"""Attached pictures are printed, and files that only look like pictures do no harm."""

import base64
import io
import json
import struct
import zipfile
from dataclasses import replace

import docx
import pytest
from lxml import html
from pypdf import PdfReader

from app.report.model import Picture
from app.report.pictures import Album
from app.report.render import compose
from tests.report.plants import png, source_with
from tests.report.test_wording import texts
from tests.support import example


def test_the_pictures_are_in_all_three_formats(client):
    posted = example("iron-oxide", "2021")
    posted["report"]["attachments"] = [
        {"id": client.post("/attachments", files={"file": ("图.png", content)}).json()["id"], "annex": annex}
        for annex, content in (("process", png(300, 200)), ("packaging_picture", png(3600, 40)))
    ]
    url = client.post("/assess", json=posted).headers["location"]
    archive = zipfile.ZipFile(io.BytesIO(client.get(f"{url}/report?format=zip").content))
    sources = html.fromstring(archive.read("report.html").decode()).xpath("//img/@src")
    sizes = [(300, 200), (1800, 20)]
    assert [struct.unpack_from(">II", base64.b64decode(each.partition(",")[2]), 16) for each in sources] == sizes
    assert len(docx.Document(archive.open("report.docx")).inline_shapes) == 3 + 2
    pages = PdfReader(archive.open("report.pdf")).pages
    images = [each.get_object() for page in pages for each in page["/Resources"].get("/XObject", {}).values()]
    assert [(each["/Width"], each["/Height"]) for each in images if each["/Subtype"] == "/Image"] == sizes


@pytest.mark.parametrize(
    "content",
    [
        png(60_000, 60_000, rows=1),
        png(300, 200)[:60],
        png(300, 200)[:14],
        png(0, 0),
        b"\xff\xd8\xff\xc0\x00\x11\x08\x00\x10\x00\x10" + b"\0" * 99,
        b"\xff\xd8" + b"\xff" * 5000,
        b"<svg xmlns='http://www.w3.org/2000/svg'><script>1</script></svg>",
        b"%PDF-1.7",
    ],
    ids=["huge", "cut", "no-header", "empty", "bad-jpeg", "padding", "svg", "pdf"],
)
def test_any_other_file_is_only_listed(content):
    document = compose(source_with(example(), [("process", "流程.png", content)]), "zh")
    assert not any(isinstance(block, Picture) for block in document.blocks)
    (table,) = (block for block in document.blocks if getattr(block, "caption", "").endswith("标准要求的附件"))
    assert [row[2].text for row in table.rows if "流程.png" in row[1].text] == ["另附"]


def test_a_report_s_pictures_share_one_allowance():
    album, large = Album(), png(4800, 3000)
    assert [album.draw(each) is not None for each in (large, large, large, png(1, 9000))] == [True, True, False, True]


def test_a_file_chosen_twice_is_listed_once_and_captioned_by_its_annex():
    files = [("process", "流程图.png", png(40, 30))] * 2
    source = source_with(example("iron-oxide", "2021"), files)
    posted = json.loads(source.request)
    for citation in posted["report"]["attachments"]:
        citation["title"] = "流程图.png"
    words = list(texts(compose(replace(source, request=json.dumps(posted)), "zh")))
    assert [each for each in words if "流程图.png" in each] == ["流程图.png (1 KB)", "流程图.png"]  # and its hash


def test_a_picture_of_two_annexes_is_printed_once_and_the_second_says_where():
    picture = png(40, 30)
    source = source_with(
        example("iron-oxide", "2021"), [("packaging_picture", "图.png", picture), ("process", "图.png", picture)]
    )
    document = compose(source, "zh")
    assert sum(isinstance(each, Picture) for each in document.blocks) == 1
    (pointer,) = [each for each in texts(document) if each.startswith("见下文“")]
    assert "包装" in pointer
