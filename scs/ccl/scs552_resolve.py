"""FIND, step 2: gives labels their STAIRS names, and each identifier its meaning."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from scs.ccl.scs551_scan import Chain, Group, Node, Prefixed, Suffixed, Token, Words
from scs.driver.labels import linear_fields, names_of
from scs.driver.spellings import sought
from scs.errors import Refusal
from scs.layout import BASIC_INDEX, Content
from scs.search.expansion import STANDARD_CONNECTORS
from scs.search.query import (
    Comparison,
    Condition,
    Mask,
    Query,
    Related,
    SetRef,
    Whole,
    Wild,
    Word,
    any_of,
)
from scs.stairs.building import limited, ranked
from scs.stairs.displays import picked
from scs.stairs.notation import CCL_MASKS, joined, split_words
from scs.stairs.parsing import SyntaxFault
from scs.stairs.session import Session

_COMPARISONS = {"=": "EQ", "<>": "NE", "<": "LT", ">": "GT", "<=": "LE", ">=": "GE"}
_SETS, _TERMS = "S", "T"
_FOREIGN = re.compile(r"[*?|]|^#(?=[0-9])|^(?:ADJ[0-9]*|NEAR[0-9]+)$")  # other systems' syntax
_WORD_OR_STEM = re.compile(r"(?!ADJ|NEAR)([A-Za-z0-9]+)(\$)?")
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
        labels = self.prefix + self.suffix
        return None if labels.count(BASIC_INDEX) == len(labels) else names_of(labels, self.session)


def resolve(node: Node, session: Session) -> Query:
    return _resolve(node, _Scope(session))


def _resolve(node: Node, scope: _Scope) -> Query:
    match node:
        case Words(tokens, group):
            if not scope.values and (connected := _connected(node, scope)):
                return _resolve(*connected)
            if group:
                raise SyntaxFault(group.start, "SCS5514I")
            return _value(tokens, scope) if scope.values else _term(tokens, scope)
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


def _connected(words: Words, scope: _Scope) -> tuple[Node, _Scope] | None:
    """``CT DOWN fuels``, or ``CT=DOWN fuels``, as what follows the connector and its scope."""
    if len(words.tokens) == 1 and not scope.prefix:
        return None
    session, group = scope.session, words.group
    first, second, *_ = (*(each.text.upper() * (not each.quoted) for each in words.tokens), "")
    labels = tuple(first.split(","))
    if _is_connector(second, session) and all(_takes_descriptors(x, session) for x in labels):
        rest, scope = words.tokens[2:], replace(scope, prefix=labels, connector=second)
    elif scope.prefix and not scope.connector and _is_connector(first, session):
        rest, scope = words.tokens[1:], replace(scope, connector=first)
        if rest and (_in_thesaurus(words.tokens, session) or not _in_thesaurus(rest, session)):
            return None  # CT=down syndrome
    else:
        return None
    if rest:
        return Words(rest, group), scope
    return (group, scope) if group else None


def _is_connector(word: str, session: Session) -> bool:
    """Of any thesaurus, so that without the right one it is refused and not sought as a word."""
    tables = session.host.last_decks.tables.relators.values()
    return word in STANDARD_CONNECTORS or any(word in table for table in tables)


def _in_thesaurus(tokens: Sequence[Token], session: Session) -> bool:
    term = joined(split_words(" ".join(each.text for each in tokens), CCL_MASKS))
    return bool(session.thesaurus_name and session.thesaurus.find(term, session.thesaurus_language))


def _takes_descriptors(label: str, session: Session) -> bool:
    """Not every label does, or "an up to date" and "no down time" could not be phrases."""
    layout = session.layout
    names = layout.labels.get(label, ())
    return label == BASIC_INDEX or any(
        each.name in names and (each.basic or each.content is Content.DESCRIPTOR)
        for each in layout.paragraphs
    )


def words_of(token: Token) -> list[Word | Mask]:
    if everyday := _WORD_OR_STEM.fullmatch(token.text):
        letters = everyday[1].lower()
        return [Mask((letters, Wild())) if everyday[2] else Word(letters)]
    if not (words := split_words(token.text, CCL_MASKS)):
        raise SyntaxFault(token.start, "DLN0312I")
    if not token.quoted and (foreign := _FOREIGN.search(token.text)):
        column = token.start + foreign.start() + 1
        if foreign[0] in "*?":
            raise Refusal("DLN0307E", character=foreign[0], column=column)
        raise Refusal("SCS5523E", text=foreign[0], column=column)
    return words


def _term(tokens: Sequence[Token], scope: _Scope) -> Query:
    for token in tokens:
        before, slash, name = token.text.rpartition("/")
        if slash and not token.quoted and name.upper() in scope.session.layout.by_name:
            label = scope.session.layout.label_of(name.upper())
            raise Refusal("SCS5524E", label=label, column=token.start + len(before) + 2)
    words = [word for token in tokens for word in words_of(token)]
    if scope.connector:
        return limited(Related(scope.connector, joined(words)), scope.paragraphs)
    return sought(words, scope.paragraphs)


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
    if scope.connector:
        raise Refusal("SCS5525E", connector=scope.connector)
    for end in first, last:
        session.listed_set(end)
    numbers = [first]
    if first < last:
        numbers = [each.number for each in session.listed_sets(((first, last),))]
    return limited(any_of(list(map(SetRef, numbers))), scope.paragraphs)


def _displayed(first: int, last: int, scope: _Scope) -> Query:
    terms = picked(first, last, scope.session)
    names = scope.paragraphs if scope.prefix or scope.suffix else terms[0].paragraphs
    return limited(any_of([_followed(term.query, scope.connector) for term in terms]), names)


def _followed(term: Query, connector: str | None) -> Query:
    match term:
        case Related(_, word) | Whole(Word() as word) | (Word() as word) if connector:
            return Related(connector, word)
    return term
