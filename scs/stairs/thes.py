"""``..THES``: a descriptor's semantic field, or the thesaurus in alphabetical order (VIE741)."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from scs.decks.tables import Connector
from scs.errors import Refusal
from scs.layout import Content
from scs.search.expansion import as_descriptors
from scs.search.query import Related, Within, Word
from scs.search.thesaurus import Concept, Thesaurus
from scs.search.words import whole_key
from scs.stairs.change import thesaurus_language
from scs.stairs.commands import Thes
from scs.stairs.describing import pattern_shown
from scs.stairs.displays import Following, Term, TermDisplay, show
from scs.stairs.notation import parts_of
from scs.stairs.replies import Reply
from scs.stairs.search import fitted
from scs.stairs.session import ITSELF, Session
from scs.stairs.settings import NOTE_KINDS
from scs.view import Line, Style

_LINKS = {"BT": Connector(("BT",), 1), "NT": Connector(("NT",), 1), "RT": Connector(("RT",), 1)}
_WHOLE_FIELD = ("SN", "UF", "BT", "NT", "RT")
_NEIGHBOURS_BEFORE = 2
_MARK = "**"


@dataclass(frozen=True)
class _Field:
    """What is shown of each descriptor."""

    session: Session
    thesaurus: Thesaurus
    languages: Sequence[str]
    relators: Sequence[str]
    notes: Sequence[str]

    def terms(self, concept: Concept, mark: str = "") -> Iterator[Term]:
        yield self.term(concept, mark, 0, self._remarks(concept))
        connectors = {**_LINKS, **self.session.connectors}
        for connector in (connectors[name] for name in self.relators if name in connectors):
            for relation in connector.relations:
                reached = self.thesaurus.related(concept, relation, connector.levels, self.language)
                for depth, other in reached:
                    yield self.term(other, relation, depth, ())

    @property
    def language(self) -> str:
        return self.languages[0]

    def term(
        self, concept: Concept, relator: str, depth: int, remarks: Sequence[Line], text: str = ""
    ) -> Term:
        session, query = self.session, as_descriptors([concept], self.thesaurus)
        layout = session.layout
        names = tuple(each.name for each in layout.paragraphs if each.content is Content.DESCRIPTOR)
        label = "  " * min(depth, 12) + (text or concept.label(self.language))

        def lines(number: int) -> list[Line]:
            count = sum(
                len(
                    each.search(
                        fitted(Within(query, names), each.layout), {}, session.deadline
                    ).documents
                )
                for each in session.indexes.values()
            )
            term = session.wording.text("DLN0537I", number=number)
            row = session.wording.row(
                "VIE7411I", term=term, count=count, relator=relator, text=label
            )
            return [*row, *remarks]

        key = whole_key(concept.label(session.thesaurus_language))
        return Term(Related(ITSELF, Word(key)), names, lines)

    def _remarks(self, concept: Concept) -> list[Line]:
        remarks = [(each.upper(), concept.labels.get(each)) for each in self.languages[1:]]
        for kind in dict.fromkeys([*self.notes, *self.relators]):
            if kind == "UF":
                remarks += [(kind, each) for each in concept.entry_terms.get(self.language, ())]
            elif kind == "CODE":
                remarks.append((kind, concept.code))
            elif kind == "TYPE":
                top = not self.thesaurus.related(concept, "BT", 1)
                remarks.append((kind, self.session.wording.text("VIE7413I" if top else "VIE7414I")))
            elif notes := concept.notes.get(kind):
                remarks.append((kind, notes.get(self.language) or next(iter(notes.values()))))
        return [
            line
            for kind, text in remarks
            if text
            for line in self.session.wording.row("VIE7412I", relator=kind, text=text)
        ]


def thes(command: Thes, session: Session) -> Reply:
    thesaurus, wording = session.thesaurus, session.wording
    known = (*relators_known(session), *NOTE_KINDS)
    for name in (*command.relators, *command.notes):
        if name not in known:
            raise Refusal("VIE7402E", connector=name, known=" ".join(dict.fromkeys(known)))
    relators = command.relators or (() if command.alphabetical else ("ALL",))
    field = _Field(
        session,
        thesaurus,
        [thesaurus_language(each, thesaurus) for each in command.languages]
        or [session.thesaurus_language],
        [each for name in relators for each in (_WHOLE_FIELD if name == "ALL" else (name,))],
        command.notes or session.settings.notes,
    )
    typed = pattern_shown(command.term, wording)
    concepts = [] if command.alphabetical else thesaurus.find(command.term, field.language)
    if concepts:

        def following(terms: Sequence[Term]) -> Iterator[Term]:
            every = (term for concept in concepts for term in field.terms(concept))
            return islice(every, len(terms), None)

        return Reply(listing=show(_display(field, typed, following), session))
    stem = parts_of(command.term)[0]
    listed = thesaurus.alphabetical(field.language)
    marked = bisect_left(listed, stem if isinstance(stem, str) else "", key=lambda each: each.key)
    if command.alphabetical:
        return Reply(listing=show(_neighbours(field, marked - _NEIGHBOURS_BEFORE, marked), session))
    bare = _Field(session, thesaurus, field.languages, (), ())
    return Reply(
        wording.lines("VIE7405W", term=typed, thesaurus=thesaurus.name),
        show(_neighbours(bare, marked - _NEIGHBOURS_BEFORE, marked), session),
    )


def relators_known(session: Session) -> tuple[str, ...]:
    return "ALL", *_WHOLE_FIELD, *(each for each in session.connectors if each != ITSELF)


def _neighbours(field: _Field, start: int, marked: int) -> TermDisplay:
    listed, start = field.thesaurus.alphabetical(field.language), max(start, 0)

    def every() -> Iterator[Term]:
        for at in range(start, len(listed)):
            entry, mark = listed[at], _MARK if at == marked else ""
            if entry.is_entry_term:
                label = entry.concept.label(field.language)
                text = field.session.wording.text("VIE7415I", term=entry.text, descriptor=label)
                yield field.term(entry.concept, mark, 0, (), text)
            else:
                yield from field.terms(entry.concept, mark)

    first = listed[start].text if start < len(listed) else ""
    display = _display(field, first, lambda terms: islice(every(), len(terms), None))
    display.endless = True
    display.earlier = lambda count: _neighbours(field, start - count, marked) if start else None
    return display


def _display(field: _Field, typed: str, following: Following) -> TermDisplay:
    wording = field.session.wording
    title = wording.text(
        "VIE7416I", term=typed, thesaurus=field.thesaurus.name, language=field.language.upper()
    )
    return TermDisplay(title, wording.lines("VIE7410I", Style.LABEL), following)
