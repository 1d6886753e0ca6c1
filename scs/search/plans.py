"""A query made ready to run: limits are pushed down to the words, sets and conditions looked up.

Nodes are compared by identity. A term or set that occurs twice is one node, and is evaluated once.
"""

from dataclasses import dataclass
from enum import Enum, IntEnum
from typing import TypeAlias

from pyroaring import FrozenBitMap

from scs.search.query import Gap, Pattern

Scope: TypeAlias = frozenset[str]  # the names of the paragraphs to look in


class Level(IntEnum):
    """What a Boolean is true or false of."""

    SENTENCE = 1
    PARAGRAPH = 2
    DOCUMENT = 3


class Operator(Enum):
    AND = "AND"
    OR = "OR"
    XOR = "XOR"


@dataclass(eq=False, slots=True)
class Term:
    pattern: Pattern
    scope: Scope
    whole: bool
    needs_documents: bool = False
    needs_places: bool = False


@dataclass(eq=False, slots=True)
class Phrase:
    """Single words, side by side."""

    terms: tuple[Term, ...]


@dataclass(eq=False, slots=True)
class Chain:
    operands: tuple["Node", ...]
    gaps: tuple[Gap, ...]


@dataclass(eq=False, slots=True)
class Together:
    """The operand is true of one sentence, or one paragraph."""

    level: Level
    operand: "Node"


@dataclass(eq=False, slots=True)
class Boolean:
    operator: Operator
    operands: tuple["Node", ...]
    excluded: tuple["Node", ...] = ()


@dataclass(eq=False, slots=True)
class Known:
    """True of these documents, and of their every paragraph and sentence in the scope."""

    documents: FrozenBitMap
    scope: Scope
    set_number: int | None = None


@dataclass(eq=False, slots=True)
class Narrowed:
    """A set's query, run again under a limit or positional operator, among the set's documents."""

    operand: "Node"
    documents: FrozenBitMap


Node: TypeAlias = Term | Phrase | Chain | Together | Boolean | Known | Narrowed


def sought(node: Node) -> tuple[Node, ...]:
    """The operands, without those that are excluded."""
    match node:
        case Phrase(operands) | Chain(operands) | Boolean(_, operands):
            return operands
        case Together(_, operand) | Narrowed(operand):
            return (operand,)
    return ()
