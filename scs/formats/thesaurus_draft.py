"""A thesaurus as its file states it, and the sound one that is made of that."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from scs.errors import Failure
from scs.formats.report import Report, excerpt
from scs.search.concepts import Concept
from scs.search.words import whole_key


class Literal(NamedTuple):
    tag: str  # of its language, such as en-gb; empty for the main language
    text: str


@dataclass
class Entry:
    place: str  # where a warning sends the reader: a line, or an IRI
    labels: list[Literal] = field(default_factory=list)
    entry_terms: list[Literal] = field(default_factory=list)
    notes: dict[str, list[Literal]] = field(default_factory=lambda: defaultdict(list))
    code: str | None = None


class Reading(NamedTuple):
    title: str
    languages: list[str]  # the main one first
    concepts: list[Concept]
    warnings: list[str]


class Draft:
    """Entries and links are known by keys of the reader's choosing."""

    def __init__(self, origin: str) -> None:
        self.origin = origin
        self.titles: list[Literal] = []
        self.languages: list[str] = []  # as far as the file declares them
        self.entries: dict[str, Entry] = {}
        self.links: list[tuple[str, str, str]] = []  # key, BT or NT or RT, key
        self._report = Report()

    def warn(self, kind: str, example: str) -> None:
        self._report.warn(kind, excerpt(example, 160))

    def finished(self, main: str | None = None) -> Reading:
        """The concepts come in alphabetical order, whatever order the file had."""
        entries = self._labelled()
        languages = self._languages(entries.values(), main)
        labels = {key: _by_language(entry.labels, languages) for key, entry in entries.items()}
        names = {key: next(iter(texts.values()))[0] for key, texts in labels.items()}
        order = sorted(entries, key=lambda key: (whole_key(names[key]), names[key], key))
        broader, associated = self._linked({key: n for n, key in enumerate(order)}, names)
        self._warn_of_cycles(broader, [names[key] for key in order])
        concepts = [
            _concept(entries[key], labels[key], languages, broader[n], associated[n])
            for n, key in enumerate(order)
        ]
        titles = _by_language(self.titles, [*languages, *map(_language, self.titles)])
        title = next(iter(titles.values()), [""])[0]
        return Reading(title, languages, concepts, [*self._report.warnings()])

    def _labelled(self) -> dict[str, Entry]:
        for entry in self.entries.values():
            stated = entry.labels
            entry.labels = [each for each in stated if whole_key(each.text)]
            entry.entry_terms = [each for each in entry.entry_terms if whole_key(each.text)]
            if not entry.labels:
                lack = "letter or digit in their label" if stated else "preferred label"
                self.warn(f"a concept was skipped for having no {lack}", entry.place)
        entries = {key: entry for key, entry in self.entries.items() if entry.labels}
        if not entries:
            reasons = "".join(f"; {warning}" for warning in self._report.warnings())
            raise Failure(f"{self.origin}: the file holds no descriptor{reasons}")
        return entries

    def _languages(self, entries: Iterable[Entry], main: str | None) -> list[str]:
        counts: Counter[str] = Counter()
        for entry in entries:
            counts.update({*map(_language, entry.labels)})
            for texts in entry.entry_terms, *entry.notes.values():
                counts.update(dict.fromkeys(map(_language, texts), 0))
        untagged = counts.pop("", 0)
        ranked = sorted(counts, key=lambda each: (-counts[each], each != "en", each))
        if main and not untagged and not counts[main]:
            raise Failure(
                f"{self.origin}: no descriptor is in language {main.upper()};"
                f" the file has {', '.join(ranked).upper()}"
            )
        commonest = ranked[0] if ranked and counts[ranked[0]] >= untagged else "en"
        main = main or next(iter(self.languages), commonest)
        return list(dict.fromkeys([main, *filter(counts.__contains__, self.languages), *ranked]))

    def _linked(
        self, numbers: Mapping[str, int], names: Mapping[str, str]
    ) -> tuple[list[set[int]], list[set[int]]]:
        broader: list[set[int]] = [set() for _ in numbers]
        associated: list[set[int]] = [set() for _ in numbers]
        for source, relation, target in self.links:
            if source not in numbers or target not in numbers:
                if source in numbers or target in numbers:
                    link = f"{names.get(source, source)} {relation} {names.get(target, target)}"
                    self.warn("a dangling link was left out", link)
            elif source == target:
                self.warn("a link from a descriptor to itself was left out", names[source])
            elif relation == "NT":
                broader[numbers[target]].add(numbers[source])
            else:
                (broader if relation == "BT" else associated)[numbers[source]].add(numbers[target])
        return broader, associated

    def _warn_of_cycles(self, broader: Sequence[set[int]], names: Sequence[str]) -> None:
        done: set[int] = set()
        for start in range(len(broader)):
            way = {start: iter(sorted(broader[start]))}  # a stack that can be searched
            while way and start not in done:
                number = next(reversed(way))
                parent = next(way[number], None)
                if parent is None:
                    done.add(way.popitem()[0])
                elif parent in way:
                    above = f"{names[number]} BT {names[parent]}, which is below it"
                    self.warn("the hierarchy has a cycle, which a search goes round once", above)
                elif parent not in done:
                    way[parent] = iter(sorted(broader[parent]))


def _language(literal: Literal) -> str:
    return literal.tag.partition("-")[0]


def _by_language(literals: Iterable[Literal], languages: Sequence[str]) -> dict[str, list[str]]:
    """In the order of the languages. Within each, plain en comes before en-GB and the untagged."""
    grouped: dict[str, dict[str, None]] = {}
    for literal in sorted(literals, key=lambda each: (not each.tag, "-" in each.tag)):
        if text := " ".join(literal.text.split()):
            grouped.setdefault(_language(literal) or languages[0], {})[text] = None
    return {language: list(grouped[language]) for language in languages if language in grouped}


def _concept(
    entry: Entry,
    labels: Mapping[str, list[str]],
    languages: Sequence[str],
    broader: set[int],
    associated: set[int],
) -> Concept:
    """A second label in one language becomes an entry term."""
    others = _by_language(entry.labels + entry.entry_terms, languages)
    entry_terms = {
        language: [text for text in texts if [text] != labels.get(language, [])[:1]]
        for language, texts in others.items()
    }
    notes = {kind: _by_language(texts, languages) for kind, texts in entry.notes.items()}
    return Concept(
        labels={language: texts[0] for language, texts in labels.items()},
        entry_terms={language: texts for language, texts in entry_terms.items() if texts},
        notes={
            kind: {language: " ".join(texts) for language, texts in note.items()}
            for kind, note in notes.items()
            if note
        },
        code=entry.code,
        broader=sorted(broader),
        associated=sorted(associated),
    )
