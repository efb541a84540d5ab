"""Word, with real styles and fields, so that the applicant can go on editing it."""

import base64
import datetime
import io
import zipfile
from collections.abc import Iterable
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from app.presenting.colours import COLOURS
from app.report.model import Block, Bullets, Cell, Column, Document, Figure, Heading, Paragraph, Picture
from app.report.writers import wordml
from app.report.writers.pdf import picture
from app.report.writers.wordml import element, field, run, styled

# Fonts that every Chinese Windows has. Calibri has the raised and lowered digits.
_BODY, _DISPLAY = "宋体", "黑体"
# Name: size, colour, Chinese font, space before and after, centred.
_STYLES: dict[str, tuple[float, str, str, int, int, bool]] = {
    "Normal": (10.5, "ink", _BODY, 0, 6, False),
    "Body Text": (10.5, "ink", _BODY, 6, 6, False),
    "List Bullet": (10.5, "ink", _BODY, 3, 3, False),
    "Title": (24, "accent", _DISPLAY, 110, 18, True),
    "Subtitle": (18, "ink", _DISPLAY, 0, 14, True),
    "Cover": (10.5, "muted", _BODY, 24, 40, True),
    "Heading 1": (15, "accent", _DISPLAY, 20, 8, False),
    "Heading 2": (12.5, "accent", _DISPLAY, 14, 6, False),
    "Heading 3": (11, "ink", _DISPLAY, 12, 4, False),
    "TOC Heading": (15, "accent", _DISPLAY, 0, 10, False),
    "toc 1": (10.5, "ink", _BODY, 5, 2, False),
    "toc 2": (10.5, "ink", _BODY, 0, 2, False),
    "Caption": (9.5, "ink", _DISPLAY, 8, 4, True),
    "Table Text": (8.5, "ink", _BODY, 0, 0, False),
    "Note": (8.5, "muted", _BODY, 4, 4, False),
    "Finding": (11, "ink", _DISPLAY, 8, 8, False),
    "Signature Line": (10.5, "ink", _BODY, 40, 6, False),
    "Header": (8.5, "muted", _BODY, 0, 0, False),
    "Footer": (8.5, "muted", _BODY, 0, 0, True),
}


def _set_styles(file: Any) -> None:
    for name, (size, colour, chinese, before, after, centred) in _STYLES.items():
        style = file.styles[name] if name in file.styles else file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The template's theme fonts would win over named ones.
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.color.rgb = (
            "Calibri",
            Pt(size),
            RGBColor.from_string(COLOURS[colour]),
        )
        style.element.rPr.rFonts.set(qn("w:eastAsia"), chinese)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0 if size < 10 else 1.15
        layout.alignment = WD_ALIGN_PARAGRAPH.CENTER if centred else WD_ALIGN_PARAGRAPH.LEFT
        if name.startswith("toc") or name == "Header":
            layout.tab_stops.add_tab_stop(
                Mm(170), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.SPACES if name == "Header" else WD_TAB_LEADER.DOTS
            )
    file.styles["toc 2"].paragraph_format.left_indent = Mm(7)
    file.styles["TOC Heading"].paragraph_format.page_break_before = True


def _title(heading: Heading) -> str:
    return f"{heading.number}\u2003{heading.text}".strip()


class _Writer:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.file: Any = docx.Document()
        self._later: list[Iterable[str]] = []
        self._end = self.file.element.body.sectPr
        headings = [block for block in (*document.front, *document.blocks) if isinstance(block, Heading)]
        self._bookmarks = {heading: number for number, heading in enumerate(headings, 1)}

    def paragraph(self, style: str, inner: str, settings: str = "") -> None:
        self._end.addprevious(element("p", styled(style, inner, settings)))

    def later(self, xml: Iterable[str]) -> None:
        """Keeps a place for XML that is written straight into the file. As a tree, a long table takes many times the memory."""
        self._end.addprevious(element("later"))
        self._later.append(xml)

    def saved(self) -> bytes:
        frame, buffer = io.BytesIO(), io.BytesIO()
        self.file.save(frame)
        with zipfile.ZipFile(frame) as parts, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            for name in parts.namelist():
                if name != "word/document.xml":
                    archive.writestr(name, parts.read(name))
                    continue
                with io.TextIOWrapper(archive.open(name, "w"), "utf-8", newline="") as body:
                    for fixed, xml in zip(
                        parts.read(name).decode().split("<w:later/>"), [*self._later, ()], strict=True
                    ):
                        body.write(fixed)
                        body.writelines(xml)
        return buffer.getvalue()

    def page(self) -> None:
        document, section = self.document, self.file.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Mm(20)
        section.top_margin = section.bottom_margin = Mm(25)
        section.different_first_page_header_footer = True
        head = run(document.running_head) + "<w:r><w:tab/></w:r>" + run(document.draft or "", "fail")
        foot = field("PAGE", "1") + run(" / ") + field("NUMPAGES", "1")
        for part, style, inner in ((section.header, "Header", head), (section.footer, "Footer", foot)):
            empty = part.paragraphs[0]._p
            empty.getparent().replace(empty, element("p", styled(style, inner)))
        about = self.file.core_properties
        about.title, about.author, about.comments, about.language = document.title, "", "", document.lang
        about.created = about.modified = datetime.datetime.now(datetime.UTC)
        for language in self.file.styles.element.xpath("//w:lang"):
            language.set(qn("w:eastAsia"), "zh-CN")
        # Only Word knows on which page a heading falls; this has it fill the contents in when the file is opened.
        self.file.settings.element.find(qn("w:compat")).addprevious(element("updateFields", attributes='w:val="true"'))

    def cover(self) -> None:
        document = self.document
        self.paragraph("Title", run(document.title))
        self.paragraph("Subtitle", run(document.subtitle))
        self.paragraph("Cover", run(document.standard))
        if document.draft:
            self.paragraph("Subtitle", run(document.draft, "fail"))
        self.later(
            wordml.table(
                [Column("", 1), Column("", 2.6)],
                [[Cell(label, "muted"), Cell(value)] for label, value in document.cover],
                plain=True,
            )
        )
        self.paragraph("Cover", run(document.disclaimer))

    def contents(self) -> None:
        self.paragraph("TOCHeading", run(self.document.contents))
        # Page references rather than one TOC field, whose numbers LibreOffice would leave blank.
        for heading, number in self._bookmarks.items():
            if heading.level < 3:
                mark = f"_Toc{number:09}"
                self.paragraph(
                    f"toc{heading.level}",
                    f'<w:hyperlink w:anchor="{mark}">{run(_title(heading))}<w:r><w:tab/></w:r>{field(f"PAGEREF {mark}")}</w:hyperlink>',
                )

    def block(self, block: Block, settings: str) -> None:
        if isinstance(block, Heading):
            number = self._bookmarks[block]
            self.paragraph(
                f"Heading{block.level}",
                f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number:09}"/>{run(_title(block))}<w:bookmarkEnd w:id="{number}"/>',
                settings,
            )
        elif isinstance(block, Paragraph):
            style = {"body": "BodyText", "note": "Note", "signature": "SignatureLine"}.get(block.style)
            self.paragraph(style or "Finding", run(block.text, None if style else block.style), settings)
        elif isinstance(block, Bullets):
            self.later(f"<w:p>{styled('ListBullet', run(item))}</w:p>" for item in block.items)
        elif isinstance(block, Figure | Picture):
            holder = self.file.add_paragraph(style="Body Text")
            holder.paragraph_format.keep_with_next, holder.paragraph_format.space_before = True, Pt(12)
            holder.alignment = WD_ALIGN_PARAGRAPH.CENTER
            png, width = (
                (picture(block.svg), 162) if isinstance(block, Figure) else (base64.b64decode(block.png), block.width)
            )
            size = {"height": Mm(block.height)} if isinstance(block, Picture) else {}
            shape = holder.add_run().add_picture(io.BytesIO(png), width=Mm(width), **size)
            shape._inline.docPr.set("descr", block.caption)
            self.paragraph("Caption", run(block.caption))
        else:
            if block.caption:
                self.paragraph("Caption", run(block.caption), "<w:keepNext/>")
            self.later(wordml.table(block.columns, block.rows))


def write(document: Document) -> bytes:
    writer = _Writer(document)
    _set_styles(writer.file)
    writer.page()
    writer.cover()
    writer.contents()
    for part in (document.front, document.blocks):
        for index, block in enumerate(part):
            new_page = not index or (isinstance(block, Heading) and block.new_page)
            writer.block(block, "<w:pageBreakBefore/>" if new_page else "")
    return writer.saved()
