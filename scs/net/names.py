"""Terminal ids: those that the terminal control table lists, and numbered ones for the rest."""

from collections.abc import Hashable
from itertools import count

from scs.decks.tables import Tables, TerminalEntry
from scs.terminal.units import Kind, Reason, Unit


class Names:
    """Each holder has at most one name, and each name at most one holder."""

    def __init__(self) -> None:
        self._held: dict[Hashable, str] = {}
        self._taken: set[str] = set()

    def claim(
        self, holder: Hashable, tables: Tables, address: str, kind: Kind, name: str | None
    ) -> Unit | Reason:
        former = self._held.get(holder)
        self.release(holder)
        unit = self._find(tables, address, kind, name)
        if held := unit.name if isinstance(unit, Unit) else former:
            self._held[holder] = held
            self._taken.add(held)
        return unit

    def release(self, holder: Hashable) -> None:
        if holder in self._held:
            self._taken.remove(self._held.pop(holder))

    def _find(self, tables: Tables, address: str, kind: Kind, name: str | None) -> Unit | Reason:
        if name is not None:
            entry = tables.terminals.get(name)
            if entry is None or not entry.admits(address):
                return Reason.INVALID_NAME  # one answer for both: a stranger learns no names
            if kind is not _kind_of(entry):
                return Reason.TYPE_NAME_ERROR
            return Reason.DEVICE_IN_USE if name in self._taken else _unit(name, entry)
        if kind is Kind.PRINTER:
            return Reason.UNSUPPORTED_REQUEST  # a queue goes only to a printer that asks for it
        numbered = (f"L{number:04}" for number in count(1))
        free = next(n for n in numbered if n not in self._taken and n not in tables.terminals)
        entry = tables.teletype_at(address) if kind is Kind.TELETYPE else None
        return _unit(free, entry) if entry else Unit(free)


def _kind_of(entry: TerminalEntry) -> Kind:
    return Kind.PRINTER if entry.printer else Kind.TELETYPE if entry.teletype else Kind.DISPLAY


def _unit(name: str, entry: TerminalEntry) -> Unit:
    return Unit(name, entry.codepage, entry.columns, entry.upper_case)
