"""One terminal's socket: flow control in both directions, time-outs and closing."""

from collections.abc import Callable
from typing import Any

from twisted.internet import tcp
from twisted.internet.interfaces import IHalfCloseableProtocol, IPushProducer
from twisted.internet.protocol import Protocol
from zope.interface import implementer  # type: ignore[import-untyped]

from scs.net.log import logger
from scs.net.session import Session
from scs.net.site import Alarm, Site
from scs.net.spooler import Spooler
from scs.terminal.connection import PATIENCE, Connection
from scs.terminal.requests import Start
from scs.terminal.units import Kind, Reason, Unit
from scs.view import Ending, View

BACKLOG_BYTES = 64 * 1024  # of type-ahead; beyond it the client is not read
LINGER_SECONDS = 30.0  # for a client to take its last reply
DRAIN_SECONDS = 1.0  # and then to stop sending


@implementer(IHalfCloseableProtocol, IPushProducer)
class Channel(Protocol):
    """``changed`` is told when the dialog has ended and when the socket has closed."""

    transport: Any

    def __init__(
        self, site: Site, address: str, negotiate: bool, changed: Callable[["Channel"], None]
    ) -> None:
        self.address = address
        self.session = Session(site, self._deliver)
        self.gone = False
        self._site = site
        self._changed = changed
        self._connection = Connection(site.limits, address, self._claim, negotiate)
        self._spooler: Spooler | None = None
        self._patience, self._deadline = Alarm(site.clock), Alarm(site.clock)
        self._last_turn = site.clock.seconds()
        self._signed_on = False
        self._name = "-"
        self._why = "stop"
        self._reading = True
        self._stalled = self._input_ended = self._closing = False
        self._read_while_stalled = 0

    @property
    def at_rest(self) -> bool:
        """Whether all that must be stored for this terminal has been."""
        return self.session.over and (self._spooler is None or self._spooler.over)

    def end(self, why: Ending) -> None:
        if not self.session.over:
            self._why = why.name.lower().replace("_", "-")
        if self._spooler is not None:
            self._spooler.stop()
        self.session.end(why)

    # What Twisted tells us.

    def connectionMade(self) -> None:
        self.transport.registerProducer(self, streaming=True)
        self._deadline.set(self._site.limits.sign_on_seconds, self._check_time)
        self._await_answer()
        self._advance()

    def dataReceived(self, data: bytes) -> None:
        if self._closing:
            return
        self._read_while_stalled += len(data) * self._stalled
        if self._connection.receive(data):
            self.session.interrupt()
        self._await_answer()
        self._advance()

    def readConnectionLost(self) -> None:
        self._input_ended = True
        if self._closing or not self._connection.receive_end():
            self.transport.loseConnection()
        else:
            self._advance()

    def writeConnectionLost(self) -> None:
        self._deadline.set(0 if self._input_ended else DRAIN_SECONDS, self.transport.loseConnection)

    def connectionLost(self, reason: object = None) -> None:
        self.gone = self._closing = True
        self._patience.stop()
        self._deadline.stop()
        self._site.names.release(self)
        self.end(Ending.HANG_UP)
        if self._name != "-":
            logger.info("%s disconnect why=%s", self._name, self._why)
        self._changed(self)

    def pauseProducing(self) -> None:
        self._stalled = True

    def resumeProducing(self) -> None:
        self._stalled, self._read_while_stalled = False, 0
        self._advance()

    def stopProducing(self) -> None:
        self._stalled = True

    # The steps of a dialog.

    def _advance(self) -> None:
        """Does whatever can be done now."""
        connection = self._connection
        if self._closing:
            return
        if connection.rejected is not None:
            self._turn_away(connection.rejected)
            return
        if connection.printer is not None:
            self._attend_printer()
        self._flush()
        if self.session.ready and not self._stalled:
            request = connection.next_request()
            self._flush()  # the echo
            if isinstance(request, Start):
                kind = "3270" if request.device.screen else "teletype"
                self._introduce(request.device.terminal_id, kind)
            if request is not None:
                self.session.run(request)
            elif self._input_ended:
                self.end(Ending.HANG_UP)
        self._regulate_reading()

    def _deliver(self, view: View | None) -> None:
        if view is not None and not self._closing:
            self._connection.show(view)
            self._flush()
        if self.session.over:
            self._close()
            self._changed(self)
            return
        signed_on = self.session.user is not None
        if signed_on or self._signed_on:
            self._last_turn = self._site.clock.seconds()
        if signed_on != self._signed_on:
            self._signed_on = signed_on
            self._check_time()
        self._advance()

    def _turn_away(self, name: str) -> None:
        logger.warning("- refused address=%s why=lu name=%s", self.address, name)
        self._connection.say_farewell(self._site.notice("DLN0208E", name=name))
        self._flush()
        self._close()
        self.end(Ending.HANG_UP)

    def _attend_printer(self) -> None:
        assert self._connection.printer is not None
        if self._spooler is None:
            self._deadline.stop()
            self._introduce(self._connection.printer.name, "printer")
            self._spooler = Spooler(self._site, self._connection.printer, self._spooler_changed)
        self._spooler.printer_spoke()

    def _spooler_changed(self) -> None:
        if self._closing:
            self._changed(self)
        else:
            self._flush()

    def _claim(self, kind: Kind, name: str | None) -> Unit | Reason:
        return self._site.names.claim(self, self._site.tables, self.address, kind, name)

    def _introduce(self, name: str, kind: str) -> None:
        self._name = name
        logger.info("%s connect address=%s kind=%s", name, self.address, kind)

    # Time and flow.

    def _await_answer(self) -> None:
        if self._connection.waiting:
            self._patience.set(PATIENCE, self._lose_patience)
        else:
            self._patience.stop()

    def _lose_patience(self) -> None:
        self._connection.stop_waiting()
        self._advance()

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
        held = self._connection.backlog + self._read_while_stalled
        reading = self._closing or held < BACKLOG_BYTES
        if reading != self._reading and not self._input_ended:
            self._reading = reading
            (self.transport.resumeProducing if reading else self.transport.pauseProducing)()

    def _flush(self) -> None:
        if data := self._connection.data_to_send():
            self.transport.write(data)

    def _close(self) -> None:
        if self._closing:
            return
        self._closing = True
        self._patience.stop()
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
