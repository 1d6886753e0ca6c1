"""What every process of a server does with its interpreter, its files and its signals."""

import resource
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from twisted.internet.error import ReactorNotRunning

from scs.limits import Limits
from scs.net.collector import Collector
from scs.net.log import log_to_standard_error

# After each system call the reactor must win the interpreter back from a thread that computes.
SWITCH_SECONDS = 0.0005


def prepared_reactor(limits: Limits) -> Any:
    from twisted.internet import reactor

    log_to_standard_error()
    _allow_open_files(limits.connections + 1024)
    sys.setswitchinterval(SWITCH_SECONDS)
    return reactor


def run_until_stopped(reactor: Any, started: Callable[[], object]) -> None:
    def heed_signals() -> None:
        for number in (signal.SIGTERM, signal.SIGINT):
            signal.signal(number, lambda *_: reactor.callFromThread(stop, reactor))

    Collector(reactor).take_over()
    reactor.callWhenRunning(heed_signals)
    reactor.callWhenRunning(started)
    reactor.run()


def stop(reactor: Any) -> None:
    """May be called again while the sessions are being held."""
    with suppress(ReactorNotRunning):
        reactor.stop()


def _allow_open_files(count: int) -> None:
    """The usual limit of 1,024 is too few for a thousand terminals."""
    with suppress(ValueError, OSError):
        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = count if hard == resource.RLIM_INFINITY else min(count, hard)
        if 0 <= soft < wanted:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
