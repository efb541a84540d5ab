"""PostgreSQL connections that give up on a silent server. Its own timeouts are no help when it is paused or cut off."""

import time
from typing import Any

import psycopg
from psycopg.abc import RV, PQGen
from sqlalchemy import URL, Engine, create_engine, event

from app.store.waiting import patience

CONNECTIONS = 15
# Without these, idle connections to a server that vanished with no goodbye stay in the pool.
_OPTIONS = {"connect_timeout": 5, "tcp_user_timeout": 15_000, "keepalives_idle": 10, "client_encoding": "utf8"}


class _Silent(psycopg.OperationalError):
    def __init__(self) -> None:
        super().__init__("the server gave no answer in time")


def _bounded(steps: PQGen[RV]) -> PQGen[RV]:
    """The driver's steps. It resumes them ten times a second, with nothing ready, for as long as the socket is silent."""
    allowance, heard = patience(), time.monotonic()
    try:
        wanted = next(steps)
        while True:
            ready = yield wanted
            silence = time.monotonic() - heard
            if ready:
                allowance.count(silence)
                heard += silence
            elif silence > allowance.left:
                allowance.count(silence)
                raise _Silent
            wanted = steps.send(ready)
    except StopIteration as done:
        result: RV = done.value
        return result


class _Connection(psycopg.Connection[Any]):
    def wait(self, gen: PQGen[RV], *arguments: Any, **options: Any) -> RV:
        try:
            return super().wait(_bounded(gen), *arguments, **options)
        except _Silent:
            self.close()
            raise


def engine(url: URL, wait_seconds: float) -> Engine:
    made = create_engine(
        url.set(drivername="postgresql+psycopg"),
        isolation_level="READ COMMITTED",
        pool_pre_ping=True,
        pool_size=10,
        max_overflow=CONNECTIONS - 10,
        pool_timeout=wait_seconds,
        hide_parameters=True,
    )

    @event.listens_for(made, "do_connect")
    def connect(_dialect: object, _record: object, arguments: Any, given: dict[str, Any]) -> _Connection:
        allowance = patience()
        if allowance.spent >= allowance.seconds:
            raise _Silent
        options: dict[str, Any] = _OPTIONS | given
        wanted = int(options["connect_timeout"]) or allowance.left  # To libpq, 0 is for ever.
        options["connect_timeout"] = max(1, int(min(wanted, allowance.left)))
        with allowance.counting():
            connection = _Connection.connect(*arguments, **options)
        # A little before we give up, so that the cause is known. It also frees the server of a waiter that has left.
        connection.execute(f"SET lock_timeout = {max(1, int(wait_seconds * 800))}")
        connection.commit()
        return connection

    return made
