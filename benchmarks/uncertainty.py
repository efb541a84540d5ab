"""Monte Carlo on a 40-line inventory beside bw2calc: draws per second, and whether the two agree."""

import time

import numpy as np

from app import engine
from app.documents import jsonio
from app.editions.catalogue import Catalogue
from benchmarks import brightway
from benchmarks.supply_chain import FLOWS
from benchmarks.timing import medians, show

DRAWS, THEIR_DRAWS = 10_000, 3_000
# Each as we read it, and as bw2calc does: its type, then loc, scale, minimum and maximum for an amount of 1.
_SPREADS = [
    ("lognormal 1.3", (2, 0.0, np.log(1.3), np.nan, np.nan)),
    ("normal 8%", (3, 1.0, 0.08, np.nan, np.nan)),
    ("uniform 80% 130%", (4, 1.0, np.nan, 0.8, 1.3)),
    ("triangular 70% 120%", (5, 1.0, np.nan, 0.7, 1.2)),
]


def main() -> None:
    catalogue, system = Catalogue(), brightway.random_system(3, 12, FLOWS, inputs=2, gain=0.3)
    lines = [(each["id"], each["per"], _SPREADS[index % 4]) for index, each in enumerate((system.datasets * 4)[:40])]
    uncertain = {each["id"]: _SPREADS[index % 4] for index, each in enumerate(system.datasets)}
    request = brightway.impacts_request(system)
    request["inventory"] |= {
        "lines": [
            {"kind": "material", "name": name, "amount": amount, "dataset": name, "uncertainty": spread[0]}
            for name, amount, spread in lines
        ],
        "datasets": [each | {"uncertainty": uncertain[each["id"]][0]} for each in system.datasets],
        "monte_carlo": {"draws": DRAWS},
    }
    source = jsonio.dumps(request).decode()
    (seconds,) = medians(lambda: engine.impacts(jsonio.loads(source), catalogue), rounds=9)
    run = engine.impacts(jsonio.loads(source), catalogue)["uncertainty"]
    assert run is not None
    ours = next(each for each in run["impacts"] if each["id"] == "climate_change")

    factors = catalogue.get("carbon-disulfide", "2020").factors["climate_change"]
    draw = brightway.sampler(
        system.datasets,
        [(name, amount, spread[1]) for name, amount, spread in lines],
        {name: spread[1] for name, spread in uncertain.items()},
        factors,
    )
    started = time.perf_counter()
    theirs = np.array([draw() for _ in range(THEIR_DRAWS)])
    their_rate, rate = THEIR_DRAWS / (time.perf_counter() - started), DRAWS / seconds
    show(
        "Monte Carlo draws per second ÷ bw2calc's",
        rate / their_rate,
        "≥ 100",
        met=rate >= 100 * their_rate,
        basis=f"{rate:,.0f} ÷ {their_rate:,.0f}",
    )
    # If both draw from one distribution, each of our quantiles leaves its share of their draws below it.
    errors = [
        abs((theirs < value).mean() - share) / np.sqrt(share * (1 - share) * (1 / DRAWS + 1 / THEIR_DRAWS))
        for share, value in ((0.025, ours["low"]), (0.5, ours["median"]), (0.975, ours["high"]))
    ]
    show("median and interval against bw2calc's, worst standard errors", max(errors), "< 3", met=max(errors) < 3)


if __name__ == "__main__":
    main()
