"""Worker threads for whatever may block, so that the reactor never waits."""

import threading
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any, Protocol, TypeVar

Result = TypeVar("Result")
Job = tuple[Callable[[], Any], Callable[[Any], None]]


class Runner(Protocol):
    def run(self, work: Callable[[], Result], done: Callable[[Result | Exception], None]) -> None:
        """Calls ``work`` elsewhere, then ``done`` in the reactor with its result or exception."""


class CommandRunner(Runner, Protocol):
    def run_long(
        self, work: Callable[[], Result], done: Callable[[Result | Exception], None]
    ) -> None:
        """The same, for work that may wait for all the other."""


class Pool:
    """Plainer than Twisted's pool with its Deferreds, which costs as much as a word search."""

    def __init__(self, name: str, size: int, call_in_reactor: Callable[..., object]) -> None:
        self._jobs: SimpleQueue[Job] = SimpleQueue()
        self._call_in_reactor = call_in_reactor
        for number in range(size):
            # Daemons, so that a call stuck in the database cannot keep a stopped server alive.
            threading.Thread(target=self._serve, name=f"{name}-{number}", daemon=True).start()

    def run(self, work: Callable[[], Result], done: Callable[[Result | Exception], None]) -> None:
        self._jobs.put((work, done))

    def _serve(self) -> None:
        while True:
            self._do(*self._jobs.get())

    def _do(self, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        self._call_in_reactor(done, outcome(work))


def outcome(work: Callable[[], Result]) -> Result | Exception:
    try:
        return work()
    except Exception as error:
        return error
