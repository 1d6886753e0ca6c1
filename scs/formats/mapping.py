"""Turns an entry of any format into a record of a layout."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from scs.formats.citations import citation
from scs.formats.dates import read_date
from scs.formats.entries import BadRecord, Entry, Field, Vocabulary
from scs.formats.items import is_major, mesh_forms
from scs.formats.markup import without_markup
from scs.formats.report import excerpt
from scs.formats.routes import CITATION_PARTS, Kind, Route, Routes, counterpart
from scs.formats.source import Source
from scs.layout import STANDARD, FormattedField, Scale
from scs.records import Paragraph, Record

_BREAK = re.compile(r" *[\t-\r\x85\u2028\u2029][\t-\r ]*")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_NUMBER = re.compile(r"([0-9]{1,18})(?:\.0+)?")
_DERIVED = re.compile(r"\S\((?:date|doi|eid|language|major|source|title)\)$")  # from another field
_new_tuple = tuple.__new__  # takes half the time of a NamedTuple's constructor
_PARAGRAPH = Kind.PARAGRAPH


class Mapper:
    def __init__(self, source: Source) -> None:
        self._layout = layout = source.layout
        self._source = source
        self._routes: dict[Vocabulary, Routes] = {}
        self._names = {name: counterpart(layout, name) for name in STANDARD.by_name}
        self._order = {name: place for place, name in enumerate(layout.by_name)}
        self._title = self._names["TITLE"]
        self._position = 0

    def record(self, entry: Entry) -> Record:
        self._position, raw, source_fields, vocabulary, _, clean = entry
        routes = self._routes.get(vocabulary)
        if routes is None:
            routes = self._routes[vocabulary] = Routes(self._layout, vocabulary)
        paragraphs: list[Paragraph] = []
        others: list[tuple[str, Route, list[str]]] = []
        ranks: dict[str, int] = {}
        contested = False
        # Most of a large load's reading time goes here, so plain paragraphs take no call.
        for source, value in source_fields:
            kind, name, split, rank = route = routes[source]
            if not isinstance(value, str):
                texts = self._texts(value)
            elif split:
                texts = self._texts(split(value))
            elif text := (
                value if clean and "\n" not in value else self._mended(value, clean)
            ).strip():
                texts = [text]
            else:
                continue
            if texts and (held := ranks.setdefault(name, rank)) != rank:
                contested, ranks[name] = True, min(held, rank)
            if kind is _PARAGRAPH:
                for text in texts:
                    paragraphs.append(_new_tuple(Paragraph, (name, text)))
            elif texts:
                others.append((source, route, texts))
        if contested:
            best = self._without_stand_ins(source_fields, routes, ranks)
            return self.record(entry._replace(fields=best))
        fields = self._place(others, paragraphs) if others else {}
        if not paragraphs and not fields:
            seen = excerpt(", ".join(dict.fromkeys(source for source, _, _ in others)), 80)
            raise BadRecord(
                f"none of the record's fields ({seen}) has a place in the base; a DBCB can map them"
                if seen
                else "the record is empty"
            )
        if self._title and self._title not in ranks:
            self._warn("a record has no title")
        if vocabulary.markup or (vocabulary.verbatim and _is_marked_up_csl(raw)):
            paragraphs = self._plain(paragraphs)
        if not vocabulary.verbatim:
            paragraphs = self._tidy(paragraphs, vocabulary.namesakes)
        return Record(tuple(paragraphs), fields)

    def _without_stand_ins(
        self, fields: Sequence[Field], routes: Routes, ranks: dict[str, int]
    ) -> list[Field]:
        kept = []
        for source, value in fields:
            route = routes[source]
            if route.rank <= ranks.get(route.name, route.rank):
                kept.append((source, value))
            elif "".join(value).strip():
                _count(self._source.report.passed_over, source)
        return kept

    def _place(
        self, others: list[tuple[str, Route, list[str]]], paragraphs: list[Paragraph]
    ) -> dict[str, int]:
        """Adds to `paragraphs`, and gives the formatted fields."""
        fields: dict[str, int] = {}
        parts: dict[str, str] = {}
        for source, (kind, name, _, _), texts in others:
            if kind is Kind.NOWHERE:
                _count(self._source.report.left_out, name)
            elif kind is Kind.MESH:
                paragraphs += self._mesh(texts)
            elif name in (parts if kind is Kind.PART else fields):
                _count(self._source.report.passed_over, source)
            elif kind is Kind.PART:
                parts[name] = "; ".join(texts)
            else:
                self._set(fields, name, "; ".join(texts))
        if parts or fields:
            self._date(parts, fields)
            self._cite(parts, paragraphs)
        return fields

    def _texts(self, values: list[str]) -> list[str]:
        texts = values if "".join(values).isprintable() else map(self._mended, values)
        return list(filter(None, map(str.strip, texts)))

    def _mended(self, text: str, clean: bool = False) -> str:
        """On one line, and safe to store."""
        if "\n" in text:
            text = " ".join(filter(None, map(str.strip, text.split("\n"))))
        if clean or text.isprintable():
            return text
        text, controls = _CONTROL.subn(" ", _BREAK.sub(" ", text))
        if controls:
            self._warn("control characters were replaced by blanks")
        text, halves = _SURROGATE.subn("\ufffd", text)
        if halves:
            self._warn("half of a surrogate pair was replaced by U+FFFD")
        return text

    def _plain(self, paragraphs: list[Paragraph]) -> list[Paragraph]:
        plain = [
            Paragraph(name, without_markup(text) if "<" in text or "&" in text else text)
            for name, text in paragraphs
        ]
        if plain != paragraphs:
            self._warn("HTML tags or entities were turned into plain text")
        return [each for each in plain if each.text]

    def _mesh(self, headings: list[str]) -> Iterable[Paragraph]:
        for heading in headings:
            name = self._names["DESCRIPTOR" if is_major(heading) else "SUBDESCRIPTOR"]
            name = name or self._names["DESCRIPTOR"] or ""
            yield from (Paragraph(name, form) for form in mesh_forms(heading) if form)

    def _set(self, fields: dict[str, int], name: str, text: str) -> None:
        field = self._layout.by_name[name]
        assert isinstance(field, FormattedField)
        if field.scale is Scale.NUMBER:
            if not (number := _NUMBER.fullmatch(text)):
                raise BadRecord(f'{name} takes a whole number, not "{excerpt(text)}"')
            fields[name] = int(number[1])
        elif date := self._read_date(text):
            fields[name] = date if field.scale is Scale.DATE else date // 10_000
            if name == self._names["PY"] and not text.isdigit():
                self._put_date(fields, "PD", date)

    def _date(self, parts: dict[str, str], fields: dict[str, int]) -> None:
        """The year and the date of publication complete each other."""
        date = self._read_date(parts["PY"]) if "PY" in parts else 0
        year = date // 10_000 or fields.get(self._names["PY"] or "", 0)
        if "PD" in parts:
            exact = self._read_date(parts["PD"], year)
            date = exact if exact % 10_000 or not date else date
        if "MONTH" in parts and not date % 10_000 and (known := year or date // 10_000):
            date = self._read_date(f"{known} {parts['MONTH']} {parts.get('DAY', '')}")
        self._put_date(fields, "PD", date)
        self._put_date(fields, "PY", year * 10_000 or fields.get(self._names["PD"] or "", date))

    def _put_date(self, fields: dict[str, int], standard_name: str, date: int) -> None:
        field = self._layout.by_name.get(self._names[standard_name] or "")
        if date and isinstance(field, FormattedField):
            fields.setdefault(field.name, date if field.scale is Scale.DATE else date // 10_000)

    def _read_date(self, text: str, known_year: int = 0) -> int:
        date, doubt = read_date(text, known_year)
        if doubt:
            self._warn(doubt, text)
        return date

    def _cite(self, parts: dict[str, str], paragraphs: list[Paragraph]) -> None:
        name = self._names["SOURCE"]
        if name and any(part in parts for part in (*CITATION_PARTS, "JOURNAL")):
            journals = (text for each, text in paragraphs if each == self._names["JOURNAL"])
            paragraphs.append(Paragraph(name, citation(parts, next(journals, ""))))

    def _tidy(self, paragraphs: list[Paragraph], namesakes: bool) -> list[Paragraph]:
        """In the layout's order, and each once."""
        author = self._names["AUTHOR"] if namesakes else None
        once = {
            place if each.name == author else each: each for place, each in enumerate(paragraphs)
        }
        return sorted(once.values(), key=lambda each: self._order[each.name])

    def _warn(self, kind: str, value: str = "") -> None:
        self._source.warn(self._position, kind, value)


def _is_marked_up_csl(raw: str | bytes) -> bool:
    """CSL-JSON and Crossref allow markup. In other JSON, text is taken as it stands."""
    return isinstance(raw, str) and ("<" in raw or "&" in raw) and '"date-parts"' in raw


def _count(counts: Counter[str], source: str) -> None:
    if not _DERIVED.search(source):
        counts[source.removesuffix("*")] += 1
