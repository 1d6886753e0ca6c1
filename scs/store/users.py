"""Who may sign on, and at what privacy level."""

from dataclasses import dataclass, field

from sqlalchemy import delete, insert, select, update

from scs import passwords
from scs.errors import Failure
from scs.store import bases, names
from scs.store.database import Store
from scs.store.schema import access, jobs, saved, users


@dataclass(frozen=True)
class User:
    name: str
    level: int
    password_hash: str = field(repr=False)


def add(store: Store, name: str, password: str, level: int = 0) -> User:
    user = User(names.checked(name, "user"), level, passwords.hashed(password))
    with store.writing() as connection:
        if connection.scalar(select(users.c.name).where(users.c.name == user.name)):
            raise Failure(f"there is already a user {user.name}")
        connection.execute(
            insert(users).values(name=user.name, level=level, password=user.password_hash)
        )
    return user


def find(store: Store, name: str) -> User | None:
    row = store.glance("SELECT name, level, password FROM users WHERE name = ?", names.normal(name))
    return User(*row) if row else None


def named(store: Store, name: str) -> User:
    """As ``find``, for an operator's command."""
    if (user := find(store, name)) is None:
        raise _unknown(name)
    return user


def every(store: Store) -> list[User]:
    with store.reading() as connection:
        return [User(*row) for row in sorted(connection.execute(select(users)))]


def set_password(store: Store, name: str, password: str) -> None:
    _change(store, name, password=passwords.hashed(password))


def set_level(store: Store, name: str, level: int) -> None:
    _change(store, name, level=level)


def remove(store: Store, name: str) -> None:
    """With all they saved, printed and were admitted to: a namesake must inherit nothing."""
    kept = names.normal(name)
    with store.writing() as connection:
        if not connection.execute(delete(users).where(users.c.name == kept)).rowcount:
            raise _unknown(name)
        connection.execute(delete(saved).where(saved.c.owner == kept))
        connection.execute(delete(jobs).where(jobs.c.owner == kept))
        admissions = delete(access).where(access.c.user_name == kept).returning(access.c.base_id)
        for base_id in connection.scalars(admissions).all():
            bases.touch(connection, base_id)


def _change(store: Store, name: str, **values: object) -> None:
    change = update(users).where(users.c.name == names.normal(name)).values(values)
    with store.writing() as connection:
        if not connection.execute(change).rowcount:
            raise _unknown(name)


def _unknown(name: str) -> Failure:
    return Failure(f"there is no user {name.upper()}")
