"""The bytes of segments: staged where no reader looks, fetched by block, and swept away."""

import os
import secrets
import socket
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from types import TracebackType
from typing import Self

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from scs.errors import Failure, StoreUnavailable
from scs.store.database import Store
from scs.store.inverted.tables import blocks, segments

_NUMBER_BITS = 24
_BLOCKS_A_TRANSACTION = 256
_BLOCKS_A_STATEMENT = 8_000
_LEASE_SECONDS = 24 * 60 * 60
_FETCH = select(blocks.c.id, blocks.c.data).where(blocks.c.id.in_(bindparam("ids", expanding=True)))


def first_block(segment_id: int) -> int:
    """The id of a segment's first block. The others follow it."""
    return segment_id << _NUMBER_BITS


def fetch(store: Store, ids: Sequence[int]) -> dict[int, bytes]:
    """Those of the blocks that exist."""
    found: dict[int, bytes] = {}
    with store.reading() as connection:
        for start in range(0, len(ids), _BLOCKS_A_STATEMENT):
            rows = connection.execute(_FETCH, {"ids": ids[start : start + _BLOCKS_A_STATEMENT]})
            found.update(rows.all())
    return found


class Staging:
    """Writes segments in short transactions. On leaving, those not published are removed."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._owner = f"{socket.gethostname()} {os.getpid()} {secrets.token_hex(8)}"

    def __enter__(self) -> Self:
        sweep(self._store)
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        with suppress(StoreUnavailable):  # then the next load sweeps
            sweep(self._store, self._owner)

    def write(self, manifest: str, contents: Iterable[bytes]) -> int:
        # Caches are keyed by this id, so it must not recur, even after an old backup is restored.
        segment_id = secrets.randbits(63 - _NUMBER_BITS)
        row = insert(segments).values(id=segment_id, owner=self._owner, manifest=manifest)
        row = row.values(touched_at=int(time.time()), first=0, withdrawn=b"", losses=b"")
        with self._store.writing() as connection:
            connection.execute(row)
        rows: Iterator[dict[str, object]] = (
            {"id": block_id, "segment_id": segment_id, "data": data}
            for block_id, data in enumerate(contents, first_block(segment_id))
        )
        while batch := list(islice(rows, _BLOCKS_A_TRANSACTION)):
            with self._store.writing() as connection:
                self.renew(connection, [segment_id])
                connection.execute(insert(blocks), batch)
        return segment_id

    def renew(self, connection: Connection, segment_ids: Iterable[int]) -> None:
        """Extends the lease, and makes sure that these segments have not been swept."""
        renewal = update(segments).where(segments.c.owner == self._owner)
        renewal = renewal.values(touched_at=int(time.time()))
        if not set(connection.scalars(renewal.returning(segments.c.id))).issuperset(segment_ids):
            raise Failure("the load was idle so long that another cleared its work away")


def sweep(store: Store, finished_owner: str | None = None) -> None:
    """Removes the segments that were retired, or left behind by a load that failed or died."""
    unpublished = segments.c.base_id.is_(None)
    with store.reading() as connection:
        listed = select(segments.c.id, segments.c.owner, segments.c.touched_at).where(unpublished)
        rubbish = [
            row.id
            for row in connection.execute(listed).all()
            if row.owner in (None, finished_owner) or _has_died(row.owner, row.touched_at)
        ]
    for segment_id in rubbish:
        this = (segments.c.id == segment_id) & unpublished
        with store.writing() as connection:
            # Disowned first, so that it cannot be published with some of its blocks gone.
            if not connection.execute(update(segments).where(this).values(owner=None)).rowcount:
                continue
        _remove_blocks(store, segment_id)
        with store.writing() as connection:
            connection.execute(delete(segments).where(this))


def _remove_blocks(store: Store, segment_id: int) -> None:
    some = select(blocks.c.id).where(blocks.c.segment_id == segment_id).limit(_BLOCKS_A_TRANSACTION)
    while True:
        with store.writing() as connection:
            removed = connection.execute(delete(blocks).where(blocks.c.id.in_(some))).rowcount
        if removed < _BLOCKS_A_TRANSACTION:
            return


def _has_died(owner: str, touched_at: int) -> bool:
    host, process, _ = owner.rsplit(" ", 2)
    if host == socket.gethostname() and os.name == "posix":
        try:
            os.kill(int(process), 0)  # signal 0 only asks whether the process exists
        except ProcessLookupError:
            return True
        except PermissionError:
            pass
    return time.time() - touched_at > _LEASE_SECONDS
