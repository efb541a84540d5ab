"""Random linked systems, and the same systems in Brightway's terms. Nothing here uses the service's code."""

import random
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import bw_processing
import numpy as np

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # It recommends an optional solver.
    import bw2calc

Document = dict[str, Any]
Spread = tuple[int, float, float, float, float]
"""A stats_arrays type, then loc, scale, minimum and maximum for an amount of 1."""

UNITS = ({"g": 1e-3, "kg": 1.0, "t": 1e3}, {"MJ": 1.0, "kWh": 3.6, "GJ": 1e3, "MWh": 3600.0})
"""Of mass and of energy, each in its base unit: kg and MJ."""
_FIRST_FLOW = 1_000_000
_SIZES = UNITS[0] | UNITS[1]


class System(NamedTuple):
    datasets: list[Document]
    demand: dict[str, str]
    """Data set id → a quantity, such as "3 t"."""


class Model(NamedTuple):
    package: Any
    demand: dict[int, float]
    flows: dict[str, int]
    """Brightway's id of each flow."""


def random_system(seed: int, size: int, flows: Sequence[str], *, inputs: int = 4, gain: float = 0.5) -> System:
    """`size` data sets in mixed units, all on one loop, each drawing on up to `inputs` more at random.

    In base units each draws between `gain`² and `gain` of what it makes, so the loops are slow to settle as it nears 1.
    One flow in ten is negative.
    """
    rng = random.Random(seed)
    kinds = [rng.choice(UNITS) for _ in range(size)]

    def quantity(amount: float, units: Mapping[str, float]) -> str:
        unit = rng.choice(list(units))
        return f"{amount / units[unit]:.12g} {unit}"

    datasets = []
    for index in range(size):
        per = f"{rng.choice((1, 1, 2.5, 1000))} {rng.choice(list(kinds[index]))}"
        others = sorted({(index + 1) % size, *rng.choices(range(size), k=inputs)})
        weights = [rng.uniform(0.05, 1) for _ in others]
        scale = in_base_unit(per) * rng.uniform(gain**2, gain) / sum(weights)
        datasets.append(
            {
                "id": f"set-{index}",
                "per": per,
                "source": "Random, for a benchmark",
                "inputs": {
                    f"set-{other}": quantity(weight * scale, kinds[other])
                    for other, weight in zip(others, weights, strict=True)
                },
                "flows": {
                    flow: quantity(
                        in_base_unit(per) * 10 ** rng.uniform(-4, 1) * (-1 if rng.random() < 0.1 else 1), UNITS[0]
                    )
                    for flow in rng.sample(flows, rng.randint(1, min(5, len(flows))))
                },
            }
        )
    wanted = rng.sample(range(size), min(size, 5))
    return System(datasets, {f"set-{index}": quantity(10 ** rng.uniform(2, 6), kinds[index]) for index in wanted})


def impacts_request(system: System, standard: str = "carbon-disulfide", edition: str = "2020") -> Document:
    """The body of `POST /impacts`, for 1 t of product, so that its results are the demand's."""
    lines = [
        {"kind": "material", "name": name, "amount": amount, "dataset": name} for name, amount in system.demand.items()
    ]
    inventory = {"output": "1 t", "lines": lines, "datasets": system.datasets}
    return {"standard": standard, "edition": edition, "inventory": inventory}


def in_base_unit(quantity: str) -> float:
    number, unit = quantity.split()
    return float(number) * _SIZES[unit]


def model(
    datasets: Sequence[Document], demand: Mapping[str, str], factors: Mapping[str, float], front: int = 0
) -> Model:
    """A float64 datapackage with one category's `factors`, per kg. Quantities must be in `UNITS`.

    Inputs go to the node `front` after their data set's.
    """
    ids = {dataset["id"]: index for index, dataset in enumerate(datasets)}
    flows: dict[str, int] = {}
    technosphere, biosphere = [], []
    for column, dataset in enumerate(datasets):
        # Per base unit: with columns of very different sizes, bw2calc's pivoting loses about six digits.
        per = in_base_unit(dataset["per"])
        technosphere.append((column, column, 1.0))
        technosphere += [
            (ids[name] + front, column, -in_base_unit(each) / per) for name, each in dataset.get("inputs", {}).items()
        ]
        for flow, each in dataset.get("flows", {}).items():
            biosphere.append((flows.setdefault(flow, _FIRST_FLOW + len(flows)), column, in_base_unit(each) / per))
    package = bw_processing.create_datapackage(sum_intra_duplicates=True)
    _add(package, "technosphere_matrix", technosphere)
    _add(package, "biosphere_matrix", biosphere)
    _add(package, "characterization_matrix", [(row, row, factors.get(flow, 0.0)) for flow, row in flows.items()])
    return Model(package, {ids[name]: in_base_unit(amount) for name, amount in demand.items()}, flows)


def _add(package: Any, matrix: str, cells: Iterable[tuple[int, int, float]]) -> None:
    rows, columns, amounts = zip(*cells, strict=True)
    package.add_persistent_vector(
        matrix=matrix,
        indices_array=np.array(list(zip(rows, columns, strict=True)), dtype=bw_processing.INDICES_DTYPE),
        data_array=np.array(amounts, dtype=np.float64),
    )


def _solved(built: Model, **options: Any) -> Any:
    lca = bw2calc.LCA(built.demand, data_objs=[built.package], **options)
    lca.lci()
    lca.lcia()
    return lca


def score(built: Model) -> float:
    """Build the matrices, solve and characterise."""
    return float(_solved(built).score)


def scores(
    datasets: Sequence[Document], demand: Mapping[str, str], categories: Sequence[Mapping[str, float]]
) -> list[float]:
    """Build and solve once, then characterise by each category in turn."""
    built = model(datasets, demand, categories[0])
    lca = _solved(built)
    found = [float(lca.score)]
    for factors in categories[1:]:
        method = bw_processing.create_datapackage()
        _add(
            method, "characterization_matrix", [(row, row, factors.get(flow, 0.0)) for flow, row in built.flows.items()]
        )
        lca.switch_method([method])
        lca.lcia_calculation()
        found.append(float(lca.score))
    return found


def calculate(built: Model) -> tuple[float, dict[str, float]]:
    """bw2calc's score, and its kg of each flow."""
    lca = _solved(built)
    totals = np.asarray(lca.inventory.sum(axis=1)).ravel()
    return float(lca.score), {flow: float(totals[lca.dicts.biosphere[row]]) for flow, row in built.flows.items()}


def factorised(built: Model) -> Callable[[], object]:
    """Solves again, with the matrices and their factors kept."""
    lca = _solved(built)
    lca.decompose_technosphere()
    return lambda: lca.lcia(built.demand)


def sampler(
    datasets: Sequence[Document],
    lines: Sequence[tuple[str, str, Spread]],
    spreads: Mapping[str, Spread],
    factors: Mapping[str, float],
) -> Callable[[], float]:
    """Gives one Monte Carlo score a call.

    bw2calc draws single exchanges. So that one draw scales a whole line or data set, each gets a node in front of it,
    joined to it by the one uncertain exchange.
    """
    built = model(datasets, {}, factors, front=len(datasets))
    ids = {dataset["id"]: index for index, dataset in enumerate(datasets)}
    plant = 2 * len(ids)
    draws = [(index, plant - len(ids) + index, 1.0, spreads[name]) for name, index in ids.items()]
    draws += [
        (plant - len(ids) + ids[name], plant + 1 + line, in_base_unit(amount), spread)
        for line, (name, amount, spread) in enumerate(lines)
    ]
    nodes = range(plant - len(ids), plant + 1 + len(lines))
    _add(
        built.package,
        "technosphere_matrix",
        [*((node, node, 1.0) for node in nodes), *((node, plant, -1.0) for node in nodes if node > plant)],
    )
    built.package.add_persistent_vector(
        matrix="technosphere_matrix",
        indices_array=np.array([each[:2] for each in draws], dtype=bw_processing.INDICES_DTYPE),
        data_array=np.array([each[2] for each in draws]),
        flip_array=np.ones(len(draws), bool),
        distributions_array=np.array(
            [
                (
                    kind,
                    np.log(size) if kind == 2 else loc * size,
                    scale if kind == 2 else scale * size,
                    np.nan,
                    least * size,
                    most * size,
                    False,
                )
                for _, _, size, (kind, loc, scale, least, most) in draws
            ],
            dtype=bw_processing.UNCERTAINTY_DTYPE,
        ),
    )
    lca = _solved(built._replace(demand={plant: 1.0}), use_distributions=True, seed_override=1)

    def draw() -> float:
        next(lca)
        return float(lca.score)

    return draw
