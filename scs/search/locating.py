"""Runs a plan in one segment, down to the paragraphs, sentences and places that match."""

from collections.abc import Callable

import numpy as np
from pyroaring import FrozenBitMap

from scs.limits import Deadline
from scs.search.plans import (
    Boolean,
    Chain,
    Known,
    Level,
    Narrowed,
    Node,
    Operator,
    Phrase,
    Scope,
    Term,
    Together,
)
from scs.search.proximity import NO_SPANS, Keep, Proximity, Spans, covering
from scs.search.segments import masks
from scs.search.segments.arrays import (
    NOTHING,
    Array,
    bitmap_of,
    bitmap_of_runs,
    common,
    flags,
    members,
    ragged,
    union,
)
from scs.search.segments.headings import WholeMatches
from scs.search.segments.postings import MANY_WORDS, Postings, WidePostings
from scs.search.segments.segment import Segment
from scs.search.snapshot import inside

_SPANS_HELD = 2_000_000  # by an OR, before it merges them


def combined(node: Boolean, evaluate: Callable[[Node], FrozenBitMap]) -> FrozenBitMap:
    if node.operator is Operator.OR:
        return union(list(map(evaluate, node.operands)))
    result = evaluate(node.operands[0]) if node.operands else NOTHING
    for operand in node.operands[1:]:
        if node.operator is Operator.XOR:
            result ^= evaluate(operand)
        elif result:
            result &= evaluate(operand)
    for operand in node.excluded:
        if result:
            result -= evaluate(operand)
    return result


class Locator:
    """Documents, paragraphs and sentences are all units, numbered within the segment."""

    def __init__(self, segment: Segment, deadline: Deadline) -> None:
        self.segment = segment
        self._deadline = deadline
        self._kinds: dict[Scope, bytes] = {}
        self._matches: dict[Term, Postings | WholeMatches] = {}
        self._phrases: dict[Phrase, tuple[int, FrozenBitMap]] = {}
        self._set_units: dict[tuple[Narrowed, Level], FrozenBitMap] = {}
        self._set_spans: dict[tuple[Narrowed, Level], Spans] = {}

    def matches(self, term: Term) -> Postings | WholeMatches:
        if (found := self._matches.get(term)) is None:
            self._deadline.check()
            if (kinds := self._kinds.get(term.scope)) is None:
                kinds = self._kinds[term.scope] = self.segment.kinds(term.scope)
            if term.whole:
                found = WholeMatches(self.segment, term.pattern, kinds, self._deadline)
            else:
                words = masks.matching(self.segment.dictionary.words, term.pattern, self._deadline)
                if len(words) > MANY_WORDS:
                    found = WidePostings(self.segment, words, kinds, self._deadline)
                else:
                    found = Postings(self.segment, words, kinds)
            self._matches[term] = found
        return found

    def phrase(self, phrase: Phrase) -> tuple[int, FrozenBitMap]:
        """Its occurrences and its documents."""
        if phrase not in self._phrases:
            self._phrase_starts(phrase)
        return self._phrases[phrase]

    def documents(self, node: Node) -> FrozenBitMap:
        """By ND, and none that is withdrawn."""
        listing = self.segment.listing
        if isinstance(node, Term):
            self._deadline.check()
            return self.matches(node).documents().shift(listing.first)
        found = self.units(node, Level.DOCUMENT)
        if self.segment.has_withdrawn:
            found -= listing.withdrawn
        return found.shift(listing.first)

    def units(self, node: Node, level: Level) -> FrozenBitMap:
        self._deadline.check()
        match node:
            case Term() if level is Level.DOCUMENT:
                return self.matches(node).documents()
            case Phrase() if level is Level.DOCUMENT:
                return self.phrase(node)[1]
            case Term() | Phrase():
                return bitmap_of(self.units_at(self.spans(node, level).first, level))
            case Chain():
                return bitmap_of_runs(self.units_at(self._chain(node, level, False).first, level))
            case Boolean():
                return combined(node, lambda operand: self.units(operand, level))
            case Together(inner, operand) if inner < level:
                starts = self.starts_of(self.units(operand, inner), inner)
                return bitmap_of(self.units_at(starts, level))
            case Together(_, operand):
                return self.units(operand, level)
            case Known(documents, scope):
                return self._all_units(documents, scope, level)
            case Narrowed(operand, documents):
                if (node, level) not in self._set_units:
                    self._set_units[node, level] = self._among(
                        self.units(operand, level), documents, level
                    )
                return self._set_units[node, level]

    def spans(self, node: Node, level: Level) -> Spans:
        """Every match that lies within one unit."""
        self._deadline.check()
        match node:
            case Term():
                return self._term_spans(node, level)
            case Phrase(terms):
                starts = self._phrase_starts(node)
                return self._unbroken(Spans(starts, starts + (len(terms) - 1)), level)
            case Chain():
                return self._chain(node, level, True)
            case Boolean(Operator.OR, operands):
                found, held = [], 0
                for operand in dict.fromkeys(operands):
                    found.append(self.spans(operand, level))
                    if (held := held + len(found[-1].first)) > _SPANS_HELD:
                        found, held = [Spans.of_all(found)], 0
                return Spans.of_all(found)
            case Narrowed(operand, documents):
                if (node, level) not in self._set_spans:
                    spans = self.spans(operand, level)
                    wanted = self._flags(documents)[self.segment.ruler.documents_at(spans.first)]
                    self._set_spans[node, level] = spans.only(wanted)
                return self._set_spans[node, level]
        raise TypeError(f"{type(node).__name__} has no position")

    def units_at(self, places: Array, level: Level) -> Array:
        match level:
            case Level.DOCUMENT:
                return self.segment.ruler.documents_at(places)
            case Level.PARAGRAPH:
                return self.segment.ruler.paragraphs_at(places)
            case Level.SENTENCE:
                return self.segment.sentence_starts.searchsorted(places, "right") - 1

    def unit_starts(self, level: Level) -> Array:
        """The first place of every sentence, or paragraph."""
        if level is Level.SENTENCE:
            return self.segment.sentence_starts
        return self.segment.ruler.starts[:-1]

    def starts_of(self, units: FrozenBitMap, level: Level) -> Array:
        return self.unit_starts(level).take(members(units))

    def _term_spans(self, term: Term, level: Level) -> Spans:
        found, ruler = self.matches(term), self.segment.ruler
        if isinstance(found, Postings):
            places = found.places()
            return Spans(places, places)
        starts = ruler.starts[found.paragraphs]
        return self._unbroken(Spans(starts, starts + ruler.lengths[found.paragraphs] - 1), level)

    def _phrase_starts(self, phrase: Phrase) -> Array:
        """Starts with the rarest word, since each of the others can only narrow what it finds."""
        sizes = [self.matches(term).occurrences() for term in phrase.terms]
        starts, last = NO_SPANS.first, 0  # the places of the word looked at last, and its offset
        for step, offset in enumerate(sorted(range(len(sizes)), key=sizes.__getitem__)):
            places = self.spans(phrase.terms[offset], Level.PARAGRAPH).first
            starts = common(starts + (offset - last), places) if step else places
            last = offset
            if not len(starts):
                break
        starts = starts - last
        if self.segment.has_withdrawn:
            starts = starts[self.segment.alive[self.segment.ruler.documents_at(starts)]]
        owners = self.segment.ruler.documents_at(starts)
        self._phrases[phrase] = len(starts), bitmap_of_runs(owners)
        return starts

    def _chain(self, chain: Chain, level: Level, complete: bool) -> Spans:
        """Unless ``complete``, only enough of the spans to tell which units have one."""
        proximity = Proximity(self.segment, level, self._deadline)
        last_unordered = max((n for n, gap in enumerate(chain.gaps) if not gap.ordered), default=-1)
        spans = self.spans(chain.operands[0], level)
        for step, gap in enumerate(chain.gaps):
            if not len(spans.first):
                break
            keep = Keep.ALL
            if not complete and step == len(chain.gaps) - 1:
                keep = Keep.ANY
            elif not complete and step > last_unordered:
                keep = Keep.ENDS
            following = self.spans(chain.operands[step + 1], level)
            spans = Spans.of_keys(covering(*proximity.pairs(spans, following, gap, keep)))
        return spans

    def _unbroken(self, spans: Spans, level: Level) -> Spans:
        if level is not Level.SENTENCE:
            return spans
        return spans.only(self.units_at(spans.first, level) == self.units_at(spans.last, level))

    def _all_units(self, documents: FrozenBitMap, scope: Scope, level: Level) -> FrozenBitMap:
        if level is Level.DOCUMENT:
            return inside(self.segment.listing, documents) - self.segment.listing.withdrawn
        ruler = self.segment.ruler
        bounds = self.unit_starts(level).searchsorted(ruler.starts[ruler.kind_starts])
        kinds = np.array(list(self.segment.kinds(scope)), np.int64)
        return self._among(bitmap_of(ragged(bounds[kinds], bounds[kinds + 1])), documents, level)

    def _among(self, units: FrozenBitMap, documents: FrozenBitMap, level: Level) -> FrozenBitMap:
        if level is Level.DOCUMENT:
            return units & inside(self.segment.listing, documents)
        owners = self.segment.ruler.documents_at(self.starts_of(units, level))
        return bitmap_of(members(units)[self._flags(documents)[owners]])

    def _flags(self, documents: FrozenBitMap) -> Array:
        listing = self.segment.listing
        return flags(inside(listing, documents) - listing.withdrawn, listing.manifest.documents)
