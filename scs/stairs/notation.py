"""Terms and queries as STAIRS text, and the reading of masked words, which dialects share."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import assert_never

from scs.search.query import (
    AFTER_ALL,
    And,
    Between,
    Condition,
    Everything,
    Gap,
    Mask,
    Near,
    Or,
    Pattern,
    Query,
    Related,
    Same,
    SetRef,
    Shelved,
    Whole,
    Wild,
    With,
    Within,
    Word,
    Xor,
    children,
    masked,
)
from scs.search.words import word_spans

STAIRS_MASKS = re.compile(r"\?|\$(?:[0-9]{1,4})?\\?")
CCL_MASKS = re.compile(r"\$(?:[0-9]{1,4})?")

_NEEDS_QUOTES = re.compile(r"[0-9]+|and|or|not|xor|with|same|(?:adj|near)[0-9]*")
_RANK = {Or: 1, Xor: 2, And: 3, Same: 4, With: 5, Near: 6, Within: 7}
_JOINERS = {Or: " OR ", Xor: " XOR ", And: " AND ", Same: " SAME ", With: " WITH "}


def wild_of(mark: str) -> Wild:
    """``?`` is one character, ``$`` any number and ``$n`` at most n."""
    if mark == "?":
        return Wild(1, 1)
    count = mark.strip("$\\")
    return Wild(0, int(count) if count else None)


def split_words(
    text: str, masks: re.Pattern[str], wild: Callable[[str], Wild] = wild_of
) -> list[Word | Mask]:
    """The folded words of a term. What ``masks`` finds is part of a word."""
    found: list[list[str | Wild]] = [[]]
    start = 0
    for mark in (*masks.finditer(text), None):
        literal = text[start : mark.start() if mark else None]
        reached = 0
        for begin, end, word in word_spans(literal):
            if begin > reached:
                found.append([])
            found[-1].append(word)
            reached = end
        if reached < len(literal):
            found.append([])
        if mark:
            found[-1].append(wild(mark[0]))
            start = mark.end()
    return [each for each in map(masked, found) if each != Word("")]


def joined(words: Iterable[Word | Mask]) -> Word | Mask:
    """One pattern for a whole paragraph or descriptor."""
    spaced = [part for word in words for part in (" ", *parts_of(word))]
    return masked(spaced[1:])


def parts_of(word: Word | Mask) -> tuple[str | Wild, ...]:
    return word.parts if isinstance(word, Mask) else (word.text,)


def between(low: Word | Mask | None, high: Word | Mask | None) -> Between:
    """A range of words. A masked end stands for all that start with its stem."""

    def stem(word: Word | Mask) -> str:
        first = parts_of(word)[0]
        return first.rstrip() if isinstance(first, str) else ""

    top = None if high is None else stem(high) + (AFTER_ALL if isinstance(high, Mask) else "")
    return Between((low and stem(low)) or None, None if top == AFTER_ALL else top)


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def pattern_text(pattern: Pattern) -> str:
    """Unquoted, as it stands inside WHOLE() and THES()."""
    match pattern:
        case Word(text):
            return text
        case Shelved(low, high, exclusive):
            ends = pattern_text(Between(low, high)).removeprefix("RANGE")
            return ("INSIDE" if exclusive else "ORDER") + ends
        case Between(low, high):
            return f"RANGE({low or ''},{(high or '').replace(AFTER_ALL, '$')})"
        case Mask(parts):
            return "".join(_mask_pieces(parts))


def _mask_pieces(parts: tuple[str | Wild, ...]) -> Iterator[str]:
    for part, following in zip(parts, (*parts[1:], ""), strict=True):
        if isinstance(part, str):
            yield part
            continue
        yield "?" * part.least
        if part.most != part.least:
            yield "$" if part.most is None else f"${part.most - part.least}"
            if str(following)[:1].isdigit():
                yield "\\"  # or the digit would be read as the mask's length


def query_text(query: Query) -> str:
    match query:
        case Word(text):
            return quoted(text) if _NEEDS_QUOTES.fullmatch(text) else text
        case Mask() | Between():
            return pattern_text(query)
        case Whole(pattern):
            return f"WHOLE({pattern_text(pattern)})"
        case Related(connector, term):
            return f"THES({connector},{pattern_text(term)})"
        case SetRef(number):
            return str(number)
        case Everything():
            return "ALL()"
        case Condition():
            return "@" + condition_text(query)
        case Within(inner, paragraphs):
            return f"{_operand(inner, query)}.{','.join(paragraphs)}."
        case Near(operands, gaps):
            steps = zip(gaps, operands[1:], strict=True)
            rest = "".join(f" {gap_text(gap)} {_operand(each, query)}" for gap, each in steps)
            return _operand(operands[0], query) + rest
        case And() | Or() | Xor() | Same() | With():
            return combined_text(query, query_text)
    assert_never(query)


def combined_text(query: And | Or | Xor | Same | With, text: Callable[[Query], str]) -> str:
    kept = _JOINERS[type(query)].join([_operand(each, query, text) for each in query.operands])
    excluded = query.excluded if isinstance(query, And) else ()
    return kept + "".join(f" NOT {_operand(each, query, text)}" for each in excluded)


def condition_text(condition: Condition) -> str:
    upper = "" if condition.upper is None else f",{condition.upper}"
    return f"{condition.field} {condition.comparison} {condition.value}{upper}"


def gap_text(gap: Gap) -> str:
    """ADJn reaches the next n words and ADJ=n the nth alone; ADJ=nC is n characters on."""
    name = "ADJ" if gap.ordered else "NEAR"
    if gap.most is None:
        return name + "*"
    if gap.characters:
        return f"{name}={gap.most}C"
    if gap.least:
        return f"{name}={gap.most + 1}"
    return f"{name}{gap.most + 1}" if gap.most else name


def nesting(query: Query) -> int:
    """How deep the brackets of the query's text go."""
    deepest = 0
    waiting = [(query, 0)]
    while waiting:
        node, depth = waiting.pop()
        deepest = max(deepest, depth)
        waiting += [(child, depth + _is_bracketed(child, node)) for child in children(node)]
    return deepest


def _operand(query: Query, parent: Query, text: Callable[[Query], str] = query_text) -> str:
    return f"({text(query)})" if _is_bracketed(query, parent) else text(query)


def _is_bracketed(query: Query, parent: Query) -> bool:
    if isinstance(query, Condition):
        return isinstance(parent, Within)  # its value could take in the dot
    if _RANK.get(type(query), 8) <= _RANK[type(parent)]:
        return True
    # AND within OR needs none, but is easier to read with them. Only the innermost gets them, or
    # the depth would double.
    inner = (each for child in children(query) for each in children(child))
    return isinstance(query, And) and not any(isinstance(each, And) for each in inner)
