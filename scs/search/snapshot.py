"""The segments of a base at one moment."""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from pyroaring import AbstractBitMap, BitMap, FrozenBitMap

from scs.errors import Failure
from scs.records import Record
from scs.search.segments.arrays import NOTHING, union
from scs.search.segments.building import Builder
from scs.search.segments.cache import Cache
from scs.search.segments.file import Blocks, Manifest
from scs.search.segments.segment import Listing, Segment
from scs.store.database import Store
from scs.store.inverted import blocks
from scs.store.inverted.catalog import SegmentRow

_UPKEEP_CACHE = 4 * 1024 * 1024


@dataclass(frozen=True)
class Snapshot:
    listings: tuple[Listing, ...]  # in the order of their documents
    blocks: Blocks
    documents: FrozenBitMap  # the NDs that are not withdrawn

    @classmethod
    def of(cls, listings: Iterable[Listing], blocks: Blocks) -> "Snapshot":
        listings = tuple(listings)
        live = BitMap(union([each.live.shift(each.first) for each in listings]))
        live.run_optimize()
        return cls(listings, blocks, FrozenBitMap(live))

    @classmethod
    def of_builder(cls, builder: Builder, first: int) -> "Snapshot":
        """A base of one segment, in memory."""
        manifest, packer = builder.finish()
        contents = list(packer.blocks())
        in_memory = Blocks(lambda ids: {each: contents[each] for each in ids}, Cache(0))
        return cls.of([Listing(0, first, manifest, NOTHING)], in_memory)

    def segments(self) -> list[Segment]:
        return [Segment(listing, self.blocks) for listing in self.listings]

    def only(self, documents: AbstractBitMap) -> "Snapshot":
        """As if all other documents were withdrawn."""
        others = self.documents - documents
        listings = [each.without(inside(each, others)) for each in self.listings]
        return Snapshot.of(listings, self.blocks)

    def reader(self) -> Callable[[int], Record | None]:
        """Gives the document with an ND, as stored. It is quickest with neighbouring numbers."""
        segments, firsts = self.segments(), [each.first for each in self.listings]

        def read(number: int) -> Record | None:
            if not (0 <= number < 1 << 32 and number in self.documents):
                return None
            segment = segments[bisect_right(firsts, number) - 1]
            return segment.record(number - segment.listing.first)

        return read

    def warm(self) -> None:
        """Fills up to half the cache, first with what most searches need."""
        cache, segments = self.blocks.cache, self.segments()
        for segment in segments:
            if cache.used < cache.budget // 2:
                _ = segment.dictionary, segment.ruler
        for stream in ("bitmaps", "lists", "places"):
            for file in (segment.file for segment in segments):
                if cache.used + file.parts[stream].size < cache.budget // 2:
                    self.blocks.expect(file.block_ids([file.extent(stream)]))


def inside(listing: Listing, documents: FrozenBitMap) -> FrozenBitMap:
    """Those of the NDs that fall in a segment, by its own numbers."""
    return (documents & FrozenBitMap(range(listing.first, listing.stop))).shift(-listing.first)


def blocks_of(store: Store, cache_bytes: int = _UPKEEP_CACHE) -> Blocks:
    return Blocks(partial(blocks.fetch, store), Cache(cache_bytes))


def listing_of(row: SegmentRow) -> Listing:
    try:
        withdrawn = FrozenBitMap.deserialize(row.withdrawn)
    except (ValueError, IndexError) as error:
        raise Failure("a segment's list of withdrawn documents is damaged") from error
    return Listing(row.id, row.first, Manifest.read(row.manifest), withdrawn, row.losses)


def row_of(listing: Listing) -> SegmentRow:
    withdrawn = FrozenBitMap(listing.withdrawn).serialize()
    return SegmentRow(listing.id, listing.first, str(listing.manifest), withdrawn, listing.losses)
