"""Turns the words of a segment, in the order of the text, into postings in the order of the words.

The dictionary has an entry for each word in each kind of paragraph. All streams follow the order
of the entries, so the postings of a stem lie together.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from scs.search.segments.arrays import Array, bitmap_of, changes, offsets, ragged
from scs.search.segments.file import Packer
from scs.search.segments.ruler import Ruler

FREQUENT = 64  # an entry in so many documents has a bitmap of them; a rarer one has a list
_STEP = 1 << 19  # words handled at once, to keep the working arrays small


def postings_of(words: Array, ranks: Array, ruler: Ruler, paragraphs: range, out: Array) -> None:
    """Fills ``out`` with each word's rank in the upper half of a number, its place in the lower."""
    starts = ruler.starts[paragraphs.start : paragraphs.stop]
    lengths = ruler.lengths[paragraphs.start : paragraphs.stop]
    before = offsets(lengths)
    cuts = [*before.searchsorted(range(0, len(words), _STEP)), len(paragraphs)]
    for low, high in pairwise(cuts):
        these = slice(before[low], before[high])
        places = ragged(starts[low:high], starts[low:high] + lengths[low:high])
        out[these] = ranks.take(words[these]) << 32 | places


def invert(postings: Array, ruler: Ruler, packer: Packer) -> None:
    """Sorts ``postings`` in place."""
    postings.sort()
    kinds_by_paragraph = np.repeat(
        np.arange(len(ruler.kind_starts) - 1, dtype=np.uint8), np.diff(ruler.kind_starts)
    )
    all_places, lists, bitmaps = bytearray(), bytearray(), bytearray()
    entries, bitmap_sizes = [np.zeros((4, 0), np.int64)], []
    for step in _whole_words(postings):
        halves = step.astype("<i8", copy=False).view("<i4")
        words, places = halves[1::2], halves[::2].copy()
        paragraphs = ruler.paragraphs_at(places)
        kinds, documents = kinds_by_paragraph[paragraphs], ruler.documents[paragraphs]
        opens_entry = changes(words) | changes(kinds)
        firsts = np.flatnonzero(opens_entry)
        opens_document = opens_entry | changes(documents)
        documents = documents[opens_document]
        bounds = np.append(np.flatnonzero(opens_entry[opens_document]), len(documents))
        counts = np.diff(bounds)
        occurrences = np.diff(firsts, append=len(step))
        entries.append(np.stack((words[firsts], kinds[firsts], occurrences, counts)))

        all_places += places.data
        lists += documents[np.repeat(counts < FREQUENT, counts)].astype("<u4").data
        for entry in np.flatnonzero(counts >= FREQUENT):
            bitmap = bitmap_of(documents[bounds[entry] : bounds[entry + 1]]).serialize()
            bitmaps += bitmap
            bitmap_sizes.append(len(bitmap))

    table = np.concatenate(entries, axis=1)
    packer.add_array("entries of words", np.bincount(table[0]))
    packer.add_array("entries", table[1:])
    packer.add_array("bitmap sizes", np.array(bitmap_sizes))
    packer.add("lists", lists)
    packer.add("bitmaps", bitmaps)
    packer.add("places", all_places)


def _whole_words(postings: Array) -> Iterator[Array]:
    start = 0
    while start < len(postings):
        last_word = postings[min(start + _STEP, len(postings)) - 1] >> 32
        stop = int(postings.searchsorted(last_word + 1 << 32))
        yield postings[start:stop]
        start = stop
