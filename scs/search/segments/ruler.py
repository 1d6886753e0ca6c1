"""The number line on which every word of a segment has its place.

Paragraphs of one kind lie together, so a word's places in some kinds are a few slices. Each starts
at a multiple of SLOT, so a table tells a place's paragraph at once, and each is followed by an
empty place, so words at neighbouring places are in one paragraph.
"""

import numpy as np

from scs.search.segments.arrays import Array, offsets
from scs.search.segments.file import SegmentFile

_SLOT_BITS = 4
SLOT = 1 << _SLOT_BITS


class Ruler:
    """Paragraphs are numbered along the line. Those without a word are not on it."""

    def __init__(self, counts: Array, lengths: Array, documents: Array, positions: Array) -> None:
        self.kind_starts = offsets(counts)  # the first paragraph of each kind
        self.lengths = lengths
        self.documents = documents
        self.positions = positions  # among the paragraphs of its document
        slots = lengths // SLOT + 1
        self.starts = (offsets(slots) * SLOT).astype(np.int32)
        self._paragraphs = np.repeat(np.arange(len(lengths), dtype=np.int32), slots)
        self.size = 4 * lengths.nbytes + self._paragraphs.nbytes

    @classmethod
    def read(cls, file: SegmentFile) -> "Ruler":
        return cls(file.array("kinds"), *file.array("paragraphs").reshape(3, -1))

    def of_kind(self, kind: int) -> range:
        return range(self.kind_starts[kind], self.kind_starts[kind + 1])

    def paragraphs_at(self, places: Array) -> Array:
        return self._paragraphs.take(places >> _SLOT_BITS)

    def documents_at(self, places: Array) -> Array:
        return self.documents.take(self.paragraphs_at(places))
