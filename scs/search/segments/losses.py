"""How many occurrences each entry of the dictionary has lost to withdrawn documents.

Working this out reads all the places of a segment. An update does it once and stores the result,
so that counts stay exact, and as quick as before.
"""

import numpy as np
import zstandard

from scs.errors import Failure
from scs.search.segments.arrays import Array, offsets
from scs.search.segments.segment import Segment

_STEP = 1 << 20  # places read at once


class Survivors:
    def __init__(self, segment: Segment) -> None:
        stored = segment.listing.losses
        lost = _unpacked(stored) if stored else _counted(segment)
        left = np.diff(segment.dictionary.place_starts) - lost
        self.present = (left > 0).tobytes()  # a byte for each entry
        self.occurrences_before = offsets(left).astype(np.int32).data
        self.size = 5 * len(left)


def survivors(segment: Segment) -> Survivors:
    return segment.kept(f"survivors {segment.listing.serial}", lambda: Survivors(segment))


def packed_losses(segment: Segment) -> bytes:
    compressor = zstandard.ZstdCompressor(write_checksum=True)
    return compressor.compress(_counted(segment).astype("<i4").tobytes())


def losses_are_right(segment: Segment) -> bool:
    stored = segment.listing.losses
    return not stored or np.array_equal(_unpacked(stored), _counted(segment))


def _unpacked(stored: bytes) -> Array:
    try:
        return np.frombuffer(zstandard.decompress(stored), "<i4")
    except zstandard.ZstdError as error:
        raise Failure("a segment's count of withdrawn words is damaged") from error


def _counted(segment: Segment) -> Array:
    entry_starts = np.asarray(segment.dictionary.place_starts)
    withdrawn = ~segment.alive[segment.ruler.documents]
    lost_before = np.zeros(len(entry_starts), np.int64)
    origin, end = segment.file.extent("places")
    for start in range(0, entry_starts[-1], _STEP):
        extent = origin + 4 * start, min(origin + 4 * (start + _STEP), end)
        places = np.frombuffer(segment.file.read([extent]), "<i4")
        lost = np.flatnonzero(withdrawn.take(segment.ruler.paragraphs_at(places)))
        lost_before += lost.searchsorted(entry_starts - start)
    return np.diff(lost_before)
