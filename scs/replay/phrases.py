"""Recognises the service's own messages, in whatever wording and language the decks give them."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from scs.decks.catalog import Decks
from scs.decks.messages import Message, Placeholder

_MOMENT = r"\d{4}-\d\d-\d\d \d\d:\d\d(?: UTC)?"
# The values that no two runs share.
_PASSING = {"date": _MOMENT, "since": _MOMENT, "job": r"\d++", "minutes": r"\d++"}
_BLANK, _GAP, _OTHER_VALUE = r"\s++", r"\s{2,}+", r"\S.{0,60}?"
# Of a line, perhaps with a message id, or of a field on a screen.
_START = r"(?:^\|?+\s*+(?:[A-Z]{3}\d{4}[EW] )?|(?<=\s\s))(?=\S)"
_LONGEST_LINE = 300  # a longer one is none of these messages
_NUMBERED_TERMINAL = r"[A-Z@#$]{1,7}\d{1,7}"


class Phrases:
    def __init__(self, decks: Decks) -> None:
        self.decks = decks
        self._messages = [
            message for file in decks.message_files.values() for message in file.messages.values()
        ]
        terminal = "|".join([_NUMBERED_TERMINAL, *map(re.escape, decks.tables.terminals)])
        self._shapes = {**_PASSING, "terminal": f"(?:{terminal})"}
        self._passing = self._patterns(self._messages, self._shapes)
        self._by_id: dict[tuple[str, str], list[re.Pattern[str]]] = {}
        self.steady = lru_cache(maxsize=4096)(self._steady)

    def values(self, name: str, message_id: str, lines: Iterable[str]) -> list[str]:
        """What stands for ``name`` wherever these lines have the message."""
        if (message_id, name) not in self._by_id:
            versions = [each for each in self._messages if each.id == message_id]
            self._by_id[message_id, name] = self._patterns(versions, [name])
        return _captured(self._by_id[message_id, name], name, lines)

    def jobs(self, lines: Iterable[str]) -> list[str]:
        return _captured(
            self._passing, "job", (each for each in lines if "\0" in self.steady(each))
        )

    def _steady(self, line: str) -> str:
        """The line without the service's dates, times, terminal ids and print numbers."""
        for pattern in self._passing:
            if found := pattern.search(line, 0, _LONGEST_LINE):
                for name in sorted(pattern.groupindex, key=found.start, reverse=True):
                    line = f"{line[: found.start(name)]}\0{line[found.end(name) :]}"
                return " ".join(line.split())  # a longer value takes its room from the blanks
        return line

    def _patterns(self, messages: list[Message], names: Iterable[str]) -> list[re.Pattern[str]]:
        wanted = set(names)
        sources = {
            self._source(parts, wanted)
            for message in messages
            if wanted & message.names
            for parts in _lines(message)
            if any(_is_one_of(part, wanted) for part in parts)
        }
        # The longest is the most particular. A teletype may have no lower case.
        ordered = sorted(filter(None, sources), key=lambda source: (-len(source), source))
        return [re.compile(source, re.IGNORECASE) for source in ordered]

    def _source(self, parts: list[str | Placeholder], wanted: set[str]) -> str:
        """Nothing for a line that has neither a word nor a date to be known by."""
        source, known, seen = "", False, set[str]()
        # The words after the last value are enough: a narrow terminal wraps the rest.
        last = max(at for at, part in enumerate(parts) if _is_one_of(part, wanted))
        for part in parts[: last + 2]:
            if isinstance(part, str):
                source += _GAP.join(
                    _BLANK.join(map(re.escape, words.split(" "))) for words in re.split("  +", part)
                )
                known |= any(map(str.isalpha, part))
                continue
            shape = "|".join(map(re.escape, part.forms or ()))
            if part.name in wanted:
                shape = shape or self._shapes.get(part.name, r"[\w@#$,-]*[\w@#$]")
                name = part.name + "_" * sum(each.startswith(part.name) for each in seen)
                seen.add(name)
                source += rf"(?P<{name}>{shape})\b"
                known |= shape == _MOMENT
            else:
                source += f"(?:{shape})" if shape else _OTHER_VALUE
        # A value at the end may be empty, and the line then has lost its last blanks.
        while source.endswith((_BLANK, _GAP, _OTHER_VALUE)):
            source = source.removesuffix(_BLANK).removesuffix(_GAP).removesuffix(_OTHER_VALUE)
        return _START + source.removeprefix(_BLANK).removeprefix(_GAP) if known else ""


def _is_one_of(part: str | Placeholder, names: set[str]) -> bool:
    return isinstance(part, Placeholder) and part.name in names


def _lines(message: Message) -> Iterator[list[str | Placeholder]]:
    parts: list[str | Placeholder] = []
    for part in message.parts:
        first, *others = part.split("\n") if isinstance(part, str) else [part]
        parts.append(first)
        for text in others:
            yield parts
            parts = [text]
    yield parts


def _captured(patterns: list[re.Pattern[str]], name: str, lines: Iterable[str]) -> list[str]:
    named = [pattern for pattern in patterns if name in pattern.groupindex]
    matches = (
        next(filter(None, (each.search(line, 0, _LONGEST_LINE) for each in named)), None)
        for line in lines
    )
    return [found[name] for found in matches if found]
