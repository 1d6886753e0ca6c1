"""The grammar of a search statement (9.2), as flat chains that keep their columns."""

import re
from dataclasses import dataclass
from typing import TypeAlias

import pyparsing as pp

from scs.iso8777.numbering import COMMA, list_pattern
from scs.stairs.parsing import Missing, built, end, finished, need, parse, token

QUOTES = '"“”„'
LABEL = r"[A-Z][A-Z0-9]*"
QUOTED = rf"[{QUOTES}][^{QUOTES}]*[{QUOTES}]"


@dataclass(frozen=True)
class Group:
    chain: "Chain"
    start: int
    end: int


# A match's ``lastgroup`` says what it is: word, quoted, numbers or gap.
Piece: TypeAlias = re.Match[str] | Group


@dataclass(frozen=True)
class Element:
    """What stands between two Boolean operators."""

    qualifier: re.Match[str] | None  # its labels, then its sign or its two letters
    pieces: tuple[Piece, ...]

    @property
    def span(self) -> tuple[int, int]:
        return span_of(self.qualifier or self.pieces[0])[0], span_of(self.pieces[-1])[1]


@dataclass(frozen=True)
class Chain:
    elements: tuple[Element, ...]
    operators: tuple[str, ...]


def read_statement(text: str, bracket_depth: int) -> Chain:
    chain: Chain = parse(_STATEMENT, text, bracket_depth)[0]
    return chain


def span_of(piece: Piece) -> tuple[int, int]:
    return (piece.start, piece.end) if isinstance(piece, Group) else piece.span()


def kind_of(piece: Piece) -> str | None:
    return "group" if isinstance(piece, Group) else piece.lastgroup


def _itself(found: re.Match[str]) -> re.Match[str]:
    return found


def _element(first: Piece, *rest: Piece) -> Element:
    if isinstance(first, re.Match) and "labels" in first.re.groupindex:
        return Element(first, rest)
    return Element(None, (first, *rest))


_IN_WORD = rf"[^\s();!%=<>{QUOTES}]"
_BOOLEAN = rf"(?:AND|OR|NOT)(?!{_IN_WORD})"
_NUMBERS = f"{list_pattern('S')}|{list_pattern('T')}"
_QUALIFIER = (
    rf"(?!{_NUMBERS}|{_BOOLEAN})(?P<labels>{LABEL}(?:{COMMA}{LABEL})*)"
    rf"(?P<relation>\s*(?:<\s*[=>]|>\s*=|[=<>])|\s+(?:EQ|NE|GT|LT|GE|LE)(?=\s+(?!{_BOOLEAN})\S))"
)
# 9.4.3: a mask always answers with a set, so ALL before one changes nothing.
_all = pp.Opt(token(rf"ALL\s+(?!{_BOOLEAN})(?={LABEL}\s*[=,]|{_IN_WORD}*[#?])"))

_chain = pp.Forward()
_group = built(
    token(r"\(", _itself) + _chain + need(token(r"\)", _itself), "DLN0313I"),
    lambda opening, chain, closing: Group(chain, opening.start(), closing.end()),
)
_piece = token(
    rf"(?P<numbers>{_NUMBERS})|(?P<quoted>{QUOTED})|(?P<word>(?!{_BOOLEAN}|{LABEL}\s*[=<>]){_IN_WORD}+)",
    _itself,
) | token(rf"(?=[({QUOTES}])") + (_group | token(".+") + Missing("DLN0316I"))
_gap = token(rf"(?P<gap>!{{2,}}|%{{2,}}|[!%](?:[0-9]{{1,9}}(?!{_IN_WORD}))?)", _itself)
_search_element = built(
    _all
    + pp.Opt(token(_QUALIFIER, _itself) + _all)
    + need(_piece, "ISO0901I")
    + pp.ZeroOrMore(_piece | _gap + need(_piece, "ISO0901I")),
    _element,
)
_chain <<= built(
    _search_element
    + pp.ZeroOrMore(token(_BOOLEAN, lambda found: found[0].upper()) + _search_element),
    lambda *parts: Chain(parts[::2], parts[1::2]),
)
_STATEMENT = finished(_chain + end("ISO0902I"))
