"""The commands that the 1980 driver converted by itself: MORE, BACK, PAGE, OWN and STOP."""

import pyparsing as pp

from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Off, Set, Turn
from scs.stairs.parsing import end, finished, keyword, number, parse, token

_COUNT = finished(pp.Opt(token(r"=?\s*([0-9]+)", lambda found: number(found, 1))) + end("DLN0311I"))
_NOTHING = finished(end())
_HOLD = finished(pp.Opt(keyword("HOLD")) + end())


def more(operands: str, work: WorkArea) -> Steps:
    yield Turn(_count(operands) or 1, "doc" if work.pages_by_document else "p")


def back(operands: str, work: WorkArea) -> Steps:
    yield Turn(-(_count(operands) or 1), "doc" if work.pages_by_document else "p")


def page(operands: str, work: WorkArea) -> Steps:
    number = _count(operands)
    yield Turn(number, "P") if number else Turn(1)


def own(operands: str, work: WorkArea) -> Steps:
    parse(_NOTHING, operands, len(operands))
    yield Set((("DIALECT", "STAIRS"),))


def stop(operands: str, work: WorkArea) -> Steps:
    yield Off(keep=bool(parse(_HOLD, operands, len(operands))))


def _count(operands: str) -> int | None:
    return next(iter(parse(_COUNT, operands, len(operands))), None)
