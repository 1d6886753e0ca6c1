"""Opening the store, and its transactions."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import Any, Self

from sqlalchemy import Connection, PoolProxiedConnection, inspect
from sqlalchemy.exc import DBAPIError

from scs.errors import Failure, StoreUnavailable
from scs.store import engines, migrations

# PostgreSQL's codes for no privilege, no schema and no table. libpq gives none for a bad option.
_SET_UP_FAULTS = ("42501", "3F000", "42P01", None)
_KEPT_GLANCERS = 4  # a burst of commands must not keep its connections for ever


class Store:
    """One database, shared by any number of threads and processes."""

    def __init__(self, url: str) -> None:
        """Connects to whatever is there; ``open`` also brings the schema up to date."""
        address = engines.parsed(url)
        self.name = engines.shown(address)
        self.engine = engines.engine_for(address)
        self.is_new = False
        self._driver = self.engine.dialect.loaded_dbapi
        self._creating: Connection | None = None
        self._glancers: list[PoolProxiedConnection] = []

    @classmethod
    def open(cls, url: str, furnish: Callable[["Store"], object] | None = None) -> Self:
        """``furnish`` fills a new store, in the one transaction that creates it."""
        store = cls(url)
        try:
            store._bring_up_to_date(furnish)
        except BaseException:
            store.close()
            raise
        return store

    def close(self) -> None:
        """Drops the idle connections. Another use makes new ones."""
        with suppress(IndexError):
            while True:
                self._glancers.pop().invalidate()
        self.engine.dispose()

    def reading(self) -> AbstractContextManager[Connection]:
        """One snapshot, whatever is committed meanwhile."""
        return self._transaction(engines.BEGIN_READING[self.engine.name])

    def writing(self) -> AbstractContextManager[Connection]:
        """All or nothing, durable once it ends. Writers take turns, so do not nest two."""
        return self._transaction(engines.BEGIN_WRITING[self.engine.name])

    def glance(self, sql: str, *values: object) -> tuple[Any, ...] | None:
        """The first row of a query with ``?`` marks, straight from the driver.

        For asking at every command whether a cache still holds: a tenth the cost of ``reading``.
        """
        if self.engine.name == "postgresql":
            sql = sql.replace("?", "%s")
        if self._creating is not None:
            return _first_row(self._creating.connection, sql, values)
        with self._explaining():
            try:
                return self._glance(sql, values)
            except self._driver.OperationalError:
                self.close()  # after a restart of the database, every kept connection is dead
                return self._glance(sql, values)

    def revision(self, connection: Connection) -> str | None:
        """None for an empty database. One that this release must not touch is refused."""
        revision = migrations.revision_of(connection)
        known = migrations.revisions()
        tables = [] if revision in known else inspect(connection).get_table_names()
        if tables and (revision is None or "bases" not in tables):
            raise Failure(f"{self.name}: the database holds tables that are not an SCS store's")
        if tables:
            raise Failure(
                f"{self.name}: the store is from a newer release of SCS"
                f" (schema {revision}; this release knows up to {known[-1]})"
            )
        return revision

    def prepare(self) -> str | None:
        """Makes ready for writing, if the database is ours or empty, and gives its revision."""
        with self.reading() as connection:
            revision = self.revision(connection)
        with self._explaining():
            engines.use_write_ahead_log(self.engine)
        return revision

    def _bring_up_to_date(self, furnish: Callable[["Store"], object] | None) -> None:
        if self.prepare() == migrations.revisions()[-1]:
            return
        with self.writing() as connection:
            self.is_new = self.revision(connection) is None  # another process may have been first
            migrations.upgrade(connection)
            if self.is_new and furnish:
                self._creating = connection
                furnish(self)
                self._creating = None

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Connection]:
        if self._creating is not None:
            yield self._creating
            return
        with self._explaining(), self.engine.connect() as connection:
            try:
                connection.exec_driver_sql(begin)
            except DBAPIError as error:
                if not error.connection_invalidated:
                    raise
                connection.rollback()  # the database was restarted: connect again
                connection.exec_driver_sql(begin)
            yield connection
            connection.commit()

    def _glance(self, sql: str, values: tuple[object, ...]) -> tuple[Any, ...] | None:
        try:
            connection = self._glancers.pop()
        except IndexError:
            connection = self.engine.raw_connection()
        try:
            row = _first_row(connection, sql, values)
        except BaseException:
            connection.invalidate()
            raise
        if len(self._glancers) < _KEPT_GLANCERS:
            self._glancers.append(connection)
        else:
            connection.close()
        return row

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        """Turns the database's own troubles into one line. A fault in our SQL stays as it is."""
        try:
            yield
        except (DBAPIError, self._driver.Error) as error:
            cause = error.orig if isinstance(error, DBAPIError) else error
            refused = getattr(cause, "sqlstate", "") in _SET_UP_FAULTS
            kinds = (self._driver.OperationalError, self._driver.InternalError)
            if not (isinstance(cause, kinds) or type(cause) is sqlite3.DatabaseError or refused):
                raise
            reason = str(cause).partition("\n")[0]
            raise StoreUnavailable(f"{self.name}: {reason}") from error


def _first_row(
    connection: PoolProxiedConnection, sql: str, values: tuple[object, ...]
) -> tuple[Any, ...] | None:
    cursor = connection.cursor()
    cursor.execute(sql, values)
    rows = cursor.fetchall()
    return tuple(rows[0]) if rows else None
