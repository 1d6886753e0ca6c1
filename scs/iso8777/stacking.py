"""Command names (4.4), stacked commands (4.8.3), and the named sequences that stand for them."""

import re
from collections.abc import Iterator, Mapping

from scs.driver.statements import Allowance, Statement
from scs.iso8777.search_grammar import QUOTED

COMMANDS = (
    *("BACK", "BASE", "DEFINE", "DELETE", "FIND", "FORWARD", "HELP"),
    *("INFO", "PRINT", "RELATE", "REVIEW", "SAVE", "SCAN", "SHOW", "STOP"),
)
NAME = r"[A-Z][A-Z0-9_-]{0,31}"
# What tells a setting or a new name from the start of a sequence.
ASSIGNMENT = re.compile(r"\s*(?:\w+\s*=|DEFAULT\s*(?:;|$))", re.IGNORECASE)

_WORD = re.compile(r"\s*([\w-]+|\S?)")
_PIECE = re.compile(rf"(?:{QUOTED}|[^;])*")
_SOMETHING = re.compile(r"\s*[^\s;?]")


def first_word(text: str) -> re.Match[str]:
    found = _WORD.match(text)
    assert found, "the pattern matches any text"
    return found


def meant(word: str, definitions: Mapping[str, str]) -> list[str]:
    """The names that a word may be short for. The standard's own come before the searcher's."""
    word = "HELP" if word == "?" else word.upper()
    return (
        [name for name in COMMANDS if word and name.startswith(word)]
        or [word] * (word in definitions)
        or [name for name in definitions if word and name.startswith(word) and " " not in name]
    )


def split(line: str, definitions: Mapping[str, str]) -> Iterator[Statement]:
    """A DEFINE takes the settings that follow it, or for a sequence the rest of the line."""
    start = 0
    while start < len(line):
        stop = _end_of_piece(line, start)
        word = first_word(line[start:stop])
        if meant(definitions.get(word[1].upper(), word[1]), {}) == ["DEFINE"]:
            rest = start + word.end()
            if _SOMETHING.match(line, rest) and not ASSIGNMENT.match(line, rest):
                stop = len(line)
            while ASSIGNMENT.match(line, stop + 1):
                stop = _end_of_piece(line, stop + 1)
        if word[1]:
            yield Statement(line[start:stop], shift=start)
        start = stop + 1


def expanded(
    statement: Statement,
    definitions: Mapping[str, str],
    allowance: Allowance,
    callers: tuple[str, ...] = (),
) -> Iterator[Statement]:
    """What follows a defined name goes to the last command that it stands for."""
    word = first_word(statement.text)
    names = meant(word[1], definitions)
    if len(names) != 1 or names[0] in COMMANDS:
        yield statement
        return
    callers = allowance.enter(names[0], callers)
    texts = [each.text.strip() for each in split(definitions[names[0]], definitions)]
    inner = [Statement(text, None, source=names[0]) for text in texts]
    if inner and (rest := statement.text[word.end() :]).strip():
        moved = len(texts[-1]) - word.end()
        typed_from = statement.typed_from
        typed_from = None if typed_from is None else max(typed_from, word.end()) + moved
        inner[-1] = Statement(texts[-1] + rest, typed_from, statement.shift - moved, names[0])
    for each in inner:
        allowance.spend(each.text, callers[0])
        yield from expanded(each, definitions, allowance, callers)


def _end_of_piece(line: str, start: int) -> int:
    found = _PIECE.match(line, start)
    return found.end() if found else start
