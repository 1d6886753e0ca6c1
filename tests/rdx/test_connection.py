"""The link on a clock that the tests move: pools, delays, limits, flow control and endings."""

from contextlib import closing
from ipaddress import ip_address

import pytest

from scs.net import rdx
from scs.rdx import database
from scs.search.index import Index
from scs.stairs.host import Host
from tests import live
from tests.net import rig as net
from tests.rdx.bench import OPENING, Wire

FINE = b"0 0 No Error\r\n\r\n"


class Client(net.Client):
    def __init__(self, rig):
        self.rig = rig
        self.wire = net.Wire()
        factory = rdx.factory(rig.server, rig.host)
        self.channel = factory.buildProtocol(rig.census.arrival(0, ip_address("127.0.0.1")))
        self.channel.makeConnection(self.wire)


@pytest.fixture
def new_rig(served):
    def made(**limits):
        rig = net.Rig(served, **limits)
        rig.host = Host(served, rig.site.limits)
        return rig

    return made


@pytest.fixture
def rig(new_rig):
    return new_rig()


def opened(rig):
    client = Client(rig)
    assert client.ask(OPENING.encode() + b"\n").count(b"No Error") == 4
    return client


def only(code, text):
    return f"{code} 0 {text}\r\n\r\n".encode()


def test_messages_run_one_at_a_time_and_passwords_on_their_own_pools(rig):
    client = Client(rig)
    client.type(b"login GUEST/GUEST; o db d STAMPS; OPEN KEYLIST k FT; ; LOGIN GUEST/GUEST\n")
    for name in "sign_ons", "passwords", "commands", "commands", "passwords":
        pools = vars(rig.pools)
        assert {key: len(pool.jobs) for key, pool in pools.items() if pool.jobs} == {name: 1}
        pools[name].start()()


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        (b"LOGIN GUEST/wrong;", b"LOGIN GUEST/GUEST;"),
        (b"OPEN DB x LOCKED wrong;", b"OPEN DB x LOCKED 'open sesame';"),
    ],
)
def test_a_wrong_password_slows_the_next_try_on_any_connection(rig, wrong, right):
    first, second = opened(rig), opened(rig)
    assert first.ask(wrong).startswith(b"-400 ")
    assert second.ask(right + b"LOGOUT;") == second.ask(b"\3") == b""
    rig.advance(0.5)
    assert second.read().count(b"No Error") == 2


def test_ctrl_c_reaches_the_running_message_and_leaves_the_set(rig, monkeypatch):
    client, search = opened(rig), Index.search
    monkeypatch.setattr(Index, "search", lambda *all: client.type(b"\3") or search(*all))
    assert client.ask(b"FIND red;") == only(-999, "Interrupted")
    assert client.ask(b"GET RECORDSET COUNT > COUNT(1);") == b"0 1 No Error\r\n0\r\n"


def test_the_limits_of_a_search(new_rig, monkeypatch):
    client = opened(new_rig(mask_words=3))
    assert client.ask(b"FIND *;") == only(-900, "More than 3 keys match")
    client.type(b"FIND red;")
    monkeypatch.setattr("scs.limits.time.monotonic", lambda: float("inf"))
    assert client.read() == only(-900, "Time limit of 30 s reached")


@pytest.mark.parametrize(
    ("error", "reply"),
    [
        (MemoryError, only(-7, "Server is out of memory")),
        (KeyError, only(-900, "Server fault; see its log")),
    ],
)
def test_a_fault_costs_one_message(rig, monkeypatch, caplog, error, reply):
    def fail(*_):
        raise error

    monkeypatch.setattr(database, "subrecords", fail)
    assert opened(rig).ask(b"OPEN RECORD r 1; FIND red;") == reply + FINE
    assert ("fault" in caplog.text) == (error is KeyError)


def test_walking_a_key_list_reads_only_what_it_needs(rig, monkeypatch):
    client, dictionary, read = opened(rig), Index.dictionary, []
    client.ask(b"OPEN DB e EURO; OPEN KL k FT; GET KL COUNT > COUNT(9);")

    def counting(*arguments):
        for entry in dictionary(*arguments):
            read.append(entry)
            yield entry

    monkeypatch.setattr(Index, "dictionary", counting)
    client.ask(b"SEEK KL m; GET KL NEXT; GET KL PREV; GET KL LAST; GET KL COUNT > COUNT(9);")
    assert len(read) == 1 + 2 + 2 + 1 + 1


@pytest.mark.parametrize("message", [b"GET KEYLIST CURR > KEY(5000)\n", b"\n"])
def test_a_client_that_does_not_read_is_neither_served_nor_read(rig, message):
    client = opened(rig)
    while client.wire.producerState == "producing":
        client.type(message * 1000)
        rig.drain()
        assert len(client.wire.value()) < 10_000
    assert client.read()
    assert client.read()


def test_time_outs(new_rig):
    rig = new_rig(sign_on_seconds=10, idle_seconds=100)
    stranger, user = Client(rig), opened(rig)
    rig.advance(9)
    stranger.ask(b"LOGOUT\n")
    rig.advance(1)
    assert (stranger.read(), stranger.closed) == (only(-900, "Connection timed out"), True)
    user.ask(b"FIND red\n")
    rig.advance(99)
    assert not user.closed
    rig.advance(1)
    assert (user.read(), user.closed) == (only(-900, "Connection timed out"), True)


def test_terminals_and_programs_count_against_one_limit(new_rig):
    rig = new_rig(connections=2)
    rig.connect()
    first, refused = opened(rig), Client(rig)
    assert (refused.read(), refused.closed) == (only(-900, "Too many connections"), True)
    assert rig.host.roster() == ["GUEST"]
    first.type(b"FIND red;")
    first.hang_up()
    assert rig.host.roster() == []
    opened(rig)


def test_a_shutdown_waits_for_the_running_message(rig):
    client = opened(rig)
    client.type(b"FIND red; FIND blue;")
    stopped = rig.server.stop()
    rig.clock.advance(5)
    assert not stopped.called
    assert (client.read(), client.closed) == (only(-900, "Server is shutting down"), True)
    rig.advance(1)
    assert stopped.called


def test_a_real_server_logs_its_clients_and_says_why_it_closes(home, served):
    with live.serving(home, "--rdx-port=0", settings=["--limit=mask_words=3"]) as server:
        with closing(Wire(server.rdx_port)) as wire:
            wire.play(f"{OPENING}; OPEN DB x LOCKED 'open sesame'; CUR DB db; FIND * => -900")
            server.process.terminate()
            assert wire.reply() == (-900, "Server is shutting down", b"")
            assert wire.replies.read() == b""
        assert server.process.wait(live.SECONDS) == 0
    log = server.log.read_text()
    assert "sign-on user=GUEST" in log
    assert "sesame" not in log
