"""Highlighting for the everyday query: words, masks, phrases, conditions, sets and Booleans.

Nearly every document shown needs this, and a look at its words is many times quicker than
indexing it, as ``highlighting`` does for all other queries.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby, islice
from operator import itemgetter
from typing import TypeAlias

from scs.layout import DOCUMENT_NUMBER, Layout
from scs.limits import Deadline
from scs.records import Record
from scs.search import fields
from scs.search import query as q
from scs.search.planning import is_plain_phrase, scope_of
from scs.search.plans import Scope
from scs.search.results import Found
from scs.search.segments import masks
from scs.search.segments.lexicon import Lexicon, joined
from scs.search.words import word_spans, words

# The position of a paragraph and of a word in it, for each word that counts. None is no match.
_Marks: TypeAlias = set[tuple[int, int]] | None
_MOST_DEPTH = 50


class _NotEveryday(Exception):
    pass


def quick_hits(
    query: q.Query, record: Record, layout: Layout, sets: Mapping[int, Found], deadline: Deadline
) -> dict[int, list[tuple[int, int]]] | None:
    """None if the query is not of the everyday sort."""
    try:
        marks = _Reader(record, layout, sets, deadline).marks(query, None, 0)
    except _NotEveryday:
        return None
    return in_characters(record, marks or ())


def in_characters(
    record: Record, marks: Iterable[tuple[int, int]]
) -> dict[int, list[tuple[int, int]]]:
    found = {}
    for position, marked in groupby(sorted(marks), itemgetter(0)):
        numbers = [number for _, number in marked]
        spans = list(islice(word_spans(record.paragraphs[position].text), numbers[-1] + 1))
        found[position] = [spans[number][:2] for number in numbers]
    return found


class _Reader:
    def __init__(
        self, record: Record, layout: Layout, sets: Mapping[int, Found], deadline: Deadline
    ) -> None:
        self._record = record
        self._layout = layout
        self._sets = sets
        self._deadline = deadline
        self._words = [words(text) for _, text in record.paragraphs]
        self._vocabulary = set().union(*self._words)
        self._set_marks: dict[tuple[int, Scope | None], _Marks] = {}

    def marks(self, query: q.Query, scope: Scope | None, depth: int) -> _Marks:
        self._deadline.check()
        match query:
            case _ if depth > _MOST_DEPTH:
                pass
            case q.Word() | q.Mask() | q.Between():
                return self._phrase([query], scope)
            case q.Near(operands) if is_plain_phrase(query):
                return self._phrase(
                    [each for each in operands if isinstance(each, q.Pattern)], scope
                )
            case q.Or(operands):
                found = self._matching(operands, scope, depth)
                return set().union(*found) if found else None
            case q.And(operands, excluded):
                found = self._matching(operands, scope, depth)
                if len(found) < len(operands) or self._matching(excluded, scope, depth):
                    return None
                return set().union(*found)
            case q.Within(inner, paragraphs):
                limit = scope_of(self._layout, paragraphs)
                return self.marks(inner, limit if scope is None else limit & scope, depth + 1)
            case q.Condition():
                return set() if fields.passes(self._record, self._layout, query) else None
            case q.SetRef(number) if found_set := self._sets.get(number):
                if self._record.fields.get(DOCUMENT_NUMBER, 0) not in found_set.documents:
                    return None
                if (number, scope) not in self._set_marks:
                    self._set_marks[number, scope] = self.marks(found_set.query, scope, depth + 1)
                marks = self._set_marks[number, scope]
                return marks or set() if scope is None else marks
        raise _NotEveryday

    def _matching(
        self, queries: Sequence[q.Query], scope: Scope | None, depth: int
    ) -> list[set[tuple[int, int]]]:
        found = [self.marks(query, scope, depth + 1) for query in queries]
        return [marks for marks in found if marks is not None]

    def _phrase(self, patterns: Sequence[q.Pattern], scope: Scope | None) -> _Marks:
        wanted = [self._spellings(pattern) for pattern in patterns]
        if not all(wanted):
            return None
        names, marks = self._layout.basic_index if scope is None else scope, set()
        for position, found in enumerate(self._words):
            if self._record.paragraphs[position].name in names:
                starts: Sequence[int] = range(len(found) - len(wanted) + 1)
                for offset, spellings in enumerate(wanted):
                    self._deadline.check()
                    starts = [start for start in starts if found[start + offset] in spellings]
                marks |= {
                    (position, at) for start in starts for at in range(start, start + len(wanted))
                }
        return marks or None

    def _spellings(self, pattern: q.Pattern) -> set[str]:
        match pattern:
            case q.Word(text):
                return {text} & self._vocabulary
            case q.Mask((str(stem), q.Wild(0, None))):
                return {word for word in self._vocabulary if word.startswith(stem)}
        lexicon = Lexicon(joined(sorted(word.encode() for word in self._vocabulary)))
        return {
            key.decode() for key in lexicon.keys(masks.matching(lexicon, pattern, self._deadline))
        }
