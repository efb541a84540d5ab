"""Connections and transactions, alike on SQLite and PostgreSQL."""

import hashlib
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Insert, Select, Table, create_engine, event, exc, func, make_url, select
from sqlalchemy.dialects import postgresql, sqlite

from app.settings import WAIT_SECONDS, CannotStart
from app.store import postgres
from app.store.glances import Glances
from app.store.outages import diagnose
from app.store.waiting import NO_PATIENCE, Crowded, Gate, WouldWait, patience, within

Record = Any
"""A row, read by column name."""

_KEPT_FOR_READERS = 5


class Database:
    def __init__(self, url: str, wait_seconds: float = WAIT_SECONDS) -> None:
        try:
            self.url = make_url(url)
        except (exc.ArgumentError, ValueError):
            raise _bad_url() from None
        self.file: Path | None = None
        self._inode: int | None = None
        self._glances: Glances | None = None
        self._wait_seconds = wait_seconds
        self.write_failed = False
        """For want of space or of the right to write, and no trial has succeeded since."""
        self._users: AbstractContextManager[object] = nullcontext()
        if self.url.drivername in ("postgresql", "postgres", "postgresql+psycopg"):
            self.engine = postgres.engine(self.url, wait_seconds)
            shared = postgres.CONNECTIONS - 1  # The last is for `reserved`.
            self._users = Gate(shared, "connection")
            self._writers = Gate(shared - _KEPT_FOR_READERS, "connection for writing")
        elif self.url.drivername in ("sqlite", "sqlite+pysqlite") and self.url.database not in (None, "", ":memory:"):
            self.file = Path(self.url.database or "").absolute()
            self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            # SQLite's own waiting polls, which starves some writers; a gate queues them.
            self._writers = Gate(1, "connection for writing")
            self.engine = create_engine(
                self.url,
                connect_args={"timeout": wait_seconds, "isolation_level": None},
                pool_size=8,
                max_overflow=-1,
                hide_parameters=True,
            )
            event.listen(self.engine, "connect", self._configure_sqlite)
            self._glances = Glances(self.file)
        else:
            raise _bad_url()

    @property
    def name(self) -> str:
        """The file, or the URL without its password and options."""
        place = {name: value for name, value in self.url.query.items() if name in ("host", "port", "dbname", "service")}
        return str(self.file or self.url.set(query=place))

    def _configure_sqlite(self, connection: Any, _: object) -> None:
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")
        if self.file and self._inode is None:
            self._inode = self.file.stat().st_ino

    def _follow_file(self) -> None:
        """SQLite would go on reading, and acknowledging writes to, a file that has been deleted or replaced."""
        if self.file and self._inode and (inode := self.file.stat().st_ino) != self._inode:
            self.close()
            self._inode = inode

    @contextmanager
    def _connect(self, *gates: AbstractContextManager[object]) -> Iterator[Connection]:
        if patience() is NO_PATIENCE:
            raise WouldWait
        try:
            with within(patience(self._wait_seconds)), ExitStack() as passed:
                for gate in gates:
                    passed.enter_context(gate)
                self._follow_file()
                with self.engine.connect() as connection:
                    if self.file and connection.info.get("wait") != (wait := int(patience().left * 1000)):
                        connection.exec_driver_sql(f"PRAGMA busy_timeout = {wait}")
                        connection.rollback()
                        connection.info["wait"] = wait
                    yield connection
        except (exc.SQLAlchemyError, Crowded, FileNotFoundError) as error:
            if not (outage := diagnose(error)):
                raise
            if outage.lasting:
                self.write_failed = True
                if outage.errors[0]["code"] == "database_read_only":
                    self.close()  # A connection that began read-only stays so.
            raise outage from error

    def read(self) -> AbstractContextManager[Connection]:
        """A connection. An outage, or a wait past the bound, is raised as `Unavailable`."""
        return self._connect(self._users)

    def first(self, query: Select[Any], **parameters: object) -> Sequence[Any] | None:
        """The row, if any, of a constant query that comes with every request. Its values are as the driver gives them."""
        # Whatever goes wrong here is met again below, where it is waited for or diagnosed.
        with suppress(sqlite3.Error, OSError):
            self._follow_file()
            if self._glances:
                return next(iter(self._glances.rows(query, parameters)), None)
        with self.read() as connection:
            return connection.execute(query, parameters).first()

    def reserved(self) -> AbstractContextManager[Connection]:
        """As `read`, but ahead of any queue. For one thread alone."""
        return self._connect()

    @contextmanager
    def write(self, *subject: str) -> Iterator[Connection]:
        """One transaction: durable when the block ends, undone if it raises. Writers of one `subject` take turns."""
        with self._connect(self._writers, self._users) as connection, connection.begin():
            if self.file:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            if subject:
                take_turn(connection, *subject)
            yield connection

    def close(self) -> None:
        """Close the connections. Later use opens new ones."""
        if self.file and (glances := self._glances):
            self._glances = Glances(self.file)
            glances.close()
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
