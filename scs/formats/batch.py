"""The files of one load, read one after another as a single stream of records."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from scs.errors import Failure
from scs.formats.duplicates import Accessions, Duplicates
from scs.formats.reading import Reader
from scs.formats.rejects import Rejects
from scs.formats.report import Report
from scs.formats.source import Source
from scs.layout import ACCESSION, Layout
from scs.limits import Limits
from scs.records import Record

STANDARD_INPUT = "-"
_PROGRESS_EVERY = 250  # records
_FAULTS_KEPT = 10


class FileRead(NamedTuple):
    name: str
    digest: str
    format: str
    records: int


@dataclass
class Batch:
    layout: Layout
    format: str | None = None
    encoding: str | None = None
    rejects_folder: Path | None = None  # None stops at the first bad record
    duplicates: Duplicates | None = None
    accessions: Accessions | None = None
    limits: Limits = field(default_factory=Limits)
    on_progress: Callable[[int, int], None] = lambda size, records: None
    on_file: Callable[[FileRead], None] = lambda read: None

    report: Report = field(default_factory=Report, init=False)
    files: list[FileRead] = field(default_factory=list, init=False)
    rejects: list[Rejects] = field(default_factory=list, init=False)
    first_faults: list[str] = field(default_factory=list, init=False)
    _bytes_read: int = field(default=0, init=False)

    def records(self, paths: Sequence[str]) -> Iterator[Record]:
        for path in paths:
            piped = path == STANDARD_INPUT
            with nullcontext(sys.stdin.buffer) if piped else open(path, "rb") as stream:
                name = "standard input" if piped else path
                limit = self.limits.document_bytes
                source = Source(name, stream, self.report, self.encoding, limit, self.layout)
                yield from self._file(source, "stdin" if piped else Path(path).name)
        if not any(each.records for each in self.files):
            raise Failure(f"{self.first_faults[0]}; no record could be loaded")

    def _file(self, source: Source, short_name: str) -> Iterator[Record]:
        reader = Reader(source, self.format)
        rejects = None if self.rejects_folder is None else Rejects(self.rejects_folder, short_name)
        self.rejects += [rejects] if rejects else []
        earlier, count = sum(each.records for each in self.files), 0
        for record in reader.records(partial(self._reject, reader, rejects) if rejects else None):
            count += 1
            if count % _PROGRESS_EVERY == 0:
                self.on_progress(self._bytes_read + source.bytes_read, earlier + count)
            if self.duplicates and self.duplicates.drops(record, source.place(reader.position)):
                continue
            if self.accessions and (doubt := self.accessions.doubt(record)):
                source.warn(reader.position, doubt, "".join(record.texts(ACCESSION)[:1]))
            yield record
        if rejects:
            rejects.close(reader.as_in_file(source.ending))
        self._bytes_read += source.bytes_read
        self.on_progress(self._bytes_read, earlier + count)
        self.files.append(FileRead(source.name, source.digest, reader.format, count))
        self.on_file(self.files[-1])

    def _reject(self, reader: Reader, rejects: Rejects, fault: Failure, record: bytes) -> None:
        rejects.add(record, reader.as_in_file(reader.source.preamble))
        if len(self.first_faults) < _FAULTS_KEPT:
            self.first_faults.append(str(fault))
