"""Result sets: what each search found, in each base."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from scs.errors import Refusal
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
    order: Sequence[Place] | None = None  # None: load order
    removed: int = 0  # documents taken out by hand
    purged: bool = False  # kept out of sight, since later sets may rest on it

    @property
    def size(self) -> int:
        return sum(len(part.found.documents) for part in self.parts.values())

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
