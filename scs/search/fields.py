"""Formatted fields: conditions on them, and their values in order."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

import numpy as np
from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.layout import DOCUMENT_NUMBER, FormattedField, Layout
from scs.records import Record
from scs.search.query import Comparison, Condition
from scs.search.segments.arrays import NO_NUMBERS, Array, bitmap_of, changes, union
from scs.search.segments.segment import Column, Segment
from scs.values import bounds


def field_named(layout: Layout, name: str) -> FormattedField:
    if not isinstance(field := layout.by_name.get(name), FormattedField):
        raise Refusal("DLN0132E", name=name)
    return field


def column_of(segment: Segment, name: str) -> Column:
    """Withdrawn documents are left out."""
    if name == DOCUMENT_NUMBER:
        documents = np.flatnonzero(segment.alive)
        return Column(documents + segment.listing.first, documents)
    column = segment.column(name) or Column(NO_NUMBERS, NO_NUMBERS)
    if segment.has_withdrawn:
        alive = segment.alive[column.documents]
        return Column(column.values[alive], column.documents[alive])
    return column


def satisfying(segments: Sequence[Segment], layout: Layout, condition: Condition) -> FrozenBitMap:
    low, high = _limits(layout, condition)
    found = []
    for segment in segments:
        values, documents = column_of(segment, condition.field)
        start, stop = int(values.searchsorted(low)), int(values.searchsorted(high, "right"))
        for chosen in _chosen(documents, condition.comparison, start, stop):
            found.append(bitmap_of(chosen).shift(segment.listing.first))
    return union(found)


def passes(record: Record, layout: Layout, condition: Condition) -> bool:
    low, high = _limits(layout, condition)
    if (value := record.fields.get(condition.field)) is None:
        return False
    return any(map(len, _chosen(np.zeros(1), condition.comparison, value < low, value <= high)))


def values_in_order(
    segments: Sequence[Segment], name: str, start: int | None, backward: bool
) -> Iterator[tuple[int, int]]:
    walks = [_walk(column_of(segment, name).values, start, backward) for segment in segments]
    groups = groupby(heapq.merge(*walks, reverse=backward), itemgetter(0))
    return ((value, sum(documents for _, documents in group)) for value, group in groups)


def _limits(layout: Layout, condition: Condition) -> tuple[int, int]:
    field = field_named(layout, condition.field)
    return bounds(field, condition.value)[0], bounds(field, condition.upper or condition.value)[1]


def _chosen(documents: Array, comparison: Comparison, start: int, stop: int) -> list[Array]:
    match comparison:
        case Comparison.EQ | Comparison.WL:
            return [documents[start:stop]]
        case Comparison.NE | Comparison.OL:
            return [documents[:start], documents[stop:]]
        case Comparison.LT:
            return [documents[:start]]
        case Comparison.LE:
            return [documents[:stop]]
        case Comparison.GE:
            return [documents[start:]]
        case Comparison.GT:
            return [documents[stop:]]


def _walk(values: Array, start: int | None, backward: bool) -> Iterator[tuple[int, int]]:
    if start is not None:
        values = values[values <= start if backward else values >= start]
    firsts = np.flatnonzero(changes(values))
    table = np.stack((values[firsts], np.diff(firsts, append=len(values))), axis=1)
    return ((int(value), int(count)) for value, count in (table[::-1] if backward else table))
