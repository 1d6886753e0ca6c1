"""DISPLAY: a thesaurus in alphabetical order (``..THES``), or a field's values (``..ROOT``)."""

import re

import pyparsing as pp

from scs.driver.comparing import formatted
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.layout import Content
from scs.nccl import parameters
from scs.nccl.operands import name_of
from scs.nccl.search_grammar import value
from scs.nccl.strings import LABEL, labelled, listed, masked_string, own_label, words_of
from scs.search.query import Mask
from scs.stairs.commands import Root, Thes
from scs.stairs.languages import language_code
from scs.stairs.notation import between, joined, parts_of
from scs.stairs.parsing import SyntaxFault, built, end, finished, need, token

# The paper names ST, UA and LA without a meaning: here synonyms, all upper and all lower terms.
_RELATORS = {"NT": "NT", "BT": "BT", "RT": "RT", "ST": "UF", "UA": "UP", "LA": "DOWN"}


def _code(found: re.Match[str]) -> str:
    code = found[0].upper()
    if code not in _RELATORS and language_code(code) is None:
        raise SyntaxFault(found.start(), "NCL0451I")
    return code


def _or_none(element: pp.ParserElement) -> pp.ParserElement:
    return element | token("(?:)", lambda _: ())


_author = token(r"(AU)\s*=", lambda found: found) + need(
    built(pp.And([value]), name_of), "NCL0510I"
)
_other = need(token(rf"({LABEL})\s*=", lambda found: found), "NCL0450I") + need(
    built(pp.And([masked_string]), lambda found: joined(words_of(found))), "NCL0510I"
)
_DISPLAY = finished(
    (_author | _other)
    + _or_none(token("/") + listed(token(r"\w+", _code), "NCL0451I"))
    + _or_none(token(r";(?!\s*$)") + parameters.additions)
    + pp.Opt(token(";"))
    + end("NCL0452I")
)


def display(operands: str, work: WorkArea) -> Steps:
    session = work.session
    prefix, term, codes, notes = parameters.read(_DISPLAY, operands)
    label, names = own_label(prefix[1]), labelled(prefix, session, 1)
    if label == "AB":
        raise Refusal("NCL0531E", column=prefix.start() + 1)
    controlled = [p.name for p in session.layout.paragraphs if p.content is Content.DESCRIPTOR]
    starts_masked = not isinstance(parts_of(term)[0], str)
    if label == "CT" or set(names) <= set(controlled):
        if codes or notes or session.thesaurus_name:
            relators = tuple(dict.fromkeys(_RELATORS[each] for each in codes if each in _RELATORS))
            languages = tuple(each for each in codes if each not in _RELATORS)
            yield Thes(term, relators, languages, notes, alphabetical=not starts_masked)
            return
    elif codes:
        raise Refusal("NCL0453E", label=label, column=prefix.start() + 1)
    pattern = term if isinstance(term, Mask) and starts_masked else between(term, None)
    yield Root(pattern, names, whole=not formatted(names, session))
