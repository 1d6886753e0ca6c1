"""The parameters that several commands share, with ``;`` between them."""

import re
from collections.abc import Sequence
from typing import Any

import pyparsing as pp

from scs.layout import ENTRY_DATE, FormattedField, Scale
from scs.nccl.strings import QUOTED, labelled, listed
from scs.stairs.commands import SortKey
from scs.stairs.languages import language_code
from scs.stairs.parsing import (
    SyntaxFault,
    built,
    end,
    finished,
    keyword,
    need,
    number,
    parse,
    token,
)
from scs.stairs.session import Session
from scs.values import read_value, show_value

_NOTES = {"CA": "CODE", "TYP": "TYPE", "ANN": "SN,DEF", "HIST": "HN", "HIS": "HN"}
_ENTERED = FormattedField(ENTRY_DATE, Scale.DATE)
_REMOTE = "REMOTE"


def named(name: str, value: pp.ParserElement, expected: str, typed: str = "") -> pp.ParserElement:
    """``name = value``, giving the pair. ``typed`` is a pattern for other spellings."""
    return built(token(rf"(?:{typed or name})\s*=") + need(value, expected), lambda v: (name, v))


def separated(parameter: pp.ParserElement, expected: str) -> pp.ParserElement:
    return finished(pp.ZeroOrMore(token(";") | parameter) + end(expected))


def read(grammar: pp.ParserElement, operands: str) -> list[Any]:
    return parse(grammar, operands, len(operands))


def sort_keys(typed: Sequence[re.Match[str]], session: Session) -> tuple[SortKey, ...]:
    return tuple(
        SortKey(name, key[2] in ("D", "d")) for key in typed for name in labelled(key, session, 1)
    )


def queue_named(destination: str, session: Session) -> str:
    """REMOTE is the first queue that has a printer, unless one has that very name."""
    name, queues = destination.upper(), session.host.last_decks.tables.queues
    if name != _REMOTE or name in queues:
        return name
    return next((each.name for each in queues.values() if each.printer), name)


def _run(found: re.Match[str]) -> tuple[int, int]:
    low, high = number(found, 1), number(found, 2 if found[2] else 1)
    if high < low:
        raise SyntaxFault(found.start(2), "DLN0319I")
    return low, high


def _language(found: re.Match[str]) -> str:
    if language_code(found[0]) is None:
        raise SyntaxFault(found.start(), "NCL0101I")
    return found[0].upper()


count = token(r"[0-9]+(?![0-9])", number)
# The paper prints TO with a slashed O.
run = token(r"([0-9]+)(?:\s*T[OØ]\s*([0-9]+))?(?![0-9])", _run)
string = token(QUOTED, lambda found: found[0][1:-1]) | token(r"[^;]*[^;\s]", lambda found: found[0])
name = token(r"[\w-]+", lambda found: found[0].upper())
language = token(r"\w+", _language)
additions = built(
    listed(keyword("|".join(_NOTES)), "NCL0102I"),
    lambda typed: tuple(dict.fromkeys(",".join(map(_NOTES.__getitem__, typed)).split(","))),
)
_date = need(
    token(r"[0-9][-./0-9]*", lambda found: show_value(_ENTERED, read_value(_ENTERED, found[0]))),
    "NCL0103I",
)
entered = named(
    "ED", built(_date + need(token("TO"), "NCL0104I") + _date, lambda *ends: ends), "NCL0103I"
)
thesaurus = named("TL", language, "NCL0101I") | named("THES", name, "DLN0323I")
_sort_key = token(r"([A-Z][A-Z0-9]*)(?:\s*/\s*([AD])\b)?", lambda found: found)
printing = (
    named("SORT", listed(_sort_key, "NCL0105I"), "NCL0105I")
    | named("P", string, "NCL0106I")
    | named("L", string, "DLN0322I")
    | named("HIST", keyword("YES|NO"), "DLN0324I", typed="HIST?")
)
