"""Stores and backups written by each release must go on working.

At a release, `python -m tests.store.test_releases` adds its pair to releases/. They never change.
"""

import gzip
import tempfile
from contextlib import closing
from importlib.metadata import version
from pathlib import Path
from unittest import mock

import pytest

from scs import passwords
from scs.formats.thesauri import read_thesaurus
from scs.layout import STANDARD
from scs.limits import Deadline, Limits
from scs.records import Paragraph, Record
from scs.sample import FOLDER
from scs.search.library import Library
from scs.search.loading import Mode, load
from scs.search.query import Word
from scs.search.thesaurus import Thesauri, Thesaurus, save
from scs.stairs import holding
from scs.store import backups, bases, decks, jobs, saved, users
from scs.store.database import Store
from tests.dialogs import Searcher
from tests.store.contents import AWKWARD, fill

RELEASES = Path(__file__).with_name("releases")


def record(accession, title):
    return Record((Paragraph("ACCESSION", accession), Paragraph("TITLE", title)), {"PY": 1980})


def furnish(store):
    load(store, "EURO", [record("1", "Solar heat"), record("2", "Wind power")], STANDARD)
    load(store, "EURO", [record("2", "Solar power")], mode=Mode.UPDATE)
    save(store, Thesaurus("EURT", *read_thesaurus(FOLDER / "EURT.txt")[:3]))
    fill(store)
    load(store, "OPEN", [record("1", "Tidal power"), record("2", "Peat power")], STANDARD)
    Searcher(store, "BOB", "STAIRS").ask(
        "..CHANGE OPEN",
        "..SEARCH pow$",
        "1.TITLE.",
        "..SORT TITLE",
        "..SAVE p SDI=YES",
        "..OFF CONT",
    )


def titles(store, word):
    index = Library(store, Limits()).open(bases.find(store, "EURO"), 0)
    found = index.search(Word(word), {}, Deadline()).documents
    return [each.texts("TITLE")[0] for each in index.records(found)]


def assert_works(store, scs, url):
    assert scs("--db", url, "check").exit_code == 0
    assert (titles(store, "solar"), titles(store, "wind")) == (["Solar heat", "Solar power"], [])
    assert Thesauri(store).open("EURT").find(Word("energy"), "en")
    assert passwords.matches("secret", users.find(store, "ADA").password_hash)
    assert bases.find(store, "EURO").access == {"ADA"}
    assert saved.get(store, "ADA", "search", "ONE").text == AWKWARD
    assert list(decks.get(store)["messages"]) == ["DLNMSGSC"]
    assert jobs.content(store, 1) == bytes(range(256))
    load(store, "EURO", [record("3", "Wind again")])
    assert titles(store, "wind") == ["Wind again"]
    load(store, "OPEN", [record("3", "Wave power")])
    with mock.patch.object(holding, "HELD_DAYS", 100_000):
        searcher = Searcher(store, "BOB", "STAIRS")
    assert searcher.found("..PURGE 2 DOC=2") == [2]
    assert searcher.found("..EXEC p") == [1, 2, 3]
    assert "BOB P: 1 NEW DOCUMENT," in scs("--db", url, "sdi", "run").stdout


@pytest.mark.parametrize("release", ["1.0.0"])
class TestRelease:
    def test_its_store_opens(self, scs, tmp_path, release):
        path = tmp_path / "old.db"
        path.write_bytes(gzip.decompress((RELEASES / f"{release}.db.gz").read_bytes()))
        with closing(Store.open(f"sqlite:///{path}")) as store:
            assert_works(store, scs, f"sqlite:///{path}")

    def test_its_backup_restores(self, scs, store, release):
        assert scs("--db", store.url, "restore", RELEASES / f"{release}.scs").exit_code == 0
        assert_works(store, scs, store.url)


if __name__ == "__main__":
    stem = RELEASES / version("cnuce-scs")
    with tempfile.TemporaryDirectory() as folder:
        made = Store.open(f"sqlite:///{folder}/scs.db", furnish)
        with closing(made), open(f"{stem}.scs", "wb") as file:
            backups.back_up(made, file)
        Path(f"{stem}.db.gz").write_bytes(gzip.compress(Path(folder, "scs.db").read_bytes()))
