"""Paragraphs taken whole, by the key that their words make."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

import numpy as np
from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.search.query import Pattern
from scs.search.segments import masks
from scs.search.segments.arrays import NO_NUMBERS, Array, bitmap_of, distinct, ragged, spread
from scs.search.segments.building import CLIP
from scs.search.segments.file import Extent
from scs.search.segments.lexicon import Lexicon, joined
from scs.search.segments.segment import Headings, Segment
from scs.search.words import whole_key

_AT_ONCE = 500


class WholeMatches:
    """The paragraphs of one segment that match from end to end. It answers as Postings do."""

    def __init__(self, segment: Segment, pattern: Pattern, kinds: bytes, deadline: Deadline):
        self._segment = segment
        self._keys: set[bytes] = set()
        found = [NO_NUMBERS]
        for kind in kinds:
            headings = segment.headings(kind)
            numbers = _to_look_at(headings, pattern, deadline)
            if len(numbers):
                clipped = headings.clipped[numbers]
                found.append(self._take(headings, numbers[~clipped]))
                found += self._take_clipped(headings, numbers[clipped], pattern, deadline)
        self.paragraphs = np.sort(np.concatenate(found))

    def extents(self, with_documents: bool, with_places: bool) -> list[Extent]:
        return []

    def documents(self) -> FrozenBitMap:
        return bitmap_of(self._segment.ruler.documents[self.paragraphs])

    def occurrences(self) -> int:
        return len(self.paragraphs)

    def words(self) -> int:
        return len(self._keys)

    def keys(self) -> Iterable[bytes]:
        return self._keys

    def _take(self, headings: Headings, numbers: Array) -> Array:
        paragraphs, owners = paragraphs_of(self._segment, headings, numbers)
        self._keys.update(headings.keys.keys(distinct(owners)))
        return paragraphs

    def _take_clipped(
        self, headings: Headings, numbers: Array, pattern: Pattern, deadline: Deadline
    ) -> Iterator[Array]:
        if not len(numbers):
            return
        paragraphs = np.sort(paragraphs_of(self._segment, headings, numbers)[0])
        for start in range(0, len(paragraphs), _AT_ONCE):
            deadline.check()
            some = paragraphs[start : start + _AT_ONCE].tolist()
            for key, matched in in_full(self._segment, some, pattern, deadline):
                self._keys.add(key)
                yield np.array(matched, np.int32)


def walk(
    segment: Segment, kind: int, start: bytes | None, backward: bool, pattern: Pattern
) -> Iterator[tuple[bytes, list[int]]]:
    """Each key from ``start`` on, with its paragraphs."""
    headings, deadline = segment.headings(kind), Deadline()
    numbers = _to_look_at(headings, pattern, deadline)
    if start is not None and backward:
        numbers = numbers[numbers < headings.keys.up_to(start)]
    elif start is not None:
        numbers = numbers[numbers >= headings.keys.before(start[:CLIP])]
    for number, paragraphs in _grouped(segment, headings, numbers[::-1] if backward else numbers):
        found = [(headings.keys[number], paragraphs)]
        if headings.clipped[number]:
            found = in_full(segment, paragraphs, pattern, deadline)
        for key, these in reversed(found) if backward else found:
            if start is None or (key <= start if backward else key >= start):
                yield key, these


def _grouped(
    segment: Segment, headings: Headings, numbers: Array
) -> Iterator[tuple[int, list[int]]]:
    for start in range(0, len(numbers), _AT_ONCE):
        paragraphs, owners = paragraphs_of(segment, headings, numbers[start : start + _AT_ONCE])
        pairs = zip(owners.tolist(), paragraphs.tolist(), strict=True)
        for number, group in groupby(pairs, itemgetter(0)):
            yield number, [paragraph for _, paragraph in group]


def paragraphs_of(segment: Segment, headings: Headings, numbers: Array) -> tuple[Array, Array]:
    """The paragraphs with these headings, and the heading of each; none that is withdrawn."""
    starts, stops = headings.starts[numbers], headings.starts[numbers + 1]
    paragraphs, owners = headings.paragraphs[ragged(starts, stops)], numbers.repeat(stops - starts)
    if segment.has_withdrawn:
        alive = segment.alive[segment.ruler.documents[paragraphs]]
        return paragraphs[alive], owners[alive]
    return paragraphs, owners


def full_key(segment: Segment, paragraph: int) -> bytes:
    return whole_key(segment.paragraph_text(paragraph)).encode()


def in_full(
    segment: Segment, paragraphs: list[int], pattern: Pattern, deadline: Deadline
) -> list[tuple[bytes, list[int]]]:
    """Reads paragraphs whose headings are clipped, and groups those that match by key, in order."""
    groups = defaultdict(list)
    for paragraph in paragraphs:
        deadline.check()
        groups[full_key(segment, paragraph)].append(paragraph)
    keys = Lexicon(joined(sorted(groups)))
    matched = keys.keys(masks.matching(keys, pattern, deadline))
    return [(key, groups[key]) for key in matched]


def _to_look_at(headings: Headings, pattern: Pattern, deadline: Deadline) -> Array:
    """The headings that match, and the clipped ones that might."""
    near = masks.candidates(headings.keys, pattern, CLIP)
    if not near:
        return NO_NUMBERS
    wanted = headings.clipped[near.start : near.stop].copy()
    wanted[spread(masks.matching(headings.keys, pattern, deadline)) - near.start] = True
    return np.flatnonzero(wanted) + near.start
