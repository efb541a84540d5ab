"""Stored data sets. Every query is confined to one organisation."""

import uuid
from collections.abc import Collection, Iterator, Mapping

from sqlalchemy import Connection, bindparam, delete, insert, select

from app.store.database import Database
from app.store.tables import datasets, libraries

_VERSION = select(libraries.c.version).where(libraries.c.organisation == bindparam("organisation"))
_NAMED = (datasets.c.organisation == bindparam("organisation")) & datasets.c.id.in_(bindparam("ids", expanding=True))
_FETCH = select(datasets.c.id, datasets.c.content).where(_NAMED)


def _chunks(organisation: str, ids: Collection[str]) -> Iterator[dict[str, object]]:
    listed = list(ids)
    for start in range(0, len(listed), 900):
        yield {"organisation": organisation, "ids": listed[start : start + 900]}


def version(source: Database | Connection, organisation: str) -> str | None:
    """None if the organisation never had a data set."""
    if isinstance(source, Database):
        row = source.first(_VERSION, organisation=organisation)
    else:
        row = source.execute(_VERSION, {"organisation": organisation}).first()
    return None if row is None else str(row[0])


def fetch(connection: Connection, organisation: str, ids: Collection[str]) -> dict[str, bytes]:
    return {
        name: content
        for chunk in _chunks(organisation, ids)
        for name, content in connection.execute(_FETCH, chunk).all()
    }


def every_id(connection: Connection, organisation: str) -> list[str]:
    return list(connection.scalars(select(datasets.c.id).where(datasets.c.organisation == organisation)))


def words(connection: Connection, organisation: str) -> dict[str, str]:
    """What a search looks in, by id."""
    rows = connection.execute(select(datasets.c.id, datasets.c.words).where(datasets.c.organisation == organisation))
    return {row.id: row.words for row in rows}


def with_word(connection: Connection, organisation: str, folded: Collection[str]) -> list[str]:
    """The ids of those that have one of these as an id, a region or a name. One query, however many are asked for."""
    held = words(connection, organisation)
    return [name for name in held if any(word in folded for word in held[name].split(" "))]


def replace(connection: Connection, organisation: str, entries: Mapping[str, tuple[str, bytes] | None]) -> None:
    """Put each id's words and content, or delete it. The caller holds the library's turn."""
    for chunk in _chunks(organisation, entries):
        connection.execute(delete(datasets).where(_NAMED), chunk)
    if rows := [
        {"organisation": organisation, "id": name, "words": entry[0], "content": entry[1]}
        for name, entry in entries.items()
        if entry
    ]:
        connection.execute(insert(datasets), rows)
    connection.execute(delete(libraries).where(libraries.c.organisation == organisation))
    connection.execute(insert(libraries), {"organisation": organisation, "version": uuid.uuid4().hex})
