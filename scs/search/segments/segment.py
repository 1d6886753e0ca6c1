"""A segment opened for reading."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from itertools import count, pairwise
from typing import Any, NamedTuple, TypeVar

import numpy as np
from pyroaring import FrozenBitMap

from scs.records import Record
from scs.search.segments.arrays import Array, flags, offsets
from scs.search.segments.building import CLIP, DIGEST
from scs.search.segments.file import Blocks, Extent, Manifest, SegmentFile
from scs.search.segments.inverting import FREQUENT
from scs.search.segments.lexicon import Lexicon
from scs.search.segments.ruler import Ruler
from scs.search.segments.texts import TextReader
from scs.store.inverted.blocks import first_block

_T = TypeVar("_T")


@dataclass(frozen=True)
class Listing:
    """A segment's place in its base. Within the segment, documents are numbered from 0."""

    id: int
    first: int  # the ND of document 0
    manifest: Manifest
    withdrawn: FrozenBitMap  # holes too
    losses: bytes = b""  # see losses.py; empty unless they are known for just these withdrawals
    serial: int = field(default_factory=count().__next__, init=False, compare=False)

    def without(self, documents: FrozenBitMap) -> "Listing":
        if documents <= self.withdrawn:
            return self
        return replace(self, withdrawn=self.withdrawn | documents, losses=b"")

    @property
    def stop(self) -> int:
        return self.first + self.manifest.documents

    @property
    def live(self) -> FrozenBitMap:
        return self.withdrawn.flip(0, self.manifest.documents)


class Dictionary:
    """The words, and where each entry's postings start. The tables end with one more item."""

    def __init__(self, file: SegmentFile) -> None:
        self.words = Lexicon(file.part("words"))
        kinds, occurrences, documents = file.array("entries").reshape(3, -1)
        self.kinds = kinds.astype(np.uint8).tobytes()
        self.first_entries = _table(file.array("entries of words"))
        self.place_starts = _table(occurrences)
        self.list_starts = _table(np.where(documents < FREQUENT, documents, 0))
        self.first_bitmaps = _table(documents >= FREQUENT)
        bounds = offsets(file.array("bitmap sizes")) + file.parts["bitmaps"].start
        self.bitmap_extents: list[Extent] = list(pairwise(bounds.tolist()))
        self.size = self.words.size + 4 * len(self.words) + 13 * len(kinds) + 96 * len(bounds)


class Headings:
    """The paragraphs of one kind, in the order of their words."""

    def __init__(self, file: SegmentFile, kind: int) -> None:
        self.keys = Lexicon(file.part(f"headings {kind}"))
        self.clipped = np.diff(self.keys.starts) > CLIP
        self.starts = offsets(file.array(f"heading counts {kind}"))
        self.paragraphs = file.array(f"heading paragraphs {kind}")
        self.size = self.keys.size + 9 * len(self.keys) + self.paragraphs.nbytes


class Column(NamedTuple):
    """A formatted field, in the order of its values."""

    values: Array
    documents: Array


class Segment:
    """For one task in one thread. It holds on to the tables it uses, whatever the cache drops."""

    def __init__(self, listing: Listing, blocks: Blocks) -> None:
        self.listing = listing
        self.file = SegmentFile(listing.manifest, first_block(listing.id), blocks)
        self._cache = blocks.cache
        self._held: dict[str, Any] = {}
        self._dictionary: Dictionary | None = None
        self._alive: Array | None = None
        self._text: TextReader | None = None
        # Whether the postings still mention documents that do not count.
        self.has_withdrawn = len(listing.withdrawn) > listing.manifest.holes

    def kinds(self, names: Iterable[str]) -> bytes:
        paragraphs = self.listing.manifest.paragraphs
        return bytes([kind for kind, name in enumerate(paragraphs) if name in names])

    @property
    def dictionary(self) -> Dictionary:
        if self._dictionary is None:
            self._dictionary = self.kept("dictionary", lambda: Dictionary(self.file))
        return self._dictionary

    @property
    def ruler(self) -> Ruler:
        return self.kept("ruler", lambda: Ruler.read(self.file))

    @property
    def sentence_starts(self) -> Array:
        return self.kept("sentences", lambda: self.file.array("sentences").cumsum(dtype=np.int32))

    def headings(self, kind: int) -> Headings:
        return self.kept(f"headings {kind}", lambda: Headings(self.file, kind))

    def column(self, name: str) -> Column | None:
        if name not in self.listing.manifest.fields:
            return None
        part = f"field {self.listing.manifest.fields.index(name)}"
        return Column(*self.kept(part, lambda: self.file.array(part, "<i8").reshape(2, -1)))

    def accessions(self) -> Array:
        """A digest of each document's accession number; empty if it has none."""
        return self.file.array("accessions", DIGEST)

    @property
    def alive(self) -> Array:
        """True for each document that is not withdrawn."""
        if self._alive is None:
            self._alive = ~flags(self.listing.withdrawn, self.listing.manifest.documents)
        return self._alive

    def record(self, document: int) -> Record | None:
        """None for a hole."""
        if self._text is None:
            frames = self.kept("frames", lambda: self.file.array("frames", "<i8"))
            self._text = TextReader(self.file, frames)
        return self._text.record(document)

    def paragraph_text(self, paragraph: int) -> str:
        record = self.record(int(self.ruler.documents[paragraph]))
        assert record is not None  # a hole has no paragraphs
        return record.paragraphs[int(self.ruler.positions[paragraph])].text

    def kept(self, name: str, make: Callable[[], _T]) -> _T:
        """An array, or a table that knows its ``size`` in bytes, made once for all users."""
        table: Any = self._held.get(name)
        if table is None:
            key = self.listing.id, name
            if (table := self._cache.get(key)) is None:
                table = make()
                self._cache.put(key, table, getattr(table, "nbytes", table.size))
            self._held[name] = table
        result: _T = table
        return result


def _table(lengths: Array) -> memoryview:
    """Single items of a memoryview are read several times faster than those of an array."""
    return offsets(lengths).astype(np.int32).data
