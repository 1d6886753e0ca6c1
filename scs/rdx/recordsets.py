"""Record sets, and the FIND that fills them."""

import operator
from dataclasses import dataclass, field
from typing import NamedTuple

from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.keylists import Keys
from scs.rdx.messages import Boolean, Find, Operator
from scs.rdx.tables import Listed, Pointer
from scs.rdx.terms import query_of
from scs.search.index import Index
from scs.search.query import Gap, Near, Or, Query, Within, children

_ANCHOR_CHARACTERS = 16_384
_ANCHOR_DEPTH = 32
_OPERATIONS = {
    Boolean.OR: operator.or_,
    Boolean.AND: operator.and_,
    Boolean.NOT: operator.sub,
    Boolean.XOR: operator.xor,
}


class Members(NamedTuple):
    """``anchor`` is what ADJ and PROX measure from: the words found since the last AND."""

    records: FrozenBitMap = FrozenBitMap()
    anchor: Query | None = None


@dataclass
class RecordSet:
    members: Members = field(default_factory=Members)
    pointer: Pointer[int] = field(default_factory=Pointer)

    def table(self) -> Listed:
        records = self.members.records
        return Listed(
            self.pointer,
            records,  # type: ignore[arg-type]  # a bitmap is a sequence in all but name
            lambda number: {"NUMBER": number, "SEQ": records.rank(number)},
            when_absent=Code.INVALID_SEQUENCE,
        )

    def replace(self, members: Members) -> None:
        self.members = members
        self.pointer.place = None

    def mark(self, records: FrozenBitMap, selected: bool) -> None:
        """Leaves the pointer, so that a client can weed a set while it reads it."""
        before = self.members.records
        after = before | records if selected else before - records
        self.members = self.members._replace(records=after)

    def join(self, how: Operator, other: Members, index: Index, deadline: Deadline) -> None:
        own = self.members
        if isinstance(how, Boolean):
            records = _OPERATIONS[how](own.records, other.records)
            anchor = _anchor(own, how, other)
        elif not (own.records and other.records):
            records, anchor = FrozenBitMap(), None
        elif own.anchor is None or other.anchor is None:
            raise Declined(Code.PAR_MOD, Cause.NO_POSITIONS)
        else:
            anchor = _near(own.anchor, how, other.anchor)
            records = own.records & other.records & index.search(anchor, {}, deadline).documents
        self.replace(Members(records, _bounded(anchor)))

    def find(self, message: Find, keys: Keys) -> None:
        """The set is updated even if a key is not found, so that its count is always right."""
        label = keys.label
        positional = not label.field and not (
            label.items and any(term.relation != "LIKE" for term in message.terms)
        )
        if not positional and (message.gaps or isinstance(message.operator, Gap)):
            raise Declined(Code.PAR_MOD, Cause.NO_POSITIONS)
        queries = [query for term in message.terms if (query := query_of(term, keys))]
        found, missing = Members(), True
        if len(queries) == len(message.terms):
            query = Near(tuple(queries), message.gaps) if message.gaps else queries[0]
            found = Members(_search(query, keys), _limited(query, keys) if positional else None)
            missing = not found.records and _lacks_key(query, keys)
        self.join(message.operator, found, keys.index, keys.deadline)
        if missing:
            raise Declined(Code.KEY_NOT_FOUND)


def _limited(query: Query, keys: Keys) -> Query:
    return Within(query, keys.label.paragraphs) if keys.label.paragraphs else query


def _search(query: Query, keys: Keys) -> FrozenBitMap:
    return keys.index.search(_limited(query, keys), {}, keys.deadline).documents


def _lacks_key(query: Query, keys: Keys) -> bool:
    if isinstance(query, Near):
        return any(_lacks_key(each, keys) for each in query.operands)
    return not _search(query, keys)


def _anchor(own: Members, how: Boolean, other: Members) -> Query | None:
    if how is Boolean.NOT or not other.records:
        return own.anchor
    if how is Boolean.AND or not own.records:
        return other.anchor
    if own.anchor is None or other.anchor is None:
        return None
    earlier = own.anchor.operands if isinstance(own.anchor, Or) else (own.anchor,)
    return Or((*earlier, other.anchor))


def _near(left: Query, gap: Gap, right: Query) -> Near:
    if isinstance(left, Near):
        return Near((*left.operands, right), (*left.gaps, gap))
    return Near((left, right), (gap,))


def _bounded(anchor: Query | None) -> Query | None:
    """Forgets an anchor that has outgrown a command, or a set could grow without end."""
    level = [anchor] if anchor else []
    characters = 0
    for _ in range(_ANCHOR_DEPTH):
        characters += sum(len(repr(node)) for node in level if not children(node))
        level = [child for node in level for child in children(node)]
    return None if level or characters > _ANCHOR_CHARACTERS else anchor
