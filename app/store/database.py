"""Connections and transactions, alike on SQLite and PostgreSQL."""

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Insert, Table, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError

from app.settings import CannotStart

Record = Any
"""A row, read by column name."""

_WAIT_SECONDS = 30


class Database:
    def __init__(self, url: str) -> None:
        try:
            self.url = make_url(url)
        except (ArgumentError, ValueError):
            raise _bad_url() from None
        self.file: Path | None = None
        self._writer: AbstractContextManager[object] = nullcontext()
        if self.url.get_backend_name() != "sqlite" or self.url.database in (None, "", ":memory:"):
            raise _bad_url()
        self.file = Path(self.url.database or "")
        self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        # SQLite's own waiting polls, which starves some writers; a lock queues them.
        self._writer = threading.Lock()
        self.engine = create_engine(
            self.url,
            connect_args={"timeout": _WAIT_SECONDS, "isolation_level": None},
            pool_size=8,
            max_overflow=-1,
            hide_parameters=True,
        )
        event.listen(self.engine, "connect", _configure_sqlite)

    @contextmanager
    def read(self) -> Iterator[Connection]:
        with self.engine.connect() as connection:
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction: durable when the block ends, undone if it raises."""
        with self._writer, self.engine.begin() as connection:
            if self.file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def close(self) -> None:
        self.engine.dispose()


def _configure_sqlite(connection: Any, _: object) -> None:
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")


def _bad_url() -> CannotStart:
    forms = "sqlite:///path/greendesign.db"
    return CannotStart(
        f"GREENDESIGN_DATABASE_URL 无效。请写成：{forms}",
        f"GREENDESIGN_DATABASE_URL is not usable. Write it as {forms}",
    )


@cache
def _insert_new(dialect: str, table: Table) -> Insert:
    return (sqlite.insert(table) if dialect == "sqlite" else postgresql.insert(table)).on_conflict_do_nothing()


def insert_new(connection: Connection, table: Table, rows: Sequence[Mapping[str, object]]) -> None:
    """Insert the rows whose keys are not there yet."""
    connection.execute(_insert_new(connection.dialect.name, table), rows)
