"""Shortens a document that is too long to typeset, and keeps whole, as tables, all that it cut.

typst holds every page until the last is done: about 2.5 kB for a character, and ten times that for a cell.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from app import limits
from app.language.bilingual import text
from app.report.model import Block, Bullets, Cell, Column, Document, Heading, Paragraph, Table

WORKBOOK = "report-tables.xlsx"
_PER_CELL = 10
_STEPS = ((100, 2000), (50, 1000), (25, 300), (12, 120))
"""The rows of a table or list, and the characters of a text, that are kept. The first step that fits is taken."""
_PARAGRAPH = 600
"""No step cuts a paragraph shorter, so the report's own statements stay whole."""
_ABRIDGED = 70_000
"""Less than a whole report may weigh, since a long report's source takes memory too."""


def _rows(block: Block) -> list[list[Cell]]:
    if isinstance(block, Table):
        return block.rows
    if isinstance(block, Bullets):
        return [[Cell(item)] for item in block.items]
    return [[Cell(block.text)]] if isinstance(block, Paragraph) else []


def _weight(blocks: Iterable[Block]) -> int:
    return sum(_PER_CELL + len(cell.text) for block in blocks for row in _rows(block) for cell in row)


def _clipped(words: str, most: int) -> str:
    return words if len(words) <= most else f"{words[:most]}…"


def _cut(block: Block, rows: int, characters: int) -> Block:
    if isinstance(block, Table):
        kept = block.rows if block.every_row else block.rows[:rows]
        if kept[-1][0].tone == "group":
            kept = kept[:-1]
        return replace(block, rows=[[Cell(_clipped(cell.text, characters), cell.tone) for cell in row] for row in kept])
    if isinstance(block, Bullets):
        return Bullets([_clipped(item, characters) for item in block.items[:rows]])
    if isinstance(block, Paragraph):
        return replace(block, text=_clipped(block.text, max(characters, _PARAGRAPH)))
    return block


def _count(block: Block) -> int:
    return sum(row[0].tone != "group" for row in _rows(block))


def abridged(document: Document) -> tuple[Document, list[Table]]:
    """The tables are the workbook's sheets, which the document names by their numbers, from 1."""
    everything, lang = [*document.front, *document.blocks], document.lang
    if _weight(everything) <= limits.PDF_CHARACTERS:
        return document, []
    step = next(
        (step for step in _STEPS if _weight(_cut(block, *step) for block in everything) <= _ABRIDGED), _STEPS[-1]
    )
    sheets: list[Table] = []

    def shorten(blocks: list[Block]) -> Iterator[Block]:
        title = document.title
        for block in blocks:
            if isinstance(block, Heading):
                title = f"{block.number}\u2003{block.text}".strip()
            yield (short := _cut(block, *step))
            if short == block:
                continue
            column = Column(text("内容", "Text")[lang], 1)
            table = block if isinstance(block, Table) else Table("", [column], _rows(block))
            sheets.append(replace(table, caption=table.caption or title))
            shown, count = _count(short), _count(block)
            zh, en = (
                (f"共 {count} 项，此处只列前 {shown} 项", f"Only the first {shown} of {count} are shown")
                if shown < count
                else ("过长的文字已在“…”处截断", "Long text is cut at “…”")
            )
            yield Paragraph(
                text(
                    f"{zh}。完整内容见所附 {WORKBOOK} 的工作表 {len(sheets)}。",
                    f"{en}. Sheet {len(sheets)} of the attached {WORKBOOK} has it all.",
                )[lang],
                "note",
            )

    front, blocks = list(shorten(document.front)), list(shorten(document.blocks))
    notice = text(
        f"本报告篇幅很大，PDF 中过长的表格、列表和文字只印出开头，并逐处注明；计算和判定使用的是全部数据。完整内容在工作簿 {WORKBOOK} 中，它是本报告的组成部分，已嵌入本 PDF（见阅读器的“附件”栏），zip 格式的报告中也有一份。Word 和 HTML 格式的报告不作删节。",
        f"This report is very long, so the PDF prints only the start of its longest tables, lists and texts, and says so at each. All the data was used in calculating and judging. They are whole in the workbook {WORKBOOK}, which is part of this report: it is embedded in this PDF (see the reader's attachments panel) and is also in the report's zip. The Word and HTML reports are not shortened.",
    )[lang]
    if not sheets:
        return document, []
    return replace(document, front=[Paragraph(notice, "missing"), *front], blocks=blocks), sheets
