"""A file of any kind, or a web form, read into a request."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from app import limits
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.editions.edition import Edition
from app.errors import Faults, Invalid, Refusal, Remark, too_many_bytes
from app.intake import values
from app.intake.assembly import Assembly
from app.intake.cells import Cell, Sheet
from app.intake.csvfiles import delimiter_of, read_csv
from app.intake.finder import Finder
from app.intake.flat import is_flat_row
from app.intake.headers import table_of
from app.intake.keyed import KeyedRows
from app.intake.lists import ListRows
from app.intake.records import Record, about, at_cell
from app.intake.teller import Teller
from app.intake.workbooks import is_markup, is_workbook, read_workbook
from app.language.bilingual import text
from app.language.spelling import fold
from app.layout.basics import NAMING
from app.layout.model import ID, NAME, VALUE, label_index
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC

_JSON = re.compile(r'\{\s*(?:"|}|$)|\[\s*(?:[{\[]|$)')


@dataclass
class Intake:
    """A request, the faults of its cells so far, and the way back from a path to its cell."""

    document: Any
    source: str | None = None
    """The JSON text, if that is what it was."""
    faults: Faults = field(default_factory=Faults)
    notices: list[Remark] = field(default_factory=list)
    locate: Callable[[Remark], Remark] = lambda entry: entry
    """For a workbook or CSV, it also puts the message in the file's words."""
    reword: Callable[[Remark], Remark] = lambda entry: entry
    """That alone."""

    @contextmanager
    def locating(self) -> Iterator[None]:
        """Within it, a refusal names cells as well as paths."""
        try:
            yield
        except Refusal as refusal:
            raise type(refusal)(map(self.locate, refusal.errors)) from None


def is_json(content: bytes) -> bool:
    try:
        return not is_workbook(content) and _opens_json(jsonio.to_text(content, guess=True))
    except Refusal:
        return False


def _opens_json(source: str) -> bool:
    """A CSV's title may start with a bracket too, but then a header follows it."""
    start = source.lstrip()[:100_000]
    return start[:1] in ("{", "[") and bool(_JSON.match(start) or not delimiter_of(start, _is_header))


def _is_header(fields: list[str]) -> bool:
    return table_of(fields) is not None


def read_file(content: bytes, catalogue: Catalogue, edition: Edition | None = None) -> Intake:
    """The kind of file is told from its content. `edition` is for a file that need not name its own."""
    if is_workbook(content):
        return _read_sheets(read_workbook(content), catalogue, edition, web_page=is_markup(content))
    source = jsonio.to_text(content, guess=True)
    if not _opens_json(source):
        return _read_sheets([read_csv(source, _is_header, is_flat_row)], catalogue, edition, web_page=False)
    if len(content) > limits.JSON_BYTES:
        raise too_many_bytes(limits.JSON_BYTES, "/file")
    return Intake(jsonio.loads(source), source)


def _read_sheets(sheets: Sequence[Sheet], catalogue: Catalogue, edition: Edition | None, *, web_page: bool) -> Intake:
    cells = [cell for sheet in sheets for row in sheet.rows for cell in row.values()]
    _check_characters(cells)
    finder = Finder(web_page=web_page)
    records = [record for sheet in sheets for record in finder.records(sheet)]
    if not records and not finder.faults:
        raise Invalid.of(
            "bad_layout",
            "/file",
            "文件中没有可识别的数据。请下载模板填写。",
            "The file has no data that can be recognised. Download a template and fill it in.",
        )
    faults = Faults()
    for fault in finder.faults:
        faults.include(fault)
    typed = [cell.value for cell in cells if isinstance(cell.value, str)]
    # A standard may be given by its Chinese name, but not by its English one.
    standards = {
        each.spec.standard: text(each.spec.name["zh"], each.spec.standard) for each in catalogue.editions.values()
    }
    with Intake(None, locate=Teller(edition, {}, typed, standards).tell).locating():
        edition = edition or _named_edition(records, catalogue, faults)
        intake = read_records(records, edition, faults)
    teller, locate = Teller(edition, intake.document, typed), intake.locate
    intake.locate = lambda entry: teller.tell(locate(entry))
    intake.reword = teller.reword
    intake.notices = [
        teller.tell(each) for each in (*finder.notices, *intake.notices, *_pictures(sheets), *_struck(sheets))
    ]
    return intake


def _pictures(sheets: Sequence[Sheet]) -> Iterator[Remark]:
    for sheet in sheets:
        if count := len(sheet.pictures):
            yield about(
                Cell(sheet.name, sheet.pictures[0], ""),
                "not_read",
                "/file",
                f"此处的图片未读取（本表共 {count} 张）。图片中的数据请填入单元格，证明材料请作为附件上传。",
                f"The picture here was not read ({count} on this sheet). Type any data that it shows into cells, and attach evidence.",
            )


def _struck(sheets: Sequence[Sheet]) -> Iterator[Remark]:
    for sheet in sheets:
        if cells := [cell for row in sheet.rows for cell in row.values() if cell.struck and not cell.merged]:
            yield about(
                cells[0],
                "struck_through",
                "/file",
                f"带删除线的内容仍按有效数据读取（本表共 {len(cells)} 处）。若已作废，请删除。",
                f"What is struck through was read all the same ({len(cells)} on this sheet). Delete it if it no longer counts.",
            )


def _check_characters(cells: Iterable[Cell]) -> None:
    if cell := next(filter(values.is_garbled, cells), None):
        zh, en = (
            "文本含有空字符或不成对的代理字符。请删除。",
            "The text holds a NUL or half of a surrogate pair. Remove it.",
        )
        raise Invalid([about(cell, "bad_character", "/file", zh, en)])


def read_records(records: Sequence[Record], edition: Edition, faults: Faults) -> Intake:
    assembly, by_table = Assembly(edition, faults), {name: list[Record]() for name in TABLES}
    for table, cells in records:
        by_table[table.id].append(
            Record(table, {key: cell for key, cell in cells.items() if not values.is_blank(cell)})
        )
    for name, rows in by_table.items():
        (KeyedRows if TABLES[name].keyed else ListRows)(assembly).read(rows)
    return Intake(assembly.document, None, faults, assembly.notices, assembly.locate)


def _named_edition(records: Sequence[Record], catalogue: Catalogue, faults: Faults) -> Edition:
    labels = label_index((item.id, [item.id], item.name) for item in NAMING)
    named: dict[str, Cell] = {}
    for table, cells in records:
        label = cells.get(ID) or cells.get(NAME)
        if table is BASIC and label and VALUE in cells and (name := labels.get(fold(values.as_text(label)))):
            named.setdefault(name, cells[VALUE])
    own = Faults()
    if "standard" not in named:
        own.required("/standard", "请在“基本信息”中填写标准和版本。", "Give the standard and the edition under Basics.")
    given = {name: values.as_code(cell) for name, cell in named.items()}
    edition = catalogue.resolve(given.get("standard"), given.get("edition"), own)
    if edition is None:
        fault = own.found[0]
        cell = named.get(fault["path"][1:])
        raise Invalid([*faults.found, at_cell(cell, fault) if cell else fault])
    return edition
