"""The character sets of terminals, and how any text is made fit for one."""

import unicodedata
from functools import cache, lru_cache

CHARSETS = ("UTF8", "LATIN1", "ASCII")
CODE_PAGES = (
    *("037", "273", "277", "278", "280", "284", "285", "297", "500", "1047"),
    *(str(page) for page in range(1140, 1150)),
)
GRAPHIC_BYTES = range(0x40, 0xFF)  # in EBCDIC; the others are orders and controls

_MARKS = ("Mn", "Me")
_NO_BREAK_SPACE = "\xa0"
_JOINERS = "\u200c\u200d"  # format characters that Persian and the Indic scripts spell with


@cache
def code_page_table(code_page: str) -> str:
    """The character of each of the 256 bytes."""
    import ebcdic

    table: str = ebcdic.lookup(f"cp{code_page}").decode(bytes(range(256)))[0]
    return table


def showable(text: str, charset: str) -> str:
    """The text with no control character, and with what the charset lacks transliterated."""
    if text.isascii() and text.isprintable():
        return text
    composed = unicodedata.normalize("NFC", text)
    shown = "".join([_stand_in(character, charset) for character in composed])
    # Dropping a format character can bring a letter and its accent together.
    return shown if shown == composed else unicodedata.normalize("NFC", shown)


def cell_width(text: str) -> int:
    """How many columns showable text takes."""
    return len(text) if text.isascii() else sum(map(_cells, text))


@lru_cache(maxsize=8192)
def _stand_in(character: str, charset: str) -> str:
    category = unicodedata.category(character)
    if category in ("Cc", "Zl", "Zp") or character == _NO_BREAK_SPACE:
        return " "
    if category == "Cs":
        return "?"
    if category == "Cf":  # invisible, and some turn the rest of the line round
        return character if charset == "UTF8" and character in _JOINERS else ""
    if charset == "UTF8" or character in _repertoire(charset):
        return character
    from anyascii import anyascii

    plain = "".join(filter(str.isprintable, anyascii(character)))
    return plain or ("" if category in _MARKS else "?")


@cache
def _repertoire(charset: str) -> frozenset[str]:
    if charset in CODE_PAGES:
        table = code_page_table(charset)
        return frozenset(table[byte] for byte in GRAPHIC_BYTES)
    return frozenset(map(chr, range({"ASCII": 128, "LATIN1": 256}[charset])))


@lru_cache(maxsize=8192)
def _cells(character: str) -> int:
    if unicodedata.category(character) in _MARKS or character in _JOINERS:
        return 0
    return 2 if unicodedata.east_asian_width(character) in ("W", "F") else 1
