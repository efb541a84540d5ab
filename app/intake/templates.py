"""The workbook and the flat CSV to fill in, made from an edition's data."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from app.intake import writing
from app.intake.csvfiles import write_csv
from app.intake.filling import Row, laid_out
from app.intake.finder import LISTS
from app.intake.items import Item, Items
from app.intake.layout import BASIC, FLAT, ID, MONTH_KEYS, NAME, TABLES, UNIT, VALUE, Field, Table
from app.quantities.months import title
from app.text import Text
from app.words import both

_SPARE_ROWS = 25
_YES_NO = ("是", "否")


class _Template:
    def __init__(self, items: Items, request: Mapping[str, Any], datasets: Sequence[str], monthly: bool) -> None:
        self.items, self.tables, self.datasets = items, laid_out(items, request), datasets
        self._items = {(table, item.id): item for table, members in items.rows.items() for item in members}
        self._months: Row = dict.fromkeys(MONTH_KEYS if monthly else ())

    def columns(self, table: Table, rows: Sequence[Row]) -> list[tuple[str, Field, Text]]:
        return table.columns([*rows, self._months] if table.monthly else rows)

    def item(self, table: Table, row: Row) -> Item | None:
        return self._items.get((table.id, row[ID])) if table.keyed else None

    def choices(self, table: Table, field: Field, item: Item | None) -> Mapping[str, Text]:
        return (
            item.choices if item and field.id == VALUE else self.items.choices.get((table.id, field.id), field.choices)
        )

    def shown(self, table: Table, key: str, field: Field, row: Row, between: str) -> object:
        item, value = self.item(table, row), row.get(key)
        if item and key in (NAME, "help", "limit"):
            return item.limit if key == "limit" else both(item.name if key == NAME else item.help, between).strip()
        if isinstance(value, bool):
            return _YES_NO[not value]
        choices = self.choices(table, field, item)
        return both(choices[value]) if isinstance(value, str) and value in choices else value

    def offered(self, table: Table, field: Field, item: Item | None) -> Sequence[str]:
        """A cell's drop-down."""
        if field.sort == "yes_no" or (item and field.id == VALUE and item.sort == "yes_no"):
            return _YES_NO
        if choices := self.choices(table, field, item):
            return [both(name) for name in choices.values()]
        if table.id == "lines" and field.id in ("dataset", "transport"):
            return self.datasets
        if field.sort == "unit" and not item:
            return ("t", "万t", "kg", "g", "m³", "万m³", "kWh", "万kWh", "GJ", "MJ", "tce")
        return self.items.carriers if field.id == "carrier" else ()


def _style(table: Table, field: Field, item: Item | None) -> str:
    if item and (field.sort in ("label", "info") or (field.id.startswith("site_") and not item.site_limit)):
        return "fixed"
    sort = item.sort if item and table is BASIC else field.sort
    # As text, a credit code keeps its digits and 1-2 does not become a date.
    return "text entry" if sort in ("text", "date", "months") else "entry"


def workbook(items: Items, request: Mapping[str, Any], datasets: Sequence[str], *, monthly: bool = False) -> bytes:
    template, book = _Template(items, request, datasets, monthly), writing.new_workbook()
    lists: dict[tuple[str, ...], str] = {}
    for table in TABLES.values():
        rows = template.tables[table.id]
        rows = rows + ([] if table.keyed else [{ID: len(rows) + number + 1} for number in range(_SPARE_ROWS)])
        columns = template.columns(table, rows)
        widths = [field.width for _, field, _ in columns]
        above = (
            f"{both(table.name)} · {both(items.edition.spec.name)} {items.edition.designation}",
            table.hint["zh"],
            table.hint["en"],
        )
        sheet = writing.start_sheet(
            book, both(table.name), [both(heading, "\n") for _, _, heading in columns], widths, above
        )
        menus: dict[tuple[str, ...], list[str]] = {}
        for number, row in enumerate(rows, len(above) + 2):
            item = template.item(table, row)
            writing.put_row(
                sheet,
                number,
                [
                    (template.shown(table, key, field, row, "\n"), _style(table, field, item))
                    for key, field, _ in columns
                ],
                widths,
            )
            for column, (_, field, _) in enumerate(columns, 1):
                if (item or row is rows[0]) and (offered := template.offered(table, field, item)):
                    letter = get_column_letter(column)
                    menus.setdefault(tuple(offered), []).append(
                        f"{letter}{number}" if item else f"{letter}{number}:{letter}{len(rows) + 1000}"
                    )
        for offered, places in menus.items():
            letter = lists.setdefault(offered, get_column_letter(len(lists) + 1))
            # Other spellings are read too, so the list only offers.
            sheet.add_data_validation(
                DataValidation(
                    "list", f"{LISTS}!${letter}$1:${letter}${len(offered)}", allow_blank=True, sqref=" ".join(places)
                )
            )
    hidden = book.create_sheet(LISTS)
    hidden.sheet_state = "hidden"
    for column, offered in enumerate(lists, 1):
        for number, words in enumerate(offered, 1):
            writing.put(hidden, number, column, words)
    return writing.saved(book)


def flat_csv(items: Items, request: Mapping[str, Any], *, monthly: bool = False) -> bytes:
    """With `monthly`, the rows of figures and of carriers' amounts have twelve more columns."""
    template = _Template(items, request, (), False)
    months = [both(title(month)) for month in MONTH_KEYS.values() if monthly]
    return write_csv(
        [
            [*(both(field.name) for field in FLAT.fields), *months],
            *(row + [None] * len(months) for table in TABLES.values() for row in _flat_rows(template, table)),
        ]
    )


def _flat_rows(template: _Template, table: Table) -> Iterator[list[object]]:
    filled = template.tables[table.id]
    for row in filled or [{ID: 1}]:
        item, first = template.item(table, row), True
        for key, field, heading in table.columns([row]):
            spare = key not in row and (
                int(key.partition(".")[2] or 1) > 1
                or (filled and not item)
                or (item and key.startswith("site_") and not item.site_limit)
            )
            if field.sort in ("label", "info", "unit") or spare:
                continue
            offered = template.offered(table, field, item) if field.id not in ("carrier", "subject") else ()
            guidance = [*((item.limit, both(item.help)) if item and first else ()), " | ".join(offered)]
            unit = row.get(UNIT) if field.sort in ("quantity", "results") and (item or key == "amount") else None
            name = both(item.name) if item and item.name["zh"] != item.id else None
            yield [
                both(table.name),
                row[ID],
                name,
                both(heading),
                template.shown(table, key, field, row, " "),
                unit,
                " ".join(filter(None, map(str.strip, guidance))),
            ]
            first = False
