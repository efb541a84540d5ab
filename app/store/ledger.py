"""Products and their revisions. Every query is confined to one organisation."""

from collections.abc import Collection, Mapping, Sequence

from sqlalchemy import ColumnElement, Connection, delete, func, insert, select

from app.store.database import Record
from app.store.tables import products, revisions


def product(connection: Connection, organisation: str, key: str) -> bytes | None:
    found: bytes | None = connection.scalar(
        select(products.c.content).where(products.c.organisation == organisation, products.c.key == key)
    )
    return found


def put_product(connection: Connection, organisation: str, key: str, content: bytes, *, archived: bool = False) -> None:
    connection.execute(delete(products).where(products.c.organisation == organisation, products.c.key == key))
    connection.execute(
        insert(products), {"organisation": organisation, "key": key, "content": content, "archived": archived}
    )


def products_after(
    connection: Connection, organisation: str, after: str, count: int, *, include_archived: bool = False
) -> Sequence[bytes]:
    query = select(products.c.content).where(products.c.organisation == organisation, products.c.key > after)
    if not include_archived:
        query = query.where(~products.c.archived)
    return connection.scalars(query.order_by(products.c.key).limit(count)).all()


def _of(organisation: str, key: str) -> ColumnElement[bool]:
    return (revisions.c.organisation == organisation) & (revisions.c.product == key)


def _standing(organisation: str, key: str, years: Collection[int] | None) -> ColumnElement[bool]:
    last = (
        select(func.max(revisions.c.seq)).where(_of(organisation, key)).group_by(revisions.c.year, revisions.c.source)
    )
    if years is not None:
        last = last.where(revisions.c.year.in_(years))
    return revisions.c.seq.in_(last) & revisions.c.content.is_not(None)


def sources(connection: Connection, organisation: str, key: str, years: Collection[int] | None = None) -> list[Record]:
    """The last revision of each source that stands, by year and name. One statement, so the years agree with each other."""
    rows = connection.execute(select(revisions).where(_standing(organisation, key, years)))
    return sorted(rows, key=lambda row: (row.year, row.source))


def years(connection: Connection, organisation: str, key: str) -> list[int]:
    return list(
        connection.scalars(
            select(revisions.c.year).distinct().where(_standing(organisation, key, None)).order_by(revisions.c.year)
        )
    )


def append(connection: Connection, organisation: str, key: str, year: int, row: Mapping[str, object]) -> int:
    """Add a revision and return its number. The caller holds the product's turn."""
    last = connection.scalar(
        select(func.max(revisions.c.revision)).where(_of(organisation, key), revisions.c.year == year)
    )
    number: int = (last or 0) + 1
    connection.execute(
        insert(revisions), {"organisation": organisation, "product": key, "year": year, "revision": number, **row}
    )
    return number


def log(
    connection: Connection, organisation: str, key: str, year: int, before: int | None, count: int
) -> Sequence[Record]:
    query = select(revisions).where(_of(organisation, key), revisions.c.year == year)
    if before is not None:
        query = query.where(revisions.c.revision < before)
    return connection.execute(query.order_by(revisions.c.revision.desc()).limit(count)).all()
