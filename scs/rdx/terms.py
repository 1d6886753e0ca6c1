"""Turns the terms of FIND into query trees. None stands for a term that no key can match."""

import fnmatch
import re
from itertools import groupby

from scs.layout import FormattedField, Scale
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.keylists import Keys, year_first
from scs.rdx.messages import Term
from scs.search.query import (
    Between,
    Comparison,
    Condition,
    Mask,
    Pattern,
    Query,
    Whole,
    Wild,
    Word,
    any_of,
    phrase,
)
from scs.search.words import whole_key
from scs.stairs.notation import joined, split_words

_WILD_CARD = re.compile(r"[*?]")
_WILD = {"*": Wild(), "?": Wild(1, 1)}
_COMPARISONS = {
    ">": Comparison.GT,
    ">=": Comparison.GE,
    "<": Comparison.LT,
    "<=": Comparison.LE,
}


def query_of(term: Term, keys: Keys) -> Query | None:
    """What the term asks of the key list. It is not yet limited to that list's paragraphs."""
    if keys.label.field:
        return _condition(term, keys, keys.label.field)
    pattern: Pattern | None
    if term.relation in ("=", "LIKE"):
        words = split_words(term.key, _WILD_CARD, _WILD.__getitem__)
        if not words:
            return None
        if not keys.label.items:
            like = term.relation == "LIKE"
            return phrase([_spellings(word, keys) if like else word for word in words])
        if term.relation == "LIKE":
            return phrase(words)
        pattern = joined(words)
    else:
        pattern = _range(term, keys)
    return Whole(pattern) if pattern and keys.label.items else pattern


def _spellings(word: Word | Mask, keys: Keys) -> Query:
    if isinstance(word, Mask):
        return word
    keys.deadline.check()
    near = keys.index.near_spellings(word.text, keys.label.paragraphs)
    return any_of([Word(each) for each in dict.fromkeys([word.text, *near])])


def _range(term: Term, keys: Keys) -> Between | None:
    limit: str | None = whole_key(_plain(term.key))
    if term.relation == "THROUGH":
        return Between(limit, whole_key(_plain(term.upper)))
    below = term.relation.startswith("<")
    if below and not limit:
        return None
    if not term.relation.endswith("="):
        limit = next((key for key, _ in keys.rows(limit, below) if key != limit), None)
        if limit is None:
            return None
    return Between(None, limit) if below else Between(limit, None)


def _condition(term: Term, keys: Keys, field: FormattedField) -> Query | None:
    if term.relation in ("=", "LIKE") and _WILD_CARD.search(term.key):
        return _matching_values(term.key, keys, field)
    value = year_first(field, _plain(term.key))
    if term.relation == "THROUGH":
        return Condition(field.name, Comparison.WL, value, year_first(field, _plain(term.upper)))
    return Condition(field.name, _COMPARISONS.get(term.relation, Comparison.EQ), value)


def _matching_values(mask: str, keys: Keys, field: FormattedField) -> Query | None:
    """One range for each run of keys that the mask matches."""
    matches = re.compile(fnmatch.translate(mask.replace("[", "[[]"))).match
    shown = (str(row["KEY"]) for _, row in keys.rows(None, False))
    groups = groupby(shown, lambda key: any(map(matches, _forms(key, field))))
    runs = (list(run) for wanted, run in groups if wanted)
    ranges = [Condition(field.name, Comparison.WL, run[0], run[-1]) for run in runs]
    return any_of(ranges) if ranges else None


def _forms(key: str, field: FormattedField) -> list[str]:
    """A date also answers to its year, its month and the form that it has in a record."""
    if field.scale is not Scale.DATE:
        return [key]
    year, month, day = [*key.split("-"), "00", "00"][:3]
    return [key, year, key[:7], f"{month}/{day}/{year}"]


def _plain(key: str) -> str:
    if _WILD_CARD.search(key):
        raise Declined(Code.SYNTAX_ERR, Cause.WILD_LIMIT)
    return key
