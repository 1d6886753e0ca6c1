"""BASE (8), for one base or several, and STOP (17)."""

import re
from collections.abc import Iterator

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777.terms import MASKS, wild_of
from scs.search.query import Wild, masked
from scs.stairs.change import visible_bases
from scs.stairs.commands import Change, Info, Off
from scs.stairs.notation import parts_of
from scs.stairs.parsing import end, finished, keyword, need, parse, token
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.view import Style

_password = token(r"(?<=[\s,])(?:PW|PASSWORD)\s*=") + need(
    token(r'"((?:[^"]|"")*)"', lambda found: found[1].replace('""', '"'))
    | token(r".*\S", lambda found: found[0]),
    "DLN0322I",
)
_name = token(r"[\w#?-]{1,64}(?![^\s,])(?!\s*=)", lambda found: found)
_BASE = finished(
    need(_name, "DLN0323I")
    + pp.ZeroOrMore(token(",") | _name)
    + pp.Opt(_password)
    + end("ISO0801I")
)
_STOP = finished(pp.Opt(keyword("HOLD")) + end("ISO1701I"))


def base(operands: str, work: WorkArea) -> Steps:
    if not operands.strip():
        yield Info("BASES")
        yield Reply(work.wording.lines("ISO0802I", Style.NOTE))
        return
    given = parse(_BASE, operands, len(operands))
    password = given.pop() if isinstance(given[-1], str) else None
    names = (name for found in given for name in _named(found, work.session))
    yield Change(tuple(dict.fromkeys(names)), password=password)


def stop(operands: str, work: WorkArea) -> Steps:
    yield Off(keep=bool(parse(_STOP, operands, len(operands))))


def _named(found: re.Match[str], session: Session) -> Iterator[str]:
    typed = found[0].upper()
    if not MASKS.search(typed):
        yield typed
        return
    session.deadline.check()
    pieces = re.split(f"({MASKS.pattern})", typed)
    mask = masked(wild_of(each) if at % 2 else each for at, each in enumerate(pieces))
    pattern = "".join(
        f".{{{part.least},{part.most or ''}}}" if isinstance(part, Wild) else re.escape(part)
        for part in parts_of(mask)
    )
    names = [each.name for each in visible_bases(session) if re.fullmatch(pattern, each.name)]
    if not names:
        raise Refusal("DLN0081E", base=typed, column=found.start() + 1)
    yield from names
