"""A sorted list of keys in UTF-8, kept as one string of bytes."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

import numpy as np

from scs.search.segments.arrays import Numbers

_STRIDE = 16


def joined(keys: Iterable[bytes]) -> bytes:
    return b"\n".join([*keys, b""])


def encoded(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


class Lexicon:
    def __init__(self, text: bytes) -> None:
        """Each key is followed by a line feed."""
        self.text = text
        ends = np.flatnonzero(np.frombuffer(text, np.uint8) == ord("\n"))
        self.starts = np.append(0, ends + 1).astype(np.uint32)
        self._starts = self.starts.data
        self._count = len(ends)
        self._samples = self.keys(np.arange(0, self._count, _STRIDE))
        self.size = len(text) + self.starts.nbytes + sum(map(len, self._samples)) + 3 * self._count

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, number: int) -> bytes:
        return self.text[self._starts[number] : self._starts[number + 1] - 1]

    def keys(self, numbers: Numbers) -> list[bytes]:
        if isinstance(numbers, range):
            start, stop = self._starts[numbers.start], self._starts[numbers.stop]
            return self.text[start:stop].splitlines()
        starts, stops = self.starts[numbers].tolist(), self.starts[numbers + 1].tolist()
        return [self.text[start : stop - 1] for start, stop in zip(starts, stops, strict=True)]

    def before(self, key: bytes) -> int:
        """How many keys are less than this one."""
        start, keys = self._around(key)
        return start + bisect_left(keys, key)

    def up_to(self, key: bytes) -> int:
        """How many keys are less than this one, or equal."""
        return self.before(key + b"\0")

    def find(self, key: bytes) -> range:
        start, keys = self._around(key)
        return range(start + bisect_left(keys, key), start + bisect_right(keys, key))

    def starting(self, prefix: bytes) -> range:
        return range(self.before(prefix), self.before(prefix + b"\xff"))

    def _around(self, key: bytes) -> tuple[int, list[bytes]]:
        """The few keys among which this one belongs, and the number of the first."""
        start = max(bisect_right(self._samples, key) - 1, 0) * _STRIDE
        stop = min(start + _STRIDE, self._count)
        return start, self.text[self._starts[start] : self._starts[stop]].splitlines()
