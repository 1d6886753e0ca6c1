"""A concept of a thesaurus, as the readers make it and the store keeps it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, eq=False)
class Concept:
    """Its links are the positions of other concepts in its thesaurus.

    Texts are keyed by language, the thesaurus's main one first. The kinds of note are SN (scope),
    HN (history) and DEF (definition).
    """

    labels: Mapping[str, str]
    entry_terms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    notes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    code: str | None = None
    broader: Sequence[int] = ()
    associated: Sequence[int] = ()

    def label(self, language: str) -> str:
        """The descriptor in this language, or failing that in the first language that has it."""
        return self.labels.get(language) or next(iter(self.labels.values()))
