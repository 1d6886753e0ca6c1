"""What a 3270 can do: guessed from its terminal type, then told by its query reply."""

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, replace

from tn3270 import AID, Highlight
from tn3270.structured_fields import QueryCode, StructuredField

# Write Structured Field, holding one Read Partition Query.
QUERY = bytes.fromhex("f3 0005 01 ff 02")
DEFAULT_SIZE = (24, 80)

_MODELS = {"2": DEFAULT_SIZE, "3": (32, 80), "4": (43, 80), "5": (27, 132)}
_MOST_CELLS = 1 << 14  # all that a 14-bit address can reach
_CHARACTER_SETS = 0x85
_GRAPHIC_ESCAPE, _CELL_SIZES, _DOUBLE_BYTE, _SET_IDS = 0x80, 0x08, 0x04, 0x02  # its flags


@dataclass(frozen=True)
class Features:
    rows: int = 24
    columns: int = 80
    colour: bool = False
    highlighting: bool = False
    graphics: bool = False  # the APL set, which has lines to draw with
    code_page: str | None = None  # as reported, so perhaps one that we lack

    @classmethod
    def of_type(cls, terminal_type: str) -> "Features":
        model = re.match(r"IBM-\d+-([2-5])\b", terminal_type)
        return cls(*_MODELS[model[1]]) if model else cls()


def can_be_queried(terminal_type: str) -> bool:
    return terminal_type.endswith(("-E", "-DYNAMIC"))


def is_query_reply(record: bytes) -> bool:
    return record[:1] == bytes([AID.STRUCTURED_FIELD.value])


def read_query_reply(record: bytes, features: Features) -> Features:
    """A part that is missing or cut short leaves the guess as it was."""
    replies = dict(_replies(record))
    for rows, columns in _sizes(replies):
        if rows >= 24 and columns >= 80:
            # A screen too large to address is used at its default size.
            rows, columns = (rows, columns) if rows * columns <= _MOST_CELLS else DEFAULT_SIZE
            features = replace(features, rows=rows, columns=columns)
    colours = replies.get(QueryCode.COLOR, b"")[3::2]  # what is shown for each colour asked
    character_sets = replies.get(_CHARACTER_SETS, b"\0")
    return replace(
        features,
        colour=len(set(colours) - {0}) > 2,
        highlighting=Highlight.REVERSE in replies.get(QueryCode.HIGHLIGHT, b"")[2::2],
        graphics=any(flags & _GRAPHIC_ESCAPE for flags in character_sets[:1]),
        code_page=_code_page(character_sets),
    )


def _replies(record: bytes) -> Iterator[tuple[int, bytes]]:
    at = 1
    while at + 4 <= len(record):
        length, identifier, code = struct.unpack_from("!HBB", record, at)
        end = at + length if length else len(record)
        if identifier == StructuredField.QUERY_REPLY:
            yield code, record[at + 4 : end]
        at = end


def _sizes(replies: dict[int, bytes]) -> Iterator[tuple[int, int]]:
    """The usable area, then the size that Erase/Write Alternate really gives."""
    for code, offset in ((QueryCode.USABLE_AREA, 2), (QueryCode.IMPLICIT_PARTITIONS, 9)):
        if len(reply := replies.get(code, b"")) >= offset + 4:
            columns, rows = struct.unpack_from("!HH", reply, offset)
            yield rows, columns


def _code_page(reply: bytes) -> str | None:
    """That of the first character set, whose descriptor has some optional parts before it."""
    if not reply or not reply[0] & _SET_IDS:
        return None
    at = 14 + 2 * bool(reply[0] & _CELL_SIZES) + 2 * bool(reply[0] & _DOUBLE_BYTE)
    number = int.from_bytes(reply[at : at + 2]) if len(reply) >= at + 2 else 0
    return f"{number:03}" if number else None
