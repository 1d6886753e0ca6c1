"""A document, as the readers make it and the store keeps it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Paragraph(NamedTuple):
    name: str  # the STAIRS name, such as TITLE
    text: str


@dataclass(frozen=True, slots=True)
class Record:
    """Each author, descriptor or keyword is a paragraph of its own.

    ``fields`` holds the formatted fields by STAIRS name. A date is the number yyyymmdd, with
    zeros for what is not known. The store gives every document its ND, and an ED if it has none.
    """

    paragraphs: tuple[Paragraph, ...]
    fields: Mapping[str, int] = field(default_factory=dict)

    def texts(self, name: str) -> list[str]:
        return [paragraph.text for paragraph in self.paragraphs if paragraph.name == name]
