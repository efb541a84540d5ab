"""Reads one row straight from SQLite's driver, for the queries that come with every request.

Such a query takes a tenth of the time that SQLAlchemy needs to lend a connection and run it.
"""

import sqlite3
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import Select
from sqlalchemy.dialects import sqlite

_KEPT = 8


@cache
def _compiled(query: Select[Any]) -> tuple[str, dict[str, Any]]:
    compiled = query.compile(dialect=sqlite.dialect(paramstyle="named"))
    return str(compiled), dict(compiled.params)


class Glances:
    """Connections to one file, which never wait for a lock."""

    def __init__(self, file: Path) -> None:
        self._address = f"{file.as_uri()}?mode=rw"
        self._idle: list[sqlite3.Connection] = []
        self._closed = False

    def rows(self, query: Select[Any], parameters: Mapping[str, object]) -> list[tuple[Any, ...]]:
        """Raises `sqlite3.Error`."""
        statement, fixed = _compiled(query)
        try:
            connection = self._idle.pop()
        except IndexError:
            connection = sqlite3.connect(self._address, timeout=0, uri=True, check_same_thread=False)
        try:
            return connection.execute(statement, {**fixed, **parameters}).fetchall()
        finally:
            if self._closed or len(self._idle) >= _KEPT:
                connection.close()
            else:
                self._idle.append(connection)

    def close(self) -> None:
        self._closed = True
        with suppress(IndexError):
            while True:
                self._idle.pop().close()
