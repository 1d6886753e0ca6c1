"""Shelf order, for ranges of accession numbers, class codes and names.

The first number of a key counts by its value and the rest as text, so 9 < 10 and 3.73 < 3.8. An
end of a range covers the keys that start with its words: 4 covers 4.32, and smith covers smith j.
"""

import re
from collections.abc import Callable

from scs.search.query import AFTER_ALL, Between, Shelved

_PARTS = re.compile(r"([^0-9]*)([0-9]*)(.*)", re.DOTALL)
_LETTERS = re.compile(r"[^0-9 ]*")


def in_range(wanted: Shelved) -> Callable[[str], bool]:
    ends = [
        (_place(end), end.count(" ") + 1, side)
        for end, side in ((wanted.low, 1), (wanted.high, -1))
        if end is not None
    ]

    def holds(key: str) -> bool:
        for place, words, side in ends:
            own = _place(" ".join(key.split(" ", words)[:words]))
            if ((own > place) - (own < place)) * side < wanted.exclusive:
                return False
        return True

    return holds


def enclosing(wanted: Shelved) -> Between:
    """The alphabetical range to look in. A range of numbers holds only numbers."""
    ends = [each for each in (wanted.low, wanted.high) if each]
    if ends and all("0" <= each[0] <= "9" for each in ends):
        return Between("0", "9" + AFTER_ALL)
    low, high = (_LETTERS.findall(each or "")[0] for each in (wanted.low, wanted.high))
    return Between(low or None, high + AFTER_ALL)


def _place(key: str) -> tuple[str, int, str, str]:
    letters, digits, rest = _PARTS.findall(key)[0]
    number = digits.lstrip("0") or digits[:1]
    return letters, len(number), number, rest
