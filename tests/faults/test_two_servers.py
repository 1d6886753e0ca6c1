"""Two real servers on one PostgreSQL."""

import json
import re
from contextlib import ExitStack

import pytest
from click.testing import CliRunner

from scs.cli.main import main
from tests import live, postgres


@pytest.fixture(scope="module")
def url(cluster):
    with postgres.empty_schema(cluster.url) as url:
        yield url


@pytest.fixture(scope="module")
def operator(url):
    def run(*arguments, **options):
        result = CliRunner().invoke(main, ["--db", url, *map(str, arguments)], **options)
        assert result.exit_code == 0, result.output
        return result.stdout

    run("user", "add", "ANNA", "--password-stdin", input="swordfish")
    return run


@pytest.fixture(scope="module")
def both(url, operator, tmp_path_factory):
    with ExitStack() as stack:
        homes = [tmp_path_factory.mktemp(name) / "home" for name in ("pisa", "rome")]
        yield [stack.enter_context(live.serving(home, settings=("--db", url))) for home in homes]


@pytest.fixture
def sign_on():
    with ExitStack() as stack:

        def signed_on(server):
            terminal = stack.enter_context(live.Teletype(server.tty_port))
            assert "ANNA" in terminal.ask("CONNECT CNUCE CCL swordfish ANNA")
            return terminal

        yield signed_on


def count(terminal, line):
    reply = terminal.ask(line)
    found = re.search(r"RESULT S=\d+: (\d+) DOC", reply)
    assert found, reply
    return int(found[1])


def test_a_search_saved_or_held_at_one_goes_on_at_the_other(both, sign_on):
    first = sign_on(both[0])
    count(first, "FIND energy")
    found = count(first, "FIND S=1 AND solar")
    assert found
    for line in ("OWN", "..SAVE sunny", "..OFF CONT"):
        first.ask(line)
    second = sign_on(both[1])
    assert count(second, "FIND S=2") == found
    third = sign_on(both[1])
    third.ask("OWN")
    assert f": {found} DOC" in third.ask("..EXEC sunny")


def test_a_load_is_seen_by_both_at_once(both, sign_on, operator, tmp_path):
    terminals, file = [sign_on(server) for server in both], tmp_path / "one.jsonl"
    file.write_text(json.dumps({"title": "A quokka"}))
    assert [count(each, "FIND quokka") for each in terminals] == [0, 0]
    operator("load", "EURO", file)
    assert [count(each, "FIND quokka") for each in terminals] == [1, 1]


def test_a_deck_is_seen_by_both(both, sign_on, operator, tmp_path):
    terminals, file = [sign_on(server) for server in both], tmp_path / "DLNMSGSC.msg"
    file.write_text("DLN0135E Set {number} is news to us.\n")
    operator("messages", "load", file)
    live.eventually(lambda: all("99 is news to us" in t.ask("FIND S=99") for t in terminals))
    operator("messages", "reset")


def test_each_counts_the_users_of_both(both, sign_on, operator):
    terminals = [sign_on(server) for server in (*both, both[0])]
    for terminal in terminals:
        terminal.ask("OWN")
    live.eventually(lambda: all("at 3 terminals" in t.ask("..INFO USERS") for t in terminals))
    status = operator("status")
    assert all(f"{live.HOST}:{server.tty_port}/tty" in status for server in both)
    assert len(re.findall(r"(?m)^L\d+ +ANNA", status)) == 3


def test_users_carry_on_with_their_sets_when_the_database_restarts(both, sign_on, cluster):
    asking, silent = (sign_on(server) for server in both)
    found = count(asking, "FIND energy")
    count(silent, "FIND energy")
    cluster.stop("immediate")
    try:
        for line in ("FIND S=1", "SHOW", "PRINT"):
            assert "DLN0209E" in asking.ask(line)
        with live.Teletype(both[0].tty_port) as newcomer:
            assert "DLN0209E" in newcomer.ask("CONNECT CNUCE CCL swordfish ANNA")
        live.eventually(lambda: "store lost" in both[0].log.read_text())
    finally:
        cluster.start()
    for terminal in (asking, silent):
        assert f"RESULT S=2: {found} DOC" in terminal.ask("FIND S=1")
        assert "DOCUMENT 1 OF" in terminal.ask("SHOW")
    live.eventually(lambda: "store back" in both[0].log.read_text())
    log = both[0].log.read_text()
    assert all(re.match(r"\d{4}-\S+Z [A-Z]+ ", line) for line in log.splitlines())
    assert "swordfish" not in log
