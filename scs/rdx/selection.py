"""The fields, indexes and datasets of an open database: which are selected, and which current."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.rdx.catalog import Field, Label, Numbered
from scs.rdx.codes import Code, Declined
from scs.rdx.figures import figures
from scs.rdx.infolists import Row
from scs.rdx.keylists import Keylist, Keys
from scs.rdx.messages import Choose, Kind, Reference
from scs.rdx.tables import Listed, Pointer
from scs.search.index import Index

# For each type: the list of them, and the code for a name that is none of them
DESCRIBED = {
    Kind.FIELD: (Kind.FIELDLIST, Code.FIELD_NOT_FOUND),
    Kind.INDEX: (Kind.INDEXLIST, Code.INDEX_NOT_FOUND),
    Kind.DATASET: (Kind.DATASETLIST, Code.DATASET_NOT_FOUND),
}


class Selection:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.catalog = figures(index).catalog
        self._removed: dict[Kind, set[int]] = {Kind.FIELD: set(), Kind.DATASET: set()}
        self._current: dict[Kind, int] = {}
        self._pointers: defaultdict[Kind, Pointer[int]] = defaultdict(Pointer)
        self._searched: Index | None = None

    def follow(self, index: Index) -> None:
        """Takes in later loads. They are selected unless some dataset has been removed."""
        if index is self.index:
            return
        known = self.catalog.datasets.by_id.keys()
        self.index, self.catalog, self._searched = index, figures(index).catalog, None
        if self._removed[Kind.DATASET]:
            self._removed[Kind.DATASET] |= self.catalog.datasets.by_id.keys() - known

    @property
    def searched(self) -> Index:
        """The index of the selected datasets."""
        if not self._removed[Kind.DATASET]:
            return self.index
        if self._searched is None:
            self._searched = self.index.only(self._documents(self._selected(Kind.DATASET)))
        return self._searched

    @property
    def fields(self) -> tuple[tuple[int, Field], ...]:
        return tuple((id, self.catalog.fields.by_id[id]) for id in self._selected(Kind.FIELD))

    def ids(self, kind: Kind, reference: Reference) -> Sequence[int]:
        if not (ids := self._entries(kind).every(reference)):
            raise Declined(DESCRIBED[kind][1])
        return ids

    def choose(self, message: Choose) -> None:
        kind = message.kind
        ids = {id for reference in message.references for id in self.ids(kind, reference)}
        ids = ids or set(self._entries(kind).by_id)
        before = self._removed[kind]
        self._removed[kind] = before - ids if message.selected else before | ids
        if kind is Kind.DATASET:
            self._searched = None

    def make_current(self, kind: Kind, reference: Reference, deadline: Deadline) -> Row:
        id = self.ids(kind, reference)[0]
        self._current[kind] = self._pointers[DESCRIBED[kind][0]].place = id
        return self._row(kind, id, deadline)

    def label(self, reference: Reference) -> tuple[int, Label]:
        id = self.ids(Kind.INDEX, reference)[0]
        return id, self.catalog.indexes.by_id[id]

    def keys(self, keylist: Keylist, deadline: Deadline) -> Keys:
        _, label = self.label(keylist.index_name)
        return _keys(keylist.pointer, self.searched, label, deadline)

    def table(self, name: Kind, deadline: Deadline) -> Listed:
        if name is Kind.DATASETFIELDLIST:
            kind, given = Kind.FIELD, self._documents(self._given(Kind.DATASET))
            ids = [id for id in self.catalog.fields.by_id if self._holds([id], given)]
        elif name is Kind.FIELDDATASETLIST:
            kind, fields = Kind.DATASET, self._given(Kind.FIELD)
            datasets = self.catalog.datasets.by_id
            ids = [id for id, each in datasets.items() if self._holds(fields, each.documents)]
        else:
            kind = next(kind for kind, (listed, _) in DESCRIBED.items() if listed is name)
            ids = list(self._entries(kind).by_id)
        locate = self._entries(kind).first
        return Listed(self._pointers[name], ids, lambda id: self._row(kind, id, deadline), locate)

    def _entries(self, kind: Kind) -> Numbered[Any]:
        if kind is Kind.INDEX:
            return self.catalog.indexes
        return self.catalog.fields if kind is Kind.FIELD else self.catalog.datasets

    def _row(self, kind: Kind, id: int, deadline: Deadline) -> Row:
        entry = self._entries(kind).by_id[id]
        if kind is Kind.INDEX:
            keys = _keys(Pointer(), self.index, entry, deadline)
            return {**entry.row(), "ID": id, "COUNT": keys.count}
        return {**entry.row(), "ID": id, "SEL": id not in self._removed[kind]}

    def _selected(self, kind: Kind) -> list[int]:
        return [id for id in self._entries(kind).by_id if id not in self._removed[kind]]

    def _given(self, kind: Kind) -> list[int]:
        """The current one, or until there is one, all that are selected."""
        current = self._current.get(kind)
        return [current] if current in self._entries(kind).by_id else self._selected(kind)

    def _documents(self, datasets: Sequence[int]) -> FrozenBitMap:
        each = [self.catalog.datasets.by_id[id].documents for id in datasets]
        return FrozenBitMap.union(FrozenBitMap(), FrozenBitMap(), *each)

    def _holds(self, fields: Sequence[int], documents: FrozenBitMap) -> bool:
        names = (self.catalog.fields.by_id[id].part.name for id in fields)
        return any(self.index.holders(name).intersect(documents) for name in names)


def _keys(pointer: Pointer[Any], index: Index, label: Label, deadline: Deadline) -> Keys:
    return Keys(pointer, index, label, figures(index).key_counts, deadline)
