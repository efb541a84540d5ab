"""Finds the data sets that an inventory reaches, and links their inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import BadValue, Faults, pointer
from app.language.bilingual import Text, quoted, text
from app.lca.datasets import Activity, Kept, read_dataset
from app.lca.library import Library
from app.lca.shortfall import Shortfall, shortfalls
from app.quantities.amounts import Rough
from app.quantities.exact import Fraction


@dataclass(slots=True)
class Linked:
    activities: dict[str, Activity] = field(default_factory=dict)
    """Nearest first."""
    links: dict[str, dict[str, float]] = field(default_factory=dict)
    documents: dict[str, tuple[str, bytes]] = field(default_factory=dict)
    """Those that came from the library, as it gave them."""
    blame: dict[str, str] = field(default_factory=dict)
    """For each, the nearest place in the request that leads to it."""
    shortfalls: dict[str, Shortfall] = field(default_factory=dict)
    """Why some cannot stand for their whole upstream."""
    densities: dict[str, Fraction] = field(default_factory=dict)
    """For those with an input that a standard density converted, the least of these."""
    sound: bool = True


@lru_cache(maxsize=1024)
def _bundled(edition: Edition, name: str, content: bytes) -> Activity | None:
    """None if this edition finds fault with it."""
    faults = Faults()
    activity = read_dataset(edition, name, jsonio.loads_own(content), "bundled", "", faults)
    return None if faults.found else activity


class Linker:
    def __init__(
        self, edition: Edition, inline: Mapping[str, Activity | None], library: Library, faults: Faults
    ) -> None:
        self.edition, self.inline, self.library, self.faults = edition, inline, library, faults
        self.linked = Linked()
        self._absent: set[str] = set()

    def link(self, roots: Mapping[str, str]) -> Linked:
        """`roots` maps each id to the path that names it. A root that does not exist is left for its line to report."""
        linked, level = self.linked, dict(roots)
        while level:
            linked.blame |= level
            found = self._find(level)
            linked.activities |= found
            level = {}
            for activity in found.values():
                for other, _ in activity.inputs:
                    if other not in linked.blame and other not in level:
                        level[other] = self._place(activity, other)
        linked.shortfalls = shortfalls({name: activity.document for name, activity in linked.activities.items()})
        linked.links = {name: self._inputs(activity) for name, activity in linked.activities.items()}
        return linked

    def _place(self, user: Activity, name: str) -> str:
        """The nearest place in the request to one of a data set's inputs."""
        return pointer(user.path, "inputs", name) if user.kept == "request" else self.linked.blame[user.id]

    def _find(self, level: Mapping[str, str]) -> dict[str, Activity]:
        wanted = [name for name in level if name not in self.inline]
        fetched = self.library.fetch(wanted) if wanted else {}
        self.linked.documents |= fetched
        self._absent.update(name for name in wanted if name not in fetched)
        found = {}
        for name, path in level.items():
            activity = self._read(name, path, *fetched[name]) if name in fetched else self.inline.get(name)
            if activity:
                found[name] = activity
        return found

    def _read(self, name: str, path: str, kept: Kept, content: bytes) -> Activity | None:
        if kept == "bundled" and (activity := _bundled(self.edition, name, content)):
            return activity
        own = Faults()
        activity = read_dataset(self.edition, name, jsonio.loads_own(content), kept, "", own)
        for fault in own.found:
            self._fault(name, path, _of_part(fault["path"], fault["code"], fault["message"]))
        return activity

    def _inputs(self, activity: Activity) -> dict[str, float]:
        row: dict[str, float] = {}
        for name, amount in activity.inputs:
            other = self.linked.activities.get(name)
            if other is None:
                self._lacks(activity, name)
            elif other.unit is amount.unit:
                row[name] = row.get(name, 0.0) + amount.number
            else:
                try:
                    row[name] = row.get(name, 0.0) + self._converted(activity, amount, other)
                except BadValue as error:
                    self._fault(
                        activity.id, self._place(activity, name), _of_part(quoted(name), error.code, error.message)
                    )
        return row

    def _converted(self, user: Activity, amount: Rough, supplier: Activity) -> float:
        density = supplier.density(self.edition) if supplier.unit.kind != amount.unit.kind else None
        converted = amount.to(supplier.unit, density)
        if density:
            self.linked.densities[user.id] = min(density, self.linked.densities.get(user.id, density))
        return converted

    def _lacks(self, user: Activity, name: str) -> None:
        """One that exists but could not be read has its own fault."""
        self.linked.sound = False
        if name in self._absent and user.kept == "request":
            unknown_dataset(name, self._place(user, name), self.inline, self.library, self.faults)
        elif name in self._absent:
            self._fault(user.id, self._place(user, name), _absent_supplier(name))

    def _fault(self, name: str, path: str, error: BadValue) -> None:
        self.linked.sound = False
        self.faults.add(
            error.code,
            path,
            f"数据集 {quoted(name)}：{error.message['zh']}",
            f"Data set {quoted(name)}: {error.message['en']}",
        )


def _of_part(part: str, code: str, message: Text) -> BadValue:
    return BadValue(code, f"{part}：{message['zh']}", f"{part}: {message['en']}")


def _absent_supplier(name: str) -> BadValue:
    return BadValue(
        "unknown_dataset",
        f"它引用的 {quoted(name)} 不存在。请先添加该数据集。",
        f"it draws on {quoted(name)}, which does not exist. Add that data set first.",
    )


def unknown_dataset(
    name: str, path: str, inline: Mapping[str, Activity | None], library: Library, faults: Faults
) -> None:
    def known() -> Iterator[str]:
        yield from inline
        if name.isascii():
            yield from library.ids()
        if " " in name or not name.isascii():
            yield from (each.name[lang] for each in inline.values() if each for lang in ("zh", "en"))
            yield from library.names()

    faults.unknown("unknown_dataset", path, name, known(), text("数据集", "data set"), cutoff=0.2)
