"""DEFINE: formats, the defaults of PRINT and DISPLAY, the output size, and our own settings."""

import re
from collections.abc import Iterator
from typing import Any

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.nccl import parameters
from scs.nccl.procedures import DEFINES_PROCEDURE, define_procedure
from scs.nccl.strings import QUOTED, label, labelled, listed
from scs.stairs.commands import Column, Set, columns_text
from scs.stairs.parsing import built, keyword, need, number, token
from scs.stairs.session import Session

_Position = tuple[int, int | None]
_STAIRS_NAMES = {"L": "LABEL", "PROMPTS": "M"}


def _element(field: re.Match[str], *rest: str | _Position) -> tuple[re.Match[str], Column]:
    title = next((each for each in rest if isinstance(each, str)), None)
    position = next((each for each in rest if isinstance(each, tuple)), (None, None))
    return field, Column("", title, *position)


_position = need(
    token(
        r"([0-9]+)(?:\s*:\s*([0-9]+))?",
        lambda found: (number(found, 1), number(found, 2) if found[2] else None),
    ),
    "NCL0251I",
)
_title = token(QUOTED, lambda found: found[0][1:-1]) | token(
    r'[^;,/"]*[^;,/"\s]', lambda found: found[0].upper()
)
_placed = token("/") + _position
_format_element = built(
    label + pp.Opt(token("/") + (_placed | need(_title, "NCL0252I") + pp.Opt(_placed))), _element
)
_format = built(
    token(r"F\s*([0-9]{1,2})\s*=", lambda found: int(found[1]))
    + (token(r"(?=;|$)", lambda _: ()) | listed(_format_element, "NCL0105I")),
    lambda *pair: pair,
)
_size = token(r"\(") + _position + need(token(r"\)"), "NCL0251I")
_setting = token(
    rf"([A-Z]\w*)\s*=\s*(?:({QUOTED})|([^;\s]*))",
    lambda found: (found[1].upper(), found[2][1:-1] if found[2] else found[3]),
)
_DEFINE = parameters.separated(
    _format
    | parameters.named(
        "AI", token(r"(?=;|$)", lambda _: ()) | parameters.additions, "NCL0102I", "A[IC]"
    )
    | parameters.named("OS", _size, "NCL0253I")
    | parameters.named("PROMPTS", keyword("LONG|SHORT"), "NCL0254I")
    | parameters.thesaurus
    | parameters.printing
    | _setting
    | token(r"DEFAULT\b", lambda _: ("DEFAULT", "")),
    "NCL0250I",
)


def define(operands: str, work: WorkArea) -> Steps:
    if DEFINES_PROCEDURE.match(operands):
        yield define_procedure(operands, work)
        return
    given = sorted(parameters.read(_DEFINE, operands), key=lambda each: each[0] != "DEFAULT")
    yield Set(
        tuple(each for name, value in given for each in _assignments(name, value, work.session))
    )


def _assignments(name: str | int, value: Any, session: Session) -> Iterator[tuple[str, str]]:
    match name:
        case int():
            columns = (
                column._replace(name=each)
                for field, column in value
                for each in labelled(field, session)
            )
            yield f"F{name}", columns_text(tuple(columns))
        case "AI":
            yield "NOTES", ",".join(value)
        case "OS":
            yield from zip(("WIDTH", "PAGE"), map(str, filter(None, value)), strict=False)
        case "SORT":
            yield name, ",".join(map(str, parameters.sort_keys(value, session)))
        case "P":
            yield "QUEUE", parameters.queue_named(value, session)
        case _:
            yield _STAIRS_NAMES.get(name, name), value
