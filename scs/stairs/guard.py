"""Checks passwords, and makes each wrong one slow the next try."""

import threading
import time
from collections import OrderedDict
from typing import NamedTuple

from scs import passwords

_FIRST_DELAY = 0.5
_LONGEST_DELAY = 8.0
_FORGET_SECONDS = 15 * 60
_MOST_REMEMBERED = 10_000


class Attempt(NamedTuple):
    kind: str  # "user" or "base"
    name: str
    address: str


class Guard:
    """Counts by address and name, so that nobody can lock another searcher out."""

    def __init__(self) -> None:
        self._failures: OrderedDict[Attempt, tuple[int, float]] = OrderedDict()
        self._lock = threading.Lock()

    def delay(self, attempt: Attempt) -> float:
        """Seconds to hold the answer back, right or wrong: a quick yes would give the no away."""
        count = self._count(_normal(attempt))
        return min(_FIRST_DELAY * 2.0 ** min(count - 1, 16), _LONGEST_DELAY) if count else 0.0

    def admits(self, attempt: Attempt, password: str, stored: str | None) -> bool:
        right = passwords.matches(password, stored)
        self.note(_normal(attempt), right)
        return right

    def note(self, attempt: Attempt, right: bool) -> None:
        with self._lock:
            count = self._count(attempt)
            self._failures.pop(attempt, None)
            if not right:
                self._failures[attempt] = count + 1, time.monotonic()
            if len(self._failures) > _MOST_REMEMBERED:
                self._failures.popitem(last=False)

    def _count(self, attempt: Attempt) -> int:
        count, when = self._failures.get(attempt, (0, 0.0))
        return count if time.monotonic() - when < _FORGET_SECONDS else 0


def _normal(attempt: Attempt) -> Attempt:
    return attempt._replace(name=attempt.name[:32].upper())
