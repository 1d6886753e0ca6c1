"""Where connections arrive. A server has one gate, however many workers it has.

The gate learns each client's address and counts it against the limits. It reads nothing that the
client sent, so the socket can go on to any process.
"""

import socket
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address
from typing import Any

from scs.limits import Limits
from scs.net import proxy
from scs.net.log import logger
from scs.net.site import Alarm

HEADER_SECONDS = 5.0  # for a balancer to say who the client is
_PAUSE_SECONDS = 1.0  # after the system has refused a connection
_ACCEPTED_AT_ONCE = 16

Address = IPv4Address | IPv6Address
Network = IPv4Network | IPv6Network


@dataclass(frozen=True)
class Arrival:
    door: int  # the position of its listening socket
    address: str
    welcome: bool
    leave: Callable[[], None]  # call once, when the connection costs nothing more


class Census:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._count = 0
        self._per_address: Counter[Address] = Counter()

    def arrival(self, door: int, address: Address) -> Arrival:
        crowded = self._per_address[address] >= self._limits.connections_per_address
        if self._count >= self._limits.connections or (crowded and not address.is_loopback):
            return Arrival(door, str(address), False, lambda: None)
        self._count += 1
        self._per_address[address] += 1
        return Arrival(door, str(address), True, partial(self._leave, address))

    def _leave(self, address: Address) -> None:
        self._count -= 1
        self._per_address[address] -= 1
        if not self._per_address[address]:
            del self._per_address[address]


class Gate:
    """``hand_over`` gets each connection, and must close that socket object."""

    def __init__(
        self,
        reactor: Any,
        limits: Limits,
        balancers: Sequence[Network],
        hand_over: Callable[[socket.socket, Arrival], None],
    ) -> None:
        self._reactor = reactor
        self._census = Census(limits)
        self._balancers = balancers
        self._hand_over = hand_over
        self._doors: list[_Watch] = []

    def open(self, listening: Sequence[socket.socket]) -> None:
        for door, each in enumerate(listening):
            self._doors.append(_Watch(self._reactor, each, partial(self._accept, door)))

    def close(self) -> None:
        for door in self._doors:
            door.close()

    def _accept(self, door: int, watch: "_Watch") -> None:
        for _ in range(_ACCEPTED_AT_ONCE):
            try:
                connection, (host, *_) = watch.socket.accept()
            except (BlockingIOError, ConnectionError):
                return
            except OSError as error:  # out of files or memory: the client waits in the backlog
                logger.error("- cannot accept: %s", error.strerror)
                watch.pause(_PAUSE_SECONDS)
                return
            connection.setblocking(False)
            peer = _plain(ip_address(host))
            if any(peer in network for network in self._balancers):
                reading = partial(self._read_header, door, peer, bytearray())
                _Watch(self._reactor, connection, reading).close_after(HEADER_SECONDS)
            else:
                self._hand_over(connection, self._census.arrival(door, peer))

    def _read_header(self, door: int, balancer: Address, head: bytearray, watch: "_Watch") -> None:
        try:
            while count := proxy.lacking(bytes(head)):
                more = watch.socket.recv(count)
                if not more:
                    raise ConnectionError
                head += more
            client = _plain(proxy.client_in(bytes(head)) or balancer)
        except BlockingIOError:
            return
        except (OSError, ValueError):
            if head:
                logger.warning("- refused address=%s why=proxy-header", balancer)
            watch.close()
            return
        watch.stop()
        # Loopback has privileges here, and the balancer's loopback is not ours.
        address = balancer if client.is_loopback and not balancer.is_loopback else client
        self._hand_over(watch.socket, self._census.arrival(door, address))


def _plain(address: Address) -> Address:
    return (address.ipv4_mapped or address) if isinstance(address, IPv6Address) else address


class _Watch:
    """Calls ``readable`` from the reactor whenever the socket is."""

    def __init__(
        self, reactor: Any, watched: socket.socket, readable: Callable[["_Watch"], None]
    ) -> None:
        self.socket = watched
        self.fileno = watched.fileno
        self._reactor = reactor
        self._readable = readable
        self._alarm = Alarm(reactor)
        reactor.addReader(self)

    def stop(self) -> None:
        self._alarm.stop()
        if self.fileno() >= 0:
            self._reactor.removeReader(self)

    def pause(self, seconds: float) -> None:
        self.stop()
        self._alarm.set(seconds, lambda: self._reactor.addReader(self))

    def close(self) -> None:
        self.stop()
        self.socket.close()

    def close_after(self, seconds: float) -> None:
        self._alarm.set(seconds, self.close)

    # What Twisted asks of a reader.

    def doRead(self) -> None:
        self._readable(self)

    def connectionLost(self, reason: object) -> None:
        self.close()

    def logPrefix(self) -> str:
        return "gate"
