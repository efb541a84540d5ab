"""Assessments, and the editions and reference tables that they were judged by."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "snapshots",
        sa.Column("digest", sa.String(64), primary_key=True),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "assessments",
        sa.Column("seq", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True),
        sa.Column("id", sa.String(36), nullable=False, unique=True),
        sa.Column("organisation", sa.Text, nullable=False),
        sa.Column("created_at", sa.String(32), nullable=False),
        sa.Column("standard", sa.String(64), nullable=False),
        sa.Column("edition", sa.String(32), nullable=False),
        sa.Column("year", sa.Integer, nullable=False),
        sa.Column("verdict", sa.String(16), nullable=False),
        sa.Column("supersedes", sa.String(36), unique=True),
        sa.Column("edition_digest", sa.String(64), sa.ForeignKey("snapshots.digest"), nullable=False),
        sa.Column("reference_digest", sa.String(64), sa.ForeignKey("snapshots.digest"), nullable=False),
        sa.Column("summary", sa.Text, nullable=False),
        sa.Column("request", sa.LargeBinary, nullable=False),
        sa.Column("result", sa.LargeBinary, nullable=False),
    )
    op.create_index("ix_assessments_newest", "assessments", ["organisation", "seq"])
    for column in ("standard", "year", "verdict"):
        op.create_index(f"ix_assessments_{column}", "assessments", ["organisation", column, "seq"])
