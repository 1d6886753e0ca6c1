"""What an index answers."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from pyroaring import FrozenBitMap

from scs.search.query import Query


@dataclass(frozen=True, slots=True)
class TermCount:
    query: Query
    occurrences: int | None  # None for a condition or a set
    documents: int
    words: int  # how many words of the dictionary, or headings, it matched


@dataclass(frozen=True, slots=True)
class Found:
    query: Query
    documents: FrozenBitMap
    terms: tuple[TermCount, ...] = ()


class Entry(NamedTuple):
    """A word of the dictionary, or a heading."""

    text: str
    occurrences: int
    documents: int
    shown: str = ""  # a heading as one of its documents spells it


class Source(NamedTuple):
    """A file that was loaded."""

    name: str
    digest: str


@dataclass(frozen=True)
class Load:
    number: int
    loaded_at: datetime
    documents: FrozenBitMap  # those not withdrawn since
    sources: tuple[Source, ...]
