"""Reads xlsx, transitional or strict, from its XML. Parts that do not bear on what a cell shows are never opened."""

import datetime
import io
import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from app import limits
from app.errors import Unreadable
from app.intake.archives import open_zip
from app.intake.sheets.arithmetic import area_of, column_of
from app.intake.sheets.grid import PICTURE, Budget, Doubt, Formula, Grid, Place, Stored
from app.intake.sheets.markup import elements, is_on, tree
from app.intake.sheets.number_formats import BUILT_IN, DISGUISED, shown_number
from app.intake.sheets.runs import Font, Run
from app.language.bilingual import quoted

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_PICTURE_FORMULA = re.compile(r"=?(?:_xlfn\.)?(?:DISPIMG|IMAGE)\(", re.I)
_SPREADSHEET = re.compile(rb"Application>(?:Microsoft (?:Macintosh )?Excel(?: Online)?<|WPS|Kingsoft|\w+Office)", re.I)


def read_xlsx(content: bytes, budget: Budget) -> list[Grid]:
    return list(_Book(content, budget).grids())


def _unescaped(words: str | None) -> str:
    if not words or "_x" not in words:
        return words or ""
    words = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), words)
    return words.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")


def _font(properties: Element) -> Font:
    align, strike = properties.find("vertAlign"), properties.find("strike")
    shift = 0 if align is None else {"superscript": 1, "subscript": -1}.get(align.get("val", ""), 0)
    return Font(shift, strike is not None and is_on(strike, "val", True))


def _runs(item: Element) -> list[Run]:
    """Without the phonetic guides."""
    runs: list[Run] = []
    for part in item:
        if part.tag in ("t", "r"):
            words, properties = part.text if part.tag == "t" else part.findtext("t"), part.find("rPr")
            runs.append((_unescaped(words), None if properties is None else _font(properties)))
    return runs


class _Book:
    def __init__(self, content: bytes, budget: Budget) -> None:
        self._archive, self._budget = open_zip(io.BytesIO(content), limits.WORKBOOK_UNPACKED), budget
        self._names = {name.replace("\\", "/").lstrip("/").lower(): name for name in self._archive.namelist()}
        self._main = self._target("", "officeDocument", "xl/workbook.xml")
        self._root = tree(self._read(self._main), budget)
        if self._root.tag != "workbook":
            raise ValueError("not a workbook")
        self._strings: list[list[Run]] = []
        if (part := self._target(self._main, "sharedStrings", "xl/sharedstrings.xml")) in self._names:
            for element in elements(self._read(part), budget):
                if element.tag == "si":
                    self._strings.append(_runs(element))
                    element.clear()
        self._read_styles(self._target(self._main, "styles", "xl/styles.xml"))
        application = self._target("", "extended-properties", "docprops/app.xml")
        self._calculates = application in self._names and bool(_SPREADSHEET.search(self._read(application)))

    def _read(self, part: str) -> bytes:
        return self._archive.read(self._names[part])

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """Id → kind and part."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for each in tree(self._read(listing), self._budget) if listing in self._names else ():
            target = posixpath.normpath(posixpath.join(folder, each.get("Target", "").replace("\\", "/")))
            target = target.lstrip("/").lower()
            kind = each.get("Type", "").rpartition("/")[2]
            found[each.get("Id", "")] = kind, target if target in self._names else unquote(target)
        return found

    def _target(self, part: str, kind: str, usual: str) -> str:
        return next((to for each, to in self._relations(part).values() if each == kind and to in self._names), usual)

    def _read_styles(self, part: str) -> None:
        root = tree(self._read(part), self._budget) if part in self._names else Element("")
        codes = {str(key): code for key, code in BUILT_IN.items()} | {
            each.get("numFmtId", ""): _unescaped(code)
            for each in root.iterfind("numFmts/numFmt")
            if (code := each.get("formatCode"))
        }
        fonts = {str(index): _font(each) for index, each in enumerate(root.iterfind("fonts//font"))}
        self._styles = {
            str(index): (codes.get(each.get("numFmtId", ""), ""), fonts.get(each.get("fontId", ""), Font()))
            for index, each in enumerate(root.iterfind("cellXfs//xf"))
        }
        self._conditional = {
            str(index): own.get("formatCode", "")
            for index, each in enumerate(root.iterfind("dxfs/dxf"))
            if (own := each.find("numFmt")) is not None
        }

    def _doubt(self, sheet_asks: bool) -> Doubt:
        settings = self._root.find("calcPr")
        manual = settings is not None and settings.get("calcMode") == "manual"
        asks = sheet_asks or is_on(settings, "fullCalcOnLoad")
        on_save = self._calculates and not asks and is_on(settings, "calcOnSave", True)
        if not is_on(settings, "calcCompleted", True) or (manual and not on_save):
            return Doubt.UNFINISHED
        if self._calculates:  # Some libraries give Excel's name as their own, but then they ask for calculation.
            return Doubt.PLACEHOLDERS if asks else Doubt.NONE
        return Doubt.FOREIGN if asks or is_on(settings, "forceFullCalc") else Doubt.PLACEHOLDERS

    def grids(self) -> Iterator[Grid]:
        relations, properties = self._relations(self._main), self._root.find("workbookPr")
        for sheet in self._root.iterfind("sheets/sheet"):
            grid = Grid(_unescaped(sheet.get("name")), from_1904=is_on(properties, "date1904"))
            kind, part = relations.get(sheet.get("id", ""), ("", ""))
            if part in self._names:
                self._fill(grid, part)
                yield grid
            elif kind == "worksheet" or sheet.get("state") != "veryHidden":  # A macro module has no part.
                raise Unreadable.of(
                    "bad_file",
                    "/file",
                    f"文件中缺少工作表 {quoted(grid.name)} 的内容。请重新导出或保存。",
                    f"The contents of the sheet {quoted(grid.name)} are missing from the file. Export or save it again.",
                )

    def _fill(self, grid: Grid, part: str) -> None:
        row, asks = -1, False
        formulas: dict[Place, Element] = {}
        for element in elements(self._read(part), self._budget):
            if element.tag == "row":
                row, column = int(float(element.get("r") or row + 2)) - 1, -1
                self._budget.spend(len(element) * 0.7 or 1)
                for cell in element.iterfind("c"):
                    match = _ADDRESS.fullmatch(cell.get("r", ""))
                    row, column = (int(match[2]) - 1, column_of(match[1])) if match else (row, column + 1)
                    if (formula := cell.find("f")) is not None:
                        formulas[row, column] = formula
                    grid.put((row, column), self._stored(cell, formula))
                element.clear()
            elif element.tag == "mergeCell" and (area := area_of(element.get("ref", ""))):
                grid.merges.append((area[2], area[1], area[3]))
            elif element.tag == "sheetCalcPr":
                asks = is_on(element, "fullCalcOnLoad")
            elif element.tag == "conditionalFormatting":
                self._check_conditional(grid, element)
        self._add_formulas(grid, formulas, self._doubt(asks))
        for kind, drawing in self._relations(part).values():
            if kind == "drawing" and drawing in self._names:
                grid.pictures += [
                    (int(anchor.findtext("from/row") or 0), int(anchor.findtext("from/col") or 0))
                    for anchor in tree(self._read(drawing), self._budget)
                    if anchor.find(".//pic") is not None
                ]

    def _stored(self, cell: Element, formula: Element | None) -> Stored:
        kind, raw, inline = cell.get("t", "n"), cell.findtext("v"), cell.find("is")
        stored = Stored(None, *self._styles.get(cell.get("s", "0"), ("", Font())))
        as_text = raw if kind == "str" else None
        spelled = (as_text if formula is None else formula.text) or ""
        if (kind == "e" and cell.get("vm") and raw == "#VALUE!") or _PICTURE_FORMULA.match(spelled):
            return stored._replace(problem=PICTURE)
        if inline is not None:
            return stored._replace(value=_runs(inline))
        if raw is None or (kind != "str" and not raw.strip()):
            return stored
        try:
            if kind == "s":
                return stored._replace(value=self._strings[abs(int(raw))])
            if kind == "b":
                return stored._replace(value=raw.strip().lower() in ("1", "true"))
            if kind == "d":
                return stored._replace(value=datetime.date.fromisoformat(raw[:10]))
            if kind == "n":
                return stored._replace(value=float(raw))
        except ValueError:
            if kind == "s":
                raise
        return stored._replace(value=[(_unescaped(raw), None)])

    def _add_formulas(self, grid: Grid, formulas: dict[Place, Element], doubt: Doubt) -> None:
        settings = self._root.find("calcPr")
        exact = is_on(settings, "fullPrecision", True) and not is_on(settings, "iterate")
        shared = {each.get("si"): (at, each.text) for at, each in formulas.items() if each.text and each.get("si")}
        for (row, column), element in formulas.items():
            origin, source = (row, column), element.text or ""
            if not source and element.get("t") == "shared":
                origin, source = shared.get(element.get("si"), (origin, ""))
            places = [(row, column)]
            if element.get("t") in ("array", "dataTable") and (area := area_of(element.get("ref", ""))):
                _, top, left, bottom, right = area
                self._budget.spend((bottom - top + 1) * (right - left + 1))
                places += [(y, x) for y in range(top, bottom + 1) for x in range(left, right + 1)]
                source = source if len(places) == 2 else ""
            elif not source and not element.attrib:
                continue
            formula = Formula(source if exact else "", (row - origin[0], column - origin[1]), doubt)
            for place in places:
                stored = grid.cells.get(place, Stored(None))
                grid.cells[place] = stored if stored.problem else stored._replace(formula=formula)

    def _check_conditional(self, grid: Grid, element: Element) -> None:
        """A rule's number format applies or not by a formula, so a cell that it would change has two readings."""
        codes = {self._conditional[rule.get("dxfId", "")] for rule in element if rule.get("dxfId") in self._conditional}
        areas = [area for each in element.get("sqref", "").split() if (area := area_of(each))]
        self._budget.spend(len(codes) * len(areas) * len(grid.cells) / 20)
        for (row, column), stored in grid.cells.items() if codes and areas else ():
            if isinstance(value := stored.value, float) and any(
                top <= row <= bottom and left <= column <= right for _, top, left, bottom, right in areas
            ):
                usual = shown_number(value, stored.number_format)
                if any(shown_number(value, code) != usual for code in codes):
                    grid.cells[row, column] = stored._replace(problem=DISGUISED)
