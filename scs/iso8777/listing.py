"""SCAN (10) lists an index, with ``..ROOT``; RELATE (11) a thesaurus entry, with ``..THES``."""

import re

import pyparsing as pp

from scs.driver.comparing import formatted
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777.numbering import COMMA
from scs.iso8777.search_grammar import LABEL, QUOTED, QUOTES
from scs.iso8777.terms import labelled, words_of
from scs.layout import Content
from scs.search.query import Mask, Word
from scs.stairs.commands import Root, Thes
from scs.stairs.notation import between, joined
from scs.stairs.parsing import Missing, SyntaxFault, end, finished, parse, token
from scs.stairs.session import Session

_TERM = finished(
    pp.Opt(token(rf"(?P<labels>{LABEL}(?:{COMMA}{LABEL})*)\s*=", lambda found: found))
    + pp.ZeroOrMore(
        token(rf"(?P<quoted>{QUOTED})|(?P<word>[^\s=<>{QUOTES}]+)", lambda found: found)
        | token(rf"[{QUOTES}].*") + Missing("DLN0316I")
    )
    + end()
)


def scan(operands: str, work: WorkArea) -> Steps:
    """A mask lists the words that fit it. Anything else starts a list that goes on."""
    session = work.session
    qualifier, words = _read(operands)
    names = labelled(operands, qualifier.span("labels"), session) if qualifier else None
    names = None if names == session.layout.basic_index else names
    term = joined(words) if words else None
    if formatted(names or (), session):
        yield Root(term if isinstance(term, Mask) else between(term, None), names)
    elif isinstance(term, Mask):
        yield Root(term, names, whole=len(words) > 1)
    elif len(words) > 1:
        yield Root(between(term, None), names or _headings(session, basic=True), whole=True)
    else:
        whole = bool(names) and set(names or ()) <= set(_headings(session, basic=False))
        yield Root(between(term, None), names, whole)


def relate(operands: str, work: WorkArea) -> Steps:
    qualifier, words = _read(operands)
    if not words:
        raise SyntaxFault(len(operands), "ISO1101I")
    yield Thes(joined(words), (qualifier["labels"].upper(),) if qualifier else ())


def _read(operands: str) -> tuple[re.Match[str] | None, list[Word | Mask]]:
    pieces = parse(_TERM, operands, len(operands))
    qualifier = pieces.pop(0) if pieces and pieces[0].lastgroup == "labels" else None
    if qualifier and "," in qualifier[0]:
        raise Refusal("ISO1001E", column=operands.index(",") + 1)
    return qualifier, words_of(pieces)


def _headings(session: Session, basic: bool) -> tuple[str, ...]:
    """The paragraphs that are short enough to be listed whole."""
    return tuple(
        each.name
        for each in session.layout.paragraphs
        if (each.content is not Content.TEXT or each.name == "TITLE")
        and (each.name in session.layout.basic_index or not basic)
    )
