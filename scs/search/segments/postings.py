"""Where some words occur in some kinds of paragraph of one segment."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.search.segments.arrays import (
    NO_NUMBERS,
    Array,
    Numbers,
    bitmap_of,
    bitmap_of_runs,
    distinct,
    ragged,
    spread,
    union,
)
from scs.search.segments.file import Extent
from scs.search.segments.losses import survivors
from scs.search.segments.segment import Segment

MANY_WORDS = 5_000
_BITMAPS_IN_A_STEP = 500
_RUNS_IN_A_STEP = 10_000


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
        at = self._occurrences_before().__getitem__
        return sum(map(at, self._stops)) - sum(map(at, self._starts))

    def words(self) -> int:
        return len(self._words)

    def keys(self) -> Iterable[bytes]:
        return self._dictionary.words.keys(self._words)

    def places(self) -> Array:
        """In ascending order."""
        places = np.frombuffer(self._segment.file.read(self._place_extents()), "<i4")
        return np.sort(places, kind="stable") if len(self._words) > 1 else places

    def _occurrences_before(self) -> Sequence[int]:
        if self._segment.has_withdrawn:
            return survivors(self._segment).occurrences_before
        return self._dictionary.place_starts

    def _bitmaps(self, extents: list[Extent]) -> list[FrozenBitMap]:
        packed, at, found = bytes(self._segment.file.read(extents)), 0, []
        for start, stop in extents:
            found.append(FrozenBitMap.deserialize(packed[at : at + stop - start]))
            at += stop - start
        return found

    def _read_documents(self) -> FrozenBitMap:
        read, (lists, bitmaps) = self._segment.file.read, self._lists_and_bitmaps()
        found = self._bitmaps(bitmaps) if bitmaps else []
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


class WidePostings(Postings):
    """For a mask such as ``$e$``, whose runs are too many to visit one by one.

    It reads the whole stretch that they lie in and picks them out with NumPy, in steps between
    which the command can pause or be interrupted.
    """

    def __init__(self, segment: Segment, words: Numbers, kinds: bytes, deadline: Deadline) -> None:
        super().__init__(segment, words, kinds)
        self._deadline = deadline
        self._bounds = np.asarray(self._starts, np.int64), np.asarray(self._stops, np.int64)

    def extents(self, with_documents: bool, with_places: bool) -> list[Extent]:
        return []  # each step fetches its own

    def occurrences(self) -> int:
        starts, stops = self._looked_up(self._occurrences_before())
        return int((stops - starts).sum())

    def places(self) -> Array:
        pieces = [NO_NUMBERS, *self._picked("places", self._dictionary.place_starts)]
        return np.sort(np.concatenate(pieces))

    def _read_documents(self) -> FrozenBitMap:
        found = list(map(bitmap_of, self._picked("lists", self._dictionary.list_starts)))
        numbers = ragged(*self._looked_up(self._dictionary.first_bitmaps)).tolist()
        for at in range(0, len(numbers), _BITMAPS_IN_A_STEP):
            self._deadline.check()
            step = numbers[at : at + _BITMAPS_IN_A_STEP]
            found.append(union(self._bitmaps([self._dictionary.bitmap_extents[n] for n in step])))
        return union(found)

    def _looked_up(self, table: Sequence[int]) -> tuple[Array, Array]:
        starts, stops = (np.asarray(table)[each].astype(np.int64) for each in self._bounds)
        return starts, stops

    def _picked(self, part: str, table: Sequence[int]) -> Iterator[Array]:
        file, (all_starts, all_stops) = self._segment.file, self._looked_up(table)
        origin = file.parts[part].start
        for at in range(0, len(all_starts), _RUNS_IN_A_STEP):
            self._deadline.check()
            starts, stops = (each[at : at + _RUNS_IN_A_STEP] for each in (all_starts, all_stops))
            first, last = int(starts[0]), int(stops[-1])
            stretch = np.frombuffer(file.read([(origin + 4 * first, origin + 4 * last)]), "<i4")
            yield stretch[ragged(starts - first, stops - first)]
