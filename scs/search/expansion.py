"""Turns thesaurus connectors, such as DOWN, into the descriptors they reach (VIE740)."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from scs.decks.tables import Connector
from scs.errors import Refusal
from scs.layout import Content, Layout
from scs.limits import Deadline, Limits
from scs.search.query import (
    And,
    Mask,
    Near,
    Or,
    Query,
    Related,
    Same,
    Whole,
    Wild,
    With,
    Within,
    Word,
    Xor,
    any_of,
    phrase,
)
from scs.search.thesaurus import Concept, Thesaurus
from scs.search.words import whole_key

STANDARD_CONNECTORS: Mapping[str, Connector] = {
    "DOWN": Connector(("NT",), None),
    "UP": Connector(("BT",), None),
    "NT": Connector(("NT",), 1),
    "BT": Connector(("BT",), 1),
}


def expand(
    query: Query,
    layout: Layout,
    thesaurus: Thesaurus,
    language: str,
    connectors: Mapping[str, Connector],
    limits: Limits,
    deadline: Deadline | None = None,
) -> Query:
    """The query with each Related replaced. The connectors add to the standard ones."""
    controlled = {each.name for each in layout.paragraphs if each.content is Content.DESCRIPTOR}
    descriptors = 0

    def sought(related: Related, limit: Sequence[str] | None) -> Query:
        nonlocal descriptors
        if deadline:
            deadline.check()
        concepts = reached(related, thesaurus, language, connectors)
        descriptors += len(concepts)
        if descriptors > limits.mask_words:
            raise Refusal("DLN0133E", limit=limits.mask_words)
        whole = tuple(name for name in limit or () if name in controlled)
        text = tuple(name for name in limit or () if name not in controlled)
        if not whole:
            return as_phrases(concepts, thesaurus, language)
        if not text:
            return as_descriptors(concepts, thesaurus)
        return Or(
            (
                Within(as_descriptors(concepts, thesaurus), whole),
                Within(as_phrases(concepts, thesaurus, language), text),
            )
        )

    def rebuilt(node: Query, limit: Sequence[str] | None) -> Query:
        def each(operands: Iterable[Query]) -> tuple[Query, ...]:
            return tuple(rebuilt(operand, limit) for operand in operands)

        match node:
            case Related():
                return sought(node, limit)
            case Within(inner, names):
                narrowed = [name for name in names if limit is None or name in limit]
                return Within(rebuilt(inner, narrowed), names)
            case And(operands, excluded):
                return And(each(operands), each(excluded))
            case Or() | Xor() | Near() | Same() | With():
                return replace(node, operands=each(node.operands))
        return node

    return rebuilt(query, None)


def reached(
    related: Related, thesaurus: Thesaurus, language: str, connectors: Mapping[str, Connector]
) -> list[Concept]:
    """The concepts that the term names, each followed by those its connector leads to."""
    known = {**STANDARD_CONNECTORS, **connectors}
    connector = known.get(related.connector.upper())
    if connector is None:
        raise Refusal("VIE7402E", connector=related.connector, known=" ".join(known))
    named = thesaurus.find(related.term, language)
    if not named:
        raise Refusal("VIE7401E", term=_typed(related.term), thesaurus=thesaurus.name)
    concepts: dict[Concept, None] = {}
    exhausted: set[tuple[str, Concept]] = set()
    for concept in named:
        concepts[concept] = None
        for relation in connector.relations:
            if (relation, concept) in exhausted:
                continue
            for _, other in thesaurus.related(concept, relation, connector.levels):
                concepts[other] = None
                if connector.levels is None:  # spares a wide mask from walking each branch again
                    exhausted.add((relation, other))
    return list(concepts)


def as_descriptors(concepts: Iterable[Concept], thesaurus: Thesaurus) -> Query:
    """Whole descriptors in every language, since the records may be indexed in any.

    A translation is left out if the main language uses it for another concept: French PAIN
    (bread) must not fetch the records on English PAIN.
    """
    main = thesaurus.languages[0]
    keys = dict.fromkeys(
        key
        for concept in concepts
        for key in map(whole_key, concept.labels.values())
        if not (owners := thesaurus.descriptors(key, main)) or concept in owners
    )
    return any_of([Whole(Word(key)) for key in keys])


def as_phrases(concepts: Iterable[Concept], thesaurus: Thesaurus, language: str) -> Query:
    """Only the searcher's language and the main one: more would bring in chance look-alikes."""
    languages = language.lower(), thesaurus.languages[0]
    keys = dict.fromkeys(whole_key(each.label(one)) for each in concepts for one in languages)
    return any_of([phrase([Word(word) for word in key.split()]) for key in keys])


def _typed(term: Word | Mask) -> str:
    parts = term.parts if isinstance(term, Mask) else (term.text,)
    return "".join(f"${part.most or ''}" if isinstance(part, Wild) else part for part in parts)
