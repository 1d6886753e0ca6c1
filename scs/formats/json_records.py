"""JSON Lines, and JSON arrays of any length, alone or wrapped as web services send them."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from scs.formats.entries import Entry, Vocabulary
from scs.formats.json_fields import fields_of
from scs.formats.text import Text

VOCABULARY = Vocabulary({}, named=True, verbatim=True)

# Numbers stay as written: the identifier 2503.10 is not 2503.1. NaN is how pandas says "none".
_DECODER = json.JSONDecoder(
    object_pairs_hook=tuple, parse_float=str, parse_int=str, parse_constant=lambda _: None
)
_BLANKS = re.compile(r"[\s\ufeff]*")
_WRAPPER = re.compile(
    r"""\{ (?:(?!"(?:title|ti|id|abstract)"\s*:|\}\s*\{).)*?
    "(?:items|records|results?|papers|articles|data|docs|documents|entries)"
    \s*:\s* (?=\[\s*[{\]])""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_RARE_ESCAPE = re.compile(r"\\[bfrtu]")
_OF_A_RECORD = ("title", "ti", "abstract", "ab", "summary", "author", "authors", "text")
_LOOKAHEAD = 16 * 1024
_TOO_DEEP = "the JSON is nested too deeply"


def recognises(text: Text) -> bool:
    return bool(re.match(r'\s*(?:\[\s*[{\]]|\{\s*["}])', text.head))


def entries(text: Text) -> Iterator[Entry]:
    head = text.head.lstrip()
    first, second, *_ = *re.split(r"[\r\n]+", head, maxsplit=2), "{"
    one_a_line = first.rstrip().endswith("}") or second.startswith("{")
    if head.startswith("{") and one_a_line and not _wrapper(head, 0):
        return _lines(text)
    return _Document(text).entries()


def _wrapper(text: str, at: int) -> re.Match[str] | None:
    """The start of an object, up to the array of records that it only serves to hold."""
    found = _WRAPPER.match(text, at, at + _LOOKAHEAD)
    with suppress(ValueError, RecursionError):  # a long wrapper does not end within `text`
        if found and any(
            name.lower() in _OF_A_RECORD for name, _ in _DECODER.raw_decode(text, at)[0]
        ):
            return None
    return found


def _lines(text: Text) -> Iterator[Entry]:
    for number, line in enumerate(text.lines(), 1):
        if line.isspace():
            continue
        try:
            yield _entry(text, number, line, _DECODER.decode(line))
        except json.JSONDecodeError as error:
            yield Entry(number, line, (), VOCABULARY, f"{_cause(error)} at column {error.pos + 1}")
        except RecursionError:
            yield Entry(number, line, (), VOCABULARY, _TOO_DEEP)


def _entry(text: Text, line: int, raw: str, value: Any) -> Entry:
    if type(value) is not tuple:
        return Entry(line, raw, (), VOCABULARY, "a record must be a JSON object")
    if len(dict(value)) < len(value):
        text.source.warn(line, "a JSON key is repeated, and each of its values was read")
    # Only an escape can put a control character in a string of printable ASCII.
    clean = raw.isascii() and "\x7f" not in raw and not ("\\" in raw and _RARE_ESCAPE.search(raw))
    return Entry(line, raw, fields_of(value), VOCABULARY, "", clean)


def _cause(error: json.JSONDecodeError) -> str:
    return f"this is not valid JSON: {error.msg.removesuffix(' at').lower()}"


class _Document:
    """Reads one value at a time through a window on the text."""

    def __init__(self, text: Text) -> None:
        self._text = text
        self._blocks = text.blocks()
        self._window = ""
        self._at = 0
        self._line = 1

    def entries(self) -> Iterator[Entry]:
        while start := self._peek():
            if start == "[":
                yield from self._array()
            elif wrapper := _wrapper(self._window, self._at):
                self._advance(wrapper.end())
                yield from self._array()
                # The rest of the wrapper must be valid too, so it is read without its records.
                self._line -= wrapper[0].count("\n")
                self._window, self._at = wrapper[0] + "[]" + self._window[self._at :], 0
                for name, value in fields_of(self._value()[1]):
                    self._text.source.report.left_out[name] += bool(value)
            else:
                yield self._record()

    def _array(self) -> Iterator[Entry]:
        self._advance(self._at + 1)
        while self._peek() != "]":
            yield self._record()
            if self._peek() == ",":
                self._advance(self._at + 1)
            elif self._peek() != "]":
                cause = "a comma or ] must follow a record" if self._peek() else "the ] is missing"
                raise self._text.source.failure(self._line, f"this is not valid JSON: {cause}")
        self._advance(self._at + 1)

    def _record(self) -> Entry:
        line = self._line
        raw, value = self._value()
        try:
            return _entry(self._text, line, raw + "\n", value)
        except RecursionError:
            return Entry(line, raw + "\n", (), VOCABULARY, _TOO_DEEP)

    def _value(self) -> tuple[str, Any]:
        source = self._text.source
        while True:
            try:
                value, end = _DECODER.raw_decode(self._window, self._at)
            except RecursionError:
                raise source.failure(self._line, _TOO_DEEP) from None
            except json.JSONDecodeError as error:
                cut = error.msg.startswith("Unterminated") or error.pos > len(self._window) - 16
                source.check_size(self._line, len(self._window) - self._at)
                if not (cut and self._widen()):
                    line = self._line + self._window.count("\n", self._at, error.pos)
                    raise source.failure(line, _cause(error)) from None
            else:
                raw = self._window[self._at : end]
                self._advance(end)
                return raw, value

    def _peek(self) -> str:
        """The next character that is not a blank, with some text after it in the window."""
        while True:
            blanks = _BLANKS.match(self._window, self._at)
            assert blanks
            self._advance(blanks.end())
            if len(self._window) - self._at > _LOOKAHEAD or not self._widen():
                return self._window[self._at : self._at + 1]

    def _advance(self, to: int) -> None:
        self._line += self._window.count("\n", self._at, to)
        self._at = to

    def _widen(self) -> bool:
        """At least doubles what is in view, so that a long record is not parsed too often."""
        pieces = [self._window[self._at :]]
        wanted = len(pieces[0])
        for block in self._blocks:
            pieces.append(block)
            if (wanted := wanted - len(block)) < 0:
                break
        if len(pieces) > 1:
            self._window, self._at = "".join(pieces), 0
        return len(pieces) > 1
