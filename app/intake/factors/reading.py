"""A workbook or CSV of factors, read into data sets: all of them, or a refusal that names every cell at fault."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from app import limits
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.editions.edition import Edition
from app.editions.vocabulary import CO2E
from app.errors import PAST_LIMIT, Faults, Invalid, Remark, TooLarge, Unreadable, remark
from app.intake import values
from app.intake.cells import Cell, Sheet
from app.intake.csvfiles import read_csv
from app.intake.factors.rows import FactorRow
from app.intake.factors.tables import FILE, Row, Table, is_header, tables_in
from app.intake.records import about
from app.intake.workbooks import is_workbook, read_workbook
from app.language.bilingual import quoted
from app.language.spelling import fold
from app.lca.flows import FlowNotices
from app.quantities.totals import Mark, mark_of

_AVERAGES = ("平均", "平均值", "average")
_DITTO = ("同上", "〃", "ditto")
_NOTE = re.compile(r"(?:注|备注|说明|notes?)\s*[0-9]*\s*[:：]", re.IGNORECASE)


class Factor(NamedTuple):
    document: dict[str, Any]
    cell: Cell
    """That of its name."""


def _sheets(content: bytes) -> list[Sheet]:
    if is_workbook(content):
        return read_workbook(content)
    return [read_csv(jsonio.to_text(content, guess=True), is_header, _is_row)]


def _is_row(fields: list[str]) -> bool:
    return len(fields) > 2 and any(re.fullmatch(r"\s*[0-9]+\.[0-9]+\s*", each) for each in fields)


def read_factors(content: bytes, catalogue: Catalogue) -> tuple[dict[str, Factor], list[Remark]]:
    """By id, with the notices."""
    editions = list(catalogue.editions.values())
    greenhouse = {flow for each in editions if each.climate for flow in each.factors[each.climate]} - {CO2E}
    faults, notices, tables = Faults(), list[Remark](), list[Table]()
    for sheet in _sheets(content):
        told = len(notices)
        found = list(tables_in(sheet, editions[0].vocabulary, notices))
        tables += found
        if sheet.rows and not found and len(notices) == told:
            notices.append(
                remark(
                    "not_read",
                    FILE,
                    f"工作表 {quoted(sheet.name)} 中没有因子表的表头，未读取。",
                    f"The sheet {quoted(sheet.name)} has no header of a table of factors, and was not read.",
                )
            )
    if not tables and (headers := [each for each in notices if "cell" in each]):
        raise Invalid({**each, "code": "bad_layout"} for each in headers)
    if not tables:
        raise Unreadable.of(
            "bad_file",
            FILE,
            "文件既不是 ILCD 压缩包，也不是因子表。因子表每行一个数据集，表头如：名称、单位、碳足迹(kgCO2e)、来源、年份。可下载因子表模板填写。",
            "The file is neither an ILCD zip nor a table of factors. A table has one data set a row, under a header such as Name, Unit, Carbon footprint (kgCO2e), Source, Year. There is a template to fill in.",
        )
    if sum(len(table.rows) for table in tables) > limits.ILCD_PROCESSES:
        raise TooLarge.of(
            PAST_LIMIT,
            FILE,
            f"一次最多导入 {limits.ILCD_PROCESSES} 行。请分批导入。",
            f"An import takes at most {limits.ILCD_PROCESSES} rows. Split it.",
        )
    rows = [row for table in tables for row in _read(table, editions[0], greenhouse, faults, notices)]
    factors = _identified(rows, faults)
    faults.raise_any()
    if not factors:
        raise Invalid.of(
            "required",
            FILE,
            "表头下没有数据。请每行填写一个数据集。",
            "There is no data under the header. Fill in a row for each data set.",
        )
    return factors, notices


def _read(
    table: Table, edition: Edition, greenhouse: Collection[str], faults: Faults, notices: list[Remark]
) -> Iterator[FactorRow]:
    """The rows that have no fault."""
    within, flows, last = set[int](), dict[str, Cell](), Row()
    for cells in table.rows:
        cells = {
            at: cell._replace(value=last[at].value) if cell.value in _DITTO and at in last else cell
            for at, cell in cells.items()
        }
        if _is_aside(table, cells, notices):
            continue
        row, last = FactorRow(table, cells, edition, greenhouse), cells
        row.read()
        for fault in row.faults:
            faults.include(fault)
        if not row.faults:
            notices += row.notices
            within.update(row.within_footprint)
            flows = row.flow_cells | flows
            yield row
    for at in sorted(within):
        title = quoted(table.columns[at].title)
        notices.append(
            about(
                table.header[at],
                "import_assumed",
                FILE,
                f"填有碳足迹的行中，{title} 视为已含在碳足迹内，不再另计。",
                f"In rows with a footprint, {title} is taken to be part of it and is not counted again.",
            )
        )
    strangers = FlowNotices(edition, notices)
    for flow in flows:
        if not edition.vocabulary.read(flow).substance.known:
            strangers.unknown(flow, FILE)


def _restates_others(name: str) -> bool:
    """A sum that names its subject, as 电力合计 does, is that thing's whole factor."""
    mark = mark_of(name)
    return fold(name) in _AVERAGES or mark == Mark("sum") or (mark is not None and mark.kind == "part")


def _is_aside(table: Table, row: Row, notices: list[Remark]) -> bool:
    """Whether a row is a heading, a note or a sum. One that could be meant as a data set gets a notice."""
    filled = {at: cell for at, cell in row.items() if not (values.is_blank(cell) or cell.merged)}
    name = filled.get(table.column("name") or 0)
    label = name or next(iter(filled.values()), None)
    if label is None:
        return True
    has_data = any(table.fields.get(at) in ("unit", "source") or at in table.columns for at in filled)
    if has_data and not _restates_others(str(label.value)):
        return False
    if name and not _NOTE.match(str(name.value)):
        notices.append(
            about(
                name,
                "import_skipped",
                FILE,
                f"{quoted(name.value)} 这一行是小标题、合计、其中项或没有数值，未导入。",
                f"The row {quoted(name.value)} is a heading, a sum or a part of another, or has no amounts, and was not imported.",
            )
        )
    return True


def _identified(rows: Sequence[FactorRow], faults: Faults) -> dict[str, Factor]:
    """An id follows from the name and the region, so that a later table updates the set. Namesakes get their region or year."""
    alike: dict[str, list[FactorRow]] = {}
    for row in rows:
        alike.setdefault(fold(row.document["name"]["zh"]), []).append(row)
    factors: dict[str, Factor] = {}
    for name, group in alike.items():
        differing = [each for each in ("region", "year") if len({row.document.get(each) for row in group}) > 1]
        regions_and_years = {(row.document.get("region"), row.document.get("year")) for row in group}
        dated = len(regions_and_years) > len({region for region, _ in regions_and_years})
        for row in group:
            document, cell = row.document, row.place("name")
            row.qualify(*(str(document[each]) for each in differing if each in document))
            identity = [name, fold(document.get("region", "")), document.get("year") if dated else None]
            key = document.setdefault("id", f"factor-{jsonio.digest(jsonio.dumps(identity))[-12:]}")
            if len(key) > limits.KEY_LENGTH or "/" in key:
                faults.include(
                    about(
                        row.place("id"),
                        "bad_value",
                        FILE,
                        f"代码不能含斜杠，最长 {limits.KEY_LENGTH} 个字符。请修改，或留空。",
                        f"A code has no slash and at most {limits.KEY_LENGTH} characters. Change it, or leave it blank.",
                    )
                )
            first = factors.setdefault(key, Factor(document, cell))
            if first.document != document:
                faults.include(
                    about(
                        cell,
                        "given_twice",
                        FILE,
                        f"{quoted(cell.value)} 与 {first.cell.place} 的名称或代码相同，内容却不同。请只保留一行，或改名加以区分。",
                        f"{quoted(cell.value)} has the name or code of {first.cell.place}, but other data. Keep one row, or name them apart.",
                    )
                )
    return factors
