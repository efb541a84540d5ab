"""Bounds every wait for the database. The waits of one request draw on one allowance, so that they cannot add up."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass

from app.settings import WAIT_SECONDS

_MOMENT = 0.1
"""Seconds. A shorter wait is ordinary work, of which a large import does a great deal, and is not counted."""


class Crowded(Exception):
    """No turn came in time."""


class WouldWait(Exception):
    """The caller cannot wait at all, and what it asks for is not to be had at once."""


@dataclass
class Patience:
    seconds: float
    stand_aside: Callable[[], AbstractContextManager[object]] = nullcontext
    """Entered while queueing, so that the server can give the thread's place to another request."""
    spent: float = 0

    @property
    def left(self) -> float:
        """Never nothing: a request whose turn came late may still finish if the database is quick."""
        return max(self.seconds - self.spent, self.seconds / 10)

    @contextmanager
    def counting(self) -> Iterator[None]:
        started = time.monotonic()
        try:
            yield
        finally:
            self.count(time.monotonic() - started)

    def count(self, seconds: float) -> None:
        if seconds > _MOMENT:
            self.spent += seconds


NO_PATIENCE = Patience(0)
"""For code on the event loop. Only a glance is tried, and all else raises `WouldWait`."""
_current: ContextVar[Patience | None] = ContextVar("patience", default=None)


def patience(otherwise: float = WAIT_SECONDS) -> Patience:
    return _current.get() or Patience(otherwise)


@contextmanager
def within(allowance: Patience) -> Iterator[None]:
    token = _current.set(allowance)
    try:
        yield
    finally:
        _current.reset(token)


class Gate:
    """Lets so many through at a time."""

    def __init__(self, places: int, name: str) -> None:
        self._places, self._name = threading.Semaphore(places), name

    def __enter__(self) -> None:
        if self._places.acquire(timeout=_MOMENT):
            return
        allowance = patience()
        with allowance.stand_aside(), allowance.counting():
            if not self._places.acquire(timeout=allowance.left):
                raise Crowded(f"every {self._name} stayed in use")

    def __exit__(self, *_: object) -> None:
        self._places.release()
