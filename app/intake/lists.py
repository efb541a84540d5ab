"""Reads the tables that are lists: energy, the inventory, data sets, explanations and report extras."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import cached_property

from app.intake import values
from app.intake.assembly import Assembly, Steps
from app.intake.records import Record, about, entries
from app.language.bilingual import Text, both, joined, quoted, text
from app.language.spelling import fold
from app.layout.model import ID, MONTH_KEYS, NAME, UNIT, VALUE, label_index
from app.ledger.figures import number
from app.quantities.amounts import narrow, read_amount


def _order(record: Record) -> Decimal:
    """Rows go by their numbers, however they have been sorted; those without one come last."""
    typed = narrow(values.as_text(record.cells[ID])) if ID in record.cells else ""
    return Decimal(typed) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", typed) else Decimal("Infinity")


def _added(first: object, second: object) -> str:
    """In the smaller unit, with what either says of a year or of CO₂, which the request's own check must still see."""
    one, other = read_amount(first, signed=True), read_amount(second, signed=True)
    unit = min(one.unit, other.unit, key=lambda each: each.size)
    gas, year = "CO2" * (one.unit.of_co2 or other.unit.of_co2), "/a" * (one.unit.yearly or other.unit.yearly)
    return f"{Decimal(number(one.to(unit) + other.to(unit))):f} {unit.symbol}{gas}{year}"


class ListRows:
    def __init__(self, into: Assembly) -> None:
        self.into = into

    def read(self, records: Iterable[Record]) -> None:
        readers = {
            "energy": self._energy,
            "lines": self._lines,
            "co_products": self._co_products,
            "datasets": self._datasets,
            "exchanges": self._exchanges,
            "explanations": self._explanations,
            "extras": self._extras,
        }
        for record in sorted(records, key=_order):
            if record.cells.keys() - {ID, UNIT}:
                readers[record.table.id](record)

    def _fields(self, record: Record, steps: Steps, skip: Sequence[str] = ()) -> None:
        """The columns that go into the request under their own ids."""
        table = record.table
        for key, cell in record.cells.items():
            if key not in (ID, UNIT, *skip) and "." not in key:
                field = table.by_id[key]
                by_label = self.into.items.choices_by_label.get((table.id, key), field.by_label)
                if key == "amount":
                    self._amount(record, (*steps, key))
                else:
                    self.into.set((*steps, key), cell, values.meaning(field.sort, by_label))

    def _amount(self, record: Record, steps: Steps) -> None:
        cell = record.cells["amount"]
        if cell.merged:
            self.into.merged(cell, steps)
        else:
            self.into.set(steps, cell, values.meaning("quantity", {}, self.into.unit(record, steps)))

    def _chosen(self, record: Record, key: str, default: str | None = None) -> str | None:
        """A choice that decides where the row goes."""
        field, cell = record.table.by_id[key], record.cells.get(key)
        if cell is None:
            if default is None:
                self._has(record, key)
            return default
        found = field.by_label.get(fold(values.as_text(cell)))
        if found is None:
            given = quoted(cell.value)
            choices = joined(text(quoted(each["zh"]), quoted(each["en"])) for each in field.choices.values())
            zh, en = (
                f"无法识别 {given}。请选择：{choices['zh']}。",
                f"{given} is not recognised. Choose {choices['en']}.",
            )
            self.into.faults.include(about(cell, "unknown_label", "/file", zh, en))
        return found

    def _has(self, record: Record, *keys: str) -> bool:
        absent = [record.table.by_id[key].name for key in keys if key not in record.cells]
        for name in absent:
            self.into.faults.include(
                about(
                    next(iter(entries(record))),
                    "required",
                    "/file",
                    f"此行缺少“{name['zh']}”。请填写。",
                    f"This row lacks its {name['en']}. Fill it in.",
                )
            )
        return not absent

    def _energy(self, record: Record) -> None:
        """A row with months is an entry for each of them, and one for the year if it has that amount too."""
        if not (period := self._chosen(record, "period", "reporting")):
            return
        months = {MONTH_KEYS[key]: cell for key, cell in record.cells.items() if key in MONTH_KEYS}
        shared = {key: cell for key, cell in record.cells.items() if key not in MONTH_KEYS}
        if months and period == "base":
            self.into.faults.include(
                about(
                    months[min(months)],
                    "bad_cell",
                    "/file",
                    "各月的列只用于报告期。基期请填全年的数量。",
                    "The months' columns are for the reporting year. Give the base year's amount as a whole.",
                )
            )
            return
        rows: dict[Steps, Record] = {
            ("by_month", str(month), "energy"): Record(record.table, shared | {"amount": cell})
            for month, cell in months.items()
        }
        if "amount" in shared or not months:
            rows[("base_period", "energy") if period == "base" else ("energy",)] = Record(record.table, shared)
        for steps, entry in rows.items():
            self._fields(entry, self.into.append(steps, entry), ["period"])

    def _usual(self, record: Record) -> Text | None:
        """The name of the usual emission that this row lists."""
        kind, name = record.cells.get("kind"), record.cells.get(NAME)
        if kind and name and values.as_choice(kind, record.table.by_id["kind"].by_label) == "emission":
            return self.into.items.emissions_by_label.get(fold(values.as_text(name)))
        return None

    def _lines(self, record: Record) -> None:
        if usual := self._usual(record):
            cells = record.cells
            # A number under Unit is an amount in the wrong column, which must not vanish.
            shifted = UNIT in cells and values.could_be_result(cells[UNIT])
            if cells.keys() <= {ID, "kind", NAME, UNIT} and not shifted:
                return
            if fold(values.as_text(cells[NAME])) == fold(both(usual)):
                record = Record(record.table, cells | {NAME: cells[NAME]._replace(value=usual["zh"])})
            if shifted and "amount" not in cells:
                problem = cells[UNIT].problem or values.NUMBER_AS_UNIT
                self.into.read(cells[UNIT]._replace(problem=problem), ("file",), values.as_text)
                return
        steps = self.into.append(("inventory", "lines"), record)
        self._fields(record, steps)
        for nth in sorted({int(key.partition(".")[2]) for key in record.cells if "." in key}):
            self._leg(record, steps, nth)

    def _leg(self, record: Record, line: Steps, nth: int) -> None:
        keys = {"dataset": f"transport.{nth}", "distance": f"distance.{nth}"}
        cells = {name: record.cells[key] for name, key in keys.items() if key in record.cells}
        steps = self.into.append((*line, "transport"), Record(record.table, cells))
        for name, cell in cells.items():
            self.into.set((*steps, name), cell, values.meaning("quantity" if name == "distance" else "text", {}, "km"))

    def _co_products(self, record: Record) -> None:
        self._fields(record, self.into.append(("inventory", "co_products"), record))

    def _datasets(self, record: Record) -> None:
        steps = self.into.append(("inventory", "datasets"), record)
        renamed = {"dataset": ("id",), "name_zh": ("name", "zh"), "name_en": ("name", "en")}
        self._fields(record, steps, list(renamed))
        for key in renamed.keys() & record.cells.keys():
            self.into.set((*steps, *renamed[key]), record.cells[key])

    @cached_property
    def _dataset_rows(self) -> dict[str, int]:
        """The first with each id, and the only one with each name. Their table is read before that of the exchanges."""
        datasets = self.into.document.get("inventory", {}).get("datasets", ())
        named = [(name, index) for index, each in enumerate(datasets) for name in set(each.get("name", {}).values())]
        counts = Counter(name for name, _ in named)
        return {name: index for name, index in named if counts[name] == 1} | {
            each["id"]: index for index, each in reversed(list(enumerate(datasets))) if "id" in each
        }

    def _exchanges(self, record: Record) -> None:
        side = self._chosen(record, "type")
        is_need = side in ("needs", "wastes")
        if not self._has(record, "dataset", NAME, *(() if is_need else ("amount",))) or side is None:
            return
        owner, name = (self.into.read(record.cells[key], ("file",), values.as_text) for key in ("dataset", NAME))
        if owner and owner not in self._dataset_rows:
            self.into.unknown(record.cells["dataset"], "/file", self._dataset_rows)
        elif owner and name:
            dataset: Steps = ("inventory", "datasets", self._dataset_rows[owner])
            if is_need:
                self._need(record, (*dataset, "needs"), name, waste=side == "wastes")
            else:
                self._exchange(record, (*dataset, side, self._flow(dataset, name) if side == "flows" else name))

    def _flow(self, dataset: Steps, name: str) -> str:
        """An import's amounts are checked under their flows' ids, in place of which the form shows names."""
        substance = self.into.edition.vocabulary.exactly(name) if "imported" in self.into.node(dataset) else None
        return substance.id if substance else name

    def _need(self, record: Record, needs: Steps, name: str, *, waste: bool) -> None:
        cells = record.cells
        english = self.into.read(cells["name_en"], ("file",), values.as_text) if "name_en" in cells else None
        need = {"flow": name, "name": text(name, english) if english else name, "waste": waste}
        steps = self.into.append(needs, record, need)
        if "amount" in cells:
            self._amount(record, (*steps, "amount"))
        if "linked_to" in cells:
            self.into.set((*steps, "dataset"), cells["linked_to"])

    def _exchange(self, record: Record, steps: Steps) -> None:
        """Rows of one flow add up, as they do in the other lists. A data set holds only their sum."""
        if "linked_to" in record.cells:
            zh = "只有未链接的输入或废物才能填“链接到”。请删除，或更改明细类别。"
            en = "Only an unlinked input or waste can be linked. Clear this, or change the kind of exchange."
            self.into.faults.include(about(record.cells["linked_to"], "bad_cell", "/file", zh, en))
        amounts = self.into.node(steps[:-1])
        earlier = amounts.pop(steps[-1], None)
        self._amount(record, steps)
        if earlier is not None and (later := amounts.get(steps[-1])) is not None:
            amounts[steps[-1]] = self.into.read(record.cells["amount"], steps, lambda _: _added(earlier, later))

    def _explanations(self, record: Record) -> None:
        if VALUE in record.cells and self._has(record, "subject"):
            subject = values.as_choice(
                record.cells["subject"], self.into.items.choices_by_label[record.table.id, "subject"]
            )
            self.into.set(("explanations", subject), record.cells[VALUE])

    def _extras(self, record: Record) -> None:
        kind, cells = self._chosen(record, "type"), record.cells
        if kind == "measures":
            words = [
                self.into.read(cells[key], ("report", kind), values.as_text) for key in (NAME, VALUE) if key in cells
            ]
            if words and all(words):
                self.into.append(("report", kind), record, ": ".join(words))
        elif kind == "attachments" and self._has(record, NAME, VALUE):
            steps = self.into.append(("report", kind), record)
            annexes = label_index((each.id, [each.id], each.name) for each in self.into.edition.spec.report.annexes)
            self.into.set((*steps, "id"), cells[VALUE])
            self.into.set((*steps, "annex"), cells[NAME], values.meaning("choice", annexes))
            if "title" in cells:
                self.into.set((*steps, "title"), cells["title"])
        elif kind in ("parameters", "composition") and self._has(record, NAME, VALUE):
            self.into.set(("report", "product", kind, values.as_text(cells[NAME])), cells[VALUE])
