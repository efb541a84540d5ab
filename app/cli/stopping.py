"""Makes sure that a serving process ends: by a deadline once it is told to, and together with its parent."""

import logging
import multiprocessing
import os
import signal
import threading
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from types import FrameType
from typing import Any

from fastapi import FastAPI

_TIDYING_SECONDS = 2


def _give_up() -> None:
    logging.getLogger("greendesign").error("shutdown deadline passed")
    os._exit(1)  # A thread cannot be stopped. What it has not committed is undone by the database.


def _then_count_down(number: int, seconds: float) -> None:
    servers_own = signal.getsignal(number)

    def handle(number: int, frame: FrameType | None) -> None:
        deadline = threading.Timer(seconds + _TIDYING_SECONDS, _give_up)
        deadline.daemon = True
        deadline.start()
        if callable(servers_own):
            servers_own(number, frame)

    signal.signal(number, handle)


def set_deadline(app: FastAPI, seconds: float) -> None:
    """The server stops waiting for requests after `seconds`, but Python would then wait for their threads."""
    lifespan = app.router.lifespan_context

    @asynccontextmanager
    async def with_deadline(app: FastAPI) -> AsyncIterator[Any]:
        # Only now has the server set its handlers.
        for number in (signal.SIGINT, signal.SIGTERM):
            _then_count_down(number, seconds)
        async with lifespan(app) as state:
            yield state

    app.router.lifespan_context = with_deadline


def end_with_parent(tidy: Callable[[], None]) -> None:
    """For a worker: however the parent ends, do the tidying that it could not, and stop as if told to."""

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            tidy()
            signal.raise_signal(signal.SIGTERM)

    threading.Thread(target=follow, name="follow-parent", daemon=True).start()
