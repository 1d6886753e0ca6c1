"""Breaks a line into rows that fit a terminal or a listing."""

from collections.abc import Iterator

from scs.charsets import cell_width, showable
from scs.view import Line, Span


def wrap(line: Line, width: int, charset: str) -> list[Line]:
    """Rows of at most ``width`` columns, broken at blanks, in the characters of the charset."""
    if len(line.spans) == 1:
        text = line.spans[0].text
        if len(text) <= width and text.isascii() and text.isprintable():
            return [Line(line.spans) if line.indent else line]
    spans = tuple([Span(showable(span.text, charset), span.style) for span in line.spans])
    text = "".join([span.text for span in spans])
    if cell_width(text) <= width:
        return [Line(spans)]
    indent = min(line.indent, width // 2)
    margin = (Span(" " * indent),) if indent else ()
    breaks = _rows(text, width, indent)
    return [Line((margin if row else ()) + cut) for row, cut in enumerate(_cut(spans, breaks))]


def _rows(text: str, width: int, indent: int) -> Iterator[tuple[int, int]]:
    start, room = 0, width
    while start < len(text):
        end = _reach(text, start, room)
        if end < len(text):
            # A blank inside the first row's label would leave the label alone on its row.
            blank = text.rfind(" ", start + (1 if start else indent), end + 1)
            end = blank if blank > start else end
        yield start, start + len(text[start:end].rstrip(" "))
        start, room = end, width - indent
        while text[start : start + 1] == " ":
            start += 1


def _reach(text: str, start: int, room: int) -> int:
    if text[start : start + room + 1].isascii():
        return min(start + room, len(text))
    for end in range(start, len(text)):
        room -= cell_width(text[end])
        if room < 0:
            return max(end, start + 1)
    return len(text)


def _cut(spans: tuple[Span, ...], rows: Iterator[tuple[int, int]]) -> Iterator[tuple[Span, ...]]:
    first = offset = 0  # the first span that a row can still touch, and where it starts
    for start, end in rows:
        row = []
        while first < len(spans) and offset < end:
            text, style = spans[first]
            if piece := text[max(start - offset, 0) : end - offset]:
                row.append(Span(piece, style))
            if offset + len(text) > end:
                break
            first, offset = first + 1, offset + len(text)
        yield tuple(row)
