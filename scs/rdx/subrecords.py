"""A record as the standard sees it: fields of typed text, cut into sub-records."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from scs.layout import FormattedField, Scale
from scs.rdx.catalog import Catalog, Field
from scs.rdx.framing import clipped
from scs.rdx.infolists import Row
from scs.records import Record
from scs.values import show_value

SUBRECORD_BYTES = 255
_SEPARATORS = "|;~^"
_LAST_SEPARATOR = "\x1f"


class Subrecord(NamedTuple):
    field_id: int
    starts: bool
    text: bytes

    def row(self, number: int) -> Row:
        return {
            "SUBREC": self.text.decode(),
            "SRTYPE": "S" if self.starts else "C",
            "FLDID": self.field_id,
            "SRLEN": len(self.text),
            "SRNUM": number,
        }


def subrecords(record: Record, fields: Iterable[tuple[int, Field]]) -> Iterator[Subrecord]:
    for id, field in fields:
        text, at = _content(record, field).encode(), 0
        while at < len(text):
            piece = clipped(text[at : at + SUBRECORD_BYTES + 1], SUBRECORD_BYTES)
            yield Subrecord(id, at == 0, piece)
            at += len(piece)


def size(record: Record, catalog: Catalog) -> int:
    """The bytes of all its sub-records, whichever fields are selected."""
    return sum(len(_content(record, field).encode()) for field in catalog.fields.by_id.values())


def _content(record: Record, field: Field) -> str:
    part = field.part
    if not isinstance(part, FormattedField):
        texts = record.texts(part.name)
        return _multi_valued(texts) if field.several else "\r\n\r\n".join(texts)
    if (value := record.fields.get(part.name)) is None:
        return ""
    if part.scale is Scale.DATE:
        return f"{value // 100 % 100:02}/{value % 100:02}/{value // 10_000:04}"
    return show_value(part, value)


def _multi_valued(texts: Sequence[str]) -> str:
    """Each value follows the separator, a character that none of them holds."""
    whole = "".join(texts)
    separator = next((each for each in _SEPARATORS if each not in whole), _LAST_SEPARATOR)
    return "".join([separator + text.replace(separator, " ") for text in texts])
