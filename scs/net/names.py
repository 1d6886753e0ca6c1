"""Terminal ids: those that the terminal control table lists, and numbered ones for the rest."""

import fcntl
from collections.abc import Hashable
from hashlib import blake2b
from itertools import count

from scs.decks.tables import Tables, TerminalEntry
from scs.terminal.units import Kind, Reason, Unit


class Names:
    """Each holder has at most one name, and each name at most one holder.

    Worker 2 of 3 numbers its terminals 2, 5, 8... For a listed name, workers lock a byte of the
    file ``locks``, which the system frees if the worker dies.
    """

    def __init__(self, worker: int = 1, workers: int = 1, locks: int | None = None) -> None:
        self._worker, self._workers, self._locks = worker, workers, locks
        self._held: dict[Hashable, str] = {}
        self._taken: set[str] = set()

    def claim(
        self, holder: Hashable, tables: Tables, address: str, kind: Kind, name: str | None
    ) -> Unit | Reason:
        """A holder that is refused keeps the name that it had."""
        if name is None and kind is Kind.PRINTER:
            return Reason.UNSUPPORTED_REQUEST  # a queue goes only to a printer that asks for it
        if name is None:
            entry = tables.teletype_at(address) if kind is Kind.TELETYPE else None
            name = self.numbered(holder, tables)
            return _unit(name, entry) if entry else Unit(name)
        entry = tables.terminals.get(name)
        if entry is None or not entry.admits(address):
            return Reason.INVALID_NAME  # one answer for both: a stranger learns no names
        if kind is not _kind_of(entry):
            return Reason.TYPE_NAME_ERROR
        if name != self._held.get(holder):
            if name in self._taken or not self._lock(name, fcntl.LOCK_EX | fcntl.LOCK_NB):
                return Reason.DEVICE_IN_USE
            self.release(holder)
            self._hold(holder, name)
        return _unit(name, entry)

    def numbered(self, holder: Hashable, tables: Tables) -> str:
        self.release(holder)
        names = (f"L{number:04}" for number in count(self._worker, self._workers))
        free = next(n for n in names if n not in self._taken and n not in tables.terminals)
        self._hold(holder, free)
        return free

    def release(self, holder: Hashable) -> None:
        if name := self._held.pop(holder, None):
            self._taken.remove(name)
            self._lock(name, fcntl.LOCK_UN)

    def _hold(self, holder: Hashable, name: str) -> None:
        self._held[holder] = name
        self._taken.add(name)

    def _lock(self, name: str, how: int) -> bool:
        if self._locks is not None:
            place = int.from_bytes(blake2b(name.encode(), digest_size=7).digest())
            try:
                fcntl.lockf(self._locks, how, 1, place)
            except (BlockingIOError, PermissionError):
                return False
        return True


def _kind_of(entry: TerminalEntry) -> Kind:
    return Kind.PRINTER if entry.printer else Kind.TELETYPE if entry.teletype else Kind.DISPLAY


def _unit(name: str, entry: TerminalEntry) -> Unit:
    return Unit(name, entry.codepage, entry.columns, entry.upper_case)
