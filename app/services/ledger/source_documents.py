"""Puts, reads and deletes the documents that plant systems post for a product's year."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from sqlalchemy import Connection

from app import limits
from app.documents import jsonio
from app.editions.edition import Edition
from app.editions.spec import EditionSpec
from app.errors import PAST_LIMIT, Faults, NotFound, Remark, Stale, TooLarge
from app.language.bilingual import quoted
from app.ledger.carry import carry_over
from app.schemas.ledger import Product, Revision, SourceStored, Stamp
from app.services.background.available_datasets import OwnLibrary
from app.services.context import Caller, Context, now
from app.services.ledger import products
from app.services.ledger.source_checks import Source, YearSoFar
from app.services.paging import first_page
from app.store import ledger, snapshots
from app.store.database import Record

_WHAT_IT_SAYS = ("content", "edition_digest", "variant")


class Place(NamedTuple):
    product: str
    year: int
    source: str


class Precondition(NamedTuple):
    """`If-Match` and `If-None-Match`, as sent."""

    match: str | None = None
    none_match: str | None = None

    def check(self, current: Record | None) -> None:
        tags = {etag(current.revision), "*"} if current else set()
        if (self.match is None or tags & _tags(self.match)) and not tags & _tags(self.none_match or ""):
            return
        state = etag(current.revision) if current else "-"
        raise Stale.of(
            "stale_revision",
            "/If-None-Match" if self.match is None else "/If-Match",
            f"此来源已被修改（现为 {state}）。请重新读取后再提交。",
            f"This source has changed (it is at {state} now). Read it again, then repeat the write.",
        )


def etag(revision: int) -> str:
    return f'"{revision}"'


def _tags(header: str) -> set[str]:
    return {tag.strip().removeprefix("W/") for tag in header.split(",")}  # Proxies that compress make tags weak.


def stamp(row: Record) -> Stamp:
    return {"source": row.source, "revision": row.revision, "created_at": row.created_at, "key_id": row.key_id}


def documents(
    connection: Connection, edition: Edition, product: Product, rows: Iterable[Record], notices: list[Remark]
) -> list[Source]:
    """Each source's name and document, as it holds under the product's present edition and variant."""
    found = []
    for row in rows:
        document, choice = jsonio.loads(row.content.decode()), jsonio.loads_own(row.variant)
        if (row.edition_digest, choice) != (edition.digest, product["variant"]):
            old = EditionSpec.model_validate_json(snapshots.content(connection, row.edition_digest))
            document = carry_over(document, old, choice, edition.spec, product["variant"], notices)
        found.append((row.source, document))
    return found


def put(
    context: Context, caller: Caller, place: Place, document: Any, condition: Precondition, faults: Faults | None = None
) -> tuple[SourceStored, bool]:
    """The source's revision, and whether the source is new. An unconditional repeat makes no revision."""
    caller.must_write()
    with context.database.write("product", caller.organisation, place.product) as connection:
        product = products.find_to_change(connection, caller.organisation, place.product)
        edition = context.catalogue.get(product["standard"], product["edition"])
        rows = {row.source: row for row in ledger.sources(connection, caller.organisation, place.product, [place.year])}
        current = rows.pop(place.source, None)
        condition.check(current)
        if len(rows) >= limits.SOURCES:
            raise TooLarge.of(
                PAST_LIMIT,
                "/source",
                f"每年最多 {limits.SOURCES} 个来源。请合并。",
                f"A year has at most {limits.SOURCES} sources. Merge some.",
            )
        notices = YearSoFar(
            edition,
            product["variant"],
            place.year,
            OwnLibrary(context, caller.organisation, connection),
            others=documents(connection, edition, product, rows.values(), []),
            replaced=documents(connection, edition, product, [current] if current else [], []),
        ).admit(place.source, document, faults or Faults())
        row = _revision(caller, place, product, edition.digest, jsonio.dumps(document))
        repeated = current and all(getattr(current, name) == row[name] for name in _WHAT_IT_SAYS)
        if repeated and condition.match is None:
            return {**stamp(current), "notices": notices}, False
        snapshots.keep(connection, {edition.digest: edition.content})
        number = ledger.append(connection, caller.organisation, place.product, place.year, row)
    return {
        "source": place.source,
        "revision": number,
        "created_at": row["created_at"],
        "key_id": caller.key_id,
        "notices": notices,
    }, current is None


def _revision(caller: Caller, place: Place, product: Product, digest: str, content: bytes | None) -> dict[str, Any]:
    variant = jsonio.canonical(product["variant"]).decode()
    return {
        "source": place.source,
        "created_at": now(),
        "key_id": caller.key_id,
        "edition_digest": digest,
        "variant": variant,
        "content": content,
    }


def _standing(connection: Connection, organisation: str, place: Place) -> Record | None:
    rows = ledger.sources(connection, organisation, place.product, [place.year])
    return next((row for row in rows if row.source == place.source), None)


def _no_source(place: Place) -> NotFound:
    name = quoted(place.source)
    return NotFound.of(
        "unknown_source",
        "",
        f"{place.year} 年没有来源 {name}。读取该年度可查看全部来源。",
        f"{place.year} has no source {name}. Read the year to see its sources.",
    )


def get(context: Context, organisation: str, place: Place) -> Record:
    with context.database.read() as connection:
        products.find(connection, organisation, place.product)
        if current := _standing(connection, organisation, place):
            return current
    raise _no_source(place)


def delete(context: Context, caller: Caller, place: Place, condition: Precondition) -> None:
    caller.must_write()
    with context.database.write("product", caller.organisation, place.product) as connection:
        product = products.find_to_change(connection, caller.organisation, place.product)
        current = _standing(connection, caller.organisation, place)
        condition.check(current)
        if current is None:
            raise _no_source(place)
        row = _revision(caller, place, product, current.edition_digest, None)
        ledger.append(connection, caller.organisation, place.product, place.year, row)


def revisions(
    context: Context, organisation: str, key: str, year: int, after: int | None, limit: int
) -> tuple[list[Revision], int | None]:
    with context.database.read() as connection:
        products.find(connection, organisation, key)
        found = ledger.log(connection, organisation, key, year, after, limit + 1)
    rows, last = first_page(list(found), limit, lambda row: row.revision)
    items: list[Revision] = [
        {
            **stamp(row),
            "action": "put" if row.content else "delete",
            "document": jsonio.loads(row.content.decode()) if row.content else None,
        }
        for row in rows
    ]
    return items, last
