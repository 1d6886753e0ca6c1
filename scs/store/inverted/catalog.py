"""Which segments make up a base, and which loads brought them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from scs.store import bases
from scs.store.database import Store
from scs.store.inverted.tables import loads, segments


class SegmentRow(NamedTuple):
    id: int
    first: int
    manifest: str
    withdrawn: bytes
    losses: bytes


class LoadRow(NamedTuple):
    number: int
    loaded_at: int
    first: int
    documents: int
    total: int
    sources: str


@dataclass(frozen=True)
class Catalog:
    base: bases.Base
    segments: tuple[SegmentRow, ...]  # in the order of their documents
    loads: tuple[LoadRow, ...]


def read(store: Store, name: str) -> Catalog | None:
    with store.reading() as connection:
        return read_in(connection, name)


def read_in(connection: Connection, name: str) -> Catalog | None:
    if (base := bases.read(connection, name)) is None:
        return None
    published = select(*segments.c[SegmentRow._fields]).where(segments.c.base_id == base.id)
    made = select(*loads.c[LoadRow._fields]).where(loads.c.base_id == base.id)
    return Catalog(
        base,
        tuple(map(SegmentRow._make, connection.execute(published.order_by(segments.c.first)))),
        tuple(map(LoadRow._make, connection.execute(made.order_by(loads.c.number)))),
    )


def publish(connection: Connection, base_id: int, row: SegmentRow) -> None:
    """Makes a staged segment part of the base, or changes which of its documents are withdrawn."""
    this = update(segments).where(segments.c.id == row.id).values(base_id=base_id, owner=None)
    connection.execute(this.values(first=row.first, withdrawn=row.withdrawn, losses=row.losses))


def retire(connection: Connection, segment_ids: Iterable[int]) -> None:
    """Takes segments out of their base. The next sweep frees their blocks."""
    for segment_id in segment_ids:
        this = update(segments).where(segments.c.id == segment_id)
        connection.execute(this.values(base_id=None, owner=None))


def add_load(connection: Connection, base_id: int, row: LoadRow) -> None:
    connection.execute(insert(loads).values(base_id=base_id, **row._asdict()))


def forget_loads(connection: Connection, base_id: int) -> None:
    connection.execute(delete(loads).where(loads.c.base_id == base_id))
