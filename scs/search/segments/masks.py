"""Which keys of a lexicon match a pattern.

A mask is matched against all keys at once, piece by piece, keeping every position that its pieces
so far can reach. Nothing is tried twice, so the time is at most the mask's length times the text's.
"""

import numpy as np

from scs.limits import Deadline
from scs.search.query import Between, Mask, Pattern, Shelved, Wild, Word, masked
from scs.search.segments.arrays import NO_NUMBERS, Array, Numbers
from scs.search.segments.lexicon import Lexicon, encoded
from scs.search.shelving import enclosing, in_range

_ANYTHING = Wild()
_LONGER_THAN_ANY_KEY = 1 << 40


def matching(lexicon: Lexicon, pattern: Pattern, deadline: Deadline) -> Numbers:
    if isinstance(pattern, Word):
        return lexicon.find(encoded(pattern.text))
    if isinstance(pattern, Mask):
        if pattern.parts[1:] == (_ANYTHING,) and isinstance(stem := pattern.parts[0], str):
            return lexicon.starting(encoded(stem))
        pattern = masked(pattern.parts)
    numbers = candidates(lexicon, pattern)
    if isinstance(pattern, Shelved) and numbers:
        deadline.check()
        holds = in_range(pattern)
        return np.array([each for each in numbers if holds(lexicon[each].decode())], np.int64)
    if not isinstance(pattern, Mask) or not numbers:
        return numbers
    prefix = _prefix(pattern)
    rest = pattern.parts[1:] if prefix else pattern.parts
    if rest == (_ANYTHING,):
        return numbers
    return _scan(lexicon, numbers, len(prefix), rest, deadline)


def candidates(lexicon: Lexicon, pattern: Pattern, clip: int | None = None) -> range:
    """The range that holds every match, even if the keys were cut after ``clip`` bytes."""
    match pattern:
        case Word(text):
            return lexicon.find(encoded(text)[:clip])
        case Mask():
            return lexicon.starting(_prefix(pattern)[:clip])
        case Shelved():
            return candidates(lexicon, enclosing(pattern), clip)
        case Between(low, high):
            start = 0 if low is None else lexicon.before(encoded(low)[:clip])
            stop = len(lexicon) if high is None else lexicon.up_to(encoded(high))
            return range(start, max(start, stop))


def _prefix(mask: Mask) -> bytes:
    return encoded(mask.parts[0]) if isinstance(mask.parts[0], str) else b""


def _scan(
    lexicon: Lexicon, numbers: range, matched: int, rest: tuple[str | Wild, ...], deadline: Deadline
) -> Array:
    wilds = [part for part in rest if isinstance(part, Wild)]
    pieces = [encoded(part) for part in rest if isinstance(part, str)]
    if any(b"\n" in piece for piece in pieces):
        return NO_NUMBERS
    pieces += [b""] * (len(wilds) - len(pieces))
    pieces[-1] += b"\n"  # the mask must reach the end of the key

    bounds = lexicon.starts[numbers.start : numbers.stop + 1].astype(np.int64)
    text = np.frombuffer(lexicon.text, np.uint8)[bounds[0] : bounds[-1]]
    starts = bounds[:-1] - bounds[0]
    counts_characters = any(wild != _ANYTHING for wild in wilds)
    trailing_bytes = np.flatnonzero(text >> 6 == 2) if counts_characters else NO_NUMBERS

    def in_characters(positions: Array) -> Array:
        if not len(trailing_bytes):
            return positions
        return positions - trailing_bytes.searchsorted(positions)

    reached, keys = starts + matched, NO_NUMBERS
    for wild, piece in zip(wilds, pieces, strict=True):
        found = _occurrences(piece, text, deadline)
        keys = starts.searchsorted(found, "right") - 1
        here, there = in_characters(found), in_characters(reached)
        nearest = there.searchsorted(here - min(wild.least, _LONGER_THAN_ANY_KEY), "right") - 1
        fits = (nearest >= 0) & (reached[nearest] >= starts[keys])
        if wild.most is not None:
            fits &= here - there[nearest] <= min(wild.most, _LONGER_THAN_ANY_KEY)
        reached, keys = found[fits] + len(piece), keys[fits]
        if not len(reached):
            break
    return keys + numbers.start


def _occurrences(piece: bytes, text: Array, deadline: Deadline) -> Array:
    room = len(text) - len(piece) + 1
    if room <= 0:
        return NO_NUMBERS
    begins = text[:room] == piece[0]
    if len(piece) > 1:
        begins &= text[1 : room + 1] == piece[1]
    found = np.flatnonzero(begins)
    deadline.check()
    for offset in range(2, len(piece)):
        deadline.check()
        found = found[text[found + offset] == piece[offset]]
    return found
