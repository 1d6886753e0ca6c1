"""SHOW: ``S[HOW] [S=n][;R=n [TO m]][;I=k][;F=label;...|;Fn]`` becomes ``..BROWSE``."""

import re
from collections.abc import Mapping
from typing import Any

import pyparsing as pp

from scs.ccl import parameters
from scs.driver.labels import names_of
from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Browse, Column, Selection
from scs.stairs.formats import numbered_format
from scs.stairs.parsing import SyntaxFault, built, number, token
from scs.stairs.session import Session

DOCUMENTS_SHOWN = 5


def _range(found: re.Match[str]) -> tuple[int, int | None]:
    low, high = number(found, 1), number(found, 2 if found[2] else 1)
    if high < low:
        raise SyntaxFault(found.start(2), "DLN0319I")
    return low, high


_count = token(r"[0-9]+(?!\w)", number)
_format_number = token(r"F([0-9]{1,9})(?!\w)", lambda found: int(found[1]))
_label = token(r"(?!F[0-9]+\b)[A-Z][A-Z0-9]*(?!\w|\s*=)", lambda found: found)
# The list ends where the next parameter starts.
labels = built(_label + pp.ZeroOrMore(pp.Opt(token("[;,]")) + _label), lambda *found: found)
SELECTING = {
    "S": (_count, "DLN0311I"),
    "R": (
        token(r"([0-9]+)(?:\s*(?:TO|-)\s*([0-9]+))?(?!\w)", _range)
        | token(r"ALL\b", lambda _: (1, None)),
        "DLN0311I",
    ),
    "I": (_count, "DLN0311I"),
    "F": (_format_number | _count | labels, "SCS5031I"),
}
FORMAT = built(pp.And([_format_number]), lambda number: ("F", number))
_PARAMETERS = parameters.grammar(SELECTING, "SCS5032I", FORMAT)


def show(operands: str, work: WorkArea) -> Steps:
    yield Browse(selection(parameters.read(_PARAMETERS, operands), DOCUMENTS_SHOWN, work.session))


def selection(given: Mapping[str, Any], documents: int, session: Session) -> Selection:
    chosen = session.listed_set(given.get("S")).number
    ranges = (given.get("R", (1, documents)),)
    return Selection(chosen, _format(given.get("F"), session), ranges, given.get("I", 1))


def labelled(typed: tuple[re.Match[str], ...], session: Session) -> list[str]:
    names = (names_of([each[0].upper()], session, each.start() + 1) for each in typed)
    return list(dict.fromkeys(name for some in names for name in some))


def _format(
    typed: int | tuple[re.Match[str], ...] | None, session: Session
) -> str | tuple[Column, ...]:
    if isinstance(typed, int):
        return numbered_format(typed, session)
    if typed is None or [each[0].upper() for each in typed] == ["ALL"]:
        return "ALL"
    return tuple(map(Column, labelled(typed, session)))
