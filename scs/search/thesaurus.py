"""Thesauri (the report's TLS): looking terms up, following links, and keeping them in the store."""

import json
import threading
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from scs.errors import Failure
from scs.limits import Deadline
from scs.search.concepts import Concept
from scs.search.query import Mask, Word
from scs.search.segments.lexicon import Lexicon, encoded, joined
from scs.search.segments.masks import matching
from scs.search.words import whole_key
from scs.store import thesauri
from scs.store.database import Store
from scs.store.thesauri import ThesaurusInfo

__all__ = ["Concept", "Term", "Thesauri", "Thesaurus", "ThesaurusInfo", "save"]

_FORMAT = 1


class Term(NamedTuple):
    key: str
    text: str
    concept: Concept
    is_entry_term: bool


class Thesaurus:
    """Never changes, so threads share it. The first of its languages is the main one."""

    def __init__(
        self, name: str, title: str, languages: Sequence[str], concepts: Sequence[Concept]
    ) -> None:
        self.name = name.upper()
        self.title = title
        self.languages = tuple(languages)
        self.concepts = tuple(concepts)
        self._links = _both_ways(self.concepts)
        self._alphabetical: dict[str, list[Term]] = {}
        self._by_key: dict[str, dict[str, list[Term]]] = {}
        self._lexicons: dict[str, Lexicon] = {}

    def __len__(self) -> int:
        return len(self.concepts)

    def alphabetical(self, language: str) -> list[Term]:
        """The descriptors and entry terms as a searcher in this language sees them."""
        language = self._spoken(language)
        if language not in self._alphabetical:
            terms = (term for concept in self.concepts for term in _terms(concept, language))
            self._alphabetical[language] = sorted(terms, key=lambda t: (t.key, t.is_entry_term))
        return self._alphabetical[language]

    def find(self, term: Word | Mask, language: str) -> list[Concept]:
        """The concepts that a descriptor or entry term names.

        Other languages are tried only if the given one has no such term, and a descriptor is
        never taken for the entry term of another concept.
        """
        own = [self._spoken(language)]
        for languages in own, self.languages:
            spellings = (terms for each in languages for terms in self._matching(term, each))
            if found := _distinct(each.concept for terms in spellings for each in terms):
                return found
        return []

    def descriptors(self, key: str, language: str) -> list[Concept]:
        """The concepts whose descriptor in this language has this whole key."""
        terms = self._keyed(language).get(key, ())
        return [term.concept for term in terms if not term.is_entry_term]

    def related(
        self, concept: Concept, relation: str, levels: int | None, language: str | None = None
    ) -> list[tuple[int, Concept]]:
        """What BT, NT or RT links reach, depth first, each once and at its least depth (from 1).

        With a language, siblings come in its alphabetical order.
        """
        below = self._shortest_ways(concept, relation, levels)
        reached = []
        waiting = [(0, concept)]
        while waiting:
            depth, each = waiting.pop()
            reached.append((depth, each))
            siblings = below.get(each, [])
            if language:
                siblings.sort(key=lambda sibling: whole_key(sibling.label(language)))
            waiting.extend((depth + 1, sibling) for sibling in reversed(siblings))
        return reached[1:]

    def top_concepts(self) -> list[Concept]:
        """Those with nothing broader, and a way into whatever hangs only from a cycle."""
        # The first pass keeps some that lie below a later one; the second drops these.
        return self._uncovered(self._uncovered(self.concepts)[::-1])[::-1]

    def _spoken(self, language: str) -> str:
        return language.lower() if language.lower() in self.languages else self.languages[0]

    def _keyed(self, language: str) -> dict[str, list[Term]]:
        language = self._spoken(language)
        if language not in self._by_key:
            keyed: dict[str, list[Term]] = {}
            for term in self.alphabetical(language):
                alike = keyed.setdefault(term.key, [])
                if not alike or alike[0].is_entry_term == term.is_entry_term:
                    alike.append(term)
            self._by_key[language] = keyed
        return self._by_key[language]

    def _matching(self, term: Word | Mask, language: str) -> list[list[Term]]:
        keyed = self._keyed(language)
        if isinstance(term, Word):
            return [keyed.get(whole_key(term.text), [])]
        if language not in self._lexicons:
            self._lexicons[language] = Lexicon(joined(map(encoded, keyed)))
        lexicon = self._lexicons[language]
        return [keyed[key.decode()] for key in lexicon.keys(matching(lexicon, term, Deadline()))]

    def _shortest_ways(
        self, start: Concept, relation: str, levels: int | None
    ) -> dict[Concept, list[Concept]]:
        # Breadth first: a concept met first by a long way would use up the levels too soon.
        links = self._links[relation]
        below: dict[Concept, list[Concept]] = {}
        seen, level, depth = {start}, [start], 0
        while level and (levels is None or depth < levels):
            for concept in level:
                below[concept] = [each for each in links.get(concept, ()) if each not in seen]
                seen.update(below[concept])
            level = [each for concept in level for each in below[concept]]
            depth += 1
        return below

    def _uncovered(self, concepts: Iterable[Concept]) -> list[Concept]:
        """Those that are not below an earlier one."""
        uncovered, covered = [], set()
        for concept in concepts:
            if concept not in covered:
                uncovered.append(concept)
            waiting = [concept]
            while waiting:
                if (each := waiting.pop()) not in covered:
                    covered.add(each)
                    waiting.extend(self._links["NT"].get(each, ()))
        return uncovered


def _terms(concept: Concept, language: str) -> Iterator[Term]:
    label = concept.label(language)
    yield Term(whole_key(label), label, concept, False)
    for text in concept.entry_terms.get(language, ()):
        yield Term(whole_key(text), text, concept, True)


def _distinct(concepts: Iterable[Concept]) -> list[Concept]:
    return list(dict.fromkeys(concepts))


def _both_ways(concepts: Sequence[Concept]) -> dict[str, dict[Concept, list[Concept]]]:
    pairs: dict[str, set[tuple[int, int]]] = {"BT": set(), "NT": set(), "RT": set()}
    for number, concept in enumerate(concepts):
        for other in concept.broader:
            pairs["BT"].add((number, other))
            pairs["NT"].add((other, number))
        for other in concept.associated:
            pairs["RT"] |= {(number, other), (other, number)}
    links: dict[str, dict[Concept, list[Concept]]] = {relation: {} for relation in pairs}
    for relation, linked in pairs.items():
        for number, other in sorted(linked):
            links[relation].setdefault(concepts[number], []).append(concepts[other])
    return links


class Thesauri:
    """The store's thesauri, each decoded once for as long as it is not reloaded."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._opened: dict[str, tuple[str, Thesaurus]] = {}
        self._decoding = threading.Lock()

    def listed(self) -> list[ThesaurusInfo]:
        return thesauri.every(self._store)

    def open(self, name: str) -> Thesaurus | None:
        name = name.upper()
        digest = thesauri.digest(self._store, name)
        if found := self._current(name, digest):
            return found
        with self._decoding:
            if found := self._current(name, digest):
                return found
            self._opened.pop(name, None)
            stored = thesauri.get(self._store, name) if digest else None
            if stored is None:
                return None
            self._opened[name] = stored.digest, _decoded(name, stored.content)
            return self._opened[name][1]

    def _current(self, name: str, digest: str | None) -> Thesaurus | None:
        opened = self._opened.get(name)
        return opened[1] if opened and opened[0] == digest else None


def save(store: Store, thesaurus: Thesaurus, bases: Sequence[str] = ()) -> None:
    """Replaces any thesaurus of that name, and makes it that of the bases, in one step."""
    document = {
        "format": _FORMAT,
        "title": thesaurus.title,
        "languages": thesaurus.languages,
        "concepts": [vars(concept) for concept in thesaurus.concepts],
    }
    info = ThesaurusInfo(thesaurus.name, thesaurus.title, thesaurus.languages, len(thesaurus))
    thesauri.put(store, info, zlib.compress(json.dumps(document).encode()), bases)


def _decoded(name: str, content: bytes) -> Thesaurus:
    try:
        document = json.loads(zlib.decompress(content))
    except (zlib.error, ValueError) as error:
        raise Failure(f"thesaurus {name} is damaged in the store: load it again") from error
    if document["format"] != _FORMAT:
        raise Failure(f"thesaurus {name} was stored by a newer release of SCS")
    concepts = [Concept(**concept) for concept in document["concepts"]]
    return Thesaurus(name, document["title"], document["languages"], concepts)
