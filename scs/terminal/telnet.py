"""Telnet (RFC 854): a bounded parser, and the state of each option (RFC 1143)."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

IAC = b"\xff"


class Code(IntEnum):
    END_OF_FILE = 236
    SUSPEND = 237
    ABORT = 238
    END_OF_RECORD = 239
    SE = 240
    NOP = 241
    DATA_MARK = 242
    BREAK = 243
    INTERRUPT = 244
    ABORT_OUTPUT = 245
    ARE_YOU_THERE = 246
    ERASE_CHARACTER = 247
    ERASE_LINE = 248
    GO_AHEAD = 249
    SB = 250
    WILL = 251
    WONT = 252
    DO = 253
    DONT = 254


class Option(IntEnum):
    BINARY = 0
    ECHO = 1
    SUPPRESS_GO_AHEAD = 3
    TIMING_MARK = 6
    TERMINAL_TYPE = 24
    END_OF_RECORD = 25
    WINDOW_SIZE = 31
    TN3270E = 40


@dataclass(frozen=True)
class Negotiation:
    verb: Code
    option: int


@dataclass(frozen=True)
class Subnegotiation:
    option: int
    payload: bytes


@dataclass(frozen=True)
class Overflow:
    """A subnegotiation has passed its limit. The rest of it is skipped."""


Event = bytes | Code | Negotiation | Subnegotiation | Overflow


class Parser:
    """Splits a stream into events, however it is cut. No input is an error."""

    def __init__(self, subnegotiation_bytes: int) -> None:
        self.raw = False  # set for a client that knows no telnet, whose 0xFF is a character
        self._limit = subnegotiation_bytes
        self._after_iac = False
        self._verb: Code | None = None
        self._subnegotiation: bytearray | None = None

    def feed(self, data: bytes) -> Iterator[Event]:
        at = 0
        while at < len(data):
            if self._verb is not None:
                verb, self._verb = self._verb, None
                yield Negotiation(verb, data[at])
            elif self._after_iac:
                self._after_iac = False
                yield from self._command(data[at])
            else:
                end = -1 if self.raw else data.find(IAC, at)
                if end != at:
                    end = len(data) if end < 0 else end
                    yield from self._data(data[at:end])
                    at = end
                    continue
                self._after_iac = True
            at += 1

    def _data(self, data: bytes) -> Iterator[Event]:
        if self._subnegotiation is None:
            yield data
        elif len(self._subnegotiation) <= self._limit:
            self._subnegotiation += data[: self._limit + 1 - len(self._subnegotiation)]
            if len(self._subnegotiation) > self._limit:
                yield Overflow()

    def _command(self, byte: int) -> Iterator[Event]:
        if byte == IAC[0]:
            yield from self._data(IAC)
            return
        # Any command ends a subnegotiation, so a lost SE does not swallow the session.
        content, self._subnegotiation = self._subnegotiation, None
        if byte == Code.SE:
            if content and len(content) <= self._limit:
                yield Subnegotiation(content[0], bytes(content[1:]))
        elif byte == Code.SB:
            self._subnegotiation = bytearray()
        elif byte >= Code.WILL:
            self._verb = Code(byte)
        elif byte >= Code.END_OF_FILE:
            yield Code(byte)
        else:
            yield IAC + bytes([byte])  # no command: the reader of the data will judge it


class _State(Enum):
    OFF = auto()
    ON = auto()
    ASKED_ON = auto()
    ASKED_OFF = auto()


class Side:
    """The options of one end. Only a change is answered, so negotiation cannot loop."""

    def __init__(self, output: bytearray, yes: Code, no: Code, welcome: set[int]) -> None:
        self._output = output
        self._yes, self._no = yes, no
        self._welcome = welcome
        self._states: dict[int, _State] = {}
        self._wishes: dict[int, bool] = {}  # held back until an earlier request is answered

    def __contains__(self, option: int) -> bool:
        return self._states.get(option) is _State.ON

    def awaits(self, option: int) -> bool:
        return self._states.get(option) in (_State.ASKED_ON, _State.ASKED_OFF)

    def ask(self, option: int, on: bool = True) -> None:
        if self.awaits(option):
            self._wishes[option] = on
        elif on != (option in self):
            self._states[option] = _State.ASKED_ON if on else _State.ASKED_OFF
            self._say(option, on)

    def hear(self, option: int, on: bool) -> None:
        if self.awaits(option):
            on = on and self._states[option] is _State.ASKED_ON
        elif on != (option in self):
            on = on and option in self._welcome
            self._say(option, on)
        if on:
            self._states[option] = _State.ON
        else:
            self._states.pop(option, None)
        if option in self._wishes:
            wish = self._wishes.pop(option)
            self.ask(option, wish)

    def _say(self, option: int, on: bool) -> None:
        self._output += IAC + bytes([self._yes if on else self._no, option])


class Link:
    """The sending half of a telnet connection, with the options of both ends."""

    def __init__(self) -> None:
        self.output = bytearray()
        self.speaks_telnet = False  # the client has negotiated, so it will not print commands
        both: set[int] = {Option.BINARY, Option.SUPPRESS_GO_AHEAD, Option.END_OF_RECORD}
        told = {Option.TERMINAL_TYPE, Option.WINDOW_SIZE}
        self.ours = Side(self.output, Code.WILL, Code.WONT, both | {Option.ECHO})
        self.theirs = Side(self.output, Code.DO, Code.DONT, both | told)

    def hear(self, negotiation: Negotiation) -> None:
        self.speaks_telnet = True
        verb, option = negotiation.verb, negotiation.option
        if option == Option.TIMING_MARK:  # a question each time, never a state (RFC 860)
            if verb is Code.DO:
                self.send_command(Code.WILL, option)
        elif verb in (Code.DO, Code.DONT):
            self.ours.hear(option, verb is Code.DO)
        else:
            self.theirs.hear(option, verb is Code.WILL)

    def send_command(self, *codes: int) -> None:
        self.output += IAC + bytes(codes)

    def send_subnegotiation(self, option: Option, payload: bytes) -> None:
        self.send_command(Code.SB, option)
        self.send_data(payload)
        self.send_command(Code.SE)

    def send_record(self, record: bytes) -> None:
        self.send_data(record)
        self.send_command(Code.END_OF_RECORD)

    def send_data(self, data: bytes) -> None:
        self.output += data.replace(IAC, IAC * 2) if self.speaks_telnet else data
