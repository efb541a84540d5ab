"""Messages as the user of a page, a workbook or a terminal reads them: with the section, row and column that they see."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from app.editions.edition import Edition
from app.errors import Remark
from app.text import Language


class Item(NamedTuple):
    label: str
    """What tells it from the others of its to-do: a line's name, a clause, a figure."""
    path: str


class Todo(NamedTuple):
    """Remarks of one kind. `message` says what to do about all its items, and does not list them."""

    code: str
    message: str
    items: list[Item]


class Speaker:
    def __init__(self, edition: Edition | None, request: Mapping[str, Any], lang: Language) -> None:
        self.edition, self.request, self.lang = edition, request, lang

    def place(self, path: str) -> str:
        return path

    def message(self, remark: Remark) -> str:
        return remark["message"][self.lang]

    def todos(self, remarks: Iterable[Remark]) -> list[Todo]:
        return [
            Todo(each["code"], self.message(each), [Item(self.place(each["path"]), each["path"])]) for each in remarks
        ]
