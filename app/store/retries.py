"""Idempotency keys and what their first requests came to."""

from sqlalchemy import Connection, bindparam, insert, select

from app.store.database import Record
from app.store.tables import retries

_GET = select(retries).where(retries.c.organisation == bindparam("organisation"), retries.c.key == bindparam("key"))


def get(connection: Connection, organisation: str, key: str) -> Record | None:
    return connection.execute(_GET, {"organisation": organisation, "key": key}).first()


def add(connection: Connection, organisation: str, key: str, fingerprint: str, when: str, outcomes: bytes) -> None:
    row = {"organisation": organisation, "key": key, "fingerprint": fingerprint, "created_at": when}
    connection.execute(insert(retries), row | {"outcomes": outcomes})
