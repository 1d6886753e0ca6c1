"""What is asked. A question is a list of lines, and its answer is the count of each line.

A line is a tree of plain lists, such as ``["and", ["word", "coal"], ["set", 0]]``. The leaves are
word, stem, ending, phrase, near, and set, which names an earlier line of the same question.
"""

import random
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from .corpus import WORD, Paper

Tree = list[Any]
Question = list[Tree]

NEAR = 3  # the greatest distance between two words, in either order
_STEM = 5  # letters
_NEVER_ASKED = """
    about across adj all also among and any are been being between both but can could does
    due each for from further has have how however into its many may more most near not often only
    other our over same several some such than that the their them then there these they this those
    through thus under via was well were what when where which while who will
    with within without would xor yet
"""  # what no searcher would type, and the operators
_SAMPLE = 5_000
_TRIES = 10_000


class TooFewWords(Exception):
    pass


class Drawing:
    """Takes words from random places in the text, so each is asked as often as it is used."""

    def __init__(self, papers: list[Paper], seed: int, commonest: float) -> None:
        """No word is asked that is in a greater share of the records than ``commonest``."""
        self._chance = random.Random(seed)
        sample = self._chance.sample(papers, min(len(papers), _SAMPLE))
        holders = Counter(word for paper in sample for word in set(paper.words))
        self._text = [word for paper in sample for word in WORD.findall(paper.text.lower())]
        self._askable = {
            word
            for word, count in holders.items()
            if len(word) > 2 and word.isalpha() and count <= commonest * len(sample)
        } - set(_NEVER_ASKED.split())

    def questions(self, name: str, count: int) -> list[Question]:
        """No two are the same."""
        drawn: list[Question] = []
        for _ in range(_TRIES):
            if (question := CLASSES[name](self)) not in drawn:
                drawn.append(question)
            if len(drawn) == count:
                return drawn
        raise TooFewWords

    def word(self) -> Tree:
        return ["word", *next(self._places(0))]

    def stem(self) -> Tree:
        return ["stem", self._long_word()[:_STEM]]

    def ending(self) -> Tree:
        return ["ending", self._long_word()[-_STEM:]]

    def phrase(self) -> Tree:
        return ["phrase", *next(self._places(0, 1))]

    def near(self) -> Tree:
        return ["near", *next(self._places(0, self._chance.randint(1, NEAR)))]

    def block(self) -> Tree:
        return ["or", self.word(), self.word(), self.stem(), self.stem(), self.phrase()]

    def history(self) -> Question:
        """Three concepts of three lines and their union, then all three, less a fourth."""
        lines: Question = []
        for first in (0, 4, 8):
            lines += [["or", self.word(), self.word()], ["or", self.stem(), self.stem()]]
            lines += [self.phrase(), ["or", *(["set", first + n] for n in range(3))]]
        lines += [["and", ["set", 3], ["set", 7], ["set", 11]], self.stem()]
        return [*lines, ["not", ["set", 12], ["set", 13]]]

    def _long_word(self) -> str:
        for (word,) in islice(self._places(0), _TRIES):
            if len(word) >= _STEM:
                return word
        raise TooFewWords

    def _places(self, *offsets: int) -> Iterator[list[str]]:
        for _ in range(_TRIES if self._askable else 0):
            at = self._chance.randrange(len(self._text))
            words = [self._text[(at + offset) % len(self._text)] for offset in offsets]
            if self._askable.issuperset(words) and len(set(words)) == len(words):
                yield words
        raise TooFewWords


CLASSES: dict[str, Callable[[Drawing], Question]] = {
    "word": lambda draw: [draw.word()],
    "a AND b": lambda draw: [["and", draw.word(), draw.word()]],
    "truncation": lambda draw: [draw.stem()],
    "left truncation": lambda draw: [draw.ending()],
    "phrase": lambda draw: [draw.phrase()],
    "proximity": lambda draw: [draw.near()],
    "strategy": lambda draw: [["and", draw.block(), draw.block(), draw.block()]],
    "15 lines": Drawing.history,
}
