"""Input conversion (the report's D2 to D5): which program a typed line belongs to."""

import re

from scs.decks.tables import CommandEntry, Tables
from scs.driver.signon import (
    start_transaction,
    transaction_list,
)
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.stairs.commands import Off, Search
from scs.stairs.grammar import parse_command
from scs.stairs.replies import Reply

_NAME = re.compile(r"\s*([^\W\d_]+|\S)")
_SHORT_MARK = re.compile(r"\s*\.(?!\.)")
_DOTTED = re.compile(r"\s*\.\.\s*(CCL|OFF)?", re.IGNORECASE)
_STOPS = {
    **dict.fromkeys(("STOP", ".STOP", "..OFF", "..OFF NOCONT"), Off()),
    **dict.fromkeys(("STOP HOLD", "..OFF CONT"), Off(keep=True)),
}


def convert(line: str, work: WorkArea) -> Steps:
    session = work.signed_on
    if session is None:
        if not line.strip() or line.strip().upper() in ("HELP", "?"):
            yield Reply(transaction_list(work))
        else:
            yield from start_transaction(line, work)
        return
    dialect = session.settings.dialect
    if dialect != "STAIRS" and (mark := _SHORT_MARK.match(line)):
        session.short_once, line = True, blanked(line, mark.end())
    session.statement = line.strip()
    dotted = _DOTTED.match(line)
    if not line.strip():
        yield Reply(session.wording.lines("DLN0804I"), aside=True)
    elif dialect == "STAIRS":
        command = parse_command(line, work.host.limits.bracket_depth, session.search_mode)
        yield command
        session.search_mode = session.search_mode or isinstance(command, Search)
    elif dotted and dotted[1]:  # the two that every searcher may need
        yield parse_command(line)
    elif dotted:
        raise Refusal("DLN0306E")
    elif dialect == "CCL":
        yield from _ccl(line, work)
    else:
        yield from work.programs.dialects[dialect](line, work)


def find_command(word: str, tables: Tables) -> CommandEntry | None:
    return next((each for each in tables.commands if word.upper() in each.spellings), None)


def blanked(line: str, end: int) -> str:
    return " " * end + line[end:]


def stop_command(line: str, work: WorkArea) -> Off | None:
    """STOP is a command at any time, even as an answer. Only under STAIRS can it be a query."""
    words = " ".join(line.upper().split(maxsplit=2))
    session = None if work.question else work.signed_on
    searching = session and session.settings.dialect == "STAIRS" and session.search_mode
    if searching and not words.startswith(".."):
        return None
    return _STOPS.get(words)


def _ccl(line: str, work: WorkArea) -> Steps:
    name = _NAME.match(line)
    assert name, "the line is not blank"
    entry = find_command(name[1], work.tables)
    if entry is None:
        available = [
            each.name for each in work.tables.commands if each.program in work.tables.programs
        ]
        raise Refusal("SCS0201E", column=name.start(1) + 1, commands=" ".join(available))
    if entry.program not in work.tables.programs or entry.program not in work.programs.commands:
        raise Refusal("SCS0202E", command=entry.name)
    yield from work.programs.commands[entry.program](blanked(line, name.end()), work)
