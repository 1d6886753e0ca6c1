"""``..SORT`` and ``..RANK``: the order in which a set's documents come."""

from collections.abc import Sequence
from dataclasses import replace

from scs.errors import Refusal
from scs.records import Record
from scs.search.words import whole_key
from scs.stairs.commands import Rank, Sort, SortKey
from scs.stairs.replies import Reply
from scs.stairs.search import SetsIn, result_lines
from scs.stairs.session import Session
from scs.stairs.sets import Order, Place, ResultSet


def sort(command: Sort, session: Session) -> Reply:
    ordered = sorted_set(session.usable_set(command.set), command.keys, session)
    session.keep(ordered)
    keys = ",".join(map(str, command.keys))
    lines = session.wording.lines("DLN0510I", number=ordered.number, keys=keys)
    return Reply(lines, summary=result_lines(ordered, session))


def rank(command: Rank, session: Session) -> Reply:
    chosen = session.usable_set(command.set)
    scored = [
        (score, Place(base, number))
        for base, (_, _, found) in chosen.parts.items()
        for number, score in session.indexes[base].rank(
            found.query, found.documents, SetsIn(session, base), session.deadline
        )
    ]
    scored.sort(key=lambda each: -each[0])
    session.keep(_in_order(chosen, [place for _, place in scored]))
    lines = session.wording.lines("DLN0511I", number=chosen.number)
    return Reply(lines, summary=result_lines(chosen, session))


def sorted_set(chosen: ResultSet, keys: Sequence[SortKey], session: Session) -> ResultSet:
    for key in keys:
        if key.name not in session.layout.by_name:
            raise Refusal("DLN0503E", name=key.name)
    if len(chosen.parts) > 1:
        return _in_order(chosen, _sorted_across(chosen, keys, session))
    ((base, part),) = chosen.parts.items()
    numbers = session.indexes[base].sort(part.found.documents, keys, session.deadline)
    return _in_order(chosen, [Place(base, number) for number in numbers])


def _in_order(chosen: ResultSet, order: list[Place]) -> ResultSet:
    if len(order) < chosen.size:  # members withdrawn from the base come last
        placed = set(order)
        order += [place for place in chosen.places() if place not in placed]
    return replace(chosen, order=Order(order))


def _sorted_across(chosen: ResultSet, keys: Sequence[SortKey], session: Session) -> list[Place]:
    """Each base orders only its own documents, so several are ordered by their records."""
    values: dict[Place, list[str | None]] = {}
    for place in chosen.places():
        session.deadline.check()
        if record := session.indexes[place.base].document(place.number):
            values[place] = [_sort_value(record, key.name) for key in keys]
    order = list(values)
    for at, key in reversed(list(enumerate(keys))):
        order.sort(key=lambda place: values[place][at] or "", reverse=key.descending)
        order.sort(key=lambda place: values[place][at] is None)
    return order


def _sort_value(record: Record, name: str) -> str | None:
    if name in record.fields:
        return f"{record.fields[name]:020}"
    return next(map(whole_key, record.texts(name)), None)
