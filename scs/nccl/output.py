"""SHOW, MORE, BACK and PRINT, with the formats of Appendix 2."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.layout import ENTRY_DATE
from scs.nccl import parameters
from scs.nccl.strings import label, labelled, listed
from scs.search.query import Comparison, Condition
from scs.stairs.commands import Browse, Column, Print, Selection, Turn
from scs.stairs.formats import numbered_format
from scs.stairs.parsing import built, end, finished, need, token
from scs.stairs.session import Session

_PREDEFINED = (
    "ND TI AU PT ST",
    "ND TI AU SO AB",
    "ND TI AU SO CC PT ST",
    "ND TI CC PT ST UT",
    "ND TI",
    "ND TI AU SO",
)


def _numbered(letter: str, value: pp.ParserElement) -> pp.ParserElement:
    """The grammar has ``s 1`` and the example ``s = 01``."""
    pair = token(rf"{letter}(?![A-Z])\s*=?") + need(value, "DLN0311I")
    return built(pair, lambda given: (letter, given))


_selecting = (
    _numbered("S", parameters.count)
    | _numbered("R", parameters.run | token(r"ALL\b", lambda _: (1, None)))
    | token(r"F\s*=?\s*([0-9]{1,9})(?![0-9])", lambda found: ("F", int(found[1])))
    | parameters.named("F", listed(label, "NCL0105I"), "NCL0105I")
)
_SHOW = parameters.separated(_selecting, "NCL0401I")
_PRINT = parameters.separated(_selecting | parameters.printing | parameters.entered, "NCL0402I")
_PAGES = finished(pp.Opt(parameters.count) + end())


def show(operands: str, work: WorkArea) -> Steps:
    yield Browse(_selection(dict(parameters.read(_SHOW, operands)), work.session))


def print_records(operands: str, work: WorkArea) -> Steps:
    session, given = work.session, dict(parameters.read(_PRINT, operands))
    selection = replace(
        _selection(given, session),
        sort=parameters.sort_keys(given.get("SORT", ()), session),
        where=Condition(ENTRY_DATE, Comparison.WL, *given["ED"]) if "ED" in given else None,
    )
    queue = parameters.queue_named(given["P"], session) if "P" in given else None
    history = given["HIST"] == "YES" if "HIST" in given else None
    yield Print(selection, queue, given.get("L"), history)


def more(operands: str, work: WorkArea) -> Steps:
    yield _turn(1, operands, work)


def back(operands: str, work: WorkArea) -> Steps:
    yield _turn(-1, operands, work)


def _turn(sign: int, operands: str, work: WorkArea) -> Turn:
    (count,) = parameters.read(_PAGES, operands) or [1]
    return Turn(sign * count, "doc" if work.pages_by_document else "p")


def _selection(given: Mapping[str, Any], session: Session) -> Selection:
    chosen = session.listed_set(given.get("S")).number
    typed = given.get("F", 0)
    if isinstance(typed, int):
        columns = _format(typed, session)
    elif [each[0].upper() for each in typed] == ["ALL"]:
        columns = "ALL"
    else:
        names = (name for each in typed for name in labelled(each, session))
        columns = tuple(map(Column, dict.fromkeys(names)))
    return Selection(chosen, columns, (given["R"],) if "R" in given else ())


def _format(number: int, session: Session) -> str | tuple[Column, ...]:
    """The searcher's own, else the paper's as far as the base has its fields, else the base's."""
    if number in session.settings.formats or number >= len(_PREDEFINED):
        return numbered_format(number, session)
    labels = session.layout.labels
    names = (name for each in _PREDEFINED[number].split() for name in labels.get(each, ()))
    return tuple(map(Column, dict.fromkeys(names))) or "ALL"
