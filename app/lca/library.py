"""Where data sets that a request does not hold are found: among the caller's stored ones, then the bundled ones."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from functools import lru_cache

from app.documents import jsonio
from app.editions.bundled import Bundled
from app.language.bilingual import Text, both_languages
from app.language.spelling import fold
from app.lca.datasets import Kept

Names = Mapping[str, Text | None]
"""Data sets' names, by id."""


def names_in(documents: Mapping[str, bytes]) -> Names:
    return {key: both_languages(jsonio.loads_own(content).get("name")) for key, content in documents.items()}


def by_name(named: Names) -> dict[str, dict[str, Text]]:
    """Under each folded name, Chinese or English, the data sets that have it."""
    index: dict[str, dict[str, Text]] = {}
    for key, words in named.items():
        if words:
            for name in {fold(words["zh"]), fold(words["en"])} - {""}:
                index.setdefault(name, {})[key] = words
    return index


@lru_cache(maxsize=8)
def _bundled_by_name(bundled: Bundled) -> dict[str, dict[str, Text]]:
    return by_name(names_in(bundled.documents))


class Library:
    """The bundled data sets alone. The store extends it with an organisation's own."""

    def __init__(self, bundled: Bundled) -> None:
        self.bundled = bundled

    def version(self) -> Hashable:
        """Equal for two libraries only if they hold the same data sets."""
        return self.bundled

    def fetch(self, ids: Collection[str]) -> dict[str, tuple[Kept, bytes]]:
        documents = self.bundled.documents
        return {name: ("bundled", documents[name]) for name in ids if name in documents}

    def lacks(self, ids: Collection[str]) -> set[str]:
        return set(ids).difference(self.fetch(ids)) if ids else set()

    def named(self, folded: Collection[str]) -> list[Names]:
        """At least the data sets that have one of these names: the stored ones, then the others by precedence."""
        index = _bundled_by_name(self.bundled)
        return [{}, {key: words for name in folded for key, words in index.get(name, {}).items()}]

    def names(self) -> Iterable[str]:
        """To find those nearest to a mistyped one."""
        for alike in _bundled_by_name(self.bundled).values():
            for words in alike.values():
                yield from (words["zh"], words["en"])

    def ids(self) -> Iterable[str]:
        """To find those nearest to a mistyped one."""
        return self.bundled.documents

    def offers(self, name: str) -> bool:
        """Whether this bundled data set may be a default."""
        return True

    def suggest(self, names: Collection[str], bundled: Sequence[str] = ()) -> list[str]:
        """The data sets that make what a line of one of these names uses, best first: `bundled`, and the caller's own."""
        return list(bundled)
