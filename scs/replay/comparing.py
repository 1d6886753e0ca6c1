"""Whether a reply is the one expected, and if not, the least change that makes it so."""

import re
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher, unified_diff

from scs.replay.marks import ANY_LINES, ANY_TEXT, fits, in_order

Steady = Callable[[str], str]

_TOKEN = re.compile(rf"{re.escape(ANY_TEXT)}|\w+|\s+|.")
_HUNK = re.compile(r"([-+])(\d+)")
_ALIKE = 0.5  # a marked line and a new one that share so much are the same line, changed


def agrees(expected: Sequence[str], actual: Sequence[str], steady: Steady) -> bool:
    parts: list[list[str]] = [[]]
    for line in expected:
        if line == ANY_LINES:
            parts.append([])
        else:
            parts[-1].append(line)
    return in_order(parts, actual, lambda pattern, line: _same(pattern, line, steady))


def revised(
    expected: Sequence[str], actual: Sequence[str], written: Sequence[str], steady: Steady
) -> list[str]:
    """What to expect from now on. ``written`` is each actual line as it may go into a file."""
    keys = {steady(line): line for line in expected}
    marked = [line for line in dict.fromkeys(expected) if "{{" in line and line != ANY_TEXT]
    known = [
        keys.get(steady(line)) or next((m for m in marked if _same(m, line, steady)), line)
        for line in actual
    ]
    lines: list[str] = []
    for change, a, b, c, d in SequenceMatcher(None, expected, known, False).get_opcodes():
        lines += expected[a:b] if change == "equal" else _replaced(expected[a:b], written[c:d])
    return lines if agrees(lines, actual, steady) else list(written)


def diff(name: str, first_number: int, expected: Sequence[str], actual: Sequence[str]) -> str:
    """A unified diff whose hunks are numbered as the lines of the file."""

    def renumbered(found: re.Match[str]) -> str:
        return f"{found[1]}{int(found[2]) + first_number - 1}"

    lines = unified_diff(expected, actual, f"{name} (expected)", f"{name} (actual)", lineterm="")
    return "\n".join(_HUNK.sub(renumbered, line) if line[:2] == "@@" else line for line in lines)


def _same(pattern: str, line: str, steady: Steady) -> bool:
    return fits(pattern, line) or (steady(line) != line and fits(steady(pattern), steady(line)))


def _replaced(old: Sequence[str], new: Sequence[str]) -> list[str]:
    if ANY_LINES in old:
        above = min(old.index(ANY_LINES), len(new))
        below = max(len(new) - list(reversed(old)).index(ANY_LINES), above)
        rest = [line for line in old if line != ANY_LINES]
        return [*_replaced(rest, new[:above]), ANY_LINES, *_replaced(rest, new[below:])]
    lines = list(new)
    for place, pattern in enumerate(old):
        if pattern == ANY_TEXT and place < len(lines):
            lines[place] = pattern
        elif ANY_TEXT in pattern and lines:
            bare = pattern.replace(ANY_TEXT, "")
            likeness = [SequenceMatcher(None, bare, line).ratio() for line in lines]
            if max(likeness) >= _ALIKE:
                at = likeness.index(max(likeness))
                lines[at] = _remarked(pattern, lines[at])
    return lines


def _remarked(pattern: str, line: str) -> str:
    """The new line, with a mark wherever the old one had one."""
    old, new = _TOKEN.findall(pattern), _TOKEN.findall(line)
    tokens: list[str] = []
    for _, a, b, c, d in SequenceMatcher(None, old, new, False).get_opcodes():
        if b - a == d - c:
            tokens += [x if x == ANY_TEXT else y for x, y in zip(old[a:b], new[c:d], strict=True)]
        else:
            tokens += [ANY_TEXT] if ANY_TEXT in old[a:b] else new[c:d]
    return "".join(tokens)
