"""The words that made one document match. The plan is run on it alone, then followed back down."""

from collections import defaultdict

import numpy as np
from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.records import Record
from scs.search.evaluation import Evaluation
from scs.search.plans import Chain, Known, Level, Narrowed, Node, Phrase, Term, Together, sought
from scs.search.proximity import Keep, Proximity, Spans, covering
from scs.search.query import Query
from scs.search.quick_hits import in_characters
from scs.search.segments.arrays import NO_NUMBERS, NOTHING, Array, bitmap_of, members, ragged

_THE_DOCUMENT = FrozenBitMap([0])


def hits(evaluation: Evaluation, query: Query, record: Record) -> dict[int, list[tuple[int, int]]]:
    """``evaluation`` is of a base that holds just the record."""
    marker = _Marker(evaluation)
    marker.waiting.append(query)
    while marker.waiting:
        marker.mark_units(evaluation.prepare(marker.waiting.pop()), Level.DOCUMENT, _THE_DOCUMENT)
    ruler = evaluation.locators[0].segment.ruler
    places = members(marker.places)
    paragraphs = ruler.paragraphs_at(places)
    words = (places - ruler.starts[paragraphs]).tolist()
    return in_characters(record, zip(ruler.positions[paragraphs].tolist(), words, strict=True))


class _Marker:
    def __init__(self, evaluation: Evaluation) -> None:
        self.places = NOTHING
        self.waiting: list[Query] = []  # of sets; a long chain of them would overflow the stack
        self._evaluation = evaluation
        self._locator = evaluation.locators[0]
        self._sets_seen: set[int] = set()
        self._units_seen: dict[tuple[Node, Level], FrozenBitMap] = defaultdict(FrozenBitMap)
        self._spans_seen: dict[tuple[Node, Level], Array] = defaultdict(lambda: NO_NUMBERS)

    def mark_units(self, node: Node, level: Level, wanted: FrozenBitMap) -> None:
        """Marks what makes the node true of any of these units."""
        locator = self._locator
        if not (wanted := (wanted & locator.units(node, level)) - self._units_seen[node, level]):
            return
        self._units_seen[node, level] |= wanted
        match node:
            case Term() | Phrase() | Chain():
                self._mark_matches(node, level, wanted)
            case Together(inner, operand) if inner < level:
                holders = locator.units_at(locator.unit_starts(inner), level)
                inside = np.flatnonzero(np.isin(holders, members(wanted)))
                self.mark_units(operand, inner, bitmap_of(inside))
            case Known(set_number=int(number)) if number not in self._sets_seen:
                self._sets_seen.add(number)
                self.waiting.append(self._evaluation.sets[number].query)
            case _:
                for operand in sought(node):
                    self.mark_units(operand, level, wanted)

    def _mark_matches(self, node: Node, level: Level, wanted: FrozenBitMap) -> None:
        try:
            spans = self._locator.spans(node, level)
            chosen = np.isin(self._locator.units_at(spans.first, level), members(wanted))
            self._mark_spans(node, level, spans.keys()[chosen])
        except Refusal:  # too many pairs to list, so few of these words can be without a partner
            for operand in sought(node):
                self.mark_units(operand, level, wanted)

    def _mark_spans(self, node: Node, level: Level, keys: Array) -> None:
        keys = keys[np.isin(keys, self._locator.spans(node, level).keys())]
        if isinstance(node, Narrowed):
            keys = np.setdiff1d(keys, self._spans_seen[node, level])
            self._spans_seen[node, level] = np.append(self._spans_seen[node, level], keys)
        if not len(keys):
            return
        match node:
            case Term() | Phrase():
                spans = Spans.of_keys(keys)
                self.places |= bitmap_of(ragged(spans.first, spans.last + 1))
            case Chain():
                self._mark_chain(node, level, keys)
            case _:
                for operand in sought(node):
                    self._mark_spans(operand, level, keys)

    def _mark_chain(self, chain: Chain, level: Level, keys: Array) -> None:
        proximity = Proximity(self._locator.segment, level, self._evaluation.deadline)
        spans, steps = self._locator.spans(chain.operands[0], level), []
        for operand, gap in zip(chain.operands[1:], chain.gaps, strict=True):
            left, right = proximity.pairs(spans, self._locator.spans(operand, level), gap, Keep.ALL)
            steps.append((operand, left, right))
            spans = Spans.of_keys(covering(left, right))
        for operand, left, right in reversed(steps):
            used = np.isin(covering(left, right), keys)
            self._mark_spans(operand, level, right.keys()[used])
            keys = left.keys()[used]
        self._mark_spans(chain.operands[0], level, keys)
