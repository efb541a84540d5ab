"""Reads the XML spreadsheet of Excel 2003, which ERP systems export under the name .xls."""

import datetime
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from app.intake.cells import address
from app.intake.sheets.grid import Budget, Doubt, Formula, Grid, Place, Stored
from app.intake.sheets.markup import is_on, tree
from app.intake.sheets.runs import Font, Run, within

_NAMED = {
    "Percent": "0%",
    "Yes/No": '"Yes";"Yes";"No"',
    "True/False": '"True";"True";"False"',
    "On/Off": '"On";"On";"Off"',
    **dict.fromkeys(("General Number", "Fixed", "Standard", "Scientific", "Currency", "Euro Currency"), ""),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "y-m-d"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "h:mm"),
}
_RELATIVE = re.compile(r'"[^"]*"|\bR(\[-?[0-9]{1,7}]|[0-9]{0,7})C(\[-?[0-9]{1,5}]|[0-9]{0,5})(?![\w(])')


def read_xml(source: str, budget: Budget) -> list[Grid]:
    root = tree(source, budget)
    styles = {"Default": Stored(None)}
    for each in root.iterfind("Styles/Style"):
        style = styles.get(each.get("Parent", ""), styles["Default"])
        if (code := each.find("NumberFormat")) is not None:
            style = style._replace(number_format=_NAMED.get(code.get("Format", ""), code.get("Format", "")))
        if (font := each.find("Font")) is not None:
            shift = {"Superscript": 1, "Subscript": -1}.get(font.get("VerticalAlign", ""), 0)
            style = style._replace(font=Font(shift, is_on(font, "StrikeThrough")))
        styles[each.get("ID", "")] = style
    settings = {each.tag for each in root.iterfind("ExcelWorkbook/*")}
    off = "Uncalced" in settings or "DoNotCalculateBeforeSave" in settings
    doubt = Doubt.UNFINISHED if off else Doubt.PLACEHOLDERS
    grids: list[Grid] = []
    for sheet in root.iterfind("Worksheet"):
        grid = Grid(sheet.get("Name") or f"Sheet{len(grids) + 1}", from_1904="Date1904" in settings)
        for table in sheet.iterfind("Table"):
            columns = {
                column: each.get("StyleID")
                for first, each in _numbered(table, "Column", "Span")
                for column in range(first, min(256, first + 1 + int(each.get("Span", 0))))
            }
            for row, line in _numbered(table, "Row", "Span"):
                for column, cell in _numbered(line, "Cell", "MergeAcross"):
                    budget.spend(1)
                    name = cell.get("StyleID") or line.get("StyleID") or columns.get(column) or table.get("StyleID")
                    stored = _filled(styles.get(name or "", styles["Default"]), cell.find("Data"))
                    if formula := cell.get("Formula"):
                        stored = stored._replace(formula=Formula(_lettered(formula, (row, column)), doubt=doubt))
                    grid.put((row, column), stored)
                    if down := int(cell.get("MergeDown", 0)):
                        grid.merges.append((column, row, row + down))
        grids.append(grid)
    return grids


def _numbered(parent: Element, tag: str, span: str) -> Iterator[tuple[int, Element]]:
    position = 0
    for each in parent.iterfind(tag):
        position = int(each.get("Index", position + 1)) - 1
        yield position, each
        position += 1 + int(each.get(span, 0))


def _filled(style: Stored, data: Element | None) -> Stored:
    if data is None:
        return style
    kind, raw = data.get("Type"), "".join(data.itertext()).strip()
    try:
        if kind == "Number":
            return style._replace(value=float(raw) if raw else None)
        if kind == "DateTime":
            return style._replace(value=datetime.date.fromisoformat(raw[:10]))
    except ValueError:
        pass
    if kind == "Boolean" and raw:
        return style._replace(value=raw.lower() in ("1", "true"))
    return style._replace(value=list(_runs(data, style.font)))


def _runs(element: Element, font: Font) -> Iterator[Run]:
    font = within(font, element.tag.lower())
    yield element.text or "", font
    for child in element:
        yield from _runs(child, font)
        yield child.tail or "", font


def _lettered(formula: str, place: Place) -> str:
    """R[-1]C2 as B4."""

    def spell(match: re.Match[str]) -> str:
        if match[0].startswith('"'):
            return match[0]
        row, column = (
            int(part) - 1 if part.isdecimal() else own + int(part.strip("[]") or 0)
            for part, own in zip(match.groups(), place, strict=True)
        )
        return address(row, column)

    return _RELATIVE.sub(spell, formula)
