"""The gate on a clock that tests move. Its connections are socket pairs, whatever their address."""

import errno
import socket
from contextlib import ExitStack
from ipaddress import ip_network

import pytest
from twisted.internet.testing import MemoryReactorClock

from scs.limits import Limits
from scs.net.gate import HEADER_SECONDS, Gate
from tests.net.test_proxy import text_header

BALANCER = "192.0.2.10"


class Doorway:
    """Stands in for the listening socket."""

    def __init__(self, stack):
        self.stack, self.reactor = stack, MemoryReactorClock()
        self.backlog, self.arrived = [], []
        hand_over = lambda *arrived: self.arrived.append(arrived)  # noqa: E731
        Gate(self.reactor, Limits(), [ip_network(BALANCER)], hand_over).open([self])

    def fileno(self):
        return 0

    def accept(self):
        waiting = self.backlog.pop(0) if self.backlog else BlockingIOError()
        if isinstance(waiting, OSError):
            raise waiting
        return waiting

    def connect(self, address):
        client, served = map(self.stack.enter_context, socket.socketpair())
        self.backlog.append((served, (address, 1)))
        self.turn()
        return client

    def turn(self):
        for reader in self.reactor.getReaders():
            reader.doRead()


@pytest.fixture
def doorway():
    with ExitStack() as stack:
        yield Doorway(stack)


@pytest.mark.parametrize(
    ("peer", "claimed", "counted"),
    [
        (BALANCER, "192.0.2.7", "192.0.2.7"),
        (f"::ffff:{BALANCER}", "::ffff:192.0.2.7", "192.0.2.7"),
        (BALANCER, "127.0.0.1", BALANCER),
        (BALANCER, "::ffff:127.0.0.1", BALANCER),
    ],
)
def test_a_header_may_trickle_and_gives_no_loopback(doorway, peer, claimed, counted):
    client = doorway.connect(peer)
    for byte in text_header(claimed) + b"HELP":
        client.send(bytes([byte]))
        doorway.turn()
    [(served, arrival)] = doorway.arrived
    doorway.reactor.advance(HEADER_SECONDS)
    assert (arrival.address, served.recv(100)) == (counted, b"HELP")


def test_half_a_header_is_not_waited_for_long(doorway):
    client = doorway.connect(BALANCER)
    client.send(b"PROXY TCP4")
    doorway.turn()
    doorway.reactor.advance(HEADER_SECONDS)
    assert (client.recv(1), doorway.arrived, len(doorway.reactor.getReaders())) == (b"", [], 1)


def test_with_no_file_to_spare_the_gate_pauses(doorway, caplog):
    doorway.backlog.append(OSError(errno.EMFILE, "Too many open files"))
    doorway.connect("192.0.2.7")
    doorway.turn()
    assert (doorway.arrived, caplog.messages) == ([], ["- cannot accept: Too many open files"])
    doorway.reactor.advance(1)
    doorway.turn()
    assert len(doorway.arrived) == 1
