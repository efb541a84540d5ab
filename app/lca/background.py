"""The background system: what one unit of each data set that the lines use comes to, upstream included."""

import threading
from collections import OrderedDict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import orjson

from app.documents import jsonio
from app.editions.edition import Edition
from app.errors import Faults
from app.language.bilingual import quoted
from app.lca.datasets import Activity
from app.lca.library import Library
from app.lca.linking import Linked, Linker
from app.lca.profiles import Profile, profile
from app.lca.solve import BarrenLoop, eliminate

FEW = 40
"""Up to this many data sets are solved without a matrix library."""
_REMEMBERED = 15_000
"""Data sets that the remembered systems may hold between them."""


@dataclass(slots=True)
class Footprint:
    """Of one unit of a data set."""

    by_origin: dict[str, dict[str, float]]
    """kg of each flow, by whose data it comes from. A flow that is there is covered, even at zero."""
    supply: Mapping[str, float]
    """Units of each data set that it reaches."""


@dataclass
class Background:
    linked: Linked
    footprints: dict[str, Footprint] = field(default_factory=dict)
    """Empty if the system is at fault."""
    profiles: dict[str, Profile] = field(default_factory=dict)
    """Of the same data sets."""
    surveys: dict[Hashable, object] = field(default_factory=dict)
    """What `quality` has found out about it, so that a large system is not walked for every request."""

    @cached_property
    def snapshot(self) -> tuple[str, bytes] | None:
        """The digest and content of all that came from the library, for the assessment to keep."""
        documents = self.linked.documents
        if any(kept != "bundled" for kept, _ in documents.values()):
            return _snapshot(documents.items())
        return _snapshot_of_bundled(frozenset(documents.items())) if documents else None


def _snapshot(documents: Iterable[tuple[str, tuple[str, bytes]]]) -> tuple[str, bytes]:
    content = jsonio.canonical({name: [kept, orjson.Fragment(document)] for name, (kept, document) in documents})
    return jsonio.digest(content), content


_snapshot_of_bundled = lru_cache(maxsize=64)(_snapshot)


class _Memory:
    """Solved systems, the least recently used going first."""

    def __init__(self) -> None:
        self._systems: OrderedDict[Hashable, Background] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: Hashable) -> Background | None:
        with self._lock:
            if key in self._systems:
                self._systems.move_to_end(key)
            return self._systems.get(key)

    def put(self, key: Hashable, system: Background) -> None:
        with self._lock:
            self._systems[key] = system
            while len(self._systems) > 2 and (len(self._systems) > 128 or self._held() > _REMEMBERED):
                self._systems.popitem(last=False)

    def _held(self) -> int:
        return sum({id(system): len(system.linked.activities) for system in self._systems.values()}.values())

    def clear(self) -> None:
        with self._lock:
            self._systems.clear()


memory = _Memory()


def background(
    edition: Edition, roots: Mapping[str, str], inline: Mapping[str, Activity | None], library: Library, faults: Faults
) -> Background:
    """Link and solve what `roots` reach, once for each version of it. `roots` maps each id to the path that names it."""
    own = [activity for activity in inline.values() if activity]
    small_and_closed = len(inline) <= FEW and inline.keys() >= {
        *roots,
        *(name for activity in own for name, _ in activity.inputs),
    }
    # After a fault the request's own data sets may be misread, so nothing is taken from memory or left there.
    if small_and_closed or faults.found:
        return _solved(edition, Background(Linker(edition, inline, library, faults).link(roots)), roots, faults)
    request = (
        edition.digest,
        edition.reference.digest,
        frozenset(roots),
        jsonio.canonical([activity.document for activity in own]),
    )
    version = request, library.version()
    if known := memory.get(version):
        return known
    system = Background(Linker(edition, inline, library, faults).link(roots))
    # The library may have changed only in data sets that are not reached.
    content = request, system.snapshot and system.snapshot[0]
    system = memory.get(content) or _solved(edition, system, roots, faults)
    if system.linked.sound and system.footprints.keys() == roots.keys():
        memory.put(content, system)
        memory.put(version, system)
    return system


def _solved(edition: Edition, system: Background, roots: Mapping[str, str], faults: Faults) -> Background:
    linked = system.linked
    try:
        system.footprints = footprints(linked, [root for root in roots if root in linked.activities])
        system.profiles = {root: profile(edition, each.by_origin) for root, each in system.footprints.items()}
    except BarrenLoop as loop:
        linked.sound = False
        first = next(
            (linked.activities[name] for name in loop.members if linked.activities[name].kept == "request"), None
        )
        names = ", ".join(map(quoted, loop.members[:10])) + (", …" if len(loop.members) > 10 else "")
        faults.add(
            "barren_loop",
            f"{first.path}/inputs" if first else linked.blame[loop.members[0]],
            f"数据集 {names} 构成循环，其消耗不少于产出。请核对它们的 inputs 和单位。",
            f"The loop through {names} consumes as much as it makes, or more. Check their inputs and units.",
        )
    return system


def footprints(linked: Linked, roots: list[str]) -> dict[str, Footprint]:
    """Raises `BarrenLoop`."""
    activities = linked.activities
    if len(activities) > FEW:
        from app.lca import matrix

        flows, origins = [each.flows for each in activities.values()], [each.basis for each in activities.values()]
        return {
            root: Footprint(*found) for root, found in matrix.footprints(linked.links, flows, origins, roots).items()
        }
    supplies, solved = eliminate(linked.links), {}
    for root in roots:
        by_origin: dict[str, dict[str, float]] = {}
        for name, amount in supplies[root].items():
            totals = by_origin.setdefault(activities[name].basis, {})
            for flow, mass in activities[name].flows.items():
                totals[flow] = totals.get(flow, 0.0) + amount * mass
        solved[root] = Footprint(by_origin, supplies[root])
    return solved
