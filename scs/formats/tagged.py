"""What the formats with a tag at the start of each line share."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from scs.formats.signs import refuse_joined
from scs.formats.text import Text

_OUTSIDE = "text outside any record was skipped"
# What exporters put between records: Ovid's numbers and links, comments, a DOS end of file.
_FILLER = re.compile(r"\s*(?:<?[0-9]+\.?\s*>?|Link to .*|Record #.*|%.*|\x1a)?\s*$")
_RIS_HEADER = re.compile(r"(?:Provider|Database|Tagformat|Content) ?:", re.IGNORECASE)


class Tagged(NamedTuple):
    position: int
    raw: str
    fields: list[tuple[str, str]]  # a continued line follows "\n", or "\n " if it was indented

    def values(self, tag: str) -> list[str]:
        return [value for each, value in self.fields if each == tag]


def chunks(text: Text, starts: Callable[[str], object]) -> Iterator[tuple[int, list[str]]]:
    """The number of each record's first line, and its lines up to the start of the next."""
    record: list[str] = []
    position = size = 0
    for number, line in enumerate(text.lines(), 1):
        if starts(line):
            if record:
                yield position, record
            position, record, size = number, [line], 0
        elif record:
            record.append(line)
            size += len(line)
            text.source.check_size(position, size)
        elif not _FILLER.match(line):
            refuse_joined(text.source, number, line)
            text.source.warn(number, _OUTSIDE, line)
    if record:
        yield position, record


def tagged_records(
    text: Text, pattern: re.Pattern[str], first: str, last: str = "", around: tuple[str, ...] = ()
) -> Iterator[Tagged]:
    """`pattern` finds a line's tag and value. A record that lacks `first` or `last` still counts.

    The tags in `around` belong to the file, not to a record.
    """
    lines: list[str] = []
    fields: list[tuple[str, list[str]]] = []
    position = size = 0
    begun = False

    def finished(ended: bool) -> Tagged:
        if last and not ended:
            text.source.warn(position, f"a record has no {last} line, and may be cut short")
        parts = fields[-1][1]
        while len(parts) > 1 and not ended and last and _FILLER.match(parts[-1]):
            parts.pop()
        record = Tagged(position, "".join(lines), [(t, "\n".join(each)) for t, each in fields])
        lines.clear()
        fields.clear()
        return record

    for number, line in enumerate(text.lines(), 1):
        found = pattern.match(line)
        tag = found[1] if found else None
        if tag in around or (tag == last and not fields):
            continue
        if tag == first and fields and (begun or lines[-1].isspace()):
            yield finished(False)
        if not fields:
            if not found:
                if not _FILLER.match(line) and not _RIS_HEADER.match(line):
                    refuse_joined(text.source, number, line)
                    text.source.warn(number, _OUTSIDE, line)
                continue
            position, size, begun = number, 0, False
        lines.append(line)
        size += len(line)
        text.source.check_size(position, size)
        if tag == last:
            yield finished(True)
        elif found:
            begun = begun or tag == first
            fields.append((found[1], [line[found.end() :].strip()]))
        elif more := line.strip():
            fields[-1][1].append(" " + more if line[0].isspace() else more)
    if fields:
        yield finished(False)


def warn_of_stray_lines(text: Text, record: Tagged) -> None:
    """For formats that indent a continued line: one that is not may have a damaged tag."""
    for _, value in record.fields:
        if stray := re.search(r"\n(\S.*)", value):
            kind = "a line with neither tag nor indent was joined to the field above"
            text.source.warn(record.position, kind, stray[1])
