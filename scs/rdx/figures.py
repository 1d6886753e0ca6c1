"""Figures that take a pass over a whole base. All sessions share them until the base changes."""

from dataclasses import dataclass, field
from typing import Any
from weakref import WeakKeyDictionary

from scs.limits import Deadline
from scs.rdx.catalog import Catalog
from scs.rdx.subrecords import size
from scs.search.index import Index

_BATCH = 1_000


@dataclass
class Figures:
    catalog: Catalog
    key_counts: dict[str, tuple[int, Any]] = field(default_factory=dict)
    _measured: tuple[int, int] = (0, 0)  # how many records so far, and the largest of them

    def largest_record(self, index: Index, deadline: Deadline) -> int:
        """If time runs out, the next call goes on from there."""
        done, largest = self._measured
        while done < len(index.documents):
            deadline.check()
            batch = index.records(index.documents[done : done + _BATCH])
            largest = max([largest, *(size(record, self.catalog) for record in batch)])
            done += _BATCH
            self._measured = done, largest
        return largest


_known: WeakKeyDictionary[Index, Figures] = WeakKeyDictionary()


def figures(index: Index) -> Figures:
    return _known.get(index) or _known.setdefault(index, Figures(Catalog.of(index)))
