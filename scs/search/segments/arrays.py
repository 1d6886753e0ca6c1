"""Sorted arrays of numbers, and their passage to and from bitmaps."""

from array import array
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from pyroaring import AbstractBitMap, FrozenBitMap

Array: TypeAlias = NDArray[Any]
Numbers: TypeAlias = range | Array  # ascending

NOTHING = FrozenBitMap()
NO_NUMBERS: Array = np.zeros(0, np.int32)
# Roaring keeps the GIL, so it is given its work a few milliseconds at a time.
_NUMBERS_AT_ONCE = 1 << 17
_BITMAPS_AT_ONCE = 256
_FEW = 100


def bitmap_of(numbers: Array) -> FrozenBitMap:
    """The numbers may repeat, and come in any order."""
    if len(numbers) > _NUMBERS_AT_ONCE:
        shares = np.array_split(numbers, len(numbers) // _NUMBERS_AT_ONCE + 1)
        return union([bitmap_of(share) for share in shares])
    return FrozenBitMap(array("I", numbers.astype(np.uint32, copy=False).tobytes()), optimize=False)


def bitmap_of_runs(numbers: Array) -> FrozenBitMap:
    """For a few ascending runs end to end, which NumPy merges sooner than Roaring inserts them."""
    return bitmap_of(np.sort(numbers, kind="stable") if len(numbers) > _FEW else numbers)


def members(bitmap: AbstractBitMap) -> Array:
    return np.frombuffer(bitmap.to_array(), np.uint32).astype(np.int64)


def union(bitmaps: Sequence[FrozenBitMap]) -> FrozenBitMap:
    if len(bitmaps) < 2:
        return bitmaps[0] if bitmaps else NOTHING
    if len(bitmaps) > _BITMAPS_AT_ONCE:
        starts = range(0, len(bitmaps), _BITMAPS_AT_ONCE)
        return union([union(bitmaps[start : start + _BITMAPS_AT_ONCE]) for start in starts])
    return FrozenBitMap.union(*bitmaps)


def flags(bitmap: AbstractBitMap, size: int) -> Array:
    """True at each member."""
    result = np.zeros(size, bool)
    result[members(bitmap)] = True
    return result


def spread(numbers: Numbers) -> Array:
    return np.arange(numbers.start, numbers.stop) if isinstance(numbers, range) else numbers


def ragged(starts: Array, stops: Array) -> Array:
    """The ranges from each start to its stop, one after another."""
    lengths = stops.astype(np.int64) - starts
    result: Array = np.repeat(stops - lengths.cumsum(), lengths)
    result += np.arange(len(result))
    return result


def offsets(lengths: Array | Sequence[int]) -> Array:
    """Where each of these lengths starts when they are laid end to end, and where the last ends."""
    result = np.zeros(len(lengths) + 1, np.int64)
    np.cumsum(lengths, out=result[1:])
    return result


def changes(values: Array) -> Array:
    """True where a value differs from the one before, and at the first."""
    result = np.ones(len(values), bool)
    np.not_equal(values[1:], values[:-1], out=result[1:])
    return result


def distinct(ascending: Array) -> Array:
    result: Array = ascending[changes(ascending)]
    return result


def common(one: Array, other: Array) -> Array:
    """The numbers in both of two ascending arrays without repeats."""
    few, many = (one, other) if len(one) < len(other) else (other, one)
    if len(few) * 24 < len(many):
        result: Array = few[many.take(many.searchsorted(few), mode="clip") == few]
        return result
    both = np.concatenate((few, many))
    both.sort(kind="stable")  # a single merge of the two runs
    return both[1:].compress(both[1:] == both[:-1])
