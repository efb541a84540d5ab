"""Attachments and their citations. Every query is confined to one organisation."""

from collections.abc import Collection, Mapping, Sequence

from sqlalchemy import Connection, delete, select

from app.store.database import Record, insert_new
from app.store.tables import attachments, citations

_ABOUT = select(attachments.c.id, attachments.c.filename, attachments.c.size, attachments.c.sha256)


def add(connection: Connection, row: Mapping[str, object]) -> None:
    """One that is there already is left as it is."""
    insert_new(connection, attachments, [row])


def about(connection: Connection, organisation: str, ids: Collection[str]) -> dict[str, Record]:
    query = _ABOUT.where(attachments.c.organisation == organisation, attachments.c.id.in_(ids))
    return {row.id: row for row in connection.execute(query)}


def after(connection: Connection, organisation: str, last: str, count: int) -> Sequence[Record]:
    query = _ABOUT.where(attachments.c.organisation == organisation, attachments.c.id > last)
    return connection.execute(query.order_by(attachments.c.id).limit(count)).all()


def get(connection: Connection, organisation: str, attachment_id: str) -> Record | None:
    return connection.execute(
        select(attachments).where(attachments.c.organisation == organisation, attachments.c.id == attachment_id)
    ).first()


def remove(connection: Connection, organisation: str, attachment_id: str) -> bool:
    return (
        connection.execute(
            delete(attachments).where(attachments.c.organisation == organisation, attachments.c.id == attachment_id)
        ).rowcount
        == 1
    )


def cite(connection: Connection, organisation: str, assessment_id: str, ids: Collection[str]) -> None:
    if ids:
        insert_new(
            connection,
            citations,
            [{"organisation": organisation, "attachment": each, "assessment": assessment_id} for each in set(ids)],
        )


def cited_by(connection: Connection, organisation: str, attachment_id: str) -> str | None:
    query = select(citations.c.assessment).where(
        citations.c.organisation == organisation, citations.c.attachment == attachment_id
    )
    found: str | None = connection.scalar(query.limit(1))
    return found
