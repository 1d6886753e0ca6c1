"""The structure of a base: its DBCB and its CCL<dbname> correspondence table."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

BASIC_INDEX = "FT"
DOCUMENT_NUMBER = "ND"
ENTRY_DATE = "ED"
ACCESSION = "ACCESSION"


class Content(StrEnum):
    TEXT = "TEXT"  # running text
    ITEM = "ITEM"  # one name, keyword or code in each paragraph
    DESCRIPTOR = "DESCRIPTOR"  # one controlled term in each; a thesaurus matches it whole


class Scale(StrEnum):
    NUMBER = "NUMBER"
    YEAR = "YEAR"
    DATE = "DATE"


@dataclass(frozen=True)
class ParagraphClass:
    name: str
    code: int
    content: Content = Content.TEXT
    basic: bool = True
    privacy: int = 0


@dataclass(frozen=True)
class FormattedField:
    name: str
    scale: Scale = Scale.NUMBER
    privacy: int = 0


class Card(NamedTuple):
    """Several cards may have one label, and several labels one name."""

    label: str
    name: str


@dataclass(frozen=True)
class Layout:
    paragraphs: tuple[ParagraphClass, ...]
    fields: tuple[FormattedField, ...]
    cards: tuple[Card, ...]
    formfield: tuple[int, int] = (200, 255)  # paragraph codes kept for the formatted fields
    formats: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # "D" to "Z": names
    sources: Mapping[str, str] = field(default_factory=dict)  # a source field: its STAIRS name
    title: str = ""
    thesaurus: str | None = None

    @cached_property
    def by_name(self) -> Mapping[str, ParagraphClass | FormattedField]:
        parts: tuple[ParagraphClass | FormattedField, ...] = (*self.paragraphs, *self.fields)
        return {part.name: part for part in parts}

    @cached_property
    def labels(self) -> Mapping[str, tuple[str, ...]]:
        """The STAIRS names behind each label, in the order of the cards."""
        names: dict[str, tuple[str, ...]] = {}
        for label, name in self.cards:
            names[label] = (*names.get(label, ()), name)
        return names

    @cached_property
    def basic_index(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.paragraphs if each.basic and not each.privacy)

    def label_of(self, name: str) -> str:
        """The first label that means this name alone, else any that covers it, else the name."""
        covering = [label for label, names in self.labels.items() if name in names]
        return min(covering, key=lambda label: len(self.labels[label]) > 1, default=name)

    def seen_at(self, level: int) -> "Layout":
        """The layout for a user of this privacy level, for whom the rest does not exist."""
        seen = {name for name, part in self.by_name.items() if part.privacy <= level}
        return replace(
            self,
            paragraphs=tuple(each for each in self.paragraphs if each.name in seen),
            fields=tuple(each for each in self.fields if each.name in seen),
            cards=tuple(card for card in self.cards if card.name in seen),
            formats={
                letter: tuple(name for name in names if name in seen)
                for letter, names in self.formats.items()
            },
        )


_STANDARD_PARAGRAPHS = (
    # name, labels, content, in the basic index
    ("ACCESSION", "AN", Content.ITEM, False),
    ("TITLE", "TI", Content.TEXT, True),
    ("AUTHOR", "AU", Content.ITEM, True),
    ("AFFILIATION", "AF", Content.TEXT, False),
    ("CORPORATE", "CS", Content.ITEM, True),
    ("SOURCE", "SO", Content.TEXT, True),
    ("JOURNAL", "JT JN", Content.ITEM, True),
    ("ABSTRACT", "AB", Content.TEXT, True),
    ("DESCRIPTOR", "PT CT DE SU", Content.DESCRIPTOR, True),
    ("SUBDESCRIPTOR", "ST CT DE SU", Content.DESCRIPTOR, True),
    ("KEYWORD", "UT", Content.ITEM, True),
    ("CLASS", "CC", Content.ITEM, False),
    ("DOCTYPE", "DT", Content.ITEM, False),
    ("LANGUAGE", "LA", Content.ITEM, False),
    ("ISBN", "SB", Content.ITEM, False),
    ("ISSN", "SS", Content.ITEM, False),
    ("DOI", "DO", Content.ITEM, False),
    ("URL", "UR", Content.ITEM, False),
    ("NOTES", "NO", Content.TEXT, False),
)
_STANDARD_FIELDS = (
    FormattedField("ND"),
    FormattedField("NA"),
    FormattedField("PY", Scale.YEAR),
    FormattedField("PD", Scale.DATE),
    FormattedField("ED", Scale.DATE),
)

STANDARD = Layout(
    paragraphs=tuple(
        ParagraphClass(name, code, content, basic)
        for code, (name, _, content, basic) in enumerate(_STANDARD_PARAGRAPHS, 1)
    ),
    fields=_STANDARD_FIELDS,
    cards=(
        *(Card(label, row[0]) for row in _STANDARD_PARAGRAPHS for label in row[1].split()),
        *(Card(each.name, each.name) for each in _STANDARD_FIELDS),
    ),
    formats={
        "D": ("TITLE",),
        "E": ("TITLE", "AUTHOR", "SOURCE", "JOURNAL", "PY"),
        "F": ("TITLE", "AUTHOR", "SOURCE", "JOURNAL", "PY", "ABSTRACT"),
        "G": ("TITLE", "DESCRIPTOR", "SUBDESCRIPTOR", "KEYWORD", "CLASS"),
        "H": ("ACCESSION", "TITLE", "DOI", "URL"),
    },
)
