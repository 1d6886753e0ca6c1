"""FIND, step 1: scans a search statement into a tree that still has its labels and its columns."""

import re
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import pyparsing as pp

from scs.stairs.parsing import Missing, built, end, finished, need, parse, token


class Token(NamedTuple):
    text: str
    start: int
    end: int
    quoted: bool = False


@dataclass(frozen=True)
class Words:
    """Side by side: a phrase, a value or range, or a label and a thesaurus connector."""

    tokens: tuple[Token, ...]
    group: "Group | None" = None  # as in CT DOWN (coal OR oil)


@dataclass(frozen=True)
class Group:
    """Brackets, and list notation, which is read as the chain that it stands for."""

    chain: "Chain"
    start: int
    end: int


@dataclass(frozen=True)
class Prefixed:
    labels: Token
    relation: str
    operand: "Node"


@dataclass(frozen=True)
class Suffixed:
    operand: "Node"
    labels: Token


@dataclass(frozen=True)
class Chain:
    """Operands with AND, NOT, OR or ``...`` between them, not yet ranked."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


Node: TypeAlias = Words | Group | Prefixed | Suffixed | Chain


def scan(statement: str, bracket_depth: int) -> Chain:
    chain: Chain = parse(_STATEMENT, statement, bracket_depth)[0]
    return chain


def span(node: Node) -> tuple[int, int]:
    match node:
        case Words(tokens, group):
            return tokens[0].start, (group or tokens[-1]).end
        case Group(_, start, end):
            return start, end
        case Prefixed(labels, _, operand):
            return labels.start, span(operand)[1]
        case Suffixed(operand, labels):
            return span(operand)[0], labels.end
        case Chain(operands):
            return span(operands[0])[0], span(operands[-1])[1]


def _token(found: re.Match[str]) -> Token:
    return Token(found[0], *found.span())


def _plain_chain(found: re.Match[str]) -> Chain:
    operands: list[list[Token]] = [[]]
    operators = []
    for word in _UNBROKEN.finditer(found.string, *found.span("plain")):
        if (operator := word[0].upper()) in ("AND", "OR", "NOT"):
            operators.append(operator)
            operands.append([])
        else:
            operands[-1].append(Token(word[0], *word.span()))
    return Chain(tuple([_plain_operand(*each) for each in operands]), tuple(operators))


def _plain_operand(first: Token, *others: Token) -> Node:
    if "=" not in first.text:
        return Words((first, *others))
    label, word = first.text.split("=")
    sign = first.start + len(label)
    words = Words((Token(word, sign + 1, first.end), *others))
    return Prefixed(Token(label, first.start, sign), "=", words)


def _joined(*parts: Node | str) -> Chain:
    """A plain chain among the parts has no brackets, so it is spliced in."""
    operands: list[Node] = []
    operators: list[str] = []
    for part in parts:
        if isinstance(part, Chain):
            operands += part.operands
            operators += part.operators
        elif isinstance(part, str):
            operators.append(part)
        else:
            operands.append(part)
    return Chain(tuple(operands), tuple(operators))


def _words(*parts: Token | Group) -> Words:
    group = parts[-1] if isinstance(parts[-1], Group) else None
    return Words(tuple(part for part in parts if isinstance(part, Token)), group)


def _listed(opening: re.Match[str], *rest: Chain | re.Match[str]) -> Group:
    *items, closing = rest
    chains = tuple(item for item in items if isinstance(item, Chain))
    assert isinstance(closing, re.Match)
    operators = (opening[1].upper(),) * (len(chains) - 1)
    return Group(Chain(chains, operators), opening.start(), closing.end())


def _identifier(*parts: re.Match[str] | Node | Token) -> Node:
    """Any prefixes, the operand, and perhaps a suffix."""
    node: Node = next(part for part in parts if isinstance(part, Words | Group))
    for part in reversed(parts):
        if isinstance(part, re.Match):
            node = Prefixed(Token(part[1], *part.span(1)), part[2], node)
    return Suffixed(node, parts[-1]) if isinstance(parts[-1], Token) else node


_UNBROKEN = re.compile(r"\S+")
_QUOTES = '"“”„'
_ENDS_TERM = rf"[\s();=<>{_QUOTES}…]|\.\.\."
_DELIMITED = rf"(?={_ENDS_TERM}|/|$)"
_BOOLEAN = rf"(AND|OR|NOT)(?={_ENDS_TERM}|$)"
_LABEL = r"[A-Z][A-Z0-9]*"
_RELATION = r"<=|>=|<>|[=<>]"
# Labels have two characters, which tells sorting/TI from input/output.
_SUFFIX_AHEAD = rf"/\s*[A-Z][A-Z0-9](?:\s*,\s*[A-Z][A-Z0-9])*(?:{_DELIMITED}|,)"
_TERM = (
    rf"(?!{_BOOLEAN}|/|{_LABEL}\s*(?:{_RELATION}))(?:[\w$]++|(?!{_ENDS_TERM}|{_SUFFIX_AHEAD}).)+"
)
_PREFIX = rf"({_LABEL}(?:\s*,\s*{_LABEL})*)\s*({_RELATION})"
# Most of a statement is Booleans between plain words, perhaps after a label. One pattern reads
# these several times sooner than the rules below.
_PLAIN_OPERAND = rf"(?!{_BOOLEAN})(?:{_LABEL}=)?(?!{_PREFIX})(?:{_TERM}\s*+)++(?![/({_QUOTES}])"
_PLAIN = rf"(?P<plain>{_PLAIN_OPERAND}(?:(?:AND|OR|NOT)\s++{_PLAIN_OPERAND})*+)"

_chain = pp.Forward()
_closing = need(token(r"\)", lambda found: found), "DLN0313I")
_list = built(
    token(rf"\(\s*{_BOOLEAN}", lambda found: found)
    + _chain
    + need(pp.OneOrMore(token(";") + _chain), "SCS5511I")
    + _closing,
    _listed,
)
_brackets = built(
    token(r"\(", lambda found: found) + _chain + _closing,
    lambda opening, chain, closing: Group(chain, opening.start(), closing.end()),
)
_group = token(r"(?=\()") + (_list | _brackets)
_word = (
    token(_TERM, _token)
    | token(
        rf"[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]",
        lambda found: Token(found[1], *found.span(), True),
    )
    | token(rf"[{_QUOTES}].*") + Missing("DLN0316I")
)
_prefix = token(_PREFIX, lambda found: found)
_suffix = token("/") + need(token(rf"{_LABEL}(?:\s*,\s*{_LABEL})*", _token), "SCS5512I")
_plain = token(_PLAIN, _plain_chain) | token(
    rf"\(\s*{_PLAIN}\)(?!\s*/)", lambda found: Group(_plain_chain(found), *found.span())
)
_operand = _plain | built(
    pp.Opt(_prefix + pp.Opt(_prefix))  # two, as in TI=T=3
    + need(built(pp.OneOrMore(_word) + pp.Opt(_group), _words) | _group, "SCS5513I")
    + pp.Opt(_suffix),
    _identifier,
)
_operator = token(rf"{_BOOLEAN}|\.\.\.(?!\.)|…", lambda found: (found[1] or "...").upper())
_chain <<= built(_operand + pp.ZeroOrMore(_operator + _operand), _joined)
_STATEMENT = finished(token(rf"{_PLAIN}\Z", _plain_chain) | _chain + end("SCS5514I"))
