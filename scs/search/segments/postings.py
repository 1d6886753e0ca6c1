"""Where some words occur in some kinds of paragraph of one segment."""

from collections.abc import Iterable, Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.search.segments.arrays import (
    Array,
    Numbers,
    bitmap_of,
    distinct,
    offsets,
    ragged,
    spread,
    union,
)
from scs.search.segments.file import Extent
from scs.search.segments.segment import Dictionary, Segment


def entries_of(dictionary: Dictionary, words: Numbers, kinds: bytes) -> tuple[Array, Array]:
    """The entries of these words in these kinds, and the word of each."""
    words = spread(words)
    first_entries = np.asarray(dictionary.first_entries)
    starts, stops = first_entries[words], first_entries[words + 1]
    entries = ragged(starts, stops)
    wanted = np.zeros(256, bool)
    wanted[list(kinds)] = True
    kept = wanted[np.frombuffer(dictionary.kinds, np.uint8)[entries]]
    return entries[kept], words.repeat(stops - starts)[kept]


class Postings:
    """Withdrawn documents are left out of every answer."""

    def __init__(self, segment: Segment, words: Numbers, kinds: bytes) -> None:
        self._segment = segment
        self._dictionary = dictionary = segment.dictionary
        self._kinds = kinds
        self._documents: FrozenBitMap | None = None
        # The entries are held as runs, each from a start up to a stop. A word or stem has just one,
        # unless it also occurs in kinds that are not wanted.
        self._starts: Sequence[int]
        self._stops: Sequence[int]
        if isinstance(words, range):
            start, stop = (
                dictionary.first_entries[words.start],
                dictionary.first_entries[words.stop],
            )
            if not dictionary.kinds[start:stop].translate(None, kinds):
                self._words: Numbers = words
                self._starts, self._stops = (start,), (stop,)
                return
        entries, owners = entries_of(dictionary, words, kinds)
        breaks = np.ones(len(entries) + 1, bool)
        breaks[1:-1] = entries[1:] != entries[:-1] + 1
        self._words = distinct(owners)
        self._starts, self._stops = entries[breaks[:-1]].data, (entries[breaks[1:]] + 1).data

    def block_ids(self, with_places: bool) -> set[int]:
        """What the answers will be read from."""
        extents = self._extents("lists", self._dictionary.list_starts) + self._bitmap_extents()
        if with_places or self._segment.has_withdrawn:
            extents += self._extents("places", self._dictionary.place_starts)
        return self._segment.file.block_ids(extents)

    def documents(self) -> FrozenBitMap:
        if self._documents is None:
            self._documents = self._read_documents()
            self._count_without_withdrawn()
        return self._documents

    def occurrences(self) -> int:
        self.documents()
        return self._occurrences

    def words(self) -> int:
        self.documents()
        return len(self._words)

    def keys(self) -> Iterable[bytes]:
        self.documents()
        return self._dictionary.words.keys(self._words)

    def places(self) -> Array:
        """In ascending order."""
        places = self._read_places()
        if self._segment.has_withdrawn:
            places = places[self._segment.alive[self._segment.ruler.documents_at(places)]]
        return np.sort(places, kind="stable") if len(self._words) > 1 else places

    def _count_without_withdrawn(self) -> None:
        assert self._documents is not None
        segment, starts = self._segment, self._dictionary.place_starts
        if not (segment.has_withdrawn and self._documents.intersect(segment.listing.withdrawn)):
            runs = zip(self._starts, self._stops, strict=True)
            self._occurrences = sum([starts[stop] - starts[start] for start, stop in runs])
            return
        self._documents -= segment.listing.withdrawn
        alive = segment.alive[segment.ruler.documents_at(self._read_places())]
        self._occurrences = int(np.count_nonzero(alive))
        entries, owners = entries_of(self._dictionary, self._words, self._kinds)
        bounds = offsets(np.asarray(starts)[entries + 1] - np.asarray(starts)[entries])
        self._words = distinct(owners[np.logical_or.reduceat(alive, bounds[:-1])])

    def _read_documents(self) -> FrozenBitMap:
        read = self._segment.file.read
        bitmaps = []
        if extents := self._bitmap_extents():
            packed, at = read(extents), 0
            for start, stop in extents:
                bitmaps.append(FrozenBitMap.deserialize(packed[at : at + stop - start]))
                at += stop - start
        if extents := self._extents("lists", self._dictionary.list_starts):
            bitmaps.append(bitmap_of(np.frombuffer(read(extents), "<u4")))
        return union(bitmaps)

    def _read_places(self) -> Array:
        extents = self._extents("places", self._dictionary.place_starts)
        return np.frombuffer(self._segment.file.read(extents), "<i4")

    def _extents(self, stream: str, starts: memoryview) -> list[Extent]:
        origin = self._segment.file.parts[stream].start
        return [
            (origin + 4 * starts[start], origin + 4 * starts[stop])
            for start, stop in zip(self._starts, self._stops, strict=True)
            if starts[start] < starts[stop]
        ]

    def _bitmap_extents(self) -> list[Extent]:
        origin = self._segment.file.parts["bitmaps"].start
        firsts, starts = self._dictionary.first_bitmaps, self._dictionary.bitmap_starts
        return [
            (origin + starts[number], origin + starts[number + 1])
            for start, stop in zip(self._starts, self._stops, strict=True)
            for number in range(firsts[start], firsts[stop])
        ]
