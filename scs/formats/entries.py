"""What a reader hands on: a record in its source's own terms, and the rules for those terms."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Split = Callable[[str], list[str]]
# A source field and its value. A string may hold several items; a list has been split already.
Field = tuple[str, str | list[str]]

_NO_LETTER = re.compile(r"[\W_]+")


class Rule(NamedTuple):
    name: str  # a STAIRS name of the standard layout, or a part of a citation or of a date
    split: Split | None = None
    rank: int = 0  # of the fields that a record has for one name, those of the lowest rank count


@dataclass(frozen=True, eq=False)
class Vocabulary:
    rules: Mapping[str, Rule | None]  # None leaves a field out whatever its name suggests
    named: bool = False  # other fields are taken as labels, STAIRS names or common names
    namesakes: bool = True  # two authors of a record may have the same name
    verbatim: bool = False  # paragraphs keep the source's order, and repeats are kept
    markup: bool = False  # its writers leave HTML in the text


class Entry(NamedTuple):
    position: int  # a line or, in ISO 2709, the number of the record
    raw: str | bytes  # as it stood in the file
    fields: Sequence[Field]
    vocabulary: Vocabulary
    fault: str = ""  # why it cannot be loaded
    clean: bool = False  # the reader knows that no control character but "\n" is in it


class BadRecord(Exception):
    """This record cannot be mended, but the next one can be read."""


def rules(name: str, sources: str, split: Split | None = None, rank: int = 0) -> dict[str, Rule]:
    """Rules for the fields in `sources`. Those after a `>` stand in for those before it."""
    return {
        source: Rule(name, split, place)
        for place, group in enumerate(sources.split(">"), rank)
        for source in group.split()
    }


def key(source: str) -> str:
    """A field's name without case, blanks or punctuation."""
    return _NO_LETTER.sub("", source).casefold()
