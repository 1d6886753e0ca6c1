"""One client's socket, whatever it speaks: flow control both ways, time-outs and closing."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

from twisted.internet import tcp
from twisted.internet.interfaces import IHalfCloseableProtocol, IPushProducer
from twisted.internet.protocol import Protocol
from zope.interface import implementer  # type: ignore[import-untyped]

from scs.net.log import logger
from scs.net.site import Alarm, Site
from scs.view import Ending

BACKLOG_BYTES = 64 * 1024  # of type-ahead; beyond it the client is not read
LINGER_SECONDS = 30.0  # for a client to take its last reply
DRAIN_SECONDS = 1.0  # and then to stop sending

Changed = Callable[["Link"], None]


@implementer(IHalfCloseableProtocol, IPushProducer)
class Link(Protocol, ABC):
    """``changed`` is told when the work has ended and when the socket has closed."""

    transport: Any

    def __init__(self, site: Site, address: str, changed: Changed) -> None:
        self.address = address
        self.name = self.kind = "-"  # until it is introduced
        self.gone = False
        self._site = site
        self._changed = changed
        self._deadline = Alarm(site.clock)
        self._last_turn = site.clock.seconds()
        self._signed_on = False
        self._why = "stop"
        self._reading = True
        self._sends_at_once = False
        self._stalled = self._input_ended = self._closing = False
        self._read_while_stalled = 0

    @property
    @abstractmethod
    def user(self) -> str | None: ...

    @property
    @abstractmethod
    def at_rest(self) -> bool:
        """Whether all that must be stored for this client has been."""

    @property
    @abstractmethod
    def _backlog(self) -> int:
        """The bytes of input that wait their turn."""

    @abstractmethod
    def _receive(self, data: bytes) -> None: ...

    @abstractmethod
    def _receive_end(self) -> bool:
        """The client has closed its half. Returns whether it may still be reading."""

    @abstractmethod
    def _advance(self) -> None:
        """Does whatever can be done now, and then calls ``_regulate_reading``."""

    @abstractmethod
    def _end(self, why: Ending) -> None:
        """May be called again. Once at rest, the link calls ``_close`` and ``_changed``."""

    def end(self, why: Ending) -> None:
        if not self.at_rest and self._why == "stop":
            self._why = why.name.lower().replace("_", "-")
        self._end(why)

    # What Twisted tells us.

    def connectionMade(self) -> None:
        self._sends_at_once = isinstance(self.transport, tcp.Connection)
        self.transport.registerProducer(self, streaming=True)
        self._deadline.set(self._site.limits.sign_on_seconds, self._check_time)
        self._advance()

    def dataReceived(self, data: bytes) -> None:
        if not self._closing:
            self._read_while_stalled += len(data) * self._stalled
            self._receive(data)
            self._advance()

    def readConnectionLost(self) -> None:
        self._input_ended = True
        if self._closing or not self._receive_end():
            self.transport.loseConnection()
        else:
            self._advance()

    def writeConnectionLost(self) -> None:
        self._deadline.set(0 if self._input_ended else DRAIN_SECONDS, self.transport.loseConnection)

    def connectionLost(self, reason: object = None) -> None:
        self.gone = self._closing = True
        self._deadline.stop()
        self._site.names.release(self)
        self.end(Ending.HANG_UP)
        if self.name != "-":
            logger.info("%s disconnect why=%s", self.name, self._why)
        self._changed(self)

    def pauseProducing(self) -> None:
        self._stalled = True

    def resumeProducing(self) -> None:
        self._stalled, self._read_while_stalled = False, 0
        self._advance()

    def stopProducing(self) -> None:
        self._stalled = True

    # For the subclasses.

    def _introduce(self, name: str, kind: str) -> None:
        self.name, self.kind = name, kind
        logger.info("%s connect address=%s kind=%s", name, self.address, kind)

    def _send(self, data: bytes) -> None:
        """Straight to the socket, which saves three system calls, until it has once been full."""
        if self._sends_at_once and not self._closing:
            sent = self.transport.writeSomeData(data)
            if sent == len(data):
                return
            self._sends_at_once = False
            data = data[sent:] if isinstance(sent, int) else data  # Twisted will meet the error
        self.transport.write(data)

    def _note_turn(self) -> None:
        """Call after each reply. Until a sign-on, replies gain no time."""
        signed_on = self.user is not None
        if signed_on or self._signed_on:
            self._last_turn = self._site.clock.seconds()
        if signed_on != self._signed_on:
            self._signed_on = signed_on
            self._check_time()

    def _check_time(self) -> None:
        """Looks at the clock only when time may be up, so a command need not move a timer."""
        limits = self._site.limits
        allowed = limits.idle_seconds if self._signed_on else limits.sign_on_seconds
        left = self._last_turn + allowed - self._site.clock.seconds()
        if left > 0:
            self._deadline.set(left, self._check_time)
        else:
            self.end(Ending.IDLE if self._signed_on else Ending.SIGN_ON_TIME)

    def _regulate_reading(self) -> None:
        """A stalled client is still read for a while, since it may want to interrupt."""
        reading = self._closing or self._backlog + self._read_while_stalled < BACKLOG_BYTES
        if reading != self._reading and not self._input_ended:
            self._reading = reading
            (self.transport.resumeProducing if reading else self.transport.pauseProducing)()

    def _close(self) -> None:
        if self._closing:
            return
        self._closing = True
        self._site.names.release(self)
        self._deadline.set(LINGER_SECONDS, self.transport.abortConnection)
        self.transport.unregisterProducer()
        plain = isinstance(self.transport, tcp.Connection)  # TLS cannot close a half
        if plain and not self._input_ended:
            # Closing with input unread would reset the connection, and lose the last reply.
            self._regulate_reading()
            self.transport.loseWriteConnection()
        else:
            self.transport.loseConnection()
