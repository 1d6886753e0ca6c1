"""Selective dissemination: profiles that print each new hit to their owner, once."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from pyroaring import FrozenBitMap

from scs.errors import Refusal
from scs.layout import ACCESSION
from scs.records import Record
from scs.stairs.browse import choose
from scs.stairs.commands import Print, Selection
from scs.stairs.host import Host
from scs.stairs.printing import prepare
from scs.stairs.session import OpenBase, Session
from scs.stairs.sets import ResultSet
from scs.stairs.settings import LONGEST_LABEL, Settings
from scs.stairs.steps import Step, run_steps, with_foundations
from scs.stairs.wording import Wording
from scs.store import jobs, saved, users
from scs.store.jobs import Job
from scs.store.saved import Saved

KIND = "sdi"
_FORMAT = 1


@dataclass(frozen=True)
class _Profile:
    steps: list[Step]
    bases: list[OpenBase]
    queue: str
    language: str
    reached: dict[str, list[int]]  # for each base: its edition, and the last document looked at
    known: list[str]  # the hits so far, which --update and --replace bring back under new numbers

    def encoded(self) -> str:
        return json.dumps({"format": _FORMAT, **asdict(self)})

    @classmethod
    def decoded(cls, text: str) -> "_Profile":
        stored = json.loads(text)
        del stored["format"]
        stored["steps"] = [Step(**each) for each in stored["steps"]]
        stored["bases"] = [OpenBase(*each) for each in stored["bases"]]
        return cls(**stored)


class Outcome(NamedTuple):
    owner: str
    name: str
    job: Job | None = None  # None: nothing new
    fault: str | None = None


def subscribe(name: str, chosen: ResultSet, session: Session) -> None:
    def looked_at(base: str) -> FrozenBitMap:
        # A load may have come since the search, so the last hit is the safe mark, if it is there.
        return (
            session.indexes[base].documents
            if chosen.removed
            else chosen.parts[base].found.documents
        )

    profile = _Profile(
        with_foundations([chosen], session),
        list(session.bases),
        session.settings.queue,
        session.settings.language,
        {base: [part.edition, _highest(looked_at(base))] for base, part in chosen.parts.items()},
        [
            mark
            for base, part in chosen.parts.items()
            for _, mark in _marks(base, part.found.documents, session)
        ],
    )
    saved.put(session.host.store, session.user.name, KIND, name, profile.encoded())


def run_profiles(host: Host) -> Iterator[Outcome]:
    """A profile that cannot run is reported and keeps its place; the others go on."""
    for each in saved.every(host.store, None, KIND):
        try:
            yield Outcome(each.owner, each.name, _run(each, host))
        except Refusal as refusal:
            lines = Wording(host.decks, "STAIRS").refusal(refusal)
            yield Outcome(each.owner, each.name, fault=lines[0].text)


def _run(stored: Saved, host: Host) -> Job | None:
    profile = _Profile.decoded(stored.text)
    user = users.find(host.store, stored.owner)
    if user is None:
        raise Refusal("DLN0072E", user=stored.owner)
    session = Session(host, user, settings=Settings(language=profile.language))
    session.open(profile.bases)
    for _ in run_steps(profile.steps, travels=False, session=session):
        pass
    chosen = choose(Selection(), session)
    known, reached = set(profile.known), {}

    def new(base: str, hits: FrozenBitMap) -> FrozenBitMap:
        index = session.indexes[base]
        edition, last = profile.reached[base]
        last = last if edition == index.base.edition else 0
        reached[base] = [index.base.edition, max(last, _highest(index.documents))]
        later = FrozenBitMap(number for number in hits if number > last)
        marks = {number: mark for number, mark in _marks(base, later, session) if mark not in known}
        profile.known.extend(marks.values())
        return FrozenBitMap(marks)

    news = chosen.set.narrowed(new)
    chosen = replace(chosen, set=news, positions=news.positions(()))
    command = Print(queue=profile.queue, label=f"SDI {stored.name}"[:LONGEST_LABEL], history=False)
    outputs = prepare(chosen, command, session)
    advanced = replace(profile, reached=reached).encoded()
    # One transaction, and only if no other run got there first: that is the "exactly once".
    with host.store.writing() as connection:
        if (
            saved.swap(connection, stored.owner, KIND, stored.name, stored.text, advanced)
            and outputs
        ):
            return jobs.submit(connection, stored.owner, *outputs[0], host.limits.spool_bytes)
    return None


def _highest(numbers: FrozenBitMap) -> int:
    return numbers.max() if numbers else 0


def _marks(base: str, numbers: FrozenBitMap, session: Session) -> Iterator[tuple[int, str]]:
    for number in numbers:
        session.deadline.check()
        if record := session.indexes[base].document(number):
            yield number, _mark(base, record)


def _mark(base: str, record: Record) -> str:
    """Two files may well use the same accession numbers, so the title counts too."""
    named = record.texts(ACCESSION)
    identity = [named, record.texts("TITLE")] if named else record.paragraphs
    return hashlib.blake2b(json.dumps([base, identity]).encode(), digest_size=8).hexdigest()
