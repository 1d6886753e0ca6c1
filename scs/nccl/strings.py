"""Strings, with their quotes and their ``$``, and the labels of Appendix 1."""

import re
from collections.abc import Iterator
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
_DATE = re.compile(r"(?:[0-9]{2}){1,2}(?:\.[0-9]{2}){1,2}")
_FOREIGN_MASK = re.compile(rf"{QUOTED}|([*?#])")
_RUN = rf"(?:{QUOTED}|{IN_STRING})+"

unclosed = token(rf"[{QUOTES}].*") + Missing("DLN0316I")
masked_string = (
    token(rf"(?!{RESERVED}){_RUN}(?:\s+(?!{RESERVED}|{LABEL}\s*[=<>\]]){_RUN})*", lambda f: f)
    | unclosed
)
label = token(rf"{LABEL}\b(?!\s*=)", lambda found: found)


def text_of(found: re.Match[str]) -> str:
    """Without its quotes and the blanks outside them, which are not significant."""
    text = "".join(_unquoted(each) for each in _runs(found))
    if not _DATE.fullmatch(text):
        for meeting, column in _meetings(found):
            if meeting.isdigit() or not meeting.isalnum():  # a comma or an operator is amiss
                raise Refusal("NCL0501E", column=column)
    return text


def joins_words(found: re.Match[str]) -> bool:
    """Whether dropping its blanks makes one word of two, which may not have been meant."""
    return any(meeting.isalnum() for meeting, _ in _meetings(found))


def words_of(found: re.Match[str]) -> list[Word | Mask]:
    for foreign in _FOREIGN_MASK.finditer(found.string, *found.span()):
        if foreign[1]:
            raise Refusal("DLN0307E", character=foreign[1], column=foreign.start() + 1)
    if words := split_words(text_of(found), _MASK, lambda _: Wild(1, 1)):
        return words
    raise SyntaxFault(found.start(), "DLN0312I")


def _runs(found: re.Match[str]) -> Iterator[re.Match[str]]:
    return re.compile(_RUN).finditer(found.string, *found.span())


def _unquoted(run: re.Match[str]) -> str:
    return re.sub(f"[{QUOTES}]", "", run[0])


def _meetings(found: re.Match[str]) -> Iterator[tuple[str, int]]:
    """The two characters that each dropped blank brings together, and the second's column."""
    for before, after in pairwise(_runs(found)):
        left, right = _unquoted(before), _unquoted(after)
        if left.strip("$") and right.strip("$") and " " not in (left[-1], right[0]):
            yield (left[-1] + right[0]).replace("$", "x"), after.start() + 1


def own_label(typed: str) -> str:
    """Appendix 1's FT, the free terms, is our UT."""
    return "UT" if typed.upper() == "FT" else typed.upper()


def labelled(found: re.Match[str], session: Session, group: int = 0) -> tuple[str, ...]:
    return names_of([own_label(found[group])], session, found.start(group) + 1)


def listed(element: pp.ParserElement, expected: str) -> pp.ParserElement:
    """One or more, with commas between them. It gives a tuple."""
    needed = need(element, expected)
    return built(needed + pp.ZeroOrMore(token(",") + needed), lambda *items: items)
