"""The decks that an operator has loaded over the shipped ones, as their source text."""

from collections.abc import Iterable, Mapping

from sqlalchemy import Connection, delete, insert, select, update

from scs.store.database import Store
from scs.store.schema import counters, decks

KINDS = ("maps", "messages", "tables")


def put(store: Store, kind: str, texts: Mapping[str, str]) -> None:
    with store.writing() as connection:
        for name, text in texts.items():
            connection.execute(delete(decks).where(decks.c.kind == kind, decks.c.name == name))
            connection.execute(insert(decks).values(kind=kind, name=name, text=text))
        _count_change(connection)


def get(store: Store) -> dict[str, dict[str, str]]:
    loaded: dict[str, dict[str, str]] = {kind: {} for kind in KINDS}
    with store.reading() as connection:
        for kind, name, text in sorted(connection.execute(select(decks))):
            loaded[kind][name] = text
    return loaded


def version(store: Store) -> int:
    """Goes up with every change. Ask for it before ``get``, and no change is missed."""
    row = store.glance("SELECT value FROM counters WHERE name = 'decks'")
    return int(row[0]) if row else 0


def reset(store: Store, kind: str, names: Iterable[str] | None = None) -> list[str]:
    """Goes back to the shipped decks, and gives the names of those that were dropped."""
    dropping = delete(decks).where(decks.c.kind == kind)
    if names is not None:
        dropping = dropping.where(decks.c.name.in_(list(names)))
    with store.writing() as connection:
        _count_change(connection)
        return sorted(connection.scalars(dropping.returning(decks.c.name)))


def _count_change(connection: Connection) -> None:
    step = update(counters).where(counters.c.name == "decks").values(value=counters.c.value + 1)
    if not connection.execute(step).rowcount:
        connection.execute(insert(counters).values(name="decks", value=1))
