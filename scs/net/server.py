"""The clients of one process, and their orderly end."""

from collections.abc import Callable
from functools import partial
from typing import Any

from twisted.internet.defer import Deferred
from twisted.internet.protocol import Factory, Protocol

from scs.net.channel import Channel
from scs.net.gate import Arrival
from scs.net.link import Changed, Link
from scs.net.log import logger
from scs.net.site import Alarm, Site
from scs.view import Ending

HOLD_SECONDS = 60.0  # at a shutdown, for the sessions to be stored
FAREWELL_SECONDS = 1.0  # and then for the clients to take their last reply
UNWELCOME_SECONDS = 5.0  # for one that is turned away to take the news

MakeLink = Callable[[Site, str, Changed], Link]


class Server:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.links: dict[Link, Arrival] = {}  # each until it is both closed and at rest
        self._working: set[Link] = set()  # those not at rest
        self._stopped: Deferred[None] | None = None
        self._stop_alarm = Alarm(site.clock)

    def factory(self, negotiate: bool) -> Factory:
        """For terminals. A 3270 emulator too shows a plain line that comes first."""
        return self.factory_of(
            partial(Channel, negotiate=negotiate),
            lambda: f"\r\n{self.site.notice('DLN0207E')}\r\n".encode("ascii", "replace"),
        )

    def factory_of(self, make: MakeLink, unwelcome: Callable[[], bytes]) -> Factory:
        """Its ``buildProtocol`` takes an ``Arrival`` for an address."""
        return Builder(partial(self._open, make, unwelcome))

    def stop(self) -> "Deferred[None]":
        """Tells every user, and fires when their sessions are held and they have the news."""
        logger.info("- shutdown terminals=%d", len(self.links))
        stopped = self._stopped = Deferred[None]()
        self._stop_alarm.set(HOLD_SECONDS if self.links else 0, self._finish)
        for link in list(self.links):
            link.end(Ending.SHUTDOWN)
        return stopped

    def _open(self, make: MakeLink, unwelcome: Callable[[], bytes], arrival: Arrival) -> Protocol:
        if not arrival.welcome or self._stopped is not None:
            why = "shutdown" if arrival.welcome else "too-many-connections"
            logger.warning("- refused address=%s why=%s", arrival.address, why)
            arrival.leave()
            return _Unwelcome(unwelcome(), Alarm(self.site.clock))
        link = make(self.site, arrival.address, self._changed)
        self.links[link] = arrival
        self._working.add(link)
        return link

    def _changed(self, link: Link) -> None:
        if not link.at_rest or link not in self.links:
            return
        was_last = self._working == {link}
        self._working.discard(link)
        if link.gone:
            self.links.pop(link).leave()
        if self._stopped is not None and (was_last or not self.links):
            self._stop_alarm.set(FAREWELL_SECONDS if self.links else 0, self._finish)

    def _finish(self) -> None:
        if self._stopped is not None and not self._stopped.called:
            self._stopped.callback(None)


class _Unwelcome(Protocol):
    transport: Any

    def __init__(self, message: bytes, alarm: Alarm) -> None:
        self._message = message
        self._alarm = alarm

    def connectionMade(self) -> None:
        # Under TLS the message waits for a handshake, which the client need never begin.
        self._alarm.set(UNWELCOME_SECONDS, self.transport.abortConnection)
        self.transport.write(self._message)
        self.transport.loseConnection()

    def connectionLost(self, reason: object = None) -> None:
        self._alarm.stop()


class Builder(Factory):
    def __init__(self, build: Callable[[Any], Protocol]) -> None:
        self._build = build

    def buildProtocol(self, addr: Any) -> Protocol:
        return self._build(addr)
