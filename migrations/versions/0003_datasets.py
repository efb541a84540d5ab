"""Each organisation's data sets, and those that an assessment used."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("assessments", sa.Column("datasets_digest", sa.String(64)))
    op.create_table(
        "datasets",
        sa.Column("organisation", sa.Text, primary_key=True),
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("words", sa.Text, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "libraries",
        sa.Column("organisation", sa.Text, primary_key=True),
        sa.Column("version", sa.String(32), nullable=False),
    )
