"""Reads a file of records in any of the formats, which it tells by content."""

from collections.abc import Callable, Iterator
from os import PathLike

from scs.errors import Failure
from scs.formats import bibtex, delimited, iso2709, json_records, marcxml, medline, ris, smart, wos
from scs.formats.entries import BadRecord, Entry
from scs.formats.mapping import Mapper
from scs.formats.report import Report
from scs.formats.signs import unread_format
from scs.formats.source import Source
from scs.formats.text import Text
from scs.layout import Layout
from scs.records import Record

# In the order in which they are tried: the surest signs first.
_TEXT_FORMATS = {
    "json": json_records,
    "marcxml": marcxml,
    "smart": smart,
    "wos": wos,
    "medline": medline,
    "ris": ris,
    "bibtex": bibtex,
    "csv": delimited,
}
_OTHER_NAMES = {"unimarc": "marc", "jsonl": "json", "nbib": "medline", "tsv": "csv"}
FORMATS = tuple(sorted(("marc", *_TEXT_FORMATS, *_OTHER_NAMES)))

Reject = Callable[[Failure, bytes], None]


def read_records(path: str | PathLike[str], layout: Layout) -> Iterator[Record]:
    """Every record of a file. The first bad one raises Failure."""
    with open(path, "rb") as stream:
        yield from Reader(Source(str(path), stream, Report(), layout=layout)).records()


class Reader:
    def __init__(self, source: Source, format: str | None = None) -> None:
        self.source = source
        self.position = 0  # of the latest record
        self._mapper = Mapper(source)
        self._text = Text(source)
        if not self._text.head.strip() and len(source.head) < 1024:
            raise Failure(f"{source.name}: the file is empty")
        self.format = _OTHER_NAMES.get(format, format) if format else self._recognised()

    def records(self, reject: Reject | None = None) -> Iterator[Record]:
        """Bad records go to `reject`, as they stood in the file; without it they raise Failure."""
        for entry in self._entries():
            self.position = entry.position
            try:
                yield self._record(entry)
            except BadRecord as fault:
                failure = self.source.failure(entry.position, str(fault))
                if reject is None:
                    raise failure from None
                reject(failure, self.as_in_file(entry.raw))
        if not self.position:
            raise Failure(f"{self.source.name}: read as {self.format}, the file holds no record")

    def as_in_file(self, raw: str | bytes) -> bytes:
        return raw if isinstance(raw, bytes) else raw.encode(self._text.encoding, "surrogateescape")

    def _entries(self) -> Iterator[Entry]:
        if self.format == "marc":
            return iso2709.entries(self.source)
        entries: Iterator[Entry] = _TEXT_FORMATS[self.format].entries(self._text)
        return entries

    def _record(self, entry: Entry) -> Record:
        raw, limit = entry.raw, self.source.document_bytes
        if (
            fault := (isinstance(raw, str) and self._text.damage(raw, entry.position))
            or entry.fault
        ):
            raise BadRecord(fault)
        record = self._mapper.record(entry)
        if (
            len(raw) * 8 > limit
            and sum(len(text.encode()) for _, text in record.paragraphs) > limit
        ):
            raise BadRecord(f"the record is larger than the {limit} bytes that a document may hold")
        return record

    def _recognised(self) -> str:
        if iso2709.recognises(self.source.head):
            return "marc"
        for name, reader in _TEXT_FORMATS.items():
            if reader.recognises(self._text):
                return name
        if other := unread_format(self._text.head):
            raise Failure(f"{self.source.name}: this is {other}")
        raise Failure(
            f"{self.source.name}: the content is of no known format, and has no row of known column"
            f" headings; --format takes {', '.join(FORMATS)}"
        )
