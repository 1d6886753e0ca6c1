"""One process of ``--workers N``. It serves what its parent hands it, and never outlives it."""

import pickle
import socket
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from scs.net.gate import Arrival
from scs.net.log import logger
from scs.net.names import Names
from scs.net.pipe import Message, Pipe
from scs.net.plan import Plan
from scs.net.process import prepared_reactor, run_until_stopped, stop
from scs.net.station import Station
from scs.stairs.guard import Attempt, Guard


class _SharedGuard(Guard):
    """A wrong password here slows the next try at every worker."""

    def __init__(self, tell: Callable[..., None]) -> None:
        super().__init__()
        self._tell = tell

    def note(self, attempt: Attempt, right: bool) -> None:
        super().note(attempt, right)
        self._tell("tried", *attempt, right)

    def hear(self, attempt: Attempt, right: bool) -> None:
        super().note(attempt, right)


class _Worker:
    def __init__(self, reactor: Any, station: Station, to_parent: socket.socket) -> None:
        self._station = station
        self.pipe = Pipe(reactor, to_parent, self._hear, partial(stop, reactor))
        self._guard = _SharedGuard(partial(reactor.callFromThread, self.pipe.send))
        station.service.guard = self._guard
        reactor.addSystemEventTrigger("before", "shutdown", self.pipe.send, "stopping")

    def _hear(self, message: Message) -> None:
        match message:
            case ["take", ticket, door, address, welcome]:
                connection = socket.socket(fileno=self.pipe.descriptors.popleft())
                connection.setblocking(False)
                self.pipe.send("took", ticket)
                leave = partial(self.pipe.send, "left", ticket)
                self._station.admit(connection, Arrival(door, address, welcome, leave))
            case ["tried", kind, name, address, right]:
                self._guard.hear(Attempt(kind, name, address), right)


def work(plan: Plan, key: str, number: int, to_parent: int, name_locks: int) -> int:
    reactor = prepared_reactor(plan.limits)
    try:
        station = Station(reactor, plan, key, Names(number, plan.workers, name_locks))
    except Exception as error:
        logger.error("- worker=%d cannot start", number, exc_info=error)
        return 1
    worker = _Worker(reactor, station, socket.socket(fileno=to_parent))
    run_until_stopped(reactor, partial(worker.pipe.send, "ready"))
    return 0


if __name__ == "__main__":
    sys.exit(work(*pickle.load(sys.stdin.buffer)))
