"""How many commands a process answers, and how quickly."""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

WINDOW_SECONDS = 60.0
_MOST_KEPT = 10_000  # a busier process has a shorter window


class Figures(NamedTuple):
    commands: int  # since the start; the others are of the window
    rate: float = 0
    median_ms: float = 0
    p99_ms: float = 0
    slowest_ms: float = 0


class Meter:
    """Used only in the reactor."""

    def __init__(self, now: Callable[[], float]) -> None:
        self._now = now
        self._since = now()
        self._commands = 0
        self._recent: deque[tuple[float, float]] = deque(maxlen=_MOST_KEPT)

    def note(self, started: float) -> None:
        """A command that began then has its answer now."""
        now = self._now()
        self._commands += 1
        self._recent.append((now, now - started))

    def figures(self) -> Figures:
        now, recent = self._now(), self._recent
        while recent and recent[0][0] < now - WINDOW_SECONDS:
            recent.popleft()
        if not recent:
            return Figures(self._commands)
        start = recent[0][0] if len(recent) == _MOST_KEPT else self._since
        seconds = min(max(now - start, 1), WINDOW_SECONDS)
        times = sorted([taken for _, taken in recent])
        at = (len(times) // 2, len(times) * 99 // 100, -1)
        return Figures(self._commands, len(times) / seconds, *(1000 * times[each] for each in at))
