"""The keys of an index as a table. Each message reads on from the key that the last one left."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from scs.errors import Refusal
from scs.layout import FormattedField, Scale
from scs.limits import Deadline
from scs.rdx.catalog import Label
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.infolists import Row
from scs.rdx.messages import Reference
from scs.rdx.tables import Pointer, Table
from scs.search.index import Index
from scs.search.words import whole_key
from scs.values import read_value, show_value

_RECORD_DATE = re.compile(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})")


@dataclass
class Keylist:
    index_name: str
    pointer: Pointer[Any]  # at a folded key, or at a formatted field's value


@dataclass
class Keys(Table[Any]):
    when_empty = Code.NO_KEYS

    pointer: Pointer[Any]
    index: Index  # of the selected datasets
    label: Label
    counts: dict[str, tuple[int, Any]]  # for each label: how many keys so far, and the last
    deadline: Deadline

    def count(self) -> int:
        """Goes on from where any earlier count ended, or ran out of time."""
        counted, last = self.counts.get(self.label.name, (0, None))
        for place, _ in self.rows(last, False):
            if place != last:
                counted += 1
                self.counts[self.label.name] = counted, place
        return counted

    def rows(self, start: Any, backward: bool) -> Iterator[tuple[Any, Row]]:
        for place, key, records, frequency in self._entries(start, backward):
            self.deadline.check()
            yield place, {"KEY": key, "COUNT": records, "FREQ": frequency, "EXACT": True}

    def seek(self, target: Reference) -> Row:
        text, field = str(target), self.label.field
        wanted: str | int = whole_key(text)
        if field:
            wanted = read_value(field, year_first(field, text)) if text else 0
        self.pointer.place, row = next(self.rows(wanted, False), (None, {}))
        if row:
            return {**row, "EXACT": self.pointer.place == wanted}
        raise Declined(Code.END_OF_TABLE if next(self.rows(None, False), None) else Code.NO_KEYS)

    def _entries(self, start: Any, backward: bool) -> Iterator[tuple[Any, str, int, int]]:
        label = self.label
        if label.field:
            for value, records in self.index.values(label.field.name, start, backward):
                yield value, show_value(label.field, value), records, records
            return
        if label.items and label.paragraphs:
            entries = self.index.headings(label.paragraphs, start or "", backward, spelled=False)
        else:
            entries = self.index.dictionary(label.paragraphs, start or "", backward)
        for entry in entries:
            yield entry.text, entry.text, entry.documents, entry.occurrences


def year_first(field: FormattedField, text: str) -> str:
    """A value as a search takes it. A date may also be typed as a record shows it."""
    if field.scale is Scale.DATE and (found := _RECORD_DATE.fullmatch(text)):
        month, day, year = found.groups()
        text = re.sub(r"(-0+)+$", "", f"{year}-{month}-{day}")
    try:
        read_value(field, text)
    except Refusal:
        raise Declined(Code.SYNTAX_ERR, Cause.BAD_VALUE) from None
    return text
