"""Opens bases for searching, with one cache for them all."""

from scs.errors import Refusal
from scs.limits import Limits
from scs.search.index import Index
from scs.search.snapshot import Snapshot, blocks_of, listing_of
from scs.store.bases import Base
from scs.store.database import Store
from scs.store.inverted import catalog


class Library:
    def __init__(self, store: Store, limits: Limits) -> None:
        self._store = store
        self._limits = limits
        self._blocks = blocks_of(store, limits.cache_bytes)
        self._open: dict[tuple[str, int], Index] = {}

    def open(self, base: Base, level: int) -> Index:
        """The same object for as long as the base is unchanged."""
        index = self._open.get((base.name, level))
        if index and index.base.id == base.id and index.base.generation == base.generation:
            return index
        return self._read(base, level)

    def _read(self, base: Base, level: int) -> Index:
        current = catalog.read(self._store, base.name)
        if current is None or current.base.id != base.id:
            raise Refusal("DLN0138E", base=base.name)
        snapshot = Snapshot.of(map(listing_of, current.segments), self._blocks)
        index = Index(current, snapshot, level, self._limits, lambda: self._read(base, level))
        self._open[base.name, level] = index
        return index
