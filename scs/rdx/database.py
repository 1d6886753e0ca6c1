"""An open database, with its own key lists, record sets, records and blocks of contents."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.rdx import messages as m
from scs.rdx.catalog import Field
from scs.rdx.codes import Code, Declined
from scs.rdx.contents import Block
from scs.rdx.infolists import Row, packed
from scs.rdx.instances import KEYLISTS, RECORDS, RECORDSETS, TOCS, Instances
from scs.rdx.keylists import Keylist
from scs.rdx.messages import Kind
from scs.rdx.recordsets import Members, RecordSet
from scs.rdx.selection import DESCRIBED, Selection
from scs.rdx.subrecords import Subrecord, size, subrecords
from scs.rdx.tables import Listed, Pointer, Table
from scs.records import Record
from scs.search.index import Index
from scs.search.thesaurus import Thesauri, Thesaurus
from scs.store.bases import Base

Cutter: TypeAlias = Callable[[Index, int, tuple[tuple[int, Field], ...]], list[Subrecord]]

_LISTED = {
    Kind.OPENKEYLIST: Kind.KEYLIST,
    Kind.OPENRECORDLIST: Kind.RECORD,
    Kind.OPENRECORDSETLIST: Kind.RECORDSET,
    Kind.OPENTOCLIST: Kind.TOC,
}


@dataclass
class OpenRecord:
    number: int
    pointer: Pointer[int]


def cut(index: Index, number: int, fields: tuple[tuple[int, Field], ...]) -> list[Subrecord]:
    return list(subrecords(_record(index, number), fields))


def _record(index: Index, number: int) -> Record:
    record = index.document(number) if 0 < number < 2**32 else None
    if record is None:
        raise Declined(Code.INVALID_RECNUM)
    return record


class Database:
    def __init__(self, base: Base, index: Index, thesauri: Thesauri, cutter: Cutter) -> None:
        self.base = base  # as it was when it was unlocked
        self.selection = Selection(index)
        self.recordsets = Instances[RecordSet](
            RECORDSETS, lambda each: {"COUNT": len(each.members.records)}
        )
        self._keylists = Instances(KEYLISTS, self._keylist_row)
        self._records = Instances(RECORDS, self._record_row)
        self._blocks = Instances(TOCS, Block.row)
        self._thesauri = thesauri
        self._cut = cutter

    def obey(self, message: m.Message, deadline: Deadline) -> bytes:
        """The data of the reply."""
        selection = self.selection
        match message:
            case m.Get(kind, move, info):
                return packed(self._table(kind, deadline).get(move), info)
            case m.Seek(kind, target, info):
                return packed(self._table(kind, deadline).seek(target), info)
            case m.SeekField(target, info):
                return packed(self._seek_field(target), info)
            case m.Current(kind, target, info) if kind in DESCRIBED:
                return packed(selection.make_current(kind, target, deadline), info)
            case m.Current(kind, target, info):
                return packed(self._instances(kind).make_current(target), info)
            case m.OpenKeylist(name, index):
                self._keylists.open(name, lambda: self._open_keylist(index, deadline))
                return name.encode()
            case m.OpenRecord(name, number):
                self._records.open(name, lambda: self._open_record(number))
                return name.encode()
            case m.OpenToc(name):
                self._instances(Kind.TOC).open(name, self._open_block)
                return name.encode()
            case m.Create(name, opened):
                self.recordsets.open(name, RecordSet)
                return name.encode() if opened else b""
            case m.Close(kind, name):
                self._instances(kind).close(name)
            case m.Clear(name):
                self.recordsets[name].replace(Members())
            case m.Choose(kind):
                selection.choose(message)
                for record in self._records if kind is Kind.FIELD else ():
                    record.pointer.place = 1
            case m.Find():
                found = self.recordsets.current
                found.find(message, selection.keys(self._keylists.current, deadline))
            case m.Combine(operator, name):
                own, other = self.recordsets.current, self.recordsets[name]
                own.join(operator, other.members, selection.index, deadline)
            case m.Invert():
                own = self.recordsets.current
                own.replace(Members(selection.searched.documents - own.members.records))
            case m.Mark(selected, first, last):
                self.recordsets.current.mark(self._numbered(first, last), selected)
        return b""

    def _instances(self, kind: Kind) -> Instances[Any]:
        if kind is Kind.TOC:
            self._thesaurus()
        opened: Mapping[Kind, Instances[Any]] = {
            Kind.KEYLIST: self._keylists,
            Kind.RECORD: self._records,
            Kind.RECORDSET: self.recordsets,
            Kind.TOC: self._blocks,
        }
        return opened[kind]

    def _table(self, kind: Kind, deadline: Deadline) -> Table[Any]:
        match kind:
            case Kind.KEYLIST:
                return self.selection.keys(self._keylists.current, deadline)
            case Kind.RECORD:
                return self._record_table(self._subrecords())
            case Kind.RECORDSET | Kind.TOC:
                table: Listed = self._instances(kind).current.table()
                return table
            case Kind.OPENKEYLIST:
                ids = self.selection.catalog.indexes.first
                return self._keylists.table(lambda each, index: ids(each.index_name) == ids(index))
        if kind in _LISTED:
            return self._instances(_LISTED[kind]).table()
        return self.selection.table(kind, deadline)

    def _open_keylist(self, index: m.Reference, deadline: Deadline) -> Keylist:
        keylist = Keylist(self.selection.label(index)[1].name, Pointer())
        keys = self.selection.keys(keylist, deadline).rows(None, False)
        keylist.pointer.place = next((key for key, _ in keys), None)
        return keylist

    def _keylist_row(self, keylist: Keylist) -> Row:
        id, label = self.selection.label(keylist.index_name)
        return {**label.row(), "IDXID": id}

    def _open_record(self, number: int) -> OpenRecord:
        self._cut(self.selection.index, number, self.selection.fields)
        return OpenRecord(number, Pointer(1))

    def _record_row(self, record: OpenRecord) -> Row:
        index, catalog, number = self.selection.index, self.selection.catalog, record.number
        datasets = (id for id, each in catalog.datasets.by_id.items() if number in each.documents)
        return {
            "DSID": next(datasets, 0),
            "RECNUM": number,
            "RECSIZE": lambda: size(_record(index, number), catalog),
        }

    def _subrecords(self) -> list[Subrecord]:
        return self._cut(self.selection.index, self._records.current.number, self.selection.fields)

    def _record_table(self, pieces: list[Subrecord]) -> Listed:
        numbers = range(1, len(pieces) + 1)
        return Listed(self._records.current.pointer, numbers, lambda at: pieces[at - 1].row(at))

    def _seek_field(self, field: m.Reference) -> Row:
        pieces = self._subrecords()
        ids = set(self.selection.ids(Kind.FIELD, field))
        if ids.isdisjoint(id for id, _ in self.selection.fields):
            raise Declined(Code.FIELD_NOT_SELECTED)
        numbers = (at for at, piece in enumerate(pieces, 1) if piece.field_id in ids)
        return self._record_table(pieces).seek(next(numbers, 0))

    def _numbered(self, first: int, last: int) -> FrozenBitMap:
        live = self.selection.index.documents
        if not (live and 1 <= first <= last <= live.max()):
            raise Declined(Code.INVALID_RECNUM)
        if not (records := live & FrozenBitMap(range(first, last + 1))):
            raise Declined(Code.INVALID_RECNUM)
        return records

    def _thesaurus(self) -> Thesaurus:
        name = self.selection.index.layout.thesaurus
        if name is None or (thesaurus := self._thesauri.open(name)) is None:
            raise Declined(Code.NO_TOC)
        return thesaurus

    def _open_block(self) -> Block:
        return self._blocks.current.below() if self._blocks else Block.top(self._thesaurus())
