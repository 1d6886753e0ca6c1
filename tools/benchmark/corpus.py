"""The records that every engine loads: an id, a title and an abstract, in JSON Lines."""

import json
import random
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

WORD = re.compile(r"[A-Za-z0-9]+")
_GAP = " 0gap0" * 3 + " "


class Paper(NamedTuple):
    id: str
    title: str
    abstract: str

    @property
    def text(self) -> str:
        """For an engine that is quickest with one field. No match can span the two parts."""
        return self.title + _GAP + self.abstract

    @property
    def words(self) -> list[str]:
        return WORD.findall(f"{self.title} {self.abstract}".lower())


def from_source(path: Path) -> list[Paper]:
    """In ASCII, where all the engines agree on what a word is."""
    from anyascii import anyascii

    from scs.formats.reading import read_records
    from scs.layout import STANDARD

    return [
        Paper(
            *(anyascii(" ".join(each.texts(name))) for name in ("ACCESSION", "TITLE", "ABSTRACT"))
        )
        for each in read_records(path, STANDARD)
    ]


def multiplied(papers: list[Paper], times: int, seed: int) -> Iterator[Paper]:
    """Each further copy has an order of its own, and its own spelling of the words used once.

    So the dictionary grows as it would with new records. A mark makes every paragraph distinct.
    """
    yield from papers
    if times == 1:
        return
    uses = Counter(word for paper in papers for word in paper.words)
    rare = {word for word, count in uses.items() if count == 1}
    unusual = {paper.id for paper in papers if not rare.isdisjoint(paper.words)}
    chance = random.Random(seed)
    for copy in range(1, times):
        for paper in chance.sample(papers, len(papers)):
            texts = paper.title, paper.abstract
            if paper.id in unusual:
                texts = _respelt(paper.title, rare, copy), _respelt(paper.abstract, rare, copy)
            yield Paper(f"{paper.id}c{copy}", *(f"c{copy} {text}" for text in texts))


def _respelt(text: str, rare: set[str], copy: int) -> str:
    def respelt(found: re.Match[str]) -> str:
        word, middle = found[0], len(found[0]) // 2
        return f"{word[:middle]}{copy}{word[middle:]}" if word.lower() in rare else word

    return WORD.sub(respelt, text)


def write(papers: Iterator[Paper], path: Path) -> None:
    with path.open("w") as file:
        file.writelines(json.dumps(paper._asdict()) + "\n" for paper in papers)


def read(path: Path) -> Iterator[Paper]:
    with path.open() as file:
        for line in file:
            yield Paper(**json.loads(line))
