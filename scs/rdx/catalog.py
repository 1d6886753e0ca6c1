"""The standard's data dictionary: a base's layout and loads as fields, indexes and datasets.

It is built from the layout that the user may see, so its ids have no gaps to betray the rest.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from pyroaring import FrozenBitMap

from scs.layout import BASIC_INDEX, Content, FormattedField, Layout, ParagraphClass, Scale
from scs.rdx.infolists import Row
from scs.rdx.messages import Reference
from scs.search.index import Index

_DATE_FORM = 5  # DATE0005 is MM/DD/YYYY
_WIDTHS = {Scale.NUMBER: 18, Scale.YEAR: 4, Scale.DATE: 10}


@dataclass(frozen=True)
class Field:
    name: str
    part: ParagraphClass | FormattedField

    @property
    def several(self) -> bool:
        return isinstance(self.part, ParagraphClass) and self.part.content is not Content.TEXT

    def row(self) -> Row:
        scale = self.part.scale if isinstance(self.part, FormattedField) else None
        width = _WIDTHS[scale] if scale else 0
        text = "MULT0001" if self.several else "TEXT0002"
        return {
            "NAME": self.name,
            "DTYPE": f"DATE{_DATE_FORM:04}" if scale is Scale.DATE else text,
            "MVALUE": self.several,
            "FORM": _DATE_FORM if scale is Scale.DATE else width,
            "SIZE": width,
            "DECIMAL": 0,
        }


@dataclass(frozen=True)
class Label:
    """What the standard calls an index. With neither paragraphs nor a field it is the basic one."""

    name: str
    paragraphs: tuple[str, ...] | None = None
    items: bool = False
    field: FormattedField | None = None

    def row(self) -> Row:
        scale = self.field.scale if self.field else None
        return {
            "NAME": self.name,
            "ITYPE": "I" if self.items else "W",
            "STEM": False,
            "DTYPE": {None: "C", Scale.DATE: "D"}.get(scale, "N"),
        }


@dataclass(frozen=True)
class Dataset:
    name: str
    documents: FrozenBitMap

    def row(self) -> Row:
        ends = (self.documents.min(), self.documents.max()) if self.documents else (0, 0)
        return {"NAME": self.name, "STREC": ends[0], "ENDREC": ends[1]}


Entry = TypeVar("Entry", Field, Label, Dataset)


class Numbered(Generic[Entry]):
    """Entries by id, from 1. An alias may stand for several."""

    def __init__(
        self, entries: Sequence[Entry], aliases: Mapping[str, Sequence[int]] | None = None
    ) -> None:
        self.by_id: dict[int, Entry] = dict(enumerate(entries, 1))
        self._named = {
            **{str(id): [id] for id in self.by_id},
            **(aliases or {}),
            **{entry.name.upper(): [id] for id, entry in self.by_id.items()},
        }

    def every(self, reference: Reference) -> Sequence[int]:
        if isinstance(reference, int):
            return [reference] if reference in self.by_id else []
        return self._named.get(reference.upper(), [])

    def first(self, reference: Reference) -> int | None:
        return min(self.every(reference), default=None)


@dataclass(frozen=True, eq=False)
class Catalog:
    fields: Numbered[Field]
    indexes: Numbered[Label]
    datasets: Numbered[Dataset]

    @classmethod
    def of(cls, index: Index) -> "Catalog":
        layout = index.layout
        labels = [_label(layout, name) for name in layout.labels]
        loads = [
            Dataset(f"LOAD{load.number}", FrozenBitMap(load.documents & index.documents))
            for load in index.loads
        ]
        return cls(_fields(layout), Numbered([Label(BASIC_INDEX), *labels]), Numbered(loads))


def _fields(layout: Layout) -> Numbered[Field]:
    """A field goes by its own label if it has one, and answers to its others and its name too."""
    ids = {name: id for id, name in enumerate(layout.by_name, 1)}
    aliases = {name: [id] for name, id in ids.items()}
    aliases |= {label: [ids[name] for name in names] for label, names in layout.labels.items()}
    own = {names: label for label, names in reversed(list(layout.labels.items()))}
    fields = [Field(own.get((name,), name), part) for name, part in layout.by_name.items()]
    return Numbered(fields, aliases)


def _label(layout: Layout, name: str) -> Label:
    parts = [layout.by_name[each] for each in layout.labels[name]]
    if isinstance(parts[0], FormattedField):
        return Label(name, items=True, field=parts[0])
    items = all(Field(name, part).several for part in parts)
    return Label(name, layout.labels[name], items)
