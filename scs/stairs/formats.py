"""A document as lines: formats D to Z, lists of paragraphs, and formats with titles and places."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from scs.errors import Refusal
from scs.layout import FormattedField, Layout
from scs.records import Record
from scs.stairs.commands import FORMAT_LETTERS, Column
from scs.stairs.session import Session
from scs.values import show_value
from scs.view import Line, Span, Style

Hits = Mapping[int, Sequence[tuple[int, int]]]  # by the paragraph's position in its record

_LONGEST_SKIP = 20


def numbered_format(number: int, session: Session) -> str | tuple[Column, ...]:
    """Format n of every dialect: the searcher's own, else the base's letter."""
    if number in session.settings.formats:
        return session.settings.formats[number]
    if not 1 <= number <= len(FORMAT_LETTERS):
        raise Refusal("DLN0502E", format=f"F{number}", known=_known_formats(session))
    return FORMAT_LETTERS[number - 1]


def columns_of(format: str | tuple[Column, ...], session: Session) -> tuple[Column, ...]:
    layout = session.layout
    if format == "ALL":
        return tuple(map(Column, layout.by_name))
    if isinstance(format, str):
        number = FORMAT_LETTERS.index(format) + 1
        if number not in session.settings.formats and format not in layout.formats:
            named = _format_name(format, session)
            raise Refusal("DLN0502E", format=named, known=_known_formats(session))
        format = session.settings.formats.get(number) or tuple(map(Column, layout.formats[format]))
    for column in format:
        if column.name not in layout.by_name:
            raise Refusal("DLN0503E", name=column.name)
    return format


def document_lines(
    record: Record, columns: Sequence[Column], layout: Layout, hits: Hits, native: bool
) -> list[Line]:
    """``native`` shows STAIRS names in place of labels."""
    labels = [each.name if native else layout.label_of(each.name) for each in columns]
    width = max(map(len, labels), default=0) + 2
    lines: list[Line] = []
    for column, label in zip(columns, labels, strict=True):
        if not (
            text := [each for each in _content(record, column.name, layout, hits) if each.text]
        ):
            continue
        placed = column.title is not None or column.position or column.down
        caption = (f"{column.title} : " if column.title else "") if placed else label.ljust(width)
        caption = " " * min((column.position or 1) - 1, 200) + caption
        lines += [Line()] * min((column.down or 1) - 1, _LONGEST_SKIP)
        lines.append(Line((Span(caption, Style.LABEL), *text), len(caption)))
    return lines


def _content(record: Record, name: str, layout: Layout, hits: Hits) -> Iterator[Span]:
    field = layout.by_name.get(name)
    if isinstance(field, FormattedField):
        if name in record.fields:
            yield Span(show_value(field, record.fields[name]))
        return
    separator = ""
    for position, paragraph in enumerate(record.paragraphs):
        if paragraph.name == name:
            yield Span(separator)
            yield from _highlighted(paragraph.text, hits.get(position, ()))
            separator = "; "


def _highlighted(text: str, hits: Sequence[tuple[int, int]]) -> Iterator[Span]:
    reached = 0
    for start, end in chain(sorted(hits), [(len(text), len(text))]):
        yield Span(text[reached:start])
        yield Span(text[max(start, reached) : end], Style.HIT)
        reached = max(end, reached)


def _format_name(letter: str, session: Session) -> str:
    native = session.settings.dialect == "STAIRS"
    return letter if native else f"F{FORMAT_LETTERS.index(letter) + 1}"


def _known_formats(session: Session) -> str:
    known = [_format_name(letter, session) for letter in sorted(session.layout.formats)]
    return " ".join(dict.fromkeys([*known, *(f"F{n}" for n in session.settings.formats), "ALL"]))
