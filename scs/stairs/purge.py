"""``..PURGE``: removes sets, documents of a set, saved searches, prints and definitions."""

from dataclasses import replace

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.stairs import sdi, strategies
from scs.stairs.commands import Purge, Ranges
from scs.stairs.replies import Reply
from scs.stairs.search import result_lines
from scs.stairs.session import Session
from scs.stairs.steps import Step
from scs.store import jobs, saved
from scs.store.jobs import Job


def purge(command: Purge, session: Session) -> Reply:
    check_purge(command, session)
    wording, store, owner = session.wording, session.host.store, session.user.name
    if command.definition:
        del session.definitions[command.definition]
        return Reply(wording.lines("DLN0561I", name=command.definition))
    if command.jobs:
        gone = [job.id for job in _jobs(command.jobs, session) if jobs.remove(store, job.id, owner)]
        return Reply([line for each in gone for line in wording.lines("DLN0562I", job=each)])
    if command.saved:
        kept = _steps_kept(command.saved, command.sets, session)
        if kept:
            saved.put(store, owner, strategies.KIND, command.saved, strategies.encoded(kept))
            return Reply(wording.lines("DLN0543I", name=command.saved, count=len(kept)))
        saved.remove(store, owner, sdi.KIND, command.saved)
        saved.remove(store, owner, strategies.KIND, command.saved)
        return Reply(wording.lines("DLN0563I", name=command.saved))
    if command.documents:
        return _thin(command, session)
    sets = session.listed_sets(command.sets)
    session.sets.update((each.number, replace(each, purged=True)) for each in sets)
    names = " ".join(wording.text("DLN0145I", number=each.number) for each in sets)
    return Reply(wording.lines("DLN0564I", sets=names))


def check_purge(command: Purge, session: Session) -> None:
    """Refuses what ``purge`` would, so that a dialect need not ask for confirmation in vain."""
    targets = [command.definition, command.jobs, command.saved, command.documents]
    alone = command.definition or command.jobs
    if (
        sum(map(bool, targets)) > 1
        or (alone and command.sets)
        or not (any(targets) or command.sets)
    ):
        raise Refusal("DLN0560E")
    if command.definition:
        if command.definition not in session.definitions:
            raise Refusal("DLN0565E", name=command.definition)
    elif command.jobs:
        _jobs(command.jobs, session)
    elif command.saved:
        _steps_kept(command.saved, command.sets, session)
    elif command.documents:
        session.listed_set(_one_set(command.sets)).positions(command.documents)
    else:
        session.listed_sets(command.sets)


def _thin(command: Purge, session: Session) -> Reply:
    before = session.listed_set(_one_set(command.sets))
    positions = FrozenBitMap().union(*map(FrozenBitMap, before.positions(command.documents)))
    gone = list(map(before.place, positions))
    after = before.narrowed(
        lambda base, numbers: (
            numbers - FrozenBitMap(each.number for each in gone if each.base == base)
        )
    )
    session.keep(replace(after, removed=before.removed + len(gone)))
    lines = session.wording.lines("DLN0523I", count=len(gone))
    return Reply(lines, summary=result_lines(after, session))


def _one_set(sets: Ranges) -> int | None:
    if sets and (len(sets) > 1 or sets[0][0] != sets[0][1]):
        raise Refusal("DLN0560E")
    return sets[0][0] if sets else None


def _within(number: int, ranges: Ranges) -> bool:
    return any(low <= number <= (high or number) for low, high in ranges)


def _jobs(ranges: Ranges, session: Session) -> list[Job]:
    own = jobs.every(session.host.store, owner=session.user.name)
    for run in ranges:
        if not any(_within(job.id, (run,)) for job in own):
            raise Refusal("DLN0566E", job=run[0])
    return [job for job in own if _within(job.id, ranges)]


def _steps_kept(name: str, sets: Ranges, session: Session) -> list[Step]:
    steps = strategies.read_steps(name, session)
    for run in sets:
        if not any(_within(step.number, (run,)) for step in steps):
            raise Refusal("DLN0567E", name=name, number=run[0])
    kept = [step for step in steps if sets and not _within(step.number, sets)]
    for step in kept:
        for number in step.rests_on():
            if _within(number, sets):
                raise Refusal("DLN0568E", name=name, number=number, later=step.number)
    return kept
