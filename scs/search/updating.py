"""Finds the documents that later ones with the same accession number replace."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scs.search.segments.arrays import Array, bitmap_of
from scs.search.segments.file import Blocks
from scs.search.segments.losses import packed_losses
from scs.search.segments.segment import Listing, Segment


def updated(
    old: Sequence[Listing], new: Sequence[Listing], blocks: Blocks
) -> tuple[list[Listing], int]:
    """All the segments with their withdrawals, and how many new documents replaced another.

    Only two segments' accession numbers are in memory at a time.
    """
    listings, replacing = list(old), 0
    for listing in new:
        documents, digests = _accessions(listing, blocks)
        order = digests.argsort(stable=True)
        documents, digests = documents[order], digests[order]
        repeated = digests[:-1] == digests[1:]
        replaces = np.append(False, repeated)[: len(digests)]
        for number, earlier in enumerate(listings if len(digests) else ()):
            candidates, theirs = _accessions(earlier, blocks)
            at = digests.searchsorted(theirs)
            same = digests.take(at, mode="clip") == theirs
            replaces[at[same]] = True
            listings[number] = earlier.without(bitmap_of(candidates[same]))
        listings.append(listing.without(bitmap_of(documents[:-1][repeated])))
        replacing += int(replaces.sum())
    return [_with_losses(listing, blocks) for listing in listings], replacing


def _accessions(listing: Listing, blocks: Blocks) -> tuple[Array, Array]:
    segment = Segment(listing, blocks)
    digests = segment.accessions()
    documents = np.flatnonzero(segment.alive & (digests != b""))
    return documents, digests[documents]


def _with_losses(listing: Listing, blocks: Blocks) -> Listing:
    segment = Segment(listing, blocks)
    if listing.losses or not (segment.has_withdrawn and listing.live):
        return listing
    return replace(listing, losses=packed_losses(segment))
