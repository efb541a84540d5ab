"""Finds the data sets that an inventory reaches, and links their inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import BadValue, Faults, pointer
from app.language.bilingual import quoted, text
from app.lca.datasets import Activity, read_dataset
from app.lca.library import Library
from app.lca.shortfall import shortfalls


@dataclass(slots=True)
class Linked:
    activities: dict[str, Activity] = field(default_factory=dict)
    """Nearest first."""
    links: dict[str, dict[str, float]] = field(default_factory=dict)
    documents: dict[str, tuple[str, bytes]] = field(default_factory=dict)
    """Those that came from the library, as it gave them."""
    blame: dict[str, str] = field(default_factory=dict)
    """For each, the nearest place in the request that leads to it."""
    sound: bool = True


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
            for name, activity in found.items():
                for other, _ in activity.inputs:
                    if other not in linked.blame and other not in level:
                        level[other] = (
                            pointer(activity.path, "inputs", other)
                            if activity.kept == "request"
                            else linked.blame[name]
                        )
        lacking = shortfalls({name: activity.document for name, activity in linked.activities.items()})
        for name, activity in linked.activities.items():
            linked.links[name] = self._inputs(activity)
            activity.shortfall = lacking.get(name)
        return linked

    def _find(self, level: Mapping[str, str]) -> dict[str, Activity]:
        wanted = [name for name in level if name not in self.inline]
        fetched = self.library.fetch(wanted) if wanted else {}
        self.linked.documents |= fetched
        found = {}
        for name, path in level.items():
            activity = self.inline.get(name)
            if name in fetched:
                kept, content = fetched[name]
                own = Faults()
                activity = read_dataset(self.edition, name, jsonio.loads_own(content), kept, "", own)
                for fault in own.found:
                    self._fault(
                        name,
                        path,
                        BadValue(
                            fault["code"],
                            f"{fault['path']}：{fault['message']['zh']}",
                            f"{fault['path']}: {fault['message']['en']}",
                        ),
                    )
            elif name not in self.inline:
                self._absent.add(name)
            if activity:
                found[name] = activity
        return found

    def _inputs(self, activity: Activity) -> dict[str, float]:
        row, activities = dict[str, float](), self.linked.activities
        for name, amount in activity.inputs:
            other = activities.get(name)
            if other is not None and other.unit is amount.unit:
                row[name] = row.get(name, 0.0) + amount.number
                continue
            path = (
                pointer(activity.path, "inputs", name) if activity.kept == "request" else self.linked.blame[activity.id]
            )
            if other is None:
                self.linked.sound = False
                if name in self._absent and activity.kept == "request":
                    unknown_dataset(name, path, self.inline, self.library, self.faults)
                elif name in self._absent:
                    self._fault(
                        activity.id,
                        path,
                        BadValue(
                            "unknown_dataset",
                            f"它引用的 {quoted(name)} 不存在。请先添加该数据集。",
                            f"it draws on {quoted(name)}, which does not exist. Add that data set first.",
                        ),
                    )
                continue
            try:
                density = other.density(self.edition) if other.unit.kind != amount.unit.kind else None
                row[name] = row.get(name, 0.0) + amount.to(other.unit, density)
                if density:
                    activity.assumed_density = min(density, activity.assumed_density or density)
            except BadValue as error:
                self._fault(
                    activity.id,
                    path,
                    BadValue(
                        error.code, f"{quoted(name)}：{error.message['zh']}", f"{quoted(name)}: {error.message['en']}"
                    ),
                )
        return row

    def _fault(self, name: str, path: str, error: BadValue) -> None:
        self.linked.sound = False
        self.faults.add(
            error.code,
            path,
            f"数据集 {quoted(name)}：{error.message['zh']}",
            f"Data set {quoted(name)}: {error.message['en']}",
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

    faults.unknown("unknown_dataset", path, name, known(), text("数据集", "data set"))
