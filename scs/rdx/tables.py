"""Member currency: every object is a table with a pointer that GET and SEEK move."""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from scs.rdx.codes import Code, Declined
from scs.rdx.infolists import Row
from scs.rdx.messages import Move, Reference

Place = TypeVar("Place", int, str)


@dataclass
class Pointer(Generic[Place]):
    """Holds a row's key, not its position, so it stays put while other rows come and go."""

    place: Place | None = None


class Table(ABC, Generic[Place]):
    """Lives for one message. Only its pointer is kept."""

    when_empty = Code.EMPTY_TABLE
    pointer: Pointer[Place]

    @abstractmethod
    def count(self) -> int: ...

    @abstractmethod
    def rows(self, start: Place | None, backward: bool) -> Iterator[tuple[Place, Row]]:
        """Lazily, from ``start`` inclusive, or from an end."""

    @abstractmethod
    def seek(self, target: Reference) -> Row: ...

    def get(self, move: Move) -> Row:
        if move is Move.COUNT:
            return {"COUNT": self.count()}
        start: Place | None = None if move in (Move.FIRST, Move.LAST) else self.pointer.place
        backward = move in (Move.LAST, Move.PREV)
        for place, row in self.rows(start, backward):
            if move is Move.CURR and place != start:
                break
            if move is Move.CURR or place != start:
                self.pointer.place = place
                return row
        if next(self.rows(None, False), None) is None:
            raise Declined(self.when_empty)
        if move is Move.CURR:
            raise Declined(Code.NO_CURRENT)
        self.pointer.place = None  # from where NEXT and PREV wrap around
        raise Declined(Code.BEG_OF_TABLE if backward else Code.END_OF_TABLE)


@dataclass
class Listed(Table[int]):
    """A table whose rows have rising numbers. Without ``locate``, SEEK counts them from 1."""

    pointer: Pointer[int]
    places: Sequence[int]
    describe: Callable[[int], Row]
    locate: Callable[[Reference], int | None] | None = None
    when_absent: Code = Code.NOT_FOUND

    def count(self) -> int:
        return len(self.places)

    def rows(self, start: int | None, backward: bool) -> Iterator[tuple[int, Row]]:
        end = len(self.places)
        if backward:
            positions = range(end if start is None else bisect_right(self.places, start))[::-1]
        else:
            positions = range(0 if start is None else bisect_left(self.places, start), end)
        return ((self.places[each], self.describe(self.places[each])) for each in positions)

    def seek(self, target: Reference) -> Row:
        place = self.locate(target) if self.locate else self._at(int(target))
        if place is None or place not in self.places:
            raise Declined(self.when_absent)
        self.pointer.place = place
        return self.describe(place)

    def _at(self, position: int) -> int | None:
        return self.places[position - 1] if 1 <= position <= len(self.places) else None
