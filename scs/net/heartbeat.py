"""Tells the store who is on, for ``scs status`` and for INFO USERS at other servers."""

import os
import socket
import time
from collections.abc import Sequence
from functools import partial

from twisted.internet.defer import Deferred

from scs.errors import StoreUnavailable
from scs.net.log import logger
from scs.net.pool import Runner
from scs.net.server import Server
from scs.net.site import Alarm
from scs.store import servers
from scs.store.servers import ServerStatus, TerminalStatus

LOOK_SECONDS = 1.0  # how soon a change of terminals is reported
REPORT_SECONDS = 5.0  # and anything else
_WITHDRAW_SECONDS = 3.0  # after which the row is left to lapse


class Heartbeat:
    """``key`` names the row, which a worker thus takes over from the one it replaces.

    ``pool`` must have one thread, so that no report comes after the withdrawal.
    """

    def __init__(self, server: Server, pool: Runner, key: str, listening: Sequence[str]) -> None:
        self.name = f"{socket.gethostname()}:{os.getpid()}"
        self._server = server
        self._site = server.site
        self._pool = pool
        self._key = key
        self._listening = tuple(listening)
        self._started_at = time.time()
        self._alarm = Alarm(self._site.clock)
        self._terminals: tuple[TerminalStatus, ...] = ()
        self._due = 0.0
        self._failing = self._withdrawn = False

    def start(self) -> None:
        """Blocks for the first report, so that a server that is ready can be seen."""
        try:
            self._report(self._status())
        except StoreUnavailable as error:
            self._reported(error)
        else:
            self._reported(None)

    def withdraw(self) -> "Deferred[None]":
        done = Deferred[None]()

        def finish(_: object = None) -> None:
            if not done.called:
                done.callback(None)

        self._withdrawn = True
        self._alarm.set(_WITHDRAW_SECONDS, finish)
        self._pool.run(partial(servers.withdraw, self._site.store, self._key), finish)
        return done

    def _look(self) -> None:
        links = [each for each in self._server.links if each.name != "-" and not each.gone]
        now = tuple([TerminalStatus(it.name, it.user, it.kind, it.address) for it in links])
        if now != self._terminals or self._site.clock.seconds() >= self._due:
            self._terminals = now
            self._pool.run(partial(self._report, self._status()), self._reported)
        else:
            self._alarm.set(LOOK_SECONDS, self._look)

    def _status(self) -> ServerStatus:
        terminals = tuple(sorted(self._terminals, key=lambda each: each.id))
        figures = self._site.meter.figures()
        return ServerStatus(self.name, self._started_at, self._listening, terminals, *figures)

    def _report(self, status: ServerStatus) -> None:
        servers.report(self._site.store, self._key, status)

    def _reported(self, error: Exception | None) -> None:
        if self._withdrawn:
            return
        if error and not self._failing:
            logger.error("- store lost", exc_info=error)
        elif self._failing and not error:
            logger.info("- store back")
        self._failing = error is not None
        self._due = self._site.clock.seconds() + (0 if error else REPORT_SECONDS)
        self._alarm.set(LOOK_SECONDS, self._look)
