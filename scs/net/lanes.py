"""Runs commands: short ones in turn, and long ones in the time that the short ones leave.

Threads that compute at once fight for the interpreter, and each command then costs twice as much.
So one thread takes the commands in order. One that lasts is left with that thread, and a new
thread takes over the queue.
"""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from queue import SimpleQueue
from typing import Any

from scs.limits import give_way
from scs.net.pool import Job, Result, outcome
from scs.net.site import Clock

SHORT_SECONDS = 0.015  # a command that lasts longer leaves the quick lane
MOST_LONG = 64  # at a time; one more holds up the quick lane
_RUN_SECONDS = 0.008  # of a long command, at least, between two pauses
_TIMES_THE_RUN = 9  # a pause, at most, for each long command: together they keep a tenth
_LONGEST_PAUSE = 1.0  # so that an interrupt or the time limit is noticed
_POLL_SECONDS = 0.002


@dataclass(eq=False)
class _Lane:
    since: float | None = None  # when its command began
    long: bool = False
    paid: float = 0.0  # the thread's processor time at its last pause


class Lanes:
    """``width`` is the number of quick lanes. More than one pays if commands wait on a network."""

    def __init__(self, width: int, clock: Clock, call_in_reactor: Callable[..., object]) -> None:
        self._jobs: SimpleQueue[Job] = SimpleQueue()
        self._clock = clock
        self._call_in_reactor = call_in_reactor
        self._lock = threading.Lock()
        self._long = 0
        self._unanswered = 0
        self._watching = False
        self._quick = [self._start(_Lane()) for _ in range(width)]

    def run(self, work: Callable[[], Result], done: Callable[[Result | Exception], None]) -> None:
        self._unanswered += 1
        self._jobs.put((work, done))
        self._watch()

    def run_long(
        self, work: Callable[[], Result], done: Callable[[Result | Exception], None]
    ) -> None:
        """For work that is known to last, and so need not hold up the quick lane first."""
        if self._long >= MOST_LONG:
            self.run(work, done)
        else:
            self._start(_Lane(long=True), (work, done))
            self._unanswered += 1
            self._long += 1

    # In the reactor.

    def _watch(self) -> None:
        if not self._watching and self._unanswered > self._long:
            self._watching = True
            self._clock.callLater(SHORT_SECONDS / 2, self._relieve)

    def _relieve(self) -> None:
        self._watching = False
        self._watch()
        for at, lane in enumerate(self._quick):
            with self._lock:
                lasts = lane.since is not None and time.monotonic() - lane.since > SHORT_SECONDS
                if lasts and self._long < MOST_LONG:
                    self._quick[at] = self._start(_Lane())
                    lane.long = True
                    self._long += 1

    def _answer(self, done: Callable[[Any], None], result: Any, long: bool) -> None:
        self._unanswered -= 1
        self._long -= long
        done(result)

    def _start(self, lane: _Lane, first: Job | None = None) -> _Lane:
        # A daemon, so that a call stuck in the database cannot keep a stopped server alive.
        threading.Thread(target=self._serve, args=(lane, first), daemon=True).start()
        return lane

    # In a lane's thread.

    def _serve(self, lane: _Lane, first: Job | None) -> None:
        give_way.set(partial(self._give_way, lane))
        if first:
            self._do(lane, *first)
        while not lane.long:
            self._do(lane, *self._jobs.get())

    def _do(self, lane: _Lane, work: Callable[[], Any], done: Callable[[Any], None]) -> None:
        lane.since, lane.paid = time.monotonic(), time.thread_time()
        result = outcome(work)
        with self._lock:
            lane.since = None
        self._call_in_reactor(self._answer, done, result, lane.long)

    def _give_way(self, lane: _Lane) -> None:
        """By processor time: a short command that was merely kept waiting owes nothing."""
        if lane.long and (run := time.thread_time() - lane.paid) > _RUN_SECONDS:
            end = time.monotonic() + min(run * _TIMES_THE_RUN * self._long, _LONGEST_PAUSE)
            while self._unanswered > self._long and time.monotonic() < end:
                time.sleep(_POLL_SECONDS * self._long)
            lane.paid = time.thread_time()
