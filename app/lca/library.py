"""Where data sets that a request does not hold are found: among the caller's stored ones, then the bundled ones."""

from collections.abc import Collection, Hashable, Iterable

from app.editions.bundled import Bundled
from app.lca.datasets import Kept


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

    def ids(self) -> Iterable[str]:
        """To find those nearest to a mistyped one."""
        return self.bundled.documents

    def offers(self, name: str) -> bool:
        """Whether this bundled data set may be a default."""
        return True

    def suggest(self, names: Collection[str]) -> list[str]:
        """The caller's own data sets that might serve a line of one of these names."""
        return []
