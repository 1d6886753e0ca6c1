"""Where some words occur in some kinds of paragraph of one segment."""

from collections.abc import Iterable, Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.search.segments.arrays import Array, Numbers, bitmap_of, distinct, ragged, spread, union
from scs.search.segments.file import Extent
from scs.search.segments.losses import survivors
from scs.search.segments.segment import Segment


def entries_of(segment: Segment, words: Numbers, kinds: bytes) -> tuple[Array, Array]:
    """The entries of these words in these kinds that still occur, and the word of each."""
    words = spread(words)
    first_entries = np.asarray(segment.dictionary.first_entries)
    starts, stops = first_entries[words], first_entries[words + 1]
    entries = ragged(starts, stops)
    wanted = np.zeros(256, bool)
    wanted[list(kinds)] = True
    kept = wanted[np.frombuffer(segment.dictionary.kinds, np.uint8)[entries]]
    if segment.has_withdrawn:
        kept &= np.frombuffer(survivors(segment).present, bool)[entries]
    return entries[kept], words.repeat(stops - starts)[kept]


def _runs(
    segment: Segment, words: Numbers, kinds: bytes
) -> tuple[Numbers, Sequence[int], Sequence[int]]:
    """The words that ``entries_of`` leaves, and where each run of entries starts and stops."""
    if isinstance(words, range):
        dictionary = segment.dictionary
        start, stop = dictionary.first_entries[words.start], dictionary.first_entries[words.stop]
        their_kinds = dictionary.kinds[start:stop]
        present = survivors(segment).present[start:stop] if segment.has_withdrawn else b""
        if not their_kinds.translate(None, kinds) and 0 not in present:
            return words, (start,), (stop,)
        if len(words) == 1:
            kept = [
                start + at
                for at, kind in enumerate(their_kinds)
                if kind in kinds and (not present or present[at])
            ]
            return words if kept else range(0), kept, [entry + 1 for entry in kept]
    entries, owners = entries_of(segment, words, kinds)
    breaks = np.ones(len(entries) + 1, bool)
    breaks[1:-1] = entries[1:] != entries[:-1] + 1
    return distinct(owners), entries[breaks[:-1]].data, (entries[breaks[1:]] + 1).data


class Postings:
    """Withdrawn documents are left out of every answer but ``places``."""

    def __init__(self, segment: Segment, words: Numbers, kinds: bytes) -> None:
        self._segment = segment
        self._dictionary = segment.dictionary
        self._words, self._starts, self._stops = _runs(segment, words, kinds)
        self._documents: FrozenBitMap | None = None

    def block_ids(self, with_places: bool) -> set[int]:
        """What the answers will be read from."""
        extents = self._extents("lists", self._dictionary.list_starts) + self._bitmap_extents()
        if with_places:
            extents += self._extents("places", self._dictionary.place_starts)
        return self._segment.file.block_ids(extents)

    def documents(self) -> FrozenBitMap:
        if self._documents is None:
            self._documents = self._read_documents()
            if self._segment.has_withdrawn:
                self._documents -= self._segment.listing.withdrawn
        return self._documents

    def occurrences(self) -> int:
        before = self._dictionary.place_starts
        if self._segment.has_withdrawn:
            before = survivors(self._segment).occurrences_before
        runs = zip(self._starts, self._stops, strict=True)
        return sum([before[stop] - before[start] for start, stop in runs])

    def words(self) -> int:
        return len(self._words)

    def keys(self) -> Iterable[bytes]:
        return self._dictionary.words.keys(self._words)

    def places(self) -> Array:
        """In ascending order."""
        extents = self._extents("places", self._dictionary.place_starts)
        places = np.frombuffer(self._segment.file.read(extents), "<i4")
        return np.sort(places, kind="stable") if len(self._words) > 1 else places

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
