"""A language, in the spellings that records give it: LA=fr must find French, fre and fra."""

from collections.abc import Sequence

from scs.search.query import Mask, Query, Word, any_of, phrase
from scs.stairs.building import limited
from scs.stairs.languages import language_code

_PARAGRAPHS = ("LANGUAGE",)
# ISO 639-1, then 639-2 (as in MARC and MEDLINE) and the English name.
_TABLE = """
    ar ara arabic, bg bul bulgarian, cs cze ces czech, da dan danish, de ger deu german,
    el gre ell greek, en eng english, es spa spanish, fa per fas persian, fi fin finnish,
    fr fre fra french, he heb hebrew, hu hun hungarian, it ita italian, ja jpn japanese,
    lt lit lithuanian, nl dut nld dutch, no nor norwegian, pl pol polish, pt por portuguese,
    ro rum ron romanian, ru rus russian, sl slv slovenian, sq alb sqi albanian, sv swe swedish,
    tr tur turkish, uk ukr ukrainian, zh chi zho chinese
"""
_SPELLINGS = {each: row for row in map(str.split, _TABLE.split(",")) for each in row}


def sought(words: Sequence[Word | Mask], paragraphs: tuple[str, ...] | None) -> Query:
    """The words as a phrase in the paragraphs, or else a language in all its spellings."""
    match words:
        case [Word(text)] if paragraphs == _PARAGRAPHS:
            same = _SPELLINGS.get(text) or _SPELLINGS.get(language_code(text) or "", [])
            return limited(any_of(list(map(Word, dict.fromkeys([text, *same])))), paragraphs)
    return limited(phrase(words), paragraphs)
