"""The form shows data sets, carriers and substances by name, and hands data sets on by id."""

from collections import Counter
from collections.abc import Iterator, Mapping
from copy import deepcopy

from app.editions.edition import Edition
from app.language.bilingual import Language, Text, text
from app.layout.inventory_tables import DATASETS, EXCHANGE_ROWS, LINES
from app.services.background import datasets
from app.services.context import Context
from app.web.forms import Typed


def names_a_dataset(table: str, key: str) -> bool:
    return table in (LINES.id, EXCHANGE_ROWS.id) and key.partition(".")[0] in ("dataset", "transport")


def _cells(typed: Typed) -> Iterator[tuple[dict[str, str], str]]:
    """Those that name a data set."""
    for table, rows in typed.items():
        for row in rows.values():
            for key, value in row.items():
                upstream = key == "name" and row.get("type") == "inputs"
                if value and (names_a_dataset(table, key) or (table == EXCHANGE_ROWS.id and upstream)):
                    yield row, key


def _own(typed: Typed) -> dict[str, Text]:
    """The data sets that the request brings."""
    names = (
        (row.get("dataset", "").strip(), row.get("name_zh", "").strip(), row.get("name_en", "").strip())
        for row in typed[DATASETS.id].values()
    )
    return {key: text(zh or en or key, en or zh or key) for key, zh, en in names if key}


class DatasetNames:
    def __init__(self, named: Mapping[str, Text], lang: Language) -> None:
        """A name that two data sets share tells neither, so those keep their ids."""
        self.named = named
        count = Counter(each for name in named.values() for each in {name["zh"], name["en"]})
        self.labels = {key: name[lang] if count[name[lang]] == 1 else key for key, name in named.items()}
        self._ids = {each: key for key, name in named.items() for each in (name["zh"], name["en"]) if count[each] == 1}

    @classmethod
    def of(cls, context: Context, organisation: str, lang: Language, *forms: Typed) -> "DatasetNames":
        """Those to choose from, with those that the forms cite or bring."""
        cited = {row[key] for typed in forms for row, key in _cells(typed)}
        own = _own(forms[-1]) if forms else {}
        return cls(datasets.names(context, organisation, also=cited) | own, lang)

    def id_of(self, name: str) -> str:
        return name if name in self.labels else self._ids.get(name.strip(), name)

    def by_name(self, typed: Typed) -> Typed:
        for row, key in _cells(typed := deepcopy(typed)):
            row[key] = self.labels.get(row[key], row[key])
        return typed

    def by_id(self, typed: Typed) -> Typed:
        for row, key in _cells(typed := deepcopy(typed)):
            row[key] = self.id_of(row[key])
        return typed


def with_dataset_ids(typed: Typed) -> Typed:
    """A data set that is typed without an id goes by its name."""
    for row in typed[DATASETS.id].values():
        if not row.get("dataset", "").strip():
            row["dataset"] = row.get("name_zh") or row.get("name_en") or ""
    return typed


def with_substance_names(typed: Typed, edition: Edition) -> Typed:
    """In place of ids. They are the Chinese ones in either language, so that switching it changes no request."""
    for table, key in (("energy", "carrier"), (LINES.id, "name"), (EXCHANGE_ROWS.id, "name")):
        for row in typed[table].values():
            found = edition.vocabulary.by_id.get(row.get(key, ""))
            if (
                found
                and row.get("type", "flows") == "flows"
                and edition.vocabulary.read(found.name["zh"]) == edition.vocabulary.read(row[key])
            ):
                row[key] = found.name["zh"]
    return typed
