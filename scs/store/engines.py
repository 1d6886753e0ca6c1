"""All that differs between SQLite and PostgreSQL when connecting and beginning a transaction.

On both, a reader sees one snapshot and never waits, and writers take turns. So code that reads,
decides and writes in one ``writing()`` needs no other lock.
"""

import os
import sqlite3
import time
from contextlib import closing, suppress
from typing import Any

from sqlalchemy import URL, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError

from scs.errors import Failure

WAIT_SECONDS = 20  # for the writer's turn: less than a command may take
_KEPT_CONNECTIONS = 8

BEGIN_READING = {
    "sqlite": "BEGIN",
    "postgresql": "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
}
BEGIN_WRITING = {
    "sqlite": "BEGIN IMMEDIATE",
    "postgresql": "BEGIN ISOLATION LEVEL READ COMMITTED;"
    " SELECT pg_advisory_xact_lock(hashtext('scs'), hashtext(current_schema()))",
}


def parsed(url: str) -> URL:
    # A faulty URL is never quoted, since there is no telling where its password is.
    usage = "write sqlite:///FILE or postgresql://USER:PASSWORD@HOST/DATABASE"
    try:
        address = make_url(url)
    except (ArgumentError, ValueError):
        raise Failure(f"the database URL cannot be read: {usage}") from None
    if address.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        if "@" in f"{address.host}{address.database}":
            raise Failure("the database URL cannot be read: write an @ in a password as %40")
        return address.set(drivername="postgresql+psycopg")
    if address.drivername != "sqlite":
        raise Failure(f"{address.drivername} is not a supported database: {usage}")
    if address.database in (None, "", ":memory:") or address.host or address.username:
        raise Failure(f"the database URL names no file: {usage}")
    if address.query:
        raise Failure("the URL of an SQLite file takes no options: write a ? in its name as %3F")
    return address


def shown(address: URL) -> str:
    """The name of a store in a message: no password, nor any option, which might be one."""
    if address.drivername == "sqlite":
        return str(address.database)
    parts = (address.username, None, address.host, address.port, address.database)
    return URL.create("postgresql", *parts).render_as_string()


def engine_for(address: URL) -> Engine:
    """The drivers are left in autocommit, and the store says BEGIN itself."""
    options: dict[str, Any] = {
        "pool_size": _KEPT_CONNECTIONS,
        "max_overflow": -1,
        "pool_use_lifo": True,
        "hide_parameters": True,
    }
    if address.drivername == "sqlite":
        _create_private(str(address.database))
        arguments = {"isolation_level": None, "timeout": WAIT_SECONDS}
        engine = create_engine(address, connect_args=arguments, **options)
        event.listen(engine, "connect", _prepare_sqlite)
        return engine
    patience = {"connect_timeout": "5", "tcp_user_timeout": "30000", "keepalives_idle": "30"}
    address = address.set(query={"application_name": "scs", **patience, **address.query})
    try:
        engine = create_engine(address, connect_args={"client_encoding": "utf8"}, **options)
    except ImportError:
        raise Failure(
            "PostgreSQL needs psycopg: install the extra, as in pip install '.[postgres]'"
        ) from None
    except ArgumentError:
        raise Failure("the database URL cannot be read: see its hosts and ports") from None
    event.listen(engine, "connect", _prepare_postgresql)
    return engine


def use_write_ahead_log(engine: Engine) -> None:
    """Kept in the file, so it is set only once the file is known to be ours."""
    if engine.name != "sqlite":
        return
    end = time.monotonic() + WAIT_SECONDS
    with closing(engine.raw_connection()) as connection:
        while True:
            try:
                connection.cursor().execute("PRAGMA journal_mode = WAL")
                return
            except sqlite3.OperationalError as error:
                # SQLite does not wait for this lock by itself.
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > end:
                    raise
                time.sleep(0.01)


def _create_private(path: str) -> None:
    # Exclusively, because closing any descriptor of a file drops SQLite's locks on it.
    with suppress(FileExistsError):
        os.close(os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, 0o600))


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA journal_size_limit = 16777216")  # shrink the log after a load


def _prepare_postgresql(connection: Any, _record: object) -> None:
    encoding = connection.info.parameter_status("server_encoding")
    if encoding not in ("UTF8", "SQL_ASCII"):
        raise Failure(f"database {connection.info.dbname} is in {encoding}: create one in UTF8")
    connection.rollback()
    connection.autocommit = True
    connection.execute(f"SET lock_timeout = {round(WAIT_SECONDS * 1000)}")
