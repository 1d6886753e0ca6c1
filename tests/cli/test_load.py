"""scs load and scs export, as an operator uses them. All the small records are invented."""

import gzip
import json
import os
import subprocess
import sys
from contextlib import closing, suppress
from pathlib import Path

import pytest

from scs.limits import Deadline, Limits
from scs.search.library import Library
from scs.search.query import Within, Word, phrase
from scs.store import bases
from scs.store.database import Store
from tests.formats.samples import file_of, marc, marcxml, read
from tests.needs import shared

DBCB = """\
         DLNDBCB LIKE=STANDARD
         DLNPARA NAME=SHELF,PRIVACY=5,SOURCE=(U1)
"""


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def load(scs):
    """Loads `content`, from a file named in.dat, into BOOKS."""

    def run(content, *options):
        Path("in.dat").write_bytes(content.encode() if isinstance(content, str) else content)
        return scs("load", "books", "in.dat", *options)

    return run


def documents(scs, name="BOOKS"):
    result = scs("export", name, "-")
    return [json.loads(line) for line in result.stdout.splitlines()]


def titles(scs):
    return [each["TITLE"] for each in documents(scs)]


def count(scs, text, *paragraphs, name="BOOKS"):
    query = phrase([Word(word) for word in text.split()])
    with closing(Store.open(f"sqlite:///{scs.home}/scs.db")) as store:
        index = Library(store, Limits()).open(bases.named(store, name), 0)
        query = Within(query, paragraphs) if paragraphs else query
        return len(index.search(query, {}, Deadline()).documents)


def test_the_summary(scs):
    Path("a.csv").write_text("title,date,shelf\nA,3/4/1979,x\nB,4/5/1979,y\n")
    result = scs("load", "books", "a.csv", "-", input=gzip.compress(marc("24500$aC", "999  $ax")))
    assert result.stdout.splitlines() == [
        "READ 2 RECORDS FROM a.csv (csv)",
        "READ 1 RECORD FROM standard input (marc)",
        "LEFT OUT: 999 (1), shelf (2)",
        "LOADED 3 DOCUMENTS INTO BOOKS",
    ]
    assert result.stderr == (
        "Warning: day and month cannot be told apart, so the date holds the year alone"
        ' (2 times, first a.csv, line 2: "3/4/1979"; a.csv, line 3: "4/5/1979")\n'
    )
    assert titles(scs) == ["A", "B", "C"]


def test_what_was_loaded_is_found(scs, load):
    load(
        '@book{k, title = {The Who}, author = {M{\\"u}ller, A. and {Acme and Sons}}}\n'
        "@book{k, title = {Tides}, keywords = {deep sea, level rise}}\n"
    )
    assert documents(scs)[0]["AUTHOR"] == ["Müller, A.", "Acme and Sons"]
    assert count(scs, "muller", "AUTHOR") == count(scs, "the who", "TITLE") == 1
    assert (count(scs, "deep sea"), count(scs, "sea level")) == (1, 0)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("id,title\n" + "1,B\n" * 5 + '2,"Open\n3,C\n', [], "in.dat, line 7: a quote"),
        ("", ["--replace"], "in.dat: the file is empty"),
        ("id,title\n", ["--replace"], "holds no record"),
        ('{"x": 1}\n', ["--replace", "--skip-bad"], "no record could be loaded"),
        ("id,title\n1,B\n", ["missing.csv"], "missing.csv: No such file"),
        ("id,title\n1,B\n", ["--format", "ris"], "read as ris, the file holds no record"),
        ("id,title\n1,Основы\n".encode("cp1251"), [], "--encoding"),
        ("id,title\n1,B\n", ["in.dat"], "earlier in this load"),
        (gzip.compress(b"id,title\n1,A\n", mtime=0), [], "already in BOOKS.* --again"),
    ],
)
def test_a_failure_changes_nothing(scs, load, content, options, message):
    load("id,title\n1,A\n")
    result = load(content, *options)
    assert result.exit_code == 1
    assert all(part in result.stderr for part in message.split(".*"))
    assert titles(scs) == ["A"]
    assert not list(Path().glob("*.rejected"))


@pytest.mark.parametrize(
    "options",
    [["--replace", "--update"], ["--encoding", "base64"], ["--format", "doc"], ["--rejects", "x"]],
)
def test_wrong_usage(load, options):
    assert load("id,title\n1,A\n", *options).exit_code == 2


@pytest.mark.parametrize(("option", "copies"), [("--again", 2), ("--update", 1), ("--replace", 1)])
def test_the_same_file_on_purpose(scs, load, option, copies):
    load("id,title\n1,A\n")
    assert load("id,title\n1,A\n", option).stdout.endswith("\nLOADED 1 DOCUMENTS INTO BOOKS\n")
    assert titles(scs) == ["A"] * copies


def test_update(scs, load):
    load("id,title\n1,A\n2,B\n")
    result = load("id,title\n1,A2\n3,C\n3,C2\n,D\n", "--update")
    assert titles(scs) == ["B", "A2", "C2", "D"]
    assert "REPLACED 2 DOCUMENTS, ADDED 2" in result.stdout
    assert 'its last record is the one kept (in.dat, line 4: "3")' in result.stderr
    assert "no accession number" in result.stderr


def test_duplicates(scs, load):
    header = "id,title,year,doi\n"
    load(header + "1,Sea,1979,10.1/A\n2,Tides,1979,\n")
    rows = "3,Other,1980,doi:10.1/a\n4,TIDES.,1979,10.1/b\n5,Sea,1979,10.1/c\n6,Tides,1980,\n"
    result = load(header + rows + "7,Tidés,1980,\n8,Undated,,\n9,Undated,,\n", "--drop-duplicates")
    assert result.stdout.splitlines()[1:] == [
        'DUPLICATE in.dat, line 2: same DOI as document 1 of BOOKS: "Other"',
        'DUPLICATE in.dat, line 3: same title and year as document 2 of BOOKS: "TIDES."',
        'DUPLICATE in.dat, line 6: same title and year as in.dat, line 5: "Tidés"',
        "DROPPED 3 DUPLICATES",
        "LOADED 4 DOCUMENTS INTO BOOKS",
    ]
    load(header + "1,Sea again,1979,10.1/a\n", "--drop-duplicates", "--update")
    assert titles(scs) == ["Tides", "Sea", "Tides", "Undated", "Undated", "Sea again"]


@pytest.mark.parametrize(
    ("content", "mend"),
    [
        ("id,title\n1,A\n2,B,!\n3,C\n".encode("utf-16"), ",!".encode("utf-16-le")),
        (f"<c>{marcxml('A')}{marcxml('B&')}{marcxml('C')}</c>".encode(), b"&"),
    ],
    ids=["csv", "marcxml"],
)
def test_rejected_records_can_be_mended_and_loaded(scs, load, content, mend):
    Path("in.dat.rejected").write_text("from before")
    result = load(content, "--skip-bad")
    assert "REJECTED 1 RECORD INTO in.dat.rejected.2\nLOADED 2 DOCUMENTS" in result.stdout
    assert "Rejected: in.dat, line 3: " in result.stderr
    assert Path("in.dat.rejected").read_text() == "from before"
    load(Path("in.dat.rejected.2").read_bytes().replace(mend, b""))
    assert titles(scs) == ["A", "C", "B"]


def test_a_dbcb_cannot_orphan_data(scs, load):
    Path("shelf.dbcb").write_text(DBCB)
    Path("plain.dbcb").write_text(DBCB.splitlines()[0])
    load("TY  - GEN\nTI  - A\nU1  - top\nER  -\n", "--dbcb", "shelf.dbcb")
    result = load(file_of("ris", "B"), "--dbcb", "plain.dbcb")
    assert "BOOKS holds data in SHELF, which this DBCB lacks" in result.stderr
    assert [each["SHELF"] for each in documents(scs)] == ["top"]
    load(file_of("ris", "B"), "--dbcb", "plain.dbcb", "--replace")
    assert titles(scs) == ["B"]


def test_cards(scs, load):
    Path("own.cards").write_text("200255\nHL TITLE\n")
    load("hl,id\nA,1\n", "--cards", "own.cards")
    assert titles(scs) == ["A"]


@pytest.mark.parametrize("file", ["out.jsonl", "out.jsonl.gz", "out.csv"])
def test_an_export_loads_back_equal(scs, load, file):
    Path("shelf.dbcb").write_text(DBCB)
    first = {"TITLE": "=1+1", "AUTHOR": ["A; B", "C"], "SHELF": "top", "ED": "1980-01-02"}
    load(json.dumps(first), "--dbcb", "shelf.dbcb")
    assert scs("export", "books", file).stdout == f"EXPORTED 1 DOCUMENTS FROM BOOKS TO {file}\n"
    scs("load", "copy", file, "--dbcb", "shelf.dbcb")
    assert documents(scs, "COPY") == documents(scs) == [first]


def test_the_sample_base_survives_export_and_load(scs):
    scs("export", "euro", "euro.jsonl")
    before = documents(scs, "EURO")
    assert scs("load", "euro", "euro.jsonl", "--replace").exit_code == 0
    assert documents(scs, "EURO") == before != []
    assert len(read(scs("export", "euro", "-", "--format", "ris").stdout).records) == len(before)


def test_a_failed_export_leaves_the_old_file(scs, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    Path("out.csv").write_text("from before")
    monkeypatch.setattr(os, "fsync", full_disk)
    assert "out.csv: No space left" in scs("export", "euro", "out.csv").stderr
    assert Path("out.csv").read_text() == "from before"
    assert sorted(os.listdir()) == ["home", "out.csv"]
    assert scs("export", "euro", "out.xlsx").exit_code == 2
    assert scs("export", "euro", "home/scs.db", "--format", "csv").exit_code == 1


def test_a_terminal_gets_a_progress_bar(scs):
    scs("base", "list")
    Path("in.csv").write_text(file_of("csv", "AB"))
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "scs", "--home", scs.home, "load", "books", "in.csv"]
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs, env=environment) as run:
        os.close(theirs)
        seen = b""
        with suppress(OSError), open(ours, "rb", buffering=0) as terminal:
            while data := terminal.read(4096):
                seen += data
        assert run.stdout.read().endswith(b"LOADED 2 DOCUMENTS INTO BOOKS\n")
    assert b"2 records" in seen


def test_arxiv_loads_and_answers(scs):
    file = shared("data/big/arxiv-2025-26.jsonl.gz")
    assert scs("load", "arxiv", file).stdout.endswith("\nLOADED 74728 DOCUMENTS INTO ARXIV\n")
    assert count(scs, "gaussian splatting", "TITLE", name="ARXIV") == 863  # by a plain scan
    assert count(scs, "arxiv org abs", "URL", name="ARXIV") == 74728


@pytest.mark.parametrize(
    ("operand", "thesaurus"), [("", "EURT"), (",T=NONE", None), (",T=LATER", "LATER")]
)
def test_a_dbcb_changes_the_thesaurus_only_when_it_speaks_of_it(scs, load, operand, thesaurus):
    load(file_of("ris", "A"))
    scs("base", "set", "books", "--thesaurus", "EURT")
    Path("d").write_text(f" DLNDBCB LIKE=STANDARD{operand}\n")
    result = load(file_of("ris", "B"), "--dbcb", "d")
    assert ("no thesaurus LATER yet" in result.stderr) == (thesaurus == "LATER")
    with closing(Store.open(f"sqlite:///{scs.home / 'scs.db'}")) as store:
        assert bases.named(store, "BOOKS").layout.thesaurus == thesaurus


@pytest.mark.parametrize("shape", ["ris", "medline", "wos", "bibtex", "smart"])
def test_records_are_no_thesaurus(scs, shape):
    Path("f").write_text(file_of(shape, ["A", "B"]))
    result = scs("thesaurus", "load", "T", "f")
    assert (result.exit_code, "this holds records" in result.stderr) == (1, True)
