"""The parameters of CCL commands: ``NAME=value``, in any order, with ``;`` between them."""

import re
from collections.abc import Mapping
from typing import Any

import pyparsing as pp

from scs.stairs.parsing import built, end, finished, need, parse, token

quoted = token(r'"((?:[^"]|"")*)"', lambda found: found[1].replace('""', '"'))
text = quoted | token(r"[^;]*[^;\s]", lambda found: found[0])
label = quoted | token(r"(?:(?!;|,\s*(?:\w+\s*=|F[0-9])).)+", lambda found: found[0].rstrip())
name = token(r"[\w-]+", lambda found: found[0].upper())


def grammar(
    named: Mapping[str, tuple[pp.ParserElement, str]], expected: str, *others: pp.ParserElement
) -> pp.ParserElement:
    """``named`` has each parameter's value and what to say without one. ``others`` give pairs."""
    parameters = [
        built(token(rf"{key}\s*=", _name) + need(value, missing), lambda *pair: pair)
        for key, (value, missing) in named.items()
    ]
    parameter = pp.MatchFirst([*parameters, *others])
    return finished(pp.ZeroOrMore(token("[;,]") | parameter) + end(expected))


def read(parameters: pp.ParserElement, operands: str) -> dict[str, Any]:
    """A parameter that is given twice has its last value."""
    return dict(parse(parameters, operands, len(operands)))


def _name(found: re.Match[str]) -> str:
    return found[0].rstrip("= \t").upper()
