"""The data sets that an assessment may draw on: an organisation's, or those that a stored assessment kept."""

from collections.abc import Callable, Collection, Hashable, Iterable
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property

from sqlalchemy import Connection

from app import jsonio
from app.lca.datasets import Kept, both_languages
from app.lca.library import Library, Names, names_in
from app.services.context import Context
from app.store import datasets, snapshots
from app.text import fold, text

_SUGGESTED = 5
_LISTED = 1000
"""Stored data sets that are offered by name. The rest may be named all the same."""
_SEARCHES = 30
"""Gaps of one request for which the stored data sets are searched."""


class OwnLibrary(Library):
    """For one request. It asks the database only if the request needs it."""

    def __init__(self, context: Context, organisation: str, connection: Connection | None = None) -> None:
        super().__init__(context.catalogue.datasets)
        self._organisation = organisation
        # Inside a transaction, a second connection could wait for the pool for ever.
        self._connect: Callable[[], AbstractContextManager[Connection]] = (
            (lambda: nullcontext(connection)) if connection else context.database.read
        )
        self._searches = 0
        self._vocabulary = context.catalogue.reference.vocabulary

    @cached_property
    def _stored_version(self) -> str | None:
        with self._connect() as connection:
            return datasets.version(connection, self._organisation)

    def version(self) -> Hashable:
        return super().version(), self._stored_version

    def fetch(self, ids: Collection[str]) -> dict[str, tuple[Kept, bytes]]:
        found = super().fetch(ids)
        if self._stored_version:
            with self._connect() as connection:
                for name, content in datasets.fetch(connection, self._organisation, ids).items():
                    found[name] = "stored", content
        return found

    def lacks(self, ids: Collection[str]) -> set[str]:
        return super().lacks([name for name in ids if name not in self.bundled.documents])

    def named(self, folded: Collection[str]) -> list[Names]:
        found = super().named(folded)
        if self._stored_version:
            with self._connect() as connection:
                ids = datasets.with_word(connection, self._organisation, folded)
                found[0] = names_in(datasets.fetch(connection, self._organisation, ids))
        return found

    @cached_property
    def listed(self) -> dict[str, bytes]:
        """The stored data sets to offer, by id."""
        ids = sorted(self._search())[:_LISTED]
        found = self.fetch(ids) if ids else {}
        return {name: found[name][1] for name in ids if name in found}

    @cached_property
    def _listed_names(self) -> list[str]:
        return [name for words in names_in(self.listed).values() if words for name in (words["zh"], words["en"])]

    def names(self) -> Iterable[str]:
        return [*self._listed_names, *super().names()]

    def _search(self, *terms: str) -> list[str]:
        if not self._stored_version:
            return []
        with self._connect() as connection:
            return datasets.search(connection, self._organisation, terms)

    def ids(self) -> Iterable[str]:
        return [*self._search(), *super().ids()]

    def suggest(self, names: Collection[str]) -> list[str]:
        keys = sorted({fold(name) for name in names} - {""})
        self._searches += 1
        own = sorted({each for key in keys for each in self._search(key)}) if self._searches <= _SEARCHES else []
        wanted = {self._vocabulary.read(name).substance.family for name in names}
        found = self.fetch(own[: _SUGGESTED * 20]) if own else {}
        return [name for name in own if name in found and self._could_be(found[name][1], wanted)][:_SUGGESTED]

    def _could_be(self, content: bytes, families: Collection[str]) -> bool:
        """A search for 煤 finds 煤油 too, which is another substance."""
        document = jsonio.loads_own(content)
        words = both_languages(document.get("name")) or text(document["id"], document["id"])
        labels = [document.get("substance") or "", words["zh"], words["en"]]
        made = [each for label in labels for each in self._vocabulary.mentioned(label)]
        return not made or any(each.family in families for each in made)


class KeptLibrary(Library):
    """Exactly the data sets that one stored assessment used."""

    def __init__(self, context: Context, digest: str | None) -> None:
        super().__init__(context.catalogue.datasets)
        self._digest = digest
        with context.database.read() as connection:
            self._kept = jsonio.loads_own(snapshots.content(connection, digest)) if digest else {}

    def fetch(self, ids: Collection[str]) -> dict[str, tuple[Kept, bytes]]:
        return {name: (self._kept[name][0], jsonio.dumps(self._kept[name][1])) for name in ids if name in self._kept}

    def named(self, folded: Collection[str]) -> list[Names]:
        """As they were called then. Today's bundled names come last, for a set that stood in for a bundled one."""
        kept = [
            {name: both_languages(document.get("name")) for name, (how, document) in self._kept.items() if how == tier}
            for tier in ("stored", "bundled")
        ]
        return [*kept, *super().named(folded)]

    def offers(self, name: str) -> bool:
        return name in self._kept

    def version(self) -> Hashable:
        return "kept", self._digest
