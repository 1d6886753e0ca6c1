"""Finds out what has connected: a 3270, a 3287 printer or a teletype.

    DO TN3270E -- WILL --> DEVICE-TYPE --> FUNCTIONS -------> display or printer
               `- WONT --> TERMINAL-TYPE -- a 3270 --> BINARY, EOR --> display
                                         `- others --> window size --> teletype

At any step, typed text or silence settles the matter with what is known by then.
"""

import re
import struct
from dataclasses import dataclass
from enum import Enum, auto

from tn3270 import TN3270EFunction as Function
from tn3270.telnet import RFC1091_IS, RFC1091_SEND
from tn3270.telnet import RFC2355_CONNECT as CONNECT
from tn3270.telnet import RFC2355_DEVICE_TYPE as DEVICE_TYPE
from tn3270.telnet import RFC2355_FUNCTIONS as FUNCTIONS
from tn3270.telnet import RFC2355_IS as IS
from tn3270.telnet import RFC2355_REJECT as REJECT
from tn3270.telnet import RFC2355_REQUEST as REQUEST
from tn3270.telnet import RFC2355_SEND as SEND

from scs.terminal.telnet import Link, Option, Subnegotiation
from scs.terminal.units import Claim, Kind, Reason, Unit

ASSOCIATE, REASON = b"\x00", b"\x05"
MOST_TRIES = 16  # of terminal types, LU names and lists of functions, taken together

_OFFERED = {
    Kind.DISPLAY: frozenset({Function.BIND_IMAGE, Function.RESPONSES, Function.SYSREQ}),
    Kind.PRINTER: frozenset({Function.SCS_CTL_CODES, Function.RESPONSES}),
}
_RECORD_MODE = (Option.END_OF_RECORD, Option.BINARY)
_DISPLAY_TYPE = re.compile(r"IBM-(327\d|317[89]|318\d|319\d|DYNAMIC)\b")


@dataclass(frozen=True)
class Client:
    kind: Kind
    unit: Unit
    terminal_type: str = ""
    functions: frozenset[int] | None = None  # None without TN3270E
    window: tuple[int, int] = (0, 0)  # rows and columns; 0 where not told


@dataclass(frozen=True)
class Rejection:
    name: str


class _Step(Enum):
    OFFER = auto()
    DEVICE = auto()
    FUNCTIONS = auto()
    TYPE_OPTION = auto()
    TYPE = auto()
    RECORD_MODE = auto()
    WINDOW = auto()
    DONE = auto()


class Handshake:
    def __init__(self, link: Link, claim: Claim) -> None:
        self.outcome: Client | Rejection | None = None
        self._link = link
        self._claim = claim
        self._step = _Step.DONE
        self._tries = 0
        self._types: list[str] = []
        self._window: tuple[int, int] | None = None
        self._terminal: Client | None = None  # a 3270 or 3287 that has its unit
        self._rejection: Rejection | None = None

    def begin(self) -> None:
        self._step = _Step.OFFER
        self._link.theirs.ask(Option.TN3270E)

    def settle(self) -> None:
        """Decides without waiting. A late answer may still prove a teletype to be a 3270."""
        if self._terminal is not None:
            self._accept(self._terminal)
        elif self._rejection is not None:
            self._finish(self._rejection)
        elif self.outcome is None:
            terminal_type, _, name = (self._types[0] if self._types else "").partition("@")
            unit = self._claim(Kind.TELETYPE, name or None)
            if isinstance(unit, Reason):
                self._finish(Rejection(name))
            else:
                window = self._window or (0, 0)
                self.outcome = Client(Kind.TELETYPE, unit, terminal_type, window=window)

    def stop(self) -> None:
        """Somebody is typing, so the outcome stands."""
        self._step = _Step.DONE

    def options_changed(self) -> None:
        ours, theirs = self._link.ours, self._link.theirs
        match self._step:
            case _Step.OFFER if Option.TN3270E in theirs:
                self._step = _Step.DEVICE
                self._link.send_subnegotiation(Option.TN3270E, SEND + DEVICE_TYPE)
            case _Step.OFFER | _Step.DEVICE | _Step.FUNCTIONS:
                if Option.TN3270E not in theirs and not theirs.awaits(Option.TN3270E):
                    self._step, self._terminal = _Step.TYPE_OPTION, None
                    theirs.ask(Option.TERMINAL_TYPE)
                    self.options_changed()
            case _Step.TYPE_OPTION if Option.TERMINAL_TYPE in theirs:
                self._step = _Step.TYPE
                self._link.send_subnegotiation(Option.TERMINAL_TYPE, RFC1091_SEND)
            case _Step.TYPE_OPTION if not theirs.awaits(Option.TERMINAL_TYPE):
                self._ask_window()
            case _Step.RECORD_MODE:
                if not any(side.awaits(mode) for side in (ours, theirs) for mode in _RECORD_MODE):
                    self.settle()
            case _Step.WINDOW if not theirs.awaits(Option.WINDOW_SIZE):
                if self._window is not None or Option.WINDOW_SIZE not in theirs:
                    self.settle()
                    self.stop()

    def hear(self, subnegotiation: Subnegotiation) -> None:
        payload = subnegotiation.payload
        match self._step, subnegotiation.option:
            case _, Option.WINDOW_SIZE if len(payload) == 4:
                columns, rows = struct.unpack("!HH", payload)
                self._window = rows, columns
                self.options_changed()
            case _Step.TYPE, Option.TERMINAL_TYPE if payload.startswith(RFC1091_IS):
                self._hear_type(_name(payload[1:]))
            case _Step.DEVICE, Option.TN3270E if payload.startswith(DEVICE_TYPE + REQUEST):
                self._hear_device(payload[2:])
            case _Step.FUNCTIONS, Option.TN3270E if payload[:2] in (
                FUNCTIONS + REQUEST,
                FUNCTIONS + IS,
            ):
                self._hear_functions(payload[1:2], payload[2:])

    def _hear_device(self, request: bytes) -> None:
        terminal_type, _, name = map(_name, request.partition(CONNECT))
        kind = _kind_of(terminal_type)
        unit: Unit | Reason
        if ASSOCIATE in request:
            unit = Reason.UNSUPPORTED_REQUEST
        elif kind is Kind.TELETYPE:
            unit = Reason.INVALID_DEVICE_TYPE
        else:
            unit = self._claim(kind, name or None)
            self._rejection = Rejection(name or terminal_type) if isinstance(unit, Reason) else None
        if isinstance(unit, Reason):
            self._tell(DEVICE_TYPE + REJECT + REASON + bytes([unit]))
            self._count_try()
        else:
            self._step = _Step.FUNCTIONS
            self._terminal = Client(kind, unit, terminal_type, frozenset())
            self._tell(DEVICE_TYPE + IS + terminal_type.encode() + CONNECT + unit.name.encode())

    def _hear_functions(self, verb: bytes, wanted: bytes) -> None:
        assert self._terminal is not None
        terminal = self._terminal
        agreed = _OFFERED[terminal.kind].intersection(wanted)
        if agreed != set(wanted):
            self._tell(FUNCTIONS + REQUEST + bytes(sorted(agreed)))
            self._count_try()
            return
        if verb == REQUEST:
            self._tell(FUNCTIONS + IS + wanted)
        self._accept(Client(terminal.kind, terminal.unit, terminal.terminal_type, agreed))

    def _hear_type(self, answer: str) -> None:
        terminal_type, _, name = answer.partition("@")
        kind = _kind_of(terminal_type)
        if answer in self._types:  # the client has no more to offer
            self._ask_window()
            return
        self._types.append(answer)
        if kind is Kind.DISPLAY and isinstance(unit := self._claim(kind, name or None), Unit):
            self._step, self._terminal = _Step.RECORD_MODE, Client(kind, unit, terminal_type)
            for option in _RECORD_MODE:
                self._link.theirs.ask(option)
                self._link.ours.ask(option)
            self.options_changed()
            return
        if self._rejection is not None and len(self._types) == 1:
            self.settle()  # it tried all its names under TN3270E, and would hang up if asked again
            return
        if kind is not Kind.TELETYPE:  # without TN3270E a printer cannot acknowledge its jobs
            self._rejection = self._rejection or Rejection(name or terminal_type)
        self._link.send_subnegotiation(Option.TERMINAL_TYPE, RFC1091_SEND)
        self._count_try()

    def _ask_window(self) -> None:
        self._step = _Step.WINDOW
        if self._rejection is None:
            self._link.theirs.ask(Option.WINDOW_SIZE)
            self.options_changed()
        else:
            self.settle()

    def _accept(self, terminal: Client) -> None:
        if terminal.kind is Kind.PRINTER and terminal.functions != _OFFERED[Kind.PRINTER]:
            self._finish(Rejection(terminal.unit.name))
        else:
            self._finish(terminal)

    def _count_try(self) -> None:
        self._tries += 1
        if self._tries >= MOST_TRIES:
            self.settle()
            self.stop()

    def _finish(self, outcome: Client | Rejection) -> None:
        self.outcome, self._terminal, self._rejection = outcome, None, None
        self.stop()

    def _tell(self, payload: bytes) -> None:
        self._link.send_subnegotiation(Option.TN3270E, payload)


def _kind_of(terminal_type: str) -> Kind:
    if terminal_type.startswith("IBM-3287"):
        return Kind.PRINTER
    return Kind.DISPLAY if _DISPLAY_TYPE.match(terminal_type) else Kind.TELETYPE


def _name(data: bytes) -> str:
    """Safe to show and to log. RFC 1091 allows 40 characters, and an LU name may follow."""
    return re.sub(rb"[^ -~]", b"?", data[:60]).decode().strip().upper()
