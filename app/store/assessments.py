"""Stored assessments. Every query but one is confined to one organisation."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, bindparam, func, insert, select, update

from app.documents import jsonio
from app.store.database import Record
from app.store.tables import assessments

_INSERT = insert(assessments)
_later = assessments.alias("later")
_SUPERSEDED_BY = (
    select(_later.c.id).where(_later.c.supersedes == assessments.c.id).scalar_subquery().label("superseded_by")
)
_OWN = assessments.c.organisation == bindparam("organisation")
_ONE = _OWN & (assessments.c.id == bindparam("id"))
_STANDS = assessments.c.withdrawal.is_(None)
_GET = select(assessments, _SUPERSEDED_BY).where(_ONE)
_PLACE = select(assessments.c.seq, assessments.c.standard, assessments.c.year, _SUPERSEDED_BY).where(_ONE)


def add(connection: Connection, row: Mapping[str, object]) -> None:
    connection.execute(_INSERT, row)


def withdraw(connection: Connection, organisation: str, assessment_id: str, withdrawal: str) -> None:
    """Mark an assessment and free what it superseded. One that is withdrawn already is left as it is."""
    connection.execute(
        update(assessments)
        .where(assessments.c.organisation == organisation, assessments.c.id == assessment_id, _STANDS)
        .values(withdrawal=withdrawal, supersedes=None)
    )


def marked(document: bytes | str, withdrawal: str | None) -> Any:
    """A row's result or summary, parsed, with `withdrawn` if the row is."""
    return jsonio.loads_own(document) | ({"withdrawn": jsonio.loads_own(withdrawal)} if withdrawal else {})


def get(connection: Connection, organisation: str, assessment_id: str) -> Record | None:
    return connection.execute(_GET, {"organisation": organisation, "id": assessment_id}).first()


def place(connection: Connection, organisation: str, assessment_id: str) -> Record | None:
    """An assessment's `seq`, `standard`, `year` and `superseded_by`, without its documents."""
    return connection.execute(_PLACE, {"organisation": organisation, "id": assessment_id}).first()


def newest(
    connection: Connection,
    organisation: str,
    filters: Mapping[str, object],
    before: int | None,
    count: int,
    *,
    include_withdrawn: bool = False,
) -> Sequence[Record]:
    """Summaries, newest first. `filters` maps columns to the values that they must have."""
    query = select(assessments.c.summary, assessments.c.withdrawal, _SUPERSEDED_BY).where(
        _OWN, *(assessments.c[name] == value for name, value in filters.items())
    )
    if not include_withdrawn:
        query = query.where(_STANDS)
    if before is not None:
        query = query.where(assessments.c.seq < before)
    return connection.execute(
        query.order_by(assessments.c.seq.desc()).limit(count), {"organisation": organisation}
    ).all()


def everyones(connection: Connection) -> Sequence[Record]:
    """The organisation and id of every assessment, oldest first. For the command line alone."""
    return connection.execute(select(assessments.c.organisation, assessments.c.id).order_by(assessments.c.seq)).all()


def latest_by_year(connection: Connection, organisation: str, product: str) -> dict[int, str]:
    """The id of a product's last assessment of each year, leaving out those that are withdrawn."""
    last = (
        select(func.max(assessments.c.seq))
        .where(_OWN, _STANDS, assessments.c.product == product)
        .group_by(assessments.c.year)
    )
    query = select(assessments.c.year, assessments.c.id).where(assessments.c.seq.in_(last))
    return {row.year: row.id for row in connection.execute(query, {"organisation": organisation})}


def result(connection: Connection, organisation: str, assessment_id: str) -> bytes:
    """As it was first answered, unless it has been withdrawn since: a retry must not pass that off as standing."""
    query = select(assessments.c.result, assessments.c.withdrawal).where(_ONE)
    row = connection.execute(query, {"organisation": organisation, "id": assessment_id}).one()
    return jsonio.dumps(marked(row.result, row.withdrawal)) if row.withdrawal else bytes(row.result)
