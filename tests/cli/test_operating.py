"""The frame of the command, and user, base, spool, init, status and check."""

import re
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing
from dataclasses import fields

import click
import pytest

from scs import passwords
from scs.cli.main import COMMANDS, main
from scs.limits import Limits
from scs.store import bases, jobs, servers, users
from tests.needs import ROOT
from tests.store.contents import submit


@pytest.fixture
def on_euro(scs, euro_store):
    return lambda *arguments, **options: scs("--db", euro_store.url, *arguments, **options)


def rows(result):
    assert result.exit_code == 0, result.output
    return [line.split() for line in result.stdout.splitlines()]


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help(scs, name):
    assert rows(scs(name, "--help"))[0][:3] == ["Usage:", "scs", name]


def test_help_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "scs", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "restore" in result.stdout
    assert not re.search("sqlalchemy|twisted|numpy|pyparsing", result.stderr)


def test_text_outside_the_locale_is_escaped(scs, monkeypatch):
    scs("base", "set", "euro", "--title", "漢")
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    command = [sys.executable, "-m", "scs", "--home", scs.home, "base", "list"]
    assert rb"\u6f22" in subprocess.check_output(command)


def test_version(scs):
    assert re.fullmatch(r"scs \d+\.\d+\.\d+\n", scs("--version").output)


@pytest.mark.parametrize(
    ("line", "status", "complaint"),
    [
        ("nonsense", 2, "No such command"),
        ("--limit size=1 status", 2, "there is no limit 'size'"),
        ("--limit sets=0 status", 2, "above 0"),
        ("--limit sets=1k status", 2, "above 0"),
        ("user add ada", 2, "use --password-stdin"),
        ("user add ada --level 256", 2, "256"),
        ("user add guest --password-stdin", 1, "there is already a user GUEST"),
        ("user add a.b --password-stdin", 1, "cannot name a user"),
        ("user passwd ada --password-stdin", 1, "there is no user ADA"),
        ("user set ada --level 1", 1, "there is no user ADA"),
        ("user remove \x1b[2J", 1, r"there is no user \x1b[2J"),
        ("base show none", 1, "there is no base NONE"),
        ("base remove none", 1, "there is no base NONE"),
        ("base set euro", 2, "say what to change"),
        ("base set euro --password-stdin --no-password", 2, "both"),
        ("base set euro --access guest,ada", 1, "there is no user ADA"),
        ("base set euro --access ,", 2, "names no user"),
        ("base set euro --thesaurus none", 1, "there is no thesaurus NONE"),
        ("spool get 7", 1, "there is no job 7"),
        ("init --bare", 1, "already exists"),
        ("restore absent", 1, "absent: No such file"),
        ("backup absent/copy", 1, "absent/copy: No such file"),
    ],
)
def test_mistakes(scs, line, status, complaint):
    result = scs(*line.split(), input="secret\n")
    assert result.exit_code == status
    assert complaint in result.stderr


def test_an_option_outranks_the_environment(monkeypatch):
    monkeypatch.setenv("SCS_LIMIT_SETS", "5")
    monkeypatch.setenv("SCS_LIMIT_MASK_WORDS", "6")
    context = main.make_context("scs", ["--limit", "mask-words=7", "status"])
    assert context.params["limits"] == Limits(sets=5, mask_words=7)
    monkeypatch.setenv("SCS_LIMIT_SETS", "many")
    with pytest.raises(click.BadParameter) as raised:
        main.make_context("scs", ["status"])
    assert "SCS_LIMIT_SETS" in raised.value.format_message()


def test_the_manual_gives_every_limit():
    manual = (ROOT / "docs/operating.rst").read_text()
    for limit in fields(Limits):
        assert re.search(rf"^``{limit.name}`` +{limit.default} ", manual, re.MULTILINE)


@pytest.mark.parametrize(("options", "names"), [([], ["GUEST"]), (["--bare"], [])])
def test_a_new_home_is_private(scs, tmp_path, options, names):
    home = tmp_path / "a home?%41#é"
    assert scs("--home", home, "init", *options).output == f"CREATED {home}/scs.db\n"
    assert [stat.S_IMODE(p.stat().st_mode) for p in (home, *home.iterdir())] == [0o700, 0o600]
    assert [row[0] for row in rows(scs("--home", home, "user", "list"))[1:]] == names


@pytest.mark.parametrize(
    ("given", "taken"),
    [
        (b"pass word\n", "pass word"),
        (b"\xef\xbb\xbfcaf\xc3\xa9\r\n", "café"),
        ("wide\r\n".encode("utf-16"), "wide"),
        (b"\n", None),
        (b"one\ntwo\n", None),
        (b"blank \n", None),
        (b"caf\xe9", None),
        ("wide".encode("utf-16-le"), None),
        (b"x" * 129, None),
    ],
)
def test_a_password_is_taken_as_meant_or_refused(on_euro, euro_store, given, taken):
    result = on_euro("user", "passwd", "guest", "--password-stdin", input=given)
    assert result.exit_code == (0 if taken else 1)
    assert passwords.matches(taken or "GUEST", users.find(euro_store, "GUEST").password_hash)


def test_users(on_euro):
    on_euro("user", "add", "ada", "--level", "3", "--password-stdin", input="x")
    on_euro("user", "set", "guest", "--level", "1")
    assert on_euro("user", "list").output == "USER   LEVEL\nADA        3\nGUEST      1\n"
    on_euro("user", "remove", "guest")
    assert rows(on_euro("user", "list"))[1:] == [["ADA", "3"]]


def test_bases(on_euro, euro_store):
    closing_it = ["--password-stdin", "--access", "guest", "--no-thesaurus", "--title", "Closed"]
    on_euro("base", "set", "euro", *closing_it, input="sesame")
    assert rows(on_euro("base", "list"))[1][2:] == ["-", "YES", "GUEST", "Closed"]
    assert passwords.matches("sesame", bases.find(euro_store, "EURO").password_hash)
    on_euro("base", "set", "euro", "--no-password", "--no-access-list", "--thesaurus", "eurt")
    shown = rows(on_euro("base", "show", "euro"))
    assert shown[1][2:] == ["EURT", "NO", "(all)", "Closed"]
    assert ["TITLE", "TEXT", "YES", "0", "TI"] in shown
    on_euro("base", "remove", "euro")
    assert rows(on_euro("base", "list"))[1:] == []


def test_spool(on_euro, euro_store, tmp_path):
    submit(euro_store, content=b"\f\xff\r\n", label="two\nlines\x1b")
    submit(euro_store, "BOB", "RIS")
    assert rows(on_euro("spool"))[1][-1] == r"two\nlines\x1b"
    assert [row[0] for row in rows(on_euro("spool", "list", "--queue", "ris"))] == ["JOB", "2"]
    on_euro("spool", "get", 1, tmp_path / "job")
    assert (
        (tmp_path / "job").read_bytes() == on_euro("spool", "get", 1).stdout_bytes == b"\f\xff\r\n"
    )
    assert on_euro("spool", "remove", 1, 3).exit_code == 1
    assert on_euro("spool", "remove", 2).output == "REMOVED JOB 2\n"
    assert [job.id for job in jobs.every(euro_store)] == [1]


def test_a_job_is_not_written_over_the_store(on_euro, euro_store):
    if euro_store.engine.name != "sqlite":
        pytest.skip("the store is no file")
    submit(euro_store)
    assert "this is a database" in on_euro("spool", "get", 1, euro_store.name).stderr


def test_status(on_euro, euro_store):
    assert "NO SERVER IS RUNNING" in on_euro("status").output
    terminal = servers.TerminalStatus("T001", "GUEST", "3270", "::1")
    status = servers.ServerStatus("here:1", 0, ("port",), (terminal,), 12, 0.5, 1, 20, 31)
    servers.report(euro_store, "1", status)
    shown = rows(on_euro("status"))
    assert shown[4][3:] == ["1", "12", "0.5", "1.0", "20.0", "31.0", "port"]
    assert shown[-1] == [*terminal, "here:1"]


@pytest.mark.parametrize(
    ("damage", "finding"),
    [
        ("UPDATE job_contents SET content = x'00'", "SPOOL: job 1: its content is damaged"),
        ("DELETE FROM job_contents", "SPOOL: job 1: its content is missing"),
        ("DELETE FROM jobs", "DATABASE: table job_contents: 1 of its rows refer to nothing"),
        ("DROP TABLE saved", "DATABASE: table saved is missing"),
        ("UPDATE bases SET layout = '{'", "BASE EURO: cannot be read"),
        ("INSERT INTO decks VALUES ('messages', 'DLNMSG', 'nonsense')", "DECKS: loaded DLNMSG"),
    ],
)
def test_check_finds_damage(scs, damage, finding):
    assert rows(scs("check"))[-1] == ["NO", "FAULTS"]
    with closing(sqlite3.connect(scs.home / "scs.db")) as connection:
        connection.executescript(
            "INSERT INTO jobs VALUES (1, 'GUEST', 'Q', 'TEXT', '', 0, 0, 0, NULL, 0);"
            f"INSERT INTO job_contents VALUES (1, 0, x''); {damage}"
        )
    result = scs("check")
    assert result.exit_code == 1
    assert finding in result.stdout


@pytest.mark.parametrize("where", [0, 0.1, 0.5])
def test_check_finds_ruined_pages(scs, where):
    scs("init")
    path = scs.home / "scs.db"
    with path.open("r+b") as file:
        file.seek(int(path.stat().st_size * where))
        file.write(b"\xff" * 8192)
    result = scs("check")
    assert result.exit_code == 1
    assert str(path) in result.stderr
