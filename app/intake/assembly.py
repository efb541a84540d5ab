"""Puts records together into an ordinary request, remembering the cell that each part came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from app import limits
from app.editions.edition import Edition
from app.errors import BadValue, Faults, Remark, pointer
from app.intake import values
from app.intake.cells import Cell
from app.intake.items import NAMING, Item, Items
from app.intake.layout import (
    BASIC,
    FIGURES,
    ID,
    INDICATORS,
    NAME,
    REQUIREMENTS,
    TABLES,
    UNIT,
    VALUE,
    Sort,
    Table,
    label_index,
)
from app.intake.records import Record, about, twice, unknown
from app.quantities.amounts import narrow
from app.text import fold

Steps = tuple[str | int, ...]
_LOOKS_LIKE_A_DATE = re.compile(r"[0-9]{1,4}[-/年][0-9]{1,2}[-/月][0-9]{1,4}日?|[0-9]{2}\.[0-9]{2}\.[0-9]{2,4}")


def _order(record: Record) -> Decimal:
    """Rows go by their numbers, however they have been sorted; those without one come last."""
    number = narrow(values.as_text(record.cells[ID])) if ID in record.cells else ""
    return Decimal(number) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", number) else Decimal("Infinity")


def _first_result(record: Record) -> int:
    """A flat file has a row for each result, and these go by their numbers too."""
    return min((int(key.partition(".")[2]) for key in record.cells if "." in key), default=1)


class Assembly:
    """`document` is the request so far. `faults` holds what is wrong with the cells, by the paths that they would fill."""

    def __init__(self, edition: Edition, records: Iterable[Record], faults: Faults) -> None:
        self.edition, self.items, self.faults = edition, Items(edition, {}), faults
        self.document: dict[str, Any] = {}
        self.places: dict[str, Cell] = {}
        self._results: dict[Steps, list[tuple[Cell, object]]] = {}
        by_table: dict[str, list[Record]] = {name: [] for name in TABLES}
        for table, cells in records:
            by_table[table.id].append(
                Record(table, {key: cell for key, cell in cells.items() if not values.is_blank(cell)})
            )
        for name, found in by_table.items():
            if TABLES[name].keyed:
                for record in sorted(found, key=_first_result):
                    self._keyed(record)
            else:
                for record in sorted(found, key=_order):
                    if record.cells.keys() - {ID, UNIT}:
                        getattr(self, f"_{name}")(record)
        self._place_results()

    def locate(self, entry: Remark) -> Remark:
        """A fault of the request, said of the cell that it came from."""
        path = entry["path"]
        while path and path not in self.places:
            path = path.rpartition("/")[0]
        if "cell" in entry or not path:
            return entry
        return about(self.places[path], entry["code"], entry["path"], entry["message"]["zh"], entry["message"]["en"])

    def _unknown(self, cell: Cell, path: str, known: Iterable[str]) -> None:
        self.faults.include(unknown(cell, path, known if len(self.faults.found) < limits.SUGGESTIONS else ()))

    def _read(self, cell: Cell, steps: Steps, meaning: Callable[[Cell], Any]) -> Any:
        """None, with a fault, if the cell cannot be read."""
        try:
            if cell.problem:
                raise BadValue("bad_cell", cell.problem["zh"], cell.problem["en"])
            return meaning(cell)
        except BadValue as error:
            self.faults.include(about(cell, error.code, pointer("", *steps), error.message["zh"], error.message["en"]))
            return None

    def _node(self, steps: Steps) -> Any:
        node: Any = self.document
        for step in steps:
            node = node[step] if isinstance(step, int) else node.setdefault(step, {})
        return node

    def _set(self, steps: Steps, cell: Cell, meaning: Callable[[Cell], Any] = values.as_text) -> None:
        value, path = self._read(cell, steps, meaning), pointer("", *steps)
        if value is None:
            return
        earlier = self._node(steps[:-1]).setdefault(steps[-1], value)
        first = self.places.setdefault(path, cell)
        if isinstance(earlier, bool) != isinstance(value, bool) or (earlier != value and str(earlier) != str(value)):
            self.faults.include(twice(cell, first, path))

    def _append(self, steps: Steps, record: Record, item: object = None) -> Steps:
        items = self._node(steps[:-1]).setdefault(steps[-1], [])
        items.append({} if item is None else item)
        self.places[pointer("", *steps, len(items) - 1)] = next(cell for key, cell in record.cells.items() if key != ID)
        return (*steps, len(items) - 1)

    def _unit(self, record: Record, steps: Steps, declared: str = "") -> str:
        cell = record.cells.get(UNIT)
        return (self._read(cell, steps, lambda given: values.as_unit(given, declared)) or "") if cell else ""

    @staticmethod
    def _meaning(sort: Sort, by_label: Mapping[str, str], unit: str = "") -> Callable[[Cell], Any]:
        if sort == "choice":
            return lambda cell: values.as_choice(cell, by_label)
        if sort == "quantity":
            return lambda cell: values.as_quantity(cell, unit)
        return {
            "yes_no": values.as_yes_no,
            "year": values.as_year,
            "count": values.as_count,
            "date": values.as_date,
        }.get(sort, values.as_text)

    def _item(self, record: Record) -> Item | None:
        table, cells = record
        known = self.items.by_label[table.id]
        cell = cells.get(ID) or cells.get(NAME)
        if cell is None:
            self.faults.include(
                about(
                    next(iter(_entries(record))),
                    "unknown_label",
                    "/file",
                    "此行有数据，却没有代码或名称。请补上。",
                    "This row has a value but no id or name. Add one.",
                )
            )
            return None
        if self._read(cell, ("file",), lambda given: _label(given, table)) is None:
            return None
        item = known.get(fold(values.as_text(cell)))
        if item is None:
            self._unknown(
                cell, "/file", (label for each in self.items.rows[table.id] for label in (each.id, each.name["zh"]))
            )
        elif NAME in cells and (named := known.get(fold(values.as_text(cells[NAME])), item)).name != item.name:
            self.faults.include(
                about(
                    cell,
                    "unknown_label",
                    "/file",
                    f"代码是 {item.id}，名称却是 {named.id} 的。请改成一致。",
                    f"The id is {item.id}, but the name is that of {named.id}. Make them agree.",
                )
            )
            return None
        return item

    def _keyed(self, record: Record) -> None:
        table, cells = record
        if UNIT in cells and values.is_number(cells[UNIT]) and not any(_entries(record)):
            self._unit(record, ("file",))
        if not any(_entries(record)) or (item := self._item(record)) is None:
            return
        if table is BASIC:
            by_label = label_index((name, [name], words) for name, words in item.choices.items())
            steps = tuple(item.id.split("."))
            meaning = self._meaning(item.sort, by_label, self._unit(record, steps))
            self._set(steps, cells[VALUE], values.as_code if item in NAMING else meaning)
            return
        if "evidence" in cells:
            self._set(("evidence", item.id), cells["evidence"])
        if table is REQUIREMENTS:
            if VALUE in cells:
                self._set(("requirements", item.id), cells[VALUE], values.as_yes_no)
            return
        unit = self._unit(record, (table.id, item.id), item.unit)
        for key in sorted(cells, key=lambda each: int(each.partition(".")[2] or 0)):
            column, cell = key.partition(".")[0], cells[key]
            place = (*(("base_period",) if column == "base" else ()), table.id, item.id)
            if column in (VALUE, "base") and cell.merged and values.answer(cell) is None:
                # Under a name that is merged too, it has been read from the row above.
                if not (cells.get(ID) or cells[NAME]).merged:
                    self._merged(cell, place)
            elif column in (VALUE, "base") and table is FIGURES:
                self._set(
                    place,
                    cell,
                    lambda given: values.as_quantity(
                        given, unit, result=self.edition.figures[item.id].spec.test_result
                    ),
                )
            elif column in (VALUE, "base"):
                self._add_results(place, cell, unit)
            elif column.startswith("site_"):
                self._set(
                    ("site_limits", item.id, column.removeprefix("site_")),
                    cell,
                    self._meaning(INDICATORS.by_id[column].sort, {}, unit),
                )
                self.places.setdefault(pointer("/site_limits", item.id), cell)

    def _add_results(self, steps: Steps, cell: Cell, unit: str) -> None:
        def meaning(given: Cell) -> object:
            finding = values.answer(given)
            return values.as_quantity(given, unit, result=True) if finding is None else finding

        for part in [cell] if cell.problem else values.several(cell):
            if (value := self._read(part, steps, meaning)) is not None:
                self._results.setdefault(steps, []).append((part, value))

    def _place_results(self) -> None:
        for steps, results in self._results.items():
            if len(results) == 1 or any(isinstance(value, bool) for _, value in results):
                for cell, value in results:
                    self._set(steps, cell, lambda _, value=value: value)  # type: ignore[misc]
                continue
            self._node(steps[:-1])[steps[-1]] = [value for _, value in results]
            self.places |= {pointer("", *steps): results[0][0]} | {
                pointer("", *steps, index): cell for index, (cell, _) in enumerate(results)
            }

    def _fields(self, record: Record, steps: Steps, skip: Sequence[str] = ()) -> None:
        """The columns that go into the request under their own ids."""
        table = record.table
        for key, cell in record.cells.items():
            if key not in (ID, UNIT, *skip) and "." not in key:
                field = table.by_id[key]
                by_label = self.items.choices_by_label.get((table.id, key), field.by_label)
                if key == "amount":
                    self._amount(record, (*steps, key))
                else:
                    self._set((*steps, key), cell, self._meaning(field.sort, by_label))

    def _merged(self, cell: Cell, steps: Steps) -> None:
        self.faults.include(
            about(
                cell,
                "bad_cell",
                pointer("", *steps),
                "数值跨多行合并，无法判断属于哪一行。请取消合并，逐行填写。",
                "The value is merged across rows, so it could be any row's. Unmerge it and give each row its own.",
            )
        )

    def _amount(self, record: Record, steps: Steps) -> None:
        cell = record.cells["amount"]
        if cell.merged:
            self._merged(cell, steps)
        else:
            self._set(steps, cell, self._meaning("quantity", {}, self._unit(record, steps)))

    def _chosen(self, record: Record, key: str, default: str | None = None) -> str | None:
        """A choice that decides where the row goes."""
        field, cell = record.table.by_id[key], record.cells.get(key)
        found = field.by_label.get(fold(values.as_text(cell))) if cell else default
        if found is None and cell:
            self._unknown(
                cell, "/file", (label for words in field.choices.values() for label in (words["zh"], words["en"]))
            )
        return found if cell or default or self._has(record, key) else None

    def _has(self, record: Record, *keys: str) -> bool:
        absent = [record.table.by_id[key].name for key in keys if key not in record.cells]
        for name in absent:
            self.faults.include(
                about(
                    next(iter(_entries(record))),
                    "required",
                    "/file",
                    f"此行缺少“{name['zh']}”。请填写。",
                    f"This row lacks its {name['en']}. Fill it in.",
                )
            )
        return not absent

    def _energy(self, record: Record) -> None:
        if period := self._chosen(record, "period", "reporting"):
            self._fields(
                record, self._append(("base_period", "energy") if period == "base" else ("energy",), record), ["period"]
            )

    def _lines(self, record: Record) -> None:
        steps = self._append(("inventory", "lines"), record)
        self._fields(record, steps)
        for number in sorted({int(key.partition(".")[2]) for key in record.cells if "." in key}):
            cells = {
                name: record.cells[key]
                for name, key in (("dataset", f"transport.{number}"), ("distance", f"distance.{number}"))
                if key in record.cells
            }
            leg = self._append((*steps, "transport"), Record(record.table, cells))
            for name, cell in cells.items():
                self._set(
                    (*leg, name), cell, self._meaning("quantity", {}, "km") if name == "distance" else values.as_text
                )

    def _co_products(self, record: Record) -> None:
        self._fields(record, self._append(("inventory", "co_products"), record))

    def _datasets(self, record: Record) -> None:
        steps, renamed = (
            self._append(("inventory", "datasets"), record),
            {"dataset": ("id",), "name_zh": ("name", "zh"), "name_en": ("name", "en")},
        )
        self._fields(record, steps, list(renamed))
        for key in renamed.keys() & record.cells.keys():
            self._set((*steps, *renamed[key]), record.cells[key])

    def _exchanges(self, record: Record) -> None:
        side = self._chosen(record, "type")
        if not self._has(record, "dataset", NAME, "amount") or side is None:
            return
        ids = [each.get("id") for each in self.document.get("inventory", {}).get("datasets", ())][: limits.ENTRIES + 1]
        owner, name = (self._read(record.cells[key], ("file",), values.as_text) for key in ("dataset", NAME))
        if owner and owner not in ids:
            self._unknown(record.cells["dataset"], "/file", filter(None, ids))
        elif owner and name:
            self._amount(record, ("inventory", "datasets", ids.index(owner), side, name))

    def _explanations(self, record: Record) -> None:
        if VALUE in record.cells and self._has(record, "subject"):
            subject = values.as_choice(record.cells["subject"], self.items.choices_by_label[record.table.id, "subject"])
            self._set(("explanations", subject), record.cells[VALUE])

    def _extras(self, record: Record) -> None:
        kind, cells = self._chosen(record, "type"), record.cells
        if kind == "measures":
            words = [self._read(cells[key], ("report", kind), values.as_text) for key in (NAME, VALUE) if key in cells]
            if words and all(words):
                self._append(("report", kind), record, ": ".join(words))
        elif kind == "attachments" and self._has(record, NAME, VALUE):
            steps = self._append(("report", kind), record)
            annexes = label_index((each.id, [each.id], each.name) for each in self.edition.spec.report.annexes)
            self._set((*steps, "id"), cells[VALUE])
            self._set((*steps, "annex"), cells[NAME], self._meaning("choice", annexes))
            if "title" in cells:
                self._set((*steps, "title"), cells["title"])
        elif kind in ("parameters", "composition") and self._has(record, NAME, VALUE):
            self._set(("report", "product", kind, values.as_text(cells[NAME])), cells[VALUE])


def _entries(record: Record) -> Iterator[Cell]:
    """The cells that the user fills in."""
    return (
        cell
        for key, cell in record.cells.items()
        if record.table.by_id[key.partition(".")[0]].sort not in ("label", "info", "unit")
    )


def _label(cell: Cell, table: Table) -> str:
    values.not_a_date(cell)
    if table is REQUIREMENTS and _LOOKS_LIKE_A_DATE.fullmatch(values.as_text(cell)):
        raise BadValue(
            "bad_cell",
            "条款号被 Excel 转成了日期。请把单元格格式设为“文本”，再输入 5.1.10 这样的条款号。",
            "The spreadsheet has turned this clause number into a date. Format the cell as text and type it again, as in 5.1.10.",
        )
    return values.as_text(cell)
