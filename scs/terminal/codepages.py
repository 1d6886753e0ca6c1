"""Text to and from a 3270's code page."""

import codecs
import re
from functools import cache

from tn3270.datastream import Order
from tn3270.ebcdic import DUP, FM

from scs.charsets import GRAPHIC_BYTES, code_page_table

DEFAULT = "037"
GRAPHIC_ESCAPE = bytes([Order.GE.value])

# x3270's default page calls itself 037, but has its brackets where the APL set has them.
_BRACKETS = {b"\xad": "[", b"\xbd": "]"}
_UNDEFINED = "\ufffe"  # as the codecs module marks a byte that has no character
_INVARIANT = re.compile(r"""[A-Za-z0-9 +<=>%&*"'(),_./:;?-]*""")


def encode(text: str, code_page: str) -> bytes:
    """One byte for each character, and never an order: what the page lacks becomes ``?``."""
    return codecs.charmap_encode(text, "replace", _encoding(code_page))[0]


def with_sure_brackets(data: bytes) -> bytes:
    """Rewrites text in page 037 to take its brackets from the APL set, where all agree on them."""
    return data.replace(b"\xba", GRAPHIC_ESCAPE + b"\xad").replace(
        b"\xbb", GRAPHIC_ESCAPE + b"\xbd"
    )


def decode(data: bytes, code_page: str) -> str:
    """Raises UnicodeDecodeError for a byte that is no character."""
    for byte, bracket in _BRACKETS.items():
        data = data.replace(GRAPHIC_ESCAPE + byte, encode(bracket, code_page))
    return codecs.charmap_decode(data.replace(b"\0", b""), "strict", _decoding(code_page))[0]


def is_invariant(text: str) -> bool:
    """Whether the text has the same bytes in every Latin code page."""
    return _INVARIANT.fullmatch(text) is not None


@cache
def _encoding(code_page: str) -> dict[int, int]:
    table = code_page_table(code_page)
    return {ord(table[byte]): byte for byte in GRAPHIC_BYTES}


@cache
def _decoding(code_page: str) -> str:
    table = code_page_table(code_page)
    characters = [table[byte] if byte in GRAPHIC_BYTES else _UNDEFINED for byte in range(256)]
    characters[DUP], characters[FM] = "*", ";"  # as the terminal shows these two keys
    if code_page == DEFAULT:
        for byte, bracket in _BRACKETS.items():
            characters[byte[0]] = bracket
    return "".join(characters)
