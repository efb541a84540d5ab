"""Reads the tables that have a row for each thing that the edition names: basics, requirements, figures and results."""

import re
from collections.abc import Iterable

from app import limits
from app.errors import PAST_LIMIT, BadValue, TooLarge, pointer
from app.intake import values
from app.intake.assembly import Assembly, Steps
from app.intake.cells import Cell
from app.intake.records import Record, about, entries
from app.language.spelling import fold
from app.layout.basics import NAMING, STEPS
from app.layout.model import ID, MONTH, MONTH_KEYS, NAME, TITLED_YEAR, UNIT, VALUE, Item, Table, choice_index
from app.layout.year_tables import BASIC, FIGURES, REQUIREMENTS

_LOOKS_LIKE_A_DATE = re.compile(r"[0-9]{1,4}[-/年][0-9]{1,2}[-/月][0-9]{1,4}日?|[0-9]{2}\.[0-9]{2}\.[0-9]{2,4}")


def _first_result(record: Record) -> int:
    """A flat file has a row for each result, and these go by their numbers too."""
    return min((int(key.partition(".")[2]) for key in record.cells if "." in key), default=1)


def _period(key: str) -> Steps:
    """The part of the request that a column's values are for."""
    if key in MONTH_KEYS:
        return "by_month", str(MONTH_KEYS[key])
    return ("base_period",) if key == "base" else ()


def _label(cell: Cell, table: Table) -> str:
    values.not_a_date(cell)
    if table is REQUIREMENTS and _LOOKS_LIKE_A_DATE.fullmatch(values.as_text(cell)):
        raise BadValue(
            "bad_cell",
            "条款号被 Excel 转成了日期。请把单元格格式设为“文本”，再输入 5.1.10 这样的条款号。",
            "The spreadsheet has turned this clause number into a date. Format the cell as text and type it again, as in 5.1.10.",
        )
    return values.as_text(cell)


def _is_stray(cell: Cell, item: Item) -> bool:
    """A number beside the columns to fill, other than the row's limit."""
    return values.is_number(cell) and values.as_text(cell) not in re.findall("[0-9.]+", item.limit["en"])


class KeyedRows:
    def __init__(self, into: Assembly) -> None:
        self.into = into
        self._results: dict[Steps, list[tuple[Cell, object]]] = {}

    def _item(self, record: Record) -> Item | None:
        table, cells = record
        known = self.into.items.by_label[table.id]
        cell = cells.get(ID) or cells.get(NAME)
        if cell is None:
            self.into.faults.include(
                about(
                    next(iter(entries(record))),
                    "unknown_label",
                    "/file",
                    "此行有数据，却没有代码或名称。请补上。",
                    "This row has a value but no id or name. Add one.",
                )
            )
            return None
        if self.into.read(cell, ("file",), lambda given: _label(given, table)) is None:
            return None
        item = known.get(fold(values.as_text(cell)))
        if item is None:
            self.into.unknown(
                cell,
                "/file",
                (label for each in self.into.items.rows[table.id] for label in (each.id, each.name["zh"])),
            )
        elif NAME in cells and (named := known.get(fold(values.as_text(cells[NAME])), item)).name != item.name:
            self.into.faults.include(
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

    def read(self, records: Iterable[Record]) -> None:
        titles = []
        for record in sorted(records, key=_first_result):
            if record.cells.get(ID) == Cell("", "", TITLED_YEAR) and VALUE in record.cells:
                titles.append(record.cells[VALUE])
            else:
                self._add(record)
        self._place_results()
        for title in titles:
            self.into.set(("year",), title, self._titled_year)

    def _titled_year(self, title: Cell) -> int | None:
        """It names the file's year if nothing else does, and so must match a ledger source's too."""
        if (dated := values.year_and_month(title.value)) is None:
            return None
        if (year := self.into.document.get("year", dated[0])) != dated[0]:
            raise BadValue(
                "bad_period",
                f"此列是 {dated[0]} 年的，而报告期是 {year} 年。请更正列名或报告期；其他年份的月份请删除。",
                f"This column is for {dated[0]}, but the reporting year is {year}. Correct one of them, or delete the other year's months.",
            )
        return dated[0]

    def _add(self, record: Record) -> None:
        table, cells = record
        if not any(entries(record)):
            if UNIT in cells and values.is_number(cells[UNIT]):
                self.into.unit(record, ("file",))
            return
        if (item := self._item(record)) is None:
            return
        if "evidence" in cells:
            self.into.set(("evidence", item.id), cells["evidence"])
        if table is BASIC:
            self._add_basic(record, item)
        elif table is REQUIREMENTS:
            if VALUE in cells:
                self.into.set(("requirements", item.id), cells[VALUE], values.as_yes_no)
            if "statement" in cells:
                self.into.set(("statements", item.id), cells["statement"])
        else:
            self._add_measured(record, item)

    def _add_basic(self, record: Record, item: Item) -> None:
        steps = tuple(item.id.split("."))
        meaning = values.meaning(item.sort, choice_index(item.choices), self.into.unit(record, steps))
        if item in NAMING:
            meaning = values.as_code
        elif item.id == STEPS:
            meaning = values.as_steps
        self.into.set(steps, record.cells[VALUE], meaning)

    def _add_measured(self, record: Record, item: Item) -> None:
        """A row of figures or of results."""
        table, cells = record
        unit = self.into.unit(record, (table.id, item.id), item.unit)
        for key in sorted(cells, key=lambda each: int(each.partition(".")[2] or 0)):
            column, cell = key.partition(".")[0], cells[key]
            place, is_amount = (*_period(key), table.id, item.id), column in (VALUE, "base", MONTH.id)
            if is_amount and cell.merged and values.answer(cell) is None:
                # Under a name that is merged too, it has been read from the row above.
                if not (cells.get(ID) or cells[NAME]).merged:
                    self.into.merged(cell, place)
            elif is_amount and table is FIGURES:
                self._add_figure(place, cell, unit)
            elif is_amount:
                self._add_results(place, cell, unit)
            elif column.startswith("site_"):
                meaning = values.meaning(table.by_id[column].sort, {}, unit)
                self.into.set(("site_limits", item.id, column.removeprefix("site_")), cell, meaning)
                self.into.places.setdefault(pointer("/site_limits", item.id), cell)
            elif table.by_id[column].sort == "info" and _is_stray(cell, item):
                zh = "此列只供参考，其中的数值未读取。若它是结果或数量，请移到填写的列。"
                en = "This column is for information, and its number was not read. If it is a result or an amount, move it to its column."
                self.into.tell(cell, "not_read", zh, en)

    def _add_figure(self, steps: Steps, cell: Cell, unit: str) -> None:
        if pointer("", *steps) in self.into.places:
            zh = "此项已填过。年度数据的每一项是一个总量，不会相加；若是两笔，请填其合计。"
            en = "This is stated already. A yearly figure is one total, and is not added up; if there are two amounts, give their sum."
            self.into.tell(cell, "equal_rows", zh, en)
        is_result = self.into.edition.figures[str(steps[-1])].spec.test_result
        self.into.set(steps, cell, lambda given: values.as_quantity(given, unit, result=is_result))

    def _add_results(self, steps: Steps, cell: Cell, unit: str) -> None:
        def meaning(given: Cell) -> object:
            if self.into.edition.indicators[str(steps[-1])].grades:  # 合格 may be a grade.
                return values.as_text(given)
            finding = values.answer(given)
            return values.as_quantity(given, unit, result=True) if finding is None else finding

        for part in [cell] if cell.problem else values.several(cell):
            if len(self._results.get(steps, ())) > limits.SAMPLES:
                zh, en = (
                    f"一项指标最多 {limits.SAMPLES} 个结果。",
                    f"An indicator takes at most {limits.SAMPLES} results.",
                )
                raise TooLarge([about(cell, PAST_LIMIT, pointer("", *steps), zh, en)])
            if (value := self.into.read(part, steps, meaning)) is not None:
                self._results.setdefault(steps, []).append((part, value))

    def _place_results(self) -> None:
        for steps, results in self._results.items():
            if len(results) == 1 or any(isinstance(value, bool) for _, value in results):
                for cell, value in results:
                    self.into.put(steps, cell, value)
                continue
            self.into.node(steps[:-1])[steps[-1]] = [value for _, value in results]
            self.into.places |= {pointer("", *steps): results[0][0]} | {
                pointer("", *steps, index): cell for index, (cell, _) in enumerate(results)
            }
