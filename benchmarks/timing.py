"""Times several jobs in turns, so that a machine's slow spells fall on all of them alike."""

import statistics
import time
from collections.abc import Callable


def medians(*jobs: Callable[[], object], rounds: int = 15, repeats: int = 1) -> list[float]:
    """Each job's median time in seconds, after one run to warm it."""
    times: list[list[float]] = [[] for _ in jobs]
    for job in jobs:
        job()
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            for _ in range(repeats):
                started = time.perf_counter()
                job()
                taken.append(time.perf_counter() - started)
    return [statistics.median(taken) for taken in times]


def show(what: str, figure: float, target: str, *, met: bool, basis: str = "") -> None:
    print(f"{what:<62}{figure:>9.3g}  {target:<9}{'met' if met else 'MISSED':<8}{basis}", flush=True)
