"""Turns a query into a plan, and refuses what cannot be asked."""

from collections.abc import Iterable, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.layout import Layout, ParagraphClass
from scs.limits import Deadline
from scs.search import fields
from scs.search import query as q
from scs.search.plans import (
    Boolean,
    Chain,
    Known,
    Level,
    Narrowed,
    Node,
    Operator,
    Phrase,
    Scope,
    Term,
    Together,
)
from scs.search.results import Found
from scs.search.segments.segment import Segment

# A plan's depth is counted in the frames that it will take of Python's stack of a thousand:
# three for an operator, one more for SAME or WITH, two for a set, one for a limit.
_MOST_FRAMES = 750
MOST_NESTED_SETS = _MOST_FRAMES // 5


class _Need(Enum):
    """What the operator above wants to know of a match."""

    DOCUMENT = auto()
    UNIT = auto()
    SPAN = auto()


class _Context(NamedTuple):
    limits: tuple[tuple[str, ...], ...] = ()  # the Withins above, outermost first
    scope: Scope | None = None  # what they leave
    need: _Need = _Need.DOCUMENT
    typed: bool = True  # not inside a set


def scope_of(layout: Layout, paragraphs: Iterable[str] | None) -> Scope:
    """None is the basic index."""
    names = layout.basic_index if paragraphs is None else tuple(paragraphs)
    for name in names:
        if not isinstance(layout.by_name.get(name), ParagraphClass):
            raise Refusal("DLN0131E", name=name)
    return frozenset(names)


class Planner:
    def __init__(
        self,
        segments: Sequence[Segment],
        everything: FrozenBitMap,
        layout: Layout,
        sets: Mapping[int, Found],
        deadline: Deadline,
    ) -> None:
        self.terms: dict[tuple[q.Pattern, Scope, bool], Term] = {}
        self.counted: dict[Node, q.Query] = {}  # the terms as the searcher sees them
        self._segments = segments
        self._everything = everything
        self._layout = layout
        self._sets = sets
        self._deadline = deadline
        self._basic = frozenset(layout.basic_index)
        self._shared: dict[object, Node] = {}
        self._heights: dict[object, int] = {}
        self._deepest = 0

    def plan(self, query: q.Query) -> Node:
        return self._plan(query, _Context(), 0)

    def _plan(self, query: q.Query, context: _Context, depth: int) -> Node:
        self._reach(depth)
        if isinstance(query, q.Pattern):
            term = self._term(query, context)
            term.needs_documents = True
            return self._count(term, query, context)
        self._deadline.check()
        match query:
            case q.Or(operands):
                return Boolean(Operator.OR, self._each(operands, context, depth))
            case q.Near(operands) if is_plain_phrase(query):
                return self._count(self._phrase(operands, context), query, context)
            case q.Near(operands, gaps):
                return Chain(self._each(operands, context._replace(need=_Need.SPAN), depth), gaps)
            case q.Within(inner, paragraphs):
                scope = scope_of(self._layout, paragraphs)
                scope = scope if context.scope is None else scope & context.scope
                limited = context._replace(limits=(*context.limits, paragraphs), scope=scope)
                return self._plan(inner, limited, depth + 1)
            case q.Whole(pattern):
                return self._count(self._term(pattern, context, whole=True), query, context)
            case q.SetRef(number):
                return self._set(number, context, depth)
            case q.Related():
                raise TypeError("a thesaurus term must be expanded before it is searched")
            case _ if context.need is _Need.SPAN:
                raise Refusal("DLN0134E")
            case q.And(operands, excluded):
                wanted = self._each(operands or (q.Everything(),), context, depth)
                return Boolean(Operator.AND, wanted, self._each(excluded, context, depth))
            case q.Xor(operands):
                return Boolean(Operator.XOR, self._each(operands, context, depth))
            case q.Same(operands) | q.With(operands):
                level = Level.PARAGRAPH if isinstance(query, q.Same) else Level.SENTENCE
                inside = self._each(operands, context._replace(need=_Need.UNIT), depth + 1)
                return Together(level, Boolean(Operator.AND, inside))
            case q.Condition():
                return self._condition(query, context)
            case q.Everything():
                return self._known(self._everything, context)

    def _each(self, queries: Sequence[q.Query], context: _Context, depth: int) -> tuple[Node, ...]:
        return tuple([self._plan(query, context, depth + 3) for query in queries])

    def _reach(self, depth: int) -> None:
        if depth > self._deepest:
            self._deepest = depth
            if depth > _MOST_FRAMES:
                raise Refusal("DLN0136E", limit=MOST_NESTED_SETS)

    def _term(self, pattern: q.Pattern, context: _Context, whole: bool = False) -> Term:
        key = pattern, self._basic if context.scope is None else context.scope, whole
        term = self.terms.setdefault(key, Term(*key))
        term.needs_places |= context.need is not _Need.DOCUMENT
        return term

    def _phrase(self, operands: Sequence[q.Query], context: _Context) -> Node:
        patterns = [each for each in operands if isinstance(each, q.Pattern)]
        terms = tuple([self._term(pattern, context) for pattern in patterns])
        for term in terms:
            term.needs_places = True
        return self._shared.setdefault(terms, Phrase(terms))

    def _condition(self, condition: q.Condition, context: _Context) -> Node:
        key = condition, context.scope
        if key not in self._shared:
            documents = fields.satisfying(self._segments, self._layout, condition)
            self._shared[key] = self._known(documents, context)
        return self._count(self._shared[key], condition, context._replace(limits=()))

    def _set(self, number: int, context: _Context, depth: int) -> Node:
        if (found := self._sets.get(number)) is None:
            raise Refusal("DLN0135E", number=number)
        key = number, context.scope, context.need
        if key in self._shared:
            self._reach(depth + self._heights.get(key, 0))
        elif context.scope is None and context.need is _Need.DOCUMENT:
            self._shared[key] = Known(found.documents, frozenset(), number)
        else:
            deepest, self._deepest = self._deepest, depth
            inner = self._plan(found.query, context._replace(typed=False), depth + 2)
            self._shared[key] = Narrowed(inner, found.documents)
            self._heights[key] = self._deepest - depth
            self._deepest = max(deepest, self._deepest)
        if context.typed and context.need is not _Need.DOCUMENT:
            self._set(number, context._replace(need=_Need.DOCUMENT), depth)  # to be counted
            return self._shared[key]
        return self._count(self._shared[key], q.SetRef(number), context)

    def _known(self, documents: FrozenBitMap, context: _Context) -> Known:
        if context.scope is not None:
            return Known(documents, context.scope)
        return Known(documents, frozenset(each.name for each in self._layout.paragraphs))

    def _count(self, node: Node, query: q.Query, context: _Context) -> Node:
        if context.typed and node not in self.counted:
            if context.limits and context.scope:
                names = tuple(name for name in context.limits[-1] if name in context.scope)
                query = q.Within(query, names)
            else:  # limits that leave nothing are shown as they were given
                for names in reversed(context.limits):
                    query = q.Within(query, names)
            self.counted[node] = query
        return node


def is_plain_phrase(near: q.Near) -> bool:
    return near.gaps.count(q.ADJACENT) == len(near.gaps) and all(
        isinstance(operand, q.Pattern) for operand in near.operands
    )
