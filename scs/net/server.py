"""The terminals of one process: how many may connect, and their orderly end."""

from collections import Counter
from collections.abc import Callable
from ipaddress import IPv6Address, ip_address
from typing import Any

from twisted.internet.defer import Deferred
from twisted.internet.protocol import Factory, Protocol

from scs.net.channel import Channel
from scs.net.log import logger
from scs.net.site import Alarm, Site
from scs.view import Ending

HOLD_SECONDS = 60.0  # at a shutdown, for the sessions to be stored
FAREWELL_SECONDS = 1.0  # and then for the clients to take their last reply


class Server:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.channels: set[Channel] = set()  # each until it is both closed and at rest
        self._working: set[Channel] = set()  # those not at rest
        self._per_address: Counter[str] = Counter()
        self._stopped: Deferred[None] | None = None
        self._stop_alarm = Alarm(site.clock)

    def factory(self, negotiate: bool) -> Factory:
        return _Factory(lambda address: self._open(address, negotiate))

    def stop(self) -> "Deferred[None]":
        """Tells every user, and fires when their sessions are held and they have the news."""
        logger.info("- shutdown terminals=%d", len(self.channels))
        stopped = self._stopped = Deferred[None]()
        self._stop_alarm.set(HOLD_SECONDS if self.channels else 0, self._finish)
        for channel in list(self.channels):
            channel.end(Ending.SHUTDOWN)
        return stopped

    def _open(self, address: str, negotiate: bool) -> Protocol:
        limits = self.site.limits
        crowded = self._per_address[address] >= limits.connections_per_address
        welcome = (
            self._stopped is None
            and len(self.channels) < limits.connections
            and (not crowded or ip_address(address).is_loopback)
        )
        if not welcome:
            return _Unwelcome(self.site.notice("DLN0207E"), address)
        channel = Channel(self.site, address, negotiate, self._changed)
        self.channels.add(channel)
        self._working.add(channel)
        self._per_address[address] += 1
        return channel

    def _changed(self, channel: Channel) -> None:
        if not channel.at_rest or channel not in self.channels:
            return
        was_last = self._working == {channel}
        self._working.discard(channel)
        if channel.gone:
            self.channels.remove(channel)
            self._per_address[channel.address] -= 1
            if not self._per_address[channel.address]:
                del self._per_address[channel.address]
        if self._stopped is not None and (was_last or not self.channels):
            self._stop_alarm.set(FAREWELL_SECONDS if self.channels else 0, self._finish)

    def _finish(self) -> None:
        if self._stopped is not None and not self._stopped.called:
            self._stopped.callback(None)


class _Unwelcome(Protocol):
    """One plain line, which a 3270 emulator shows too, and no dialog."""

    transport: Any

    def __init__(self, message: str, address: str) -> None:
        self._message = message
        logger.warning("- refused address=%s why=too-many-connections", address)

    def connectionMade(self) -> None:
        self.transport.write(f"\r\n{self._message}\r\n".encode("ascii", "replace"))
        self.transport.loseConnection()


class _Factory(Factory):
    noisy = False

    def __init__(self, build: Callable[[str], Protocol]) -> None:
        self._build = build

    def buildProtocol(self, addr: Any) -> Protocol:
        address = ip_address(addr.host)
        if isinstance(address, IPv6Address):
            address = address.ipv4_mapped or address
        return self._build(str(address))
