"""The dictionary and the headings of a base, in order. Only what is asked for is read."""

import heapq
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from scs.limits import Deadline
from scs.search.plans import Scope
from scs.search.query import Between, Pattern
from scs.search.results import Entry
from scs.search.segments import headings, masks
from scs.search.segments.arrays import Numbers, distinct
from scs.search.segments.lexicon import encoded
from scs.search.segments.postings import Postings, entries_of
from scs.search.segments.segment import Segment

_ANY = Between(None, None)
_WORDS_AT_ONCE = 1024


def words_in_order(
    segments: Sequence[Segment], scope: Scope, start: str, backward: bool, pattern: Pattern | None
) -> Iterator[Entry]:
    walks = [_words(each, scope, encoded(start), backward, pattern or _ANY) for each in segments]
    for key, group in groupby(heapq.merge(*walks, reverse=backward), itemgetter(0)):
        _, occurrences, documents = zip(*group, strict=True)
        yield Entry(key.decode(), sum(occurrences), sum(documents), key.decode())


def headings_in_order(
    segments: Sequence[Segment],
    scope: Scope,
    start: str,
    backward: bool,
    pattern: Pattern | None,
    spelled: bool,
) -> Iterator[Entry]:
    def walk(segment: Segment, kind: int) -> Iterator[tuple[bytes, Segment, int, list[int]]]:
        owners, first = segment.ruler.documents.data, segment.listing.first
        found = headings.walk(segment, kind, encoded(start) or None, backward, pattern or _ANY)
        for key, paragraphs in found:
            yield key, segment, paragraphs[0], [first + owners[each] for each in paragraphs]

    walks = [walk(segment, kind) for segment in segments for kind in segment.kinds(scope)]
    merged = heapq.merge(*walks, key=itemgetter(0), reverse=backward)
    for key, group in groupby(merged, itemgetter(0)):
        found = list(group)
        documents = [document for *_, holders in found for document in holders]
        _, segment, paragraph, _ = found[0]
        shown = segment.paragraph_text(paragraph) if spelled else key.decode()
        yield Entry(key.decode(), len(documents), len(set(documents)), shown)


def _words(
    segment: Segment, scope: Scope, start: bytes, backward: bool, pattern: Pattern
) -> Iterator[tuple[bytes, int, int]]:
    dictionary, kinds = segment.dictionary, segment.kinds(scope)
    numbers = masks.matching(dictionary.words, pattern, Deadline())
    if start and backward:
        numbers = numbers[: bisect_left(numbers, dictionary.words.up_to(start))]
    elif start:
        numbers = numbers[bisect_left(numbers, dictionary.words.before(start)) :]
    offsets = range(0, len(numbers), _WORDS_AT_ONCE)
    for offset in reversed(offsets) if backward else offsets:
        some: Numbers = numbers[offset : offset + _WORDS_AT_ONCE]
        in_scope = distinct(entries_of(segment, some, kinds)[1]).tolist()
        for number in reversed(in_scope) if backward else in_scope:
            postings = Postings(segment, range(number, number + 1), kinds)
            if documents := postings.documents():
                yield dictionary.words[number], postings.occurrences(), len(documents)
