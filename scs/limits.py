"""What one user or connection may ask of the service."""

import time
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass

from scs.errors import Refusal

# A server's thread sets it, to pause a long command while short ones are waiting.
give_way: ContextVar[Callable[[], None] | None] = ContextVar("give_way", default=None)


@dataclass(frozen=True)
class Limits:
    command_length: int = 16_384
    bracket_depth: int = 32
    sets: int = 9_999
    session_bytes: int = 256 * 1024 * 1024  # of sets and displays
    mask_words: int = 200_000
    command_seconds: int = 30
    subnegotiation_bytes: int = 4 * 1024
    record_bytes: int = 64 * 1024
    document_bytes: int = 16 * 1024 * 1024
    sign_on_seconds: int = 120
    idle_seconds: int = 30 * 60
    connections: int = 4_000
    connections_per_address: int = 64
    spool_bytes: int = 64 * 1024 * 1024
    cache_bytes: int = 256 * 1024 * 1024


class Deadline:
    """Ends a running command when its time is up or the user interrupts it."""

    def __init__(self, seconds: float = float("inf")) -> None:
        self._seconds = seconds
        self._end = time.monotonic() + seconds
        self._interrupted = False

    def interrupt(self) -> None:
        """May be called from any thread."""
        self._interrupted = True

    def check(self) -> None:
        if pause := give_way.get():
            pause()
        if self._interrupted:
            raise Refusal("DLN0201W")
        if time.monotonic() > self._end:
            raise Refusal("DLN0202E", seconds=self._seconds)
