"""The thesauri: a row for each, as one is only ever read or replaced whole."""

import hashlib
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import Column, Connection, Integer, LargeBinary, Table, delete, insert, select

from scs.errors import Failure
from scs.store import bases, names, schema
from scs.store.database import Store
from scs.store.schema import AnyText

thesauri = Table(
    "thesauri",
    schema.metadata,
    Column("name", AnyText, primary_key=True),
    Column("digest", AnyText, nullable=False),  # of the content, which tells a cache it is stale
    Column("title", AnyText, nullable=False),
    Column("languages", AnyText, nullable=False),
    Column("descriptors", Integer, nullable=False),
    Column("content", LargeBinary, nullable=False),
)


class ThesaurusInfo(NamedTuple):
    name: str
    title: str
    languages: tuple[str, ...]
    descriptors: int


class Stored(NamedTuple):
    digest: str
    content: bytes


def checked_name(name: str) -> str:
    name = names.checked(name, "thesaurus")
    if name in ("LIST", "NONE"):
        raise Failure(f"{name} cannot name a thesaurus: THES={name} has a meaning of its own")
    return name


def every(store: Store) -> list[ThesaurusInfo]:
    columns = (thesauri.c[field] for field in ThesaurusInfo._fields)
    with store.reading() as connection:
        rows = sorted(connection.execute(select(*columns)))
    return [ThesaurusInfo(name, title, tuple(tags.split()), n) for name, title, tags, n in rows]


def digest(store: Store, name: str) -> str | None:
    row = store.glance("SELECT digest FROM thesauri WHERE name = ?", names.normal(name))
    return row[0] if row else None


def get(store: Store, name: str) -> Stored | None:
    query = select(thesauri.c.digest, thesauri.c.content)
    with store.reading() as connection:
        row = connection.execute(query.where(thesauri.c.name == names.normal(name))).first()
    return Stored(*row) if row else None


def put(store: Store, info: ThesaurusInfo, content: bytes, base_names: Iterable[str]) -> None:
    name = checked_name(info.name)
    row = insert(thesauri).values(
        name=name,
        digest=hashlib.sha256(content).hexdigest(),
        title=info.title,
        languages=" ".join(info.languages),
        descriptors=info.descriptors,
        content=content,
    )
    with store.writing() as connection:
        connection.execute(delete(thesauri).where(thesauri.c.name == name))
        connection.execute(row)
        for base_name in base_names:
            if (base := bases.read(connection, base_name)) is None:
                raise Failure(f"there is no base {base_name.upper()}")
            _attach(connection, base, name)


def remove(store: Store, name: str) -> list[str]:
    """Gives the names of the bases that had it, and now have none."""
    kept = names.normal(name)
    with store.writing() as connection:
        if not connection.execute(delete(thesauri).where(thesauri.c.name == kept)).rowcount:
            raise Failure(f"there is no thesaurus {name.upper()}")
        listed = sorted(connection.scalars(select(schema.bases.c.name)))
        found = (bases.read(connection, each) for each in listed)
        bereft = [base for base in found if base and base.layout.thesaurus == kept]
        for base in bereft:
            _attach(connection, base, None)
    return [base.name for base in bereft]


def _attach(connection: Connection, base: bases.Base, name: str | None) -> None:
    bases.touch(connection, base.id, replace(base.layout, thesaurus=name))
