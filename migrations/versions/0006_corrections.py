"""Withdrawn assessments and archived products."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("assessments", sa.Column("withdrawal", sa.Text))
    op.add_column("products", sa.Column("archived", sa.Boolean, nullable=False, server_default=sa.false()))
