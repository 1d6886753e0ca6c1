"""What the grammars of all dialects share: tokens, and syntax errors that point and advise."""

import re
from collections.abc import Callable
from typing import Any

import pyparsing as pp

from scs.errors import Refusal

_BRACKETS = re.compile(r'["“”„][^"“”„]*["“”„]|[()]')


class SyntaxFault(Refusal):
    """``expected`` is the id of a message that says what could stand at the column."""

    def __init__(self, location: int, expected: str) -> None:
        super().__init__("DLN0301E", column=location + 1)
        self.expected = expected


class Missing(pp.Token):
    """The last alternative: no other reading is left, so the command is refused here."""

    def __init__(self, expected: str) -> None:
        super().__init__()
        self.expected = expected

    def parseImpl(self, instring: str, loc: int, do_actions: bool = True) -> tuple[int, Any]:
        raise SyntaxFault(loc, self.expected)


class _Pattern(pp.Token):
    """As ``pp.Regex`` with a parse action, in a third of the time."""

    def __init__(self, pattern: str, make: Callable[[re.Match[str]], object] | None) -> None:
        super().__init__()
        self._match, self._make = re.compile(pattern, re.IGNORECASE).match, make
        self.mayIndexError = False

    def parseImpl(self, instring: str, loc: int, do_actions: bool = True) -> tuple[int, Any]:
        if not (found := self._match(instring, loc)):
            raise pp.ParseException(instring, loc, "", self)
        return found.end(), [self._make(found)] if self._make else []


def need(element: pp.ParserElement, expected: str) -> pp.ParserElement:
    return pp.MatchFirst([element, Missing(expected)])


def end(expected: str = "DLN0310I") -> pp.ParserElement:
    return need(pp.StringEnd(), expected)


def token(pattern: str, make: Callable[[re.Match[str]], object] | None = None) -> pp.ParserElement:
    """A pattern that ignores case. It gives ``make(match)``, or nothing at all."""
    return _Pattern(pattern, make)


def keyword(pattern: str) -> pp.ParserElement:
    """Whole words only; gives the word in upper case."""
    return token(rf"(?:{pattern})(?!\w)", lambda found: found[0].upper())


def built(element: pp.ParserElement, make: Callable[..., object]) -> pp.ParserElement:
    """The element, giving ``make(*its results)`` as one result."""

    # With fewer parameters pyparsing finds the arity by trial, which is not safe across threads.
    def action(text: str, location: int, results: pp.ParseResults) -> None:
        results[:] = [make(*results)]

    return element.add_parse_action(action)


def finished(grammar: pp.ParserElement) -> pp.ParserElement:
    """Streamlining changes a grammar, so it is done before threads share it."""
    return grammar.parse_with_tabs().streamline()


def parse(grammar: pp.ParserElement, text: str, bracket_depth: int) -> list[Any]:
    """The grammar must end in ``end()``, and fail only through ``need``."""
    if text.count("(") > bracket_depth:
        _check_depth(text, bracket_depth)
    return list(grammar.parse_string(text))


def number(found: re.Match[str], group: int = 0) -> int:
    """A number that counts or names something, so from 1."""
    if len(found[group]) > 9 or not int(found[group]):
        raise SyntaxFault(found.start(group), "DLN0311I")
    return int(found[group])


def _check_depth(text: str, limit: int) -> None:
    # Before pyparsing, which takes a dozen stack frames for each bracket.
    depth = 0
    for found in _BRACKETS.finditer(text):
        depth += {"(": 1, ")": -1}.get(found[0], 0)
        if depth > limit:
            raise Refusal("DLN0302E", limit=limit, column=found.start() + 1)
