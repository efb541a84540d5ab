"""A report as plain blocks of plain text. No string in it is markup, except a figure's SVG, which is escaped where it is drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from app.language.bilingual import Language, Text
from app.presenting.colours import COLOURS
from app.presenting.xml_text import clean

Style = Literal["body", "note", "signature", "pass", "fail", "missing"]


@dataclass(frozen=True)
class Heading:
    level: int
    number: str
    text: str
    kind: str = "heading"
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: Style = "body"
    kind: str = "paragraph"


@dataclass(frozen=True)
class Bullets:
    items: list[str]
    kind: str = "bullets"


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    tone: str | None = None
    """A key of `COLOURS`, or "group" for a row that is one cell across."""


@dataclass(frozen=True)
class Column:
    title: str
    width: float
    """Relative to the others."""
    align: Literal["left", "center", "right"] = "left"


@dataclass(frozen=True)
class Table:
    caption: str
    columns: list[Column]
    rows: list[list[Cell]]
    kind: str = "table"
    every_row: bool = False
    """The edition sets its rows, and a shortened report keeps them all."""


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: str
    kind: str = "figure"


@dataclass(frozen=True)
class Picture:
    caption: str
    png: str
    """In base 64."""
    width: float
    height: float
    """Both in mm."""
    kind: str = "picture"


Block = Heading | Paragraph | Bullets | Table | Figure | Picture


@dataclass(frozen=True)
class Document:
    lang: Language
    title: str
    subtitle: str
    standard: str
    cover: list[tuple[str, str]]
    disclaimer: str
    draft: str | None
    """The mark that every page carries, while anything is lacking or once the assessment is withdrawn."""
    running_head: str
    contents: str
    front: list[Block]
    """Between the contents and the first chapter."""
    blocks: list[Block]
    colours: dict[str, str] = field(default_factory=lambda: COLOURS)


class Builder:
    """Collects blocks in one language, numbering headings, tables and figures."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang
        self.blocks: list[Block] = []
        self._numbers = [0, 0, 0]
        self._tables = self._figures = self._appendices = 0

    def say(self, zh: str, en: str) -> str:
        return zh if self.lang == "zh" else en

    def listed(self, items: Iterable[str]) -> str:
        return self.say("、", ", ").join(items)

    def sentences(self, *parts: str) -> str:
        return self.say("", " ").join(part for part in parts if part)

    def pick(self, words: Text) -> str:
        return words[self.lang]

    def heading(self, level: int, words: str) -> None:
        self._numbers[level - 1 :] = [self._numbers[level - 1] + 1] + [0] * (3 - level)
        self.blocks.append(Heading(level, ".".join(map(str, self._numbers[:level])), clean(words)))

    def appendix(self, words: str) -> None:
        self._appendices += 1
        number = f"{self.say('附录', 'Appendix')} {chr(ord('A') + self._appendices - 1)}"
        self.blocks.append(Heading(1, number, words))

    def paragraph(self, *parts: str, style: Style = "body") -> None:
        self.blocks.append(Paragraph(clean(self.sentences(*parts)), style))

    def bullets(self, items: Iterable[str]) -> None:
        if listed := [clean(item) for item in dict.fromkeys(items)]:
            self.blocks.append(Bullets(listed))

    def table(
        self, caption: str, columns: Sequence[Column], rows: Iterable[Sequence[str | Cell]], *, every_row: bool = False
    ) -> None:
        """A table with no rows is left out, and one with no caption has no number."""
        cells = [
            [Cell(clean(cell.text), cell.tone) if isinstance(cell, Cell) else Cell(clean(cell)) for cell in row]
            for row in rows
        ]
        if cells:
            self._tables += bool(caption)
            caption = caption and clean(f"{self.say('表', 'Table')} {self._tables}\u2003{caption}")
            self.blocks.append(Table(caption, list(columns), cells, every_row=every_row))

    def _figure_caption(self, caption: str) -> str:
        self._figures += 1
        return clean(f"{self.say('图', 'Figure')} {self._figures}\u2003{caption}")

    def figure(self, caption: str, svg: str) -> None:
        self.blocks.append(Figure(self._figure_caption(caption), svg))

    def picture(self, caption: str, png: str, width: float, height: float) -> None:
        self.blocks.append(Picture(self._figure_caption(caption), png, width, height))

    def columns(
        self, *specs: tuple[str, str, float] | tuple[str, str, float, Literal["center", "right"]]
    ) -> list[Column]:
        """Each as its Chinese title, its English title, its width and perhaps its alignment."""
        return [Column(self.say(spec[0], spec[1]), spec[2], spec[3] if len(spec) > 3 else "left") for spec in specs]

    def titled(self, titles: Sequence[Text], *widths: float) -> list[Column]:
        return [Column(self.pick(title), width) for title, width in zip(titles, widths, strict=True)]
