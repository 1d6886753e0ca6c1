"""The documents themselves: a line of JSON each, compressed some at a time in frames."""

import json
from bisect import bisect_right

import numpy as np
import zstandard

from scs.errors import Failure
from scs.records import Paragraph, Record
from scs.search.segments.file import Packer, SegmentFile

_FRAME = 32 * 1024
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode


def line_of(record: Record) -> bytes:
    return _encode([record.paragraphs, dict(record.fields)]).encode(errors="surrogatepass")


class TextWriter:
    def __init__(self) -> None:
        self.stream = bytearray()
        self._frames = [(0, 0)]  # the first document and the first byte of each
        self._lines: list[bytes] = []
        self._waiting = 0
        self._compressor = zstandard.ZstdCompressor(level=3, write_checksum=True)

    def add(self, line: bytes) -> None:
        """An empty line stands for a hole."""
        self._lines.append(line)
        self._waiting += len(line) + 1
        if self._waiting >= _FRAME:
            self._close_frame()

    def pack(self, packer: Packer) -> None:
        if self._lines:
            self._close_frame()
        packer.add_array("frames", np.array(self._frames).T, "<i8")
        packer.add("text", self.stream)

    def _close_frame(self) -> None:
        self.stream += self._compressor.compress(b"\n".join(self._lines))
        self._frames.append((self._frames[-1][0] + len(self._lines), len(self.stream)))
        self._lines, self._waiting = [], 0


class TextReader:
    """Keeps the last frame open, for documents read in order."""

    def __init__(self, file: SegmentFile, frames: np.ndarray) -> None:
        self._file = file
        self._firsts, self._starts = (row.data for row in frames.reshape(2, -1))
        self._frame = -1
        self._lines: list[bytes] = []

    def record(self, document: int) -> Record | None:
        """None for a hole."""
        frame = bisect_right(self._firsts, document) - 1
        if frame != self._frame:
            self._lines, self._frame = self._read(frame).split(b"\n"), frame
        if not (line := self._lines[document - self._firsts[frame]]):
            return None
        paragraphs, fields = json.loads(line.decode(errors="surrogatepass"))
        return Record(tuple(map(Paragraph._make, paragraphs)), fields)

    def _read(self, frame: int) -> bytes:
        start = self._file.parts["text"].start
        packed = self._file.read([(start + self._starts[frame], start + self._starts[frame + 1])])
        try:
            return zstandard.decompress(packed)
        except zstandard.ZstdError as error:
            raise Failure("the part 'text' of a segment is damaged") from error
