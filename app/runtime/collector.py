"""Tunes Python's cycle collector for a process that builds many small objects and almost no cycles."""

import gc


def tune() -> None:
    """Call it once the program has started. With the defaults, half the time of a large request goes to scanning live objects."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 50, 100)
