"""FIND: a Boolean expression becomes ``..SEARCH``, and ``FIND QN=n`` becomes ``..EXEC``."""

import re
from collections.abc import Iterator

from scs.driver.comparing import DIGIT, check_digit_masks
from scs.driver.statements import reading
from scs.driver.workarea import Steps, WorkArea
from scs.nccl.operands import compared, included
from scs.nccl.search_grammar import Chain, Factor, Group, Node, read_statement, span, strings_in
from scs.nccl.strings import QUOTED, joins_words, text_of
from scs.search.query import Query, SetRef
from scs.stairs.building import ranked
from scs.stairs.commands import Exec, Search
from scs.stairs.parsing import number
from scs.stairs.replies import Reply, confirmed
from scs.stairs.search import check_query
from scs.stairs.session import Session

_BEFORE_POSTFIXES = re.compile(f"(?:{QUOTED}|[^;])*")


def find(operands: str, work: WorkArea) -> Steps:
    session = work.session
    sought, verified, only_checked = read_statement(operands, work.host.limits.bracket_depth)
    session.statement = _BEFORE_POSTFIXES.findall(session.statement)[0].strip()
    if isinstance(sought, int):
        command: Exec | Search = Exec(str(sought), check=only_checked)
    else:
        check_digit_masks(operands.replace("$", DIGIT))
        query = _resolved(sought, session)
        if verified or only_checked:
            check_query(query, session)
        yield from reading(operands[: span(sought)[1]], _implied_brackets(sought), work)
        if joined := next(filter(joins_words, strings_in(sought)), None):
            yield Reply(session.wording.lines("NCL0502W", word=text_of(joined)), aside=True)
        command = Search(query)
    if verified:
        yield Reply(session.wording.lines("NCL0520I", command=session.statement), aside=True)
        if not (yield from confirmed(session.wording, "NCL0521I")):
            return
    if only_checked and isinstance(command, Search):
        yield Reply(session.wording.lines("NCL0522I"), aside=True)
    else:
        yield command


def _resolved(node: Node, session: Session) -> Query:
    match node:
        case Chain(operands, operators):
            resolved = [_resolved(each, session) for each in operands]
            return ranked(resolved, [each[0].upper() for each in operators])
        case Group(chain):
            return _resolved(chain, session)
        case Factor(prefix, operand):
            return (included if prefix[2] == "]" else compared)(prefix, operand, session)
    assert isinstance(node, re.Match), "only a number can stand without a label"
    return SetRef(number(node))


def _implied_brackets(node: Node) -> Iterator[tuple[int, int]]:
    """The runs of AND and NOT that stand next to an OR with no brackets of their own."""
    match node:
        case Chain(operands, operators):
            names = [each[0].upper() for each in operators]
            start = 0
            for at, name in enumerate([*names, ","] if "OR" in names else ()):
                if name in ("OR", ","):
                    if {"AND", "NOT"} & set(names[start:at]):
                        yield span(operands[start])[0], span(operands[at])[1]
                    start = at + 1
            for each in operands:
                yield from _implied_brackets(each)
        case Group(inner) | Factor(_, inner):
            yield from _implied_brackets(inner)
