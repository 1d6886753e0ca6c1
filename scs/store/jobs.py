"""The spool: print jobs waiting in their queues."""

import time
import zlib
from dataclasses import dataclass, fields
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Connection, Row, delete, func, insert, select, update

from scs.errors import Failure, Refusal
from scs.store.database import Store
from scs.store.schema import job_contents, jobs

LEASE_SECONDS = 300
_LAST_ID = 2**31 - 1


@dataclass(frozen=True)
class Job:
    id: int  # never used again
    owner: str
    queue: str
    format: str
    label: str
    documents: int
    size: int
    submitted_at: datetime


_COLUMNS = [jobs.c[each.name] for each in fields(Job)]


def submit(
    connection: Connection,
    owner: str,
    queue: str,
    format: str,
    label: str,
    documents: int,
    content: bytes,
    limit: int,
) -> Job:
    """``limit`` is the most bytes that the owner may have in the spool."""
    owner = owner.upper()
    spooled = connection.scalar(select(func.sum(jobs.c.size)).where(jobs.c.owner == owner))
    if (spooled or 0) + len(content) > limit:
        raise Refusal("DLN0101E", limit=limit)
    row = insert(jobs).values(
        owner=owner,
        queue=queue.upper(),
        format=format,
        label=label,
        documents=documents,
        size=len(content),
        submitted_at=int(time.time()),
        claimed_until=0,
    )
    job = _job(connection.execute(row.returning(*_COLUMNS)).one())
    connection.execute(insert(job_contents).values((job.id, zlib.crc32(content), content)))
    return job


def every(store: Store, owner: str | None = None, queue: str | None = None) -> list[Job]:
    """Oldest first."""
    query = select(*_COLUMNS).order_by(jobs.c.id)
    if owner is not None:
        query = query.where(jobs.c.owner == owner.upper())
    if queue is not None:
        query = query.where(jobs.c.queue == queue.upper())
    with store.reading() as connection:
        return [_job(row) for row in connection.execute(query)]


def content(store: Store, id: int) -> bytes | None:
    """None if there is no such job."""
    if not 0 < id <= _LAST_ID:
        return None
    with store.reading() as connection:
        row = connection.execute(select(job_contents).where(job_contents.c.job_id == id)).first()
    if row is None:
        return None
    if not isinstance(row.content, bytes) or zlib.crc32(row.content) != row.checksum:
        raise Failure(f"job {id}: its content is damaged")
    return row.content


def remove(store: Store, id: int, owner: str | None = None) -> bool:
    """With an owner, only if the job is theirs."""
    if not 0 < id <= _LAST_ID:
        return False
    removal = delete(jobs).where(jobs.c.id == id)
    if owner is not None:
        removal = removal.where(jobs.c.owner == owner.upper())
    with store.writing() as connection:
        return connection.execute(removal).rowcount == 1


def claim(store: Store, queue: str, claimant: str) -> Job | None:
    """Leases the oldest free job to a printer, which then removes or releases it.

    The job of a printer that died is free again when the lease ends.
    """
    now = int(time.time())
    free = select(*_COLUMNS).where(jobs.c.queue == queue.upper(), jobs.c.claimed_until <= now)
    oldest = free.order_by(jobs.c.id).limit(1)
    with store.reading() as connection:
        if connection.execute(oldest).first() is None:
            return None  # an idle printer polls, and must not queue with the writers
    with store.writing() as connection:
        if (row := connection.execute(oldest).first()) is None:
            return None
        lease = update(jobs).values(claimant=claimant, claimed_until=now + LEASE_SECONDS)
        connection.execute(lease.where(jobs.c.id == row.id))
    return _job(row)


def release(store: Store, id: int) -> None:
    with store.writing() as connection:
        connection.execute(
            update(jobs).where(jobs.c.id == id).values(claimant=None, claimed_until=0)
        )


def _job(row: Row[*tuple[Any, ...]]) -> Job:
    return Job(**{**row._asdict(), "submitted_at": datetime.fromtimestamp(row.submitted_at, UTC)})
