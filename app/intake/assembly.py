"""A request being put together from cells, which remembers the cell that each part came from."""

from collections.abc import Callable, Iterable
from typing import Any

from app import limits
from app.editions.edition import Edition
from app.errors import BadValue, Faults, Remark, pointer
from app.intake import values
from app.intake.cells import Cell
from app.intake.records import Record, about, at_cell, bad_value, twice, unknown
from app.layout.items import Items
from app.layout.model import ID, UNIT

Steps = tuple[str | int, ...]


class Assembly:
    """`document` is the request so far. `faults` holds what is wrong with the cells, by the paths that they would fill."""

    def __init__(self, edition: Edition, faults: Faults) -> None:
        self.edition, self.items, self.faults = edition, Items(edition, {}), faults
        self.document: dict[str, Any] = {}
        self.places: dict[str, Cell] = {}
        self.notices: list[Remark] = []

    def tell(self, cell: Cell, code: str, zh: str, en: str) -> None:
        if len(self.notices) < limits.FAULTS:
            self.notices.append(about(cell, code, "/file", zh, en))

    def locate(self, entry: Remark) -> Remark:
        """A fault of the request, said of the cell that it came from."""
        path = entry["path"]
        while path and path not in self.places:
            path = path.rpartition("/")[0]
        if "cell" in entry or not path:
            return entry
        return at_cell(self.places[path], entry)

    def unknown(self, cell: Cell, path: str, known: Iterable[str]) -> None:
        self.faults.include(unknown(cell, path, known if len(self.faults.found) < limits.SUGGESTIONS else ()))

    def read(self, cell: Cell, steps: Steps, meaning: Callable[[Cell], Any]) -> Any:
        """None, with a fault, if the cell cannot be read."""
        try:
            values.check_trusted(cell)
            return meaning(cell)
        except BadValue as error:
            self.faults.include(bad_value(cell, error, pointer("", *steps)))
            return None

    def node(self, steps: Steps) -> Any:
        node: Any = self.document
        for step in steps:
            node = node[step] if isinstance(step, int) else node.setdefault(step, {})
        return node

    def set(self, steps: Steps, cell: Cell, meaning: Callable[[Cell], Any] = values.as_text) -> None:
        if (value := self.read(cell, steps, meaning)) is not None:
            self.put(steps, cell, value)

    def put(self, steps: Steps, cell: Cell, value: object) -> None:
        path = pointer("", *steps)
        earlier = self.node(steps[:-1]).setdefault(steps[-1], value)
        first = self.places.setdefault(path, cell)
        if isinstance(earlier, bool) != isinstance(value, bool) or (earlier != value and str(earlier) != str(value)):
            self.faults.include(twice(cell, first, path))

    def append(self, steps: Steps, record: Record, item: object = None) -> Steps:
        items = self.node(steps[:-1]).setdefault(steps[-1], [])
        items.append({} if item is None else item)
        self.places[pointer("", *steps, len(items) - 1)] = next(cell for key, cell in record.cells.items() if key != ID)
        return (*steps, len(items) - 1)

    def unit(self, record: Record, steps: Steps, declared: str = "") -> str:
        cell = record.cells.get(UNIT)
        return (self.read(cell, steps, lambda given: values.as_unit(given, declared)) or "") if cell else ""

    def merged(self, cell: Cell, steps: Steps) -> None:
        self.faults.include(
            about(
                cell,
                "bad_cell",
                pointer("", *steps),
                "数值跨多行合并，无法判断属于哪一行。请取消合并，逐行填写。",
                "The value is merged across rows, so it could be any row's. Unmerge it and give each row its own.",
            )
        )
