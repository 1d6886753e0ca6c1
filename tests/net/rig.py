"""A server on a clock that tests move, with pools that run only when told."""

from ipaddress import ip_address

from twisted.internet.task import Clock
from twisted.internet.testing import StringTransport

from scs.decks.catalog import Decks
from scs.limits import Limits
from scs.net.gate import Census
from scs.net.server import Server
from scs.net.site import Pools, Site
from tests.terminal.bench import Parrot


class HeldPool:
    def __init__(self):
        self.jobs = []

    def run(self, work, done):
        self.jobs.append((work, done))

    run_long = run

    def start(self):
        """Does the next job, and returns the call that reports it to the reactor."""
        work, done = self.jobs.pop(0)
        try:
            result = work()
        except Exception as error:
            result = error
        return lambda: done(result)

    def drain(self):
        while self.jobs:
            self.start()()


class Wire(StringTransport):
    """Like a socket, it pauses its producer while the client leaves too much unread."""

    def write(self, data):
        super().write(data)
        if self.producer and self.io.tell() > 4096:
            self.producer.pauseProducing()

    def pauseProducing(self):
        self.producerState = "paused"


class Client:
    def __init__(self, rig, address, negotiate):
        self.rig = rig
        self.wire = Wire()
        factory = rig.server.factory(negotiate)
        self.channel = factory.buildProtocol(rig.census.arrival(0, ip_address(address)))
        self.channel.makeConnection(self.wire)

    @property
    def dialog(self):
        return self.channel.session._dialog

    @property
    def closed(self):
        return self.wire.disconnecting

    def type(self, data):
        self.channel.dataReceived(data)

    def read(self):
        self.rig.drain()
        data = self.wire.value()
        self.wire.clear()
        if self.wire.producer:
            self.wire.producer.resumeProducing()
        return data

    def ask(self, data):
        self.type(data)
        return self.read()

    def hang_up(self):
        self.channel.connectionLost(None)
        self.rig.drain()


class Rig:
    def __init__(self, store=None, **limits):
        self.clock = Clock()
        self.pools = Pools(HeldPool(), HeldPool(), HeldPool())
        tables = Decks.shipped().tables
        self.site = Site(self.clock, self.pools, store, Limits(**limits), tables, Parrot, notice)
        self.server = Server(self.site)
        self.census = Census(self.site.limits)

    def connect(self, opening=None, address="127.0.0.1"):
        """With no opening, a raw teletype. ``greeting`` is what the server has said to it."""
        client = Client(self, address, negotiate=opening is not None)
        client.greeting = client.ask(opening or b"")
        return client

    def drain(self):
        while busy := [pool for pool in vars(self.pools).values() if pool.jobs]:
            busy[0].drain()

    def advance(self, seconds):
        self.clock.advance(seconds)
        self.drain()


def notice(message_id, **values):
    return " ".join([message_id, *values.values()])
