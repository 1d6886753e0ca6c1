"""What the standard calls an access profile: a user, and the databases opened since LOGIN."""

from collections.abc import Callable
from functools import lru_cache

from scs.layout import Layout
from scs.limits import Deadline
from scs.rdx import messages as m
from scs.rdx.codes import Code, Declined
from scs.rdx.database import Database, cut
from scs.rdx.figures import figures
from scs.rdx.infolists import Row, packed
from scs.rdx.instances import DATABASES, KEYLISTS, RECORDS, RECORDSETS, TOCS, Instances
from scs.rdx.messages import Kind
from scs.rdx.tables import Listed, Pointer
from scs.search.index import Index
from scs.stairs.host import Host
from scs.store import bases
from scs.store.bases import Base
from scs.store.users import User

_SERVER = {
    "NAME": "SCS",
    "PROTOCOL": "CD-RDx",
    "VERSION": "3.00",
    "CONTENTS": "Text",
    "INDEX": "Inverted, Boolean",
    "PROX": "Y",
    "STOP": "N",
    "MAXDBS": str(DATABASES.most),
    "MAXRECS": str(RECORDS.most),
    "MAXKL": str(KEYLISTS.most),
    "MAXRS": str(RECORDSETS.most),
    "MAXTOC": str(TOCS.most),
}


class Profile:
    def __init__(self, host: Host, user: User, key: str) -> None:
        self.user = user
        self.key = key  # for a base that is opened without one
        self._host = host
        self._databases = Instances(DATABASES, self._row)
        self._servers = Listed(Pointer(1), [1], lambda _: _SERVER, _server_named)
        # A record may have megabytes, so only the one being read is kept.
        self._cut = lru_cache(maxsize=1)(cut)
        self._deadline = Deadline()

    def open(self, name: str, unlocked: Callable[[], Base]) -> None:
        def database() -> Database:
            base = unlocked()
            index = self._host.library.open(base, self.user.level)
            index.warm()
            return Database(base, index, self._host.thesauri, self._cut)

        self._databases.open(name, database)

    def obey(self, message: m.Message, deadline: Deadline) -> bytes:
        self._deadline = deadline
        databases = self._databases
        match message:
            case m.Get(Kind.SERVERLIST, move, info):
                return packed(self._servers.get(move), info)
            case m.Seek(Kind.SERVERLIST, name, info) | m.Current(Kind.SERVER, name, info):
                return packed(self._servers.seek(name), info)
            case m.Get(Kind.DATABASELIST, move, info):
                return packed(databases.table().get(move), info)
            case m.Seek(Kind.DATABASELIST, name, info):
                return packed(databases.table().seek(name), info)
            case m.Current(Kind.DATABASE, name, info):
                return packed(databases.make_current(name), info)
            case m.Close(Kind.DATABASE, closed):
                databases.close(closed)
                return b""
            case m.Combine(_, name) if name not in databases.current.recordsets:
                if any(name in each.recordsets for each in databases):
                    raise Declined(Code.DIFFERENT_DBS)
        self._mounted(databases.current)
        return databases.current.obey(message, deadline)

    def _mounted(self, database: Database) -> Index:
        """The base as it now stands, if the client's numbers, ids and rights still hold in it."""
        opened, known = database.base, database.selection.index.layout
        base = bases.find(self._host.store, opened.name)
        index = base and self._host.library.open(base, self.user.level)
        if not (
            index
            and (index.base.id, index.base.edition) == (opened.id, opened.edition)
            and index.base.admits(self.user.name)
            and index.base.password_hash in (None, opened.password_hash)
            and (index.layout is known or _dictionary(index.layout) == _dictionary(known))
        ):
            raise Declined(Code.MOUNT_FAULT, base=opened.name)
        database.selection.follow(index)
        return index

    def _row(self, database: Database) -> Row:
        def largest() -> int:
            index = self._mounted(database)
            return figures(index).largest_record(index, self._deadline)

        return {
            "PATH": database.base.name,
            "NRECS": lambda: len(self._mounted(database).documents),
            "MAXREC": largest,
            "DATAID": database.selection.index.layout.title,
        }


def _dictionary(layout: Layout) -> object:
    return layout.paragraphs, layout.fields, layout.cards


def _server_named(name: m.Reference) -> int | None:
    return 1 if str(name).upper() == _SERVER["NAME"] else None
