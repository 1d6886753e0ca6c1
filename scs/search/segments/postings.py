"""Where some words occur in some kinds of paragraph of one segment."""

from collections.abc import Iterable, Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.search.segments.arrays import (
    Array,
    Numbers,
    bitmap_of_runs,
    distinct,
    ragged,
    spread,
    union,
)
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
        self._found: tuple[list[Extent], list[Extent]] | None = None
        self._documents: FrozenBitMap | None = None

    def extents(self, with_documents: bool, with_places: bool) -> list[Extent]:
        """What the answers will be read from."""
        lists, bitmaps = self._lists_and_bitmaps() if with_documents else ([], [])
        return lists + bitmaps + (self._place_extents() if with_places else [])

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
        at = before.__getitem__
        return sum(map(at, self._stops)) - sum(map(at, self._starts))

    def words(self) -> int:
        return len(self._words)

    def keys(self) -> Iterable[bytes]:
        return self._dictionary.words.keys(self._words)

    def places(self) -> Array:
        """In ascending order."""
        places = np.frombuffer(self._segment.file.read(self._place_extents()), "<i4")
        return np.sort(places, kind="stable") if len(self._words) > 1 else places

    def _read_documents(self) -> FrozenBitMap:
        read, (lists, bitmaps) = self._segment.file.read, self._lists_and_bitmaps()
        found = []
        if bitmaps:
            packed, at = bytes(read(bitmaps)), 0
            for start, stop in bitmaps:
                found.append(FrozenBitMap.deserialize(packed[at : at + stop - start]))
                at += stop - start
        if lists:
            found.append(bitmap_of_runs(np.frombuffer(read(lists), "<u4")))
        return union(found)

    def _lists_and_bitmaps(self) -> tuple[list[Extent], list[Extent]]:
        if self._found is None:
            lists, bitmaps = self._found = [], []
            dictionary, origin = self._dictionary, self._segment.file.parts["lists"].start
            listed, firsts = dictionary.list_starts, dictionary.first_bitmaps
            for start, stop in zip(self._starts, self._stops, strict=True):
                if listed[start] < listed[stop]:
                    lists.append((origin + 4 * listed[start], origin + 4 * listed[stop]))
                bitmaps += dictionary.bitmap_extents[firsts[start] : firsts[stop]]
        return self._found

    def _place_extents(self) -> list[Extent]:
        origin, before = self._segment.file.parts["places"].start, self._dictionary.place_starts
        return [
            (origin + 4 * before[start], origin + 4 * before[stop])
            for start, stop in zip(self._starts, self._stops, strict=True)
            if start < stop
        ]
