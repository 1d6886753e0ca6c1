"""Identifiers (6.4): sets ``s1``, terms ``t1``, records ``r1`` and prints ``p1``, in lists."""

import re

import pyparsing as pp

from scs.stairs.commands import Ranges
from scs.stairs.parsing import SyntaxFault, number, token

COMMA = r"\s*,[\s,]*"  # 4.8.2: any run of commas and blanks is one comma
_RUN = re.compile(r"([0-9]+)(?:\s*(-|TO)\s*[A-Z]?=?([0-9]+)?)?", re.IGNORECASE)


def list_pattern(letter: str) -> str:
    """As in ``r1 to r9, r12-15, r20-``. The first may be written ``r=1``, as replies show it."""
    run = rf"[0-9]+(?:\s*(?:-|TO)\s*(?:{letter}=?)?[0-9]+|-)?"
    return rf"{letter}(?:\s*=\s*)?{run}(?:{COMMA}(?:{letter}=?)?{run})*(?![^\s(),!%])"


def ranges_in(found: re.Match[str]) -> Ranges:
    runs = []
    for run in _RUN.finditer(found.string, *found.span()):
        low = number(run, 1)
        high = number(run, 3) if run[3] else None if run[2] else low
        if high is not None and high < low:
            raise SyntaxFault(run.start(3), "DLN0319I")
        runs.append((low, high))
    return tuple(runs)


def identifiers(letter: str) -> pp.ParserElement:
    """Gives the letter and its ranges."""
    every: Ranges = ((1, None),)
    return token(list_pattern(letter), lambda found: (letter, ranges_in(found))) | token(
        rf"{letter}\s*=\s*ALL\b", lambda _: (letter, every)
    )
