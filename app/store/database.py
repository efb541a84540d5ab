"""Connections and transactions, alike on SQLite and PostgreSQL."""

import hashlib
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Insert, Table, create_engine, event, exc, func, make_url, select
from sqlalchemy.dialects import postgresql, sqlite

from app.errors import Unavailable
from app.settings import CannotStart

Record = Any
"""A row, read by column name."""

WAIT_SECONDS = 30
_OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError, FileNotFoundError)
# Without these, a server that vanishes with no goodbye holds requests for many minutes.
_POSTGRES_OPTIONS = {"connect_timeout": 5, "tcp_user_timeout": 15_000, "keepalives_idle": 10, "client_encoding": "utf8"}


class Database:
    def __init__(self, url: str) -> None:
        try:
            self.url = make_url(url)
        except (exc.ArgumentError, ValueError):
            raise _bad_url() from None
        self.file: Path | None = None
        self._inode: int | None = None
        self._writer: AbstractContextManager[object] = nullcontext()
        if self.url.drivername in ("postgresql", "postgres", "postgresql+psycopg"):
            self.engine = create_engine(
                self.url.set(drivername="postgresql+psycopg"),
                connect_args={name: value for name, value in _POSTGRES_OPTIONS.items() if name not in self.url.query},
                isolation_level="READ COMMITTED",
                pool_pre_ping=True,
                pool_size=10,
                max_overflow=5,
                hide_parameters=True,
            )
        elif self.url.drivername in ("sqlite", "sqlite+pysqlite") and self.url.database not in (None, "", ":memory:"):
            self.file = Path(self.url.database or "").absolute()
            self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._writer = (
                threading.Lock()
            )  # SQLite's own waiting polls, which starves some writers; a lock queues them.
            self.engine = create_engine(
                self.url,
                connect_args={"timeout": WAIT_SECONDS, "isolation_level": None},
                pool_size=8,
                max_overflow=-1,
                hide_parameters=True,
            )
            event.listen(self.engine, "connect", self._configure_sqlite)
        else:
            raise _bad_url()

    def _configure_sqlite(self, connection: Any, _: object) -> None:
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")
        if self.file and self._inode is None:
            self._inode = self.file.stat().st_ino

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """A connection. An outage is raised as `Unavailable`."""
        try:
            # SQLite would go on acknowledging writes to a file that has been deleted or replaced.
            if self.file and self._inode and (inode := self.file.stat().st_ino) != self._inode:
                self.engine.dispose()
                self._inode = inode
            with self.engine.connect() as connection:
                yield connection
        except _OUTAGES as error:
            raise Unavailable.of(
                "database_unavailable",
                "",
                "数据库暂时无法使用。请稍后重试；写入请求请带同一个 Idempotency-Key。",
                "The database cannot be reached. Try again shortly, with the same Idempotency-Key if it was a write.",
            ) from error

    @contextmanager
    def write(self, *subject: str) -> Iterator[Connection]:
        """One transaction: durable when the block ends, undone if it raises. Writers of one `subject` take turns."""
        with self._writer, self.read() as connection, connection.begin():
            if self.file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            if subject:
                take_turn(connection, *subject)
            yield connection

    def close(self) -> None:
        self.engine.dispose()


def take_turn(connection: Connection, *subject: str) -> None:
    """Wait for every other transaction on the same subject, in any process. On SQLite all writers take turns anyway."""
    if connection.dialect.name == "postgresql":
        number = int.from_bytes(hashlib.sha256("\0".join(subject).encode()).digest()[:8], signed=True)
        connection.execute(select(func.pg_advisory_xact_lock(number)))


def _bad_url() -> CannotStart:
    forms = "sqlite:///path/greendesign.db | postgresql+psycopg://user:password@host/database"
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
