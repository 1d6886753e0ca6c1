"""The meaning of a query, found by reading every record. It shares no code with the index but
the rule for words, and is meant to be obviously right, not quick.

    documents(query, records)               # NDs, where the first record is 1
    Scan({nd: record}, layout).documents(query)
"""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import cache, reduce
from itertools import pairwise
from operator import xor

from scs.layout import STANDARD
from scs.search import query as q
from scs.search.words import word_spans
from scs.values import bounds


def documents(query, records, layout=STANDARD, sets=None):
    return Scan(dict(enumerate(records, 1)), layout, sets).documents(query)


@dataclass(frozen=True)
class Unit:
    """Some words of a paragraph: all of them, or one sentence."""

    position: int
    name: str
    text: str
    start: int
    stop: int

    @property
    def words(self):
        return _words(self.text)

    def sentences(self):
        words = self.words
        breaks = [
            n for n in range(self.start + 1, self.stop) if _ends(self.text, *words[n - 1 : n + 1])
        ]
        edges = [self.start, *breaks, self.stop]
        return [Unit(self.position, self.name, self.text, *pair) for pair in pairwise(edges)]


@cache
def _words(text):
    return list(word_spans(text))


@cache
def _vocabulary(text):
    return {word for _, _, word in _words(text)}


def _ends(text, word, following):
    between = text[word[1] : following[0]]
    spelt = unicodedata.normalize("NFC", text[word[0] : word[1]])
    small = spelt.isascii() and spelt.islower()
    initial = len(spelt) == 1 and spelt.isalpha() and (not small or text[: word[0]].endswith("."))
    return bool(re.search(r"[.?!]\s", between.removeprefix(".") if initial else between))


@cache
def matches(pattern, word):
    match pattern:
        case q.Word(text):
            return word == text
        case q.Between(low, high):
            return (low is None or low <= word) and (high is None or word <= high)
    return bool(re.fullmatch("".join(map(_expression, pattern.parts)), word))


def _expression(part):
    if isinstance(part, str):
        return re.escape(part)
    return f".{{{part.least},{'' if part.most is None else part.most}}}"


class Scan:
    """``layout`` is the one that the user sees. ``sets`` have a ``query`` and ``documents``."""

    def __init__(self, records, layout=STANDARD, sets=None):
        self.records, self.layout, self.sets = records, layout, sets or {}
        self.paragraphs = {
            nd: [
                Unit(position, name, text, 0, len(_words(text)))
                for position, (name, text) in enumerate(record.paragraphs)
                if name in layout.by_name and _words(text)
            ]
            for nd, record in records.items()
        }

    def documents(self, query):
        """A set keeps its withdrawn members, so they are tried too, as having no content."""
        members = {nd for found in self.sets.values() for nd in found.documents}
        return {nd for nd in {*self.records, *members} if self.holds(query, nd, None, None)}

    def holds(self, query, nd, unit, scope):
        """Whether it is true of the unit, or, if that is None, of the document."""
        units = [unit] if unit else self.paragraphs.get(nd, [])

        def each(operands):
            return [self.holds(operand, nd, unit, scope) for operand in operands]

        match query:
            case q.Word(text) if unit is None:  # as the last line would answer, but sooner
                names = self.layout.basic_index if scope is None else scope
                return any(one.name in names and text in _vocabulary(one.text) for one in units)
            case q.And(operands, excluded):
                return all(each(operands or [q.Everything()])) and not any(each(excluded))
            case q.Or(operands):
                return any(each(operands))
            case q.Xor(operands):
                return reduce(xor, each(operands))
            case q.Within(inner, names):
                return self.holds(inner, nd, unit, _narrowed(scope, names))
            case q.SetRef(number):
                found, bare = self.sets[number], unit is None and scope is None
                return nd in found.documents and (bare or self.holds(found.query, nd, unit, scope))
            case q.Same(operands):
                return any(self.holds(q.And(operands), nd, one, scope) for one in units)
            case q.With(operands):
                sentences = [sentence for one in units for sentence in one.sentences()]
                return any(self.holds(q.And(operands), nd, one, scope) for one in sentences)
            case q.Everything() | q.Condition():
                in_scope = unit is None or scope is None or unit.name in scope
                return nd in self.records and in_scope and self._passes(query, nd)
        return any(self.spans(query, nd, one, scope) for one in units)

    def spans(self, query, nd, unit, scope):
        """Each match as (first word, last word, the words that take part)."""
        words = [word for _, _, word in unit.words]
        match query:
            case q.Or(operands):
                return {span for each in operands for span in self.spans(each, nd, unit, scope)}
            case q.Within(inner, names):
                return self.spans(inner, nd, unit, _narrowed(scope, names))
            case q.SetRef(number):
                found = self.sets[number]
                return self.spans(found.query, nd, unit, scope) if nd in found.documents else set()
            case q.Near(operands, gaps):
                spans = self.spans(operands[0], nd, unit, scope)
                for operand, gap in zip(operands[1:], gaps, strict=True):
                    following = self.spans(operand, nd, unit, scope)
                    spans = {
                        (min(a[0], b[0]), max(a[1], b[1]), a[2] | b[2])
                        for a in spans
                        for b in following
                        if _fits(a, b, gap, unit) or (not gap.ordered and _fits(b, a, gap, unit))
                    }
                return spans
        if unit.name not in (self.layout.basic_index if scope is None else scope):
            return set()
        inside = range(unit.start, unit.stop)
        if isinstance(query, q.Whole):
            whole = len(inside) == len(words) and matches(query.pattern, " ".join(words))
            return {(0, len(words) - 1, frozenset(inside))} if whole else set()
        return {(n, n, frozenset([n])) for n in inside if matches(query, words[n])}

    def occurrences(self, term):
        """Of a word, mask, range, heading or phrase, perhaps with a limit."""
        return sum(
            len(self.spans(term, nd, unit, None))
            for nd, units in self.paragraphs.items()
            for unit in units
        )

    def entries(self, names=None, whole=False):
        """The dictionary, or the headings, as sorted (text, occurrences, documents)."""
        occurrences, holders = Counter(), Counter()
        for units in self.paragraphs.values():
            keys = []
            for unit in units:
                if unit.name in (self.layout.basic_index if names is None else names):
                    words = [word for _, _, word in unit.words]
                    keys += [" ".join(words)] if whole else words
            occurrences.update(keys)
            holders.update(set(keys))
        return sorted((key, occurrences[key], holders[key]) for key in holders)

    def hits(self, query, nd):
        found = {}
        for unit, n in self._marks(query, nd, None, None):
            found.setdefault(unit.position, set()).add(unit.words[n][:2])
        return {position: sorted(spans) for position, spans in found.items()}

    def _marks(self, query, nd, unit, scope):
        if not self.holds(query, nd, unit, scope):
            return []
        units = [unit] if unit else self.paragraphs[nd]
        match query:
            case q.And(operands) | q.Or(operands) | q.Xor(operands):
                below = [(operand, unit, scope) for operand in operands]
            case q.Within(inner, names):
                below = [(inner, unit, _narrowed(scope, names))]
            case q.SetRef(number):
                below = [(self.sets[number].query, unit, scope)]
            case q.Same(operands):
                below = [(q.And(operands), one, scope) for one in units]
            case q.With(operands):
                below = [
                    (q.And(operands), each, scope) for one in units for each in one.sentences()
                ]
            case q.Everything() | q.Condition():
                below = []
            case _:
                spans = [(one, span) for one in units for span in self.spans(query, nd, one, scope)]
                return [(one, n) for one, span in spans for n in span[2]]
        return [mark for inner, *where in below for mark in self._marks(inner, nd, *where)]

    def _passes(self, query, nd):
        if isinstance(query, q.Everything):
            return True
        value = {**self.records[nd].fields, "ND": nd}.get(query.field)
        if value is None:
            return False
        field = self.layout.by_name[query.field]
        low, high = bounds(field, query.value)[0], bounds(field, query.upper or query.value)[1]
        inside = low <= value <= high
        return {
            "EQ": inside,
            "WL": inside,
            "NE": not inside,
            "OL": not inside,
            "LT": value < low,
            "LE": value <= high,
            "GE": value >= low,
            "GT": value > high,
        }[query.comparison]


def _narrowed(scope, names):
    return set(names) if scope is None else scope & set(names)


def _fits(before, after, gap, unit):
    if before[1] >= after[0]:
        return False
    between = after[0] - before[1] - 1
    if gap.characters:
        between = unit.words[after[0]][0] - unit.words[before[1]][1]
    return gap.least <= between and (gap.most is None or between <= gap.most)
