"""The parent of ``--workers N``: starts them, gives each its connections, replaces the dead."""

import pickle
import socket
import subprocess
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Any

from twisted.internet.defer import Deferred

from scs.errors import Failure
from scs.net.gate import Arrival
from scs.net.log import logger
from scs.net.pipe import Message, Pipe
from scs.net.plan import Plan
from scs.net.process import stop
from scs.net.server import HOLD_SECONDS
from scs.net.site import Alarm

RESTART_SECONDS = 0.2
RETRY_SECONDS = 5.0  # after a worker that did not get as far as serving
_STOP_SECONDS = HOLD_SECONDS + 5
_EXIT_SECONDS = 5.0
_REAP_SECONDS = 0.02


@dataclass(eq=False)
class _Worker:
    number: int  # from 1
    process: "subprocess.Popen[bytes]"
    pipe: Pipe = field(init=False)
    started: bool = False
    serving: bool = False
    arrivals: dict[int, Arrival] = field(default_factory=dict)  # by ticket
    on_their_way: dict[int, socket.socket] = field(default_factory=dict)


def _load(worker: _Worker) -> tuple[int, int]:
    return len(worker.arrivals), worker.number


class Supervisor:
    """``ready`` is called once, when all the workers serve."""

    def __init__(self, reactor: Any, plan: Plan, key: str, ready: Callable[[], None]) -> None:
        self._reactor = reactor
        self._plan = plan
        self._key = key
        self._ready: Callable[[], None] | None = ready
        self._workers: list[_Worker] = []
        self._tickets = count()
        self._name_locks = tempfile.TemporaryFile()  # noqa: SIM115 - until `finish`
        self._stopped: Deferred[None] | None = None
        self._stop_alarm = Alarm(reactor)
        self._failure: str | None = None

    def start(self) -> None:
        self._reactor.addSystemEventTrigger("before", "shutdown", self._stop)
        for number in range(1, self._plan.workers + 1):
            self._start(number)

    def finish(self) -> None:
        """Call when the reactor has stopped."""
        self._name_locks.close()
        for worker in self._workers:
            worker.process.kill()
            worker.process.wait()
            self._failure = f"worker {worker.number} did not stop, and was killed"
        if self._failure:
            raise Failure(self._failure)

    def hand_over(self, connection: socket.socket, arrival: Arrival) -> None:
        serving = [each for each in self._workers if each.serving]
        if not serving:
            logger.warning("- refused address=%s why=no-worker", arrival.address)
            connection.close()
            arrival.leave()
            return
        worker, ticket = min(serving, key=_load), next(self._tickets)
        worker.arrivals[ticket], worker.on_their_way[ticket] = arrival, connection
        worker.pipe.transport.sendFileDescriptor(connection.fileno())
        worker.pipe.send("take", ticket, arrival.door, arrival.address, arrival.welcome)

    def _start(self, number: int) -> None:
        if self._stopped is not None:
            return
        try:
            ours, theirs = socket.socketpair()
            with theirs:
                inherited = theirs.fileno(), self._name_locks.fileno()
                # In a session of its own, a worker gets Ctrl-C only by way of its parent.
                process = subprocess.Popen(
                    [sys.executable, "-P", "-m", "scs.net.worker"],
                    stdin=subprocess.PIPE,
                    pass_fds=inherited,
                    start_new_session=True,
                )
        except OSError as error:
            logger.error("- worker=%d cannot start: %s", number, error.strerror)
            self._replace(number, started=False)
            return
        assert process.stdin is not None
        with suppress(BrokenPipeError), process.stdin as orders:  # the plan may hold a password
            pickle.dump((self._plan, f"{self._key}-{number}", number, *inherited), orders)
        worker = _Worker(number, process)
        hear, lost = partial(self._hear, worker), partial(self._lost, worker)
        worker.pipe = Pipe(self._reactor, ours, hear, lost)
        self._workers.append(worker)

    def _hear(self, worker: _Worker, message: Message) -> None:
        match message:
            case ["took", ticket]:
                worker.on_their_way.pop(ticket).close()
            case ["left", ticket]:
                worker.arrivals.pop(ticket).leave()
            case ["tried", *_]:
                for other in self._workers:
                    if other is not worker:
                        other.pipe.send(*message)
            case ["stopping"]:
                worker.serving = False
            case ["ready"]:
                worker.started = worker.serving = True
                logger.info("- worker=%d ready pid=%d", worker.number, worker.process.pid)
                serving = sum(each.serving for each in self._workers)
                if self._ready and serving == self._plan.workers and self._stopped is None:
                    ready, self._ready = self._ready, None
                    ready()

    def _lost(self, worker: _Worker) -> None:
        worker.serving = False
        while worker.arrivals:
            ticket, arrival = worker.arrivals.popitem()
            if connection := worker.on_their_way.pop(ticket, None):
                self.hand_over(connection, arrival)
            else:
                arrival.leave()
        self._reap(worker, self._reactor.seconds() + _EXIT_SECONDS)

    def _reap(self, worker: _Worker, latest: float) -> None:
        if (status := worker.process.poll()) is None:
            if self._reactor.seconds() > latest:
                worker.process.kill()
            self._reactor.callLater(_REAP_SECONDS, self._reap, worker, latest)
            return
        self._workers.remove(worker)
        if self._stopped is None:
            logger.error("- worker=%d ended status=%d", worker.number, status)
            self._replace(worker.number, worker.started)
        elif not self._workers:
            self._stop_alarm.set(0, partial(self._stopped.callback, None))

    def _replace(self, number: int, started: bool) -> None:
        if self._ready is not None:
            self._failure = f"worker {number} did not start; the log has the cause"
            stop(self._reactor)
        else:
            delay = RESTART_SECONDS if started else RETRY_SECONDS
            self._reactor.callLater(delay, self._start, number)

    def _stop(self) -> "Deferred[None]":
        stopped = self._stopped = Deferred[None]()
        self._stop_alarm.set(_STOP_SECONDS if self._workers else 0, lambda: stopped.callback(None))
        for worker in self._workers:
            worker.process.terminate()
        return stopped
