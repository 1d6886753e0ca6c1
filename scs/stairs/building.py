"""Builds a query from a flat chain of operands and operators."""

from collections.abc import Sequence

from scs.search.query import And, Gap, Near, Or, Query, Same, With, Within, Xor

_LOOSEST_FIRST = (("OR",), ("XOR",), ("AND", "NOT"), ("SAME",), ("WITH",))
_NODES: dict[str, type[Or | Xor | Same | With]] = {"OR": Or, "XOR": Xor, "SAME": Same, "WITH": With}


def limited(query: Query, paragraphs: tuple[str, ...] | None) -> Query:
    return Within(query, paragraphs) if paragraphs else query


def ranked(operands: Sequence[Query], operators: Sequence[str | Gap], hoist: bool = True) -> Query:
    """Applies STAIRS's ranks. With ``hoist``, a limit that all the operands have is stated once."""
    if not operators:
        return operands[0]
    loosest = next(
        (rank for rank in _LOOSEST_FIRST if any(each in operators for each in rank)), None
    )
    if loosest:
        cuts = [at for at, each in enumerate(operators) if each in loosest]
        runs = zip([0, *(at + 1 for at in cuts)], [*cuts, len(operators)], strict=True)
        operands = [ranked(operands[a : b + 1], operators[a:b], hoist) for a, b in runs]
        operators = [operators[at] for at in cuts]
    positional = loosest is None or loosest[0] in ("SAME", "WITH")
    shared = _shared_limit(operands, positional) if hoist else None
    if shared:
        operands = [each.query if isinstance(each, Within) else each for each in operands]
    if loosest is None:
        gaps = tuple(each for each in operators if isinstance(each, Gap))
        return limited(Near(tuple(operands), gaps), shared)
    if loosest[0] != "AND":
        return limited(_NODES[loosest[0]](tuple(operands)), shared)
    signed = list(zip(["AND", *operators], operands, strict=True))
    kept = tuple(each for operator, each in signed if operator == "AND")
    return limited(And(kept, tuple(each for operator, each in signed if operator == "NOT")), shared)


def _shared_limit(operands: Sequence[Query], positional: bool) -> tuple[str, ...] | None:
    """Operands that must meet in one paragraph share a limit even if only one of them has it."""
    limits = {each.paragraphs if isinstance(each, Within) else None for each in operands}
    if positional:
        limits.discard(None)
    return limits.pop() if len(limits) == 1 else None
