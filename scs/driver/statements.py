"""Several commands from one line: stacked, or out of a named sequence."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from scs.driver.password_spans import password_spans
from scs.driver.presenting import Presenter
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.stairs.replies import Reply
from scs.view import Style

MOST_COMMANDS = 500
_MOST_NESTED = 16


class Statement(NamedTuple):
    """One command, and where its text came from."""

    text: str
    typed_from: int | None = 0  # the text from here on is in the typed line; None: none of it is
    shift: int = 0  # makes a column of that part a column of the line
    source: str = ""  # the named sequence that holds the rest


@dataclass
class Allowance:
    """What the named sequences of one line may grow into."""

    characters: int
    commands: int = MOST_COMMANDS

    @classmethod
    def of(cls, work: WorkArea) -> "Allowance":
        return cls(4 * work.host.limits.command_length)

    def enter(self, name: str, callers: tuple[str, ...]) -> tuple[str, ...]:
        if name in callers:
            raise Refusal("DLN0610E", name=name)
        if len(callers) >= _MOST_NESTED:
            raise Refusal("DLN0611E", name=callers[0], limit=MOST_COMMANDS)
        return *callers, name

    def spend(self, text: str, name: str, commands: int = 1) -> None:
        self.commands -= commands
        self.characters -= len(text)
        if min(self.commands, self.characters) < 0:
            raise Refusal("DLN0611E", name=name, limit=MOST_COMMANDS)


def obeyed(statement: Statement, steps: Steps, dialect: str, work: WorkArea) -> Steps:
    """The steps of one statement, with a fault pointed at where the searcher can see it."""
    session = work.session
    if session.settings.dialect != dialect:
        wording = replace(session.wording, dialect=dialect)
        yield Reply(wording.lines("DLN0612E"), failed=True)
        return
    session.statement = statement.text.strip()
    try:
        yield from steps
    except Refusal as refusal:
        column = refusal.values.get("column")
        if not isinstance(column, int):
            raise
        if statement.typed_from is not None and column > statement.typed_from:
            refusal.values["column"] = column + statement.shift
            raise
        lines = session.wording.refusal(refusal)
        if statement.source:
            lines += session.wording.lines("DLN0613I", Style.NOTE, name=statement.source)
        lines += Presenter(work).pointer(_concealed(statement.text, work), column)
        yield Reply(summary=lines, aside=True, failed=True)


def reading(text: str, brackets: Iterable[tuple[int, int]], work: WorkArea) -> Steps:
    """Echoes a search with the brackets that the ranks of its operators imply, if there are any."""
    if read := bracketed(text, brackets):
        yield Reply(work.wording.lines("DLN0155I", Style.NOTE, reading=read), aside=True)


def bracketed(
    text: str, brackets: Iterable[tuple[int, int]], as_and: tuple[int, int] | None = None
) -> str | None:
    """The text with brackets put in, and AND in place of ``as_and``. None if nothing changes."""
    edits = [(at, at, mark) for span in brackets for at, mark in zip(span, "()", strict=True)]
    edits += [(*as_and, "AND")] if as_and else []
    pieces, done = [], 0
    for start, end, new in sorted(edits):
        pieces += [text[done:start], new]
        done = end
    return "".join([*pieces, text[done:]]).strip() if edits else None


def _concealed(text: str, work: WorkArea) -> str:
    spans = password_spans(text, work.tables, signed_on=True)
    return text[: spans[0][0]] + "*" * (len(text) - spans[0][0]) if spans else text
