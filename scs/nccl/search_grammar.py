"""The grammar of FIND, as flat chains that keep their columns.

Every label takes every kind of operand here. What Appendix 3 rules out is refused afterwards, when
the reason can be given.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import pyparsing as pp

from scs.errors import Refusal
from scs.nccl.strings import IN_STRING, LABEL, QUOTED, QUOTES, masked_string, unclosed
from scs.stairs.parsing import built, end, finished, keyword, need, number, parse, token


@dataclass(frozen=True)
class Chain:
    """Operands with AND, OR, NOT, commas or adjacency operators between them, not yet ranked."""

    operands: tuple["Node", ...]
    operators: tuple[re.Match[str], ...]


@dataclass(frozen=True)
class Group:
    chain: Chain
    start: int
    end: int


@dataclass(frozen=True)
class Factor:
    prefix: re.Match[str]  # the label, then its connector
    operand: "Node"


class Value(NamedTuple):
    string: re.Match[str]
    forename: re.Match[str] | None = None


class Range(NamedTuple):
    low: Value
    high: Value


# A match is a set's number, or after ] a string.
Node: TypeAlias = Chain | Group | Factor | Value | Range | re.Match[str]


class Statement(NamedTuple):
    sought: Chain | int  # or a query number
    verified: bool
    only_checked: bool


def read_statement(text: str, bracket_depth: int) -> Statement:
    sought, *postfixes = parse(_STATEMENT, text, bracket_depth)
    return Statement(sought, "V" in postfixes, "NOFIND" in postfixes)


def span(node: Node) -> tuple[int, int]:
    match node:
        case Chain(operands):
            return span(operands[0])[0], span(operands[-1])[1]
        case Group(_, start, end):
            return start, end
        case Factor(first, last) | Range(first, last):
            return span(first)[0], span(last)[1]
        case Value(string, forename):
            return string.start(), (forename or string).end()
    return node.span()


def strings_in(node: Node) -> Iterator[re.Match[str]]:
    match node:
        case Chain(parts) | (tuple() as parts):
            for each in filter(None, parts):
                yield from strings_in(each)
        case Group(inner) | Factor(_, inner):
            yield from strings_in(inner)
        case _:
            yield node


def _itself(found: re.Match[str]) -> re.Match[str]:
    return found


def _refusing(pattern: str, message_id: str) -> pp.ParserElement:
    def refuse(found: re.Match[str]) -> None:
        raise Refusal(message_id, column=found.start() + 1)

    return token(pattern, refuse)


def _nested(
    leaf: pp.ParserElement, operator: pp.ParserElement, expected: str
) -> tuple[pp.ParserElement, pp.ParserElement]:
    """An operand, which may be a chain in brackets, and that chain."""
    chain = pp.Forward()
    group = built(
        token(r"\(", _itself) + chain + need(token(r"\)", _itself), "DLN0313I"),
        lambda opening, inner, closing: Group(inner, opening.start(), closing.end()),
    )
    operand = need(group | leaf, expected)
    chain <<= built(
        operand + pp.ZeroOrMore(operator + operand), lambda *parts: Chain(parts[::2], parts[1::2])
    )
    return operand, chain


_BOOLEAN = r"(?:AND|OR|NOT)(?![\w'’])"
value = built(masked_string + pp.Opt(token("/") + need(masked_string, "NCL0510I")), Value)
_value_or_range = built(
    value + pp.Opt(token(r"TO\b") + need(value, "NCL0510I")),
    lambda low, high=None: Range(low, high) if high else low,
)
_values, _ = _nested(_value_or_range, token(f"{_BOOLEAN}|,", _itself), "NCL0510I")

_TEXT_WORD = rf"(?!{_BOOLEAN})(?:{QUOTED}|(?![-.+$…]){IN_STRING})+"
_text_word = token(rf"{_TEXT_WORD}(?:\s+{_TEXT_WORD})*", _itself) | unclosed
_TRUNCATION = rf"\$+(?=\s*(?:[-.+…),;]|{_BOOLEAN}|$))"
_adjacency = _refusing(_TRUNCATION, "NCL0503E") | token(
    r"-|[.…](?:\s*[.…])*|\+(?:\s*\+)*|\$(?:\s*\$)*", _itself
)
_text_leaf = _text_word | _refusing(r"\$", "NCL0503E")
_text_operand, _ = _nested(_text_leaf, token(f"{_BOOLEAN}|,", _itself) | _adjacency, "NCL0511I")
_text = built(
    _text_operand + pp.ZeroOrMore(_adjacency + _text_operand),
    lambda *parts: Chain(parts[::2], parts[1::2]),
)

_factor = (
    built(token(rf"({LABEL})\s*(\])", _itself) + _text, Factor)
    | built(token(rf"({LABEL})\s*([<>]\s*=|[=<>≤≥])", _itself) + _values, Factor)
    | token(r"[0-9]+(?![\w$])", _itself)
    | _refusing(rf"(?!{_BOOLEAN})[\w${QUOTES}]", "NCL0504E")
)
_, _expression = _nested(_factor, token(_BOOLEAN, _itself), "NCL0512I")
_query_number = token(r"QN\s*=") + need(token(r"[0-9]+(?!\w)", number), "DLN0311I")
_STATEMENT = finished(
    (_query_number | _expression)
    + need(token(r"(?=;|$)"), "NCL0513I")
    + pp.ZeroOrMore(token(";") + pp.Opt(keyword("V|NOFIND")))
    + end("NCL0514I")
)
