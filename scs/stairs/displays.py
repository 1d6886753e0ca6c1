"""Numbered lists of terms, which later searches refer to, and ``..RECALL``."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from scs.errors import Refusal
from scs.search.query import Query, Within
from scs.stairs.commands import Recall
from scs.stairs.replies import Item, Listing, Reply
from scs.stairs.session import Session
from scs.view import Line, Style

_MOST_KEPT = 100
_BATCH = 24
_TERM_BYTES = 600  # roughly


class Term(NamedTuple):
    query: Query
    paragraphs: tuple[str, ...] | None  # where it was listed from; None is the basic index
    lines: Callable[[int], Sequence[Line]]  # given its number
    key: str = ""  # its place in the dictionary

    @property
    def limited(self) -> Query:
        return Within(self.query, self.paragraphs) if self.paragraphs else self.query


# The terms after these, read afresh: a dictionary can change between two pages.
Following = Callable[[Sequence[Term]], Iterator[Term]]


@dataclass
class TermDisplay:
    title: str
    columns: Sequence[Line]
    following: Following
    endless: bool = False
    earlier: Callable[[int], "TermDisplay | None"] | None = None
    source: tuple[object, ...] = ()  # the bases, level and thesaurus that it was made for
    terms: list[Term] = field(default_factory=list)
    complete: bool = False
    shown: int = 0

    @property
    def weight(self) -> int:
        return _TERM_BYTES * len(self.terms)

    def term(self, number: int) -> Term | None:
        if number > len(self.terms) and not self.complete:
            wanted = max(number - len(self.terms), len(self.terms) // 2) + _BATCH
            more = list(islice(self.following(self.terms), wanted))
            self.terms += more
            self.complete = len(more) < wanted
        return self.terms[number - 1] if number <= len(self.terms) else None


def show(display: TermDisplay, session: Session) -> Listing:
    """Numbers a new display, and makes it the current one."""
    number = next(reversed(session.displays), 0) + 1
    session.check_room(display.weight + 1)
    display.source = _source(session)
    session.displays[number] = display
    session.displays.pop(number - _MOST_KEPT, None)
    return _listing(number, session)


def recall(command: Recall, session: Session) -> Reply:
    return Reply(listing=_listing(command.number or next(reversed(session.displays), 0), session))


def picked(low: int, high: int | None, session: Session) -> list[Term]:
    """Terms of the current display, by their numbers. None is the last."""
    display = _usable(session.display_number, session)
    limit = display.shown if display.endless else session.host.limits.mask_words
    display.term(min(high or limit, limit))
    last = min(limit, len(display.terms))
    if wrong := [each for each in (low, high) if each is not None and not 0 < each <= last]:
        raise Refusal("DLN0532E", number=wrong[0], display=session.display_number, last=last)
    return display.terms[low - 1 : high or last]


def _listing(number: int, session: Session) -> Listing:
    display = _usable(number, session)
    session.display_number = number
    title = session.wording.lines("DLN0533I", Style.HEADING, number=number, title=display.title)
    heading = [*title, *display.columns]

    def item(at: int) -> Item | None:
        _usable(number, session)
        term = display.term(at + 1) if at < session.host.limits.mask_words else None
        if term is None:
            return None
        display.shown = max(display.shown, at + 1)
        return Item(term.lines(at + 1), heading)

    def earlier(count: int) -> Listing | None:
        before = display.earlier and display.earlier(count)
        return show(before, session) if before else None

    return Listing(item, endless=display.endless, earlier=earlier)


def _usable(number: int, session: Session) -> TermDisplay:
    if not number:
        raise Refusal("DLN0530E")
    if number not in session.displays:
        raise Refusal("DLN0531E", number=number)
    if session.displays[number].source != _source(session):
        raise Refusal("DLN0534E", number=number)
    return session.displays[number]


def _source(session: Session) -> tuple[object, ...]:
    return *session.indexes, session.user.level, session.thesaurus_name
