"""The tables of the inverted file."""

from sqlalchemy import BigInteger, Column, ForeignKey, Integer, LargeBinary, Table, Text

from scs.store.schema import AnyText, metadata

# SQLite finds a row in one step when its key is declared INTEGER, which has 64 bits there.
_KEY = BigInteger().with_variant(Integer, "sqlite")

# A segment without a base is being written by its owner, or, without an owner, is rubbish.
segments = Table(
    "segments",
    metadata,
    Column("id", _KEY, primary_key=True, autoincrement=False),
    Column("base_id", ForeignKey("bases.id", ondelete="CASCADE"), index=True),
    Column("owner", AnyText),
    Column("touched_at", BigInteger, nullable=False),
    Column("first", BigInteger, nullable=False),  # the ND of its document 0
    Column("manifest", Text, nullable=False),
    Column("withdrawn", LargeBinary, nullable=False),
    Column("losses", LargeBinary, nullable=False),  # the occurrences that went with them
)

blocks = Table(
    "blocks",
    metadata,
    Column("id", _KEY, primary_key=True, autoincrement=False),
    Column("segment_id", ForeignKey("segments.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("data", LargeBinary, nullable=False),
)

loads = Table(
    "loads",
    metadata,
    Column("base_id", ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("loaded_at", BigInteger, nullable=False),
    Column("first", BigInteger, nullable=False),
    Column("documents", BigInteger, nullable=False),
    Column("total", BigInteger, nullable=False),  # the documents in the base afterwards
    Column("sources", Text, nullable=False),
)
