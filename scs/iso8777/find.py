"""FIND (9): a search statement becomes ``..SEARCH``, and ``FIND SAVE=name`` becomes ``..EXEC``."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from scs.driver.comparing import SIGNS, check_digit_masks, formatted
from scs.driver.spellings import sought
from scs.driver.statements import reading
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777 import ranging
from scs.iso8777.keeping import saved_name
from scs.iso8777.numbering import COMMA, ranges_in
from scs.iso8777.search_grammar import (
    LABEL,
    Chain,
    Element,
    Group,
    Piece,
    kind_of,
    read_statement,
    span_of,
)
from scs.iso8777.terms import count_of, labelled, words_of
from scs.layout import ParagraphClass
from scs.search.query import Gap, Query, SetRef, any_of
from scs.stairs.building import limited, ranked
from scs.stairs.commands import Exec, Search
from scs.stairs.displays import picked
from scs.stairs.parsing import SyntaxFault, end, finished, parse
from scs.stairs.search import check_query
from scs.stairs.session import Session

_SAVED = finished(saved_name + end())
_NAMES_SAVED = re.compile(r"\s*SAVE\s*=", re.IGNORECASE)
_LABEL_LIST = re.compile(rf"{LABEL}(?:{COMMA}{LABEL})+(?=[\s(])", re.IGNORECASE)


@dataclass(frozen=True)
class _Scope:
    """What the qualifier around a term says."""

    session: Session
    names: tuple[str, ...] | None = None
    comparison: str = "EQ"
    brackets: list[tuple[int, int]] = field(default_factory=list)  # that reading leftward implies

    @property
    def paragraphs(self) -> list[ParagraphClass]:
        parts = map(self.session.layout.by_name.get, self.names or ())
        return [each for each in parts if isinstance(each, ParagraphClass)]

    @property
    def limit(self) -> tuple[str, ...] | None:
        return None if self.names == self.session.layout.basic_index else self.names


def find(operands: str, work: WorkArea) -> Steps:
    if _NAMES_SAVED.match(operands):
        yield Exec(parse(_SAVED, operands, len(operands))[0][1])
        return
    check_digit_masks(operands)
    scope = _Scope(work.session)
    query = _chain(read_statement(operands, work.host.limits.bracket_depth), scope)
    if scope.brackets:  # each is a level more than was typed, and a trace must be able to show it
        check_query(query, work.session)
    yield from reading(operands, scope.brackets, work)
    yield Search(query)


def _chain(chain: Chain, scope: _Scope) -> Query:
    """9.5.1: the Boolean operators have one rank, and are read from the left."""
    query, reached = _element(chain.elements[0], scope), 0
    for _, group in groupby(chain.operators, lambda operator: operator == "OR"):
        if reached:
            scope.brackets.append((chain.elements[0].span[0], chain.elements[reached].span[1]))
        operators = list(group)
        elements = chain.elements[reached + 1 : reached + 1 + len(operators)]
        query = ranked([query, *(_element(each, scope) for each in elements)], operators)
        reached += len(operators)
    return query


def _element(element: Element, scope: _Scope) -> Query:
    pieces = element.pieces
    if qualifier := element.qualifier:
        sign = "".join(qualifier["relation"].split()).upper()
        scope = _qualified(qualifier, "labels", SIGNS.get(sign, sign), scope)
    elif not scope.names and (labels := _label_list(pieces, scope.session)):
        scope = _qualified(labels, 0, "EQ", scope)
        pieces = tuple(each for each in pieces if span_of(each)[0] >= labels.end())
    if len(pieces) == 1 and isinstance(pieces[0], Group):
        return _chain(pieces[0].chain, scope)
    return (_ranging(pieces, scope) if scope.names else None) or _term(pieces, scope)


def _qualified(found: re.Match[str], group: int | str, comparison: str, scope: _Scope) -> _Scope:
    names = labelled(found.string, found.span(group), scope.session)
    if 0 < len(formatted(names, scope.session)) < len(names):
        raise Refusal("DLN0148E", labels=found[group].upper(), column=found.start() + 1)
    return replace(scope, names=names, comparison=comparison)


def _label_list(pieces: Sequence[Piece], session: Session) -> re.Match[str] | None:
    """Only several labels may go without their ``=``, as in ``TI,SU tom sawyer``."""
    first = pieces[0]
    found = None if isinstance(first, Group) else _LABEL_LIST.match(first.string, first.start())
    if not found or span_of(pieces[-1])[0] < found.end():
        return None
    following = next(each for each in pieces if span_of(each)[0] >= found.end())
    known = set(re.split(COMMA, found[0].upper())) <= session.layout.labels.keys()
    return found if known and kind_of(following) != "gap" else None


def _ranging(pieces: Sequence[Piece], scope: _Scope) -> Query | None:
    fields = formatted(scope.names or (), scope.session)
    codes = all(map(ranging.is_code, scope.paragraphs))  # where s123 is a code, not a set
    plain = ("word", "quoted", "numbers") if codes else ("word", "quoted")
    values = [each for each in pieces if isinstance(each, re.Match) and each.lastgroup in plain]
    if len(values) < len(pieces):
        if fields or scope.comparison != "EQ":
            odd = next(each for each in pieces if kind_of(each) not in plain)
            raise SyntaxFault(span_of(odd)[0], "DLN0322I")
        return None
    if fields:
        return any_of([ranging.of_values(each, scope.comparison, values) for each in fields])
    return ranging.of_text(scope.paragraphs, scope.comparison, values) or _words(values, scope)


def _term(pieces: Sequence[Piece], scope: _Scope) -> Query:
    """9.5.3: a blank is a proximity operator too, and all three are read from the left."""
    if all(kind_of(each) in ("word", "quoted") for each in pieces):
        return _words([each for each in pieces if isinstance(each, re.Match)], scope)
    operands: list[Query] = []
    gaps: list[Gap] = []
    before: Piece | None = None
    for piece in pieces:
        if isinstance(piece, re.Match) and piece.lastgroup == "gap":
            gaps.append(Gap(0, count_of(piece[0]) or 0, ordered=piece[0][0] == "!"))
            continue
        if before and len(gaps) < len(operands):
            if "numbers" in (kind_of(before), kind_of(piece)):
                raise Refusal("ISO0904E", column=span_of(piece)[0] + 1)
            if gaps and not gaps[-1].ordered:
                scope.brackets.append((span_of(pieces[0])[0], span_of(before)[1]))
            gaps.append(Gap())
        operands.append(_operand(piece, scope))
        before = piece
    return ranked(operands, gaps)


def _operand(piece: Piece, scope: _Scope) -> Query:
    if isinstance(piece, Group):
        return _chain(piece.chain, scope)
    if piece.lastgroup != "numbers":
        return _words([piece], scope)
    session, ranges = scope.session, ranges_in(piece)
    session.deadline.check()  # a few characters may stand for thousands of operands
    if piece[0][0] in "sS":
        for number in {each for run in ranges for each in run if each}:
            session.listed_set(number)
        sets = [SetRef(each.number) for each in session.listed_sets(ranges)]
        return limited(any_of(sets), scope.limit)
    terms = [term for run in dict.fromkeys(ranges) for term in picked(*run, session)]
    names = scope.limit if scope.names else terms[0].paragraphs
    return limited(any_of(list(dict.fromkeys(term.query for term in terms))), names)


def _words(pieces: Sequence[re.Match[str]], scope: _Scope) -> Query:
    if not (words := words_of(pieces)):
        raise SyntaxFault(pieces[0].start(), "DLN0312I")
    return sought(words, scope.limit)
