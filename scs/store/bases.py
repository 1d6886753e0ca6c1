"""The bases: each one's layout, password and access list."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from types import EllipsisType
from weakref import WeakKeyDictionary

from sqlalchemy import Connection, delete, insert, select

from scs import passwords
from scs.errors import Failure
from scs.layout import Card, Layout
from scs.store import dbcb, names, schema
from scs.store.database import Store
from scs.store.schema import bases, correspondence


@dataclass(frozen=True)
class Base:
    id: int  # never used again
    name: str
    edition: int  # goes up when the documents are numbered afresh
    generation: int  # goes up with every change
    layout: Layout
    password_hash: str | None = field(default=None, repr=False)
    access: frozenset[str] | None = None  # None admits everybody

    def admits(self, user_name: str) -> bool:
        return self.access is None or user_name.upper() in self.access


_last_seen: WeakKeyDictionary[Store, dict[str, Base]] = WeakKeyDictionary()


def find(store: Store, name: str) -> Base | None:
    """The base as it stands now; the same object for as long as nothing changes."""
    kept = names.normal(name)
    stamp = store.glance("SELECT id, generation FROM bases WHERE name = ?", kept)
    if kept is None or stamp is None:
        return None
    seen = _last_seen.setdefault(store, {})
    base = seen.get(kept)
    if base is None or (base.id, base.generation) != stamp:
        with store.reading() as connection:
            base = read(connection, kept)
        if base is not None:
            seen[kept] = base
    return base


def named(store: Store, name: str) -> Base:
    """As ``find``, for an operator's command."""
    if (base := find(store, name)) is None:
        raise _unknown(name)
    return base


def listed(store: Store) -> list[str]:
    """The names, in order."""
    with store.reading() as connection:
        return sorted(connection.scalars(select(bases.c.name)))


def every(store: Store) -> list[Base]:
    return [base for name in listed(store) if (base := find(store, name))]


def read(connection: Connection, name: str) -> Base | None:
    """The base as the caller's transaction sees it."""
    row = connection.execute(select(bases).where(bases.c.name == names.normal(name))).first()
    if row is None:
        return None
    cards = connection.execute(
        select(correspondence.c.label, correspondence.c.name)
        .where(correspondence.c.base_id == row.id)
        .order_by(correspondence.c.position)
    ).all()
    try:
        layout = dbcb.decoded(row.layout, map(Card._make, cards))
    except (ValueError, LookupError, TypeError) as error:
        raise Failure(f"base {row.name}: its stored DBCB cannot be read: {error}") from error
    admitted = select(schema.access.c.user_name).where(schema.access.c.base_id == row.id)
    access = frozenset(connection.scalars(admitted)) if row.restricted else None
    return Base(row.id, row.name, row.edition, row.generation, layout, row.password, access)


def create(connection: Connection, name: str, layout: Layout) -> Base:
    name = names.checked(name, "base")
    if read(connection, name):
        raise Failure(f"there is already a base {name}")
    row = insert(bases).values(
        name=name, edition=1, generation=1, layout=dbcb.encoded(layout), restricted=False
    )
    base_id = connection.execute(row.returning(bases.c.id)).scalar_one()
    _put_cards(connection, base_id, layout)
    return Base(base_id, name, 1, 1, layout)


def touch(
    connection: Connection, id: int, layout: Layout | None = None, new_edition: bool = False
) -> None:
    """Tells every server that the base has changed, once the transaction commits."""
    change = bases.update().where(bases.c.id == id)
    change = change.values(
        generation=bases.c.generation + 1, edition=bases.c.edition + int(new_edition)
    )
    if layout is not None:
        change = change.values(layout=dbcb.encoded(layout))
    if not connection.execute(change).rowcount:
        raise Failure("the base has been removed meanwhile")
    if layout is not None:
        _put_cards(connection, id, layout)


def update(
    store: Store,
    name: str,
    *,
    layout: Layout | EllipsisType = ...,
    title: str | EllipsisType = ...,
    thesaurus: str | EllipsisType | None = ...,
    password: str | EllipsisType | None = ...,
    access: Iterable[str] | EllipsisType | None = ...,
) -> None:
    """Changes what is given. None takes away the thesaurus, the password or the access list."""
    with store.writing() as connection:
        if (base := read(connection, name)) is None:
            raise _unknown(name)
        layout = base.layout if layout is ... else layout
        if title is not ...:
            layout = replace(layout, title=title)
        if thesaurus is not ...:
            layout = replace(layout, thesaurus=thesaurus)
        change = bases.update().where(bases.c.id == base.id)
        if password is not ...:
            stored = None if password is None else passwords.hashed(password)
            connection.execute(change.values(password=stored))
        if access is not ...:
            connection.execute(change.values(restricted=access is not None))
            connection.execute(delete(schema.access).where(schema.access.c.base_id == base.id))
            for user in {names.checked(each, "user") for each in access or ()}:
                connection.execute(insert(schema.access).values(base_id=base.id, user_name=user))
        touch(connection, base.id, layout)


def remove(store: Store, name: str) -> None:
    """Its documents and inverted file go with it, by their foreign keys."""
    with store.writing() as connection:
        if not connection.execute(delete(bases).where(bases.c.name == names.normal(name))).rowcount:
            raise _unknown(name)


def _put_cards(connection: Connection, base_id: int, layout: Layout) -> None:
    connection.execute(delete(correspondence).where(correspondence.c.base_id == base_id))
    rows = [
        {"base_id": base_id, "position": position, **card._asdict()}
        for position, card in enumerate(layout.cards)
    ]
    if rows:
        connection.execute(insert(correspondence), rows)


def _unknown(name: str) -> Failure:
    return Failure(f"there is no base {name.upper()}")
