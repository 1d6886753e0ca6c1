"""The transport: where a message ends, and how a reply is laid out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

TEXT_BYTES = 30
DATA_BYTES = 65_535

_SPECIAL = re.compile(rb"[\r\n;'\\]")
_CTRL_C = 0x03


class Signal(Enum):
    TOO_LONG = auto()  # stands for a message that was dropped
    ABORT = auto()  # Ctrl-C between messages; it has no reply of its own


class Framer:
    """Cuts a byte stream into messages, however it is split.

    A message ends at an unquoted semicolon or at the end of the line, which is CR LF, LF or CR.
    An empty line is a message. The blank rest of a line after a semicolon is not.
    """

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes = most_bytes
        self._message = bytearray()
        self._quoted = self._escaped = False
        self._after = b""  # what ended the last message

    def feed(self, data: bytes) -> Iterator[bytes | Signal]:
        at = 0
        while at < len(data):
            if not self._message and data[at] == _CTRL_C:
                at += 1
                yield Signal.ABORT
                continue
            if self._after == b"\r":
                self._after = b""
                if data[at] in b"\n\0":
                    at += 1
                    continue
            special = _SPECIAL.search(data, at)
            end = special.start() if special else len(data)
            if end > at:
                self._keep(data[at:end])
                self._escaped = False
            at = end + 1
            if special:
                yield from self._meet(special[0])

    def finish(self) -> Iterator[bytes | Signal]:
        """The message that the end of the input leaves open, if there is one."""
        if self._message.strip():
            yield self._take(b"")

    def _meet(self, byte: bytes) -> Iterator[bytes | Signal]:
        if byte in b"\r\n":
            idle = self._after == b";" and not self._message.strip(b" \t")
            message = self._take(byte)
            if not idle:
                yield message
        elif byte == b";" and not (self._quoted or self._escaped):
            yield self._take(byte)
        else:
            self._keep(byte)
            self._quoted ^= byte == b"'" and not self._escaped
            self._escaped = byte == b"\\" and not self._escaped

    def _keep(self, part: bytes) -> None:
        room = self._most_bytes + 1 - len(self._message)
        self._message += part[:room]
        if part[room:].strip(b" \t"):
            self._after = b""  # what is dropped still makes the rest of the line a message

    def _take(self, end: bytes) -> bytes | Signal:
        message = bytes(self._message)
        self._message.clear()
        self._quoted = self._escaped = False
        self._after = end
        return Signal.TOO_LONG if len(message) > self._most_bytes else message


@dataclass(frozen=True)
class Reply:
    """The answer to one message. ``bytes(reply)`` is what travels."""

    code: int
    text: str
    data: bytes = b""

    def __bytes__(self) -> bytes:
        printable = "".join([each if each.isprintable() else " " for each in self.text])
        text = clipped(printable.encode(), TEXT_BYTES)
        return b"%d %d %s\r\n%s\r\n" % (self.code, len(self.data), text, self.data)


def clipped(text: bytes, size: int) -> bytes:
    """The longest start of some UTF-8 that fits the size and splits no character."""
    while 0 < size < len(text) and text[size] & 0xC0 == 0x80:
        size -= 1
    return text[:size]
