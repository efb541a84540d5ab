"""Gives each request its allowance of waiting for the database."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import TypeVar

from anyio import CapacityLimiter
from anyio.to_thread import current_default_thread_limiter
from starlette.concurrency import run_in_threadpool
from starlette.types import ASGIApp, Receive, Scope, Send

from app.store.waiting import NO_PATIENCE, Patience, WouldWait, within

T = TypeVar("T")


@contextmanager
def _stand_aside(loop: asyncio.AbstractEventLoop, threads: CapacityLimiter) -> Iterator[None]:
    """One more thread while this one queues. Else a crowd of stuck writers would keep every other request from starting."""

    def resize(by: int) -> None:
        threads.total_tokens += by

    loop.call_soon_threadsafe(resize, 1)
    try:
        yield
    finally:
        with suppress(RuntimeError):  # The server has stopped meanwhile.
            loop.call_soon_threadsafe(resize, -1)


async def soonest(look_up: Callable[[], T]) -> T:
    """Here if the database answers at once, which takes far less time than to hand it to a thread; else in one."""
    try:
        with within(NO_PATIENCE):
            return look_up()
    except WouldWait:
        return await run_in_threadpool(look_up)


class BoundedWaits:
    def __init__(self, app: ASGIApp, seconds: float) -> None:
        self.app, self.seconds = app, seconds

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        aside = partial(_stand_aside, asyncio.get_running_loop(), current_default_thread_limiter())
        with within(Patience(self.seconds, aside)):
            await self.app(scope, receive, send)
