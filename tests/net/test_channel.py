import logging

import pytest

from scs.net.link import BACKLOG_BYTES, LINGER_SECONDS
from scs.net.log import OneLine
from scs.view import Ending
from tests.net.rig import Rig
from tests.terminal.bench import NOP, TELNET, TN3270E, do, plain_3270, will


@pytest.fixture
def rig():
    return Rig()


@pytest.mark.parametrize("opening", [b"", will(TN3270E)])
def test_silence_brings_the_greeting_within_a_second_and_a_half(rig, opening):
    client = rig.connect(opening)
    assert b"HELLO" not in client.greeting
    rig.advance(1.4)
    assert client.read() == b"\r\nHELLO\r\n/? "


def test_type_ahead_runs_one_line_at_a_time(rig):
    client = rig.connect()
    client.type(b"ONE\nTWO\n")
    client.type(b"THREE\n")
    assert len(rig.pools.commands.jobs) == 1
    assert client.read() == b"\r\nONE\r\n/? \r\nTWO\r\n/? \r\nTHREE\r\n/? "


def test_too_much_type_ahead_is_left_in_the_socket(rig):
    client = rig.connect()
    client.type((b"x" * 999 + b"\n") * 70)
    assert client.wire.producerState == "paused"
    while client.read():
        pass
    assert client.wire.producerState == "producing"
    assert len(client.dialog.calls) == 70


def test_a_long_reply_is_made_only_as_it_is_read(rig):
    client = rig.connect()
    client.type(b"LONG 1000\nNEXT\n")
    rig.drain()
    assert client.dialog.parts > 900
    assert b"".join(iter(client.read, b"")).endswith(b"x\r\n/? \r\nNEXT\r\n/? ")
    assert client.dialog.parts == 0


def test_a_client_that_negotiates_but_never_reads_is_read_no_more(rig):
    client = rig.connect(TELNET)
    while client.wire.producerState == "producing":
        client.type(do(99) * 1000)
        assert len(client.wire.value()) < 2 * BACKLOG_BYTES


def test_an_interrupt_reaches_the_running_command_at_once(rig):
    client = rig.connect()
    client.type(b"SLOW\nNEXT\n")
    finish = rig.pools.commands.start()
    client.type(b"\x03")
    assert client.dialog.calls == ["SLOW", "interrupted"]
    finish()
    assert client.read() == b"\r\nATTN\r\n/? "


def test_an_interrupt_cancels_a_command_that_waits_for_a_worker(rig):
    client = rig.connect()
    client.type(b"SLOW\n")
    assert client.ask(b"\x03") == b"\r\nATTN\r\n/? "
    assert "SLOW" not in client.dialog.calls


def test_an_interrupt_ends_a_long_reply(rig):
    client = rig.connect()
    client.type(b"LONG 1000000\n")
    rig.drain()
    client.ask(b"\x03")
    assert client.read() == b"\r\nATTN\r\n/? "
    assert client.read() == b""


@pytest.mark.parametrize(("key", "first"), [(b"", b"WRONG"), (b"\x03", b"ATTN")])
def test_nothing_shortens_the_delay_after_a_wrong_password(rig, key, first):
    client = rig.connect()
    assert client.ask(b"WRONG\n") + client.ask(key + b"NEXT\n") == b""
    rig.advance(2)
    assert client.read() == b"\r\n%s\r\n/? \r\nNEXT\r\n/? " % first


def test_a_flood_of_passwords_is_in_nobodys_way(rig):
    member, strangers = rig.connect(), [rig.connect() for _ in range(20)]
    member.ask(b"CONNECT ANNA\n")
    for stranger in strangers:
        stranger.type(b"WRONG\n")
    member.type(b"FIND\nCONNECT ANNA\n")
    rig.pools.commands.drain()
    rig.pools.passwords.drain()
    assert member.wire.value().count(b"/? ") == 2
    assert len(rig.pools.sign_ons.jobs) == 20


def test_a_half_closed_client_gets_all_its_replies(rig):
    client = rig.connect()
    client.type(b"ONE\nLONG 200\nTWO")
    client.channel.readConnectionLost()
    assert b"\r\nTWO\r\n/? " in b"".join(iter(client.read, b""))
    assert client.dialog.calls[-1] is Ending.HANG_UP
    assert client.closed


def test_nothing_runs_after_stop(rig):
    client = rig.connect()
    assert client.ask(b"STOP\nNEXT\n") == b"\r\nSTOP\r\n"
    assert client.closed
    client.hang_up()
    assert client.dialog.calls == ["STOP"]


def test_hanging_up_stops_the_command_and_then_ends_the_dialog(rig):
    client = rig.connect()
    client.type(b"SLOW\nNEXT\n")
    finish = rig.pools.commands.start()
    client.hang_up()
    finish()
    rig.drain()
    assert client.dialog.calls == ["SLOW", "interrupted", Ending.HANG_UP]
    assert not rig.server.links
    assert not rig.clock.getDelayedCalls()


def test_typing_does_not_prolong_the_time_to_sign_on(rig):
    client = rig.connect()
    rig.advance(119)
    client.ask(b"ONE\n")
    rig.advance(1)
    assert client.read() == b"\r\nSIGN_ON_TIME\r\n"
    assert client.closed


def test_commands_prolong_the_idle_time_but_keep_alives_do_not(rig):
    client = rig.connect(TELNET + b"CONNECT ANNA\n")
    rig.advance(1799)
    client.ask(b"ONE\n")
    rig.advance(1799)
    assert client.ask(NOP) == b""
    rig.advance(1)
    assert client.read() == b"\r\nIDLE\r\n"


def test_a_client_that_never_reads_is_cut_off_in_the_end(rig):
    client = rig.connect(TELNET + b"CONNECT ANNA\n")
    client.type(b"LONG 1000000\n")
    rig.drain()
    rig.advance(1800)
    assert client.dialog.calls[-1] is Ending.IDLE
    rig.advance(LINGER_SECONDS)
    assert client.wire.disconnected


def test_a_fault_is_logged_without_the_line_and_the_dialog_goes_on(rig, caplog):
    client = rig.connect()
    assert client.ask(b"FAIL swordfish\nNEXT\n") == b"\r\nDLN0299E\r\n/? \r\nNEXT\r\n/? "
    line = OneLine().format(caplog.records[-1])
    assert "L0001 fault in Enter: ValueError at bench.py" in line
    assert "swordfish" not in line


def test_a_dialog_that_cannot_start_closes_its_connection(rig):
    rig.site.make_dialog = lambda device: 1 / 0
    client = rig.connect(plain_3270())
    assert "DLN0299E".encode("cp037") in client.greeting
    assert client.closed


def test_the_log_has_one_clean_line_for_each_event(rig, caplog):
    caplog.set_level(logging.INFO, "scs")
    rig.connect(TELNET + "CONNECT AN\u202eNA\n".encode()).hang_up()
    assert [OneLine().format(record).split(" ", 1)[1] for record in caplog.records] == [
        "INFO L0001 connect address=127.0.0.1 kind=teletype",
        "INFO L0001 sign-on user=AN\\u202eNA",
        "INFO L0001 disconnect why=hang-up",
    ]
