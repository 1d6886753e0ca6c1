"""Tells when a record describes the same work as an earlier one."""

import sqlite3
from collections.abc import Iterator

from scs.formats.items import bare_doi
from scs.formats.report import excerpt
from scs.formats.routes import counterpart
from scs.layout import ACCESSION, Layout
from scs.records import Record
from scs.search.words import whole_key


class Duplicates:
    """By DOI, or by title and year. Two different DOIs mean two works, whatever their titles."""

    def __init__(self, layout: Layout) -> None:
        self._doi, self._title, self._year = (
            counterpart(layout, name) or "" for name in ("DOI", "TITLE", "PY")
        )
        # A nameless database is a temporary file, so memory stays flat however many are seen.
        self._seen = sqlite3.connect("")
        self._seen.executescript(
            """CREATE TABLE seen (key, doi, accession, place);
            CREATE INDEX by_key ON seen (key);
            CREATE TABLE dropped (line);"""
        )

    def remember(self, record: Record, place: str, replaceable: bool = False) -> None:
        """A `replaceable` record is no twin of the one that comes to replace it."""
        accession = _first(record, ACCESSION) if replaceable else ""
        rows = [
            (key, self._doi_of(record), accession, _storable(place)) for key in self._keys(record)
        ]
        self._seen.executemany("INSERT INTO seen VALUES (?, ?, ?, ?)", rows)

    def drops(self, record: Record, place: str) -> bool:
        doi, accession = self._doi_of(record), _first(record, ACCESSION)
        for key, reason in self._keys(record).items():
            twin = self._seen.execute(
                "SELECT place FROM seen WHERE key = ? AND (? OR doi IN ('', ?))"
                " AND (accession = '' OR accession != ?)",
                (key, not doi, doi, accession),
            ).fetchone()
            if twin:
                title = excerpt(_first(record, self._title), 50)
                line = f'{_storable(place)}: same {reason} as {twin[0]}: "{title}"'
                self._seen.execute("INSERT INTO dropped VALUES (?)", (line,))
                return True
        self.remember(record, place)
        return False

    def dropped(self) -> Iterator[str]:
        return (line for (line,) in self._seen.execute("SELECT line FROM dropped ORDER BY rowid"))

    def close(self) -> None:
        self._seen.close()

    def _doi_of(self, record: Record) -> str:
        doi = bare_doi(_first(record, self._doi))[0].lower()
        return doi if doi.startswith("10.") else ""  # not "n/a"

    def _keys(self, record: Record) -> dict[str, str]:
        keys = {doi: "DOI"} if (doi := self._doi_of(record)) else {}
        title, year = whole_key(_first(record, self._title)), record.fields.get(self._year)
        return keys | ({f"{year} {title}": "title and year"} if title and year else {})


class Accessions:
    """What is worth a warning when records are to replace documents by accession number."""

    def __init__(self) -> None:
        self._seen = sqlite3.connect("")
        self._seen.execute("CREATE TABLE seen (accession PRIMARY KEY) WITHOUT ROWID")

    def doubt(self, record: Record) -> str:
        if not (accession := _first(record, ACCESSION)):
            return "a record has no accession number, so it was added and replaces nothing"
        if self._seen.execute("INSERT OR IGNORE INTO seen VALUES (?)", (accession,)).rowcount:
            return ""
        return "an accession number comes again in this load, and its last record is the one kept"

    def close(self) -> None:
        self._seen.close()


def _first(record: Record, name: str) -> str:
    return next(iter(record.texts(name)), "")


def _storable(place: str) -> str:
    """A file's name need not be UTF-8."""
    return place.encode(errors="backslashreplace").decode()
