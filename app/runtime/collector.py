"""Tunes Python's cycle collector for a process that builds many small objects and almost no cycles."""

import gc


def relax() -> None:
    """With the defaults, half the time of a large request, and a tenth of a start, goes to scanning live objects."""
    gc.set_threshold(20_000, 50, 100)


def tune() -> None:
    """Call it once the program has started: what it has loaded by then is never scanned again."""
    gc.collect()
    gc.freeze()
    relax()
