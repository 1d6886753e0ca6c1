"""DEFINE: ``DE[FINE] [DL=c][;BS=c][;M=S|L][;PAGE=(pl,ln,mg)][;DEFAULT]`` and our own settings."""

import pyparsing as pp

from scs.ccl import parameters
from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Set
from scs.stairs.parsing import built, end, finished, need, parse, token

_VALUE = parameters.quoted | token(r"\([^();]*\)|X'\w*'|[^;\s]+", lambda found: found[0])
_ASSIGNMENT = built(
    token(r"[A-Z][A-Z0-9]*(?=\s*=)", lambda found: found[0].upper())
    + token("=")
    + need(_VALUE | token(r"(?=;|$)", lambda _: ""), "DLN0322I"),
    lambda *pair: pair,
) | token(r"DEFAULT\b", lambda _: ("DEFAULT", ""))
_ASSIGNMENTS = finished(pp.ZeroOrMore(token(";") | _ASSIGNMENT) + end("SCS5071I"))


def define(operands: str, work: WorkArea) -> Steps:
    """The order does not matter: DEFAULT comes first wherever it stands, and a last value holds."""
    given = {} if operands.strip() == "?" else dict(parse(_ASSIGNMENTS, operands, len(operands)))
    yield Set(tuple(sorted(given.items(), key=lambda each: each[0] != "DEFAULT")))
