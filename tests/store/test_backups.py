import gzip
import stat
from contextlib import closing
from pathlib import Path

import pytest

from scs.store import archive, backups, bases, jobs, migrations, saved, servers, users
from scs.store.database import Store
from tests.store.contents import AWKWARD, everything, fill, submit


@pytest.fixture
def backup(scs, euro_store, tmp_path):
    fill(euro_store)
    path = tmp_path / "copy.scs"
    assert scs("--db", euro_store.url, "backup", path).exit_code == 0
    return path


def test_a_backup_restores_equal_in_postgresql_and_back(scs, euro_store, backup, postgres_url):
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    for url in (postgres_url, f"sqlite:///{backup.parent}/back.db"):
        assert scs("--db", url, "restore", backup).output.startswith("RESTORED")
        assert scs("--db", url, "backup", backup).exit_code == 0
        assert scs("--db", url, "check").exit_code == 0
        with closing(Store.open(url)) as restored:
            assert everything(restored) == everything(euro_store)
            assert submit(restored).id == 4


def test_a_backup_is_one_snapshot(euro_store, store, tmp_path, monkeypatch):
    def write_meanwhile(file, heading, sections):
        write(file, heading, (submit(euro_store) and section for section in sections))

    before, write = everything(euro_store), archive.write
    monkeypatch.setattr(archive, "write", write_meanwhile)
    path = tmp_path / "copy"
    with path.open("wb") as file:
        backups.back_up(euro_store, file)
    backups.restore(store, path, backups.verify(path))
    assert jobs.every(euro_store)
    assert everything(store) == before


def rewritten(old, new):
    """The checksum is right and the content wrong."""
    return lambda data: data[:13] + gzip.compress(gzip.decompress(data[13:]).replace(old, new), 1)


DAMAGE = [
    (lambda data: b"", "not a file written by scs backup"),
    (lambda data: data[:13], "not in order"),
    (lambda data: data[: len(data) // 2], "cut short"),
    (lambda data: data[:-1], "cut short"),
    (lambda data: data + b"more", "bytes have been changed"),
    (lambda data: data[:900] + bytes([data[900] ^ 4]) + data[901:], "damaged"),
    (lambda data: data.replace(b"\n", b"\r\n"), "text mode"),
    (lambda data: data.replace(b"BACKUP 1", b"BACKUP 2"), "newer release"),
    (rewritten(b'"revision":"0', b'"revision":"9'), "newer release"),
    (rewritten(b'"table":"users"', b'"table":"losers"'), "does not fit"),
    (rewritten(b'["ADA",3,', b'["GUEST",3,'), "damaged"),
    (rewritten(b'["ADA",3,', b'["ADA",'), "damaged"),
    (rewritten(b'["ADA",3,', b'["ADA",3,,'), "not in order"),
]


def test_a_bad_backup_changes_nothing(scs, store, backup):
    users.add(store, "KEPT", "x")
    before, good = everything(store), backup.read_bytes()
    for damage, complaint in DAMAGE:
        backup.write_bytes(damage(good))
        result = scs("--db", store.url, "restore", "--replace", backup)
        assert result.exit_code == 1
        assert complaint in result.stderr
        assert everything(store) == before


def test_a_used_store_is_replaced_only_when_told_and_idle(scs, euro_store, backup):
    before = everything(euro_store)
    users.add(euro_store, "LATER", "x")
    restore = ("--db", euro_store.url, "restore", backup)
    assert "give --replace" in scs(*restore).stderr
    servers.report(euro_store, "1", servers.ServerStatus("one", 0))
    assert "a server is running" in scs(*restore, "--replace").stderr
    assert users.find(euro_store, "LATER")
    servers.withdraw(euro_store, "1")
    assert scs(*restore, "--replace").exit_code == 0
    assert everything(euro_store) == before


def test_a_backup_of_an_older_schema_is_migrated(store, tmp_path):
    path = tmp_path / "copy"
    with closing(Store(f"sqlite:///{tmp_path}/old.db")) as old, path.open("wb") as file:
        with old.writing() as connection:
            migrations.upgrade(connection, "0001")
        saved.put(old, "ADA", "search", "ONE", AWKWARD)
        backups.back_up(old, file)
    backups.restore(store, path, backups.verify(path))
    assert saved.get(store, "ADA", "search", "ONE").text == AWKWARD
    assert bases.every(store) == []
    assert everything(store)["servers"] == []


def test_a_failed_backup_keeps_the_last_one(scs, backup, monkeypatch):
    def fill_the_disk(store, file):
        file.write(b"half")
        raise OSError(28, "No space left on device")

    before = backup.read_bytes()
    monkeypatch.setattr(backups, "back_up", fill_the_disk)
    assert scs("backup", backup).stderr == f"Error: {backup}: No space left on device\n"
    assert backup.read_bytes() == before
    assert set(backup.parent.iterdir()) == {backup, scs.home}


def test_a_backup_overwrites_only_a_backup(scs):
    assert "not a backup" in scs("backup", Path(scs.home, "scs.db")).stderr
    assert scs("check").exit_code == 0
