"""MARC 21 and UNIMARC files. Terminators divide the records, since stated lengths are often off."""

import re
from collections.abc import Iterator
from itertools import chain

from scs.formats.entries import BadRecord, Entry
from scs.formats.marc import MarcField, MarcMapper
from scs.formats.marc8 import UNKNOWN
from scs.formats.marc_encoding import Decode, choose
from scs.formats.marc_schemes import MARC21
from scs.formats.source import Source

_RECORD_END, _FIELD_END, _SUBFIELD = b"\x1d", b"\x1e", b"\x1f"
_LEADER = 24
_START = re.compile(rb"[0-9 ]{5}[^\x1d-\x1f]{19}((?:\w{3}[0-9]{9})+)\x1e")
_PADDING = b"\0\t\n\r \x1a\xef\xbb\xbf"


def recognises(head: bytes) -> bool:
    return bool(_START.match(head.lstrip(_PADDING))) or (
        _FIELD_END + _RECORD_END in head and bool(_START.search(head))
    )


def entries(source: Source) -> Iterator[Entry]:
    source.unit = "record"
    mapper = MarcMapper(source.layout)
    for number, raw in enumerate(_records(source), 1):
        try:
            yield mapper.entry(number, raw, *_parsed(source, number, raw))
        except BadRecord as fault:
            yield Entry(number, raw, (), MARC21.vocabulary, str(fault))


def _records(source: Source) -> Iterator[bytes]:
    rest, count = b"", 0
    for chunk in chain(source.chunks(), [b""]):
        pieces = (rest + chunk).split(_RECORD_END)
        rest = pieces.pop() if chunk else b""
        for piece in pieces:
            if not (piece := piece.lstrip(_PADDING)):
                continue
            for record in _unglued(piece):
                count += 1
                yield record + (_RECORD_END if chunk else b"")
        source.check_size(count + 1, len(rest))


def _unglued(piece: bytes) -> Iterator[bytes]:
    """Parts records that lack a terminator between them, or have junk before them."""
    first = _START.match(piece)
    start = 0
    if not first or piece[:5] != b"%05d" % (len(piece) + 1):
        for found in re.finditer(rb"[0-9]{5}[a-z][a-z][ -~]{3}22[0-9]{5}[ -~]{3}45[ -~]{2}", piece):
            if found.start() and _START.match(piece, found.start()):
                yield piece[start : found.start()]
                start = found.start()
    yield piece[start:]


def _parsed(source: Source, number: int, raw: bytes) -> tuple[str, list[MarcField]]:
    if not (start := _START.match(raw)):
        raise BadRecord("the leader or the directory is damaged")
    directory, body = start[1], raw[start.end() :].removesuffix(_RECORD_END)
    listed = [
        (
            directory[at : at + 3].decode(),
            int(directory[at + 3 : at + 7]),
            int(directory[at + 7 : at + 12]),
        )
        for at in range(0, len(directory), 12)
    ]
    *contents, tail = body.split(_FIELD_END)
    if tail.strip(_PADDING) and raw.endswith(_RECORD_END):
        contents.append(tail)  # the record's terminator ends its last field too
    if len(contents) != len(listed) or (tail.strip(_PADDING) and not raw.endswith(_RECORD_END)):
        cause = f"the directory lists {len(listed)} fields, but the record has {len(contents)}"
        raise BadRecord(cause if raw.endswith(_RECORD_END) else f"{cause}: it is cut short")
    # Offsets wrap round in a record of over 99,999 bytes; otherwise they give the fields' order.
    if len(body) < 100_000:
        listed.sort(key=lambda each: each[2])
    paired = list(zip(listed, contents, strict=True))
    if raw[:5] != b"%05d" % len(raw) or any(size != len(data) + 1 for (_, size, _), data in paired):
        source.warn(number, "a record's stated lengths are wrong; it was read by its terminators")

    first_of = {tag: data for (tag, _, _), data in reversed(paired)}
    decode, warning = choose(raw[:_LEADER], first_of, body, source.encoding)
    if warning:
        source.warn(number, warning)
    fields = [_field(tag, data, decode) for (tag, _, _), data in paired]
    if decode is not bytes.decode and any(UNKNOWN in t for f in fields for _, t in f.subfields):
        source.warn(number, "bytes with no meaning in the record's character set became U+FFFD")
    return raw[:_LEADER].decode("latin-1"), fields


def _field(tag: str, data: bytes, decode: Decode) -> MarcField:
    before, *subfields = data.split(_SUBFIELD)
    if not subfields and tag < "010":
        return MarcField(tag, "", [("", decode(data))])
    # A code is one character, but not always one byte.
    decoded = [
        (chr(s[0]), decode(s[1:])) if s[0] < 0x80 else ("?", decode(s)) for s in subfields if s
    ]
    if before[2:].strip():  # text that lacks its first subfield code
        decoded.insert(0, ("a", decode(before)[2:]))
    return MarcField(tag, before[:2].decode("latin-1"), decoded)
