"""Draws every stated uncertainty many times over, all draws at once. Imported only when a request asks for it."""

from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from app import limits
from app.editions.edition import Edition
from app.errors import PAST_LIMIT, Invalid, TooLarge
from app.lca.background import Background
from app.lca.matrix import Array, as_matrix, series
from app.lca.spread import Spread
from app.schemas.lca import Driver, ImpactRange

_CHUNK = 2_000_000
"""Numbers in one array. It fixes the order of the draws, so changing it changes seeded results."""
_DENSE = 200
_DRIVERS = 5


class Use(NamedTuple):
    """So much of a flow or a data set per tonne, on account of one line."""

    line: int
    spread: Spread | None
    flow: str | None
    dataset: str | None
    amount: float


def _draw(random: np.random.RandomState, spread: Spread, size: int) -> Array:
    if spread.shape == "normal":
        return np.maximum(random.normal(1, spread.first, size), 0)  # No amount changes its sign.
    if spread.shape == "lognormal":
        return random.lognormal(0, spread.first, size)
    if spread.shape == "triangular":
        return random.triangular(spread.first, 1, spread.second, size)
    return random.uniform(spread.first, spread.second, size)


def _matrix(cells: Sequence[tuple[int, int, float]], shape: tuple[int, int]) -> Any:
    rows, columns, amounts = zip(*cells, strict=True) if cells else ((), (), ())
    return sparse.csr_array((np.array(amounts, float), (np.array(rows, int), np.array(columns, int))), shape=shape)


class _Model:
    """A line's factor scales all that the line asks for; a data set's, all its flows and inputs, wherever it is used."""

    def __init__(self, edition: Edition, uses: Sequence[Use], system: Background) -> None:
        names = list(
            dict.fromkeys(name for use in uses if use.dataset for name in system.footprints[use.dataset].supply)
        )
        places, activities = dict(zip(names, count())), [system.linked.activities[name] for name in names]
        self.lines = {use.line: use.spread for use in uses if use.spread}
        self.sets = {index: each.spread for index, each in enumerate(activities) if each.spread}
        self.inputs: list[tuple[int | None, str | None]] = [
            *((line, None) for line in self.lines),
            *((None, names[index]) for index in self.sets),
        ]
        # The certain lines share one last column.
        columns, factors = dict(zip(self.lines, count())), list(edition.factors.values())
        certain = len(columns)
        self.demand = _matrix(
            [(places[use.dataset], columns.get(use.line, certain), use.amount) for use in uses if use.dataset],
            (len(names), certain + 1),
        )
        direct = [
            (row, columns.get(use.line, certain), use.amount * each[use.flow])
            for use in uses
            if use.flow
            for row, each in enumerate(factors)
            if use.flow in each
        ]
        self.direct = _matrix(direct, (len(factors), certain + 1))
        self.needs = as_matrix([system.linked.links[name] for name in names], places).T.tocsr()
        self.scores = np.array(
            [
                [
                    sum(factor * activity.flows.get(flow, 0.0) for flow, factor in each.items())
                    for activity in activities
                ]
                for each in factors
            ]
        )
        self.size = len(names) + certain + 1

    def run(self, random: np.random.RandomState, size: int) -> tuple[Array, Array]:
        """The factors, by input, and the results, by category; a column for each draw."""
        drawn = np.array([_draw(random, spread, size) for spread in (*self.lines.values(), *self.sets.values())])
        of_lines = np.vstack([drawn[: len(self.lines)], np.ones(size)])
        of_sets = np.ones((self.needs.shape[0], size))
        of_sets[list(self.sets)] = drawn[len(self.lines) :]
        return drawn, self.direct @ of_lines + self.scores @ self._supplied(of_sets, self.demand @ of_lines)

    def _supplied(self, factors: Array, demand: Array) -> Array:
        """x = factors × (demand + needs · x), for each draw."""
        settled = series(lambda term: factors * (self.needs @ term), factors * demand, 1e-10)
        if settled is not None:
            return settled
        size = len(factors)
        if size <= _DENSE:
            needs, solved = self.needs.toarray(), np.empty_like(demand)
            for part in np.array_split(np.arange(demand.shape[1]), 1 + size * size * demand.shape[1] // _CHUNK):
                systems = np.eye(size) - factors.T[part, :, None] * needs
                try:
                    # The second side tests the loops: a positive demand must have a positive supply.
                    both = np.linalg.solve(
                        systems, np.stack([(factors * demand).T[part], np.ones((len(part), size))], axis=2)
                    )
                except np.linalg.LinAlgError:
                    break
                if not (both[:, :, 1] > 0).all():
                    break
                solved[:, part] = both[:, :, 0].T
            else:
                return solved
        raise Invalid.of(
            "barren_loop",
            "/inventory/monte_carlo",
            "在部分抽样中，某个数据集循环的消耗接近或超过其产出。请缩小循环内数据集的不确定度。",
            "In some draws a loop of data sets consumes nearly as much as it makes, or more. Narrow the uncertainty of the sets on it.",
        )


def simulate(
    edition: Edition, uses: Sequence[Use], system: Background, draws: int, seed: int
) -> tuple[int, list[ImpactRange]]:
    """How many inputs state an uncertainty, and each category's range."""
    model = _Model(edition, uses, system)
    if not model.inputs:
        return 0, []
    if (most := limits.DRAW_WORK // (model.size + model.needs.nnz)) < draws:
        raise TooLarge.of(
            PAST_LIMIT,
            "/inventory/monte_carlo/draws",
            f"如此规模的清单最多抽样 {most} 次。请减少 draws。",
            f"An inventory of this size allows at most {most} draws. Ask for fewer.",
        )
    # RandomState, because numpy promises to keep its stream, and a stored result must come out the same later.
    random, step = np.random.RandomState(seed), max(1, _CHUNK // model.size)
    chunks: list[Array] = []
    sums, squares, products = (
        np.zeros(len(model.inputs)),
        np.zeros(len(model.inputs)),
        np.zeros((len(edition.factors), len(model.inputs))),
    )
    for start in range(0, draws, step):
        drawn, results = model.run(random, min(step, draws - start))
        chunks.append(results)
        drawn -= 1
        sums += drawn.sum(axis=1)
        squares += np.einsum("ij,ij->i", drawn, drawn)
        products += (results - chunks[0][:, :1]) @ drawn.T
    results = np.hstack(chunks)
    if not (np.abs(results) < 1e150).all():
        raise Invalid.of(
            "out_of_range",
            "/inventory/monte_carlo",
            "结果大得无法计算。请核对数量和不确定度。",
            "The results are too large to compute. Check the amounts and their uncertainty.",
        )
    ranges: list[ImpactRange] = []
    for name, values, product, (low, median, high) in zip(
        edition.factors, results, products, np.quantile(results, (0.025, 0.5, 0.975), axis=1).T.tolist(), strict=True
    ):
        if high - low <= 1e-9 * abs(median):
            ranges.append({"id": name, "median": median, "low": None, "high": None, "drivers": []})
            continue
        variances = np.maximum(squares / draws - (sums / draws) ** 2, 1e-300)
        shares = (product / draws - (values.mean() - values[0]) * sums / draws) ** 2 / (variances * values.var())
        # Below this, a correlation could be chance.
        strongest = [index for index in np.argsort(-shares)[:_DRIVERS] if shares[index] > max(0.005, 20 / draws)]
        drivers: list[Driver] = [
            {"line": model.inputs[index][0], "dataset": model.inputs[index][1], "share": min(1.0, float(shares[index]))}
            for index in strongest
        ]
        ranges.append({"id": name, "median": median, "low": low, "high": high, "drivers": drivers})
    return len(model.inputs), ranges
