"""The pieces of WordprocessingML that python-docx has no quick way to make. All text is escaped here."""

from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement

from app.presenting.colours import COLOURS
from app.report.model import Cell, Column

TEXT_WIDTH = 9638
"""170 mm, in twentieths of a point."""


def element(tag: str, inner: str = "", attributes: str = "") -> BaseOxmlElement:
    return parse_xml(f"<w:{tag} {nsdecls('w')} {attributes}>{inner}</w:{tag}>")


def run(words: str, tone: str | None = None) -> str:
    look = f'<w:rPr><w:color w:val="{COLOURS[tone]}"/></w:rPr>' if tone else ""
    return (
        f"<w:r>{look}"
        + "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in words.split("\n"))
        + "</w:r>"
    )


def field(code: str, shown: str = "") -> str:
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>{separate}{run(shown)}{end}'


def styled(style: str, inner: str, settings: str = "") -> str:
    """A paragraph's content."""
    return f'<w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{inner}'


def table(columns: Sequence[Column], rows: Sequence[Sequence[Cell]], *, plain: bool = False) -> Iterator[str]:
    """Row by row. With a header row that repeats on every page; or, `plain`, narrower, with no header and rules between rows alone."""
    whole = sum(column.width for column in columns)
    widths = [int(TEXT_WIDTH * (0.75 if plain else 1) * column.width / whole) for column in columns]

    def cell(index: int, content: Cell, *, head: bool = False) -> str:
        width, span, align, tone = widths[index], "", columns[index].align, content.tone
        if tone == "group":
            width, span, align, tone = sum(widths), f'<w:gridSpan w:val="{len(widths)}"/>', "left", "accent"
        shade, keep = "", ""
        if head or span:
            shade, keep = f'<w:shd w:val="clear" w:color="auto" w:fill="{COLOURS["shade"]}"/>', "<w:keepNext/>"
        words = styled("Normal" if plain else "TableText", run(content.text, tone), f'{keep}<w:jc w:val="{align}"/>')
        return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{span}{shade}<w:vAlign w:val="center"/></w:tcPr><w:p>{words}</w:p></w:tc>'

    def row(cells: Sequence[Cell], *, head: bool = False) -> str:
        whole = "<w:cantSplit/>" if max(len(each.text) for each in cells) < 600 else ""
        repeated = "<w:tblHeader/>" if head else ""
        inner = "".join(cell(index, each, head=head) for index, each in enumerate(cells))
        return f"<w:tr><w:trPr>{whole}{repeated}</w:trPr>{inner}</w:tr>"

    sides = ("bottom", "insideH") if plain else ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{COLOURS["rule"]}"/>' for side in sides)
    margins = "".join(
        f'<w:{side} w:w="{size}" w:type="dxa"/>'
        for side, size in (("top", 100 if plain else 40), ("left", 80), ("bottom", 40), ("right", 80))
    )
    settings = f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/><w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    header = "" if plain else row([Cell(column.title) for column in columns], head=True)
    yield f"<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{header}"
    yield from map(row, rows)
    yield "</w:tbl>"
