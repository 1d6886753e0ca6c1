"""The ranging operators (9.5.2), on numbers and dates, and on codes and names."""

import re
from collections.abc import Sequence

from scs.driver.comparing import DIGIT, is_value, text_range, text_test, value_range, value_test
from scs.driver.spellings import sought
from scs.errors import Refusal
from scs.iso8777.search_grammar import QUOTES
from scs.iso8777.terms import MASKS, wild_of, words_of
from scs.layout import Content, FormattedField, ParagraphClass, Scale
from scs.search.query import And, Mask, Query, Whole, Wild, Within, Word, all_of, any_of
from scs.stairs.notation import joined, split_words
from scs.stairs.parsing import SyntaxFault

_TO = re.compile(r"\bTO\b", re.IGNORECASE)
_TRUNCATED_YEAR = re.compile(r"(?<![0-9#])([0-9]{2,3})\?[0-9]?")
_LONGEST_RANGE = 60
# Two codes of one series, or one and nothing. Any other hyphen is a part of the code.
_DASHED = re.compile(
    r"([A-Z]*)[0-9][0-9.#]*\s*-\s*\1[0-9][0-9.#]*|[^-]+-|-[^-]+", re.IGNORECASE | re.ASCII
)
_HYPHENATED = ("ISBN", "ISSN", "DOI", "URL")


def is_code(paragraph: ParagraphClass) -> bool:
    return paragraph.content is Content.ITEM and not paragraph.basic


def of_values(field: FormattedField, comparison: str, pieces: Sequence[re.Match[str]]) -> Query:
    """A value, a range, or several with commas between them."""
    start = pieces[0].start()
    text = re.sub(f"[{QUOTES}]", "", pieces[0].string[start : pieces[-1].end()])
    if field.scale is not Scale.NUMBER:
        text = _TRUNCATED_YEAR.sub(lambda found: found[1].ljust(4, DIGIT), text)
    if "?" in text:
        raise Refusal("DLN0601E", field=field.name)
    tests = []
    for item in filter(None, map(str.strip, text.split(","))):
        ends = _value_ends(field, item)
        if ends is None:
            tests.append(value_test(field, comparison, item))
        elif comparison != "EQ":
            raise Refusal("ISO0906E", column=start + 1)
        else:
            tests.append(value_range(field, *ends))
    if not tests:
        raise SyntaxFault(start, "DLN0314I")
    return all_of(tests) if comparison == "NE" else any_of(tests)


def of_text(
    paragraphs: Sequence[ParagraphClass], comparison: str, pieces: Sequence[re.Match[str]]
) -> Query | None:
    """None if the pieces are a plain search term."""
    ends = _text_ends(paragraphs, pieces)
    if ends is None and comparison == "EQ":
        return None
    names, column = tuple(each.name for each in paragraphs), pieces[0].start() + 1
    if ends and comparison != "EQ":
        raise Refusal("ISO0906E", column=column)
    words = words_of(pieces)
    if not words or ends == (None, None):
        raise SyntaxFault(column - 1, "DLN0312I")
    if comparison == "NE":
        return And((Within(Whole(Mask((Wild(),))), names),), (sought(words, names),))
    # In a title, TO is far more often a word. Quoted ends show that a range is meant.
    unquoted = sum(each.lastgroup != "quoted" for each in pieces)
    if ends and unquoted > 1 and any(each.content is Content.TEXT for each in paragraphs):
        raise Refusal("ISO0905E", column=column)
    return Within(text_range(*ends) if ends else text_test(comparison, joined(words)), names)


def _value_ends(field: FormattedField, text: str) -> tuple[str, str] | None:
    """A hyphen that can be part of a date is: 1979-07 is July, and 1979-80 two years."""

    def fits(end: str) -> bool:
        return not end or is_value(field, end.replace(DIGIT, "1"))

    if fits(text) or len(text) > _LONGEST_RANGE:
        return None
    for cut in (*_TO.finditer(text), *re.finditer("-", text)):
        low, high = text[: cut.start()].strip(), text[cut.end() :].strip()
        if (low or high) and (cut[0] != "-" or (fits(low) and fits(high))):
            return low, high
    return None


def _text_ends(
    paragraphs: Sequence[ParagraphClass], pieces: Sequence[re.Match[str]]
) -> tuple[Word | Mask | None, Word | Mask | None] | None:
    items = all(each.content is Content.ITEM for each in paragraphs)
    for at, piece in enumerate(pieces):
        if piece[0].upper() == "TO" or (piece[0] == "-" and items):
            return _end(words_of(pieces[:at])), _end(words_of(pieces[at + 1 :]))
    text = pieces[0].string[pieces[0].start() : pieces[-1].end()]
    codes = all(is_code(each) and each.name not in _HYPHENATED for each in paragraphs)
    if codes and all(each.lastgroup != "quoted" for each in pieces) and _DASHED.fullmatch(text):
        low, high = (_end(split_words(each, MASKS, wild_of)) for each in text.split("-"))
        return low, high
    return None


def _end(words: Sequence[Word | Mask]) -> Word | Mask | None:
    return joined(words) if words else None
