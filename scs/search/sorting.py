"""Orders documents by formatted fields, or by the first paragraph of a name."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.layout import FormattedField, Layout
from scs.limits import Deadline
from scs.search.fields import column_of
from scs.search.planning import scope_of
from scs.search.plans import Scope
from scs.search.segments.arrays import NO_NUMBERS, Array, changes, flags, members
from scs.search.segments.building import CLIP
from scs.search.segments.headings import full_key
from scs.search.segments.segment import Segment
from scs.search.snapshot import Snapshot, inside


def in_order(
    snapshot: Snapshot,
    layout: Layout,
    documents: FrozenBitMap,
    keys: Sequence[tuple[str, bool]],
    deadline: Deadline,
) -> list[int]:
    """Those that lack a key come after those that have it, either way. Ties keep load order."""
    live, segments = documents & snapshot.documents, snapshot.segments()
    numbers = members(live)
    order = np.arange(len(numbers))
    for name, descending in reversed(keys):
        deadline.check()
        if isinstance(layout.by_name.get(name), FormattedField):
            holders, values = _field_values(segments, live, name)
        else:
            holders, values = _heading_ranks(segments, live, scope_of(layout, [name]), deadline)
        lacking, key = np.ones(len(numbers), bool), np.zeros(len(numbers), np.int64)
        at = numbers.searchsorted(holders)
        lacking[at], key[at] = False, ~values if descending else values
        order = order[np.lexsort((key[order], lacking[order]))]
    return [*numbers[order].tolist(), *(documents - live)]


def _wanted(segment: Segment, documents: FrozenBitMap) -> Array:
    return flags(inside(segment.listing, documents), segment.listing.manifest.documents)


def _field_values(
    segments: Sequence[Segment], documents: FrozenBitMap, name: str
) -> tuple[Array, Array]:
    holders, values = [NO_NUMBERS], [NO_NUMBERS]
    for segment in segments:
        column = column_of(segment, name)
        chosen = _wanted(segment, documents)[column.documents]
        holders.append(column.documents[chosen].astype(np.int64) + segment.listing.first)
        values.append(column.values[chosen])
    return np.concatenate(holders), np.concatenate(values)


def _heading_ranks(
    segments: Sequence[Segment], documents: FrozenBitMap, scope: Scope, deadline: Deadline
) -> tuple[Array, Array]:
    """NumPy sorts the keys, since it lets other threads run meanwhile."""
    found = [
        part for each in segments for part in _first_headings(each, documents, scope, deadline)
    ]
    if not found:
        return NO_NUMBERS, NO_NUMBERS
    keys, paragraphs, holders = (np.concatenate(column) for column in zip(*found, strict=True))
    order = keys.argsort(stable=True)  # each segment gave its keys in order, so this only merges
    keys, paragraphs, holders = keys[order], paragraphs[order], holders[order]
    starts = np.flatnonzero(changes(keys))
    sizes = np.diff(starts, append=len(keys))
    ranks = starts.repeat(sizes)

    undecided = (sizes > 1) & (np.char.str_len(keys)[starts] == CLIP)
    firsts = [each.listing.first for each in segments]
    for start, size in zip(starts[undecided], sizes[undecided], strict=True):
        in_full = []
        for row in range(start, start + size):
            deadline.check()
            segment = segments[bisect_right(firsts, holders[row]) - 1]
            in_full.append(full_key(segment, paragraphs[row]))
        places = {key: place for place, key in enumerate(sorted(in_full))}
        ranks[start : start + size] += [places[key] for key in in_full]
    return holders, ranks


def _first_headings(
    segment: Segment, documents: FrozenBitMap, scope: Scope, deadline: Deadline
) -> Iterator[tuple[Array, Array, Array]]:
    """The keys, in order, with their paragraphs and the NDs of their documents."""
    for kind in segment.kinds(scope):
        deadline.check()
        headings, ruler = segment.headings(kind), segment.ruler
        paragraphs = ruler.of_kind(kind)
        owners = ruler.documents[paragraphs.start : paragraphs.stop]
        chosen = changes(owners) & _wanted(segment, documents)[owners]
        at = np.flatnonzero(chosen[headings.paragraphs - paragraphs.start])
        keys = headings.keys.keys(headings.starts.searchsorted(at, "right") - 1)
        firsts = headings.paragraphs[at]
        holders = ruler.documents[firsts].astype(np.int64) + segment.listing.first
        yield np.array(keys, np.bytes_), firsts, holders
