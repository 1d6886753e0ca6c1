"""One client, with no socket: bytes in and requests out, views in and bytes out.

    connection.receive(data)
    while request := connection.next_request():
        if isinstance(request, Start):
            dialog = make_dialog(request.device)
        connection.show(ask(dialog, request))
    send(connection.data_to_send())

Take a request only when the one before has been shown. While ``waiting`` is true, the client owes
an answer: call ``stop_waiting`` after PATIENCE seconds of silence.
"""

from dataclasses import replace

from scs.limits import Limits
from scs.terminal import parity
from scs.terminal.display import Display
from scs.terminal.handshake import Client, Handshake, Rejection
from scs.terminal.printer import Printer
from scs.terminal.requests import ATTENTION, Request, Resume, Start, overflow
from scs.terminal.teletype import Teletype
from scs.terminal.telnet import Code, Link, Negotiation, Option, Overflow, Parser, Subnegotiation
from scs.terminal.units import Claim, Kind, any_unit
from scs.view import Device, View

PATIENCE = 0.9

_OPENING_BYTES = 16


class Connection:
    def __init__(
        self, limits: Limits, address: str = "", claim: Claim = any_unit, negotiate: bool = True
    ) -> None:
        self.printer: Printer | None = None
        self.rejected: str | None = None  # the LU name that the client cannot have
        self._limits = limits
        self._address = address
        self._parser = Parser(limits.subnegotiation_bytes)
        self._link = Link()
        self._handshake = Handshake(self._link, claim)
        self._client: Client | Rejection | None = None
        self._terminal: Display | Teletype | None = None
        self._started: Device | None = None
        self._greeted = False
        self._opening = b""
        self._used = self._continues = self._attention = self._overflowed = False
        if negotiate:
            self._handshake.begin()
        else:
            self.stop_waiting()

    @property
    def waiting(self) -> bool:
        return self._terminal.waiting if self._terminal else self._client is None

    @property
    def backlog(self) -> int:
        """The bytes that wait their turn. The caller bounds them by reading no more."""
        return self._terminal.backlog if self._terminal else 0

    def receive(self, data: bytes) -> bool:
        """Returns whether the user has asked to interrupt. What was typed ahead is then gone."""
        for event in self._parser.feed(data):
            match event:
                case bytes():
                    self._receive_data(event)
                case Code():
                    if station := self._terminal or self.printer:
                        station.obey(event)
                case Negotiation(verb, option):
                    self._link.hear(event)
                    self._handshake.options_changed()
                    self._follow_handshake()
                    if self.printer and option == Option.TIMING_MARK and verb < Code.DO:
                        self.printer.mark_answered()
                case Subnegotiation():
                    self._handshake.hear(event)
                    self._follow_handshake()
                case Overflow():
                    self._overflowed = True
        if self._terminal is None or not self._terminal.attention:
            return False
        self._terminal.attention, self._attention = False, True
        return True

    def receive_end(self) -> bool:
        """The client has closed its half. Returns whether it may still be reading."""
        if self._client is None and not self._link.speaks_telnet:
            self.stop_waiting()
        if isinstance(self._terminal, Teletype):
            self._terminal.receive_end()
            return True
        return False

    def stop_waiting(self) -> None:
        if self._terminal is None:
            self._handshake.settle()
            self._follow_handshake(query=False)
        elif isinstance(self._terminal, Display):
            self._terminal.waiting = False

    def next_request(self) -> Request | None:
        terminal = self._terminal
        if terminal is None or terminal.waiting:
            return None
        if not self._used and terminal.device != self._started:
            self._started = terminal.device
            return Start(replace(terminal.device, address=self._address))
        if isinstance(terminal, Teletype) and terminal.held:
            return None
        if self._attention:
            self._attention = False
            return ATTENTION
        if self._continues:
            return Resume()
        if self._overflowed:
            self._overflowed = False
            return overflow(self._limits.subnegotiation_bytes)
        request = terminal.next_request()
        self._used |= request is not None
        return request

    def show(self, view: View) -> None:
        self._continues = view.continues
        if self._terminal is not None and self._started is not None:
            self._greeted = True
            self._terminal.show(view)

    def say_farewell(self, text: str) -> None:
        """A line for a client that has no dialog. Even a 3270 shows it, before negotiation ends."""
        self._link.send_data(f"\r\n{text}\r\n".encode("ascii", "replace"))

    def data_to_send(self) -> bytes:
        data = bytes(self._link.output)
        self._link.output.clear()
        return data

    def _receive_data(self, data: bytes) -> None:
        if self._client is None:
            self.stop_waiting()
        if isinstance(self._terminal, Teletype) and len(self._opening) < _OPENING_BYTES:
            self._handshake.stop()
            # With parity, DEL is 0xFF: on such a line it must not begin a telnet command.
            self._opening += data[:_OPENING_BYTES]
            if not self._link.speaks_telnet and len(self._opening) >= 4:
                self._parser.raw |= parity.suspected(self._opening) is not None
        if station := self._terminal or self.printer:
            station.receive(data)

    def _follow_handshake(self, query: bool = True) -> None:
        client = self._handshake.outcome
        if client is self._client or client is None:
            return
        self._client, self._terminal, self._started = client, None, None
        if isinstance(client, Rejection):
            self.rejected = client.name
        elif client.kind is Kind.TELETYPE:
            self._terminal = Teletype(self._link, client, self._limits)
        else:
            if self._greeted:
                # A slow 3270 has had a teletype's greeting, and would read it as part of a record.
                self._link.send_command(Code.END_OF_RECORD)
            if client.kind is Kind.PRINTER:
                self.printer = Printer(self._link, client, self._limits)
            else:
                self._terminal = Display(self._link, client, self._limits, query)
