"""Makes Python's full garbage collections rare, since each stops every terminal.

Left to itself, Python takes a fifth of the time of a busy server for them. Young objects are
still collected as usual, and most memory is freed by reference counts.
"""

import gc
import resource
import sys
import time

from scs.net.log import logger
from scs.net.site import Clock

LEAST_SECONDS = 300.0  # between two collections
GROWTH_BYTES = 512 * 1024 * 1024  # of the process, which brings the next one forward
_TIMES_THE_PAUSE = 1000  # after a long pause, a longer wait
_LOOK_SECONDS = 2.0
_LOGGED_SECONDS = 0.25
_NEVER = 1 << 30


class Collector:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._due = clock.seconds() + LEAST_SECONDS
        self._peak = peak_bytes()
        clock.callLater(_LOOK_SECONDS, self._look)

    @staticmethod
    def take_over() -> None:
        gc.freeze()  # the modules and grammars stay, and no collection need visit them
        gc.set_threshold(2000, 5, _NEVER)

    def _look(self) -> None:
        if self._clock.seconds() >= self._due or peak_bytes() > self._peak + GROWTH_BYTES:
            start = time.monotonic()
            gc.collect()
            pause = time.monotonic() - start
            if pause > _LOGGED_SECONDS:
                logger.info("- garbage collected ms=%d", 1000 * pause)
            self._due = self._clock.seconds() + max(LEAST_SECONDS, _TIMES_THE_PAUSE * pause)
            self._peak = peak_bytes()
        self._clock.callLater(_LOOK_SECONDS, self._look)


def peak_bytes() -> int:
    unit = 1 if sys.platform == "darwin" else 1024
    return unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
