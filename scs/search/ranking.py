"""Orders documents by BM25 over the words of a query."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np
from pyroaring import FrozenBitMap

from scs.search.evaluation import Evaluation
from scs.search.plans import Known, Level, Narrowed, Node, Scope, Term, sought
from scs.search.query import Query
from scs.search.segments.arrays import Array, members
from scs.search.segments.segment import Segment

K1 = 1.2  # how soon repeating a word stops helping
B = 0.75  # how far a long document is marked down


def ranked(
    evaluation: Evaluation, query: Query, documents: FrozenBitMap, live: FrozenBitMap
) -> list[tuple[int, float]]:
    """Best first; equal scores in load order; withdrawn documents last."""
    numbers = members(documents & live)
    scores = np.zeros(len(numbers))
    segments = [locator.segment for locator in evaluation.locators]
    shares = [
        slice(*numbers.searchsorted((each.listing.first, each.listing.stop))) for each in segments
    ]
    norms: dict[Scope, list[Array]] = {}
    for term, repeats in _terms(evaluation, query).items():
        if not (holders := len(evaluation.documents(term))):
            continue
        if term.scope not in norms:
            norms[term.scope] = _norms(segments, term.scope, len(live))
        weight = repeats * (K1 + 1) * math.log(1 + (len(live) - holders + 0.5) / (holders + 0.5))
        for locator, share, norm in zip(
            evaluation.locators, shares, norms[term.scope], strict=True
        ):
            wanted = numbers[share] - locator.segment.listing.first
            owners = locator.units_at(locator.spans(term, Level.DOCUMENT).first, Level.DOCUMENT)
            frequencies = np.bincount(owners, minlength=len(norm))[wanted]
            scores[share] += weight * frequencies / (frequencies + norm[wanted])
    order = (-scores).argsort(stable=True)
    best = zip(numbers[order].tolist(), scores[order].tolist(), strict=True)
    return [*best, *((number, 0.0) for number in documents - live)]


def _terms(evaluation: Evaluation, query: Query) -> Counter[Term]:
    """How often each term is asked for. A set's terms count once, however often it is named."""
    terms: Counter[Term] = Counter()
    seen: set[Node] = set()
    waiting = [evaluation.prepare(query)]
    while waiting:
        node = waiting.pop()
        if isinstance(node, Term):
            terms[node] += 1
        elif node not in seen:
            if isinstance(node, Known | Narrowed):
                seen.add(node)
            if isinstance(node, Known) and node.set_number is not None:
                waiting.append(evaluation.prepare(evaluation.sets[node.set_number].query))
            waiting += sought(node)
    return terms


def _norms(segments: Sequence[Segment], scope: Scope, documents: int) -> list[Array]:
    """A document's length is that of its paragraphs in the scope, so hidden ones have no say."""
    lengths = []
    for segment in segments:
        ruler, length = segment.ruler, np.zeros(segment.listing.manifest.documents)
        for kind in segment.kinds(scope):
            these = slice(*ruler.kind_starts[kind : kind + 2])
            length += np.bincount(ruler.documents[these], ruler.lengths[these], len(length))
        lengths.append(length * segment.alive)
    mean = sum(each.sum() for each in lengths) / documents
    return [K1 * (1 - B + B * each / mean) for each in lengths]
