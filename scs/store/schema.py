"""The tables, apart from those of the inverted file and the thesauri.

A table that belongs to a base refers to ``bases.id`` with ``ondelete="CASCADE"``, so that it goes
when the base goes. Times are whole seconds since 1970.
"""

import re

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Dialect,
    ForeignKey,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)

_UNSTORABLE = re.compile("[\x00\x01\ud800-\udfff]")
_ESCAPED = re.compile("\x01([0-9a-f]{4})")


class AnyText(TypeDecorator[str]):
    """Text that may hold NUL, which PostgreSQL refuses, or a lone surrogate, which both do."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and _UNSTORABLE.sub(lambda found: f"\x01{ord(found[0]):04x}", value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> str | None:
        return value and _ESCAPED.sub(lambda found: chr(int(found[1], 16)), value)


metadata = MetaData()

bases = Table(
    "bases",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", AnyText, nullable=False, unique=True),
    Column("edition", Integer, nullable=False),
    Column("generation", BigInteger, nullable=False),
    Column("layout", AnyText, nullable=False),  # the DBCB; the cards are in `correspondence`
    Column("password", AnyText),
    Column("restricted", Boolean, nullable=False),  # to the users in `access`
    sqlite_autoincrement=True,
)

# Every base's CCL<dbname> table: a row for each card.
correspondence = Table(
    "correspondence",
    metadata,
    Column("base_id", ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("label", AnyText, nullable=False),
    Column("name", AnyText, nullable=False),
)

access = Table(
    "access",
    metadata,
    Column("base_id", ForeignKey("bases.id", ondelete="CASCADE"), primary_key=True),
    Column("user_name", AnyText, primary_key=True),
)

users = Table(
    "users",
    metadata,
    Column("name", AnyText, primary_key=True),
    Column("level", Integer, nullable=False),
    Column("password", AnyText, nullable=False),
)

decks = Table(
    "decks",
    metadata,
    Column("kind", AnyText, primary_key=True),
    Column("name", AnyText, primary_key=True),
    Column("text", AnyText, nullable=False),
)

counters = Table(
    "counters",
    metadata,
    Column("name", AnyText, primary_key=True),
    Column("value", BigInteger, nullable=False),
)

saved = Table(
    "saved",
    metadata,
    Column("owner", AnyText, primary_key=True),
    Column("kind", AnyText, primary_key=True),
    Column("name", AnyText, primary_key=True),
    Column("text", AnyText, nullable=False),
    Column("saved_at", BigInteger, nullable=False),
)

jobs = Table(
    "jobs",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("owner", AnyText, nullable=False, index=True),
    Column("queue", AnyText, nullable=False, index=True),
    Column("format", AnyText, nullable=False),
    Column("label", AnyText, nullable=False),
    Column("documents", Integer, nullable=False),
    Column("size", BigInteger, nullable=False),
    Column("submitted_at", BigInteger, nullable=False),
    Column("claimant", AnyText),
    Column("claimed_until", BigInteger, nullable=False),
    sqlite_autoincrement=True,
)

# Apart from `jobs`, because SQLite rewrites a whole row to change a lease.
job_contents = Table(
    "job_contents",
    metadata,
    Column("job_id", ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True),
    Column("checksum", BigInteger, nullable=False),
    Column("content", LargeBinary, nullable=False),
)

servers = Table(
    "servers",
    metadata,
    Column("id", AnyText, primary_key=True),
    Column("reported_at", BigInteger, nullable=False),
    Column("status", AnyText, nullable=False),
    info={"transient": True},  # not backed up
)
