"""What each running server last said of itself, for ``scs status``."""

import json
import time
from dataclasses import asdict, dataclass
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select

from scs.store.database import Store
from scs.store.schema import servers

SILENCE_SECONDS = 30  # a server that has not reported for this long is taken for dead
_FORMAT = 1


class TerminalStatus(NamedTuple):
    id: str
    user: str | None
    kind: str
    address: str


@dataclass(frozen=True)
class ServerStatus:
    name: str  # host and process
    started_at: float  # seconds since 1970
    listening: tuple[str, ...] = ()
    terminals: tuple[TerminalStatus, ...] = ()
    commands: int = 0  # since the start
    # Of late:
    rate: float = 0  # commands a second
    median_ms: float = 0
    p99_ms: float = 0
    slowest_ms: float = 0


def report(store: Store, server_id: str, status: ServerStatus) -> None:
    now = int(time.time())
    text = json.dumps({"format": _FORMAT, **asdict(status)})
    dead = servers.c.reported_at < now - SILENCE_SECONDS
    with store.writing() as connection:
        connection.execute(delete(servers).where(dead | (servers.c.id == server_id)))
        connection.execute(insert(servers).values(id=server_id, reported_at=now, status=text))


def withdraw(store: Store, server_id: str) -> None:
    with store.writing() as connection:
        connection.execute(delete(servers).where(servers.c.id == server_id))


def running(store: Store) -> list[ServerStatus]:
    with store.reading() as connection:
        return heard_from(connection)


def heard_from(connection: Connection) -> list[ServerStatus]:
    alive = servers.c.reported_at >= int(time.time()) - SILENCE_SECONDS
    statuses = []
    for said in map(json.loads, connection.scalars(select(servers.c.status).where(alive)).all()):
        if said.pop("format") == _FORMAT:
            said["listening"] = tuple(said["listening"])
            said["terminals"] = tuple(map(TerminalStatus._make, said["terminals"]))
            statuses.append(ServerStatus(**said))
    return sorted(statuses, key=lambda status: (status.started_at, status.name))
