"""The form shows data sets, carriers and substances by name, and hands data sets on by id."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import cached_property

from app import limits
from app.editions.edition import Edition
from app.language.bilingual import Language, Text, text
from app.layout.inventory_tables import DATASETS, EXCHANGE_ROWS, LINES
from app.lca.naming import labels, sole_ids
from app.services.background import datasets
from app.services.background.available_datasets import OwnLibrary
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


def _cited(typed: Typed) -> set[str]:
    return {row[key] for row, key in _cells(typed)}


def _replaced(typed: Typed, others: Mapping[str, str]) -> Typed:
    typed = deepcopy(typed)
    for row, key in _cells(typed):
        row[key] = others.get(row[key], row[key])
    return typed


def _own(typed: Typed) -> dict[str, Text]:
    """The data sets that the request brings."""
    names = (
        (row.get("dataset", "").strip(), row.get("name_zh", "").strip(), row.get("name_en", "").strip())
        for row in typed[DATASETS.id].values()
    )
    return {key: text(zh or en or key, en or zh or key) for key, zh, en in names if key}


class DatasetNames:
    """A name means on a page what it means in a request."""

    def __init__(
        self, context: Context, organisation: str, lang: Language, typed: Typed | None = None, query: str | None = None
    ) -> None:
        """`typed` is a form, which may cite data sets and bring its own. `query` narrows those to choose from."""
        self._context, self._organisation, self._lang, self._query = context, organisation, lang, query
        self._library = OwnLibrary(context, organisation)
        self._cited = _cited(typed) if typed else set()
        self._own = _own(typed) if typed else {}

    @cached_property
    def named(self) -> dict[str, Text]:
        return datasets.names(self._context, self._organisation, self._query, also=self._cited) | self._own

    @cached_property
    def labels(self) -> dict[str, str]:
        """A name too long for a request will do, since the request gets the id."""
        return labels(self.named, self._own, self._library, self._lang, longest=limits.TEXT_LENGTH)

    def id_of(self, name: str) -> str:
        return sole_ids([name], self._own, self._library).get(name, name)

    def by_name(self, typed: Typed) -> Typed:
        return _replaced(typed, self.labels)

    def by_id(self, typed: Typed) -> Typed:
        return _replaced(typed, sole_ids(_cited(typed), self._own, self._library))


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
