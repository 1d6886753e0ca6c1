"""Searches and their query numbers: BASE and STOP start one, SAVE and DELETE edit its profile."""

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.nccl import parameters
from scs.stairs import strategies
from scs.stairs.commands import Change, Off, Purge, Ranges, Save, Set
from scs.stairs.parsing import end, finished, keyword, token
from scs.stairs.purge import check_purge
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.stairs.steps import Step
from scs.store import saved

_NEW = "NEW"
_query_number = parameters.named("QN", parameters.count | keyword(_NEW), "NCL0110I")
_password = token(r'"((?:[^"]|"")*)"', lambda found: found[1].replace('""', '"')) | token(
    r"[^;]*[^;\s]", lambda found: found[0]
)
_BASE = finished(
    pp.Opt(token(r'"?([\w-]+)"?(?![^\s;]|\s*=)', lambda found: ("BASE", found[1].upper())))
    + parameters.separated(
        parameters.named("PW", _password, "DLN0322I")
        | _query_number
        | parameters.entered
        | parameters.thesaurus,
        "NCL0111I",
    )
)
_STOP = finished(
    pp.Opt(_query_number | token(r"HOLD\b", lambda _: ("HOLD", True))) + end("NCL0112I")
)
_COMMANDS = finished(pp.Opt(keyword("ALL") | parameters.run) + end("NCL0301I"))


def base(operands: str, work: WorkArea) -> Steps:
    given = dict(parameters.read(_BASE, operands))
    if given and "BASE" not in given:
        raise Refusal("NCL0113E")
    names = (given["BASE"],) if given else ()
    yield Change(names, given.get("THES"), given.get("TL"), given.get("ED"), given.get("PW"))
    if "QN" in given:
        yield _numbering(given["QN"], work.session)


def stop(operands: str, work: WorkArea) -> Steps:
    given = dict(parameters.read(_STOP, operands))
    if "QN" not in given:
        yield Off(keep="HOLD" in given)
        return
    yield _numbering(given["QN"], work.session)
    if work.session.listed_sets(()):
        yield Purge(((1, None),))


def save(operands: str, work: WorkArea) -> Steps:
    session = work.session
    (typed,) = parameters.read(_COMMANDS, operands) or [None]
    sets = ((1, None),) if typed == "ALL" else _sets(typed, session)
    session.listed_set(None)
    session.listed_sets(sets)
    if not session.settings.query_number:
        yield _numbering(_NEW, session)
    yield Save(session.settings.query_number, sets, add=True)


def delete(operands: str, work: WorkArea) -> Steps:
    """From the current search and its profile alike; with ALL, the whole profile."""
    session, profile = work.session, work.session.settings.query_number
    (typed,) = parameters.read(_COMMANDS, operands) or [None]
    steps = strategies.read_steps(profile, session) if profile in _saved(session) else []
    if typed == "ALL":
        if not steps:
            raise Refusal("NCL0302E")
        yield Purge(saved=profile)
        return
    sets = _sets(typed, session)
    chosen = [each for each in session.listed_sets(()) if sets[0][0] <= each.number <= sets[0][1]]
    if steps and not chosen:  # a profile from an earlier session, by its own numbers
        yield Purge(sets, saved=profile)
        return
    twins = _twins([Step.of(each) for each in chosen], steps)
    commands = [Purge(twins, saved=profile), Purge(sets)] if twins else [Purge(sets)]
    for command in commands:
        check_purge(command, session)
    yield from commands


def status(work: WorkArea) -> Reply:
    number = work.session.settings.query_number
    return Reply(work.wording.lines("NCL0201I", number=number) if number else ())


def _sets(typed: tuple[int, int] | None, session: Session) -> tuple[tuple[int, int]]:
    return (typed or (session.listed_set(None).number,) * 2,)


def _twins(chosen: list[Step], kept: list[Step]) -> Ranges:
    """The profile's own numbers for these commands, which it may have got in another session."""
    commands = {(each.command, tuple(each.bases)) for each in chosen}
    numbers = (each.number for each in kept if (each.command, tuple(each.bases)) in commands)
    return tuple((number, number) for number in numbers)


def _numbering(typed: int | str, session: Session) -> Set:
    if typed == _NEW:
        taken = [*_saved(session), session.settings.query_number]
        numbers = {int(each) for each in taken if each.isascii() and each.isdigit()}
        current = int(session.settings.query_number or 0) % 999_000_000
        typed = min(set(range(current + 1, current + len(numbers) + 2)) - numbers)
    return Set((("QN", str(typed)),))


def _saved(session: Session) -> list[str]:
    return [
        each.name for each in saved.every(session.host.store, session.user.name, strategies.KIND)
    ]
