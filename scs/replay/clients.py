"""The terminals that replay sits at: a teletype and a 3270, each a telnet client."""

import struct
import time
from abc import ABC, abstractmethod
from typing import ClassVar

from tn3270 import AID

from scs.limits import Limits
from scs.replay import paper
from scs.replay.screens import Reply, Screen
from scs.replay.terminals import Terminal
from scs.replay.wires import Trouble, Wire
from scs.terminal import codepages
from scs.terminal.features import is_query_reply
from scs.terminal.lines import CODECS
from scs.terminal.teletype import PROMPT
from scs.terminal.telnet import Code, Link, Negotiation, Option, Parser, Side, Subnegotiation

_READY = f"\r\n{PROMPT}".encode()
_MOST_BYTES = 256 * 1024 * 1024  # of one reply
# The query reply that names the character sets, up to the code page. The emulator has none.
_CHARACTER_SETS = bytes.fromhex("0014 8185 8200 090c 00000000 07 001000 02b9")
_ENTER = bytes([AID.ENTER.value, 0x40, 0x40])


class Client(ABC):
    _OFFERS: ClassVar[set[int]]  # the telnet options that it performs
    _ACCEPTS: ClassVar[set[int]]  # and those that it lets the service perform

    def __init__(self, wire: Wire, terminal: Terminal, limits: Limits) -> None:
        self.charset = terminal.charset
        self._wire, self._terminal, self._limits = wire, terminal, limits
        self._parser = Parser(limits.subnegotiation_bytes)
        self._link = link = Link()
        link.speaks_telnet = True
        link.ours = Side(link.output, Code.WILL, Code.WONT, self._OFFERS)
        link.theirs = Side(link.output, Code.DO, Code.DONT, self._ACCEPTS)
        self._received = bytearray()

    def read(self, seconds: float) -> Reply:
        """Sends what has been typed, and waits until the service is ready for more."""
        until, closed = time.monotonic() + seconds, False
        while not closed:
            self._wire.send(bytes(self._link.output))
            self._link.output.clear()
            if self._ready():
                break
            try:
                data = self._wire.receive(until)
            except TimeoutError:
                did = "did not end its reply" if self._received else "stayed silent"
                raise Trouble(f"the service {did} for {seconds:g} seconds") from None
            self._hear(data)
            closed = not data
        return self._reply(closed)

    def provoke(self, message_id: str) -> None:
        """Sends something that the terminal's side of the service refuses with that message."""
        if message_id == "DLN0206E":
            self._link.send_subnegotiation(Option.ECHO, bytes(self._limits.subnegotiation_bytes))
        else:
            self._send_unfit(message_id)

    @abstractmethod
    def press(self, key: str, typed: str) -> None: ...

    @abstractmethod
    def _send_unfit(self, message_id: str) -> None: ...

    @abstractmethod
    def _ready(self) -> bool: ...

    @abstractmethod
    def _reply(self, closed: bool) -> Reply: ...

    @abstractmethod
    def _end_record(self) -> None: ...

    @property
    @abstractmethod
    def _type(self) -> str: ...

    def _hear(self, data: bytes) -> None:
        for event in self._parser.feed(data):
            match event:
                case bytes():
                    self._received += event
                case Code.END_OF_RECORD:
                    self._end_record()
                case Negotiation(verb, option):
                    self._link.hear(event)
                    if verb is Code.DO and option == Option.WINDOW_SIZE:
                        size = struct.pack("!HH", self._terminal.columns, self._terminal.rows)
                        self._link.send_subnegotiation(Option.WINDOW_SIZE, size)
                case Subnegotiation(Option.TERMINAL_TYPE):
                    name = b"\0" + self._type.encode()
                    self._link.send_subnegotiation(Option.TERMINAL_TYPE, name)
        if len(self._received) > _MOST_BYTES:
            raise Trouble(f"the reply has more than {_MOST_BYTES:,} bytes")

    def _untypable(self) -> Trouble:
        return Trouble(f"the input has a character that {self.charset} lacks")


class Teletype(Client):
    _OFFERS: ClassVar[set[int]] = {Option.TERMINAL_TYPE, Option.WINDOW_SIZE}
    _ACCEPTS: ClassVar[set[int]] = {Option.ECHO}

    def __init__(self, wire: Wire, terminal: Terminal, limits: Limits) -> None:
        super().__init__(wire, terminal, limits)
        # Only a client that has spoken telnet is told when a password is wanted.
        self._link.ours.ask(Option.WINDOW_SIZE)

    def press(self, key: str, typed: str) -> None:
        if key == "ATTN":
            self._link.send_command(Code.INTERRUPT)
            return
        try:
            self._link.send_data(f"{typed}\r\n".encode(CODECS[self.charset]))
        except UnicodeEncodeError:
            raise self._untypable() from None

    @property
    def _type(self) -> str:
        return "TTY33" if self._terminal.upper_case else "DUMB"

    def _send_unfit(self, message_id: str) -> None:
        too_long = "X" * (self._limits.command_length + 1)
        self.press("ENTER", too_long if message_id == "DLN0203E" else "\x1b")

    def _ready(self) -> bool:
        return self._received.endswith(_READY)

    def _reply(self, closed: bool) -> Reply:
        lines = printed_lines(bytes(self._received), self.charset)
        self._received.clear()
        while lines and not lines[-1]:
            lines.pop()
        return Reply(lines, Option.ECHO in self._link.theirs, closed)

    def _end_record(self) -> None:
        raise Trouble("the service took the teletype for a 3270")


class Display(Client):
    _ACCEPTS: ClassVar[set[int]] = {Option.BINARY, Option.END_OF_RECORD}
    _OFFERS: ClassVar[set[int]] = {Option.TERMINAL_TYPE, *_ACCEPTS}

    def __init__(self, wire: Wire, terminal: Terminal, limits: Limits) -> None:
        super().__init__(wire, terminal, limits)
        self._screen = Screen(terminal, self._send_record)
        self._emulator = self._screen.emulator
        self._drawn = False

    def press(self, key: str, typed: str) -> None:
        if key in ("ATTN", "SYSREQ"):
            self._link.send_command(Code.INTERRUPT if key == "ATTN" else Code.ABORT_OUTPUT)
            return
        data = codepages.encode(typed, self.charset)
        if data.count(b"\x6f") != typed.count("?"):
            raise self._untypable()
        emulator = self._emulator
        fields = emulator.get_fields(protected=False)
        if not fields:
            raise Trouble("the screen has no field to type in")
        first, last, attribute = fields[0]
        if len(data) > (room := last - first + 1):
            raise Trouble(f"the input does not fit the {room} places of the command area")
        # All at once: the emulator's own `input` looks over the whole screen for each character.
        for cell, byte in zip(emulator.cells[first:], data.ljust(room, b"\0"), strict=False):
            cell.byte, cell.character_set = byte, None
        attribute.modified, emulator.cursor_address = True, min(first + len(data), last)
        emulator.aid(AID[key])

    @property
    def _type(self) -> str:
        return f"IBM-{self._terminal.model}-E"

    def _send_unfit(self, message_id: str) -> None:
        too_long = b"\xe7" * (self._limits.command_length + 1)
        unfit = {"DLN0203E": _ENTER + too_long, "DLN0204E": _ENTER + b"\x01"}
        self._link.send_record(unfit.get(message_id, b"\0"))

    def _send_record(self, record: bytes) -> None:
        if is_query_reply(record):
            record += _CHARACTER_SETS + int(self.charset).to_bytes(2)
        self._link.send_record(bytes(record))

    def _ready(self) -> bool:
        if self._received.endswith(_READY) and Option.BINARY not in self._link.theirs:
            raise Trouble("this port serves only teletypes")
        return self._drawn and not self._emulator.keyboard_locked

    def _reply(self, closed: bool) -> Reply:
        if not self._drawn:  # a refused connection is told why in plain text
            return Reply(paper.lines_of(bytes(self._received).strip()), closed=True)
        self._drawn, self._screen.code_page = False, self.charset
        try:
            return self._screen.reply()
        except ValueError as error:
            raise Trouble(str(error)) from None

    def _end_record(self) -> None:
        record = bytes(self._received)
        self._received.clear()
        try:
            self._screen.show(record)
        except ValueError as error:
            raise Trouble(str(error)) from None
        self._drawn = True


def client_for(wire: Wire, terminal: Terminal, limits: Limits) -> Client:
    return (Display if terminal.screen else Teletype)(wire, terminal, limits)


def printed_lines(data: bytes, charset: str) -> list[str]:
    """What a teletype's paper has between one prompt and the next."""
    lines = data.removesuffix(_READY).split(b"\r\n")
    return [
        (line.decode("latin-1") if charset == "LATIN1" else paper.decoded(line)).rstrip()
        for line in (lines if lines[0] else lines[1:])
    ]
