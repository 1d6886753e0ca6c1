"""The text of a deck, and places in it for faults to point at."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from scs.decoding import read_text
from scs.errors import Failure


class Place(NamedTuple):
    origin: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.origin}, line {self.line}, column {self.column}"

    def at(self, column: int) -> "Place":
        return Place(self.origin, self.line, column)

    def fault(self, cause: str) -> Failure:
        return Failure(f"{self}: {cause}")


class Deck(NamedTuple):
    origin: str  # what a fault calls it: a path, or "loaded DFHPCT"
    text: str

    @classmethod
    def read(cls, path: Path | str, encoding: str | None = None) -> "Deck":
        return cls(str(path), read_text(Path(path), encoding))

    @property
    def start(self) -> Place:
        return Place(self.origin)

    def lines(self) -> Iterator[tuple[Place, str]]:
        for number, line in enumerate(self.text.removesuffix("\n").split("\n"), 1):
            yield Place(self.origin, number), line


def hint(wrong: str, known: Iterable[str]) -> str:
    """The end of a fault's cause: the few right spellings, or the nearest of many."""
    names = list(known)
    if 0 < len(names) <= 8:
        return f"; use {either(names)}"
    return "".join(f"; did you mean {name}?" for name in get_close_matches(wrong, names, 1))


def either(names: Iterable[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} or {last}" if others else last
