"""Reads and writes assembler macro statements, the form of maps, tables and the DBCB.

A label starts in column 1. The macro's name and its operands follow, and after a blank, remarks.
A statement ends at column 71; a mark in 72 continues it at column 16. Columns 73-80 are ignored.
"""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise

from scs.decks.source import Deck, Place, hint
from scs.decks.statements import Operand, Statement, Value

_END = 71
_CONTINUE = 15
_EDITING_ROOM = 8
_LISTING = ("TITLE", "PRINT", "EJECT", "SPACE", "END")  # these only shaped the printed listing
_HEAD = re.compile(r"(\S*)\s*(\S*)\s*")
_KEYWORD = re.compile(r"([A-Za-z][A-Za-z0-9]*)=")
_VALUE = re.compile(r"'((?:[^']|'')*+)'|[^\s,()'=]+")
_STRAY_OPERAND = re.compile(r"\s*(,?\s*[A-Za-z][A-Za-z0-9]*=)")
_PUSHED_MARK = re.compile(r"(.{1,70},) +[^\s,']")
_NEXT_OPERAND = re.compile(r" {15,}([A-Za-z][A-Za-z0-9]*=|('[^']*'|[^\s,()]+)[,)])")

_Card = tuple[Place, str]


def read_statements(deck: Deck, macros: Collection[str]) -> Iterator[Statement]:
    for cards in _statement_cards(deck):
        place, first = cards[0]
        head = _HEAD.match(first)
        assert head is not None  # every part of the pattern may be empty
        label, macro = head[1].upper(), head[2].upper()
        if macro in _LISTING or (label == "END" and not macro):
            continue
        if macro not in macros:
            if label in macros:
                raise place.fault(f"column 1 is for a label: put a blank before {label}")
            cause = f"unknown macro {macro}" if macro else f"no macro follows the label {label}"
            raise place.at(head.start(2) + 1).fault(cause + hint(macro, macros))
        cards[0] = place.at(head.end() + 1), first[head.end() :]
        yield Statement(label, macro, place.at(head.start(2) + 1), _OperandField(cards).read())


def _statement_cards(deck: Deck) -> Iterator[list[_Card]]:
    """Each statement's cards, cut down to the columns that count."""
    cards: list[_Card] = []
    for (place, line), (_, following) in pairwise([*deck.lines(), (deck.start, "")]):
        if not cards and (not line[:72].strip() or line.startswith(("*", ".*"))):
            continue
        # Editing a value pushes the mark out of its column, but leaves no doubt what is meant.
        pushed = _PUSHED_MARK.fullmatch(line)
        quotes = line.count("'") + sum(card.count("'") for _, card in cards)
        if pushed and quotes % 2 == 0 and _NEXT_OPERAND.match(following):
            line = f"{pushed[1]:{_END}}X"
        if len(line) > 80:
            raise place.at(81).fault(
                "the line is over 80 columns; end it by column 71, "
                "put a mark in column 72 and go on at column 16"
            )
        text = line[:_END].ljust(_END)
        if not cards:
            cards.append((place, text))
        elif text[:_CONTINUE].strip():
            raise place.at(len(text) - len(text.lstrip()) + 1).fault(
                f"line {place.line - 1} is continued by a character in column 72, "
                "so this line must start at column 16"
            )
        else:
            cards.append((place.at(_CONTINUE + 1), text[_CONTINUE:]))
        if not line[_END:72].strip():
            yield cards
            cards = []
    if cards:
        raise cards[-1][0].at(72).fault("column 72 continues the statement, but the deck ends")


class _OperandField:
    """The operands of a statement, joined across its cards without the remarks."""

    def __init__(self, cards: list[_Card]) -> None:
        self._text = ""
        self._starts: list[int] = []
        self._places: list[Place] = []
        self._at = 0
        quoted = ended = False
        for place, card in cards:
            start = end = 0 if quoted else len(card) - len(card.lstrip())
            while not ended and end < len(card) and (quoted or not card[end].isspace()):
                quoted ^= card[end] == "'"
                end += 1
            if end > start:
                self._starts.append(len(self._text))
                self._places.append(place.at(place.column + start))
                self._text += card[start:end]
            # The assembler would take this for a remark, and drop the operand without a word.
            if stray := _STRAY_OPERAND.match(card, end):
                cause = "a comma is missing before" if ended else "no blank may come before"
                raise place.at(place.column + stray.start(1)).fault(f"{cause} {stray[1]}")
            ended = ended or (end < len(card) and not self._text.endswith(","))

    def read(self) -> dict[str, Operand]:
        operands: dict[str, Operand] = {}
        while self._at < len(self._text):
            if operands and not self._take(","):
                raise self._place().fault(f"expected a comma, not {self._text[self._at]}")
            if self._at == len(self._text):
                raise self._place().fault(
                    "nothing follows the comma; to continue, put a mark in column 72"
                )
            place = self._place()
            found = _KEYWORD.match(self._text, self._at)
            if not found:
                raise place.fault("expected an operand of the form KEYWORD=value")
            keyword, self._at = found[1].upper(), found.end()
            if keyword in operands:
                raise place.fault(f"{keyword} is given twice")
            operands[keyword] = Operand(place, self._values(keyword))
        return operands

    def _values(self, keyword: str) -> tuple[Value, ...]:
        if not self._take("("):
            return (self._value(keyword),)
        values = [self._value(keyword)]
        while self._take(","):
            values.append(self._value(keyword))
        if not self._take(")"):
            raise self._place().fault(f"expected a comma or ) in the list of {keyword}")
        return tuple(values)

    def _value(self, keyword: str) -> Value:
        place = self._place()
        found = _VALUE.match(self._text, self._at)
        if not found:
            if self._take("'"):
                raise place.fault(
                    "the string is not closed by column 71; a quote inside one is written ''"
                )
            raise place.fault(f"{keyword} lacks a value")
        self._at = found.end()
        if found[1] is None:
            return Value(keyword, found[0].upper(), place)
        return Value(keyword, found[1].replace("''", "'").replace("&&", "&"), place)

    def _take(self, mark: str) -> bool:
        taken = self._text.startswith(mark, self._at)
        self._at += taken
        return taken

    def _place(self) -> Place:
        card = bisect_right(self._starts, self._at) - 1
        place = self._places[card]
        return place.at(place.column + self._at - self._starts[card])


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''").replace("&", "&&") + "'"


def write_statement(macro: str, operands: Mapping[str, object]) -> str:
    """A statement's cards. A list is bracketed, or left out if it is empty."""
    pieces = []
    for keyword, value in operands.items():
        match value if isinstance(value, list | tuple) else [value]:
            case [only]:
                pieces.append(f"{keyword}={only},")
            case [first, *others, last]:
                pieces += [f"{keyword}=({first},", *(f"{each}," for each in others), f"{last}),"]
    cards = [f"  {macro} "]
    for index, piece in enumerate(pieces):
        if index and len(cards[-1]) + len(piece) > _END - _EDITING_ROOM:
            cards.append(" " * _CONTINUE)
        cards[-1] += piece.removesuffix(",") if index == len(pieces) - 1 else piece
        while len(cards[-1]) > _END:
            cards[-1:] = cards[-1][:_END], " " * _CONTINUE + cards[-1][_END:]
    return "".join(f"{card:{_END}}X\n" for card in cards[:-1]) + cards[-1].rstrip() + "\n"
