import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import func, select, text

from scs.errors import Failure, StoreUnavailable
from scs.store import catalog, decks, engines, migrations, saved, schema, users
from scs.store.database import Store
from tests.store.contents import submit


def test_the_migrations_build_what_the_metadata_says(store):
    with store.reading() as connection:
        context = MigrationContext.configure(connection)
        assert compare_metadata(context, catalog.metadata) == []
        assert context.get_current_revision() == migrations.revisions()[-1]


@pytest.mark.parametrize("revision", migrations.revisions())
def test_an_older_store_is_migrated_and_not_furnished(tmp_path, revision):
    url = f"sqlite:///{tmp_path}/old.db"
    with closing(Store(url)) as old:
        with old.writing() as connection:
            migrations.upgrade(connection, revision)
        users.add(old, "ADA", "x")
    with closing(Store.open(url, pytest.fail)) as store, store.reading() as connection:
        assert store.revision(connection) == migrations.revisions()[-1]
        assert users.find(store, "ada").name == "ADA"


@pytest.mark.parametrize("journal", ["WAL", "DELETE"])
@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ("UPDATE alembic_version SET version_num = '9999'", "newer release.*9999"),
        ("DROP TABLE alembic_version", "not an SCS store"),
    ],
)
def test_a_store_that_is_not_ours_is_untouched(tmp_path, template, journal, change, complaint):
    path = tmp_path / "scs.db"
    path.write_bytes(template(None).read_bytes())
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(f"{change}; PRAGMA journal_mode = {journal}")
    before = path.read_bytes()
    with pytest.raises(Failure, match=complaint):
        Store.open(f"sqlite:///{path}")
    assert path.read_bytes() == before
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("ada:hunter2@host/db", "cannot be read"),
        ("postgresql://ada:hunter2@127.0.0.1:port/db", "cannot be read"),
        ("postgresql://ada:x@hunter2@127.0.0.1/db", "%40"),
        ("mysql://ada:hunter2@127.0.0.1/db", "not a supported database"),
        ("postgresql://ada:hunter2@127.0.0.1/db?port=x", "hosts and ports"),
        ("sqlite:///file?timeout=x", "takes no options"),
        ("sqlite://", "names no file"),
        ("sqlite:///:memory:", "names no file"),
    ],
)
def test_a_bad_url_is_explained_and_not_quoted(url, complaint):
    with pytest.raises(Failure, match=complaint) as raised:
        Store.open(url)
    assert "hunter2" not in str(raised.value)


def test_the_missing_driver_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(Failure, match=r"\[postgres\]"):
        Store("postgresql:///scs")


def test_opening_a_current_store_leaves_alembic_alone(store):
    script = (
        "import sys; from scs.store.database import Store;"
        " Store.open(sys.argv[1]).close(); sys.exit('alembic' in sys.modules)"
    )
    assert subprocess.call([sys.executable, "-c", script, store.url]) == 0


def test_a_reader_keeps_its_snapshot(store):
    count = select(func.count()).select_from(schema.users)
    with store.reading() as connection:
        assert connection.scalar(count) == 0
        users.add(store, "ADA", "x")
        assert connection.scalar(count) == 0
    assert len(users.every(store)) == 1


def test_a_failed_writer_leaves_nothing(store):
    def fail():
        with store.writing() as connection:
            connection.execute(schema.counters.insert().values(name="decks", value=7))
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fail()
    assert decks.version(store) == 0


def test_writers_take_turns(store):
    def add_one(_):
        with store.writing() as connection:
            old = connection.scalar(select(schema.saved.c.text))
            return saved.swap(connection, "ADA", "k", "n", old, str(int(old) + 1))

    saved.put(store, "ADA", "k", "n", "0")
    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(add_one, range(20)))
    assert saved.get(store, "ADA", "k", "n").text == "20"


def test_a_writer_that_waits_too_long_is_told_and_readers_go_on(store, monkeypatch):
    monkeypatch.setattr(engines, "WAIT_SECONDS", 0.02)
    with closing(Store.open(store.url)) as other:
        with store.writing():
            assert users.every(other) == []
            with pytest.raises(StoreUnavailable, match="lock"):
                submit(other)
        assert submit(other).id == 1


def test_a_restart_of_postgresql_is_survived(cluster, postgres_url):
    url = postgres_url.replace("scs@", "scs:hunter2@") + "&password=hunter2"
    with closing(Store.open(url)) as store, closing(Store.open(url)) as unaware:
        users.add(store, "ADA", "x")
        assert users.find(store, "ADA") == users.find(unaware, "ADA") == users.every(unaware)[0]
        cluster.stop()
        try:
            for attempt in (users.every, decks.version, submit):
                with pytest.raises(StoreUnavailable) as raised:
                    attempt(store)
                assert "hunter2" not in str(raised.value)
        finally:
            cluster.start()
        for each in (store, unaware):
            assert users.every(each) == [users.find(each, "ADA")]


def test_a_connection_lost_within_a_transaction_is_reported(postgres_url):
    with closing(Store.open(postgres_url)) as store:
        with pytest.raises(StoreUnavailable), store.writing() as connection:
            connection.execute(text("SELECT pg_terminate_backend(pg_backend_pid())"))
        assert submit(store).id == 1


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("test_", "absent_", "no schema"),
        ("options=", "opinions=", "opinions"),
        ("/postgres?", "/absent?", "does not exist"),
    ],
)
def test_a_database_that_is_not_set_up_is_explained(postgres_url, old, new, complaint):
    with pytest.raises(Failure, match=complaint):
        Store.open(postgres_url.replace(old, new))
