"""Keeps a base's segments few, and free of withdrawn documents. No ND changes."""

from collections.abc import Sequence

from pyroaring import FrozenBitMap

from scs.search.segments import building
from scs.search.segments.file import Vanished
from scs.search.segments.segment import Listing
from scs.search.snapshot import Snapshot, blocks_of, listing_of, row_of
from scs.store import bases
from scs.store.database import Store
from scs.store.inverted import catalog
from scs.store.inverted.blocks import Staging

_GROWTH = 1.5  # at least, from the heaviest of a group to their merger
_TRIFLE = 2 * 1024 * 1024  # so light a group is merged whatever it grows by
_MOST_WITHDRAWN = 0.2
_WEIGHT_OF_HOLE = 40


def merge(store: Store, name: str) -> None:
    """Each merge is all or nothing. One that meets another process's change is dropped."""
    while current := catalog.read(store, name):
        group = next_group([listing_of(row) for row in current.segments])
        if not group:
            return
        try:
            if not _rebuild(store, current.base, group):
                return
        except Vanished:
            return


def next_group(listings: Sequence[Listing]) -> Sequence[Listing]:
    """Neighbours of like weight, so that a document is rewritten only a few times in its life."""
    for first, listing in enumerate(listings):
        group = [listing] if _withdrawn_share(listing) > _MOST_WITHDRAWN else []
        total = heaviest = _live_weight(listing)
        for last in range(first + 1, len(listings)):
            weight, holes = (
                _live_weight(listings[last]),
                listings[last].first - listings[last - 1].stop,
            )
            total, heaviest = total + weight + holes * _WEIGHT_OF_HOLE, max(heaviest, weight)
            if total > building.MOST_WEIGHT:
                break
            if total >= _GROWTH * heaviest or total < _TRIFLE:
                group = list(listings[first : last + 1])
        if group:
            return group
    return []


def _withdrawn_share(listing: Listing) -> float:
    holes = listing.manifest.holes
    return (len(listing.withdrawn) - holes) / (listing.manifest.documents - holes)


def _live_weight(listing: Listing) -> float:
    return listing.manifest.weight * (1 - _withdrawn_share(listing))


def _rebuild(store: Store, base: bases.Base, group: Sequence[Listing]) -> bool:
    snapshot = Snapshot.of(group, blocks_of(store))
    numbers = range(snapshot.documents.min(), snapshot.documents.max() + 1)
    builder = building.Builder()
    for record in map(snapshot.reader(), numbers):
        if record is None:
            builder.add_hole()
        else:
            builder.add(record)
    manifest, packer = builder.finish()
    holes = (FrozenBitMap(numbers) - snapshot.documents).shift(-numbers.start)
    with Staging(store) as staging:
        merged = Listing(
            staging.write(str(manifest), packer.blocks()), numbers.start, manifest, holes
        )
        with store.writing() as connection:
            current = catalog.read_in(connection, base.name)
            listings = [listing_of(row) for row in current.segments] if current else []
            if any(listing not in listings for listing in group):
                return False
            staging.renew(connection, [merged.id])
            catalog.retire(connection, [listing.id for listing in group])
            catalog.publish(connection, base.id, row_of(merged))
            bases.touch(connection, base.id)
    return True
