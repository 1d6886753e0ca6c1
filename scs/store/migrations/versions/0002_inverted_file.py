"""The inverted file: segments, their blocks, and the loads that made them."""

from alembic import op
from sqlalchemy import BigInteger, Column, ForeignKey, Integer, LargeBinary, Text

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    key = BigInteger().with_variant(Integer, "sqlite")
    op.create_table(
        "segments",
        Column("id", key, primary_key=True, autoincrement=False),
        Column("base_id", Integer, ForeignKey("bases.id", ondelete="CASCADE"), index=True),
        Column("owner", Text),
        Column("touched_at", BigInteger, nullable=False),
        Column("first", BigInteger, nullable=False),
        Column("manifest", Text, nullable=False),
        Column("withdrawn", LargeBinary, nullable=False),
        Column("losses", LargeBinary, nullable=False),
    )
    segment = ForeignKey("segments.id", ondelete="CASCADE")
    op.create_table(
        "blocks",
        Column("id", key, primary_key=True, autoincrement=False),
        Column("segment_id", key, segment, nullable=False, index=True),
        Column("data", LargeBinary, nullable=False),
    )
    if op.get_bind().dialect.name == "postgresql":
        # Trying to compress the blocks would cost much time and gain nothing.
        op.execute("ALTER TABLE blocks ALTER COLUMN data SET STORAGE EXTERNAL")
    op.create_table(
        "loads",
        Column("base_id", Integer, ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
        Column("number", Integer, primary_key=True),
        Column("loaded_at", BigInteger, nullable=False),
        Column("first", BigInteger, nullable=False),
        Column("documents", BigInteger, nullable=False),
        Column("total", BigInteger, nullable=False),
        Column("sources", Text, nullable=False),
    )
