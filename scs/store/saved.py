"""What a user keeps between sessions, as text: saved searches, held sessions, alerts."""

import time
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import ColumnElement, Connection, and_, delete, insert, select, update

from scs.store.database import Store
from scs.store.schema import saved


@dataclass(frozen=True)
class Saved:
    owner: str
    kind: str
    name: str
    text: str
    saved_at: datetime


def put(store: Store, owner: str, kind: str, name: str, text: str) -> None:
    row = (owner.upper(), kind, name, text, int(time.time()))
    with store.writing() as connection:
        connection.execute(delete(saved).where(_is(owner, kind, name)))
        connection.execute(insert(saved).values(row))


def get(store: Store, owner: str, kind: str, name: str) -> Saved | None:
    with store.reading() as connection:
        row = connection.execute(select(saved).where(_is(owner, kind, name))).first()
    return _saved(*row) if row else None


def every(store: Store, owner: str | None, kind: str) -> list[Saved]:
    """By owner and name. With no owner, everybody's."""
    query = select(saved).where(saved.c.kind == kind)
    if owner is not None:
        query = query.where(saved.c.owner == owner.upper())
    with store.reading() as connection:
        return [_saved(*row) for row in sorted(connection.execute(query))]


def take(store: Store, owner: str, kind: str, name: str) -> Saved | None:
    """Gets and removes at once: of two who ask together, one has it."""
    with store.writing() as connection:
        taking = delete(saved).where(_is(owner, kind, name)).returning(saved)
        row = connection.execute(taking).one_or_none()
    return _saved(*row) if row else None


def take_last(store: Store, owner: str, kind: str) -> Saved | None:
    """Takes the one whose name sorts last. With none, the usual case, it waits for no writer."""
    names = select(saved.c.name).where(saved.c.owner == owner.upper(), saved.c.kind == kind)
    while True:
        with store.reading() as connection:
            last = max(connection.scalars(names), default=None)
        if last is None:
            return None
        if taken := take(store, owner, kind, last):
            return taken


def remove(store: Store, owner: str, kind: str, name: str) -> bool:
    return take(store, owner, kind, name) is not None


def expire(store: Store, kind: str, before: datetime) -> None:
    """Removes everybody's that were saved before then."""
    old = and_(saved.c.kind == kind, saved.c.saved_at < int(before.timestamp()))
    with store.reading() as connection:
        if connection.scalar(select(saved.c.name).where(old).limit(1)) is None:
            return
    with store.writing() as connection:
        connection.execute(delete(saved).where(old))


def swap(
    connection: Connection, owner: str, kind: str, name: str, old_text: str, new_text: str
) -> bool:
    """Changes the text only if it still is ``old_text``."""
    change = update(saved).where(_is(owner, kind, name), saved.c.text == old_text)
    return connection.execute(change.values(text=new_text)).rowcount == 1


def _is(owner: str, kind: str, name: str) -> ColumnElement[bool]:
    return and_(saved.c.owner == owner.upper(), saved.c.kind == kind, saved.c.name == name)


def _saved(owner: str, kind: str, name: str, text: str, saved_at: int) -> Saved:
    return Saved(owner, kind, name, text, datetime.fromtimestamp(saved_at, UTC))
