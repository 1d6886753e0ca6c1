"""The history and what is kept of it: REVIEW (6.3), SAVE (13) and DELETE (14)."""

from collections.abc import Iterator, Sequence
from typing import Any

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777.defining import default_of
from scs.iso8777.numbering import identifiers
from scs.iso8777.search_grammar import QUOTED
from scs.stairs.commands import Display, Purge, Ranges, Save, Set, ranges_text
from scs.stairs.parsing import built, end, finished, need, parse, token
from scs.stairs.purge import check_purge
from scs.stairs.replies import confirmed
from scs.stairs.session import Session


def _name(kind: str) -> pp.ParserElement:
    bare = token(r"(?![SRP][0-9])\w[\w-]*(?![^\s,])", lambda found: (kind, found[0].upper()))
    return bare | token(QUOTED, lambda found: (kind, found[0][1:-1].upper() or found[0]))


_any_name = token(r"[\w-]+", lambda found: found[0]) | token(QUOTED, lambda found: found[0][1:-1])
saved_name = built(
    token(r"SAVE\s*=") + need(_any_name, "DLN0323I"), lambda name: ("SAVE", name.upper() or '""')
)
_sets = identifiers("S") | token(r"ALL\b", lambda _: ("S", ((1, None),)))
_REVIEW = finished(
    (saved_name | token(r"SAVE\b", lambda _: ("SAVE", "")) | pp.ZeroOrMore(token(",") | _sets))
    + end("ISO0601I")
)
_saving = pp.ZeroOrMore(token(",") | _sets | token(r"SDI(?!\S)", lambda _: ("SDI", True)))
_SAVE = finished(
    _saving + pp.Opt(saved_name | token(r"(?![0-9])") + _name("SAVE")) + _saving + end("ISO1301I")
)
_target = (
    _sets
    | identifiers("R")
    | identifiers("P")
    | saved_name
    | pp.Opt(token(r"DEFINE\s*=")) + token(r"(?![0-9])") + _name("DEFINE")
)
_DELETE = finished(
    need(_target, "ISO1401I") + pp.ZeroOrMore(token(",") | _target) + end("ISO1401I")
)


def review(operands: str, work: WorkArea) -> Steps:
    pairs = parse(_REVIEW, operands, len(operands))
    yield Display(_ranges("S", pairs), dict(pairs).get("SAVE"))


def save(operands: str, work: WorkArea) -> Steps:
    pairs = parse(_SAVE, operands, len(operands))
    yield Save(dict(pairs).get("SAVE"), _ranges("S", pairs), "SDI" in dict(pairs))


def delete(operands: str, work: WorkArea) -> Steps:
    """Asks once, and only if all of it can be done."""
    session = work.session
    commands = list(_deletions(parse(_DELETE, operands, len(operands)), session))
    for command in commands:
        if isinstance(command, Purge):
            check_purge(command, session)
    what = " ".join(map(_described, commands))
    if (yield from confirmed(session.wording, "ISO1402I", what=what)):
        yield from commands


def _ranges(letter: str, pairs: Sequence[tuple[str, Any]]) -> Ranges:
    return tuple(run for kind, ranges in pairs if kind == letter for run in ranges)


def _deletions(pairs: list[tuple[str, Any]], session: Session) -> Iterator[Purge | Set]:
    """14.2: records belong to the set just before them, or else to the last."""
    records: dict[int, Ranges] = {}
    wholly: list[tuple[str, Any]] = []
    owner: int | None = None
    for (kind, value), (following, _) in zip(pairs, [*pairs[1:], ("", None)], strict=True):
        if kind == "R":
            owner = session.listed_set(owner).number
            records[owner] = (*records.get(owner, ()), *value)
        elif kind == "S" and following == "R":
            owner, last = value[0]
            if value[1:] or owner != last:
                raise Refusal("ISO1403E")
        else:
            wholly.append((kind, value))
    yield from (Purge(((number, number),), ranges) for number, ranges in records.items())
    if sets := _ranges("S", wholly):
        yield Purge(sets)
    if jobs := _ranges("P", wholly):
        yield Purge(jobs=jobs)
    for kind, name in dict.fromkeys(wholly):
        if kind == "SAVE":
            yield Purge(saved=name)
        elif kind == "DEFINE":
            default = None if name in session.definitions else default_of(name)
            yield Set((default,)) if default else Purge(definition=name)


def _described(command: Purge | Set) -> str:
    if isinstance(command, Set):
        return f"DEFINE={command.assignments[0][0]}"
    numbered = zip("srp", (command.sets, command.documents, command.jobs), strict=True)
    named = (("SAVE=", command.saved), ("DEFINE=", command.definition))
    parts = [*((letter, ranges_text(ranges)) for letter, ranges in numbered), *named]
    return " ".join(prefix + text for prefix, text in parts if text)
