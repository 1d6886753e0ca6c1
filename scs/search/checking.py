"""Proves a base sound: every checksum holds, and its text gives the inverted file that it has."""

from collections.abc import Iterator
from itertools import pairwise

from scs.errors import Failure
from scs.search.segments.building import Builder
from scs.search.segments.file import Vanished
from scs.search.segments.losses import losses_are_right
from scs.search.segments.segment import Listing, Segment
from scs.search.snapshot import Snapshot, blocks_of, listing_of
from scs.store.bases import Base
from scs.store.database import Store
from scs.store.inverted import catalog


def check_base(store: Store, base: Base) -> Iterator[str]:
    """A line for each fault."""
    sound: set[int] = set()
    while current := catalog.read(store, base.name):
        faults = list(_faults(store, current, sound))
        # What a load or a merge removed while we looked is no fault.
        if not faults or catalog.read(store, base.name) == current:
            yield from (f"base {base.name}: {fault}" for fault in faults)
            return


def _faults(store: Store, current: catalog.Catalog, sound: set[int]) -> Iterator[str]:
    try:
        listings = [listing_of(row) for row in current.segments]
    except Failure as error:
        yield str(error)
        return
    yield from _numbering_faults(current, listings)
    for listing in listings:
        where = f"documents {listing.first} to {listing.stop - 1}"
        try:
            if listing.id not in sound:
                _check_segment(Segment(listing, blocks_of(store)))
                sound.add(listing.id)
        except Vanished:
            yield f"{where}: a block is missing"
        except Failure as error:
            yield f"{where}: {error}"


def _numbering_faults(current: catalog.Catalog, listings: list[Listing]) -> Iterator[str]:
    for earlier, later in pairwise(listings):
        if later.first < earlier.stop:
            yield f"two segments hold document {later.first}"
    stop = 1
    for load in current.loads:
        if load.first != stop:
            yield f"load {load.number} starts at document {load.first}, not {stop}"
        stop = load.first + load.documents
    if listings and listings[-1].stop > stop:
        yield f"no load brought document {listings[-1].stop - 1}"
    held = sum(len(listing.live) for listing in listings)
    if current.loads and held != (expected := current.loads[-1].total):
        yield f"it has {held} documents, and its last load left {expected}"


def _check_segment(segment: Segment) -> None:
    manifest, withdrawn = segment.listing.manifest, segment.listing.withdrawn
    for name in manifest.parts:
        segment.file.stored(name)
    if not losses_are_right(segment):
        raise Failure("the count of withdrawn words is wrong")
    builder = Builder()
    for document in range(manifest.documents):
        if record := segment.record(document):
            builder.add(record)
        elif document in withdrawn:
            builder.add_hole()
        else:
            raise Failure(f"document {segment.listing.first + document} has no text")
    (rebuilt,) = Snapshot.of_builder(builder, 0).segments()
    if _outline(rebuilt) != _outline(segment):
        raise Failure("the manifest does not agree with the text")
    # The size of a frame may differ from one version of the compressor to the next.
    for name in sorted(manifest.parts.keys() - {"text", "frames"}):
        if rebuilt.file.part(name) != segment.file.part(name):
            raise Failure(f"the part '{name}' does not agree with the text")


def _outline(segment: Segment) -> object:
    manifest = segment.listing.manifest
    return manifest.holes, manifest.paragraphs, manifest.fields, set(manifest.parts)
