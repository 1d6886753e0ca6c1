"""``..ROOT``: the words of a dictionary, whole paragraphs, or the values of a formatted field."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import groupby, islice
from typing import NamedTuple

from scs.errors import Refusal
from scs.layout import BASIC_INDEX, FormattedField
from scs.search.index import Index
from scs.search.planning import scope_of
from scs.search.query import (
    AFTER_ALL,
    Between,
    Comparison,
    Condition,
    Mask,
    Pattern,
    Shelved,
    Whole,
    Wild,
    Word,
)
from scs.stairs.commands import Root
from scs.stairs.describing import names_shown, pattern_shown
from scs.stairs.displays import Term, TermDisplay, show
from scs.stairs.notation import parts_of
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.values import bounds, show_value
from scs.view import Line, Style


class _Row(NamedTuple):
    key: str  # a value is padded, to sort as text
    shown: str
    occurrences: int
    documents: int


@dataclass(frozen=True)
class _Dictionary:
    """The open bases' dictionaries as one."""

    session: Session
    names: tuple[str, ...] | None
    whole: bool
    field: FormattedField | None

    def rows(self, start: str, pattern: Pattern | None, backward: bool = False) -> Iterator[_Row]:
        each = [
            self._rows(index, start, pattern, backward) for index in self.session.indexes.values()
        ]
        for key, group in groupby(heapq.merge(*each, reverse=backward), lambda row: row.key):
            self.session.deadline.check()
            _, shown, occurrences, documents = zip(*group, strict=True)
            yield _Row(key, shown[0], sum(occurrences), sum(documents))

    def _rows(
        self, index: Index, start: str, pattern: Pattern | None, backward: bool
    ) -> Iterator[_Row]:
        names = self.names and tuple(each for each in self.names if each in index.layout.by_name)
        if names == ():
            return
        if self.field:
            for value, count in index.values(self.field.name, int(start or 0), backward):
                if isinstance(pattern, Between) and pattern.high and _key(value) > pattern.high:
                    return
                yield _Row(_key(value), show_value(self.field, value), count, count)
        elif self.whole:
            for entry in index.headings(
                names or index.layout.basic_index, start, backward, pattern
            ):
                yield _Row(entry.text, entry.shown, entry.occurrences, entry.documents)
        else:
            for entry in index.dictionary(names, start, backward, pattern):
                yield _Row(entry.text, entry.text, entry.occurrences, entry.documents)

    def term(self, row: _Row) -> Term:
        lines = partial(self._lines, row)
        if self.field:
            return Term(Condition(self.field.name, Comparison.EQ, row.shown), None, lines, row.key)
        query = Whole(Word(row.key)) if self.whole else Word(row.key)
        return Term(query, self.names, lines, row.key)

    def _lines(self, row: _Row, number: int) -> list[Line]:
        wording = self.session.wording
        return wording.row(
            "DLN0536I",
            term=wording.text("DLN0537I", number=number),
            occurrences=row.occurrences,
            count=row.documents,
            text=row.shown,
        )


def root(command: Root, session: Session) -> Reply:
    named = [session.layout.by_name.get(name) for name in command.names or ()]
    field = named[0] if len(named) == 1 and isinstance(named[0], FormattedField) else None
    pattern = command.pattern
    if field:
        pattern = _value_range(pattern, field)
    else:
        scope_of(session.layout, command.names)
        if isinstance(pattern, Word):
            pattern = Mask((pattern.text, Wild()))
    if isinstance(pattern, Between) and not isinstance(pattern, Shelved):
        _check_direction(pattern)
    dictionary = _Dictionary(session, command.names, command.whole, field)
    display = _display(dictionary, pattern, pattern_shown(command.pattern, session.wording))
    if display.term(1):
        return Reply(listing=show(display, session))
    # Nothing there: show where it would have stood.
    lines = session.wording.lines("DLN0538W", title=display.title)
    near = _before(dictionary, _start(pattern), 5)
    return Reply(lines, show(near, session) if near else None)


def _display(dictionary: _Dictionary, pattern: Pattern, typed: str) -> TermDisplay:
    session, start = dictionary.session, _start(pattern)
    endless = isinstance(pattern, Between) and pattern.high is None

    def following(terms: Sequence[Term]) -> Iterator[Term]:
        last = terms[-1].key if terms else None
        rows = dictionary.rows(last or start, None if endless else pattern)
        return (dictionary.term(row) for row in rows if row.key != last)

    fields = names_shown(dictionary.names, session) if dictionary.names else BASIC_INDEX
    return TermDisplay(
        f"{fields}={typed.removesuffix('TO').strip()}",
        session.wording.lines("DLN0535I", Style.LABEL),
        following,
        endless,
        lambda count: _before(dictionary, start, count),
    )


def _before(dictionary: _Dictionary, start: str, count: int) -> TermDisplay | None:
    """The dictionary from ``count`` terms before ``start``."""
    earlier = (row for row in dictionary.rows(start, None, backward=True) if row.key < start)
    rows = list(islice(earlier, count)) if start else []
    return _display(dictionary, Between(rows[-1].key, None), rows[-1].shown) if rows else None


def _check_direction(span: Between) -> None:
    if span.low and span.high and span.low > span.high:
        low, high = (each.rstrip(AFTER_ALL).lstrip("0") for each in (span.low, span.high))
        raise Refusal("DLN0254E", low=low, high=high)


def _start(pattern: Pattern) -> str:
    first = pattern.low if isinstance(pattern, Between) else parts_of(pattern)[0]
    return first if isinstance(first, str) else ""


def _value_range(pattern: Pattern, field: FormattedField) -> Between:
    """As words, a date has blanks for its dashes."""
    if isinstance(pattern, Mask):
        raise Refusal("DLN0255E", field=field.name)
    ends = (pattern.low, pattern.high) if isinstance(pattern, Between) else (pattern.text,) * 2
    low, high = (
        text and _key(bounds(field, text.rstrip(AFTER_ALL).replace(" ", "-"))[end])
        for end, text in enumerate(ends)
    )
    return Between(low, high)


def _key(value: int) -> str:
    return f"{value:020}"
