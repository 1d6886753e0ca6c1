"""A teletype's line discipline: where a line ends, and what it says once edited."""

import re
import unicodedata

from scs.terminal import parity
from scs.terminal.requests import Enter, Refuse, no_text, too_long
from scs.view import Keyboard

CODECS = {"UTF8": "utf-8", "LATIN1": "latin-1", "ASCII": "ascii"}
BACKSPACE, ERASE_LINE, DELETE = "\b", "\x15", "\x7f"

_LINE_END = re.compile(rb"[\r\n]|[\x8d\x8a]")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_PADDING, _MARKED_PADDING = b"\0\x7f", b"\0\x7f\x80\xff"
# NUL is padding, XON and XOFF have done their work on arrival, and a file may bring its BOM.
CLEANING = str.maketrans("\t\v\f", "   ", "\0\x11\x13\ufeff")
_BYTES_A_CHARACTER = 4
_EVIDENCE = 64  # so many bytes of a line settle whether it has parity


class Lines:
    """Holds typed bytes, and reads a line only in its turn: an earlier one may change the rules."""

    def __init__(self, limit: int, delete_erases: bool) -> None:
        self.waiting = bytearray()
        self.taken = bytearray()  # what the last ``next_line`` added to its line, for the echo
        self.ended = False  # no more will come
        self.parity: str | None = None
        self.erasers = BACKSPACE + DELETE if delete_erases else BACKSPACE
        self._limit = limit
        self._line = bytearray()
        self._overlong = False
        self._after_return = False
        self._first = True

    def clear(self) -> None:
        self.waiting.clear()
        self._line.clear()
        self._overlong = False

    def next_line(self, keyboard: Keyboard, charset: str) -> Enter | Refuse | None:
        self.taken.clear()
        while self.waiting:
            if self._after_return:
                self._skip_line_feed()
                continue
            end = _LINE_END.search(self.waiting)
            count = end.start() if end else len(self.waiting)
            self._keep(self.waiting[:count])
            last = bytes(self.waiting[count : count + 1])
            del self.waiting[: count + 1]
            if last and self._ends_line(last):
                self._after_return = parity.strip(last) == b"\r"
                return self._finish(last, keyboard, charset)
            self._keep(last)
        if self.ended and self._line.strip(_MARKED_PADDING):
            return self._finish(b"\n", keyboard, charset)
        return None

    def _skip_line_feed(self) -> None:
        """CR LF is one line end, with or without padding between the two."""
        padding = _MARKED_PADDING if self.parity else _PADDING
        if self.waiting[0] in padding:
            self.waiting = self.waiting.lstrip(padding)
        if self.waiting:
            self._after_return = False
            if self.waiting[0] in b"\n\x8a":
                del self.waiting[0]

    def _keep(self, data: bytes | bytearray) -> None:
        room = self._limit * _BYTES_A_CHARACTER - len(self._line)
        self._line += data[:room]
        self.taken += data[:room]
        self._overlong |= len(data) > room

    def _ends_line(self, byte: bytes) -> bool:
        if byte not in parity.MARKED_LINE_ENDS or self.parity:
            return True
        head = bytes(self._line[:_EVIDENCE])
        return parity.suspected(head + byte if len(head) < _EVIDENCE else head) is not None

    def _finish(self, end: bytes, keyboard: Keyboard, charset: str) -> Enter | Refuse:
        line, overlong = bytes(self._line), self._overlong
        self._line.clear()
        self._overlong = False
        if overlong:
            return too_long(self._limit)
        text = self._decode(line, end, charset)
        if isinstance(text, Refuse):
            return text
        text = text.translate(CLEANING)
        text = _edit(text, self.erasers + keyboard.backspace, ERASE_LINE + keyboard.delete_line)
        if len(text) > self._limit:
            return too_long(self._limit)
        return no_text(charset) if _CONTROL.search(text) else Enter(text)

    def _decode(self, line: bytes, end: bytes, charset: str) -> str | Refuse:
        known, first, self._first = self.parity, self._first, self._first and not line
        errors = parity.errors(line, known) if known else 0
        if errors or not known:
            self.parity = parity.proven(line, end, first)
        # A single wrong bit is noise on the line. Many mean that the terminal has been reset.
        if known and not self.parity and (errors == 1 or not parity.may_be_utf8(line + end)):
            self.parity = known
            return no_text(known)
        try:
            return (parity.strip(line) if self.parity else line).decode(CODECS[charset])
        except UnicodeDecodeError:
            return no_text(charset)


def _edit(text: str, erase_character: str, erase_line: str) -> str:
    if not any(key in text for key in erase_character + erase_line + DELETE):
        return text
    kept: list[str] = []
    for character in text:
        if character in erase_line:
            kept.clear()
        elif character in erase_character:
            while kept and unicodedata.combining(kept.pop()):
                pass  # an accent goes with its letter
        elif character != DELETE:
            kept.append(character)
    return "".join(kept)
