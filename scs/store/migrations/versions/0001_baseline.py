"""Bases, users, decks, saved searches, print jobs and servers."""

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Integer, LargeBinary, Text

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "bases",
        Column("id", Integer, primary_key=True),
        Column("name", Text, nullable=False, unique=True),
        Column("edition", Integer, nullable=False),
        Column("generation", BigInteger, nullable=False),
        Column("layout", Text, nullable=False),
        Column("password", Text),
        Column("restricted", Boolean, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "correspondence",
        Column("base_id", Integer, ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
        Column("position", Integer, primary_key=True),
        Column("label", Text, nullable=False),
        Column("name", Text, nullable=False),
    )
    op.create_table(
        "access",
        Column("base_id", Integer, ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
        Column("user_name", Text, primary_key=True),
    )
    op.create_table(
        "users",
        Column("name", Text, primary_key=True),
        Column("level", Integer, nullable=False),
        Column("password", Text, nullable=False),
    )
    op.create_table(
        "decks",
        Column("kind", Text, primary_key=True),
        Column("name", Text, primary_key=True),
        Column("text", Text, nullable=False),
    )
    op.create_table(
        "counters",
        Column("name", Text, primary_key=True),
        Column("value", BigInteger, nullable=False),
    )
    op.create_table(
        "saved",
        Column("owner", Text, primary_key=True),
        Column("kind", Text, primary_key=True),
        Column("name", Text, primary_key=True),
        Column("text", Text, nullable=False),
        Column("saved_at", BigInteger, nullable=False),
    )
    op.create_table(
        "jobs",
        Column("id", Integer, primary_key=True),
        Column("owner", Text, nullable=False, index=True),
        Column("queue", Text, nullable=False, index=True),
        Column("format", Text, nullable=False),
        Column("label", Text, nullable=False),
        Column("documents", Integer, nullable=False),
        Column("size", BigInteger, nullable=False),
        Column("submitted_at", BigInteger, nullable=False),
        Column("claimant", Text),
        Column("claimed_until", BigInteger, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "job_contents",
        Column("job_id", Integer, ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True),
        Column("checksum", BigInteger, nullable=False),
        Column("content", LargeBinary, nullable=False),
    )
    op.create_table(
        "servers",
        Column("id", Text, primary_key=True),
        Column("reported_at", BigInteger, nullable=False),
        Column("status", Text, nullable=False),
    )
