"""Gives BibTeX entries what they inherit. A parent may come last, so the entries wait on disk."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing

from scs.formats.entries import Entry, Field, Vocabulary
from scs.formats.source import Source

_LINKS = ("crossref", "xdata")
# Not a parent's DOI, link or abstract, which would make its chapters all one work.
_INHERITED = (
    *("title", "booktitle", "author", "editor", "journal", "journaltitle", "series", "volume"),
    *("number", "publisher", "organization", "institution", "address", "location", "isbn"),
    *("issn", "language", "langid", "year", "month", "date"),
)


def inheriting(entries: Iterable[Entry], vocabulary: Vocabulary, source: Source) -> Iterator[Entry]:
    with closing(sqlite3.connect("")) as kept:  # a nameless database is a temporary file
        kept.executescript("CREATE TABLE entries (key, entry); CREATE INDEX by_key ON entries(key)")
        for position, raw, fields, _, fault, _ in entries:
            row = _key(_value(fields, "citationkey")), json.dumps([position, raw, fields, fault])
            kept.execute("INSERT INTO entries VALUES (?, ?)", row)
        for (text,) in kept.execute("SELECT entry FROM entries ORDER BY rowid"):
            position, raw, fields, fault = json.loads(text)
            if _value(fields, "entrytype") != "xdata":  # that only holds fields for others
                fields = _completed(fields, kept, source, position)
                yield Entry(position, raw, fields, vocabulary, fault)


def _completed(
    own: Sequence[Field], kept: sqlite3.Connection, source: Source, position: int
) -> list[Field]:
    fields = [(name, value) for name, value in own if name not in _LINKS]
    waiting, seen = _parents(own), {_key(_value(own, "citationkey"))}
    while waiting:
        if _key(name := waiting.pop(0)) in seen:
            continue
        seen.add(_key(name))
        row = kept.execute("SELECT entry FROM entries WHERE key = ?", (_key(name),)).fetchone()
        if row is None:
            source.warn(position, "a crossref names no entry of its file, so it adds nothing", name)
            continue
        parent = json.loads(row[0])[2]
        fields += _inherited(parent, {name for name, value in fields if value})
        waiting += _parents(parent)
    return fields


def _inherited(parent: Sequence[Field], has: set[str]) -> Iterator[Field]:
    if has & {"year", "date"}:
        has = has | {"year", "month", "date"}
    for name, value in parent:
        if name == "title" and "title" in has and not _value(parent, "booktitle"):
            name = "journal" if _value(parent, "entrytype") == "periodical" else "booktitle"
        if name in _INHERITED and name not in has:
            yield name, value


def _parents(fields: Sequence[Field]) -> list[str]:
    names = (name for link in _LINKS for name in _value(fields, link).split(","))
    return list(filter(None, map(str.strip, names)))


def _value(fields: Sequence[Field], name: str) -> str:
    return next(("".join(value) for each, value in fields if each == name), "")


def _key(name: str) -> str:
    return ascii(name.casefold())  # a damaged byte is a surrogate, which SQLite refuses
