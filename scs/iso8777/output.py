"""SHOW and PRINT (12), and paging with FORWARD and BACK (7)."""

import re
from collections.abc import Sequence
from typing import Any

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777.numbering import COMMA, identifiers
from scs.iso8777.search_grammar import LABEL, QUOTED
from scs.iso8777.terms import labelled
from scs.stairs.commands import Browse, Column, Print, Selection, SortKey, Turn
from scs.stairs.formats import columns_of, numbered_format
from scs.stairs.parsing import end, finished, keyword, need, number, parse, token
from scs.stairs.session import Session

_LISTED = rf"(?![SRF][0-9]+\b){LABEL}\b(?!\s*=)"
_KEY = rf"{_LISTED}(?:/[AD]\b)?"
_SORT_KEY = re.compile(rf"({LABEL})(?:/([AD]))?", re.IGNORECASE)


def _text(name: str) -> pp.ParserElement:
    quoted = token(QUOTED, lambda found: (name, found[0][1:-1]))
    return need(quoted | token(r'[^\s"“”„]+', lambda found: (name, found[0])), "DLN0322I")


_selecting = (
    token(",")
    | token(r"S(?:\s*=\s*)?([0-9]+)(?![^\s,])", lambda found: ("S", found))
    | identifiers("R")
    | token(r"ALL\b", lambda _: ("R", ((1, None),)))
    | token(r"F(?:\s*=\s*F?)?([0-9]+)\b", lambda found: ("F", number(found, 1)))
    | token(r"F\s*=")
    + need(token(rf"{_LISTED}(?:{COMMA}{_LISTED})*", lambda found: ("F", found)), "ISO1203I")
    | token(r"SORT\s*=")
    + need(token(rf"{_KEY}(?:{COMMA}{_KEY})*", lambda found: ("SORT", found)), "ISO1203I")
)
_printing = (
    token(r"REV(?:IEW)?\b", lambda _: ("REV", True))
    | token(r"L(?:ABEL)?\s*=") + _text("LABEL")
    | token(r"(?:TO|QUEUE)\s*=") + _text("TO")
)
_SHOW = finished(pp.ZeroOrMore(_selecting) + end("ISO1201I"))
_PRINT = finished(pp.ZeroOrMore(_selecting | _printing) + end("ISO1202I"))
_DISTANCE = finished(
    pp.Opt(keyword("REC"))
    + pp.Opt(token(r"=?\s*([0-9]+)", lambda found: number(found, 1)))
    + end("ISO0701I")
)


def show(operands: str, work: WorkArea) -> Steps:
    yield Browse(_selection(parse(_SHOW, operands, len(operands)), work.session))


def print_records(operands: str, work: WorkArea) -> Steps:
    pairs = parse(_PRINT, operands, len(operands))
    given = dict(pairs)
    queue = given["TO"].upper() if "TO" in given else None
    yield Print(_selection(pairs, work.session), queue, given.get("LABEL"), given.get("REV"))


def forward(operands: str, work: WorkArea) -> Steps:
    yield _turn(1, operands, work)


def back(operands: str, work: WorkArea) -> Steps:
    yield _turn(-1, operands, work)


def sort_keys(text: str, span: tuple[int, int], session: Session) -> tuple[SortKey, ...]:
    return tuple(
        SortKey(name, key[2] in ("D", "d"))
        for key in _SORT_KEY.finditer(text, *span)
        for name in labelled(text, key.span(1), session)
    )


def _turn(sign: int, operands: str, work: WorkArea) -> Turn:
    given = parse(_DISTANCE, operands, len(operands))
    count = next((each for each in given if isinstance(each, int)), 1)
    return Turn(sign * count, "doc" if "REC" in given or work.pages_by_document else "p")


def _selection(pairs: Sequence[tuple[str, Any]], session: Session) -> Selection:
    def every(wanted: str) -> list[Any]:
        return [value for name, value in pairs if name == wanted]

    sets = every("S")
    if sets[1:]:
        raise Refusal("ISO1204E", column=sets[1].start() + 1)
    chosen = session.listed_set(number(sets[0], 1) if sets else None)
    records = tuple(run for ranges in every("R") for run in ranges)
    keys = (key for each in every("SORT") for key in sort_keys(each.string, each.span(), session))
    return Selection(chosen.number, _format(every("F"), session), records, sort=tuple(keys))


def _format(typed: Sequence[int | re.Match[str]], session: Session) -> str | tuple[Column, ...]:
    """12.2: formats do not exclude one another, so several add up."""
    formats: list[str | tuple[Column, ...]] = []
    for each in typed:
        if isinstance(each, int):
            formats.append(numbered_format(each, session))
        elif each[0].upper() == "ALL":
            formats.append("ALL")
        else:
            formats.append(tuple(map(Column, labelled(each.string, each.span(), session))))
    if len(formats) < 2:
        return formats[0] if formats else "ALL"
    return tuple(dict.fromkeys(column for each in formats for column in columns_of(each, session)))
