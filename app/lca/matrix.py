"""Large linked systems, as sparse matrices. Imported only when one is met."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, count
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import csgraph, linalg

from app.lca.solve import MARGIN, BarrenLoop, Links

Array = NDArray[np.float64]
_ROUNDS = 300


def as_matrix(rows: Sequence[Mapping[str, float]], places: Mapping[str, int]) -> Any:
    """One matrix row for each mapping, with a column for each of `places`. Explicit zeros are kept."""
    ends = np.cumsum([0, *map(len, rows)])
    columns = np.fromiter(map(places.__getitem__, chain.from_iterable(rows)), np.int32, ends[-1])
    amounts = np.fromiter(chain.from_iterable(row.values() for row in rows), float, ends[-1])
    return sparse.csr_array((amounts, columns, ends.astype(np.int32)), shape=(len(rows), len(places)))


def series(step: Callable[[Array], Array], start: Array, tolerance: float = 1e-16) -> Array | None:
    """start + step(start) + step(step(start)) + …; None if it is slow to settle.

    Supply chains thin out fast, so this beats a factorisation, which fills in. Each entry settles by its own size.
    """
    total, term = start.copy(), start
    with np.errstate(all="ignore"):
        for _ in range(_ROUNDS // 4):
            for _ in range(4):
                term = step(term)
                total += term
            if (np.abs(term) <= tolerance * np.abs(total)).all():
                return total if np.isfinite(total).all() else None
    return None


class Technosphere:
    def __init__(self, links: Links) -> None:
        self.names = list(links)
        self.places = dict(zip(self.names, count()))
        self.draws = as_matrix(list(links.values()), self.places)
        self._needs = self.draws.T.tocsr()
        self._factors: Any = None
        # A loop behind an input of zero is never drawn on, so no supply would show that it is barren.
        if not self.draws.data.all() and series(self._needs.dot, np.ones(len(self.names))) is None:
            self._refuse_barren_loops()

    def reach(self, name: str) -> NDArray[np.int32]:
        found: NDArray[np.int32] = csgraph.breadth_first_order(self.draws, self.places[name], return_predecessors=False)
        return found

    def supply(self, name: str) -> Array:
        demand = np.zeros(len(self.names))
        demand[self.places[name]] = 1
        settled = series(self._needs.dot, demand) if self._factors is None else None
        if settled is not None:
            return settled
        if self._factors is None:
            self._refuse_barren_loops()
            self._factors = _factorised(self._needs)
        solved: Array = self._factors.solve(demand)
        return solved

    def _refuse_barren_loops(self) -> None:
        _, labels = csgraph.connected_components(self.draws, connection="strong")
        looped = (np.bincount(labels)[labels] > 1) | (self.draws.diagonal() > 0)
        for label in np.unique(labels[looped]):
            members = np.flatnonzero(labels == label)
            try:
                # A loop makes more than it consumes exactly when a positive demand has a positive supply.
                supply = _factorised(self.draws[members][:, members] * (1 + MARGIN)).solve(np.ones(len(members)))
            except RuntimeError:
                supply = np.zeros(1)
            if not (supply > 0).all():
                raise BarrenLoop([self.names[member] for member in members])


class Supply(Mapping[str, float]):
    """The amounts of the data sets that one root reaches, nearest first. As dicts, a thousand roots' would take gigabytes."""

    def __init__(self, system: Technosphere, amounts: Array, reached: NDArray[np.int32]) -> None:
        self._names, self._places, self._amounts, self._reached = system.names, system.places, amounts, reached

    def __getitem__(self, name: str) -> float:
        """Zero for one that is in the system but not reached."""
        return float(self._amounts[self._places[name]])

    def __iter__(self) -> Iterator[str]:
        return map(self._names.__getitem__, self._reached.tolist())

    def __len__(self) -> int:
        return len(self._reached)


def _factorised(matrix: Any) -> Any:
    # No pivoting: with it, amounts in units of very different sizes lose digits.
    return linalg.splu(
        (sparse.eye_array(matrix.shape[0]) - matrix).tocsc(),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )


def footprints(
    links: Links, flows: Sequence[Mapping[str, float]], origins: Sequence[str], roots: Sequence[str]
) -> dict[str, tuple[dict[str, dict[str, float]], Supply]]:
    """For one unit of each root: its flows by the origin of their data, and its supply. `flows` and `origins` follow `links`."""
    system = Technosphere(links)
    names = list(dict.fromkeys(chain.from_iterable(flows)))
    exchanges = as_matrix(flows, dict(zip(names, count())))
    origin_of = np.array(origins)
    found = {}
    for root in roots:
        supply, reached = system.supply(root), system.reach(root)
        by_origin = {}
        for origin in dict.fromkeys(origins):
            members = reached[origin_of[reached] == origin]
            part = exchanges[members]
            totals = (part.T @ supply[members]).tolist()
            by_origin[origin] = {names[column]: totals[column] for column in np.flatnonzero(np.bincount(part.indices))}
        found[root] = by_origin, Supply(system, supply, reached)
    return found
