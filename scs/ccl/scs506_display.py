"""DISPLAY: dictionary words (``..ROOT``), a semantic field (``..THES``), or an earlier display."""

import re
from collections.abc import Sequence

import pyparsing as pp

from scs.ccl.scs551_scan import Token
from scs.ccl.scs552_resolve import words_of
from scs.driver.labels import linear_fields, names_of
from scs.driver.workarea import Steps, WorkArea
from scs.layout import BASIC_INDEX
from scs.search.query import Mask, Pattern, Word
from scs.stairs.commands import Command, Recall, Root, Thes
from scs.stairs.notation import between, joined, pattern_text
from scs.stairs.parsing import SyntaxFault, end, finished, parse, token
from scs.stairs.session import Session
from scs.stairs.thes import relators_known

_CONTROLLED = "CT"
_TOKENS = finished(
    pp.ZeroOrMore(
        token(r'["“”„]([^"“”„]*)["“”„]', lambda found: Token(found[1], *found.span(), True))
        | token(r'[=/]|[^\s=/<>"“”„]+', lambda found: Token(found[0], *found.span()))
    )
    + end("SCS5061I")
)


def display(operands: str, work: WorkArea) -> Steps:
    yield _command(parse(_TOKENS, operands, len(operands)), len(operands), work.session)


def _command(tokens: list[Token], end: int, session: Session) -> Command:
    known = (*session.layout.labels, BASIC_INDEX, _CONTROLLED)
    label = Token(BASIC_INDEX, 0, 0)
    match [None if each.quoted else each.text.upper() for each in tokens]:
        case []:
            raise SyntaxFault(end, "SCS5061I")
        case ["?"]:
            return Recall()
        case [str(number)] if re.fullmatch("[1-9][0-9]{0,8}", number):
            return Recall(int(number))
        case ["=", *_]:
            tokens = tokens[1:]
        case [str(), "=", *_]:
            label, tokens = tokens[0], tokens[2:]
        case [_, *_, "/", str(last)] if set(last.split(",")) <= set(known):
            label, tokens = tokens[-1], tokens[:-2]
        case [first, second, *_] if first in known and second != "TO":
            label, tokens = tokens[0], tokens[1:]
    labels = label.text.upper().split(",")
    if labels == [_CONTROLLED]:
        relator = tokens[0].text.upper() if tokens[1:] and not tokens[0].quoted else ""
        if relator in relators_known(session):
            return Thes(_term(tokens[1:], end), (relator,))
        return Thes(_term(tokens, end))
    names = None if labels == [BASIC_INDEX] else names_of(labels, session, label.start + 1)
    pattern = _range(tokens, end)
    several_words = " " in pattern_text(pattern)
    return Root(pattern, names, whole=several_words and not linear_fields(labels, session))


def _range(tokens: Sequence[Token], end: int) -> Pattern:
    """A mask lists its words. A plain term starts a list that goes on, or ends at TO's."""
    for at, each in enumerate(tokens):
        if at and each.text.upper() == "TO" and not each.quoted:
            return between(_term(tokens[:at], end), _term(tokens[at + 1 :], end))
    first = _term(tokens, end) if tokens else None
    return first if isinstance(first, Mask) else between(first, None)


def _term(tokens: Sequence[Token], end: int) -> Word | Mask:
    words = [word for each in tokens if each.text != "/" for word in words_of(each)]
    if not words:
        raise SyntaxFault(end, "DLN0312I")
    return joined(words)
