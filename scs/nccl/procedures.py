"""OWN: procedures, which are named sequences of NCCL commands with parameters, and never code.

The searcher's come from DEFINE PROC, and the operator's are the topics of the file NCLPROC.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import pyparsing as pp

from scs.driver.conversion import blanked
from scs.driver.statements import Allowance, Statement
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.nccl import parameters
from scs.nccl.names import ABBREVIATIONS, command_named, first_word
from scs.nccl.strings import QUOTED, QUOTES
from scs.stairs.commands import Define, Purge
from scs.stairs.parsing import SyntaxFault, built, end, finished, keyword, need, token
from scs.stairs.replies import Reply
from scs.stairs.session import Session

DEFINES_PROCEDURE = re.compile(r"\s*PROC\b\s*(?:([A-Z][A-Z0-9]{0,15})\s*=)?", re.IGNORECASE)
_LIBRARY = "NCLPROC"
_KEY = r"[A-Z][A-Z0-9]*(?:-[A-Z0-9]+)*"
_PLACEHOLDER = re.compile(r"&([A-Z0-9]+(?:-[A-Z0-9]+)*)", re.IGNORECASE)
_COMMAND = re.compile(rf"(?:{QUOTED}|[^|\n])+")
_OWN_COMMAND = re.compile(r"\s*([A-Z][A-Z0-9]*)", re.IGNORECASE)
_PASSWORD = re.compile(r"\b(?:PW|PASSWORD)\s*=(?!\s*&PW\b)", re.IGNORECASE)


class _Argument(NamedTuple):
    key: str | None
    value: str  # as typed, with any quotes


_argument = token(
    rf"(?:({_KEY})\s*=\s*)?({QUOTED}|[\w$][\w$.-]*)",
    lambda found: _Argument(found[1] and found[1].upper(), found[2]),
)
_more_arguments = pp.ZeroOrMore(token(",") + need(_argument, "NCL0230I"))
_arguments = pp.Opt(_argument + _more_arguments)
_OWN = finished(
    need(token(r"\("), "NCL0231I")
    + need(keyword("PROC|COM"), "NCL0231I")
    + need(token(","), "NCL0232I")
    + need(
        token(r'"?([A-Z](?:\s*[A-Z0-9]){0,15})"?', lambda found: "".join(found[1].upper().split())),
        "DLN0323I",
    )
    + built(pp.And([_more_arguments]), lambda *given: given)
    + need(token(r"\)"), "NCL0232I")
    + end()
)
_ARGUMENTS = finished(
    (token(r"\(") + _arguments + need(token(r"\)"), "NCL0232I") | _arguments) + end("NCL0230I")
)


def define_procedure(operands: str, work: WorkArea) -> Define | Purge:
    """``DEFINE PROC name = command | command``. With no command, it removes the procedure."""
    found = DEFINES_PROCEDURE.match(operands)
    if not found or not found[1]:
        raise SyntaxFault(found.end() if found else 0, "NCL0233I")
    key, text = f"PROC {found[1].upper()}", operands[found.end() :].strip()
    if _PASSWORD.search(text):
        raise Refusal("DLN0614E")
    for each in _COMMAND.finditer(operands, found.end()):
        word = first_word(each[0])
        if word[1] and not command_named(word[1]) and not _installed(each[0], work.session):
            raise unknown_command(each.start() + word.start(1) + 1)
    return Define(key, text) if text else Purge(definition=key)


def own(operands: str, work: WorkArea) -> Steps:
    """OWN alone lists the procedures, and ``OWN (COM, ...)`` installs one as a command."""
    session = work.session
    if not operands.strip():
        yield Reply(session.wording.lines("NCL0234I", known=" ".join(_library(session)) or "-"))
        return
    _, name, given = parameters.read(_OWN, operands)
    if command_named(name):
        raise Refusal("NCL0235E", name=name)
    values = _bound(name, _procedure(name, session), given, {})
    if "PW" in values:
        raise Refusal("DLN0614E")
    preset = (f"{key}={value}" if not key.isdigit() else value for key, value in values.items())
    yield Define(f"COM {name}", ", ".join(preset))


def expanded(
    statement: Statement, session: Session, allowance: Allowance, callers: tuple[str, ...] = ()
) -> Iterator[Statement]:
    """The statement, or if it calls a procedure the commands that this comes to."""
    try:
        call = _call(statement.text, session)
    except SyntaxFault:
        if statement.source:  # its column is none of the typed line's
            raise Refusal("NCL0236E", name=statement.source) from None
        raise
    if call is None:
        yield statement
        return
    name, given, preset = call
    callers, text = allowance.enter(name, callers), _procedure(name, session)
    values = _bound(name, text, given, _bound(name, text, preset, {}))
    for missing in (key for key in _keys(text) if key not in values):
        raise Refusal("NCL0237E", name=name, parameter=missing)
    for command in filter(str.strip, _COMMAND.findall(text)):
        allowance.spend(command, callers[0])
        inner = Statement(_filled(command, values, allowance, callers[0]).strip(), None, 0, name)
        yield from expanded(inner, session, allowance, callers)


def unknown_command(column: int) -> Refusal:
    return Refusal("NCL0001E", commands=" ".join(ABBREVIATIONS), column=column)


def _call(text: str, session: Session) -> tuple[str, Sequence[_Argument], list[_Argument]] | None:
    """The procedure's name, its arguments, and those that it was installed with."""
    if found := _installed(text, session):
        name = found[1].upper()
        preset = parameters.read(_ARGUMENTS, session.definitions[f"COM {name}"])
        return name, parameters.read(_ARGUMENTS, blanked(text, found.end())), preset
    word = first_word(text)
    if command_named(word[1]) == "OWN" and text[word.end() :].strip():
        kind, name, given = parameters.read(_OWN, blanked(text, word.end()))
        return (name, given, []) if kind == "PROC" else None
    return None


def _installed(text: str, session: Session) -> re.Match[str] | None:
    found = _OWN_COMMAND.match(text)
    return found if found and f"COM {found[1].upper()}" in session.definitions else None


def _library(session: Session) -> dict[str, str]:
    """In the operator's procedures, a line that starts with a star is a comment."""
    texts = session.wording.topics(_LIBRARY)
    library = {name: re.sub(r"(?m)^\*.*", "", text) for name, text in texts.items()}
    for key, text in session.definitions.items():
        if key.startswith("PROC "):
            library[key.removeprefix("PROC ")] = text
    return library


def _procedure(name: str, session: Session) -> str:
    library = _library(session)
    if name not in library:
        raise Refusal("NCL0238E", name=name, known=" ".join(library) or "-")
    return library[name]


def _keys(text: str) -> list[str]:
    """In the order that arguments without a key take them: &1, &2, then names as they come."""
    keys = dict.fromkeys(key.upper() for key in _PLACEHOLDER.findall(text))
    return sorted(keys, key=lambda key: (0, len(key), key) if key.isdigit() else (1, 0, ""))


def _bound(
    name: str, text: str, given: Sequence[_Argument], preset: Mapping[str, str]
) -> dict[str, str]:
    keys = _keys(text)
    values = {**preset, **{key: value for key, value in given if key}}
    free = [key for key in keys if key not in values and key != "PW"]  # it would be seen
    positional = [value for key, value in given if not key]
    if len(positional) > len(free) or values.keys() - set(keys):
        raise Refusal("NCL0239E", name=name, known=" ".join(keys) or "-")
    return values | dict(zip(free, positional, strict=False))


def _filled(command: str, values: Mapping[str, str], allowance: Allowance, name: str) -> str:
    """A value stays one string: inside quotes it loses its own, and outside it keeps them."""

    def value(found: re.Match[str]) -> str:
        text = values[found[1].upper()]
        allowance.spend(text, name, commands=0)
        quotes = sum(command.count(mark, 0, found.start()) for mark in QUOTES)
        return text.strip(QUOTES) if quotes % 2 else text

    return _PLACEHOLDER.sub(value, command)
