"""Comparisons and ranges, of formatted fields and of whole paragraphs such as class codes."""

import re
from collections.abc import Iterable
from itertools import product

from scs.errors import Refusal
from scs.layout import FormattedField, Scale
from scs.search.query import (
    AFTER_ALL,
    Comparison,
    Condition,
    Mask,
    Query,
    Shelved,
    Whole,
    Wild,
    Word,
    all_of,
    any_of,
)
from scs.search.shelving import in_range
from scs.stairs.notation import parts_of
from scs.stairs.session import Session
from scs.values import read_value

SIGNS = {"=": "EQ", "<>": "NE", "<": "LT", ">": "GT", "<=": "LE", ">=": "GE"}
DIGIT = "#"  # masks one in a value
_MOST_INNER_MASKS = 2
_MOST_MASKED_VALUES = 50
_INNER_MASK = re.compile(r"#[-./]?[0-9]")


def formatted(names: Iterable[str], session: Session) -> list[FormattedField]:
    parts = map(session.layout.by_name.get, names)
    return [each for each in parts if isinstance(each, FormattedField)]


def is_value(field: FormattedField, text: str) -> bool:
    try:
        read_value(field, text)
    except Refusal:
        return False
    return True


def check_digit_masks(statement: str) -> None:
    """A value such as 1##5 becomes a hundred conditions, so a line cannot be full of them."""
    if len(_INNER_MASK.findall(statement)) > _MOST_MASKED_VALUES:
        raise Refusal("DLN0605E", limit=_MOST_MASKED_VALUES)


def value_test(field: FormattedField, comparison: str, value: str) -> Query:
    runs = _runs(field, value)
    if comparison in ("EQ", "NE"):
        wide = Comparison.WL if comparison == "EQ" else Comparison.OL
        tests = [
            Condition(field.name, Comparison(comparison), low)
            if low == high
            else Condition(field.name, wide, low, high)
            for low, high in runs
        ]
        return any_of(tests) if comparison == "EQ" else all_of(tests)
    edge = runs[0][0] if comparison in ("LT", "GE") else runs[-1][1]
    return Condition(field.name, Comparison(comparison), edge)


def value_range(field: FormattedField, low: str, high: str) -> Query:
    """One of the ends may be empty."""
    if not (low and high):
        return value_test(field, "GE" if low else "LE", low or high)
    return Condition(field.name, Comparison.WL, _runs(field, low)[0][0], _runs(field, high)[-1][1])


def text_test(comparison: str, value: Word | Mask) -> Whole:
    """LT, LE, GT or GE."""
    if comparison == "GT" and _end(value, top=True).endswith(AFTER_ALL):
        raise Refusal("DLN0602E")
    edge = _end(value, top=comparison in ("LE", "GT")) or None
    low, high = (edge, None) if comparison in ("GT", "GE") else (None, edge)
    return Whole(Shelved(low, high, exclusive=comparison in ("GT", "LT")))


def text_range(low: Word | Mask | None, high: Word | Mask | None) -> Whole:
    """Between two masks with no letter, it is the lengths that make the range."""
    match low, high:
        case Mask((Wild(least),)), Mask((Wild(_, most),)):
            if most is not None and most < least:
                raise Refusal("DLN0603E")
            return Whole(Mask((Wild(least, most),)))
    first, last = low and _end(low, top=False), high and _end(high, top=True)
    if first and last and not in_range(Shelved(None, last))(first):
        raise Refusal("DLN0603E")
    return Whole(Shelved(first or None, last or None))


def _runs(field: FormattedField, value: str) -> list[tuple[str, str]]:
    """What a masked value covers, in order: 197# is one run, and 19#5 ten."""
    if DIGIT not in value:
        read_value(field, value)
        return [(value, value)]
    head = value.rstrip(DIGIT) if re.fullmatch("[0-9#]+", value) else value
    if head.count(DIGIT) > _MOST_INNER_MASKS:
        raise Refusal("DLN0601E", field=field.name)
    spare = len(value) - len(head)
    heads = map("".join, product(*("0123456789" if each == DIGIT else each for each in head)))
    runs = [(each + "0" * spare, each + "9" * spare) for each in heads]
    if field.scale is Scale.NUMBER and value.startswith(DIGIT) and len(value) > 1:
        lowest = "1".ljust(len(value), "0")  # ## is a number of two digits
        runs = [(max(low, lowest), high) for low, high in runs if high >= lowest]
    if kept := [run for run in runs if is_value(field, run[0]) and is_value(field, run[1])]:
        return kept
    raise Refusal("DLN0601E", field=field.name)


def _end(value: Word | Mask, top: bool) -> str:
    """The first or last key that a value covers. After a digit, masks stand for digits."""
    match parts_of(value):
        case (str(text),):
            return text
        case (str(stem), Wild(least, most)) if stem[-1].isdigit() and least == most:
            return stem + ("9" if top else "0") * least
        case (str(stem), *_):
            return stem.rstrip() + AFTER_ALL * top
    raise Refusal("DLN0604E")
