"""Copying a whole store to a file and back, on either database and across releases.

Tables are read as the database describes them, so a new one needs nothing here. A restore builds
the schema that the backup had, fills it, and then migrates it like any old store.
"""

from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import BinaryIO

from sqlalchemy import Connection, MetaData, Table, delete, insert, select, text
from sqlalchemy.exc import DataError, IntegrityError, ProgrammingError

from scs.errors import Failure
from scs.store import archive, catalog, migrations, servers
from scs.store.archive import Heading, Rows, Section
from scs.store.database import Store

_BATCH_BYTES = 4 * 1024 * 1024
_FETCH_ROWS = 64  # few, since one may be megabytes
_KEPT = [name for name, table in catalog.metadata.tables.items() if "transient" not in table.info]


def back_up(store: Store, file: BinaryIO) -> None:
    """One snapshot. Nobody has to wait for it."""
    with store.reading() as connection:
        tables = [table for table in _reflected(connection) if table.name in _KEPT]
        now = datetime.now(UTC).isoformat(timespec="seconds")
        heading = Heading(str(store.revision(connection)), now, len(tables))
        archive.write(file, heading, (_section(connection, table) for table in tables))


def verify(path: Path) -> Heading:
    heading = archive.verify(path)
    known = migrations.revisions()
    if heading.revision not in known:
        raise Failure(
            f"{path}: the backup is from a newer release of SCS"
            f" (schema {heading.revision}; this release knows up to {known[-1]})"
        )
    return heading


def restore(store: Store, path: Path, heading: Heading, replace: bool = False) -> None:
    """All or nothing, from a verified file. The store need not have a schema yet."""
    store.prepare()
    with store.writing() as connection:
        if store.revision(connection):
            _clear(store, connection, replace)
        migrations.upgrade(connection, heading.revision)
        tables = {table.name: table for table in _reflected(connection)}
        for section, rows in archive.read(path):
            table = tables.get(section.table)
            if table is None or set(section.columns) != set(table.columns.keys()):
                raise archive.damaged(path, f"table {section.table} does not fit its schema")
            connection.execute(delete(table))  # of any rows that a migration put there
            try:
                for batch in _batches(section, rows):
                    connection.execute(insert(table), batch)
            except (DataError, IntegrityError, ProgrammingError) as error:
                raise archive.damaged(path, error.orig) from error
            _set_last_id(connection, table, section.last_id)
        migrations.upgrade(connection)


def _clear(store: Store, connection: Connection, replace: bool) -> None:
    migrations.upgrade(connection)
    if servers.heard_from(connection):
        raise Failure(f"{store.name}: a server is running on this store; stop it first")
    tables = [catalog.metadata.tables[name] for name in _KEPT]
    if not replace and any(connection.scalar(select(select(t).exists())) for t in tables):
        raise Failure(f"{store.name}: the store is not empty; give --replace to lose what it holds")
    catalog.metadata.drop_all(connection)
    connection.execute(text(f"DROP TABLE {migrations.VERSION_TABLE}"))


def _reflected(connection: Connection) -> list[Table]:
    """Each after those it refers to."""
    found = MetaData()
    found.reflect(connection)
    return found.sorted_tables


def _section(connection: Connection, table: Table) -> tuple[Section, Rows]:
    section = Section(table.name, table.columns.keys(), _last_id(connection, table))
    return section, connection.execute(select(table).execution_options(yield_per=_FETCH_ROWS))


def _batches(section: Section, rows: Rows) -> Iterator[list[dict[str, object]]]:
    batch, size = [], 0
    for row in rows:
        batch.append(dict(zip(section.columns, row, strict=True)))
        size += sum(100 + (len(each) if isinstance(each, bytes | str) else 0) for each in row)
        if size > _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _last_id(connection: Connection, table: Table) -> int:
    if (column := table.autoincrement_column) is None:
        return 0
    if connection.dialect.name == "sqlite":
        query = "SELECT seq FROM sqlite_sequence WHERE name = :table"
    else:
        query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(:table, :column))"
    return connection.scalar(text(query), {"table": table.name, "column": column.name}) or 0


def _set_last_id(connection: Connection, table: Table, last_id: int) -> None:
    if (column := table.autoincrement_column) is None:
        return
    highest = connection.scalar(select(column).order_by(column.desc()).limit(1)) or 0
    values = {"table": table.name, "column": column.name, "id": max(last_id, highest)}
    if connection.dialect.name == "sqlite":
        if last_id:
            connection.execute(text("DELETE FROM sqlite_sequence WHERE name = :table"), values)
            connection.execute(text("INSERT INTO sqlite_sequence VALUES (:table, :id)"), values)
    elif values["id"]:
        setting = "SELECT setval(pg_get_serial_sequence(:table, :column), :id)"
        connection.execute(text(setting), values)
