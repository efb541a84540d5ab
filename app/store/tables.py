"""The schema. A change here needs a migration; the tests run `alembic check`."""

import zlib
from typing import Self

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Dialect,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
    false,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
    }
)
Serial = BigInteger().with_variant(Integer, "sqlite")


class Deflated(bytes):
    """A `Document` as it is stored. Made before a transaction, it keeps that work out of the writer's turn."""

    @classmethod
    def of(cls, document: bytes) -> Self:
        return cls(zlib.compress(document, 1))


class Document(TypeDecorator[bytes]):
    """JSON bytes, deflated. Not a JSON column, which would round numbers and reorder keys."""

    impl = LargeBinary
    cache_ok = True

    def process_bind_param(self, value: bytes | None, dialect: Dialect) -> bytes | None:
        return value if value is None or isinstance(value, Deflated) else Deflated.of(value)

    def process_result_value(self, value: bytes | None, dialect: Dialect) -> bytes | None:
        return None if value is None else zlib.decompress(value)


# What assessments were judged by, each kept once under its SHA-256.
snapshots = Table(
    "snapshots",
    metadata,
    Column("digest", String(64), primary_key=True),
    Column("content", Document, nullable=False),
)

# Times are ISO 8601 text in UTC, which sorts as it reads on every database.
# `supersedes` is the claim on an earlier assessment, which a withdrawal gives up; the documents go on naming it.
# `withdrawal` is JSON, and null while the assessment stands.
assessments = Table(
    "assessments",
    metadata,
    Column("seq", Serial, primary_key=True),
    Column("id", String(36), nullable=False, unique=True),
    Column("organisation", Text, nullable=False),
    Column("created_at", String(32), nullable=False),
    Column("standard", String(64), nullable=False),
    Column("edition", String(32), nullable=False),
    Column("year", Integer, nullable=False),
    Column("verdict", String(16), nullable=False),
    Column("supersedes", String(36), unique=True),
    Column("edition_digest", ForeignKey("snapshots.digest"), nullable=False),
    Column("reference_digest", ForeignKey("snapshots.digest"), nullable=False),
    Column("summary", Text, nullable=False),
    Column("request", Document, nullable=False),
    Column("result", Document, nullable=False),
    Column("product", Text),
    Column("datasets_digest", String(64)),
    Column("withdrawal", Text),
    Index("ix_assessments_product", "organisation", "product", "seq"),
    Index("ix_assessments_newest", "organisation", "seq"),
    Index("ix_assessments_standard", "organisation", "standard", "seq"),
    Index("ix_assessments_edition", "organisation", "edition", "seq"),
    Index("ix_assessments_year", "organisation", "year", "seq"),
    Index("ix_assessments_verdict", "organisation", "verdict", "seq"),
)

# A key's row is never deleted: that one was ever made is what closes the service.
keys = Table(
    "keys",
    metadata,
    Column("id", String(16), primary_key=True),
    Column("digest", String(64), nullable=False, unique=True),
    Column("organisation", Text, nullable=False),
    Column("read_only", Boolean, nullable=False),
    Column("created_at", String(32), nullable=False),
    Column("revoked_at", String(32)),
)

# `outcomes` lists an assessment's id, or a problem, for each item of the first request.
retries = Table(
    "retries",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("fingerprint", String(64), nullable=False),
    Column("created_at", String(32), nullable=False),
    Column("outcomes", Document, nullable=False),
)

products = Table(
    "products",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("content", Document, nullable=False),
    Column("archived", Boolean, nullable=False, server_default=false()),
)

# The ledger only grows. A source's state is its last revision; a deletion is a revision with no content.
revisions = Table(
    "revisions",
    metadata,
    Column("seq", Serial, primary_key=True),
    Column("organisation", Text, nullable=False),
    Column("product", Text, nullable=False),
    Column("year", Integer, nullable=False),
    Column("revision", Integer, nullable=False),
    Column("source", Text, nullable=False),
    Column("created_at", String(32), nullable=False),
    Column("key_id", String(16)),
    Column("edition_digest", ForeignKey("snapshots.digest"), nullable=False),
    Column("variant", Text, nullable=False),
    Column("content", Document),
    UniqueConstraint("organisation", "product", "year", "revision"),
)

# `words` is the id and the names, folded, to search in.
datasets = Table(
    "datasets",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    Column("words", Text, nullable=False),
    Column("content", Document, nullable=False),
)

# `version` changes with every write to the organisation's data sets, which tells each process that its solved systems are stale.
libraries = Table(
    "libraries",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("version", String(32), nullable=False),
)

attachments = Table(
    "attachments",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("id", String(32), primary_key=True),
    Column("filename", Text, nullable=False),
    Column("size", Integer, nullable=False),
    Column("sha256", String(64), nullable=False),
    Column("created_at", String(32), nullable=False),
    Column("content", LargeBinary, nullable=False),
)

# An attachment that a stored assessment cites cannot be deleted.
citations = Table(
    "citations",
    metadata,
    Column("organisation", Text, primary_key=True),
    Column("attachment", String(32), primary_key=True),
    Column("assessment", String(36), primary_key=True),
)
