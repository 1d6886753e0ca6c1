"""MARC-8 and ISO 5426, the character sets of older catalogues. Accents come before their letter."""

import re
from collections.abc import Iterator

UNKNOWN = "\ufffd"
_ASCII, _ANSEL, _EAST_ASIAN = ord("B"), ord("E"), ord("1")
_ESCAPE = re.compile(rb"\x1b(?:([gbps])|(\$?[)-])!?([0-~])|(?:\$?[(,]|\$)!?([0-~]))")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")  # how MARC-8 holds the rest of Unicode

_ISO_5426_SPACING = {
    **dict(zip(range(0xA1, 0xB3), "¡„£$¥†§′‘“«♭©℗®ʻʼ‚", strict=True)),
    **dict(zip(range(0xB6, 0xC0), "‡·″’”»♯ʹʺ¿", strict=True)),
    **dict(zip(b"\xe1\xe2\xe6\xe8\xe9\xea\xec", "ÆĐĲŁØŒÞ", strict=True)),
    **dict(zip(b"\xf1\xf2\xf3\xf5\xf6\xf8\xf9\xfa\xfb\xfc", "æđðıĳłøœßþ", strict=True)),
    0x88: "",  # these two enclose an article that does not count in sorting
    0x89: "",
}
_ISO_5426_MARKS = (
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0312\u030b"
    "\u031b\u030c\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d"
    "\ufffd\ufe20\ufe21\ufe23"  # DC is not used; the others are halves of a mark over two letters
)


def from_marc8(data: bytes) -> str:
    """One subfield. What has no meaning becomes UNKNOWN, where pymarc would put a blank."""
    plain = data.isascii() and b"\x1b" not in data
    text = data.decode() if plain else _marks_last(_marc8_characters(data))
    return _REFERENCE.sub(lambda found: chr(int(found[1], 16)), text)


def from_iso5426(data: bytes) -> str:
    return _marks_last(
        (_ISO_5426_MARKS[byte - 0xC0], True)
        if 0 <= byte - 0xC0 < len(_ISO_5426_MARKS)
        else (chr(byte) if byte < 0x80 else _ISO_5426_SPACING.get(byte, UNKNOWN), False)
        for byte in data
    )


def _marc8_characters(data: bytes) -> Iterator[tuple[str, bool]]:
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    low, high, at = _ASCII, _ANSEL, 0
    while at < len(data):
        if escape := _ESCAPE.match(data, at):
            if escape[2]:
                high = escape[3][0]
            else:
                low = _ASCII if escape[1] == b"s" else (escape[1] or escape[4])[0]
            at = escape.end()
            continue
        byte = data[at]
        charset = _ASCII if byte == 0x20 else low if byte < 0x80 else high
        width = 3 if charset == _EAST_ASIAN else 1
        code, table = int.from_bytes(data[at : at + width]), CODESETS.get(charset, {})
        # Any set may be put in either half, but its table is written for one.
        found = table.get(code) or table.get(code ^ int.from_bytes(b"\x80" * width))
        point, is_mark = found or (ODD_MAP.get(code, byte if byte < 0x20 else ord(UNKNOWN)), 0)
        yield chr(point), bool(is_mark)
        at += width


def _marks_last(characters: Iterator[tuple[str, bool]]) -> str:
    text: list[str] = []
    marks = ""
    for character, is_mark in characters:
        if is_mark:
            marks += character
        else:
            text.append(character + marks)
            marks = ""
    return "".join(text) + (" " + marks if marks else "")


CATALOGUE_SETS = {"marc8": from_marc8, "iso5426": from_iso5426}
