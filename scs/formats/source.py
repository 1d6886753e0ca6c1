"""A file of records as a stream of bytes: unpacked, fingerprinted and read only once."""

import gzip
import hashlib
import io
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from scs.errors import Failure
from scs.formats.report import Report, excerpt
from scs.layout import STANDARD, Layout
from scs.limits import Limits

CHUNK = 128 * 1024
_GZIP = b"\x1f\x8b"
_NOT_RECORDS = {
    b"PK\x03\x04": "a ZIP archive or a workbook; unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file; save it as CSV",
    b"%PDF-": "a PDF document, not a file of records",
    b"BZh91AY": "packed with bzip2; unpack it, or pack it with gzip",
    b"\xfd7zXZ": "packed with xz; unpack it, or pack it with gzip",
    b"\x28\xb5\x2f\xfd": "packed with zstd; unpack it, or pack it with gzip",
    b"{\\rtf": "an RTF document; export the records as plain text",
}


class Source:
    def __init__(
        self,
        name: str,
        stream: BinaryIO,
        report: Report,
        encoding: str | None = None,
        document_bytes: int = Limits.document_bytes,
        layout: Layout = STANDARD,
    ) -> None:
        self.name = name
        self.layout = layout  # of the base that it is read for
        self.report = report
        self.encoding = encoding  # as the operator named it
        self.document_bytes = document_bytes
        self.unit = "line"
        self.preamble = self.ending = ""  # what rejected records need around them to be read again
        self._file = _Rewound(stream)
        packed = self._file.start == _GZIP
        self._content = gzip.GzipFile(fileobj=self._file) if packed else self._file
        self._hash = hashlib.sha256()
        self.head = self._read()
        for signature, kind in _NOT_RECORDS.items():
            if self.head.startswith(signature):
                raise Failure(f"{name}: this is {kind}")
        if self.head[257:263] in (b"ustar\0", b"ustar "):
            raise Failure(f"{name}: this is a tar archive; unpack it")

    @property
    def bytes_read(self) -> int:
        return self._file.bytes_read

    @property
    def digest(self) -> str:
        """Of the unpacked content, once it has all been read."""
        return self._hash.hexdigest()

    def chunks(self) -> Iterator[bytes]:
        chunk = self.head
        while chunk:
            yield chunk
            chunk = self._read()

    def place(self, position: int) -> str:
        return f"{self.name}, {self.unit} {position}"

    def failure(self, position: int, cause: str) -> Failure:
        return Failure(f"{self.place(position)}: {cause}")

    def warn(self, position: int, kind: str, value: str = "") -> None:
        self.report.warn(kind, self.place(position) + (f': "{excerpt(value)}"' if value else ""))

    def check_size(self, position: int, size: int) -> None:
        """Keeps a record that never ends from filling the memory. Markup gets room too."""
        if size > 4 * self.document_bytes:
            limit = f"a document may hold {self.document_bytes} bytes"
            raise self.failure(position, f"the record that starts here does not end; {limit}")

    def _read(self) -> bytes:
        try:
            chunk = self._content.read(CHUNK)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise Failure(f"{self.name}: the gzip data is damaged or cut short ({error})") from None
        self._hash.update(chunk)
        return chunk


class _Rewound(io.BufferedIOBase):
    """A stream whose first two bytes were looked at. A pipe cannot seek back."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self.start = self._unread = stream.read(len(_GZIP))
        self.bytes_read = 0

    def read(self, size: int | None = -1) -> bytes:
        assert size is not None
        data, self._unread = self._unread[:size], self._unread[size:]
        data += self._stream.read(size - len(data))
        self.bytes_read += len(data)
        return data
