"""DISPLAY: dictionary words (``..ROOT``), a semantic field (``..THES``), or an earlier display."""

import re
from collections.abc import Sequence

import pyparsing as pp

from scs.ccl.scs551_scan import Token
from scs.driver.labels import linear_fields, names_of
from scs.driver.workarea import Steps, WorkArea
from scs.layout import BASIC_INDEX
from scs.search.query import Mask, Pattern, Word
from scs.stairs.commands import Command, Recall, Root, Thes
from scs.stairs.notation import CCL_MASKS, between, joined, pattern_text, split_words
from scs.stairs.parsing import SyntaxFault, end, finished, parse, token
from scs.stairs.session import Session
from scs.stairs.thes import relators_known

_CONTROLLED = "CT"
_TOKENS = finished(
    pp.ZeroOrMore(
        token(r'["“”„]([^"“”„]*)["“”„]', lambda found: Token(found[1], *found.span(), True))
        | token(r'=|[^\s="“”„]+', lambda found: Token(found[0], *found.span()))
    )
    + end("DLN0316I")
)


def display(operands: str, work: WorkArea) -> Steps:
    yield _command(parse(_TOKENS, operands, len(operands)), len(operands), work.session)


def _command(tokens: list[Token], end: int, session: Session) -> Command:
    plain = [None if each.quoted else each.text.upper() for each in tokens]
    match plain:
        case ["?"]:
            return Recall()
        case [str(number)] if re.fullmatch("0*[1-9][0-9]{0,8}", number[:20]):
            return Recall(int(number))
        case [str(label), "=", *_]:
            names_of([label], session, tokens[0].start + 1)
            tokens = tokens[2:]
        case [str(label), second, *_] if second != "TO" and label in (
            *session.layout.labels,
            BASIC_INDEX,
            _CONTROLLED,
        ):
            tokens = tokens[1:]
        case ["=", *_]:
            label, tokens = BASIC_INDEX, tokens[1:]
        case []:
            raise SyntaxFault(end, "SCS5061I")
        case _:
            label = BASIC_INDEX
    if label == _CONTROLLED:
        relator = tokens[0].text.upper() if tokens[1:] and not tokens[0].quoted else ""
        if relator in relators_known(session):
            return Thes(_term(tokens[1:], end), (relator,))
        return Thes(_term(tokens, end))
    names = None if label == BASIC_INDEX else names_of([label], session)
    pattern = _range(tokens, end)
    several_words = " " in pattern_text(pattern)
    return Root(pattern, names, whole=several_words and not linear_fields([label], session))


def _range(tokens: Sequence[Token], end: int) -> Pattern:
    """A mask lists its words. A plain term starts a list that goes on, or ends at TO's."""
    for at, each in enumerate(tokens):
        if at and each.text.upper() == "TO" and not each.quoted:
            return between(_term(tokens[:at], end), _term(tokens[at + 1 :], end))
    first = _term(tokens, end) if tokens else None
    return first if isinstance(first, Mask) else between(first, None)


def _term(tokens: Sequence[Token], end: int) -> Word | Mask:
    words = split_words(" ".join(each.text for each in tokens), CCL_MASKS)
    if not words:
        raise SyntaxFault(tokens[0].start if tokens else end, "DLN0312I")
    return joined(words)
