"""Strings, with their quotes and their ``$``, and the labels of Appendix 1."""

import re
from itertools import pairwise

import pyparsing as pp

from scs.driver.labels import names_of
from scs.errors import Refusal
from scs.search.query import Mask, Wild, Word
from scs.stairs.notation import split_words
from scs.stairs.parsing import Missing, SyntaxFault, built, need, token
from scs.stairs.session import Session

QUOTES = '"“”„'
QUOTED = rf"[{QUOTES}][^{QUOTES}]*[{QUOTES}]"
LABEL = r"[A-Z][A-Z0-9]*"
IN_STRING = rf"[^\s();,/=<>\]{QUOTES}]"
RESERVED = rf"(?:AND|OR|NOT|TO)(?!{IN_STRING})"

_MASK = re.compile(r"\$")
_FOREIGN_MASK = re.compile(rf"{QUOTED}|([*?#])")
_RUN = rf"(?:{QUOTED}|{IN_STRING})+"

unclosed = token(rf"[{QUOTES}].*") + Missing("DLN0316I")
masked_string = (
    token(rf"(?!{RESERVED}){_RUN}(?:\s+(?!{RESERVED}|{LABEL}\s*[=<>\]]){_RUN})*", lambda f: f)
    | unclosed
)
label = token(rf"{LABEL}\b(?!\s*=)", lambda found: found)


def text_of(found: re.Match[str]) -> str:
    """Without its quotes and the blanks outside them, unless those would join two words."""
    runs = list(re.compile(_RUN).finditer(found.string, *found.span()))
    for before, after in pairwise(runs):
        left, right = (re.sub(f"[{QUOTES}]", "", each[0]) for each in (before, after))
        if left.strip("$") and right.strip("$") and " " not in (left[-1], right[0]):
            raise Refusal("NCL0501E", column=after.start() + 1)
    return re.sub(f"[{QUOTES}]", "", "".join(each[0] for each in runs))


def words_of(found: re.Match[str]) -> list[Word | Mask]:
    for foreign in _FOREIGN_MASK.finditer(found.string, *found.span()):
        if foreign[1]:
            raise Refusal("DLN0307E", character=foreign[1], column=foreign.start() + 1)
    if words := split_words(text_of(found), _MASK, lambda _: Wild(1, 1)):
        return words
    raise SyntaxFault(found.start(), "DLN0312I")


def own_label(typed: str) -> str:
    """Appendix 1's FT, the free terms, is our UT."""
    return "UT" if typed.upper() == "FT" else typed.upper()


def labelled(found: re.Match[str], session: Session, group: int = 0) -> tuple[str, ...]:
    return names_of([own_label(found[group])], session, found.start(group) + 1)


def listed(element: pp.ParserElement, expected: str) -> pp.ParserElement:
    """One or more, with commas between them. It gives a tuple."""
    needed = need(element, expected)
    return built(needed + pp.ZeroOrMore(token(",") + needed), lambda *items: items)
