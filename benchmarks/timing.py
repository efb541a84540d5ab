"""Times several jobs in turns, so that a machine's slow spells fall on all of them alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence

from app.runtime import collector


def medians(*jobs: Callable[[], object], rounds: int = 15, repeats: int = 1) -> list[float]:
    """Each job's median time in seconds, after one run to warm it."""
    times: list[list[float]] = [[] for _ in jobs]
    for job in jobs:
        job()
    collector.tune()  # As the server does; it serves every job alike.
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            for _ in range(repeats):
                started = time.perf_counter()
                job()
                taken.append(time.perf_counter() - started)
    return [statistics.median(taken) for taken in times]


def peak_megabytes(arguments: Sequence[str], database_url: str) -> float:
    """The most memory that one `greendesign` command held."""
    # Its own reading: what a parent is told of a child counts the parent's memory too.
    script = "import sys; from app.cli import main; status = main(); print(open('/proc/self/status').read()); sys.exit(status)"
    environment = os.environ | {"GREENDESIGN_DATABASE_URL": database_url}
    printed = subprocess.run(
        [sys.executable, "-c", script, *arguments], env=environment, capture_output=True, text=True, check=True
    ).stdout
    return int(printed.rpartition("VmHWM:")[2].split()[0]) / 1024


def show(what: str, figure: float, target: str, *, met: bool | None, basis: str = "") -> None:
    print(
        f"{what:<64}{figure:>8.3g}  {target:<8}{ {True: 'met', False: 'MISSED', None: ''}[met]:<8}{basis}", flush=True
    )
