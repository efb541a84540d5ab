"""One row of a table of factors, read into a data set."""

import datetime
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from app.documents.shape import conform
from app.editions.edition import Edition
from app.editions.vocabulary import CO2, CO2E
from app.errors import BadValue, Faults, Remark, pointer
from app.intake import values
from app.intake.cells import Cell
from app.intake.factors import rows_messages as messages
from app.intake.factors.columns import Column
from app.intake.factors.measures import Measure, read_factor, read_unit_cell
from app.intake.factors.tables import FILE, Row, Table, cell_at
from app.intake.records import about, at_cell, bad_value
from app.language.bilingual import quoted
from app.language.spelling import fold
from app.layout.inventory_tables import DATASETS
from app.lca.datasets import read_dataset
from app.quantities.amounts import Amount, narrow
from app.quantities.exact import Fraction
from app.schemas.inventory import DatasetRequest

_CHOICES: dict[str, dict[str, tuple[str, ...]]] = {
    "boundary": {
        "cradle_to_gate": ("摇篮到大门", "从摇篮到大门", "摇篮至大门", "A1-A3"),
        "gate_to_gate": ("大门到大门", "从大门到大门", "大门至大门", "门到门"),
    },
    "origin": {"supplier": ("供应商",)},
}
_MULTIPLIER = re.compile(
    r"[×*]\s*10|(?<![A-Za-z])[xX]\s*10|10[-^⁺⁻⁰¹²³⁴-⁹]|\b1[eE][-+]?[0-9]|(?:^|[(\s])[百千万亿]+(?:$|[)\s])"
)
_PERCENT = r"(?:含量|浓度|纯度)?\s*[≥>]?\s*([0-9]{1,3}(?:\.[0-9]+)?)\s*%"
_STRENGTH = re.compile(rf"(?:^|\()\s*{_PERCENT}\s*(?:$|[),])|^{_PERCENT}(?!再生|回收|可再生)")
_PURE = re.compile(r"折百|折纯|折\s*100\s*%")
_PURE_UNIT = re.compile(r"(?P<unit>[^()]+)\(\s*(?:折百|折\s*100\s*%)(?P<of>[^()]*)\)")


def _written(number: Fraction, symbol: str) -> str:
    return f"{float(number):.15g} {symbol}"


def _same(one: Amount, other: Amount) -> bool:
    return one.unit.kind == other.unit.kind and one.to(other.unit) == other.number


def _choice(name: str, cell: Cell) -> str:
    choices = DATASETS.by_id[name].choices
    for key, words in choices.items():
        if fold(str(cell.value)) in map(fold, (key, words["zh"], words["en"], *_CHOICES[name].get(key, ()))):
            return key
    zh, en = "、".join(each["zh"] for each in choices.values()), ", ".join(each["en"] for each in choices.values())
    raise BadValue(
        "unknown_choice",
        f"无法识别 {quoted(cell.value)}。可填：{zh}。",
        f"{quoted(cell.value)} is not recognised. The choices: {en}.",
    )


class FactorRow:
    """`greenhouse` are the flows that a footprint includes."""

    def __init__(self, table: Table, row: Row, edition: Edition, greenhouse: Collection[str]) -> None:
        self._table, self._row, self._edition, self._greenhouse = table, row, edition, greenhouse
        self._filled = {at: cell for at, cell in row.items() if not values.is_blank(cell)}
        self.cells = table.above | {name: self._filled[at] for at, name in table.fields.items() if at in self._filled}
        self.faults: list[Remark] = []
        self.notices: list[Remark] = []
        self.within_footprint: list[int] = []
        """The columns that were left out because the footprint holds them."""
        self.document: dict[str, Any] = {}
        self.flow_cells: dict[str, Cell] = {}

    def words(self, name: str) -> str:
        return " ".join(values.as_text(self.cells[name]).split()) if name in self.cells else ""

    def place(self, name: str) -> Cell:
        """A field's cell, or where it should be."""
        at = self._table.column(name)
        return self.cells.get(name) or cell_at(self._row, (self._table.column("name") or 0) if at is None else at)

    @contextmanager
    def _reading(self, cell: Cell) -> Iterator[None]:
        try:
            yield
        except BadValue as error:
            self.faults.append(bad_value(cell, error))

    def read(self) -> None:
        read = [cell for at, cell in self._filled.items() if at in self._table.columns or at in self._table.fields]
        for cell in (*read, *self._table.above.values()):
            with self._reading(cell):
                values.check_trusted(cell)
                if values.is_garbled(cell):
                    raise BadValue(
                        "bad_character", "文本含有无效字符。请删除。", "The text holds a broken character. Remove it."
                    )
        if not self.faults:
            self._details()
            self._amounts()
        if not self.faults:
            self._check()

    def _details(self) -> None:
        document = self.document
        remarks = [words for words in map(self.words, ("grade", "supplier")) if words]
        zh, en = self.words("name"), self.words("name_en") or self.words("name")
        document["name"] = {"zh": zh, "en": en}
        self.qualify(*remarks)
        with self._reading(self.place("name")):
            if not zh:
                raise BadValue("required", "此行没有名称。请填写。", "This row has no name. Give it one.")
        with self._reading(self.place("source")):
            if not (source := self.words("source") or self.words("supplier")):
                raise BadValue(
                    "required",
                    "此行没有来源。请在“来源”列中写明数据出自何处。",
                    "This row has no source. Say where its data comes from, in a column titled Source.",
                )
            document["source"] = source
        for name, cell in self.cells.items():
            with self._reading(cell):
                if name in ("id", "region", "content", "licence"):
                    document[name] = self.words(name)
                elif name in ("excludes", "caution"):
                    document[name] = dict.fromkeys(("zh", "en"), self.words(name))
                elif name in _CHOICES:
                    document[name] = _choice(name, cell)
                elif name == "year":
                    dated = cell.value.year if isinstance(cell.value, datetime.date) else 0
                    document[name] = dated if dated > 1950 else values.as_year(cell)  # 2023 as a date is in 1905.

        if "content" not in document:
            self._strength_in_words()

    def _strength_in_words(self) -> None:
        """液碱（折百）, or 32% as the grade, says what a column of strengths would."""
        stating = ("unit", "grade", "name") if self._pure_unit() else ("grade", "name")
        for name in sorted(stating, key=lambda each: not _PURE.search(self.words(each))):
            words = narrow(self.words(name))
            found = _STRENGTH.search(words)
            stated = found and (found[1] or found[2])
            percent = "100" if _PURE.search(words) else stated
            if percent:
                self.document["content"] = f"{percent}%"
                zh = f"此行按含量 {percent}% 的产品计，清单行会按其含量折算。若不是，请另设“含量”列写明。"
                en = f"This row is taken to be for a strength of {percent}%, to which lines are converted. If not, say so in a column titled Content."
                self.notices.append(about(self.cells[name], "import_assumed", FILE, zh, en))
                return

    def _pure_unit(self) -> str | None:
        """The t of t（折100%NaOH）, where that can only mean the row's own substance at full strength.

        An acid or a fertiliser may be counted as something else, such as P₂O₅, which no strength expresses.
        """
        found = _PURE_UNIT.fullmatch(narrow(self.words("unit")))
        if found is None or list(self._table.fields.values()).count("unit") > 1:
            return None
        if narrow(self.words("content")) not in ("", "100", "100%"):
            return None
        if found["of"].strip():
            own, basis = (self._edition.vocabulary.read(each) for each in (self.words("name"), found["of"].strip()))
            if not (
                basis.substance.known and own.substance.family == basis.substance.family and own.factor == basis.factor
            ):
                return None
        with suppress(BadValue):
            per = read_unit_cell(found["unit"].strip()).per
            return found["unit"].strip() if per and per.unit.kind == "mass" else None
        return None

    def qualify(self, *remarks: str) -> None:
        if remarks:
            name = self.document["name"]
            name |= {"zh": f"{name['zh']}（{'，'.join(remarks)}）", "en": f"{name['en']} ({', '.join(remarks)})"}

    def _units(self) -> dict[int, Measure]:
        """What the row's unit cells say, by column. A line above the header serves a row that has none."""
        cells = {
            at: self._filled[at] for at, name in self._table.fields.items() if name == "unit" and at in self._filled
        }
        units = {}
        for at, cell in (cells or ({-1: self.cells["unit"]} if "unit" in self.cells else {})).items():
            with self._reading(cell):
                words = self._pure_unit() or values.as_text(cell)
                if _PURE_UNIT.fullmatch(narrow(words)):
                    raise messages.unsure_basis()
                units[at] = read_unit_cell(words)
        return units

    def _amounts(self) -> None:
        known = len(self.faults)
        units = self._units()
        if len(self.faults) > known:
            return
        columns = {at: column for at, column in self._table.columns.items() if at in self._filled}
        if any(
            each.flow == CO2E or (not each.flow and any(unit.gas == CO2E for unit in units.values()))
            for each in columns.values()
        ):
            self.within_footprint = [at for at, each in columns.items() if self._family(each.flow) in self._greenhouse]
        factors: dict[str, tuple[Amount, Amount | None]] = {}
        for at, column in columns.items():
            with self._reading(cell := self._filled[at]):
                if at in self.within_footprint:
                    continue
                flow, amount, per = self._factor(cell, column, self._unit_for(at, column, units))
                if flow in factors:
                    raise messages.same_item(self.flow_cells[flow].place)
                factors[flow], self.flow_cells[flow] = (amount, per), cell
        if len(self.faults) > known:
            return
        with self._reading(cell_at(self._row, min(self._table.columns))):
            if not any(self._edition.vocabulary.read(flow).substance.flow for flow in factors):
                raise messages.no_amount()
            with self._reading(self.place("unit")):
                self._per_one(factors, [unit.per for unit in units.values() if unit.per and not unit.unit])

    def _family(self, flow: str | None) -> str | None:
        return self._edition.vocabulary.read(flow).substance.family if flow else None

    def _unit_for(self, at: int, column: Column, units: dict[int, Measure]) -> Measure:
        """Of several whole units, each is for the column before it. One that names CO₂ lends other flows only its basis."""
        whole = {place: unit for place, unit in units.items() if unit.unit}
        found = next(iter(whole.values())) if len(whole) == 1 else whole.get(at + 1, Measure())
        if found.gas and column.flow not in (None, CO2, CO2E):
            return Measure(per=column.measure.per or found.per)
        return found

    def _factor(self, cell: Cell, column: Column, in_row: Measure) -> tuple[str, Amount, Amount | None]:
        values.not_a_date(cell)
        if _MULTIPLIER.search(column.title):
            raise messages.multiplied()
        number, own = read_factor(values.as_text(cell))
        titled = column.measure
        if not own.unit and (
            (titled.unit and in_row.unit and titled.unit.size != in_row.unit.size)
            or (titled.per and in_row.per and not _same(titled.per, in_row.per))
        ):
            raise messages.disagreeing()
        unit, gas = own.unit or titled.unit or in_row.unit, own.gas or titled.gas or in_row.gas
        flow = gas if gas and column.flow in (None, CO2) else column.flow
        if not (unit and flow):
            raise messages.no_unit()
        if gas and self._family(flow) not in (CO2, CO2E):
            raise messages.given_as_co2()
        if number < 0:
            self.notices.append(
                about(
                    cell,
                    "import_assumed",
                    FILE,
                    "负数按抵扣计。请核对。",
                    "A negative amount counts as a credit. Check it.",
                )
            )
        return flow, Amount(number, unit), own.per or titled.per or in_row.per

    def _per_one(self, factors: dict[str, tuple[Amount, Amount | None]], stated: list[Amount]) -> None:
        """Puts all the amounts on one basis."""
        own = [per for _, per in factors.values() if per]
        if not (stated or own):
            raise messages.no_basis()
        basis = (stated or own)[0]
        if (
            not all(_same(each, basis) for each in stated)
            or (own and not any(_same(each, basis) for each in own))
            or (not stated and len(own) < len(factors) and not all(_same(each, basis) for each in own))
        ):
            raise messages.disagreeing()
        self.document["per"] = _written(basis.number, basis.unit.symbol)
        self.document["flows"] = {
            flow: _written(amount.number * (basis.number / per.to(basis.unit) if per else 1), amount.unit.symbol)
            for flow, (amount, per) in factors.items()
        }

    def _check(self) -> None:
        """As any data set is checked."""
        faults = Faults()
        read_dataset(self._edition, "", conform(DatasetRequest, self.document, faults), "request", "", faults)
        cells = {pointer("/flows", flow): cell for flow, cell in self.flow_cells.items()}
        for fault in faults.found:
            cell = cells.get(fault["path"]) or self.place(fault["path"].split("/")[1].replace("per", "unit"))
            self.faults.append(at_cell(cell, {**fault, "path": FILE}))
