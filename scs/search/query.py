"""Query trees. Their words are already folded, and their names are STAIRS names."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple, TypeAlias

AFTER_ALL = "\U0010ffff"  # ends the upper bound of a range that takes in a whole stem


class Wild(NamedTuple):
    """Stands for at least ``least`` and at most ``most`` characters."""

    least: int = 0
    most: int | None = None


@dataclass(frozen=True, slots=True)
class Word:
    text: str


@dataclass(frozen=True, slots=True)
class Mask:
    """Build it with ``masked``, which joins neighbours of a kind."""

    parts: tuple[str | Wild, ...]


@dataclass(frozen=True, slots=True)
class Between:
    """Every word from ``low`` to ``high``, both included. None leaves that end open."""

    low: str | None
    high: str | None


@dataclass(frozen=True, slots=True)
class Shelved(Between):
    """A range in shelf order, where 9 comes before 10: see ``scs.search.shelving``."""

    exclusive: bool = False  # of both ends


Pattern: TypeAlias = Word | Mask | Between


@dataclass(frozen=True, slots=True)
class Whole:
    """A paragraph whose words, joined by single blanks, match the pattern from end to end."""

    pattern: Pattern


@dataclass(frozen=True, slots=True)
class Related:
    """The descriptors that a thesaurus connector, such as DOWN, reaches from a term."""

    connector: str
    term: Word | Mask


@dataclass(frozen=True, slots=True)
class SetRef:
    """An earlier set. Under a limit or a positional operator it stands for its query."""

    number: int


@dataclass(frozen=True, slots=True)
class Everything:
    pass


class Comparison(StrEnum):
    EQ = "EQ"
    NE = "NE"
    GT = "GT"
    LT = "LT"
    GE = "GE"
    LE = "LE"
    WL = "WL"  # within limits
    OL = "OL"  # outside limits


@dataclass(frozen=True, slots=True)
class Condition:
    """A test of a formatted field. A document without the field fails every one, NE and OL too."""

    field: str
    comparison: Comparison
    value: str
    upper: str | None = None  # for WL and OL


@dataclass(frozen=True, slots=True)
class Gap:
    """How many words, or characters, may stand between two matches in one paragraph."""

    least: int = 0
    most: int | None = 0
    ordered: bool = True
    characters: bool = False


ADJACENT = Gap()


@dataclass(frozen=True, slots=True)
class Near:
    """Read from the left: each gap is measured from the span of all that has matched so far."""

    operands: tuple["Query", ...]
    gaps: tuple[Gap, ...]


@dataclass(frozen=True, slots=True)
class With:
    """All operands in one sentence."""

    operands: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Same:
    """All operands in one paragraph."""

    operands: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class And:
    """AND and NOT, which have one rank: all the operands and none of the excluded."""

    operands: tuple["Query", ...]
    excluded: tuple["Query", ...] = ()


@dataclass(frozen=True, slots=True)
class Xor:
    """An odd number of the operands."""

    operands: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Or:
    operands: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Within:
    """Looks in these paragraphs, not in the basic index. A limit inside another narrows it."""

    query: "Query"
    paragraphs: tuple[str, ...]


Query: TypeAlias = (
    Word
    | Mask
    | Between
    | Whole
    | Related
    | SetRef
    | Everything
    | Condition
    | Near
    | With
    | Same
    | And
    | Xor
    | Or
    | Within
)


def masked(parts: Iterable[str | Wild]) -> Word | Mask:
    joined: list[str | Wild] = []
    for part in parts:
        last = joined[-1] if joined else None
        if isinstance(part, str) and isinstance(last, str):
            joined[-1] = last + part
        elif isinstance(part, Wild) and isinstance(last, Wild):
            most = None if last.most is None or part.most is None else last.most + part.most
            joined[-1] = Wild(last.least + part.least, most)
        elif part not in ("", Wild(0, 0)):
            joined.append(part)
    if any(isinstance(part, Wild) for part in joined):
        return Mask(tuple(joined))
    return Word(str(joined[0]) if joined else "")


def phrase(operands: Sequence[Query]) -> Query:
    if len(operands) == 1:
        return operands[0]
    return Near(tuple(operands), (ADJACENT,) * (len(operands) - 1))


def any_of(operands: Sequence[Query]) -> Query:
    return operands[0] if len(operands) == 1 else Or(tuple(operands))


def all_of(operands: Sequence[Query], excluded: Sequence[Query] = ()) -> Query:
    if len(operands) == 1 and not excluded:
        return operands[0]
    return And(tuple(operands), tuple(excluded))


def children(query: Query) -> tuple[Query, ...]:
    match query:
        case And(operands, excluded):
            return operands + excluded
        case Or(operands) | Near(operands) | Same(operands) | With(operands) | Xor(operands):
            return operands
        case Within(inner):
            return (inner,)
    return ()


def walk(query: Query) -> Iterator[Query]:
    """Every node, from left to right, parents first."""
    waiting = [query]
    while waiting:
        node = waiting.pop()
        yield node
        if not isinstance(node, (Word, Mask)):  # as most are
            waiting += children(node)[::-1]


def rebuilt(query: Query, change: Callable[[Query], Query]) -> Query:
    """The query with ``change`` applied to every node, children first."""
    inner = tuple([rebuilt(child, change) for child in children(query)])
    match query:
        case And(operands):
            query = And(inner[: len(operands)], inner[len(operands) :])
        case Or() | Near() | Same() | With() | Xor():
            query = replace(query, operands=inner)
        case Within(_, paragraphs):
            query = Within(inner[0], paragraphs)
    return change(query)
