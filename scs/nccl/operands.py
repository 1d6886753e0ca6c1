"""What follows a label: text after ``]``, and values after a relational connector."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from scs.driver.comparing import (
    DIGIT,
    SIGNS,
    formatted,
    text_range,
    text_test,
    value_range,
    value_test,
)
from scs.driver.spellings import sought
from scs.errors import Refusal
from scs.layout import Content, FormattedField, ParagraphClass, Scale
from scs.nccl.search_grammar import Chain, Group, Node, Range, Value, span
from scs.nccl.strings import labelled, own_label, text_of, words_of
from scs.search.query import (
    And,
    Gap,
    Mask,
    Near,
    Or,
    Query,
    Whole,
    Within,
    Word,
    all_of,
    any_of,
    phrase,
    walk,
)
from scs.stairs.building import ranked
from scs.stairs.notation import joined
from scs.stairs.session import Session

_WHOLE_FIELDS = ("TI", "SO", "JT")
_CONNECTORS = {**SIGNS, "≤": "LE", "≥": "GE"}
_MOST_DISTRIBUTED = 2_000  # nodes


def included(prefix: re.Match[str], operand: Node, session: Session) -> Query:
    names = labelled(prefix, session, 1)
    if not is_text(prefix[1], names, session):
        raise Refusal("NCL0530E", label=prefix[1].upper(), column=prefix.start(2) + 1)
    return Within(_text(operand), names)


def compared(prefix: re.Match[str], operand: Node, session: Session) -> Query:
    label, names = own_label(prefix[1]), labelled(prefix, session, 1)
    comparison, column = _CONNECTORS["".join(prefix[2].split())], prefix.start(2) + 1
    fields = formatted(names, session)
    if 0 < len(fields) < len(names):
        raise Refusal("DLN0148E", labels=label, column=prefix.start() + 1)
    if label == "AB":
        raise Refusal("NCL0531E", column=column)
    whole = is_text(label, names, session)
    if comparison != "EQ" and (whole or label == "AU"):
        raise Refusal("NCL0532E", label=label, column=column)
    return _Comparing(label, names, comparison, fields, whole).query(operand)


def is_text(label: str, names: Sequence[str], session: Session) -> bool:
    parts = [session.layout.by_name[name] for name in names]
    return label.upper() in (*_WHOLE_FIELDS, "AB") or all(
        isinstance(each, ParagraphClass) and each.content is Content.TEXT for each in parts
    )


def name_of(value: Value) -> Word | Mask:
    return joined([word for part in value if part for word in words_of(part)])


@dataclass(frozen=True)
class _Comparing:
    label: str
    names: tuple[str, ...]
    comparison: str
    fields: Sequence[FormattedField]
    whole: bool

    def query(self, node: Node) -> Query:
        match node:
            case Group(chain):
                return self.query(chain)
            case Chain(operands, operators):
                self._check_list(node)
                names = [each[0].upper().replace(",", "OR") for each in operators]
                return ranked([self.query(each) for each in operands], names)
            case Range(low, high) if self.comparison == "EQ":
                return self._range(self._checked(low), self._checked(high))
            case Value():
                return self._value(self._checked(node))
        raise Refusal("NCL0533E", column=span(node)[0] + 1)

    def _check_list(self, chain: Chain) -> None:
        boolean = [each for each in chain.operators if each[0] != ","]
        if not boolean:
            return
        column = boolean[0].start() + 1
        if self.whole:
            raise Refusal("NCL0534E", label=self.label, column=column)
        if any(each.scale is Scale.DATE for each in self.fields):
            raise Refusal("NCL0535E", label=self.label, column=column)
        ranges = any(isinstance(each, Range) for each in chain.operands)
        if ranges or len(boolean) < len(chain.operators):
            raise Refusal("NCL0536E", column=column)

    def _checked(self, value: Value) -> Value:
        if value.forename and self.label != "AU":
            raise Refusal("NCL0537E", column=value.string.end() + 1)
        return value

    def _range(self, low: Value, high: Value) -> Query:
        if self.fields:
            return any_of([value_range(each, _digits(low), _digits(high)) for each in self.fields])
        return Within(text_range(name_of(low), name_of(high)), self.names)

    def _value(self, value: Value) -> Query:
        if self.fields:
            typed = _digits(value)
            return any_of([value_test(each, self.comparison, typed) for each in self.fields])
        if self.comparison != "EQ":
            return Within(text_test(self.comparison, name_of(value)), self.names)
        if self.whole:
            return Within(Whole(name_of(value)), self.names)
        if value.forename:
            return Within(_person(words_of(value.string), words_of(value.forename)), self.names)
        return sought(words_of(value.string), self.names)


def _digits(value: Value) -> str:
    return text_of(value.string).replace("$", DIGIT)


def _person(surname: Sequence[Word | Mask], forename: Sequence[Word | Mask]) -> Query:
    """Smith, Stan or Stan Smith or Stan J. Smith. The comma gives away Stan, Smith."""
    natural = phrase(forename), phrase(surname)
    gaps = Gap(1, 1, characters=True), Gap(1, 1)
    initial = isinstance(forename[-1], Word) and len(forename[-1].text) == 1  # S. Smith
    spellings = [Near(natural, (gap,)) for gap in ((Gap(0, 1),) if initial else gaps)]
    return Or((phrase([*surname, *forename]), *spellings))


def _text(node: Node) -> Query:
    """Adjacency binds tightest, then AND and NOT, then OR and the comma."""
    if isinstance(node, Group):
        return _text(node.chain)
    if isinstance(node, re.Match):
        if "$" in node[0]:
            raise Refusal("NCL0503E", column=node.start() + node[0].index("$") + 1)
        return phrase(words_of(node))
    assert isinstance(node, Chain), "the grammar has nothing else after ]"
    operands, operators = [_text(node.operands[0])], []
    for operator, operand in zip(node.operators, map(_text, node.operands[1:]), strict=True):
        if gap := _gap(operator[0]):
            operands[-1] = _followed(operands[-1], gap, operand, operator.start() + 1)
        else:
            operators.append(operator[0].upper().replace(",", "OR"))
            operands.append(operand)
    return ranked(operands, operators)


def _gap(operator: str) -> Gap | None:
    marks = "".join(operator.replace("…", "...").split())
    count = len(marks)
    gaps = {
        "-": Gap(0, None),
        ".": Gap(0, count),
        "+": Gap(count, count),
        "$": Gap(count, count, characters=True),
    }
    return gaps.get(marks[0])


def _followed(left: Query, gap: Gap, right: Query, column: int) -> Query:
    """AND has no place in the text, so ``a-(b AND c)`` is ``(a-b) AND (a-c)``, and NOT alike."""
    if _has_and(left) or _has_and(right):
        if sum(1 for _ in walk(left)) * sum(1 for _ in walk(right)) > _MOST_DISTRIBUTED:
            raise Refusal("NCL0538E", column=column)

        def each(parts: Sequence[Query]) -> list[Query]:
            pairs = ((part, right) if _has_and(left) else (left, part) for part in parts)
            return [_followed(before, gap, after, column) for before, after in pairs]

        match left if _has_and(left) else right:
            case And(operands, excluded):
                return all_of(each(operands), each(excluded))
            case Or(operands):
                return any_of(each(operands))
    if isinstance(left, Near):
        return Near((*left.operands, right), (*left.gaps, gap))
    return Near((left, right), (gap,))


def _has_and(query: Query) -> bool:
    return isinstance(query, And) or (isinstance(query, Or) and any(map(_has_and, query.operands)))
