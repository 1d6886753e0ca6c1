"""Spans of words in one segment, and the pairs of them that lie near each other."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from scs.errors import Refusal
from scs.limits import Deadline
from scs.search.plans import Level
from scs.search.query import Gap
from scs.search.segments.arrays import NO_NUMBERS, Array, changes, distinct, ragged
from scs.search.segments.segment import Segment
from scs.search.words import word_spans

MOST_PAIRS = 8_000_000
_FARTHEST = 1 << 30  # no two places are further apart
_CLOSE = 100  # words or characters


class Spans(NamedTuple):
    """The first and last place of each, in ascending order and without repeats."""

    first: Array
    last: Array

    @classmethod
    def of_keys(cls, keys: Array) -> "Spans":
        keys = distinct(np.sort(keys, kind="stable"))
        return cls((keys >> 32).astype(np.int32), keys.astype(np.int32))

    @classmethod
    def of_all(cls, several: Sequence["Spans"]) -> "Spans":
        return cls.of_keys(np.concatenate([each.keys() for each in (NO_SPANS, *several)]))

    def keys(self) -> Array:
        """One number for each span."""
        keys: Array = self.first.astype(np.int64) << 32 | self.last
        return keys

    def only(self, chosen: Array) -> "Spans":
        first = self.first[chosen]
        return Spans(first, first if self.first is self.last else self.last[chosen])


NO_SPANS = Spans(NO_NUMBERS, NO_NUMBERS)


class Keep(Enum):
    """Which pairs matter. Listing them all can take the square of a paragraph's length."""

    ALL = auto()
    ENDS = auto()  # one for each later span
    ANY = auto()  # at least one in each paragraph or sentence that has some


def covering(left: Spans, right: Spans) -> Array:
    """The key of the span that covers each pair."""
    return Spans(np.minimum(left.first, right.first), np.maximum(left.last, right.last)).keys()


class Proximity:
    """Pairs spans within one paragraph, or one sentence."""

    def __init__(self, segment: Segment, level: Level, deadline: Deadline) -> None:
        self._segment = segment
        self._in_sentence = level is Level.SENTENCE
        self._deadline = deadline

    def pairs(self, left: Spans, right: Spans, gap: Gap, keep: Keep) -> tuple[Spans, Spans]:
        """Two lists of equal length, in no order. The spans of a pair never overlap."""
        if gap.most is not None and gap.most < _CLOSE:
            if len(left.first) <= len(right.first):
                left = _within_reach(left, right, gap.most + 1)
            else:
                right = _within_reach(right, left, gap.most + 1)
        before, after = self._in_order(left, right, gap, keep)
        if not gap.ordered:
            earlier, later = self._in_order(right, left, gap, keep)
            before, after = np.append(before, later), np.append(after, earlier)
        return left.only(before), right.only(after)

    def _in_order(self, before: Spans, after: Spans, gap: Gap, keep: Keep) -> tuple[Array, Array]:
        least = min(gap.least, _FARTHEST)
        most = _FARTHEST if gap.most is None else min(gap.most, _FARTHEST)
        if not gap.characters:
            return self._words_apart(before, after, least, most, keep)
        # Every word between takes a character of its own, and one more to end it.
        earlier, later = self._words_apart(before, after, 0, most // 2, Keep.ALL)
        between = self._characters_between(before.last[earlier], after.first[later])
        fits = (least <= between) & (between <= most)
        return earlier[fits], later[fits]

    def _words_apart(
        self, before: Spans, after: Spans, least: int, most: int, keep: Keep
    ) -> tuple[Array, Array]:
        """Looks from the rarer side, where it may."""
        self._deadline.check()
        if keep is not Keep.ENDS and len(before.first) <= len(after.first):
            _, unit_stops = self._bounds(before.last)
            beyond = before.last.astype(np.int64) + 1
            stops = np.minimum(beyond + most + 1, unit_stops)
            return _in_windows(after.first, beyond + least, stops, keep)
        unit_starts, _ = self._bounds(after.first)
        first = after.first.astype(np.int64)
        starts = np.maximum(first - 1 - most, unit_starts)
        if before.first is before.last:
            later, earlier = _in_windows(before.last, starts, first - least, keep)
            return earlier, later
        order = before.last.argsort(stable=True)
        later, earlier = _in_windows(before.last[order], starts, first - least, keep)
        return order[earlier], later

    def _bounds(self, places: Array) -> tuple[Array, Array]:
        """Where the unit of each place starts, and where the next does."""
        ruler = self._segment.ruler
        if self._in_sentence:
            starts = self._segment.sentence_starts
            following = starts.searchsorted(places, "right")
            stops = np.where(
                following < len(starts), starts.take(following, mode="clip"), _FARTHEST
            )
            return starts[following - 1], stops
        paragraphs = ruler.paragraphs_at(places)
        return ruler.starts.take(paragraphs), ruler.starts.take(paragraphs + 1)

    def _characters_between(self, earlier: Array, later: Array) -> Array:
        ruler = self._segment.ruler
        paragraphs = ruler.paragraphs_at(earlier)
        order = paragraphs.argsort(stable=True)
        between = np.zeros(len(earlier), np.int64)
        for pairs in np.split(order, np.flatnonzero(changes(paragraphs[order])))[1:]:
            self._deadline.check()
            paragraph = paragraphs[pairs[0]]
            text, origin = self._segment.paragraph_text(paragraph), ruler.starts[paragraph]
            starts, ends = np.array([span[:2] for span in word_spans(text)]).T
            between[pairs] = starts[later[pairs] - origin] - ends[earlier[pairs] - origin]
        return between


def _within_reach(few: Spans, many: Spans, reach: int) -> Spans:
    """One quick pass drops most of the spans that have no partner, if the others are words."""
    if many.first is not many.last or not len(many.first):
        return few
    nearest = many.first.take(many.first.searchsorted(few.first - reach), mode="clip")
    return few.only(np.flatnonzero(nearest <= few.last + reach))


def _in_windows(places: Array, starts: Array, stops: Array, keep: Keep) -> tuple[Array, Array]:
    """The number of a window and of a place in it, for each such pair."""
    low = places.searchsorted(np.minimum(starts, _FARTHEST).astype(np.int32))
    if not len(places):
        return NO_NUMBERS, NO_NUMBERS
    windows = np.flatnonzero((low < len(places)) & (places.take(low, mode="clip") < stops))
    low = low[windows]
    if keep is not Keep.ALL:
        return windows, low
    high = places.searchsorted(stops[windows].astype(np.int32))
    if (high - low).sum() > MOST_PAIRS:
        raise Refusal("DLN0137E", limit=MOST_PAIRS)
    return windows.repeat(high - low), ragged(low, high)
