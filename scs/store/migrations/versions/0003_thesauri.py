"""Thesauri."""

from alembic import op
from sqlalchemy import Column, Integer, LargeBinary, Text

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "thesauri",
        Column("name", Text, primary_key=True),
        Column("digest", Text, nullable=False),
        Column("title", Text, nullable=False),
        Column("languages", Text, nullable=False),
        Column("descriptors", Integer, nullable=False),
        Column("content", LargeBinary, nullable=False),
    )
