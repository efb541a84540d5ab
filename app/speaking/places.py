"""A path into a request, as the section, row and column in which a person fills it in."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from app.language.bilingual import Language, text
from app.layout.inventory_tables import CO_PRODUCTS, DATASETS, EXCHANGE_ROWS, EXCHANGES, LINES
from app.layout.model import NAME, Table
from app.layout.report_tables import EXPLANATIONS, EXTRA_ROWS, EXTRAS
from app.layout.year_tables import BASIC, ENERGY, FIGURES, INDICATORS, PERIODS, REQUIREMENTS
from app.quantities import months
from app.speaking.names import Glossary, at, dataset_names

_LISTS = {"lines": LINES, "co_products": CO_PRODUCTS, "datasets": DATASETS}


class Place(NamedTuple):
    section: str = ""
    row: str = ""
    column: str = ""

    def __str__(self) -> str:
        return " · ".join(filter(None, self))


def steps_of(path: str) -> list[str]:
    return [step.replace("~1", "/").replace("~0", "~") for step in path.split("/")[1:]]


def _number(step: str) -> int | None:
    """From 1, as people count."""
    return int(step) + 1 if step.isdecimal() and len(step) < 9 else None


class Places:
    def __init__(self, glossary: Glossary, request: Mapping[str, Any], lang: Language) -> None:
        self.glossary, self.request, self.lang = glossary, request, lang
        self._rows: dict[int, list[str]] = {}
        """The labels of each of the request's lists, by its identity."""

    def find(self, path: str) -> Place:
        """As much of the place as can be named. It is empty for a path that no table fills."""
        steps = steps_of(path)
        if basic := self.glossary.rows[BASIC.id].get(".".join(steps)):
            return Place(BASIC.name[self.lang], basic[self.lang])
        match steps:
            case ["base_period"]:
                return Place(FIGURES.name[self.lang], "", PERIODS["base"][self.lang])
            case ["base_period", *rest]:
                return self._of_period(rest, at(self.request, "base_period"), PERIODS["base"][self.lang])
            case ["by_month", month, *rest] if month in map(str, months.YEAR):
                title = months.title(int(month))[self.lang]
                return self._of_period(rest or [FIGURES.id], at(self.request, "by_month", month), title)
            case ["by_month", *_]:
                return Place(FIGURES.name[self.lang])
            case ["inventory"]:
                return Place(LINES.name[self.lang])
            case ["inventory", "datasets", index, side, *rest] if side in EXCHANGES:
                return self._exchange(index, side, rest)
            case ["inventory", name, *rest] if name in _LISTS:
                return self._listed(_LISTS[name], at(self.request, "inventory", name), rest)
            case ["explanations", *rest]:
                return Place(EXPLANATIONS.name[self.lang], self.subject(rest[0]) if rest else "")
            case ["report", "product", extra, *rest] | ["report", extra, *rest] if extra in EXTRAS:
                name = EXTRAS[extra][self.lang]
                if rest and extra in ("parameters", "composition"):
                    return Place(EXTRA_ROWS.name[self.lang], f"{name} {rest[0]}")
                return Place(EXTRA_ROWS.name[self.lang], self.numbered(name, rest[0]) if rest else name)
        return self._of_period(steps, self.request, "")

    def subject(self, name: str) -> str:
        """Of an explanation. What is no id is the name of one of the user's own lines."""
        found = self.glossary.subjects.get(name) or (PERIODS["base"] if name == "base_period" else None)
        return found[self.lang] if found else name

    def _of_period(self, steps: list[str], data: Any, period: str) -> Place:
        match steps:
            case ["month_sums", "energy" | "lines" as name, *_]:  # These are counted apart from the table's rows.
                return Place((ENERGY if name == ENERGY.id else LINES).name[self.lang], "", period)
            case ["month_sums", *rest]:
                return self._of_period(rest[:2], data, period) if rest else Place(FIGURES.name[self.lang])
            case ["energy", *rest]:
                place = self._listed(ENERGY, at(data, "energy"), rest)
                return place._replace(row=f"{period} {place.row}".strip())
            case ["figures", *rest]:
                return self._keyed(FIGURES, rest, period or (self._column(FIGURES, "value") if rest else ""))
            case ["indicators", *rest]:
                number = _number(rest[1]) if rest[1:] else None
                column = period or (self._column(INDICATORS, "value") if rest else "")
                return self._keyed(INDICATORS, rest, f"{column} {number}" if number and not period else column)
            case ["site_limits", *rest]:
                key = "site_source" if rest[1:] == ["source"] else "site_limit"
                return self._keyed(INDICATORS, rest, self._column(INDICATORS, key))
            case ["requirements", *rest]:
                return self._keyed(REQUIREMENTS, rest, self._column(REQUIREMENTS, "value") if rest else "")
            case [column, clause, *_] if clause in self.glossary.rows.get(REQUIREMENTS.id, ()):
                return self._keyed(REQUIREMENTS, [clause], self._column(REQUIREMENTS, column.removesuffix("s")))
            case ["evidence", *rest]:
                return self._keyed(INDICATORS, rest, self._column(INDICATORS, "evidence"))
        return self._basic(steps)

    def _basic(self, steps: list[str]) -> Place:
        """The row that holds the path, or the rows that it holds."""
        rows = self.glossary.rows[BASIC.id]
        for length in range(len(steps), 0, -1):
            start = ".".join(steps[:length]) + "."
            if within := [name[self.lang] for key, name in rows.items() if f"{key}.".startswith(start)]:
                exact = length == len(steps) or start[:-1] in rows
                return Place(BASIC.name[self.lang], ", ".join(within) if exact and len(within) < 3 else "")
        return Place()

    def _column(self, table: Table, key: str) -> str:
        return table.by_id[key].name[self.lang] if key in table.by_id else ""

    def _keyed(self, table: Table, steps: list[str], column: str) -> Place:
        name = self.glossary.rows.get(table.id, {}).get(steps[0]) if steps else None
        return Place(table.name[self.lang], name[self.lang] if name else "", column)

    def numbered(self, name: str, index: str) -> str:
        """A request holds only the rows that were filled in, and not the numbers that they had on the sheet."""
        if (number := _number(index)) is None:
            return name
        if not name:
            return text(f"已填的第 {number} 项", f"filled entry {number}")[self.lang]
        return text(f"{name}（已填的第 {number} 项）", f"{name} (filled entry {number})")[self.lang]

    def _row(self, table: Table, entries: Any, index: str) -> str:
        """Its name, which finds it on any sheet. Only namesakes and the nameless are counted."""
        if at(entries, index) is None or not isinstance(entries, list):
            return self.numbered("", index)
        if id(entries) not in self._rows:
            self._rows[id(entries)] = list(self._told_apart([self._name(table, each) for each in entries]))
        return self._rows[id(entries)][int(index)] or self.numbered("", index)

    def _told_apart(self, names: list[str]) -> Iterator[str]:
        counts, seen = Counter(names), Counter[str]()
        for name in names:
            seen[name] += 1
            counted = text(f"{name}（同名的第 {seen[name]} 项）", f"{name} ({seen[name]} of {counts[name]} so named)")
            yield counted[self.lang] if name and counts[name] > 1 else name

    def _name(self, table: Table, entry: Any) -> str:
        if table is DATASETS and isinstance(entry, Mapping) and (named := dataset_names([entry])):
            return named[entry["id"]][self.lang]
        typed = at(entry, {ENERGY.id: "carrier", DATASETS.id: "id"}.get(table.id, NAME))
        if not isinstance(typed, str):
            return ""
        known = None if table is DATASETS else self.glossary.substances.get(typed)
        return known[self.lang] if known else typed

    def _listed(self, table: Table, entries: Any, steps: list[str]) -> Place:
        if not steps:
            return Place(table.name[self.lang])
        match steps[1:]:
            case ["transport", leg, *rest] if number := _number(leg):
                column = f"{self._column(table, 'distance' if rest == ['distance'] else 'transport')} {number}"
            case ["name", *rest] if table is DATASETS:
                column = self._column(table, "name_en" if rest == ["en"] else "name_zh")
            case [key, *_]:
                column = self._column(table, "dataset" if key == "id" else key)
            case _:
                column = ""
        return Place(table.name[self.lang], self._row(table, entries, steps[0]), column)

    def _exchange(self, index: str, side: str, steps: list[str]) -> Place:
        owner = at(self.request, "inventory", "datasets", index)
        name = self._name(DATASETS, owner) or self.numbered("", index)
        kind = EXCHANGES[side][self.lang]
        if steps and side == "needs":
            need = at(owner, "needs", steps[0])
            called = (at(need, NAME, self.lang), at(need, NAME), at(need, "flow"))
            kind = EXCHANGES["wastes" if at(need, "waste") else side][self.lang]
            kind = next((f"{kind} {each}" for each in called if isinstance(each, str)), kind)
        elif steps:
            kind = f"{kind} {steps[0]}"
        return Place(EXCHANGE_ROWS.name[self.lang], name, kind)
