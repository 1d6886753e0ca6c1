"""The marks by which a transcript says more than the paper does, all in double braces."""

import re
from collections.abc import Callable, Sequence
from typing import TypeVar

ANY_TEXT = "{{*}}"
ANY_LINES = "{{...}}"
NOTHING = "{{}}"  # parts what would otherwise be read as a mark

WRONG_PASSWORD = "{{wrong password}}"
HIDDEN = "{{hidden}}"  # it might have been a password, but was never checked as one
SECRET = re.compile(r"\{\{(?:password(?: (user|base) ([^\s{}]+))?|wrong password|hidden)\}\}")
KEY = re.compile(r"\{\{(ENTER|CLEAR|ATTN|SYSREQ|PA[1-3]|PF(?:[1-9]|1[0-9]|2[0-4]))\}\}")
REFUSED = re.compile(r"\{\{refused (DLN020[3-6]E)\}\}")

_LIKE_A_MARK = re.compile(
    rf"(?={SECRET.pattern}|{KEY.pattern}|{REFUSED.pattern}|\{{\{{(?:\*|\.\.\.|)\}}\}})\{{"
)

_T = TypeVar("_T")


def password(kind: str, name: str) -> str:
    return f"{{{{password {kind} {name}}}}}"


def escaped(text: str) -> str:
    """Text that stands for itself, whatever it holds."""
    return _LIKE_A_MARK.sub("{" + NOTHING, text)


def literal(text: str) -> str:
    return text.replace(NOTHING, "")


def fits(pattern: str, line: str) -> bool:
    if "{{" not in pattern:
        return pattern == line
    parts = [literal(part) for part in pattern.split(ANY_TEXT)]
    # A line has lost its trailing blanks, so the blank before a last mark may be missing.
    padded = line + " " if parts[-1] == "" and len(parts) > 1 else line
    return in_order(parts, padded, str.__eq__)


def in_order(
    parts: Sequence[Sequence[_T]], whole: Sequence[_T], same: Callable[[_T, _T], bool]
) -> bool:
    """Whether the whole is these parts with anything between them. It never backtracks."""

    def found(part: Sequence[_T], at: int) -> bool:
        return all(map(same, part, whole[at : at + len(part)]))

    if len(parts) == 1:
        return len(parts[0]) == len(whole) and found(parts[0], 0)
    first, *middle, last = parts
    start, end = len(first), len(whole) - len(last)
    if start > end or not found(first, 0) or not found(last, end):
        return False
    for part in middle:
        at = next((at for at in range(start, end - len(part) + 1) if found(part, at)), None)
        if at is None:
            return False
        start = at + len(part)
    return True
