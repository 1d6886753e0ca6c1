"""The documents themselves, compressed some at a time in frames.

A frame is a line of JSON, then the text of all its paragraphs end to end. For each document the
JSON has ``[[[name, characters], ...], fields]``, or null for a hole.
"""

import json
from bisect import bisect_right
from itertools import accumulate
from typing import TypeAlias

import numpy as np
import zstandard

from scs.errors import Failure
from scs.records import Paragraph, Record
from scs.search.segments.arrays import Array
from scs.search.segments.file import Packer, SegmentFile

_FRAME = 16 * 1024
_Outline: TypeAlias = tuple[list[tuple[str, int]], dict[str, int]] | None


class TextWriter:
    def __init__(self) -> None:
        self.stream = bytearray()
        self._frames = [(0, 0)]  # the first document and the first byte of each
        self._outlines: list[_Outline] = []
        self._texts: list[str] = []
        self._waiting = 0
        self._compressor = zstandard.ZstdCompressor(level=1, write_checksum=True)

    def add(self, record: Record | None) -> None:
        lengths = []
        for name, text in record.paragraphs if record else ():
            lengths.append((name, len(text)))
            self._texts.append(text)
            self._waiting += len(text) + 20
        self._outlines.append((lengths, dict(record.fields)) if record else None)
        self._waiting += 50
        if self._waiting >= _FRAME:
            self._close_frame()

    def pack(self, packer: Packer) -> None:
        if self._outlines:
            self._close_frame()
        packer.add_array("frames", np.array(self._frames).T, "<i8")
        packer.add("text", self.stream)

    def _close_frame(self) -> None:
        frame = "".join([json.dumps(self._outlines, separators=(",", ":")), "\n", *self._texts])
        self.stream += self._compressor.compress(frame.encode(errors="surrogatepass"))
        self._frames.append((self._frames[-1][0] + len(self._outlines), len(self.stream)))
        self._outlines, self._texts, self._waiting = [], [], 0


class TextReader:
    """Keeps the last frame open, for documents read in order."""

    def __init__(self, file: SegmentFile, frames: Array) -> None:
        self._file = file
        self._firsts, self._starts = (row.data for row in frames.reshape(2, -1))
        self._frame = -1
        self._outlines: list[_Outline] = []
        self._offsets: list[int] = []
        self._text = ""

    def record(self, document: int) -> Record | None:
        """None for a hole."""
        frame = bisect_right(self._firsts, document) - 1
        if frame != self._frame:
            self._open(frame)
        number = document - self._firsts[frame]
        if (outline := self._outlines[number]) is None:
            return None
        paragraphs, at = [], self._offsets[number]
        for name, length in outline[0]:
            paragraphs.append(Paragraph(name, self._text[at : at + length]))
            at += length
        return Record(tuple(paragraphs), outline[1])

    def _open(self, frame: int) -> None:
        start = self._file.parts["text"].start
        packed = self._file.read([(start + self._starts[frame], start + self._starts[frame + 1])])
        try:
            outlines, _, text = zstandard.decompress(packed).partition(b"\n")
        except zstandard.ZstdError as error:
            raise Failure("the part 'text' of a segment is damaged") from error
        self._frame, self._text = frame, text.decode(errors="surrogatepass")
        self._outlines = json.loads(outlines)
        sizes = [sum([length for _, length in each[0]]) if each else 0 for each in self._outlines]
        self._offsets = list(accumulate(sizes, initial=0))
