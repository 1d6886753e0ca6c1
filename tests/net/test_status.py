import logging
import sys

from scs.errors import StoreUnavailable
from scs.net import log
from scs.net.heartbeat import LOOK_SECONDS, REPORT_SECONDS, Heartbeat
from scs.net.meter import WINDOW_SECONDS, Figures
from scs.store import servers
from tests.net.rig import Rig


def beating(store):
    rig = Rig(store)
    heartbeat = Heartbeat(rig.server, rig.pools.passwords, "key", ["127.0.0.1:3270"])
    heartbeat.start()
    return rig, heartbeat


def test_the_figures_are_of_the_last_minute_and_count_the_wait_for_a_thread():
    rig = Rig()
    client = rig.connect()
    for seconds in [0.125] * 198 + [2, 4]:
        client.type(b"ONE\n")
        rig.advance(seconds)
        client.read()
    assert rig.site.meter.figures() == Figures(200, 200 / 30.75, 125, 2000, 4000)
    rig.advance(WINDOW_SECONDS + 1)
    assert rig.site.meter.figures() == Figures(200)


def test_a_change_of_terminals_is_reported_at_once_and_commands_soon(store):
    rig, heartbeat = beating(store)
    client = rig.connect()
    client.ask(b"CONNECT ANNA\n")
    rig.advance(LOOK_SECONDS)
    client.ask(b"ONE\n")
    rig.advance(LOOK_SECONDS)
    [status] = servers.running(store)
    assert (status.terminals, status.commands) == ((("L0001", "ANNA", "teletype", "127.0.0.1"),), 1)
    rig.advance(REPORT_SECONDS)
    assert servers.running(store)[0].commands == 2
    client.hang_up()
    rig.clock.advance(LOOK_SECONDS)  # a report is on its way
    withdrawn = heartbeat.withdraw()
    rig.drain()
    rig.advance(REPORT_SECONDS)
    assert withdrawn.called
    assert servers.running(store) == []


def test_an_outage_of_the_store_is_two_lines_in_the_log(store, monkeypatch, caplog):
    def fail(*_):
        raise StoreUnavailable("down")

    caplog.set_level(logging.INFO, "scs")
    with monkeypatch.context() as patch:
        patch.setattr(servers, "report", fail)
        rig, _ = beating(store)
        for _ in range(10):
            rig.advance(LOOK_SECONDS)
    rig.advance(LOOK_SECONDS)
    assert caplog.messages == ["- store lost", "- store back"]
    assert servers.running(store)


def test_an_exception_that_nothing_catches_is_one_line_without_its_words(monkeypatch, caplog):
    class Faulty:
        def __del__(self):
            raise ValueError("swordfish")

    monkeypatch.setattr(sys, "unraisablehook", log.log_unraisable)
    Faulty()
    [line] = map(log.OneLine().format, caplog.records)
    assert "ValueError at test_status.py" in line
    assert "swordfish" not in line
