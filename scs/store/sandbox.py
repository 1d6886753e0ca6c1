"""A store that can be used and not changed: what a dialog writes goes to temporary tables.

Both databases find a temporary table before a lasting one of the same name, and let one be written
without the writers' lock. So nothing large is copied, and a running server never waits.
"""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from sqlalchemy import Column, Connection, ForeignKey, MetaData, Table, insert, select

from scs.store import schema
from scs.store.database import Store

_SHADOWED = (schema.saved, schema.jobs, schema.job_contents, schema.servers)
_CHANGES = (sqlite3.SQLITE_INSERT, sqlite3.SQLITE_UPDATE, sqlite3.SQLITE_DELETE)


class Sandbox(Store):
    """Over a store that is up to date. For one thread, since it has one connection."""

    def __init__(self, url: str) -> None:
        super().__init__(url)
        self._shadows = MetaData()
        for table in _SHADOWED:
            _shadow(table, self._shadows)
        self._depth = 0
        self._begin = "BEGIN"
        with self._explaining():
            self._connection = self.engine.connect()
        if self.engine.name == "sqlite":
            self._connection.exec_driver_sql("PRAGMA temp_store = MEMORY")
            driver = self._connection.connection.driver_connection
            assert isinstance(driver, sqlite3.Connection)
            driver.set_authorizer(_only_temporary)
        with self.reading() as connection:
            self._saved = connection.execute(select(schema.saved)).all()
        self._shadowing = False
        self.reset(lambda kind, name: True)

    def reset(self, keeps: Callable[[str, str], bool]) -> None:
        """Empties the spool, and gives back those saved things whose kind and name are wanted."""
        self._begin = "BEGIN"
        with self.writing() as connection:
            # Qualified, so that it could never be the lasting table that is dropped.
            temporary = "temp" if self.engine.name == "sqlite" else "pg_temp"
            for table in reversed(self._shadows.sorted_tables if self._shadowing else []):
                connection.exec_driver_sql(f"DROP TABLE {temporary}.{table.name}")
            self._shadows.create_all(connection, checkfirst=False)
            if rows := [row._asdict() for row in self._saved if keeps(row.kind, row.name)]:
                connection.execute(insert(schema.saved), rows)
        self._shadowing = True
        if self.engine.name == "postgresql":
            self._begin = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"

    def close(self) -> None:
        self._connection.invalidate()
        super().close()

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[Connection]:
        if self._depth:
            yield self._connection
            return
        self._depth += 1
        try:
            with self._explaining():
                self._connection.exec_driver_sql(self._begin)
                yield self._connection
                self._connection.commit()
        finally:
            self._depth -= 1
            self._connection.rollback()


def _shadow(table: Table, shadows: MetaData) -> Table:
    columns = [
        Column(
            column.name,
            column.type,
            *(ForeignKey(key.target_fullname, ondelete="CASCADE") for key in column.foreign_keys),
            primary_key=column.primary_key,
        )
        for column in table.columns
    ]
    return Table(table.name, shadows, *columns, prefixes=["TEMPORARY"], **table.kwargs)


def _only_temporary(
    action: int, _table: str | None, _column: str | None, database: str | None, _trigger: str | None
) -> int:
    return sqlite3.SQLITE_DENY if action in _CHANGES and database != "temp" else sqlite3.SQLITE_OK
