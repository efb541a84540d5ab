"""A whole assessment in process, from JSON bytes to JSON bytes, beside bw2calc on its life-cycle system alone."""

import math
from typing import Any

from app import engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from app.errors import Faults
from app.lca.background import memory
from app.lca.library import Library
from benchmarks import brightway
from benchmarks.plant import plant
from benchmarks.timing import medians, show


def main() -> None:
    catalogue = Catalogue()
    request: Any = plant()
    body, edition = jsonio.dumps(request), catalogue.get("carbon-disulfide", "2020")

    def ours() -> bytes:
        memory.clear()  # Or the data sets would be read and solved only once.
        return jsonio.dumps(engine.assess(jsonio.loads(jsonio.to_text(body)), catalogue).result)

    # The same system with its units already converted: the data sets, a node for each line, and the plant.
    study = engine.Reading(edition, {}, 2025, request, Library(catalogue.datasets), Faults()).study
    assert study
    linked = study.system.linked
    nodes = {name: (each.flows, linked.links[name]) for name, each in linked.activities.items()}
    for demand in study.demands:
        flows, inputs = nodes.setdefault(demand.entry.path, ({}, {}))
        amounts, name = (inputs, demand.dataset) if demand.dataset else (flows, demand.flow or "")
        amounts[name] = amounts.get(name, 0.0) + demand.amount / request["figures"]["output"]
    nodes["plant"] = {}, {demand.entry.path: 1.0 for demand in study.demands}
    datasets = [
        {
            "id": name,
            "per": "1 kg",
            "flows": {flow: f"{mass} kg" for flow, mass in own.items()},
            "inputs": {other: f"{amount} kg" for other, amount in drawn.items()},
        }
        for name, (own, drawn) in nodes.items()
    ]
    categories = list(edition.factors.values())

    def theirs(count: int = len(categories)) -> list[float]:
        return brightway.scores(datasets, {"plant": "1 kg"}, categories[:count])

    result = jsonio.loads_own(ours())
    assert result["verdict"] == "green"
    assert all(
        math.isclose(score, impact["total"], rel_tol=1e-9)
        for score, impact in zip(theirs(), result["lca"]["impacts"], strict=True)
    )
    whole, six, one = medians(ours, theirs, lambda: theirs(1), rounds=20, repeats=30)
    show(
        "whole assessment ÷ bw2calc, all six categories",
        whole / six,
        "≤ 0.2",
        met=whole <= six / 5,
        basis=f"{whole * 1e3:.2f} ms ÷ {six * 1e3:.1f} ms",
    )
    show("whole assessment ÷ bw2calc, one category", whole / one, "", met=None, basis=f"{one * 1e3:.1f} ms")


if __name__ == "__main__":
    main()
