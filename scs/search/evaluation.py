"""Runs a query over all the segments of a base."""

from collections.abc import Mapping
from itertools import islice

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.layout import Layout
from scs.limits import Deadline
from scs.search.locating import Locator, combined
from scs.search.planning import Planner
from scs.search.plans import Boolean, Known, Narrowed, Node, Phrase, Term
from scs.search.query import Query, Word
from scs.search.results import Found, TermCount
from scs.search.segments.arrays import union
from scs.search.segments.file import Extent
from scs.search.snapshot import Snapshot

_KEYS_IN_A_STEP = 20_000


class Evaluation:
    """One command's work. Nothing that it finds outlives it."""

    def __init__(
        self,
        snapshot: Snapshot,
        layout: Layout,
        sets: Mapping[int, Found],
        mask_words: int,
        deadline: Deadline,
    ) -> None:
        segments = snapshot.segments()
        self.locators = [Locator(segment, deadline) for segment in segments]
        self.sets = sets
        self.deadline = deadline
        self._blocks = snapshot.blocks
        self._planner = Planner(segments, snapshot.documents, layout, sets, deadline)
        self._mask_words = mask_words
        self._words: dict[Term, int] = {}
        self._documents: dict[Node, FrozenBitMap] = {}

    def search(self, query: Query) -> Found:
        documents = self.documents(self.prepare(query))
        counts = [self._count(node, shown) for node, shown in self._planner.counted.items()]
        return Found(query, documents, tuple(counts))

    def prepare(self, query: Query) -> Node:
        """Plans the query, and fetches the postings of all its terms in one round trip."""
        plan = self._planner.plan(query)
        terms = list(islice(self._planner.terms.values(), len(self._words), None))
        needed: set[int] = set()
        for term in terms:
            self._words[term] = words = self._distinct_words(term)
            if words > self._mask_words and not isinstance(term.pattern, Word):
                raise Refusal("DLN0133E", limit=self._mask_words)
        for locator in self.locators:
            extents: list[Extent] = []
            for term in terms:
                extents += locator.matches(term).extents(term.needs_documents, term.needs_places)
            needed |= locator.segment.file.block_ids(extents)
        self._blocks.expect(needed)
        return plan

    def documents(self, node: Node) -> FrozenBitMap:
        if (found := self._documents.get(node)) is not None:
            return found
        if isinstance(node, Boolean):
            self.deadline.check()
            return combined(node, self.documents)
        if isinstance(node, Known):
            return node.documents
        if isinstance(node, Narrowed):
            found = self.documents(node.operand) & node.documents
        else:
            found = union([locator.documents(node) for locator in self.locators])
        self._documents[node] = found
        return found

    def _distinct_words(self, term: Term) -> int:
        if len(self.locators) == 1:
            return self.locators[0].matches(term).words()
        matches = [locator.matches(term) for locator in self.locators]
        if isinstance(term.pattern, Word):
            return max([each.words() for each in matches], default=0)
        distinct: set[bytes] = set()
        for keys in (iter(each.keys()) for each in matches):
            while step := list(islice(keys, _KEYS_IN_A_STEP)):
                self.deadline.check()
                distinct.update(step)
        return len(distinct)

    def _count(self, node: Node, shown: Query) -> TermCount:
        documents = len(self.documents(node))
        match node:
            case Term():
                occurrences = sum([each.matches(node).occurrences() for each in self.locators])
                return TermCount(shown, occurrences, documents, self._words[node])
            case Phrase(terms):
                occurrences = sum([each.phrase(node)[0] for each in self.locators])
                return TermCount(
                    shown, occurrences, documents, sum(map(self._words.__getitem__, terms))
                )
        return TermCount(shown, None, documents, 0)
