"""DEFINE (15): settings, new names for commands, and named sequences."""

import re
from collections.abc import Iterator

import pyparsing as pp

from scs.driver.statements import Allowance, Statement
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777.output import sort_keys
from scs.iso8777.search_grammar import QUOTED
from scs.iso8777.stacking import ASSIGNMENT, COMMANDS, NAME, expanded, first_word, meant, split
from scs.iso8777.terms import labelled
from scs.stairs.change import choose_thesaurus
from scs.stairs.commands import Change, Column, Define, Set, columns_text
from scs.stairs.languages import language_code
from scs.stairs.parsing import SyntaxFault, end, finished, parse, token
from scs.stairs.session import Session
from scs.stairs.settings import Settings

_STAIRS_NAMES = {"PGLNGTH": "PAGE", "THESAURUS": "THES"}
_FORMAT = re.compile("F[0-9]{1,2}")
_ASSIGNMENTS = finished(
    pp.ZeroOrMore(
        token(";")
        | token(
            rf"(\w+)\s*=\s*(?:({QUOTED})|\([^();]*\)|[^;\s,]+(?:\s*,\s*[^;\s,]+)*|,|)",
            lambda found: found,
        )
        | token(r"(DEFAULT)\b()", lambda found: found)
    )
    + end("ISO1501I")
)
_LISTS_THESAURI = re.compile(r"\s*THES(?:AURUS)?\s*=\s*(?:LIST|\?)\s*", re.IGNORECASE)
_SEQUENCE_NAME = re.compile(rf"=\s*({NAME})[\s;]*$", re.IGNORECASE)
_PASSWORD = re.compile(r"\b(?:P|PW|PASSWORD)\s*=", re.IGNORECASE)


def define(operands: str, work: WorkArea) -> Steps:
    if operands.strip() in ("", "?"):
        yield Set()
    elif _LISTS_THESAURI.fullmatch(operands):
        yield Change(thesaurus="LIST")
    elif ASSIGNMENT.match(operands):
        yield from _assign(operands, work)
    elif named := _SEQUENCE_NAME.search(operands):
        yield _sequence(operands[: named.start()], named[1].upper(), named.start(1), work)
    else:
        raise SyntaxFault(len(operands.rstrip()), "ISO1502I")


def default_of(name: str) -> tuple[str, str] | None:
    """The assignment that undoes a setting."""
    name = _STAIRS_NAMES.get(name, name)
    defaults = {**Settings(dialect="ISO").assignments(), "THES": "NONE"}
    return (name, defaults.get(name, "")) if name in defaults or _FORMAT.fullmatch(name) else None


def _assign(operands: str, work: WorkArea) -> Steps:
    session = work.session
    settings: list[tuple[str, str]] = []
    renamings = []
    for found in parse(_ASSIGNMENTS, operands, len(operands)):
        name, typed = found[1].upper(), found[0].partition("=")[2].strip()
        start = found.end() - len(typed)
        if not default_of(name) and len(commands := meant(name, session.definitions)) == 1:
            renamings.append(_sequence(commands[0], typed.upper(), start, work))
        elif typed and (name == "SORT" or _FORMAT.fullmatch(name)):
            settings.append((name, _fields(name, operands, (start, found.end()), session)))
        elif name == "LANGUAGE":
            thesaurus = dict(settings).get("THES", session.thesaurus_name or "NONE")
            settings += _languages(typed.upper(), thesaurus.upper(), session)
        else:
            settings.append((_STAIRS_NAMES.get(name, name), typed[1:-1] if found[2] else typed))
    if settings:
        yield Set(tuple(sorted(settings, key=lambda each: each[0] != "DEFAULT")))
    yield from renamings


def _fields(name: str, text: str, span: tuple[int, int], session: Session) -> str:
    if name == "SORT":
        listed = ",".join(map(str, sort_keys(text, span, session)))
    else:
        listed = columns_text(tuple(map(Column, labelled(text, span, session))))
    if not listed:
        raise SyntaxFault(span[0], "ISO1203I")
    return listed


def _languages(typed: str, thesaurus: str, session: Session) -> Iterator[tuple[str, str]]:
    """The language of the messages and that of the thesaurus, as far as each exists."""
    code = language_code(typed) or typed.lower()
    spoken = session.host.last_decks.languages
    chosen = choose_thesaurus(thesaurus, session)
    indexed = chosen.languages if chosen else ()
    if code.upper() not in spoken and code not in indexed:
        known = " ".join(indexed).upper() or "-"
        raise Refusal("ISO1503E", language=typed, messages=" ".join(spoken), thesaurus=known)
    if code.upper() in spoken:
        yield "LANGUAGE", code.upper()
    if code in indexed:
        yield "TL", code.upper()


def _sequence(text: str, name: str, name_at: int, work: WorkArea) -> Define:
    """``text`` has its typed columns."""
    if not re.fullmatch(NAME, name):
        raise SyntaxFault(name_at, "DLN0323I")
    if taken := meant(name, {}):
        raise Refusal("ISO1504E", name=name, command=taken[0], column=name_at + 1)
    if _PASSWORD.search(text):
        raise Refusal("DLN0614E")
    definitions = {**work.session.definitions, name: text.strip()}
    for each in split(text, definitions):
        word = first_word(each.text)
        if len(meant(word[1], definitions)) != 1:
            column = each.shift + word.start(1) + 1
            raise Refusal("ISO0401E", commands=" ".join(COMMANDS), column=column)
    list(expanded(Statement(name), definitions, Allowance.of(work)))
    return Define(name, text.strip())
