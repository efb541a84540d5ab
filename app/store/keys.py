"""Keys, kept as digests."""

from collections.abc import Mapping, Sequence

from sqlalchemy import Connection, bindparam, func, insert, select, update

from app.store.database import Database, Record
from app.store.tables import keys

_ANY = select(keys.c.id).limit(1)
_HOLDER = select(keys.c.organisation, keys.c.id, keys.c.read_only).where(
    keys.c.digest == bindparam("digest"), keys.c.revoked_at.is_(None)
)


def add(connection: Connection, row: Mapping[str, object]) -> None:
    connection.execute(insert(keys), row)


def ever_made(database: Database) -> bool:
    return database.first(_ANY) is not None


def holder(database: Database, digest: str) -> tuple[str, str, bool] | None:
    """The organisation and id of a key that is not revoked, and whether it is read-only."""
    row = database.first(_HOLDER, digest=digest)
    return None if row is None else (row[0], row[1], bool(row[2]))


def every(connection: Connection) -> Sequence[Record]:
    return connection.execute(select(keys).order_by(keys.c.created_at)).all()


def revoke(connection: Connection, key_id: str, when: str) -> bool:
    """Whether there is such a key."""
    change = update(keys).where(keys.c.id == key_id).values(revoked_at=func.coalesce(keys.c.revoked_at, when))
    return connection.execute(change).rowcount == 1
