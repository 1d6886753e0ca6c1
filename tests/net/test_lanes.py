"""Real threads. The test itself plays the reactor."""

import threading
from functools import partial
from queue import SimpleQueue

import pytest
from twisted.internet.task import Clock

from scs.limits import Deadline
from scs.net import lanes
from tests import live


class Reactor:
    def __init__(self):
        self.clock, self.calls, self.answers = Clock(), SimpleQueue(), []
        self.lanes = lanes.Lanes(1, self.clock, lambda *call: self.calls.put(partial(*call)))

    def start(self, work):
        self.lanes.run(work, self.answers.append)

    def turn(self):
        self.clock.advance(1)
        while not self.calls.empty():
            self.calls.get()()

    def until(self, condition):
        live.eventually(lambda: self.turn() or condition())


@pytest.fixture
def reactor():
    return Reactor()


def test_short_commands_take_turns_on_one_thread(reactor, monkeypatch):
    monkeypatch.setattr(lanes, "SHORT_SECONDS", 60)
    for number in range(50):
        reactor.start(lambda number=number: (number, threading.get_ident()))
    reactor.start(lambda: 1 / 0)
    reactor.until(lambda: len(reactor.answers) == 51)
    assert isinstance(reactor.answers.pop(), ZeroDivisionError)
    numbers, threads = zip(*reactor.answers, strict=True)
    assert (numbers, len(set(threads))) == (tuple(range(50)), 1)
    reactor.clock.advance(60)
    assert not reactor.clock.getDelayedCalls()


def test_long_commands_hold_nobody_up_until_there_are_too_many(reactor, monkeypatch):
    monkeypatch.setattr(lanes, "MOST_LONG", 3)
    release, stuck = threading.Event(), []

    def long():
        stuck.append(threading.current_thread())
        release.wait()

    for work in (long, long, long, lambda: "short", long, lambda: "late"):
        reactor.start(work)
    reactor.until(lambda: len(stuck) == 4)
    reactor.turn()
    assert reactor.answers == ["short"]
    release.set()
    reactor.until(lambda: len(reactor.answers) == 6)
    reactor.until(lambda: not any(thread.is_alive() for thread in stuck[:3]))


def test_work_known_to_be_long_is_never_in_the_way(reactor, monkeypatch):
    monkeypatch.setattr(lanes, "SHORT_SECONDS", 60)
    release = threading.Event()
    reactor.lanes.run_long(release.wait, reactor.answers.append)
    reactor.start(release.set)
    reactor.until(lambda: len(reactor.answers) == 2)


def test_a_long_command_pauses_only_while_a_short_one_waits(reactor, monkeypatch):
    deadline, steps, paused = Deadline(), [], threading.Event()
    sleep = lanes.time.sleep

    def long():
        while True:
            steps.append(threading.get_ident())
            deadline.check()

    def noting_sleep(seconds):
        if threading.get_ident() in steps[:1]:
            paused.set()
        sleep(seconds)

    monkeypatch.setattr(lanes.time, "sleep", noting_sleep)
    reactor.start(long)
    reactor.until(lambda: not reactor.clock.getDelayedCalls())  # it has left the quick lane
    assert not paused.is_set()
    reactor.start(lambda: paused.wait(live.SECONDS))
    assert paused.wait(live.SECONDS)
    held_at = len(steps)
    reactor.until(lambda: reactor.answers == [True] and len(steps) > held_at)
    deadline.interrupt()
    reactor.until(lambda: len(reactor.answers) == 2)
