"""The typed form: the workbook's tables as inputs, and those inputs as the workbook's records."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from app.errors import Remark
from app.intake.cells import Cell
from app.intake.records import Record
from app.language.bilingual import Language, Text, text
from app.layout.items import Items
from app.layout.model import ID
from app.layout.tables import TABLES
from app.layout.year_tables import BASIC

Typed = dict[str, dict[str, dict[str, str]]]
"""Table → row → column → text. A row is an item's id, or a number."""

SPARE_ROWS = 3
_INPUT = re.compile(r"(\w+):([^:]{1,100}):([a-z_]+)(\.[0-9]{1,2})?")


def typed_from_rows(tables: Mapping[str, Iterable[Mapping[str, Any]]]) -> Typed:
    def shown(value: object) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return str(value)

    return {
        name: {str(row[ID]): {key: shown(value) for key, value in row.items() if key != ID} for row in rows}
        for name, rows in tables.items()
    }


def typed_from_form(fields: Iterable[tuple[str, object]]) -> Typed:
    typed: Typed = {name: {} for name in TABLES}
    for name, value in fields:
        match = _INPUT.fullmatch(name)
        if (
            match
            and isinstance(value, str)
            and match[1] in TABLES
            and (column := TABLES[match[1]].by_id.get(match[3]))
            and bool(column.repeated) == bool(match[4])
        ):
            typed[match[1]].setdefault(match[2], {})[match[3] + (match[4] or "")] = value.replace("\r\n", "\n")
    return typed


def add_row(typed: Typed, table: str, row: dict[str, str]) -> None:
    numbers = [int(name) for name in typed[table] if name.isdecimal()]
    typed[table][str(max(numbers, default=0) + 1)] = row


def with_spare_rows(typed: Typed, more: str) -> Typed:
    """Every list ends in empty rows, and the table `more` gets five more."""
    for table in TABLES.values():
        if not table.keyed:
            empty = sum(not any(row.values()) for row in typed[table.id].values())
            for _ in range(5 if table.id == more else SPARE_ROWS - empty):
                add_row(typed, table.id, {})
    return typed


def records(typed: Typed) -> list[Record]:
    """A cell's address is its input's name, so that a fault can point at the input."""
    return [
        Record(
            TABLES[table],
            {ID: Cell("", "", name)}
            | {
                key: Cell("", f"{table}:{name}:{key}", value.strip())
                for key, value in row.items()
                if value.strip() and key != ID
            },
        )
        for table, rows in typed.items()
        for name, row in rows.items()
    ]


def label(name: str, items: Items) -> Text:
    """An input as the user sees it: its table, row and column."""
    table_id, row, key = name.split(":")
    table = TABLES[table_id]
    item = next((each.name for each in items.rows.get(table_id, ()) if each.id == row), None)
    if table is BASIC and item:
        return item
    column = [title for each, _, title in table.columns([{key: ""}]) if each == key]
    parts = [table.name, item or text(f"第 {row} 行", f"row {row}"), *column]
    return text(" · ".join(each["zh"] for each in parts), " · ".join(each["en"] for each in parts))


def at_inputs(errors: Iterable[Remark], items: Items) -> list[Remark]:
    """Faults that call inputs by their labels. A fault's own input is left out, since it is shown there."""
    inputs = re.compile(rf"\b(?:{'|'.join(TABLES)}):[\w.]+:[a-z_]+(?:\.[0-9]{{1,2}})?")

    def worded(error: Remark, lang: Language, colon: str) -> str:
        words = error["message"][lang].split(f"{error['cell']}{colon}", 1)[-1]
        return inputs.sub(lambda name: label(name[0], items)[lang], words)

    return [
        {**error, "message": text(worded(error, "zh", "："), worded(error, "en", ": "))} if "cell" in error else error
        for error in errors
    ]
