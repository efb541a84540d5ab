"""The data sets that an assessment may draw on: an organisation's, or those that a stored assessment kept."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property

from sqlalchemy import Connection

from app.documents import jsonio
from app.language.bilingual import both_languages, text
from app.language.spelling import fold
from app.lca.datasets import Kept
from app.lca.library import Library, Names, names_in
from app.services.background.search import Document, Fit, Wanted, standing, words
from app.services.context import Context
from app.store import datasets, snapshots

_SUGGESTED = 5
_LISTED = 1000
"""Stored data sets that are offered by name. The rest may be named all the same."""
_SEARCHES = 30
"""Gaps of one request for which the stored data sets are searched."""


class OwnLibrary(Library):
    """For one request. It asks the database only if the request needs it."""

    def __init__(self, context: Context, organisation: str, connection: Connection | None = None) -> None:
        super().__init__(context.catalogue.datasets)
        self._organisation, self._database, self._connection = organisation, context.database, connection
        self._searches = 0
        self._vocabulary = context.catalogue.reference.vocabulary

    def _connect(self) -> AbstractContextManager[Connection]:
        # Inside a transaction, a second connection could wait for the pool for ever.
        return nullcontext(self._connection) if self._connection else self._database.read()

    @cached_property
    def _stored_version(self) -> str | None:
        return datasets.version(self._connection or self._database, self._organisation)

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
        ids = sorted(self.stored_ids())[:_LISTED]
        found = self.fetch(ids) if ids else {}
        return {name: found[name][1] for name in ids if name in found}

    @cached_property
    def _listed_names(self) -> list[str]:
        return [name for both in names_in(self.listed).values() if both for name in (both["zh"], both["en"])]

    def names(self) -> Iterable[str]:
        return [*self._listed_names, *super().names()]

    def stored_ids(self) -> list[str]:
        if not self._stored_version:
            return []
        with self._connect() as connection:
            return datasets.every_id(connection, self._organisation)

    def ids(self) -> Iterable[str]:
        return [*self.stored_ids(), *super().ids()]

    @cached_property
    def _stored_words(self) -> dict[str, str]:
        if not self._stored_version:
            return {}
        with self._connect() as connection:
            return datasets.words(connection, self._organisation)

    def _documents(self, ids: Collection[str]) -> dict[str, tuple[bool, Document]]:
        """Each with whether it is bundled."""
        found = self.fetch(ids) if ids else {}
        return {name: (kept == "bundled", jsonio.loads_own(content)) for name, (kept, content) in found.items()}

    def search(self, query: str) -> list[tuple[str, str]]:
        """The ids of the sets that have, or make, every word. The best is first, and each follows a text that sorts so."""
        readings = [[Wanted(self._vocabulary, term) for term in query.split()]]
        if len(readings[0]) > 1 and self._vocabulary.exactly(query):  # caustic soda
            readings.append([Wanted(self._vocabulary, query)])
        searched = {name: words(jsonio.loads_own(each)) for name, each in self.bundled.documents.items()}
        order = {name: index for index, name in enumerate(searched)}
        ids = [
            name
            for name, held in (searched | self._stored_words).items()
            if any(all(term.might_be_in(held) for term in terms) for terms in readings)
        ]
        places = []
        for name, (bundled, document) in self._documents(ids).items():
            fits = ([term.fit(document) for term in terms] for terms in reversed(readings))
            if found := next((each for each in fits if None not in each), None):
                best = min(each for each in found if each is not None)
                complete, whose = standing(document, bundled=bundled)
                places.append((f"{best:d}{complete}{whose}{order[name] if bundled else 0:04}{name}", name))
        return sorted(places)

    def suggest(self, names: Collection[str], bundled: Sequence[str] = ()) -> list[str]:
        self._searches += 1
        if self._searches > _SEARCHES or not self._stored_words:
            return list(bundled)
        wanted = [Wanted(self._vocabulary, name) for name in names if fold(name)]
        ids = [name for name, held in self._stored_words.items() if any(each.might_be_in(held) for each in wanted)]
        ranked = []
        for name, (_, document) in self._documents(ids).items():
            fit = min((found for each in wanted if (found := each.fit(document)) is not None), default=Fit.IN_NAME)
            makes = fit < Fit.IN_PRODUCT or (fit is Fit.IN_PRODUCT and self._could_be(document, wanted))
            if makes and not document.get("implausible"):
                ranked.append(((fit, *standing(document, bundled=False)), name))
        ranked = sorted(ranked)[:_SUGGESTED]
        ahead = []
        if bundled:
            to_beat = (Fit.MAKES, *standing(jsonio.loads_own(self.bundled.documents[bundled[0]]), bundled=True))
            ahead = [name for rank, name in ranked if rank < to_beat]
        return list(dict.fromkeys([*ahead, *bundled, *(name for _, name in ranked)]))

    def _could_be(self, document: Document, wanted: Sequence[Wanted]) -> bool:
        """A name that the user gave is loose, but 煤油 is still no 煤. A database names too much for a loose match."""
        name = both_languages(document.get("name")) or text(document["id"], document["id"])
        labels = [document.get("substance") or "", name["zh"], name["en"]]
        made = {each.family for label in labels for each in self._vocabulary.mentioned(label)}
        return "imported" not in document and (not made or any(each.substance.family in made for each in wanted))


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
