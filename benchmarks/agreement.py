"""Checks every flow and impact of random looped systems against bw2calc: `python -m benchmarks.agreement`."""

import json
import math
import sys
from collections.abc import Iterator

from app import engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from benchmarks import brightway

SYSTEMS = 100
TOLERANCE = 1e-9
# The solver changes above 40 data sets, and again where loops are slow to settle.
SIZES = (2, 3, 8, 20, 40, 41, 60, 120, 300, 600)
GAINS = (0.3, 0.8, 0.995)


def compared(seed: int, catalogue: Catalogue) -> Iterator[tuple[str, float, float]]:
    """Each result's name, our value and Brightway's."""
    editions = sorted(catalogue.editions)
    key = editions[seed // len(SIZES) % len(editions)]
    categories = catalogue.editions[key].factors
    flows = sorted({flow for factors in categories.values() for flow in factors})
    system = brightway.random_system(seed, SIZES[seed % len(SIZES)], flows, gain=GAINS[seed % len(GAINS)])
    ours = engine.impacts(jsonio.loads(json.dumps(brightway.impacts_request(system, *key))), catalogue)
    scores = {impact["id"]: impact["total"] for impact in ours["impacts"]}
    masses = {flow["flow"]: flow["total"] for flow in ours["flows"]}
    theirs: dict[str, float] = {}
    for category, factors in categories.items():
        score, theirs = brightway.calculate(brightway.model(system.datasets, system.demand, factors))
        yield category, scores[category], score
    for flow in flows:
        yield flow, masses.get(flow, 0.0), theirs.get(flow, 0.0)


def difference(ours: float, theirs: float) -> float:
    if not (math.isfinite(ours) and math.isfinite(theirs)):
        return math.inf
    return 0.0 if ours == theirs else abs(ours - theirs) / max(abs(ours), abs(theirs))


def main() -> int:
    catalogue, differences = Catalogue(), []
    for seed in range(SYSTEMS):
        for name, ours, theirs in compared(seed, catalogue):
            differences.append(difference(ours, theirs))
            if differences[-1] > TOLERANCE:
                print(f"seed {seed}, {name}: {ours!r}, but bw2calc gives {theirs!r}")
    worst = max(differences)
    print(f"{SYSTEMS} systems, {len(differences)} results: worst relative difference {worst:.1e} (limit {TOLERANCE:g})")
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
