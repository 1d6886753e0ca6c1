"""Search words with their masks (9.4), and qualifiers (9.6)."""

import re
from collections.abc import Iterable

from scs.driver.labels import names_of
from scs.errors import Refusal
from scs.iso8777.search_grammar import LABEL
from scs.search.query import Mask, Wild, Word
from scs.search.words import words
from scs.stairs.notation import split_words
from scs.stairs.parsing import SyntaxFault
from scs.stairs.session import Session

MASKS = re.compile(r"#|\?+[0-9]{0,4}")
_FOREIGN_MASK = re.compile(r"[$*]")
_LABEL = re.compile(LABEL, re.IGNORECASE)


def wild_of(mark: str) -> Wild:
    """``#`` is one character, ``?`` any number and ``?n`` at most n."""
    return Wild(1, 1) if mark == "#" else Wild(0, count_of(mark))


def count_of(mark: str) -> int | None:
    """The n of ``?n``, ``!n`` or ``%n``, which may also be written as n marks. None for one."""
    digits = mark.lstrip(mark[0])
    marks = len(mark) - len(digits)
    return int(digits) + marks - 1 if digits else marks if marks > 1 else None


def words_of(pieces: Iterable[re.Match[str]]) -> list[Word | Mask]:
    """Within restoration marks, a mask is mere punctuation."""
    found: list[Word | Mask] = []
    for piece in pieces:
        if piece.lastgroup == "quoted":
            if not (restored := words(piece[0])):
                raise SyntaxFault(piece.start(), "DLN0312I")
            found += map(Word, restored)
        elif foreign := _FOREIGN_MASK.search(piece.string, *piece.span()):
            raise Refusal("DLN0307E", character=foreign[0], column=foreign.start() + 1)
        else:
            found += split_words(piece[0], MASKS, wild_of)
    return found


def labelled(text: str, span: tuple[int, int], session: Session) -> tuple[str, ...]:
    """The STAIRS names behind the list of labels that stands there."""
    names: list[str] = []
    for found in _LABEL.finditer(text, *span):
        label = found[0].upper()
        if label == "DA" and label not in session.layout.labels:  # the date in the example of 9.2
            label = "PD"
        names += names_of([label], session, found.start() + 1)
    return tuple(dict.fromkeys(names))
