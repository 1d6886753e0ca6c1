"""The grammar of ``..SEARCH`` and ``..SELECT``.

pyparsing reads each bracket as a flat chain of operands and operators; ``fold`` then applies
the ranks. A level of grammar for each rank would take several times as long.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

import pyparsing as pp

from scs.errors import Refusal
from scs.layout import STANDARD
from scs.search.query import (
    Between,
    Comparison,
    Condition,
    Everything,
    Gap,
    Mask,
    Query,
    Related,
    SetRef,
    Shelved,
    Whole,
    Within,
    Word,
    phrase,
)
from scs.stairs.building import ranked
from scs.stairs.notation import STAIRS_MASKS, between, joined, split_words
from scs.stairs.parsing import Missing, SyntaxFault, built, keyword, need, number, token

NAME = r"[A-Z][A-Z0-9]*"
_LIMIT = rf"\.\s*({NAME}(?:\s*,\s*{NAME})*)\s*\."
_TIGHT_LIMIT = rf"\.{NAME}(?:,\s*{NAME})*\.(?![^\s)])"
_BARE = rf'(?:(?!{_TIGHT_LIMIT})[^\s()"“”„])+'
_UNCLOSED_LIMIT = re.compile(
    rf"^\.[A-Z]|\.(?:{'|'.join(each.name for each in STANDARD.paragraphs)})\b", re.IGNORECASE
)
_DELIMITED = r'(?![^\s()"“”„])'
_DISTANCE = r"(ADJ|NEAR)(?:(\*)|=([0-9]+)(C)?|([0-9]+))?"
_BOOLEAN = r"AND|NOT|XOR|OR|SAME|WITH"
_SIGNS = {"=": "EQ", "<>": "NE", "!=": "NE", ">": "GT", "<": "LT", ">=": "GE", "<=": "LE"}
_VALUE = r"[0-9]+(?:[-./][0-9]{1,2}(?![0-9]))*"


@dataclass(frozen=True)
class Chain:
    operands: tuple["Node", ...]
    operators: tuple[str | Gap, ...]


@dataclass(frozen=True)
class Limited:
    node: "Node"
    paragraphs: tuple[str, ...]


Node: TypeAlias = Query | Chain | Limited


def fold(node: Node) -> Query:
    match node:
        case Limited(inner, paragraphs):
            return Within(fold(inner), paragraphs)
        case Chain(operands, operators):
            return ranked([fold(each) for each in operands], operators, hoist=False)
    return node


def mixes_ranks(node: Node) -> bool:
    """Whether AND and OR meet somewhere without brackets."""
    match node:
        case Limited(inner):
            return mixes_ranks(inner)
        case Chain(operands, operators):
            here = {"AND", "NOT"} & set(operators) and {"OR", "XOR"} & set(operators)
            return bool(here) or any(map(mixes_ranks, operands))
    return False


def words_in(found: re.Match[str], group: int | str = 0) -> list[Word | Mask]:
    if words := split_words(found[group], STAIRS_MASKS):
        return words
    raise SyntaxFault(found.start(group), "DLN0312I")


def names_in(text: str) -> tuple[str, ...]:
    return tuple(name.strip() for name in text.upper().split(","))


def _bare(found: re.Match[str]) -> Query:
    if unclosed := _UNCLOSED_LIMIT.search(found[0]):
        raise SyntaxFault(found.start() + unclosed.start(), "DLN0326I")
    if (star := found[0].find("*")) >= 0:
        raise Refusal("DLN0307E", character="*", column=found.start() + star + 1)
    is_set = found[0].isascii() and found[0].isdigit()
    return SetRef(number(found)) if is_set else phrase(words_in(found))


def _range(found: re.Match[str]) -> Between:
    low, high = (joined(words_in(found, end)) if found[end].strip() else None for end in (1, 2))
    return between(low, high)


def _shelved(found: re.Match[str]) -> Shelved:
    ends = _range(found)
    return Shelved(ends.low, ends.high, exclusive=found[0].upper().startswith("INSIDE"))


def _gap(found: re.Match[str]) -> Gap:
    ordered = found[1].upper() == "ADJ"
    if found[2]:
        return Gap(0, None, ordered)
    if found[3]:
        apart = number(found, 3) - (not found[4])
        return Gap(apart, apart, ordered, characters=bool(found[4]))
    return Gap(0, number(found, 5) - 1 if found[5] else 0, ordered)


def _condition(name: str, comparison: str, value: str, upper: str | None = None) -> Condition:
    return Condition(name, Comparison(_SIGNS.get(comparison, comparison)), value, upper)


def _chain(side_by_side: str, items: Sequence[Node | str | Gap]) -> Node:
    operands: list[Node] = []
    operators: list[str | Gap] = []
    for item in items:
        if isinstance(item, str | Gap):
            operators.append(item)
            continue
        if len(operands) > len(operators):
            operators.append(side_by_side)
        operands.append(item)
    return Chain(tuple(operands), tuple(operators))


def _expression(
    leaf: pp.ParserElement, operator: pp.ParserElement, side_by_side: str, expected: str
) -> pp.ParserElement:
    expression = pp.Forward()
    bracket = token(r"\(") + expression + need(token(r"\)"), "DLN0313I")
    operand = built(
        (leaf | bracket) + pp.Opt(limit),
        lambda node, *names: Limited(node, *names) if names else node,
    )
    rest = pp.ZeroOrMore(operator + need(operand, expected) | operand)
    expression <<= built(need(operand, expected) + rest, lambda *items: _chain(side_by_side, items))
    return expression


limit = token(_LIMIT, lambda found: names_in(found[1]))
_value = need(token(_VALUE + r"(?![^\s(),-])", lambda found: found[0]), "DLN0314I")
_name = token(NAME, lambda found: found[0].upper())
_comparison = need(
    keyword("WL|OL") + _value + pp.Opt(token(r",|-|TO\b")) + _value
    | (keyword("EQ|NE|GT|LT|GE|LE") | token(r"[<>!]=|<>|[=<>]", lambda found: found[0])) + _value,
    "DLN0315I",
)
condition = built(_name + _comparison, _condition)

word_range = token(r"RANGE\(([^(),]*),([^()]*)\)", _range)
_spelled = token(r"[^()]+", lambda found: joined(words_in(found)))
_shelf_range = token(r"(?:ORDER|INSIDE)\(([^(),]*),([^()]*)\)", _shelved)
whole = built(
    token(r"WHOLE\(")
    + need(word_range | _shelf_range | _spelled, "DLN0312I")
    + need(token(r"\)"), "DLN0313I"),
    Whole,
)
term = (
    token(r"[0-9]+\s+(?=TO\s+[0-9])") + Missing("DLN0327I")
    | token(
        rf"(?!(?:{_BOOLEAN}|{_DISTANCE}){_DELIMITED}|@|(?:RANGE|WHOLE|THES|ALL)\(){_BARE}", _bare
    )
    | token(r'["“”„]([^"“”„]*)["“”„]', lambda found: phrase(words_in(found, 1)))
    | token(r'["“”„].*') + Missing("DLN0316I")
)
_function = token(r"(?=@|[A-Z]+\()") + (
    whole
    | word_range
    | token(
        rf"THES\(\s*({NAME})\s*,([^()]*)\)",
        lambda found: Related(found[1].upper(), joined(words_in(found, 2))),
    )
    | token(r"ALL\(\s*\)", lambda _: Everything())
    | token("@") + need(condition, "DLN0317I")
)
_operator = token(rf"(?:{_BOOLEAN}){_DELIMITED}", lambda found: found[0].upper()) | token(
    _DISTANCE + _DELIMITED, _gap
)

search = _expression(term | _function, _operator, "OR", "DLN0318I")
test = _expression(condition, keyword("AND|NOT|XOR|OR"), "AND", "DLN0317I")
set_combination = _expression(
    token("[0-9]+", lambda found: SetRef(number(found))),
    keyword("AND|NOT|XOR|OR"),
    "OR",
    "DLN0311I",
)
