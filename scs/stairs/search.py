"""``..SEARCH`` and ``..SELECT``: a query becomes a numbered set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime

from scs.errors import Refusal
from scs.layout import ENTRY_DATE, FormattedField, Layout
from scs.search.expansion import expand
from scs.search.index import Index
from scs.search.planning import scope_of
from scs.search.query import (
    Between,
    Comparison,
    Condition,
    Query,
    Related,
    SetRef,
    Within,
    Word,
    all_of,
    rebuilt,
    walk,
)
from scs.search.results import Found, TermCount
from scs.stairs.commands import Search, Select
from scs.stairs.describing import describe
from scs.stairs.notation import nesting, query_text
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.stairs.sets import Part, ResultSet
from scs.values import bounds
from scs.view import Line, Style

# A rewriter may add a few brackets to those that were typed.
SPARE_BRACKETS = 8
_MOST_SUGGESTED = 8
_NOTHING = Between("z", "a")


def search(command: Search | Select, session: Session) -> Reply:
    query = query_of(command)
    if query is None:
        return Reply(session.wording.lines("DLN0130I", Style.NOTE))
    number = session.last_number + 1
    if number > session.host.limits.sets:
        raise Refusal("DLN0146E", limit=session.host.limits.sets)
    nodes = check_query(query, session)
    if session.entered:
        query = all_of([query, Condition(ENTRY_DATE, Comparison.WL, *session.entered)])
    expands = any(isinstance(node, Related) for node in nodes)
    found = {
        name: _found(query, expands, index, session) for name, index in session.indexes.items()
    }
    terms = _summed(each.terms for each in found.values())
    if expands:
        terms = _worth_showing(terms, nodes)
    if any(each.documents and _is_language(each.query) for each in terms):
        terms = [each for each in terms if each.documents or not _is_language(each.query)]
    made = ResultSet(
        number,
        session.statement or str(command),
        str(command),
        datetime.now(UTC),
        {
            name: Part(index.base.id, index.base.edition, replace(found[name], terms=()))
            for name, index in session.indexes.items()
        },
        session.thesaurus_name if expands else None,
        session.thesaurus_language,
        session.entered,
    )
    lines = list(_account(made, terms, query if command.echo else None, session))
    session.keep(made)
    session.usage["searches"] += 1
    return Reply(lines, summary=result_lines(made, session))


def query_of(command: Search | Select) -> Query | None:
    if isinstance(command, Search):
        return command.query
    return all_of([command.sets, command.test]) if command.sets else command.test


def check_query(query: Query, session: Session, sets: bool = True) -> list[Query]:
    """Refuses what could not be answered, without searching. Gives the query's nodes."""
    layout, limit = session.layout, session.host.limits.bracket_depth
    nodes = list(walk(query))
    if len(nodes) > limit and nesting(query) > limit + SPARE_BRACKETS:
        raise Refusal("DLN0305E", limit=limit)
    for node in nodes:
        match node:
            case Within(_, names):
                scope_of(layout, names)
            case Condition():
                check_condition(node, layout)
            case SetRef(number) if sets:
                session.usable_set(number)
    return nodes


def check_condition(condition: Condition, layout: Layout) -> None:
    field = layout.by_name.get(condition.field)
    if not isinstance(field, FormattedField):
        raise Refusal("DLN0132E", name=condition.field)
    low = bounds(field, condition.value)[0]
    if condition.upper is not None and bounds(field, condition.upper)[1] < low:
        raise Refusal("DLN0254E", low=condition.value, high=condition.upper)


def result_lines(made: ResultSet, session: Session) -> list[Line]:
    return session.wording.lines("DLN0154I", Style.RESULT, number=made.number, count=made.size)


class SetsIn(Mapping[int, Found]):
    """The session's sets as one base sees them."""

    def __init__(self, session: Session, base: str) -> None:
        self._sets, self._base = session.sets, base

    def __getitem__(self, number: int) -> Found:
        return self._sets[number].parts[self._base].found

    def __iter__(self) -> Iterator[int]:
        return (number for number, each in self._sets.items() if self._base in each.parts)

    def __len__(self) -> int:
        return sum(1 for _ in self)


def fitted(query: Query, layout: Layout) -> Query:
    """For one of several open bases: what it lacks matches nothing."""

    def fit(node: Query) -> Query:
        match node:
            case Within(inner, names):
                kept = tuple(name for name in names if name in layout.by_name)
                return Within(inner, kept) if kept else _NOTHING
            case Condition(name) if name not in layout.by_name:
                return _NOTHING
        return node

    return rebuilt(query, fit)


def _found(query: Query, expands: bool, index: Index, session: Session) -> Found:
    if len(session.bases) > 1:
        query = fitted(query, index.layout)
    if expands:
        terminology = session.thesaurus, session.thesaurus_language, session.connectors
        query = expand(query, index.layout, *terminology, session.host.limits, session.deadline)
    return index.search(query, SetsIn(session, index.base.name), session.deadline)


def _summed(by_base: Iterable[Sequence[TermCount]]) -> list[TermCount]:
    first, *others = by_base
    if not others:
        return list(first)
    totals: dict[Query, TermCount] = {}
    for term in (each for terms in (first, *others) for each in terms):
        if _bare(term.query) == _NOTHING:
            continue
        if before := totals.get(term.query):
            occurrences = (before.occurrences or 0) + (term.occurrences or 0)
            term = replace(
                term,
                occurrences=None if term.occurrences is None else occurrences,
                documents=before.documents + term.documents,
            )
        totals[term.query] = term
    return list(totals.values())


def _worth_showing(terms: list[TermCount], nodes: list[Query]) -> list[TermCount]:
    """A thesaurus brings many descriptors that no record has, in several languages."""
    typed = set(nodes)
    shown = [each for each in terms if each.documents or _bare(each.query) in typed]
    if any(each.documents and _bare(each.query) not in typed for each in terms):
        return shown
    related = dict.fromkeys(node for node in nodes if isinstance(node, Related))
    return shown + [TermCount(each, 0, 0, 0) for each in related if not _is_met(each, shown)]


def _is_met(related: Related, shown: list[TermCount]) -> bool:
    return any(each.documents and _bare(each.query) == related.term for each in shown)


def _account(
    made: ResultSet, terms: Sequence[TermCount], reading: Query | None, session: Session
) -> Iterator[Line]:
    wording = session.wording
    yield from wording.lines("DLN0150I", Style.HEADING, number=made.number)
    if reading:
        yield from wording.lines("DLN0155I", Style.NOTE, reading=query_text(reading))
    if terms:
        yield from wording.lines("DLN0151I", Style.LABEL)
    for term in terms:
        occurrences = "" if term.occurrences is None else term.occurrences
        shown = describe(term.query, session)
        yield from wording.row(
            "DLN0152I", occurrences=occurrences, count=term.documents, term=shown
        )
    if not made.size:
        for term in [each for each in terms if not each.documents][:_MOST_SUGGESTED]:
            yield from _unmatched(term.query, session)
    if len(made.parts) > 1:
        for base, part in made.parts.items():
            yield from wording.lines("DLN0153I", base=base, count=len(part.found.documents))


def _unmatched(term: Query, session: Session) -> list[Line]:
    """Names the term, with near spellings of those of its words that are in no document."""
    near: dict[str, None] = {}
    for index in session.indexes.values():
        limited = fitted(term, index.layout)
        names = limited.paragraphs if isinstance(limited, Within) else None
        for word in [node for node in walk(term) if isinstance(node, Word)][:_MOST_SUGGESTED]:
            session.deadline.check()
            if " " not in word.text and not any(index.dictionary(names, word.text, pattern=word)):
                near.update(dict.fromkeys(index.near_spellings(word.text, names)))
    shown = describe(term, session)
    if near:
        return session.wording.lines("DLN0157W", term=shown, near=", ".join(near))
    return session.wording.lines("DLN0156W", term=shown)


def _is_language(term: Query) -> bool:
    """A language is sought in several spellings, of which a base uses one."""
    return isinstance(term, Within) and term.paragraphs == ("LANGUAGE",)


def _bare(term: Query) -> Query:
    return _bare(term.query) if isinstance(term, Within) else term
