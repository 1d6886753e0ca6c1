from dataclasses import replace

import pytest

from scs.decks.tables import TerminalEntry
from scs.net.server import FAREWELL_SECONDS
from scs.view import Ending
from tests.net.rig import Rig
from tests.terminal.bench import PRINTER, TELNET, TN3270E, extended, plain_3270, sub, will

ELSEWHERE = "192.0.2.1"  # reserved for examples; these tests open no socket


def test_a_thousand_reconnects_leak_no_terminal_id():
    rig = Rig(connections=3)
    stayer = rig.connect()
    openings = [
        None,
        b"",
        TELNET + b"STOP\n",
        will(TN3270E),
        extended()[:-8],
        extended(name="T001"),
    ]
    for number in range(1000):
        rig.connect(openings[number % len(openings)]).hang_up()
    assert list(rig.server.links) == [stayer.channel]
    assert len(rig.clock.getDelayedCalls()) == 1
    assert rig.connect().dialog.device.terminal_id == "L0002"
    assert rig.connect(extended(name="T001")).dialog.device.terminal_id == "T001"


@pytest.mark.parametrize(
    ("opening", "address", "reason"),
    [
        (extended(name="T001"), "127.0.0.1", 1),
        (extended(name="NOSUCH"), "127.0.0.1", 3),
        (extended(name="T002"), ELSEWHERE, 3),
        (PRINTER, ELSEWHERE, 3),
        (extended(name="PRT1"), "127.0.0.1", 5),
        (extended("IBM-3287-1", "T002"), "127.0.0.1", 5),
        (extended("IBM-3287-1"), "127.0.0.1", 7),
    ],
)
def test_the_table_says_who_may_have_an_lu(opening, address, reason):
    rig = Rig()
    rig.connect(plain_3270("IBM-3278-2@t001"))
    client = rig.connect(opening, address)
    assert client.greeting.endswith(sub(TN3270E, bytes([2, 6, 5, reason])))
    rig.advance(1)
    assert b"DLN0208E" in client.read()
    assert client.closed


def test_the_table_gives_a_teletype_its_width():
    rig = Rig()
    entry = TerminalEntry("TTY1", teletype=True, columns=72, upper_case=True)
    rig.site.tables = replace(rig.site.tables, terminals={"TTY1": entry})
    near, far = rig.connect(), rig.connect(address=ELSEWHERE)
    assert (near.dialog.device.columns, far.dialog.device.columns) == (72, 80)
    assert (near.ask(b"a\n"), far.ask(b"a\n")) == (b"\r\nA\r\n/? ", b"\r\na\r\n/? ")


def test_connections_are_limited_in_all_and_for_each_address_but_loopback():
    rig = Rig(connections=5, connections_per_address=2)
    far = [rig.connect(address=ELSEWHERE) for _ in range(3)]
    near = [rig.connect() for _ in range(4)]
    assert [client.closed for client in far + near] == [0, 0, 1, 0, 0, 0, 1]
    assert far[2].greeting == near[3].greeting == b"\r\nDLN0207E\r\n"
    far[0].hang_up()
    assert not rig.connect(address=ELSEWHERE).closed


def test_a_shutdown_waits_until_every_dialog_has_ended():
    rig = Rig()
    idle, busy, delayed, negotiating = (*(rig.connect() for _ in range(3)), rig.connect(b""))
    delayed.ask(b"WRONG\n")
    busy.type(b"SLOW\n")
    finish = rig.pools.commands.start()
    stopped = rig.server.stop()
    rig.drain()
    rig.advance(FAREWELL_SECONDS)
    assert not stopped.called
    finish()
    for client in (idle, busy, delayed):
        assert client.read() == b"\r\nSHUTDOWN\r\n"
        assert client.dialog.calls.count(Ending.SHUTDOWN) == 1
    assert negotiating.closed
    rig.advance(FAREWELL_SECONDS)
    assert stopped.called
