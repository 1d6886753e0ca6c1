"""The table of contents: a block is the terms directly under one term of the base's thesaurus."""

from collections.abc import Iterable
from dataclasses import dataclass

from scs.rdx.codes import Code, Declined
from scs.rdx.infolists import Row
from scs.rdx.tables import Listed, Pointer
from scs.search.thesaurus import Concept, Thesaurus
from scs.search.words import whole_key


@dataclass(frozen=True)
class Block:
    thesaurus: Thesaurus
    concepts: list[Concept]
    level: int
    pointer: Pointer[int]

    @classmethod
    def top(cls, thesaurus: Thesaurus) -> "Block":
        return cls._of(thesaurus, thesaurus.top_concepts(), 1)

    def below(self) -> "Block":
        """The block under the current row."""
        if self.pointer.place is None:
            raise Declined(Code.NO_CURRENT_TOC_ENTRY)
        if not (narrower := self._narrower(self.concepts[self.pointer.place - 1])):
            raise Declined(Code.NO_MORE_TOCS)
        return self._of(self.thesaurus, narrower, self.level + 1)

    def row(self) -> Row:
        return {"LEVEL": self.level, "COUNT": len(self.concepts)}

    def table(self) -> Listed:
        return Listed(self.pointer, range(1, len(self.concepts) + 1), self._line)

    @classmethod
    def _of(cls, thesaurus: Thesaurus, concepts: Iterable[Concept], level: int) -> "Block":
        ordered = sorted(concepts, key=lambda concept: whole_key(_term(thesaurus, concept)))
        return cls(thesaurus, ordered, level, Pointer(1 if ordered else None))

    def _line(self, number: int) -> Row:
        concept = self.concepts[number - 1]
        return {
            "NAME": _term(self.thesaurus, concept),
            "MORE": bool(self._narrower(concept)),
            "ROW": number,
            "LEVEL": self.level,
        }

    def _narrower(self, concept: Concept) -> list[Concept]:
        return [each for _, each in self.thesaurus.related(concept, "NT", 1)]


def _term(thesaurus: Thesaurus, concept: Concept) -> str:
    return concept.label(thesaurus.languages[0])
