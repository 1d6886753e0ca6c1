"""Reads message files and help files."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from scs.decks.source import Deck, Place

_WIDEST = 132
_MARGIN = 9  # an id and its blank
_ID = re.compile(r"[A-Za-z]{3}[0-9]{4}[EWIewi](\s|$)")
_BRACES = re.compile(r"\{\{|\}\}|\{[^{}]*\}|[{}]")
_PLACEHOLDER = re.compile(r"\{([A-Za-z][A-Za-z0-9_]*)(?::([<>])([0-9]{1,9})|\|([^|]*)\|([^|]*))?\}")


class Placeholder(NamedTuple):
    name: str
    place: Place
    align: str = "<"
    width: int = 0
    forms: tuple[str, str] | None = None  # for one, and for any other number

    def fill(self, value: object) -> str:
        if self.forms:
            return self.forms[str(value) != "1"]
        return str(value).rjust(self.width) if self.align == ">" else str(value).ljust(self.width)


@dataclass(frozen=True)
class Message:
    id: str
    parts: tuple[str | Placeholder, ...]
    place: Place
    source: str

    @property
    def placeholders(self) -> list[Placeholder]:
        return [part for part in self.parts if isinstance(part, Placeholder)]

    @property
    def names(self) -> frozenset[str]:
        return frozenset(each.name for each in self.placeholders)

    def fill(self, values: Mapping[str, object]) -> str:
        return "".join(
            [part if isinstance(part, str) else part.fill(values[part.name]) for part in self.parts]
        )


class Topic(NamedTuple):
    text: str
    place: Place


@dataclass(frozen=True)
class MessageFile:
    messages: Mapping[str, Message]
    topics: Mapping[str, Topic]

    def over(self, other: "MessageFile") -> "MessageFile":
        """This file's messages and topics, and the other's where this one has none."""
        return MessageFile({**other.messages, **self.messages}, {**other.topics, **self.topics})


NO_MESSAGES = MessageFile({}, {})

_Lines = list[tuple[Place, str]]


def read_messages(deck: Deck) -> MessageFile:
    messages: dict[str, Message] = {}
    topics: dict[str, Topic] = {}
    for block in _blocks(deck):
        place, first = block[0]
        if first.startswith("==="):
            name = " ".join(first.strip("=").upper().split())
            if not name:
                raise place.at(4).fault("a topic needs a name after ===")
            if name in topics:
                raise place.fault(f"topic {name} is already on line {topics[name].place.line}")
            topics[name] = Topic("\n".join(line for _, line in block[1:]).strip("\n"), place)
        else:
            message = _message(block)
            if earlier := messages.get(message.id):
                raise place.fault(f"{message.id} is already on line {earlier.place.line}")
            messages[message.id] = message
    return MessageFile(messages, topics)


def write_messages(messages: Mapping[str, Message], topics: Mapping[str, Topic]) -> str:
    blocks = [message.source for message in messages.values()]
    blocks += [f"=== {name}\n{topic.text}" for name, topic in topics.items()]
    return "".join(f"{block}\n" for block in blocks)


def _blocks(deck: Deck) -> list[_Lines]:
    """The lines of each message or topic."""
    blocks: list[_Lines] = []
    in_topic = False
    for place, line in deck.lines():
        if line.startswith("==="):
            in_topic = True
            blocks.append([(place, line)])
        elif in_topic:
            blocks[-1].append((place, line))
        elif _ID.match(line):
            blocks.append([(place, line)])
        elif blocks and (not line or line[0].isspace()):
            if _ID.match(line.lstrip()) and line[:_MARGIN].strip():
                raise place.fault("a message id must start in column 1")
            blocks[-1].append((place, line))
        elif line and not line.startswith("*"):
            raise place.fault(
                "expected a message id in column 1 (three letters, four digits, then E, W or I, "
                "and a blank), === and a topic, or * and a comment"
            )
    return blocks


def _message(block: _Lines) -> Message:
    while not block[-1][1]:
        block.pop()
    parts: list[str | Placeholder] = []
    for index, (place, line) in enumerate(block):
        start = min(_MARGIN, len(line) - len(line.lstrip())) if index else _MARGIN
        parts += ["\n", *_parts(place, line, start)]
    place, first = block[0]
    source = "\n".join(line for _, line in block)
    return Message(first[:8].upper(), tuple(filter(None, parts[1:])), place, source)


def _parts(place: Place, line: str, start: int) -> Iterator[str | Placeholder]:
    for found in _BRACES.finditer(line, start):
        yield line[start : found.start()]
        start = found.end()
        if found[0] in ("{{", "}}"):
            yield found[0][0]
        else:
            yield _placeholder(found[0], place.at(found.start() + 1))
    yield line[start:]


def _placeholder(text: str, place: Place) -> Placeholder:
    found = _PLACEHOLDER.fullmatch(text)
    if not found:
        raise place.fault(
            f"malformed placeholder {text}; write {{name}}, {{name:>6}}, {{name:<6}} "
            "or {name|one|many}, and {{ or }} for a brace"
        )
    name, align, width, one, many = found.groups()
    if width and int(width) > _WIDEST:
        raise place.fault(f"the width in {text} is over {_WIDEST}")
    forms = None if one is None else (one, many)
    return Placeholder(name.lower(), place, align or "<", int(width or 0), forms)
