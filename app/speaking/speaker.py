"""Messages as the user of a page, a workbook or a terminal reads them: with the section, row and column that they see."""

from collections.abc import Iterable, Mapping
from typing import Any

from app.editions.edition import Edition
from app.errors import Remark
from app.language.bilingual import Language
from app.schemas.result import Assessment
from app.speaking.names import Glossary, Names, dataset_names, entries_at
from app.speaking.places import Place, Places
from app.speaking.todos import Item, Todo, gathered
from app.speaking.wording import Wording

__all__ = ["Item", "Speaker", "Todo", "datasets_of"]


def datasets_of(result: Assessment) -> Names:
    """The names of the data sets that a result used, for a speaker's `names`."""
    return dataset_names(entries_at(result, "lca", "datasets"))


class Speaker:
    """Speaks of one request, which need not be a valid one.

    It knows the bundled data sets and the request's own; `names` has others, such as an organisation's. `typed` is text
    that the user wrote and that the request lacks, as in a cell that could not be read.
    """

    def __init__(
        self,
        edition: Edition | None,
        request: Mapping[str, Any],
        lang: Language,
        *,
        names: Names | None = None,
        typed: Iterable[str] = (),
    ) -> None:
        self.edition, self.request, self.lang = edition, request, lang
        self._wording = Wording(Places(Glossary(edition), request, lang), names or {}, typed)

    def parts(self, path: str) -> Place:
        return self._wording.places.find(path)

    def place(self, path: str) -> str:
        """Empty if the path is of no table, as that of the whole request or of an uploaded file."""
        return str(self.parts(path))

    def message(self, remark: Remark) -> str:
        return self._wording.message(remark)

    def words(self, words: str) -> str:
        """For a message that has no path, such as a doubt's."""
        return self._wording.say(words)

    def todos(self, remarks: Iterable[Remark]) -> list[Todo]:
        return gathered(remarks, self._wording)
