"""An index for listing assessments by edition."""

from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_index("ix_assessments_edition", "assessments", ["organisation", "edition", "seq"])
