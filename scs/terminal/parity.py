"""Tells seven bits with parity from UTF-8 and Latin-1, which also set the eighth bit."""

import codecs

MARKED_LINE_ENDS = b"\x8d\x8a"  # CR and LF with the eighth bit set

_SEVEN_BITS = bytes(byte & 0x7F for byte in range(256))
_BYTES_OF = {
    "7E1": bytes(byte for byte in range(256) if byte.bit_count() % 2 == 0),
    "7O1": bytes(byte for byte in range(256) if byte.bit_count() % 2 == 1),
    "7M1": bytes(range(128, 256)),
}


def strip(data: bytes) -> bytes:
    return data.translate(_SEVEN_BITS)


def errors(data: bytes, parity: str) -> int:
    return len(data.translate(None, _BYTES_OF[parity]))


def may_be_utf8(data: bytes) -> bool:
    try:
        codecs.utf_8_decode(data, "strict", False)
    except UnicodeDecodeError:
        return False
    return True


def suspected(data: bytes) -> str | None:
    """The parity that every byte has, unless the bytes could as well begin a text in UTF-8."""
    if may_be_utf8(data):
        return None
    return next((parity for parity in _BYTES_OF if not errors(data, parity)), None)


def proven(line: bytes, end: bytes, first: bool) -> str | None:
    """The parity of a line, unless a few letters of Latin-1 might have it by chance."""
    different = set(line)
    if len(different) >= 8 and sum(byte > 0x7F for byte in different) >= 3:
        return suspected(line + end) or suspected(line)
    if end in MARKED_LINE_ENDS or (first and len(line) >= 4):
        return suspected(line + end)
    return None
