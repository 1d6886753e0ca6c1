"""CSV and TSV. The csv module is watched, since it swallows the rows after an unclosed quote."""

import ast
import csv
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress

from scs.formats import wos
from scs.formats.columns import OWN, Header, find_header
from scs.formats.entries import Entry, Field, key
from scs.formats.text import Text
from scs.formats.writing import CSV_MARK

_NO_VALUE = re.compile(r"\[No (?:author name|abstract|title) available\]|\[\]")
_ITEM = r"""(?:'(?:[^'\\]|\\['\\nxu])*+'|"(?:[^"\\]|\\["\\nxu])*+")"""
_LIST = re.compile(rf"\[{_ITEM}(?:, ?{_ITEM})*\]")
_KEPT_AS_TEXT = re.compile(r'="([-0-9X]*)"')
_ROUNDED = re.compile(r"[0-9][.,][0-9]+E\+[0-9]{2}")
_QUOTE = "a quote in the row that starts here is not closed, or one within a cell is not doubled"


def recognises(text: Text) -> bool:
    header = find_header(text.head, text.source.layout)
    if header is None or not header.known or "\0\0" in text.head[:64]:
        return False
    return header.line == 1 or len(header.known) > 1 or "title" in map(key, header.known)


def entries(text: Text) -> Iterator[Entry]:
    source = text.source
    header = find_header(text.head, source.layout)
    if header is None:
        return
    csv.field_size_limit(2**31 - 1)  # check_size sets the real limit
    rows = _Rows(text, header)
    for number, line in enumerate(rows.skip(header.line - 1), 1):
        if line.strip(header.separator + ' "\r\n') and not line.lower().startswith("sep="):
            source.warn(number, "a line above the headings was skipped", line)
    _, source.preamble, cells = next(rows)
    names = [name.strip() for name in cells or header.names]
    # R quotes every heading and text, and writes a bare NA for a missing value.
    from_r = source.preamble.count('"') == 2 * len(names) and header.vocabulary is not OWN
    for position, raw, cells in rows:
        if cells is None:
            yield Entry(position, raw, (), header.vocabulary, _QUOTE)
        elif "".join(cells).strip() and [cell.strip() for cell in cells] != names:
            if _are_headings(cells, names, header):
                cause = "the headings change here; give each table as a file of its own"
                raise source.failure(position, cause)
            if from_r and '"' in raw and '"NA"' not in raw:
                cells = ["" if cell == "NA" else cell for cell in cells]
            if "E+" in raw and (rounded := next(filter(_ROUNDED.fullmatch, cells), "")):
                source.warn(position, "a spreadsheet seems to have rounded a long number", rounded)
            fault = _misfit(text, position, cells, names)
            yield Entry(position, raw, _fields(names, cells, header), header.vocabulary, fault)


def _are_headings(cells: list[str], names: list[str], header: Header) -> bool:
    """Those of a second export, with other columns, that was joined to the first."""
    moved = {cell for cell, name in zip(cells, names, strict=False) if cell != name} & header.known
    return sum(len(name) > 2 for name in moved) > 1 and header.vocabulary is not OWN


def _misfit(text: Text, position: int, cells: list[str], names: list[str]) -> str:
    width = max((place for place, name in enumerate(names, 1) if name), default=0)
    if "".join(cells[len(names) :]).strip() or len(cells) == 1 < width - 1:
        return f"the headings have {len(names)} cells, but this row has {len(cells)}"
    if len(cells) < width:
        text.source.warn(position, "a row has fewer cells than the headings")
    return ""


def _fields(names: list[str], cells: list[str], header: Header) -> list[Field]:
    filled = (
        (name or f"column {place}", cell)
        for place, (name, cell) in enumerate(zip(names, cells, strict=False), 1)
        if cell and name != CSV_MARK
    )
    if header.vocabulary is OWN:
        return [(name, cell.removeprefix("'").split("\n")) for name, cell in filled]
    return [(name, _unwrapped(cell)) for name, cell in filled if not _NO_VALUE.fullmatch(cell)]


def _unwrapped(cell: str) -> str | list[str]:
    """Scripts write a list as Python spells it, and keep a number's zeros with ="0123"."""
    if _LIST.fullmatch(cell):
        with suppress(SyntaxError, ValueError):
            return list(ast.literal_eval(cell))
    return found[1] if (found := _KEPT_AS_TEXT.fullmatch(cell)) else cell


class _Rows:
    """Gives each row's first line, text and cells. A broken row is one line, without cells."""

    def __init__(self, text: Text, header: Header) -> None:
        self._source = text.source
        self._header = header
        self._lines = text.lines()
        self._returned: deque[str] = deque()
        self._taken: list[str] = []
        self._line = 1

    def skip(self, count: int) -> list[str]:
        self._line += count
        return [next(self._lines) for _ in range(count)]

    def __iter__(self) -> "_Rows":
        return self

    def __next__(self) -> tuple[int, str, list[str] | None]:
        self._taken = []
        # Web of Science quotes nothing, and its titles may start with a quote.
        quoted = self._header.vocabulary is not wos.VOCABULARY or self._header.separator != "\t"
        reader = csv.reader(
            self._feed(),
            delimiter=self._header.separator,
            quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
            skipinitialspace=True,
            strict=True,
        )
        try:
            cells: list[str] | None = next(reader)
        except csv.Error:
            self._returned.extendleft(reversed(self._taken[1:]))
            del self._taken[1:]
            cells = self._mended(self._taken[0])
        if self._holds_whole_rows():
            self._source.warn(self._line, "a quoted cell holds what looks like several rows")
        position, self._line = self._line, self._line + len(self._taken)
        return position, "".join(self._taken), cells

    def _feed(self) -> Iterator[str]:
        size = 0
        while line := self._returned.popleft() if self._returned else next(self._lines, ""):
            self._taken.append(line)
            size += len(line)
            self._source.check_size(self._line, size)
            yield line

    def _mended(self, line: str) -> list[str] | None:
        """Blanks after a closing quote, or a TSV file that quotes nothing."""
        separator = self._header.separator
        trimmed = re.sub(rf'" +(?={re.escape(separator)}|\s*$)', '"', line)
        try:
            cells = next(
                csv.reader([trimmed], delimiter=separator, skipinitialspace=True, strict=True)
            )
        except csv.Error:
            cells = line.rstrip("\r\n").split("\t")
            if separator != "\t" or any(cell.count('"') % 2 for cell in cells):
                return None
        return cells if len(cells) == len(self._header.names) else None

    def _holds_whole_rows(self) -> bool:
        """An unclosed quote that a later one happens to close is valid CSV, but suspect."""
        gaps = len(self._header.names) - 1
        counts = {line.count(self._header.separator) for line in self._taken}
        return len(self._taken) > 1 and gaps > 0 and counts == {gaps}
