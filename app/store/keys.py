"""Keys, kept as digests."""

from collections.abc import Mapping, Sequence

from sqlalchemy import Connection, bindparam, func, insert, select, update

from app.store.database import Record
from app.store.tables import keys

_ANY = select(keys.c.id).limit(1)
_LIVE = select(keys).where(keys.c.digest == bindparam("digest"), keys.c.revoked_at.is_(None))


def add(connection: Connection, row: Mapping[str, object]) -> None:
    connection.execute(insert(keys), row)


def ever_made(connection: Connection) -> bool:
    return connection.scalar(_ANY) is not None


def live(connection: Connection, digest: str) -> Record | None:
    return connection.execute(_LIVE, {"digest": digest}).first()


def every(connection: Connection) -> Sequence[Record]:
    return connection.execute(select(keys).order_by(keys.c.created_at)).all()


def revoke(connection: Connection, key_id: str, when: str) -> bool:
    """Whether there is such a key."""
    change = update(keys).where(keys.c.id == key_id).values(revoked_at=func.coalesce(keys.c.revoked_at, when))
    return connection.execute(change).rowcount == 1
