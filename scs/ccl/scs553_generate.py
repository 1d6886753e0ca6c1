"""FIND, step 3: decides between ``..SEARCH`` and ``..SELECT`` (the report's E3.4)."""

from collections.abc import Iterator
from typing import NamedTuple

from scs.ccl.scs551_scan import Chain, Group, Node, Prefixed, Suffixed, Words, span
from scs.ccl.scs552_resolve import resolve
from scs.driver.statements import bracketed
from scs.errors import Refusal
from scs.search.query import And, Condition, Or, Query, SetRef, walk
from scs.stairs.commands import Search, Select
from scs.stairs.session import Session


class Generated(NamedTuple):
    command: Search | Select
    overruled: str | None  # the operator that was read as AND
    reading: str | None  # the statement with brackets, if they were needed


def generate(statement: str, chain: Chain, session: Session) -> Generated:
    query, reading = resolve(chain, session), bracketed(statement, _ranked_spans(chain))
    if not any(isinstance(node, Condition) for node in walk(query)):
        return Generated(Search(query), None, reading)
    if _holds_only(Condition, query):
        return Generated(Select(None, query), None, reading)
    while len(chain.operands) == 1 and isinstance(chain.operands[0], Group):
        chain = chain.operands[0].chain
    leading = [_holds_only(SetRef, resolve(each, session)) for each in chain.operands].index(False)
    if leading and chain.operators[leading - 1] != "...":
        sets = Chain(chain.operands[:leading], chain.operators[: leading - 1])
        test = Chain(chain.operands[leading:], chain.operators[leading:])
        select = Select(resolve(sets, session), resolve(test, session))
        if select.sets and _holds_only(SetRef, select.sets) and _holds_only(Condition, select.test):
            return _selection(statement, select, sets, test, chain.operators[leading - 1])
    if session.settings.strict:
        raise Refusal("SCS5531E")
    return Generated(Search(query), None, reading)


def _selection(
    statement: str, select: Select, sets: Chain, test: Chain, operator: str
) -> Generated:
    brackets = [*_ranked_spans(sets), *_ranked_spans(test)]
    brackets += [span(side) for side in (sets, test) if "OR" in side.operators]
    if operator == "AND":
        return Generated(select, None, bracketed(statement, brackets))
    at = statement.upper().index(operator, span(sets)[1])
    read = bracketed(statement, brackets, (at, at + len(operator)))
    return Generated(select, operator, read)


def _holds_only(kind: type[Query], query: Query) -> bool:
    return all(isinstance(node, kind | And | Or) for node in walk(query))


def _ranked_spans(node: Node) -> Iterator[tuple[int, int]]:
    """The runs of AND and NOT that stand next to an OR with no brackets of their own."""
    match node:
        case Chain(operands, operators):
            ors = [at for at, each in enumerate(operators) if each == "OR"]
            starts, ends = [0, *(at + 1 for at in ors)], [*ors, len(operators)]
            for start, end in zip(starts, ends, strict=True) if ors else ():
                if {"AND", "NOT"} & set(operators[start:end]):
                    yield span(operands[start])[0], span(operands[end])[1]
            for each in operands:
                if not isinstance(each, Words) or each.group:
                    yield from _ranked_spans(each)
        case Group(inner) | Prefixed(_, _, inner) | Suffixed(inner) | Words(_, Group() as inner):
            yield from _ranked_spans(inner)
