"""A base as one privacy level sees it."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from functools import cached_property, partial
from typing import TypeVar

from pyroaring import AbstractBitMap, FrozenBitMap

from scs.errors import Refusal, StoreUnavailable
from scs.layout import DOCUMENT_NUMBER, ENTRY_DATE, FormattedField
from scs.limits import Deadline, Limits
from scs.records import Record
from scs.search import browsing, fields, highlighting, ranking, sorting, spelling
from scs.search.evaluation import Evaluation
from scs.search.planning import scope_of
from scs.search.query import Pattern, Query, SetRef, walk
from scs.search.quick_hits import quick_hits
from scs.search.results import Entry, Found, Load, Source, TermCount
from scs.search.segments.arrays import bitmap_of, union
from scs.search.segments.building import Builder
from scs.search.segments.file import Vanished
from scs.search.snapshot import Snapshot
from scs.search.words import fold
from scs.store.inverted.catalog import Catalog

__all__ = ["Entry", "Found", "Index", "Load", "TermCount"]

_T = TypeVar("_T")


class Index:
    """Any number of threads may share one.

    It answers from the segments that made up the base when it was opened. If a merge or a load has
    removed one that it needs, it passes the question on to the base as it now stands.
    """

    def __init__(
        self,
        catalog: Catalog,
        snapshot: Snapshot,
        level: int,
        limits: Limits,
        reopen: Callable[[], "Index"],
    ) -> None:
        self.base = catalog.base
        self.layout = catalog.base.layout.seen_at(level)
        self.documents = snapshot.documents
        self._catalog = catalog
        self._snapshot = snapshot
        self._level = level
        self._limits = limits
        self._reopen = reopen
        self._successor: Index | None = None
        self._is_warm = False

    @cached_property
    def populated(self) -> frozenset[str]:
        """The names that hold data."""
        return frozenset(name for name in self.layout.by_name if self._holds(name))

    @cached_property
    def loads(self) -> tuple[Load, ...]:
        return tuple(
            Load(
                row.number,
                datetime.fromtimestamp(row.loaded_at, UTC),
                self.documents & FrozenBitMap(range(row.first, row.first + row.documents)),
                tuple(map(Source._make, json.loads(row.sources)["sources"])),
            )
            for row in self._catalog.loads
        )

    def only(self, documents: AbstractBitMap) -> "Index":
        """This index as if all other documents were withdrawn."""

        def reopen() -> Index:
            return self._same_edition(self._reopen()).only(documents)

        snapshot = self._snapshot.only(documents)
        return Index(self._catalog, snapshot, self._level, self._limits, reopen)

    def warm(self) -> None:
        """Reads ahead while the cache has room, so that first searches are as quick as later."""
        if not self._is_warm:
            self._is_warm = True
            self._ask(lambda index: index._snapshot.warm())

    def search(self, query: Query, sets: Mapping[int, Found], deadline: Deadline) -> Found:
        def search(index: Index) -> Found:
            if index is not self and any(isinstance(node, SetRef) for node in walk(query)):
                self._same_edition(index)
            return index._evaluation(index._snapshot, sets, deadline).search(query)

        return self._ask(search)

    def dictionary(
        self,
        paragraphs: Iterable[str] | None,
        start: str = "",
        backward: bool = False,
        pattern: Pattern | None = None,
    ) -> Iterator[Entry]:
        """The words from ``start`` on; without one, from either end. None is the basic index."""
        scope = scope_of(self.layout, paragraphs)
        return self._browse(
            lambda now, key: browsing.words_in_order(now.segments(), scope, key, backward, pattern),
            start,
        )

    def headings(
        self,
        paragraphs: Iterable[str] | None,
        start: str = "",
        backward: bool = False,
        pattern: Pattern | None = None,
        spelled: bool = True,
    ) -> Iterator[Entry]:
        """As ``dictionary``, for whole paragraphs. ``spelled`` reads a document for each."""
        scope = scope_of(self.layout, paragraphs)
        return self._browse(
            lambda now, key: browsing.headings_in_order(
                now.segments(), scope, key, backward, pattern, spelled
            ),
            start,
        )

    def values(
        self, field: str, start: int | None = None, backward: bool = False
    ) -> Iterator[tuple[int, int]]:
        """Each value of a formatted field, with the number of its documents."""
        name = fields.field_named(self.layout, field).name
        return self._ask(
            lambda index: fields.values_in_order(index._snapshot.segments(), name, start, backward)
        )

    def holders(self, name: str) -> FrozenBitMap:
        """The documents that have this formatted field, or a word in a paragraph of this name."""

        def holders(index: Index) -> FrozenBitMap:
            found = []
            for segment in index._snapshot.segments():
                if isinstance(self.layout.by_name.get(name), FormattedField):
                    owners = [fields.column_of(segment, name).documents]
                else:
                    ranges = map(
                        segment.ruler.of_kind, segment.kinds(scope_of(self.layout, [name]))
                    )
                    owners = [segment.ruler.documents[each.start : each.stop] for each in ranges]
                found += [bitmap_of(each).shift(segment.listing.first) for each in owners]
            return union(found) & index.documents

        return self._ask(lambda index: holders(self._same_edition(index)))

    def near_spellings(self, word: str, paragraphs: Iterable[str] | None) -> list[str]:
        scope = scope_of(self.layout, paragraphs)
        return self._ask(
            lambda index: spelling.near_spellings(index._snapshot.segments(), scope, fold(word))
        )

    def document(self, nd: int) -> Record | None:
        """None if there is no such document, or it has been withdrawn."""
        return next(self.records([nd]), None)

    def records(self, nds: Iterable[int]) -> Iterator[Record]:
        """In the order given, leaving out those that have been withdrawn."""
        readers: dict[Index, Callable[[int], Record | None]] = {}

        def read(index: Index, nd: int) -> Record | None:
            if index not in readers:
                readers[index] = self._same_edition(index)._snapshot.reader()
            return readers[index](nd)

        for nd in nds:
            if record := self._ask(partial(read, nd=nd)):
                yield self._visible(record, nd)

    def hits(
        self, query: Query, record: Record, sets: Mapping[int, Found]
    ) -> Mapping[int, list[tuple[int, int]]]:
        """The start and end of each word to highlight, by the position of its paragraph."""
        deadline = Deadline(self._limits.command_seconds)
        if (found := quick_hits(query, record, self.layout, sets, deadline)) is not None:
            return found
        builder = Builder()
        builder.add(record)
        snapshot = Snapshot.of_builder(builder, record.fields.get(DOCUMENT_NUMBER, 0))
        return highlighting.hits(self._evaluation(snapshot, sets, deadline), query, record)

    def rank(
        self, query: Query, documents: AbstractBitMap, sets: Mapping[int, Found], deadline: Deadline
    ) -> list[tuple[int, float]]:
        def rank(index: Index) -> list[tuple[int, float]]:
            evaluation = self._evaluation(self._same_edition(index)._snapshot, sets, deadline)
            return ranking.ranked(evaluation, query, FrozenBitMap(documents), index.documents)

        return self._ask(rank)

    def sort(
        self, documents: AbstractBitMap, keys: Sequence[tuple[str, bool]], deadline: Deadline
    ) -> list[int]:
        """Each key is a name, and whether it runs downward."""

        def sort(index: Index) -> list[int]:
            snapshot = self._same_edition(index)._snapshot
            return sorting.in_order(snapshot, self.layout, FrozenBitMap(documents), keys, deadline)

        return self._ask(sort)

    def _evaluation(
        self, snapshot: Snapshot, sets: Mapping[int, Found], deadline: Deadline
    ) -> Evaluation:
        return Evaluation(snapshot, self.layout, sets, self._limits.mask_words, deadline)

    def _holds(self, name: str) -> bool:
        listed = [
            each
            for each in self._snapshot.listings
            if name in (*each.manifest.paragraphs, *each.manifest.fields, DOCUMENT_NUMBER)
        ]
        if any(len(each.withdrawn) == each.manifest.holes for each in listed):
            return True
        return bool(listed and self.holders(name))

    def _visible(self, record: Record, nd: int) -> Record:
        seen, private = self.layout.by_name, self.base.layout.by_name
        values = {
            name: value
            for name, value in record.fields.items()
            if name in seen or (name == ENTRY_DATE and name not in private)
        }
        paragraphs = tuple(each for each in record.paragraphs if each.name in seen)
        return Record(paragraphs, {DOCUMENT_NUMBER: nd, **values})

    def _ask(self, question: Callable[["Index"], _T]) -> _T:
        index = self
        while True:
            while index._successor:
                index = index._successor
            try:
                return question(index)
            except Vanished:
                index._move_on()

    def _browse(
        self, entries_from: Callable[[Snapshot, str], Iterator[Entry]], start: str
    ) -> Iterator[Entry]:
        index, last = self, None
        while True:
            try:
                for entry in entries_from(index._snapshot, last or start):
                    if entry.text != last:
                        last = entry.text
                        yield entry
                return
            except Vanished:
                successor = index._move_on()
                if successor.layout.by_name != self.layout.by_name:
                    raise Refusal("DLN0138E", base=self.base.name) from None
                index = successor

    def _move_on(self) -> "Index":
        successor = self._reopen()
        if successor.base.generation == self.base.generation:
            raise StoreUnavailable(
                f"base {self.base.name}: a block of its inverted file is missing"
            )
        self._successor = successor
        return successor

    def _same_edition(self, index: "Index") -> "Index":
        """Document numbers mean nothing in another edition."""
        if index.base.edition != self.base.edition:
            raise Refusal("DLN0138E", base=self.base.name)
        return index
