"""What has been read from segments. They never change, so nothing here goes stale."""

from collections import OrderedDict
from collections.abc import Hashable, Iterable
from threading import Lock
from typing import Any

_OVERHEAD = 250  # bytes that an item costs here besides its contents


class Cache:
    """Drops what was used least recently, to stay within a number of bytes."""

    def __init__(self, budget: int) -> None:
        self.budget = budget
        self.used = 0
        self._items: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = Lock()

    def get(self, key: Hashable) -> Any:
        # Each step is atomic, so readers need no lock.
        try:
            self._items.move_to_end(key)
            return self._items[key][0]
        except KeyError:
            return None

    def holds(self, keys: Iterable[Hashable]) -> bool:
        return all(map(self._items.__contains__, keys))

    def put(self, key: Hashable, value: object, size: int) -> None:
        size += _OVERHEAD
        with self._lock:
            if size > self.budget or key in self._items:
                return
            self._items[key] = value, size
            self.used += size
            while self.used > self.budget:
                self.used -= self._items.popitem(last=False)[1][1]
