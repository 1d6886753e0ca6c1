"""Words of the dictionary that a searcher may have meant."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from scs.search.plans import Scope
from scs.search.segments.arrays import Array, distinct
from scs.search.segments.lexicon import Lexicon, encoded, joined
from scs.search.segments.postings import Postings, entries_of
from scs.search.segments.segment import Segment

_OFFERED = 5
_LONGEST = 60  # no spelling is offered for a longer word
_COMPARED_AT_ONCE = 10_000


def near_spellings(segments: Sequence[Segment], scope: Scope, word: str) -> list[str]:
    """The nearest first, then the commonest. Up to five letters allow one slip; more allow two."""
    if not 1 < len(word) <= _LONGEST or "\n" in word:
        return []
    most = 1 if len(word) <= 5 else 2
    found: Counter[tuple[int, str]] = Counter()
    for segment in segments:
        kinds, words = segment.kinds(scope), segment.dictionary.words
        numbers = distinct(entries_of(segment, _alike(segment, word, most), kinds)[1])
        for start in range(0, len(numbers), _COMPARED_AT_ONCE):
            some = numbers[start : start + _COMPARED_AT_ONCE]
            others = [key.decode() for key in words.keys(some)]
            slips = _slips(word, others)
            for at in np.flatnonzero((slips > 0) & (slips <= most)):
                postings = Postings(segment, range(some[at], some[at] + 1), kinds)
                found[int(slips[at]), others[at]] += len(postings.documents())
    ranked = sorted((slips, -documents, text) for (slips, text), documents in (+found).items())
    return [text for _, _, text in ranked[:_OFFERED]]


def _alike(segment: Segment, word: str, most: int) -> Array:
    """A slip adds or takes at most one letter, which rules out nearly every word at once."""
    lengths, letters = segment.kept("letters", lambda: _outlines(segment.dictionary.words))
    own = _outlines(Lexicon(joined([encoded(word)])))[1, 0]
    return np.flatnonzero(
        (np.bitwise_count(letters & ~own) <= most)
        & (np.bitwise_count(own & ~letters) <= most)
        & (lengths + most >= len(word))
        & (lengths <= len(word) + most)
    )


def _outlines(words: Lexicon) -> Array:
    """The length of each word, and a bit for each of its letters."""
    text = words.text.decode(errors="surrogatepass").encode("utf-32-le", "surrogatepass")
    codes = np.frombuffer(text, "<u4")
    ends = np.flatnonzero(codes == ord("\n"))
    lengths = np.diff(ends, prepend=-1) - 1
    bits = np.uint32(1) << (codes & 31)
    bits[ends] = 0
    return np.stack((lengths.astype(np.uint32), np.bitwise_or.reduceat(bits, ends - lengths)))


def _slips(word: str, others: Sequence[str]) -> Array:
    """The edit distance to each, where swapping two neighbours is one slip."""
    letters = np.array(others).view(np.uint32).reshape(len(others), -1)
    steps = np.arange(letters.shape[1] + 1)
    earlier = row = np.tile(steps, (len(others), 1))
    for at, letter in enumerate(map(ord, word)):
        best = row + 1
        best[:, 1:] = np.minimum(best[:, 1:], row[:, :-1] + (letters != letter))
        if at:
            swapped = (letters[:, :-1] == letter) & (letters[:, 1:] == ord(word[at - 1]))
            np.minimum(best[:, 2:], earlier[:, :-2] + 1, out=best[:, 2:], where=swapped)
        earlier, row = row, np.minimum.accumulate(best - steps, axis=1) + steps
    return row[np.arange(len(others)), list(map(len, others))]
