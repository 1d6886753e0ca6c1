"""FIND, step 2: gives labels their STAIRS names, and each identifier its meaning."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from scs.ccl.scs551_scan import Chain, Group, Node, Prefixed, Suffixed, Token, Words
from scs.driver.labels import linear_fields, names_of
from scs.errors import Refusal
from scs.layout import BASIC_INDEX, Content, Layout
from scs.search.query import (
    Comparison,
    Condition,
    Mask,
    Query,
    Related,
    SetRef,
    Word,
    any_of,
    phrase,
)
from scs.stairs.building import limited, ranked
from scs.stairs.displays import picked
from scs.stairs.notation import CCL_MASKS, joined, split_words
from scs.stairs.parsing import SyntaxFault
from scs.stairs.session import Session

_COMPARISONS = {"=": "EQ", "<>": "NE", "<": "LT", ">": "GT", "<=": "LE", ">=": "GE"}
_SETS, _TERMS = "S", "T"
_YEARS = re.compile(r"([0-9]{4})-([0-9]{4})")
_DASHED = re.compile(r"([0-9]+)-([0-9]+)")


@dataclass(frozen=True)
class _Scope:
    """What the prefixes and suffixes around an identifier say."""

    session: Session
    prefix: tuple[str, ...] = ()  # labels
    suffix: tuple[str, ...] = ()
    values: tuple[str, ...] = ()  # S, T or formatted fields: what is inside are their values
    relation: str = "="
    connector: str | None = None

    @property
    def paragraphs(self) -> tuple[str, ...] | None:
        labels = (*self.prefix, *self.suffix)
        return None if set(labels) <= {BASIC_INDEX} else names_of(labels, self.session)


def resolve(node: Node, session: Session) -> Query:
    return _resolve(node, _Scope(session))


def _resolve(node: Node, scope: _Scope) -> Query:
    match node:
        case Chain(operands, operators):
            resolved = [_resolve(each, scope) for each in operands]
            return ranked(resolved, ["SAME" if each == "..." else each for each in operators])
        case Group(chain):
            return _resolve(chain, scope)
        case Suffixed(operand, labels):
            if linear_fields(_labels(labels, scope), scope.session):
                raise Refusal("SCS5521E", column=labels.start + 1)
            return _resolve(operand, replace(scope, suffix=_labels(labels, scope)))
        case Prefixed(labels, relation, operand):
            return _resolve(operand, _prefixed(labels, relation, scope))
        case Words(tokens, group):
            if _has_connector(tokens, group, scope):
                scope = replace(
                    scope, prefix=(tokens[0].text.upper(),), connector=tokens[1].text.upper()
                )
                return _resolve(
                    group if group and not tokens[2:] else Words(tokens[2:], group), scope
                )
            if group:
                raise SyntaxFault(group.start, "SCS5514I")
            return _value(tokens, scope) if scope.values else _term(tokens, scope)


def _prefixed(token: Token, relation: str, scope: _Scope) -> _Scope:
    column = token.start + 1
    if scope.values:
        raise SyntaxFault(token.start, "DLN0314I")
    if token.text.upper() in (_SETS, _TERMS):
        values: tuple[str, ...] = (token.text.upper(),)
        if relation != "=":
            raise Refusal("SCS5522E", label=values[0], column=column)
    elif values := linear_fields(_labels(token, scope), scope.session):
        if scope.suffix:
            raise Refusal("SCS5521E", column=column)
    elif relation != "=":
        raise Refusal("SCS5522E", label=token.text.upper(), column=column)
    else:
        return replace(scope, prefix=_labels(token, scope), connector=None)
    return replace(scope, values=values, relation=relation)


def _labels(token: Token, scope: _Scope) -> tuple[str, ...]:
    labels = tuple(each.strip() for each in token.text.upper().split(","))
    names_of(labels, scope.session, token.start + 1)
    return labels


def _has_connector(tokens: Sequence[Token], group: Group | None, scope: _Scope) -> bool:
    """Not after every label, or "an up to date" and "no down time" could not be phrases."""
    if len(tokens) + bool(group) < 3 or tokens[0].quoted or tokens[1].quoted or scope.values:
        return False
    label, connector = tokens[0].text.upper(), tokens[1].text.upper()
    if len(label) > 2 or not _takes_descriptors(label, scope.session.layout):
        return False
    tables = scope.session.host.last_decks.tables.relators.values()
    return connector in scope.session.connectors or any(connector in table for table in tables)


def _takes_descriptors(label: str, layout: Layout) -> bool:
    names = layout.labels.get(label, ())
    return label == BASIC_INDEX or any(
        each.name in names and (each.basic or each.content is Content.DESCRIPTOR)
        for each in layout.paragraphs
    )


def _term(tokens: Sequence[Token], scope: _Scope) -> Query:
    words: list[Word | Mask] = []
    for token in tokens:
        if not (found := split_words(token.text, CCL_MASKS)):
            raise SyntaxFault(token.start, "DLN0312I")
        if not token.quoted and (foreign := re.search(r"[*?]", token.text)):
            raise Refusal(
                "SCS5523E", character=foreign[0], column=token.start + foreign.start() + 1
            )
        words += found
    term = Related(scope.connector, joined(words)) if scope.connector else phrase(words)
    return limited(term, scope.paragraphs)


def _value(tokens: Sequence[Token], scope: _Scope) -> Query:
    """``n`` or ``n TO m``."""
    numbered = scope.values[0] in (_SETS, _TERMS)
    low, high = tokens[0].text, None
    if len(tokens) > 1:
        if tokens[1].text.upper() != "TO" or scope.relation not in ("=", "<>"):
            raise SyntaxFault(tokens[1].start, "SCS5514I")
        if len(tokens) != 3:
            at = tokens[3].start if tokens[3:] else tokens[1].end
            raise SyntaxFault(at, "SCS5514I" if tokens[3:] else "DLN0314I")
        high = tokens[2].text
    elif (dashed := (_DASHED if numbered else _YEARS).fullmatch(low)) and scope.relation == "=":
        low, high = dashed.groups()
    if numbered:
        first, last = _number(low, tokens[0]), _number(high or low, tokens[-1])
        if last < first:
            raise SyntaxFault(tokens[-1].start, "DLN0319I")
        return (_sets if scope.values[0] == _SETS else _displayed)(first, last, scope)
    comparison = {"=": "WL", "<>": "OL"}[scope.relation] if high else _COMPARISONS[scope.relation]
    return any_of([Condition(name, Comparison(comparison), low, high) for name in scope.values])


def _number(text: str, token: Token) -> int:
    if not re.fullmatch("[0-9]{1,9}", text):
        raise SyntaxFault(token.start, "DLN0311I")
    return int(text)


def _sets(first: int, last: int, scope: _Scope) -> Query:
    session = scope.session
    for end in first, last:
        session.listed_set(end)
    sets = [SetRef(each.number) for each in session.listed_sets(((first, last),))]
    return limited(any_of(sets), scope.paragraphs)


def _displayed(first: int, last: int, scope: _Scope) -> Query:
    terms = picked(first, last, scope.session)
    names = scope.paragraphs if scope.prefix or scope.suffix else terms[0].paragraphs
    return limited(any_of([term.query for term in terms]), names)
