"""Reads a DBCB, the deck that gives a base its structure.

Only DLNPCDEF and T=NONE are attested; the other macros and operands are our reconstruction.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import chain, product
from pathlib import Path
from string import ascii_uppercase, digits

from scs.decks.cards import RESERVED_LABELS, check_formfield, labelled
from scs.decks.macros import read_statements
from scs.decks.source import Deck, Place, hint
from scs.decks.statements import Statement, Value
from scs.layout import (
    DOCUMENT_NUMBER,
    ENTRY_DATE,
    STANDARD,
    Card,
    Content,
    FormattedField,
    Layout,
    ParagraphClass,
    Scale,
)

_OPERANDS = {
    "DLNDBCB": "TITLE T LIKE FORMFIELD",
    "DLNPARA": "NAME CODE CONTENT BASIC PRIVACY LABEL SOURCE",
    "DLNFFDEF": "NAME TYPE PRIVACY LABEL SOURCE",
    "DLNPCDEF": "FORMAT NAMES",
    "DLNDROP": "NAMES",
}
_FORMATS = tuple(ascii_uppercase[3:])
HIGHEST = 255  # of a paragraph code or a privacy level: each had one byte
_ALWAYS = {
    each.name: each for each in STANDARD.fields if each.name in (DOCUMENT_NUMBER, ENTRY_DATE)
}
_RESERVED_NAMES = re.compile(
    "[D-Z]|ALL|NONE|FT|FORMFIELD|AND|OR|NOT|XOR|TO|WITH|SAME|(ADJ|NEAR)[0-9]*|EQ|NE|[GL][TE]|[WO]L"
)


def read_dbcb(path: Path) -> Layout:
    return parse_dbcb(Deck.read(path))


def is_dbcb(deck: Deck) -> bool:
    pattern = rf"^(?!\*)\S*\s+({'|'.join(_OPERANDS)})\b"
    return re.search(pattern, deck.text, re.IGNORECASE | re.MULTILINE) is not None


def place_of(deck: Deck, name: str | None = None) -> Place:
    """Where a sound DBCB defines or drops this name; failing that, its DLNDBCB."""
    header, *rest = read_statements(deck, _OPERANDS)
    for statement in rest:
        for value in statement.values("NAMES" if statement.macro == "DLNDROP" else "NAME"):
            if value.text.upper() == name:
                return value.place
    return header.place


def parse_dbcb(deck: Deck, current: Layout | None = None) -> Layout:
    """``current`` is the base's layout so far: it supplies what the deck leaves unsaid."""
    statements = list(read_statements(deck, _OPERANDS))
    if not statements or statements[0].macro != "DLNDBCB":
        place = statements[0].place if statements else deck.start
        raise place.fault("a DBCB starts with DLNDBCB")
    for statement in statements:
        statement.allow(_OPERANDS[statement.macro])
    header, *rest = statements
    draft = _Draft(header, current)
    for statement in rest:
        draft.add(statement)
    return draft.finished()


class _Draft:
    """A layout while its statements are read. Codes, labels and formats are settled last."""

    def __init__(self, header: Statement, current: Layout | None) -> None:
        like = header.choice("LIKE", ("STANDARD",), "")
        self._header = header
        self._start = STANDARD if like else Layout((), (), ())
        self._known = current or self._start
        self._parts = dict(self._start.by_name)
        self._definitions: dict[str, Statement] = {}
        self._formats: dict[str, Statement] = {}

    def add(self, statement: Statement) -> None:
        match statement.macro:
            case "DLNDBCB":
                raise statement.fault("a deck describes one base, and has one DLNDBCB")
            case "DLNDROP":
                for value in statement.some("NAMES"):
                    name = self._existing(value)
                    if name in _ALWAYS or name in self._definitions:
                        why = "every base has it" if name in _ALWAYS else "this deck defines it"
                        raise value.fault(f"{name} cannot be dropped: {why}")
                    del self._parts[name]
            case "DLNPCDEF":
                letter = statement.one("FORMAT")
                if letter.text not in _FORMATS:
                    raise letter.fault(f"a format is a letter from D to Z, not {letter.text}")
                _once(self._formats, letter.text, statement)
            case _:
                name = statement.one("NAME").name(16)
                if _RESERVED_NAMES.fullmatch(name):
                    raise statement.fault(f"{name} has a meaning in STAIRS commands", "NAME")
                _once(self._definitions, name, statement)
                define = _paragraph if statement.macro == "DLNPARA" else _field
                self._parts[name] = define(statement, name, self._parts.get(name))

    def finished(self) -> Layout:
        header = self._header
        for name, field in _ALWAYS.items():
            if self._parts.setdefault(name, field) != field:
                raise self._definitions[name].fault(
                    f"{name} is always a formatted field with TYPE={field.scale} and PRIVACY=0"
                )
        formfield = self._known.formfield
        if "FORMFIELD" in header:
            low, high = header.pair("FORMFIELD", "lower,upper")
            formfield = low.number(0, 999), high.number(0, 999)
        layout = Layout(
            paragraphs=tuple(self._coded_paragraphs(formfield)),
            fields=tuple(each for each in self._parts.values() if isinstance(each, FormattedField)),
            cards=(),
            formfield=formfield,
            formats=self._format_names(),
            sources=self._sources(),
            title=header.text("TITLE", self._known.title),
            thesaurus=_thesaurus(header) if "T" in header else self._known.thesaurus,
        )
        if not layout.paragraphs:
            raise header.fault("the base has no paragraph: add a DLNPARA, or LIKE=STANDARD")
        check_formfield(layout, header.place)
        layout = labelled(layout, self._cards(layout))
        if set(layout.cards) == set(self._known.cards):
            return replace(layout, cards=self._known.cards)
        order = list(layout.by_name)
        cards = sorted(layout.cards, key=lambda card: order.index(card.name))
        return replace(layout, cards=tuple(cards))

    def _existing(self, value: Value) -> str:
        name = value.text.upper()
        if name not in self._parts and name not in _ALWAYS:
            raise value.fault(
                f"the base has no paragraph or formatted field {name}{hint(name, self._parts)}"
            )
        return name

    def _coded_paragraphs(self, formfield: tuple[int, int]) -> Iterator[ParagraphClass]:
        paragraphs = [each for each in self._parts.values() if isinstance(each, ParagraphClass)]
        owners: dict[int, str] = {}
        for each in paragraphs:
            if each.code and (owner := owners.setdefault(each.code, each.name)) != each.name:
                culprit = self._definitions.get(each.name) or self._definitions[owner]
                raise culprit.fault(f"{owner} and {each.name} both have code {each.code}", "CODE")
        earlier = {each.name: each.code for each in self._known.paragraphs}
        earlier = {name: code for name, code in earlier.items() if code not in owners}
        taken = {*owners, *earlier.values(), *range(formfield[0], formfield[1] + 1)}
        free = (code for code in range(1, HIGHEST + 1) if code not in taken)
        for each in paragraphs:
            code = each.code or earlier.get(each.name) or next(free, 0)
            if not code:
                raise self._definitions[each.name].fault("no paragraph code is left")
            yield replace(each, code=code)

    def _format_names(self) -> dict[str, tuple[str, ...]]:
        formats = {
            letter: tuple(name for name in names if name in self._parts)
            for letter, names in self._start.formats.items()
        }
        for letter, statement in self._formats.items():
            values = () if statement.some("NAMES")[0].text == "NONE" else statement.some("NAMES")
            formats[letter] = tuple(dict.fromkeys(map(self._existing, values)))
        return {letter: names for letter, names in formats.items() if names}

    def _sources(self) -> dict[str, str]:
        sources: dict[str, str] = {}
        owners: dict[str, str] = {}
        for name, statement in self._definitions.items():
            for value in statement.values("SOURCE"):
                if not value.text.strip():
                    raise value.fault("SOURCE needs the name of a field in the records")
                if (owner := owners.setdefault(value.text.casefold(), name)) != name:
                    raise value.fault(f"the source field {value.text} already goes to {owner}")
                sources[value.text] = name
        return sources

    def _cards(self, layout: Layout) -> list[tuple[Place, Card]]:
        """For each name: its LABEL, else the labels it had, else new ones."""
        stated = {name: each for name, each in self._definitions.items() if "LABEL" in each}
        cards = [
            (self._header.place, card)
            for card in self._known.cards
            if card.name in layout.by_name and card.name not in stated
        ]
        cards += [
            (value.place, Card(value.text.upper(), name))
            for name, statement in stated.items()
            for value in statement.values("LABEL")
            if value.text != "NONE"
        ]
        taken = {card.label for _, card in cards}
        new = [name for name in layout.by_name if name not in {*stated, *self._known.by_name}]
        for label, name in STANDARD.cards:
            alike = type(layout.by_name.get(name)) is type(STANDARD.by_name[name])
            free = label not in taken and (label == name or label not in new)
            if name in new and alike and free:
                cards.append((self._header.place, Card(label, name)))
        for name in sorted(new, key=lambda each: len(each) > 2):
            if all(card.name != name for _, card in cards):
                label = _new_label(name, {card.label for _, card in cards})
                cards.append((self._header.place, Card(label, name)))
        return cards


def _once(seen: dict[str, Statement], name: str, statement: Statement) -> None:
    if seen.setdefault(name, statement) is not statement:
        raise statement.fault(f"{name} is already defined on line {seen[name].place.line}")


def _paragraph(statement: Statement, name: str, old: object) -> ParagraphClass:
    start = old if isinstance(old, ParagraphClass) else ParagraphClass(name, code=0)
    return ParagraphClass(
        name,
        statement.number("CODE", 1, HIGHEST, start.code),
        Content(statement.choice("CONTENT", tuple(Content), start.content)),
        statement.flag("BASIC", start.basic),
        statement.number("PRIVACY", 0, HIGHEST, start.privacy),
    )


def _field(statement: Statement, name: str, old: object) -> FormattedField:
    usual = old or STANDARD.by_name.get(name)
    start = usual if isinstance(usual, FormattedField) else FormattedField(name)
    return FormattedField(
        name,
        Scale(statement.choice("TYPE", tuple(Scale), start.scale)),
        statement.number("PRIVACY", 0, HIGHEST, start.privacy),
    )


def _thesaurus(header: Statement) -> str | None:
    name = header.text("T").upper()
    if not re.fullmatch(r"[A-Z0-9][A-Z0-9_-]{0,15}", name):
        raise header.fault(f"T needs the name of a thesaurus, or NONE, not {name}", "T")
    return None if name == "NONE" else name


def _new_label(name: str, taken: Collection[str]) -> str:
    """Two characters of the name if possible, and none that has another meaning elsewhere."""
    avoided = {*STANDARD.labels, "UP", "NT", "BT", "RT"} - {name} | RESERVED_LABELS.keys()
    seconds = name[1:] + ascii_uppercase + digits
    labels = chain([name[:2]], map("".join, product(name[0] + ascii_uppercase, seconds)))
    return next((each for each in labels if each not in taken and each not in avoided), name)
