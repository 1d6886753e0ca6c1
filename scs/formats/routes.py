"""Where each source field goes in a layout."""

import re
from enum import Enum, auto
from typing import NamedTuple

from scs.formats.entries import Rule, Split, Vocabulary, key
from scs.formats.items import people, semicolons
from scs.formats.names import COMMON_NAMES
from scs.layout import DOCUMENT_NUMBER, STANDARD, Content, FormattedField, Layout

CITATION_PARTS = ("CITATION", "BOOK", "VOLUME", "ISSUE", "PAGES", "LASTPAGE", "PLACE", "PUBLISHER")
DATE_PARTS = ("PY", "PD", "MONTH", "DAY")
_REPEAT = re.compile(r"#[0-9]+$")  # an export's AUTHOR#2: more authors, after something else
# As in dc.title[en_US], keywords.display_name and Fields of Research (ANZSRC 2020).
_QUALIFIER = re.compile(r"\[[\w*-]{0,6}\]$|\.display_name$| \(ANZSRC [0-9]+\)$")
_ENVELOPE = re.compile(r"^(?:message|metadata|_source|fields|bibjson)\.")
_ENVELOPED = 10  # added to a rank: what stands outside the envelope comes first
_MOST_ROUTES = 2_000


class Kind(Enum):
    PARAGRAPH = auto()
    FIELD = auto()
    PART = auto()  # of a citation or of the date of publication
    MESH = auto()
    NOWHERE = auto()


class Route(NamedTuple):
    kind: Kind
    name: str
    split: Split | None = None
    rank: int = 0


def counterpart(layout: Layout, standard_name: str) -> str | None:
    """What a layout calls a part of the standard one: the same name, or one with its label."""
    if standard_name in layout.by_name:
        return standard_name
    for label, name in STANDARD.cards:
        if name == standard_name and label in layout.labels:
            return layout.labels[label][0]
    return None


class Routes(dict[str, Route]):
    """Worked out when a field is first met."""

    def __init__(self, layout: Layout, vocabulary: Vocabulary) -> None:
        self._layout = layout
        self._vocabulary = vocabulary
        self._chosen = {key(source): name for source, name in layout.sources.items()}
        self._own = {key(label): names[0] for label, names in layout.labels.items()}
        self._own |= {key(name): name for name in layout.by_name}

    def __missing__(self, source: str) -> Route:
        route = self._route(source) or Route(Kind.NOWHERE, source)
        if len(self) < _MOST_ROUTES:
            self[source] = route
        elif route.kind is Kind.NOWHERE:
            return Route(Kind.NOWHERE, "(other fields)")
        return route

    def _route(self, source: str) -> Route | None:
        spelling = key(_REPEAT.sub("", source))
        known = self._vocabulary.rules
        rule = known.get(source) or known.get(spelling)
        if spelling in self._chosen and not self._is_exported(source):
            return self._direct(self._chosen[spelling], rule)
        if self._vocabulary.named and source not in known and spelling not in known:
            if self._is_exported(source):
                return self._direct(_REPEAT.sub("", source), None)
            if len(spelling) == 2 and source.endswith("."):
                return None  # "No." and "Ed." are abbreviations, not the labels NO and ED
            rule = COMMON_NAMES.get(spelling) or _by_its_parts(source)
            if spelling in self._own and not (rule and rule.name == self._own[spelling]):
                return self._direct(self._own[spelling], None)
            if rule is None and (names := _standard_names(spelling)):
                return self._direct(counterpart(self._layout, names[0]) or "", None)
        return rule and self._by_rule(rule)

    def _is_exported(self, source: str) -> bool:
        """An export's keys mean the names they spell, whatever the DBCB does with others."""
        return (
            self._vocabulary.named
            and self._vocabulary.verbatim
            and _REPEAT.sub("", source) in self._layout.by_name
        )

    def _direct(self, name: str, usual: Rule | None) -> Route | None:
        part = self._layout.by_name.get(name)
        if part is None or name == DOCUMENT_NUMBER:
            return None
        if isinstance(part, FormattedField):
            return Route(Kind.FIELD, name)
        if part.content is Content.TEXT:
            return Route(Kind.PARAGRAPH, name)
        if usual or not self._vocabulary.named:
            return Route(Kind.PARAGRAPH, name, usual.split if usual else None)
        if name == counterpart(self._layout, "AUTHOR"):
            return Route(Kind.PARAGRAPH, name, people)
        common = COMMON_NAMES.get(key(name))
        return Route(Kind.PARAGRAPH, name, common.split if common else semicolons)

    def _by_rule(self, rule: Rule) -> Route | None:
        layout = self._layout
        name = counterpart(layout, rule.name)
        if rule.name in DATE_PARTS:
            placed, kind = counterpart(layout, "PY") or counterpart(layout, "PD"), Kind.PART
        elif name:
            is_field = isinstance(layout.by_name[name], FormattedField)
            return Route(Kind.FIELD if is_field else Kind.PARAGRAPH, name, rule.split, rule.rank)
        elif rule.name == "MESH":
            placed, kind = counterpart(layout, "DESCRIPTOR"), Kind.MESH
        elif rule.name in (*CITATION_PARTS, "JOURNAL"):
            placed, kind = counterpart(layout, "SOURCE"), Kind.PART
        else:
            return None
        return Route(kind, rule.name, rule.split, rule.rank) if placed else None


def _by_its_parts(source: str) -> Rule | None:
    """A common name with a language or edition after it, or an envelope before it."""
    if (bare := _QUALIFIER.sub("", source)) != source:
        return COMMON_NAMES.get(key(bare))
    rule = COMMON_NAMES.get(key(_ENVELOPE.sub("", source)))
    return rule and rule._replace(rank=rule.rank + _ENVELOPED)


def _standard_names(spelling: str) -> tuple[str, ...]:
    return STANDARD.labels.get(spelling.upper(), ())
