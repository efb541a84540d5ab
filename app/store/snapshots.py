"""Content kept once under its digest, and never changed or deleted."""

from collections.abc import Mapping

from sqlalchemy import Connection, bindparam, select

from app.store.database import insert_new
from app.store.tables import snapshots

_PRESENT = select(snapshots.c.digest).where(snapshots.c.digest.in_(bindparam("digests", expanding=True)))


def keep(connection: Connection, contents: Mapping[str, bytes]) -> None:
    # Asking first spares compressing and sending an edition with every write.
    absent = contents.keys() - set(connection.scalars(_PRESENT, {"digests": list(contents)}))
    if absent:
        insert_new(
            connection, snapshots, [{"digest": digest, "content": contents[digest]} for digest in sorted(absent)]
        )


def content(connection: Connection, digest: str) -> bytes:
    found: bytes = connection.execute(select(snapshots.c.content).where(snapshots.c.digest == digest)).scalar_one()
    return found
