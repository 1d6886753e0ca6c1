"""Turns a deck's bytes into plain lines, however an editor or a mainframe saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from scs.errors import Failure

CARD = 80
LARGEST_DECK = 4 * 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LINE_END = re.compile("\r*[\n\x85\u2028]|\r")
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2029\ud800-\udfff]")
# A UTF-8 sequence, or a longer run of differing high bytes than a Western language has.
_NOT_WESTERN = re.compile(
    rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}|([\xa1-\xff])(?!\1)[\xa1-\xff]{3}"
)
_NUMBERED_CARD = re.compile(r".{72}[A-Z0-9]{5}[0-9]{3}")


def read_text(path: Path, encoding: str | None = None) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_DECK + 1)
    except OSError as error:
        raise Failure(f"{path}: {error.strerror}") from error
    if len(data) > LARGEST_DECK:
        raise Failure(f"{path}: a deck may have at most {LARGEST_DECK:,} bytes")
    return decode(data, str(path), encoding)


def decode(data: bytes, origin: str, encoding: str | None = None) -> str:
    """Lines that each end in LF, without tabs, trailing blanks or control characters."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    text = _characters(data, origin, marked or encoding or _detected(data))
    text = text.replace("\ufeff", "").replace("\f", "").rstrip("\x1a")
    if len(text) % CARD == 0 and not _LINE_END.search(text):
        text = _unblocked(text)
    lines = [
        unicodedata.normalize("NFC", line).expandtabs().rstrip(" \xa0")
        for line in _LINE_END.split(text)
    ]
    while lines and not lines[-1]:
        lines.pop()
    if all(_NUMBERED_CARD.fullmatch(line) for line in lines):
        lines = [line[:72].rstrip(" ") for line in lines]
    for number, line in enumerate(lines, 1):
        if found := _CONTROL.search(line):
            raise Failure(
                f"{origin}, line {number}, column {found.start() + 1}: control character "
                f"U+{ord(found[0]):04X}; this is no text, or it needs another --encoding"
            )
    return "".join(f"{line}\n" for line in lines)


def _detected(data: bytes) -> str:
    if data.count(0) > len(data) // 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        if data.count(0x40) > data.count(0x20):  # the blanks of EBCDIC and of ASCII
            return "cp037"
        if not _NOT_WESTERN.search(data):
            return "cp1252"
    return "utf-8"


def _characters(data: bytes, origin: str, encoding: str) -> str:
    import ebcdic  # noqa: F401  (registers the national code pages)

    try:
        if " ".encode(encoding) != b"\x40":
            return data.decode(encoding)
        # A file transfer may leave ASCII's LF or Ctrl-Z among the EBCDIC cards.
        text = data.rstrip(b"\x1a").replace(b"\x0a", b"\x25").decode(encoding).rstrip()
        return text if _LINE_END.search(text) else _unblocked(text)
    except UnicodeDecodeError as error:
        before = _LINE_END.split(data[: error.start].decode(encoding, "replace"))
        raise Failure(
            f"{origin}, line {len(before)}, column {len(before[-1]) + 1}: byte "
            f"{data[error.start]:02X} is not {encoding}; save the file as UTF-8 or give --encoding"
        ) from error
    except (LookupError, ValueError) as error:
        raise Failure(f"{origin}: {encoding} is not a known text encoding") from error


def _unblocked(cards: str) -> str:
    return "".join(f"{cards[start : start + CARD]}\n" for start in range(0, len(cards), CARD))
