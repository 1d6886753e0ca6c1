"""Reads and writes the cards of a CCL<dbname> correspondence table, as CCL01 took them.

The first card has the FORMFIELD range in columns 1-3 and 4-6. Each other card has a CCL label in
columns 1-2, a blank, and the name of a STAIRS paragraph or formatted field in columns 4-19.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from scs.decks.source import Deck, Place, hint
from scs.layout import BASIC_INDEX, Card, FormattedField, Layout

RESERVED_LABELS = {
    BASIC_INDEX: "names the basic index",
    "S": "names sets",
    "T": "names displayed terms",
    **dict.fromkeys("FRID", "is a parameter of SHOW or PRINT"),
    **{f"F{digit}": "names a format" for digit in range(1, 10)},
    **dict.fromkeys(("OR", "TO"), "is an operator"),
}


def read_cards(path: Path, layout: Layout) -> Layout:
    return parse_cards(Deck.read(path), layout)


def parse_cards(deck: Deck, layout: Layout) -> Layout:
    """The layout with these cards in place of its own."""
    lines = [
        (place, line[:72].replace("\xa0", " "))
        for place, line in deck.lines()
        if line[:72].strip() and not line.startswith("*")
    ]
    if not lines:
        raise deck.start.fault("the deck has no cards")
    layout = replace(layout, formfield=_limits(*lines[0]))
    check_formfield(layout, lines[0][0])
    if len(lines) == 1:
        raise lines[0][0].fault("no card with a label follows the FORMFIELD range")
    return labelled(layout, (_card(place, line, layout) for place, line in lines[1:]))


def write_cards(layout: Layout) -> str:
    low, high = layout.formfield
    return f"{low:03}{high:03}\n" + "".join(f"{label:2} {name}\n" for label, name in layout.cards)


def check_formfield(layout: Layout, place: Place) -> None:
    low, high = layout.formfield
    span = f"the FORMFIELD range {low} to {high}"
    if low > high:
        raise place.fault(f"{span} runs backwards")
    if high - low < len(layout.fields):
        raise place.fault(
            f"{span} is too small: {len(layout.fields)} formatted fields "
            f"need {len(layout.fields) + 1} codes"
        )
    for paragraph in layout.paragraphs:
        if low <= paragraph.code <= high:
            raise place.fault(f"{span} overlays {paragraph.name}, whose code is {paragraph.code}")


def labelled(layout: Layout, cards: Iterable[tuple[Place, Card]]) -> Layout:
    """The layout with these cards, once each label is known to be usable."""
    places: dict[Card, Place] = {}
    first_names: dict[str, str] = {}
    for place, card in cards:
        label, name = card
        if not re.fullmatch("[A-Z][A-Z0-9]?", label):
            raise place.fault(f"a label is a letter, then perhaps a letter or digit, not {label}")
        if label in RESERVED_LABELS:
            raise place.fault(f"{label} cannot be a label: it {RESERVED_LABELS[label]}")
        if card in places:
            raise place.fault(f"{label} already names {name}, on line {places[card].line}")
        other = first_names.setdefault(label, name)
        parts = layout.by_name[name], layout.by_name[other]
        if other != name and any(isinstance(part, FormattedField) for part in parts):
            raise place.fault(
                f"{label} already names {other}, and a formatted field cannot share its label"
            )
        places[card] = place
    return replace(layout, cards=tuple(places))


def _limits(place: Place, line: str) -> tuple[int, int]:
    low, high = line[:3].strip(), line[3:6].strip()
    for column, limit in (1, low), (4, high):
        if not re.fullmatch("[0-9]+", limit):
            raise place.at(column).fault(
                "the first card needs the FORMFIELD range in columns 1-3 and 4-6, such as 200255"
            )
    if line[6:7].strip():
        raise place.at(7).fault("the upper limit must end in column 6, as in 200255")
    return int(low), int(high)


def _card(place: Place, line: str, layout: Layout) -> tuple[Place, Card]:
    label, name = line[:2].strip().upper(), line[3:19].strip().upper()
    if not label:
        raise place.fault("columns 1-2 need a label")
    if line[2:3].strip():
        raise place.at(3).fault("column 3 must be blank: a label has at most two characters")
    if not name:
        raise place.at(4).fault("columns 4-19 need the name of a paragraph or formatted field")
    if line[18:19].strip() and line[19:20].strip():
        raise place.at(20).fault("the name must end by column 19")
    if name not in layout.by_name:
        raise place.at(4).fault(
            f"the base has no paragraph or formatted field {name}{hint(name, layout.by_name)}"
        )
    return place, Card(label, name)
