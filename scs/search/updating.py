"""Finds the documents that later ones with the same accession number replace."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scs.search.segments.arrays import Array, bitmap_of
from scs.search.segments.file import Blocks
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
            listings[number] = _without(earlier, candidates[same])
        listings.append(_without(listing, documents[:-1][repeated]))
        replacing += int(replaces.sum())
    return listings, replacing


def _accessions(listing: Listing, blocks: Blocks) -> tuple[Array, Array]:
    segment = Segment(listing, blocks)
    digests = segment.accessions()
    documents = np.flatnonzero(segment.alive & (digests != b""))
    return documents, digests[documents]


def _without(listing: Listing, documents: Array) -> Listing:
    return replace(listing, withdrawn=listing.withdrawn | bitmap_of(documents))
