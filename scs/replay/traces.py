"""Reads the data stream trace of x3270, c3270 or s3270, as a transcript."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from scs.charsets import CODE_PAGES
from scs.errors import Failure
from scs.limits import Limits
from scs.replay import marks
from scs.replay.phrases import Phrases
from scs.replay.screens import Reply, Screen
from scs.replay.scribe import Scribe
from scs.replay.terminals import Terminal, described
from scs.replay.transcript import Call, Transcript, Turn
from scs.terminal import codepages
from scs.terminal.features import Features, is_query_reply, read_query_reply
from scs.terminal.inbound import read_key
from scs.terminal.requests import Enter, Press, Refuse
from scs.terminal.telnet import Code, Negotiation, Option, Parser, Subnegotiation

_BYTES = re.compile(r"([<>]) 0x([0-9a-f]+) +(\S*)")
_CONNECTED = re.compile(r"(?:[\d.]+ )?Connected to .*, port \d+.*")
_TYPE = re.compile(rb"IBM-(?:327[89]-([2-5])|DYNAMIC)")
_HEADER_BYTES = 5  # of a record under TN3270E; the first is 0 for 3270 data
_KEYS = {Code.INTERRUPT: "ATTN", Code.BREAK: "ATTN", Code.ABORT_OUTPUT: "SYSREQ"}

_Input = Enter | Press | Refuse


@dataclass
class _Connection:
    number: int  # of the line that has been reached
    model: str = "2"
    features: Features | None = None
    extended: bool = False
    parsers: dict[str, Parser] = field(default_factory=dict)
    partial: dict[str, bytes] = field(default_factory=dict)
    # Each with its line and its direction: a record, or a key that is a telnet command.
    events: list[tuple[int, str, bytes | Press]] = field(default_factory=list)

    @property
    def terminal(self) -> Terminal:
        if self.features is None:
            raise ValueError("the trace must begin before the connection, to tell the terminal")
        page = self.features.code_page or codepages.DEFAULT
        return replace(
            described([f"{3279 if self.features.colour else 3278}-{self.model}"]),
            columns=self.features.columns,
            rows=self.features.rows,
            charset=page if page in CODE_PAGES else codepages.DEFAULT,
        )

    def feed(self, number: int, way: str, data: bytes) -> None:
        for event in self.parsers.setdefault(way, Parser(Limits.record_bytes)).feed(data):
            match event:
                case bytes():
                    self.partial[way] = self.partial.get(way, b"") + event
                case Code.END_OF_RECORD:
                    self._record(number, way, self.partial.pop(way, b""))
                case Code() if way == ">" and event in _KEYS:
                    self.events.append((number, way, Press(_KEYS[event])))
                case Negotiation(Code.WILL | Code.WONT as verb, Option.TN3270E):
                    self.extended = verb is Code.WILL
                case Subnegotiation(_, payload) if way == ">" and (found := _TYPE.search(payload)):
                    self.features = Features.of_type(found[0].decode())
                    self.model = (found[1] or b"2").decode()

    def _record(self, number: int, way: str, record: bytes) -> None:
        if self.extended:
            record = record[_HEADER_BYTES:] if record[:1] == b"\0" else b""
        if way == ">" and is_query_reply(record) and self.features:
            self.features = read_query_reply(record, self.features)
        elif record and not record.startswith(b"\r\n"):  # a slow 3270 is greeted as a teletype
            self.events.append((number, way, record))


def is_trace(lines: list[str]) -> bool:
    return not any(line.startswith("/?") for line in lines) and any(map(_BYTES.fullmatch, lines))


def read_trace(
    path: Path, lines: list[str], phrases: Phrases, attributes: bool = False
) -> tuple[Transcript, str]:
    """To replay, with the passwords that the trace holds; and as text, without them."""
    calls, text = list[Call](), list[str]()
    for connection in _connections(path, lines):
        try:
            terminal = replace(connection.terminal, attributes=attributes)
            scribe = Scribe(terminal, phrases, text.extend)
            turns = [_turn(*each, scribe) for each in _exchanges(connection, terminal)]
        except ValueError as error:
            raise Failure(f"{path}, line {connection.number}: {error}") from None
        scribe.flush()
        calls.append(Call(terminal, turns))
    if not any(call.turns[1:] for call in calls):
        raise Failure(f"{path}: there is nothing to replay: no key of a 3270 is in the trace")
    return Transcript(path, calls, None), "".join(f"{line}\n" for line in text)


def _connections(path: Path, lines: list[str]) -> list[_Connection]:
    connections = [_Connection(1)]
    offset = 0
    for number, line in enumerate(lines, 1):
        if _CONNECTED.fullmatch(line):
            connections.append(_Connection(number))
        elif found := _BYTES.fullmatch(line):
            try:
                data = bytes.fromhex(found[3])
            except ValueError:
                data = b""
            if not data or int(found[2], 16) not in (0, offset):
                raise Failure(f"{path}, line {number}: the trace is damaged here")
            offset = int(found[2], 16) + len(data)
            connections[-1].feed(number, found[1], data)
    if any(connections[-1].partial.values()) and connections[-1].events:
        raise Failure(f"{path}: the trace ends in the middle of a record")
    return [each for each in connections if each.events]


def _exchanges(
    connection: _Connection, terminal: Terminal
) -> Iterator[tuple[int, _Input | None, Reply]]:
    screen = Screen(terminal)
    waiting: tuple[int, _Input | None] | None = connection.number, None
    for number, way, event in connection.events:
        connection.number = number
        if way == ">":
            # A key on top of another is an interrupt, and the first has had no reply.
            key = event if isinstance(event, Press) else read_key(event, terminal.charset)
            waiting = number, key
        elif isinstance(event, bytes):
            screen.emulator.keyboard_locked = True
            screen.show(event)
            if waiting and not screen.emulator.keyboard_locked:
                yield *waiting, screen.reply()
                waiting = None
    if waiting:
        raise ValueError("the trace ends before the reply to this")


def _turn(number: int, key: _Input | None, reply: Reply, scribe: Scribe) -> Turn:
    match key:
        case None:
            turn = Turn(number)
            scribe.greeting(reply)
        case Refuse(message_id):
            turn = Turn(number, f"{{{{refused {message_id}}}}}")
            scribe.refusal(message_id, reply)
        case Enter(line) | Press(_, line):
            name = key.key if isinstance(key, Press) else "ENTER"
            blank = marks.NOTHING  # so that it is not taken for a password that had no echo
            turn = Turn(number, marks.escaped(line) or blank, name)
            scribe.turn(line, scribe.masker.passwords_in(line), name, reply)
    turn.expected = scribe.masker.last_shown
    return turn
