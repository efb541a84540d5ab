"""What a table, a column and a row are, and how a title finds its column."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeVar

from app.language.bilingual import Text, text
from app.language.spelling import fold
from app.quantities import months

T = TypeVar("T")
Sort = Literal[
    "text", "quantity", "results", "unit", "yes_no", "year", "date", "choice", "count", "months", "label", "info"
]
ID, NAME, VALUE, UNIT = "id", "name", "value", "unit"
BLANK = text("", "")


def label_index(named: Iterable[tuple[T, Iterable[str], Text]]) -> dict[str, T]:
    """Each thing under its folded ids, and under its name in either language or both."""
    listed = list(named)
    index = {
        fold(label): thing
        for thing, _, name in listed
        for label in (name["zh"], name["en"], name["zh"] + name["en"], name["en"] + name["zh"])
    }
    return index | {fold(label): thing for thing, ids, _ in listed for label in ids}


def choice_index(choices: Mapping[str, Text]) -> dict[str, str]:
    return label_index((name, [name], words) for name, words in choices.items())


class Item(NamedTuple):
    """A row of a keyed table. In the basic table, `id` is the request's path with dots."""

    id: str
    name: Text
    help: Text = BLANK
    unit: str = ""
    sort: Sort = "text"
    choices: Mapping[str, Text] = {}
    limit: Text = BLANK
    used: bool = True
    """Whether the chosen variant needs it."""
    site_limit: bool = False


@dataclass(frozen=True)
class Field:
    """A column. A `repeated` one comes as several, numbered from 1, and more may be added."""

    id: str
    name: Text
    sort: Sort = "text"
    width: int = 14
    choices: Mapping[str, Text] = field(default_factory=dict)
    repeated: int = 0
    help: Text = field(default_factory=lambda: text("", ""))
    """What to enter. Blank for a column that the user does not fill."""
    rare: bool = False
    """Few rows need it, so it is out of the way until it holds something."""
    newer: bool = False
    """Earlier templates lack it, so its absence does not suggest that it was renamed."""

    @cached_property
    def by_label(self) -> dict[str, str]:
        return choice_index(self.choices)


MONTH = Field(
    "month",
    text("月", "Month"),
    "quantity",
    11,
    repeated=len(months.YEAR),
    help=text(
        "当月的数量。不知道请留空，停产填 0。", "The month's amount. Leave it blank if unknown; a shutdown is 0."
    ),
)
TITLED_YEAR = "month.year"
"""The id of a record that holds a month's title with a year in it, to be checked against the file's year."""
MONTH_KEYS = {f"{MONTH.id}.{month}": month for month in sorted(months.YEAR)}


@dataclass(frozen=True)
class Table:
    """A `keyed` table has a row for each thing that the edition names. In the others `id` only numbers the rows."""

    id: str
    name: Text
    hint: Text
    mark: str
    """The column by which the table is known, whatever its sheet is called."""
    fields: tuple[Field, ...]
    keyed: bool = False
    monthly: bool = False
    """It may have a column for each month."""
    rare: bool = False
    """Few plants need it."""

    @cached_property
    def by_id(self) -> dict[str, Field]:
        return {each.id: each for each in (*self.fields, *([MONTH] if self.monthly else []))}

    @cached_property
    def by_label(self) -> dict[str, Field]:
        # Several tables have a `name`, so a mark is known by its own label alone.
        return label_index((each, [] if each.id == self.mark == NAME else [each.id], each.name) for each in self.fields)

    def columns(self, rows: Iterable[Mapping[str, object]] = ()) -> list[tuple[str, Field, Text]]:
        """Each column's key, field and title, with as many of the repeated ones as `rows` need."""
        repeated = [each for each in self.fields if each.repeated]
        used = {key for row in rows for key in row} if repeated or self.monthly else set()
        count = max(
            [each.repeated for each in repeated] + [int(key.partition(".")[2]) for key in used if "." in key], default=0
        )
        found: list[tuple[str, Field, Text]] = []
        for each in self.fields:
            if not each.repeated:
                found.append((each.id, each, each.name))
            elif each is repeated[0]:
                found += [
                    (f"{one.id}.{n}", one, text(f"{one.name['zh']} {n}", f"{one.name['en']} {n}"))
                    for n in range(1, count + 1)
                    for one in repeated
                ]
        if not used.isdisjoint(MONTH_KEYS):
            place = len(found) - (found[-1][1].sort == "info")
            found[place:place] = [(key, MONTH, months.title(month)) for key, month in MONTH_KEYS.items()]
        return found

    def column(self, label: str) -> tuple[str, Field] | None:
        """The key and field of the column with this title."""
        key = fold(label)
        if found := self.by_label.get(key):
            return (f"{found.id}.1" if found.repeated else found.id), found
        if self.monthly and (month := months.month_titled(label)):
            return f"{MONTH.id}.{month}", MONTH
        digits = re.findall(r"\d+", key)
        if len(set(digits)) != 1 or len(digits[0]) > 4:
            return None
        found = self.by_label.get(key.replace(digits[0], "").rstrip("."))
        return (f"{found.id}.{int(digits[0])}", found) if found and found.repeated else None
