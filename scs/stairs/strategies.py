"""``..SAVE`` and ``..EXEC``: searches kept by name, to run again."""

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, replace

from scs.errors import Refusal
from scs.stairs import sdi
from scs.stairs.commands import Exec, Save
from scs.stairs.history import moment
from scs.stairs.replies import Conversation, Item, Listing, Reply, confirmed
from scs.stairs.search import check_query, query_of
from scs.stairs.session import Session
from scs.stairs.steps import Step, run_steps, with_foundations
from scs.store import saved
from scs.view import Style

KIND = "search"
_FORMAT = 1
_NAME = re.compile(r"[\w-]{1,32}")
_MOST_SAVED = 1000


def save(command: Save, session: Session) -> Conversation[None]:
    session.check_user()
    store, owner = session.host.store, session.user.name
    taken = {each.name: len(each.text) for each in saved.every(store, owner, KIND)}
    name = command.name or next(f"Q{n}" for n in range(1, len(taken) + 2) if f"Q{n}" not in taken)
    if not _NAME.fullmatch(name):
        raise Refusal("DLN0540E", name=name)
    if name not in taken and len(taken) >= _MOST_SAVED:
        raise Refusal("DLN0541E", limit=_MOST_SAVED)
    chosen = session.readable(session.listed_sets(command.sets))
    if not chosen:
        raise Refusal("DLN0149E")
    steps = with_foundations(chosen, session)
    thinned = [step.number for step in steps if session.sets[step.number].removed]
    last = steps[-1].number
    if command.sdi:
        session.usable_set(last)
    if name in taken and command.add:
        steps = _added(read_steps(name, session), steps)
    elif name in taken and not (yield from confirmed(session.wording, "DLN0542I", name=name)):
        return
    text, limit = encoded(steps), session.host.limits.spool_bytes
    if sum({**taken, name: len(text)}.values()) > limit:
        raise Refusal("DLN0556E", limit=limit)
    if command.sdi:
        sdi.subscribe(name, session.sets[last], session)
    elif not command.add:
        saved.remove(store, owner, sdi.KIND, name)
    saved.put(store, owner, KIND, name, text)
    for number in thinned:
        yield Reply(session.wording.lines("DLN0555W", number=number), aside=True)
    message = "DLN0544I" if command.sdi else "DLN0543I"
    yield Reply(session.wording.lines(message, name=name, count=len(steps)), aside=True)


def execute(command: Exec, session: Session) -> Conversation[None]:
    """Runs in the open base, so that one search serves many, unless it spans several itself."""
    steps = read_steps(command.name, session)
    made_in = {tuple(step.bases) for step in steps}
    if command.check:
        for step in steps:
            if query := query_of(step.parsed()):
                check_query(query, session, sets=False)
        yield Reply(session.wording.lines("DLN0546I", name=command.name, count=len(steps)))
        return
    travels = len(made_in) > 1 or not session.chose_base
    if not travels and set(steps[0].bases) != set(session.indexes):
        before, now = ",".join(steps[0].bases), session.base_names
        yield Reply(session.wording.lines("DLN0547W", name=command.name, saved=before, open=now))
    yield from run_steps(steps, travels, session)


def display_saved(name: str, session: Session) -> Reply:
    """The steps of a saved search, or with no name the list of them."""
    wording, store, owner = session.wording, session.host.store, session.user.name
    if name:
        heading = wording.lines("DLN0548I", Style.HEADING, name=name)
        rows = [
            wording.row(
                "DLN0549I",
                set=wording.text("DLN0145I", number=step.number),
                base=",".join(step.bases),
                statement=step.statement,
            )
            for step in read_steps(name, session)
        ]
        return Reply(listing=Listing.of([Item(row, heading) for row in rows]))
    session.check_user()
    profiles = {each.name for each in saved.every(store, owner, sdi.KIND)}
    heading = wording.lines("DLN0550I", Style.LABEL)
    items = [
        Item(
            wording.lines(
                "DLN0551I",
                name=each.name,
                count=len(decoded(each.text)),
                date=moment(each.saved_at),
                sdi="SDI" * (each.name in profiles),
            ),
            heading,
        )
        for each in saved.every(store, owner, KIND)
    ]
    return Reply(listing=Listing.of(items)) if items else Reply(wording.lines("DLN0552I"))


def read_steps(name: str, session: Session) -> list[Step]:
    session.check_user()
    found = saved.get(session.host.store, session.user.name, KIND, name)
    if found is None:
        raise Refusal("DLN0545E", name=name)
    return decoded(found.text)


def encoded(steps: Sequence[Step]) -> str:
    return json.dumps({"format": _FORMAT, "steps": list(map(asdict, steps))})


def decoded(text: str) -> list[Step]:
    return [Step(**step) for step in json.loads(text)["steps"]]


def _added(kept: list[Step], more: Sequence[Step]) -> list[Step]:
    """A step that is already there is not repeated; one whose number is taken gets the next."""
    numbers: dict[int, int] = {}
    for step in more:
        numbers[step.number] = step.number
        moved = step.renumbered(numbers)
        twin = next((each for each in kept if _same(each, moved)), None)
        numbers[step.number] = twin.number if twin else max(step.number, kept[-1].number + 1)
        if twin is None:
            kept.append(replace(moved, number=numbers[step.number]))
    return kept


def _same(one: Step, other: Step) -> bool:
    return (one.command, list(one.bases)) == (other.command, list(other.bases))
