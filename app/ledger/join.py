"""Joins the sources of one year. Each was checked on its own when it was put."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any

from app.editions.edition import Choice, Edition
from app.errors import Remark, pointer, remark
from app.quantities.amounts import is_absent, read_in
from app.quantities.results import read_result
from app.quantities.units import TONNE
from app.text import fold, quoted, says_nothing


class Joined:
    """`data` is one request's worth. `posted_by` maps its paths to sources; `conflicts` are values that disagree."""

    def __init__(
        self, edition: Edition, choice: Choice, year: int, sources: Iterable[tuple[str, Mapping[str, Any]]]
    ) -> None:
        self._provinces = edition.reference.provinces
        self._edition, self._rows, self._year = edition, edition.rows(choice), year
        self.data: dict[str, Any] = {}
        self.posted_by: dict[str, list[str]] = {}
        self.conflicts: list[Remark] = []
        self.notices: list[Remark] = []
        self._first: dict[tuple[object, ...], str] = {}
        self._unaggregated: list[str] = []
        self._named: dict[tuple[str, object], tuple[str, str, Any]] = {}
        for self._source, document in sources:
            self._add(document)
        if self._unaggregated and self.data["inventory"].get("aggregated"):
            self.data["inventory"]["aggregated"] = False
            declaring, others = (
                quoted(self.posted_by["/inventory/aggregated"][0]),
                ", ".join(map(quoted, self._unaggregated)),
            )
            self.notices.append(
                remark(
                    "aggregated_elsewhere",
                    "/inventory/aggregated",
                    f"来源 {declaring} 声明清单已含上游，但 {others} 也有清单行而未如此声明，因此该声明不成立。",
                    f"{declaring} declares that the inventory includes everything upstream. That does not hold, since the lines of {others} are not declared so.",
                )
            )

    def _add(self, document: Mapping[str, Any]) -> None:
        for name, value in _present(document, "figures"):
            self._set(("figures", name), value, partial(self._figure, name))
        for entry in document.get("energy") or ():
            identity = self._edition.same_name(entry["carrier"]), bool(entry.get("exported"))
            self._note_twice("carrier_twice", identity, entry["carrier"], self._append(("energy",), entry))
        for name, value in _present(document, "indicators"):
            self._add_results(name, value)
        for name, value in _present(document, "site_limits"):
            self._set(("site_limits", name), value, partial(self._limit, name))
        for section in ("requirements", "declarations"):
            for name, value in _present(document, section):
                self._set((section, name), value)
        for section in ("evidence", "explanations"):
            for name, words in _present(document, section):
                self._add_words(section, name, words)
        if document.get("lca_report"):
            self._set(("lca_report",), document["lca_report"])
        if document.get("inventory"):
            self._add_inventory(document["inventory"])

    def _figure(self, name: str, raw: object) -> object:
        field = self._edition.figures[name]
        return (read_result if field.spec.test_result else read_in)(raw, field.unit, field.density)

    def _limit(self, name: str, entry: Mapping[str, Any]) -> Fraction | None:
        row = self._rows[name]
        return read_in(entry["limit"], row.unit, row.density, above_100=True) if row.unit else None

    def _add_results(self, name: str, value: Any) -> None:
        earlier = self.data.get("indicators", {}).get(name)
        if isinstance(value, bool) or isinstance(earlier, bool):
            self._set(("indicators", name), value, lambda given: given if isinstance(given, bool) else None)
        else:
            parent, _ = self._claim(("indicators", name))
            parent.setdefault(name, []).extend(value if isinstance(value, list) else [value])

    def _add_words(self, section: str, name: str, words: str) -> None:
        parent, _ = self._claim((section, name))
        parent[name] = words if parent.get(name, words) == words else f"{parent[name]}; {words}"

    def _add_inventory(self, inventory: Mapping[str, Any]) -> None:
        if inventory.get("lines") or inventory.get("co_products") or inventory.get("period"):
            # Lines with no period are the reporting year's, and cannot be added to another period's.
            self._set(("inventory", "period"), inventory.get("period") or {"from": self._year, "to": self._year})
        if not is_absent(inventory.get("output")):
            self._set(("inventory", "output"), inventory["output"], lambda raw: read_in(raw, TONNE))
        for switch in ("aggregated", "from_figures", "default_datasets"):
            if not is_absent(inventory.get(switch)):
                self._set(("inventory", switch), inventory[switch])
        if not says_nothing(inventory.get("province") or None):
            self._set(("inventory", "province"), inventory["province"], self._provinces.find)
        if isinstance(inventory.get("monte_carlo"), dict):
            self._set(("inventory", "monte_carlo"), inventory["monte_carlo"])
        for line in inventory.get("lines") or ():
            path = self._append(("inventory", "lines"), line)
            identity = (
                line["kind"],
                self._edition.same_name(line["name"]),
                fold(line.get("stage") or ""),
                fold(line.get("process") or ""),
            )
            self._note_twice("line_twice", (*identity, bool(line.get("exported"))), line["name"], path)
        if inventory.get("lines") and not inventory.get("aggregated"):
            self._unaggregated.append(self._source)
        for each in inventory.get("datasets") or ():
            self._add_once("datasets", each["id"], each, lambda given: given)
        for each in inventory.get("co_products") or ():
            name = (fold(each["name"]), fold(each.get("process") or ""))
            self._add_once("co_products", name, each, lambda given: read_in(given["amount"], TONNE))

    def _add_once(self, section: str, name: object, item: Any, meaning: Callable[[Any], object]) -> None:
        """Append an item, unless another source has given it: then the two must agree."""
        path, source, earlier = self._named.get((section, name)) or (None, self._source, None)
        if path is None or source == self._source:
            self._named[section, name] = self._append(("inventory", section), item), source, item
            return
        self.posted_by[path].append(self._source)
        if meaning(earlier) != meaning(item):
            self._conflict(path, source, earlier)

    def _parent(self, steps: tuple[str, ...]) -> dict[str, Any]:
        node = self.data
        for step in steps[:-1]:
            node = node.setdefault(step, {})
        return node

    def _claim(self, steps: tuple[str, ...]) -> tuple[dict[str, Any], str]:
        path = pointer("", *steps)
        self.posted_by.setdefault(path, []).append(self._source)
        return self._parent(steps), path

    def _set(self, steps: tuple[str, ...], value: Any, meaning: Callable[[Any], object] = lambda given: given) -> None:
        parent, path = self._claim(steps)
        earlier = parent.setdefault(steps[-1], value)
        if earlier is not value and meaning(earlier) != meaning(value):
            self._conflict(path, self.posted_by[path][0], earlier)

    def _conflict(self, path: str, source: str, earlier: object) -> None:
        self.conflicts.append(
            remark(
                "source_conflict",
                path,
                f"来源 {quoted(source)} 已填报 {quoted(earlier)}，与来源 {quoted(self._source)} 不同。请改成一致，或只由一方填报。",
                f"The source {quoted(source)} gives {quoted(earlier)}, and {quoted(self._source)} differs. Make them agree, or let only one post it.",
            )
        )

    def _append(self, steps: tuple[str, ...], item: Any) -> str:
        items = self._parent(steps).setdefault(steps[-1], [])
        path = pointer("", *steps, len(items))
        items.append(item)
        self.posted_by[path] = [self._source]
        return path

    def _note_twice(self, code: str, identity: tuple[object, ...], name: str, path: str) -> None:
        first = self._first.setdefault(identity, self._source)
        if first != self._source:
            thing, one, other = quoted(name), quoted(first), quoted(self._source)
            self.notices.append(
                remark(
                    code,
                    path,
                    f"来源 {one} 和 {other} 都填报了 {thing}，两者已相加。请确认没有重复。",
                    f"Both {one} and {other} post {thing}, and the two were added. Check that it is not counted twice.",
                )
            )


def _present(document: Mapping[str, Any], section: str) -> list[tuple[str, Any]]:
    return [(name, value) for name, value in (document.get(section) or {}).items() if not is_absent(value)]
