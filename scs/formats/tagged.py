"""What the formats with a tag at the start of each line share."""

from collections.abc import Callable, Iterator

from scs.formats.text import Text

OUTSIDE = "text outside any record was skipped"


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
        elif line.strip():
            text.source.warn(number, OUTSIDE, line)
    if record:
        yield position, record
