"""Reads the tables: DFHPCT, DFHPPT, DFHFCT, DFHDCT, DFHTCT, SCSCMDEF and VIET<thesaurus>."""

import re
from collections.abc import Callable, Mapping
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import NamedTuple, TypeVar

from scs.charsets import CODE_PAGES
from scs.decks.macros import read_statements
from scs.decks.source import Deck
from scs.decks.statements import Statement, Value
from scs.decks.tables import LOOPBACK, CommandEntry, Connector, Queue, Tables, TerminalEntry

RELATORS = "VIET"


class _Form(NamedTuple):
    types: tuple[str, ...]  # what TYPE= may be in an entry
    key: str  # the operand that names an entry
    longest: int
    operands: str


# The operands after "|" tuned CICS itself. They are accepted, so that a real table loads.
_FORMS = {
    "DFHPCT": _Form(("ENTRY",), "TRANSID", 4, "PROGRAM TRNSTAT | TWASIZE TRNPRTY CLASS SPURGE"),
    "DFHPPT": _Form(("ENTRY",), "PROGRAM", 8, "PGMSTAT | PGMLANG RES RELOAD"),
    "DFHFCT": _Form(
        ("DATASET", "FILE"), "DATASET", 8, "DSNAME FILSTAT | ACCMETH SERVREQ RECFORM LRECL BLKSIZE"
    ),
    "DFHDCT": _Form(("EXTRA", "INTRA"), "DESTID", 8, "FORMAT TERMID PAGESIZE | DSCNAME TRIGLEV"),
    "DFHTCT": _Form(
        ("TERMINAL",), "TRMIDNT", 8, "TRMTYPE ADDRESS CODEPAGE LINELEN UCTRAN | ACCMETH TIOAL"
    ),
    "DLNCMDEF": _Form(("ENTRY",), "NAME", 16, "SHORT ALIAS PROGRAM"),
    "VIETREL": _Form(("ENTRY",), "CONNECTOR", 16, "RELATION LEVELS"),
}
_OPERATORS = ("AND", "OR", "NOT", "XOR", "TO", "ADJ", "NEAR", "WITH", "SAME", "ALL")

Entries = Mapping[str, Statement]
_Entry = TypeVar("_Entry")


def table_name(deck: Deck, stem: str) -> str:
    """Which table a deck is. Its macros tell; only a relator table needs its file's name."""
    first = next(read_statements(deck, _FORMS), None)
    if first is None:
        if re.fullmatch(f"{RELATORS}.+", stem):
            return stem
        raise deck.start.fault("the deck has no statements")
    if first.macro != "VIETREL":
        return "SCSCMDEF" if first.macro == "DLNCMDEF" else first.macro
    if not re.fullmatch(f"{RELATORS}[A-Z0-9][A-Z0-9_-]{{0,15}}", stem):
        raise first.fault("name the file VIET and then the thesaurus, such as VIETEURT.tbl")
    return stem


def read_entries(deck: Deck) -> Entries:
    """A table's entries by name, without its TYPE=INITIAL and TYPE=FINAL."""
    entries: dict[str, Statement] = {}
    macro = None
    for statement in read_statements(deck, _FORMS):
        macro = macro or statement.macro
        if statement.macro != macro:
            raise statement.fault(f"{statement.macro} needs a file of its own: this is {macro}")
        form = _FORMS[macro]
        if statement.choice("TYPE", ("INITIAL", *form.types, "FINAL"), "") in ("INITIAL", "FINAL"):
            statement.allow("TYPE SUFFIX")
            continue
        statement.allow(f"TYPE {form.key} {form.operands.replace('|', '')}")
        name = statement.one(form.key).name(form.longest)
        if name in entries:
            raise statement.fault(f"{name} is already on line {entries[name].place.line}", form.key)
        entries[name] = statement
    return entries


def assemble(tables: Mapping[str, Entries]) -> Tables:
    def each(table: str, read: Callable[[str, Statement], _Entry | None]) -> dict[str, _Entry]:
        found = {name: read(name, entry) for name, entry in tables.get(table, {}).items()}
        return {name: entry for name, entry in found.items() if entry is not None}

    return Tables(
        transactions=each("DFHPCT", _transaction),
        programs=frozenset(each("DFHPPT", _program)),
        commands=tuple(each("SCSCMDEF", _command).values()),
        files=each("DFHFCT", _file),
        queues=each("DFHDCT", _queue),
        terminals=each("DFHTCT", _terminal),
        relators={
            name.removeprefix(RELATORS): each(name, _connector)
            for name in tables
            if name.startswith(RELATORS)
        },
    )


def _enabled(entry: Statement, keyword: str) -> bool:
    return entry.choice(keyword, ("ENABLED", "DISABLED"), "ENABLED") == "ENABLED"


def _transaction(code: str, entry: Statement) -> str | None:
    program = entry.one("PROGRAM").name()
    return program if _enabled(entry, "TRNSTAT") else None


def _program(name: str, entry: Statement) -> str | None:
    return name if _enabled(entry, "PGMSTAT") else None


def _command(name: str, entry: Statement) -> CommandEntry:
    shortest = entry.one("SHORT").name(16) if "SHORT" in entry else name
    if not name.startswith(shortest):
        raise entry.fault(f"{name} does not start with {shortest}; use ALIAS for that", "SHORT")
    aliases = tuple("?" if each.text == "?" else each.name(16) for each in entry.values("ALIAS"))
    return CommandEntry(name, shortest, aliases, entry.one("PROGRAM").name())


def _file(name: str, entry: Statement) -> str | None:
    status = entry.choices("FILSTAT", ("OPENED", "CLOSED", "ENABLED", "DISABLED"))
    read = entry.one("DSNAME").name() if "DSNAME" in entry else name
    return None if "CLOSED" in status or "DISABLED" in status else read


def _queue(name: str, entry: Statement) -> Queue:
    form = entry.choice("FORMAT", ("TEXT", "RIS", "CSV", "JSONL"), "TEXT")
    printer = entry.one("TERMID").name() if "TERMID" in entry else None
    if "PAGESIZE" not in entry:
        return Queue(name, form, printer)
    if form != "TEXT":
        raise entry.fault(f"only FORMAT=TEXT has pages, not {form}", "PAGESIZE")
    lines, width = entry.pair("PAGESIZE", "lines,columns")
    page_lines = 0 if lines.text == "0" else lines.number(10, 255)
    return Queue(name, form, printer, page_lines, width.number(40, 255))


def _terminal(name: str, entry: Statement) -> TerminalEntry:
    kind = entry.choice("TRMTYPE", ("3270", "3277", "3278", "3279", "3287", "TWX"), "3270")
    for keyword in ("CODEPAGE",) if kind == "TWX" else ("LINELEN", "UCTRAN"):
        if keyword in entry:
            raise entry.fault(f"{keyword} does not apply to TRMTYPE={kind}", keyword)
    return TerminalEntry(
        name,
        printer=kind == "3287",
        teletype=kind == "TWX",
        addresses=tuple(map(_network, entry.values("ADDRESS"))) or LOOPBACK,
        codepage=_code_page(entry.one("CODEPAGE")) if "CODEPAGE" in entry else None,
        columns=entry.number("LINELEN", 40, 255, 0) or None,
        upper_case=entry.flag("UCTRAN", False),
    )


def _network(value: Value) -> IPv4Network | IPv6Network:
    try:
        return ip_network(value.text)
    except ValueError:
        raise value.fault(
            f"{value.text} is not an address or a network, such as 192.0.2.7 or 192.0.2.0/24"
        ) from None


def _code_page(value: Value) -> str:
    page = value.text.lstrip("0").zfill(3)
    if page not in CODE_PAGES:
        raise value.fault(f"unknown code page {value.text}; use one of {' '.join(CODE_PAGES)}")
    return page


def _connector(name: str, entry: Statement) -> Connector:
    if name in _OPERATORS:
        raise entry.fault(f"{name} is a word of the search language", "CONNECTOR")
    relations = dict.fromkeys(each.choice(("BT", "NT", "RT")) for each in entry.some("RELATION"))
    levels = None if entry.text("LEVELS") == "ALL" else entry.number("LEVELS", 1, 99, 1)
    return Connector(tuple(relations), levels)
