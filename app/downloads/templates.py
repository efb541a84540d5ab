"""The workbook and the flat CSV to fill in, made from an edition's data."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from app.downloads import writing
from app.downloads.csvfiles import write_csv
from app.intake.finder import LISTS
from app.language.bilingual import Text, both, joined, text
from app.language.spelling import fold
from app.layout.filling import Row, laid_out, usual_rows
from app.layout.inventory_tables import DATASETS, EXCHANGE_ROWS, LINES
from app.layout.items import Item, Items
from app.layout.model import ID, MONTH_KEYS, NAME, UNIT, VALUE, Field, Table
from app.layout.tables import FLAT, TABLES
from app.layout.year_tables import BASIC
from app.quantities.months import title

_SPARE_ROWS = 25
_SCREEN = 165
"""Characters across a small screen."""
_PROMPT = 255
"""Excel calls a file damaged if a cell's prompt is longer."""
_YES_NO = ("是", "否")
_Aids = dict[tuple[tuple[str, ...], str], list[str]]
"""The cells that have each drop-down and prompt."""


class _Template:
    def __init__(
        self, items: Items, tables: Mapping[str, list[Row]], menus: Mapping[str, Sequence[str]], monthly: bool
    ) -> None:
        self.items, self.tables, self._menus = items, tables, menus
        self._items = {(table, item.id): item for table, members in items.rows.items() for item in members}
        self._months: Row = dict.fromkeys(MONTH_KEYS if monthly else ())

    def columns(self, table: Table, rows: Sequence[Row]) -> list[tuple[str, Field, Text]]:
        return table.columns([*rows, self._months] if table.monthly else rows)

    def is_hidden(self, table: Table) -> bool:
        """A data set and its exchanges are filled in together."""
        together = (DATASETS, EXCHANGE_ROWS) if table in (DATASETS, EXCHANGE_ROWS) else (table,)
        return table.rare and not any(self.tables[each.id] for each in together)

    def signposts(self, table: Table, folded: Sequence[Field]) -> Iterator[Text]:
        """Where to find what is out of the way."""
        if table is BASIC:
            yield text("选中单元格即可看到填写提示。", "Select a cell to see its help.")
        if fields := [each.name for each in folded if not each.repeated and each.id != ID]:
            some, more = joined(fields[:6]), len(fields) > 6
            yield text(
                f"{some['zh']}{'等' * more}列已折叠，点列标上方的“+”展开。",
                f"Click a + above the columns for {some['en']}{' and more' * more}.",
            )
        if table in (BASIC, LINES) and (sheets := [each.name for each in TABLES.values() if self.is_hidden(each)]):
            some = joined(sheets)
            yield text(
                f"要填{some['zh']}，请右击任一工作表标签，选“取消隐藏”。",
                f"For {some['en']}, right-click a sheet's tab and choose Unhide.",
            )

    def item(self, table: Table, row: Row) -> Item | None:
        return self._items.get((table.id, row[ID])) if table.keyed else None

    def choices(self, table: Table, field: Field, item: Item | None) -> Mapping[str, Text]:
        return (
            item.choices if item and field.id == VALUE else self.items.choices.get((table.id, field.id), field.choices)
        )

    def shown(self, table: Table, key: str, field: Field, row: Row, between: str) -> object:
        item, value = self.item(table, row), row.get(key)
        if item and key in (NAME, "help", "limit"):
            return both({NAME: item.name, "help": item.help, "limit": item.limit}[key], between).strip()
        if table is LINES and key == NAME and row.get("kind") == "emission" and row.keys() <= {ID, "kind", NAME, UNIT}:
            usual = self.items.emissions_by_label.get(fold(row.get(NAME, "")))
            return both(usual) if usual else value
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
        if table is LINES and field.id in self._menus:
            return self._menus[field.id]
        if field.sort == "unit" and not item:
            return ("t", "万t", "kg", "g", "m³", "万m³", "kWh", "万kWh", "GJ", "MJ", "tce")
        return self.items.carriers if field.id == "carrier" else ()


def _style(table: Table, field: Field, item: Item | None) -> str:
    if item and (field.sort in ("label", "info") or (field.id.startswith("site_") and not item.site_limit)):
        return "fixed"
    sort = item.sort if item and table is BASIC else field.sort
    # As text, a credit code keeps its digits and 1-2 does not become a date.
    return "text entry" if sort in ("text", "date", "months") else "entry"


def workbook(
    items: Items,
    request: Mapping[str, Any],
    datasets: Sequence[str],
    *,
    monthly: bool = False,
    freight: Sequence[str] | None = None,
    names: Mapping[str, str] | None = None,
) -> bytes:
    """`datasets` and `freight` are the drop-downs of lines and hauls; `names` has what to show for data sets' ids."""
    menus = {"dataset": datasets, "transport": datasets if freight is None else freight}
    template, book = _Template(items, laid_out(items, request, names, "zh"), menus, monthly), writing.new_workbook()
    lists: dict[tuple[str, ...], str] = {}
    for table in sorted(TABLES.values(), key=lambda each: each.rare):
        _add_sheet(book, template, table, lists)
    hidden = book.create_sheet(LISTS)
    hidden.sheet_state = "hidden"
    for column, offered in enumerate(lists, 1):
        for number, words in enumerate(offered, 1):
            writing.put(hidden, number, column, words)
    return writing.saved(book)


def _add_sheet(book: Any, template: _Template, table: Table, lists: dict[tuple[str, ...], str]) -> None:
    rows, edition = template.tables[table.id], template.items.edition
    rows = rows + ([] if table.keyed else [{ID: len(rows) + number + 1} for number in range(_SPARE_ROWS)])
    columns = template.columns(table, rows)
    widths = [field.width for _, field, _ in columns]
    folded = {number for number, (key, field, _) in enumerate(columns, 1) if _is_folded(key, field, rows)}
    hints = [table.hint, *template.signposts(table, [columns[number - 1][1] for number in sorted(folded)])]
    above = (
        f"{both(table.name)} · {both(edition.spec.name)} {edition.designation}",
        "".join(hint["zh"] for hint in hints),
        " ".join(hint["en"] for hint in hints),
    )
    sheet = writing.start_sheet(book, both(table.name), [both(title, "\n") for _, _, title in columns], widths, above)
    sheet.sheet_state = "hidden" if template.is_hidden(table) else "visible"
    writing.fold_away(sheet, folded)
    edges = list(accumulate(0 if number in folded else width + 3 for number, width in enumerate(widths, 1)))
    span = sum(edge <= _SCREEN for edge in edges)
    for number in range(1, len(above) + 1):
        writing.fit_line(sheet, number, 1 + (1 in folded), span, edges[span - 1])
    aids: _Aids = {}
    for number, row in enumerate(rows, len(above) + 2):
        item = template.item(table, row)
        cells = [
            (template.shown(table, key, field, row, "\n"), _style(table, field, item)) for key, field, _ in columns
        ]
        writing.put_row(sheet, number, cells, widths)
        for column, (_, field, _) in enumerate(columns if item or row is rows[0] else (), 1):
            if cells[column - 1][1] != "fixed" and field.help["zh"]:
                letter, words = get_column_letter(column), item.help if item and table is BASIC else field.help
                aids.setdefault((tuple(template.offered(table, field, item)), _prompt(words)), []).append(
                    f"{letter}{number}" if item else f"{letter}{number}:{letter}{len(rows) + 1000}"
                )
    _add_aids(sheet, aids, lists)


def _add_aids(sheet: Any, aids: _Aids, lists: dict[tuple[str, ...], str]) -> None:
    """`lists` has each drop-down's column on the hidden sheet, and gains the new ones."""
    for (offered, prompt), places in aids.items():
        # Other spellings are read too, so a list only offers.
        aid = DataValidation(allow_blank=True, showInputMessage=True, prompt=prompt or None, sqref=" ".join(places))
        if offered:
            letter = lists.setdefault(offered, get_column_letter(len(lists) + 1))
            aid.type, aid.formula1 = "list", f"{LISTS}!${letter}$1:${letter}${len(offered)}"
        if offered or prompt:
            sheet.add_data_validation(aid)


def _is_folded(key: str, field: Field, rows: Sequence[Row]) -> bool:
    """A rare column or a second leg, while it is empty; and the ids, which only programs read."""
    later_leg = field.id in ("transport", "distance") and not key.endswith(".1")
    return (field.rare or later_leg) and (key == ID or not any(key in row for row in rows))


def _prompt(words: Text) -> str:
    whole = both(words, "\n")
    return whole if len(whole) <= _PROMPT else words["zh"][:_PROMPT]


def flat_csv(
    items: Items, request: Mapping[str, Any], *, monthly: bool = False, names: Mapping[str, str] | None = None
) -> bytes:
    """With `monthly`, the rows of figures and of carriers' amounts have twelve more columns."""
    template = _Template(items, laid_out(items, request, names), {}, False)
    months = [both(title(month)) for month in MONTH_KEYS.values() if monthly]
    return write_csv(
        [
            [*(both(field.name) for field in FLAT.fields), *months],
            *(row + [None] * len(months) for table in TABLES.values() for row in _flat_rows(template, table)),
        ]
    )


def _is_needless(key: str, field: Field, row: Row, item: Item | None) -> bool:
    """Whether a flat file does without a blank cell, even of a row that is to be filled in."""
    is_further = int(key.partition(".")[2] or 1) > 1
    takes_no_site_limit = item is not None and key.startswith("site_") and not item.site_limit
    return is_further or takes_no_site_limit or (field.newer and VALUE in row)


def _flat_rows(template: _Template, table: Table) -> Iterator[list[object]]:
    """A list gives only what its rows hold, or one blank entry if it has none."""
    rows = template.tables[table.id]
    for row in rows or [{ID: 1}]:
        yield from _flat_cells(template, table, row, None if table.keyed or not rows else ())
    # Under their substances' ids, so that they take no number that a program may give to a line of its own.
    for name, row in usual_rows(template.items, rows).items() if table is LINES else ():
        yield from _flat_cells(template, table, row | {ID: name}, ["amount"])


def _flat_cells(template: _Template, table: Table, row: Row, blanks: Sequence[str] | None) -> Iterator[list[object]]:
    """`blanks` are the columns that are given although they are blank; None is all."""
    item = template.item(table, row)
    name = both(item.name) if item and item.name["zh"] != item.id else None
    about_the_row = [both(item.limit), both(item.help)] if item else []
    for key, field, heading in table.columns([row]):
        is_asked = (blanks is None or key in blanks) and not _is_needless(key, field, row, item)
        if field.sort in ("label", "info", "unit") or not (key in row or is_asked):
            continue
        offered = template.offered(table, field, item) if field.id not in ("carrier", "subject") else ()
        is_plain = key.startswith(VALUE) if item else key in row
        guidance = [*about_the_row, "" if is_plain else both(field.help), " | ".join(offered)]
        yield [
            both(table.name),
            row[ID],
            name,
            both(heading),
            template.shown(table, key, field, row, " "),
            row.get(UNIT) if field.sort in ("quantity", "results") and (item or key == "amount") else None,
            " ".join(filter(None, map(str.strip, guidance))),
        ]
        about_the_row = []
