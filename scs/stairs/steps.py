"""The making of a set, in a form that can be stored and run again under other numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from scs.search.query import Query, SetRef, rebuilt, walk
from scs.stairs.change import change, choose_thesaurus, thesaurus_language
from scs.stairs.commands import Change, Search, Select
from scs.stairs.grammar import STORED_DEPTH, parse_command
from scs.stairs.replies import Conversation
from scs.stairs.search import query_of, search
from scs.stairs.session import Session
from scs.stairs.sets import ResultSet


@dataclass(frozen=True)
class Step:
    number: int
    statement: str
    command: str
    bases: Sequence[str]
    thesaurus: str | None
    language: str
    entered: Sequence[str] | None

    @classmethod
    def of(cls, made: ResultSet) -> "Step":
        context = tuple(made.parts), made.thesaurus, made.language, made.entered
        return cls(made.number, made.statement, made.command, *context)

    def parsed(self) -> Search | Select:
        command = parse_command(self.command, STORED_DEPTH)
        assert isinstance(command, Search | Select)
        return command

    def rests_on(self) -> list[int]:
        query = query_of(self.parsed())
        return [node.number for node in walk(query) if isinstance(node, SetRef)] if query else []

    def renumbered(self, numbers: dict[int, int]) -> "Step":
        """As the next of ``numbers``, which maps old set numbers to new."""

        def renumber(query: Query | None) -> Query | None:
            return query and rebuilt(
                query,
                lambda node: SetRef(numbers[node.number]) if isinstance(node, SetRef) else node,
            )

        old = self.parsed()
        new = (
            Search(renumber(old.query))
            if isinstance(old, Search)
            else Select(renumber(old.sets), old.test)
        )
        # The typed words would name the wrong sets, and only STAIRS text can be rewritten.
        statement = self.statement if new == old else str(new)
        return replace(self, number=numbers[self.number], statement=statement, command=str(new))


def with_foundations(sets: Iterable[ResultSet], session: Session) -> list[Step]:
    """The sets' steps, and those of all the sets that they rest on."""
    steps: dict[int, Step] = {}
    waiting = [each.number for each in sets]
    while waiting:
        session.deadline.check()
        if (number := waiting.pop()) not in steps:
            steps[number] = Step.of(session.sets[number])
            waiting += steps[number].rests_on()
    return [steps[number] for number in sorted(steps)]


def run_steps(steps: Sequence[Step], travels: bool, session: Session) -> Conversation[None]:
    numbers: dict[int, int] = {}
    for step in steps:
        if travels and list(step.bases) != [each.name for each in session.bases]:
            yield from change(Change(tuple(step.bases)), session)
        numbers[step.number] = session.last_number + 1
        step = step.renumbered(numbers)
        before = session.thesaurus_name, session.thesaurus_language, session.entered
        try:
            if step.thesaurus and (thesaurus := choose_thesaurus(step.thesaurus, session)):
                session.thesaurus_name = thesaurus.name
                session.thesaurus_language = thesaurus_language(step.language, thesaurus)
            if step.entered and not session.entered:
                session.entered = step.entered[0], step.entered[1]
            session.statement = step.statement
            reply = search(step.parsed(), session)
        finally:
            session.thesaurus_name, session.thesaurus_language, session.entered = before
        yield reply
