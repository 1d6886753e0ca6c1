"""Loads records into a base, all or nothing."""

import json
import logging
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from scs.errors import Failure
from scs.layout import (
    DOCUMENT_NUMBER,
    ENTRY_DATE,
    STANDARD,
    FormattedField,
    Layout,
    ParagraphClass,
)
from scs.limits import Limits
from scs.records import Record
from scs.search import merging, updating
from scs.search.results import Source
from scs.search.segments import building
from scs.search.segments.arrays import NOTHING
from scs.search.segments.file import Vanished
from scs.search.segments.lexicon import encoded
from scs.search.segments.segment import Listing
from scs.search.snapshot import blocks_of, listing_of, row_of
from scs.store import bases, names
from scs.store.database import Store
from scs.store.inverted import catalog
from scs.store.inverted.blocks import Staging

__all__ = ["Loaded", "Mode", "Source", "load"]

_MOST_DOCUMENTS = (1 << 32) - 1
_log = logging.getLogger(__name__)


class Mode(StrEnum):
    APPEND = "APPEND"
    UPDATE = "UPDATE"  # a record takes the place of those with its accession number
    REPLACE = "REPLACE"  # the base starts a new edition, with only these records


class Loaded(NamedTuple):
    """Each record read is counted in one of the two."""

    added: int
    replaced: int


def load(
    store: Store,
    name: str,
    records: Iterable[Record],
    layout: Layout | None = None,
    mode: Mode = Mode.APPEND,
    sources: Sequence[Source] = (),
    limits: Limits = Limits(),  # noqa: B008
) -> Loaded:
    """Without a layout, the base keeps its own. ``sources`` is read after the last record."""
    name = names.checked(name, "base")
    before = catalog.read(store, name)
    if before and layout and mode is not Mode.REPLACE:
        _require_names(layout, map(listing_of, before.segments))
    checked = _checked(records, layout or (before.base.layout if before else STANDARD), limits)
    with Staging(store) as staging:
        staged = list(_staged(staging, checked))
        while not (loaded := _publish(store, staging, name, staged, layout, mode, sources)):
            _log.info("base %s changed during the load, which is published again", name)
    try:
        merging.merge(store, name)
    except Failure as error:
        _log.warning("base %s is loaded, but its segments were not merged: %s", name, error)
    return loaded


def _checked(records: Iterable[Record], layout: Layout, limits: Limits) -> Iterator[Record]:
    paragraphs = {each.name for each in layout.paragraphs}
    fields = {each.name for each in layout.fields} | {DOCUMENT_NUMBER, ENTRY_DATE}
    if len(paragraphs) > building.MOST_KINDS:
        raise Failure(f"a base can have at most {building.MOST_KINDS} paragraphs")
    today = int(time.strftime("%Y%m%d"))
    for number, record in enumerate(records, 1):
        size = 0
        for name, text in record.paragraphs:
            if name not in paragraphs:
                raise Failure(f"record {number}: the base has no paragraph {name}")
            size += len(text if text.isascii() else encoded(text))
        if size > limits.document_bytes:
            limit = f"the limit for a document is {limits.document_bytes}"
            raise Failure(f"record {number}: it has {size} bytes, and {limit}")
        for name, value in record.fields.items():
            if name not in fields:
                raise Failure(f"record {number}: the base has no formatted field {name}")
            if not -(1 << 63) <= value < 1 << 63:
                raise Failure(f"record {number}: the value of {name} is too large")
        values = {ENTRY_DATE: today, **record.fields}
        values.pop(DOCUMENT_NUMBER, None)
        yield Record(record.paragraphs, values)


def _staged(staging: Staging, records: Iterator[Record]) -> Iterator[Listing]:
    while listing := _next_segment(staging, records):
        yield listing


def _next_segment(staging: Staging, records: Iterator[Record]) -> Listing | None:
    builder = building.Builder()
    for record in records:
        builder.add(record)
        if builder.weight >= building.MOST_WEIGHT:
            break
    if not builder.documents:
        return None
    manifest, packer = builder.finish()
    return Listing(staging.write(str(manifest), packer.blocks()), 0, manifest, NOTHING)


def _publish(
    store: Store,
    staging: Staging,
    name: str,
    staged: Sequence[Listing],
    layout: Layout | None,
    mode: Mode,
    sources: Sequence[Source],
) -> Loaded | None:
    """None if the base changed between working out what to publish and publishing it."""
    seen = catalog.read(store, name)
    kept = seen if mode is not Mode.REPLACE else None
    old = [listing_of(row) for row in kept.segments] if kept else []
    earlier = kept.loads if kept else ()
    first = stop = earlier[-1].first + earlier[-1].documents if earlier else 1
    new = []
    for listing in staged:
        new.append(replace(listing, first=stop))
        stop = new[-1].stop
    if stop > _MOST_DOCUMENTS:
        raise Failure(f"base {name} has run out of document numbers: export it and replace it")
    _require_names(layout or (seen.base.layout if seen else STANDARD), old + new if layout else new)

    listings, replaced = old + new, 0
    if mode is Mode.UPDATE:
        try:
            listings, replaced = updating.updated(old, new, blocks_of(store))
        except Vanished:
            if catalog.read(store, name) == seen:
                raise Failure(f"base {name}: a block of its inverted file is missing") from None
            return None

    described = json.dumps({"format": 1, "sources": list(sources)})
    total = sum(len(listing.live) for listing in listings)
    row = catalog.LoadRow(len(earlier) + 1, int(time.time()), first, stop - first, total, described)
    with store.writing() as connection:
        if catalog.read_in(connection, name) != seen:
            return None
        staging.renew(connection, [listing.id for listing in staged])
        base = seen.base if seen else bases.create(connection, name, layout or STANDARD)
        if seen and mode is Mode.REPLACE:
            catalog.retire(connection, [segment.id for segment in seen.segments])
            catalog.forget_loads(connection, base.id)
        for listing in listings:
            if not listing.live:
                catalog.retire(connection, [listing.id])
            elif listing not in old:
                catalog.publish(connection, base.id, row_of(listing))
        catalog.add_load(connection, base.id, row)
        bases.touch(connection, base.id, layout, new_edition=bool(seen) and mode is Mode.REPLACE)
    return Loaded(stop - first - replaced, replaced)


def _require_names(layout: Layout, listings: Iterable[Listing]) -> None:
    """What a layout does not name could never be found or shown again."""
    for manifest in (listing.manifest for listing in listings):
        for name in manifest.paragraphs:
            if not isinstance(layout.by_name.get(name), ParagraphClass):
                raise Failure(f"the DBCB lacks the paragraph {name}, which the base holds")
        for name in set(manifest.fields) - {ENTRY_DATE}:
            if not isinstance(layout.by_name.get(name), FormattedField):
                raise Failure(f"the DBCB lacks the formatted field {name}, which the base holds")
