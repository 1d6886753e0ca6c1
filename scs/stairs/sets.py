"""Result sets: what each search found, in each base."""

from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import NamedTuple

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.search.query import walk
from scs.search.results import Found
from scs.stairs.commands import Ranges


class Part(NamedTuple):
    """Document numbers hold only within one edition of one base."""

    base_id: int
    edition: int
    found: Found


class Place(NamedTuple):
    base: str
    number: int


class Order:
    """The places of a sorted or ranked set, packed into a few bytes each."""

    def __init__(self, places: Iterable[Place]) -> None:
        bases: dict[str, int] = {}
        self._which, self._numbers = array("H"), array("I")
        for base, number in places:
            self._which.append(bases.setdefault(base, len(bases)))
            self._numbers.append(number)
        self._bases = list(bases)

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, at: int) -> Place:
        return Place(self._bases[self._which[at]], self._numbers[at])

    def __iter__(self) -> Iterator[Place]:
        return map(self.__getitem__, range(len(self)))


@dataclass(frozen=True)
class ResultSet:
    number: int
    statement: str  # as typed, in the searcher's dialect
    command: str  # as STAIRS ran it
    made_at: datetime
    parts: Mapping[str, Part]  # by base
    thesaurus: str | None = None
    language: str = "en"
    entered: tuple[str, str] | None = None
    order: Order | None = None  # None: load order
    removed: int = 0  # documents taken out by hand
    purged: bool = False  # kept out of sight, since later sets may rest on it

    @property
    def size(self) -> int:
        return sum(len(part.found.documents) for part in self.parts.values())

    @property
    def weight(self) -> int:
        """About how many bytes it keeps."""
        found = [part.found for part in self.parts.values()]
        nodes = sum(1 for each in found for _ in walk(each.query))
        bitmaps = sum(each.documents.__sizeof__() for each in found)
        return 1000 + 2 * len(self.command) + 200 * nodes + bitmaps + 6 * len(self.order or ())

    def narrowed(self, keep: Callable[[str, FrozenBitMap], FrozenBitMap]) -> "ResultSet":
        """With, of each base's documents, those that ``keep`` gives back."""
        kept = {base: keep(base, part.found.documents) for base, part in self.parts.items()}
        parts = {
            base: part._replace(found=replace(part.found, documents=kept[base]))
            for base, part in self.parts.items()
        }
        order = self.order and Order(each for each in self.order if each.number in kept[each.base])
        return replace(self, parts=parts, order=order)

    def place(self, position: int) -> Place:
        """Positions count from 1."""
        if self.order is not None:
            return self.order[position - 1]
        for base, part in self.parts.items():
            if position <= len(part.found.documents):
                return Place(base, part.found.documents[position - 1])
            position -= len(part.found.documents)
        raise IndexError(position)

    def places(self) -> Iterator[Place]:
        if self.order is not None:
            return iter(self.order)
        return (Place(base, n) for base, part in self.parts.items() for n in part.found.documents)

    def positions(self, ranges: Ranges, step: int = 1) -> list[range]:
        """The ranges, cut to the size of the set. One that lies wholly outside is refused."""
        for low, _ in ranges:
            if low > max(self.size, 1):
                raise Refusal("DLN0501E", set=self.number, count=self.size, number=low)
        return [
            range(low, min(high or self.size, self.size) + 1, step)
            for low, high in ranges or [(1, None)]
        ]
