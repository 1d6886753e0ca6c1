"""Gives each word a number, for many words at once.

Looking a word up in a dict is most of the cost of indexing. So in front of the dict stands a table
that NumPy can search: each slot holds all sixteen bytes of one word seen before, and its number.
"""

from collections import defaultdict
from itertools import count

import numpy as np

from scs.search.segments.arrays import Array

_FEW = 2_000  # words, for which the dict alone is quicker
_STEP = 1 << 15
_SLOT_BITS = 18
_FIRST_BYTES = np.array([(1 << 8 * length) - 1 for length in range(9)], np.uint64)
_MIXERS = np.uint64(0x9E3779B97F4A7C15), np.uint64(0xC2B2AE3D27D4EB4F)


class Vocabulary:
    def __init__(self) -> None:
        self.numbers: defaultdict[bytes, int] = defaultdict(count().__next__)
        self._table: Array | None = None

    def number(self, text: bytes) -> tuple[Array, Array]:
        """The number of each word between white space, and the byte where it starts."""
        padded = b" " + text + b" " * 16
        inside = np.frombuffer(padded, np.uint8) > ord(" ")
        edges = np.flatnonzero(inside[1:] != inside[:-1])
        starts, stops = edges[::2], edges[1::2]
        if len(starts) < _FEW:
            return np.array([self.numbers[word] for word in text.split()], np.int32), starts
        steps = [slice(at, at + _STEP) for at in range(0, len(starts), _STEP)]
        found = [self._look_up(padded, starts[step] + 1, stops[step] + 1) for step in steps]
        return np.concatenate(found), starts

    def _look_up(self, text: bytes, starts: Array, stops: Array) -> Array:
        if self._table is None:
            self._table = np.zeros((1 << _SLOT_BITS, 3), np.uint64)
        eights: Array = np.ndarray(len(text) - 7, "<u8", text, strides=1)  # one at every byte
        lengths = stops - starts
        head = eights[starts] & _FIRST_BYTES.take(lengths, mode="clip")
        tail = eights[starts + 8] & _FIRST_BYTES.take(lengths - 8, mode="clip")
        slots = ((head * _MIXERS[0] + tail * _MIXERS[1]) >> 64 - _SLOT_BITS).view(np.int64)
        heads, tails, numbers = self._table.take(slots, axis=0).T
        missed = np.flatnonzero((heads != head) | (tails != tail) | (lengths > 16))
        spans = zip(starts[missed].tolist(), stops[missed].tolist(), strict=True)
        numbers[missed] = [self.numbers[text[start:stop]] for start, stop in spans]
        short = missed[lengths[missed] <= 16]
        self._table[slots[short]] = np.stack((head[short], tail[short], numbers[short]), axis=1)
        result: Array = numbers.astype(np.int32)
        return result
