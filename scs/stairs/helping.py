"""``..HELP``: the topics of a dialect's help file."""

from collections.abc import Mapping

from scs.stairs.commands import Help
from scs.stairs.replies import Item, Listing, Reply
from scs.stairs.session import Session
from scs.stairs.wording import DIALECT_FILES
from scs.view import Line, Span, Style

EXAMPLE = "  > "


def give_help(command: Help, session: Session) -> Reply:
    """With no topic, or one that is not there, the topic is HELP."""
    topics = session.wording.topics(DIALECT_FILES[command.dialect].help)
    name = meant_topic(command.topic or "HELP", topics)
    lines = [] if name else session.wording.lines("DLN0570W", topic=command.topic or "HELP")
    return Reply(lines, topic_listing(topics.get(name or "HELP", "")))


def meant_topic(typed: str, topics: Mapping[str, str]) -> str | None:
    starting = [name for name in topics if name.startswith(typed)]
    return typed if typed in topics else starting[0] if len(starting) == 1 else None


def topic_listing(text: str) -> Listing:
    first, *rest = text.split("\n")
    return Listing.of([Item([Line.of(first, Style.HEADING), *map(_line, rest)])])


def _line(text: str) -> Line:
    if text.startswith(EXAMPLE):
        return Line((Span(EXAMPLE, Style.LABEL), Span(text[len(EXAMPLE) :], Style.RESULT)), 6)
    return Line.of(text, indent=len(text) - len(text.lstrip()))
