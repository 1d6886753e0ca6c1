"""Writes records as JSON Lines, RIS or CSV."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from scs.formats.citations import parts_of
from scs.formats.routes import counterpart
from scs.layout import DOCUMENT_NUMBER, Content, FormattedField, Layout, Scale
from scs.records import Record
from scs.values import show_value

# The last column of our own CSV. It tells the reader that cells hold one item a line.
CSV_MARK = "SCS-ND"
# These start the RIS notes for a citation that says more than its parts, and for one without any.
RIS_CITATION, RIS_SOURCE = "CITATION: ", "SOURCE: "
# Spreadsheets compute a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"\s*[-=+@＝＋－＠']|[\t\r\n]")
_UNSAFE_IN_JSON = re.compile(r"[\x7f-\x9f\u2028\u2029]")
_UNSAFE_IN_LINE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")

_RIS_TAGS = {
    "ACCESSION": "AN",
    "TITLE": "TI",
    "AUTHOR": "AU",
    "AFFILIATION": "AD",
    "SOURCE": "SO",  # no tag: it gives way to those of its parts
    "JOURNAL": "JF",
    "ABSTRACT": "AB",
    "KEYWORD": "KW",
    "DESCRIPTOR": "KW",
    "SUBDESCRIPTOR": "KW",
    "CLASS": "CN",
    "DOCTYPE": "M3",
    "LANGUAGE": "LA",
    "ISBN": "SN",
    "ISSN": "SN",
    "DOI": "DO",
    "URL": "UR",
    "NOTES": "N1",
    "PY": "PY",
    "PD": "DA",
}
_RIS_PARTS = {
    "BOOK": "T2",
    "VOLUME": "VL",
    "ISSUE": "IS",
    "PAGES": "SP",
    "LASTPAGE": "EP",
    "PLACE": "CY",
    "PUBLISHER": "PB",
}
_RIS_SECONDS = {"TI": "TT", "JF": "J2"}  # reference managers keep only one of each
_RIS_TYPES = {
    "chapter": "CHAP",
    "section": "CHAP",
    "conference": "CPAPER",
    "proceedings": "CPAPER",
    "thesis": "THES",
    "article": "JOUR",
    "review": "JOUR",
    "case report": "JOUR",
    "report": "RPRT",
    "patent": "PAT",
    "book": "BOOK",
}


def write_records(
    format: str, records: Iterable[Record], layout: Layout, names: Sequence[str] | None = None
) -> Iterator[str]:
    """The text of a file, piece by piece. Without `names`, all but ND, which a load gives anew."""
    if names is None:
        names = [name for name in layout.by_name if name != DOCUMENT_NUMBER]
    wanted = [name for name in dict.fromkeys(names) if name in layout.by_name]
    return WRITERS[format](records, layout, wanted)


def _json_lines(records: Iterable[Record], layout: Layout, names: list[str]) -> Iterator[str]:
    running = {each.name for each in layout.paragraphs if each.content is Content.TEXT}
    wanted = set(names)
    for record in records:
        members: dict[str, object] = {}
        runs: Counter[str] = Counter()
        paragraphs = (each for each in record.paragraphs if each.name in wanted)
        for name, run in groupby(paragraphs, key=lambda each: each.name):
            texts = [each.text for each in run]
            runs[name] += 1
            member = name if runs[name] == 1 else f"{name}#{runs[name]}"
            members[member] = texts[0] if name in running and len(texts) == 1 else texts
        for field, value in _fields(record, layout, names):
            members[field.name] = show_value(field, value) if field.scale is Scale.DATE else value
        line = json.dumps(members, ensure_ascii=False)
        yield _UNSAFE_IN_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", line) + "\n"


def _ris(records: Iterable[Record], layout: Layout, names: list[str]) -> Iterator[str]:
    tags = {counterpart(layout, name): tag for name, tag in reversed(_RIS_TAGS.items())}
    wanted = set(names)
    for record in records:
        values = [(name, text) for name, text in record.paragraphs if name in wanted]
        for field, value in _fields(record, layout, names):
            shown = show_value(field, value)
            if tags.get(field.name) == "DA":
                shown = shown.replace("-", "/") + "/" * (3 - shown.count("-"))
            values.append((field.name, shown))
        lines: list[tuple[str, str]] = []
        for name, text in values:
            tag = tags.get(name)
            if tag in _RIS_SECONDS and any(each == tag for each, _ in lines):
                tag = _RIS_SECONDS[tag]
            lines.append((tag, text) if tag else ("N1", f"{name}: {text}"))
        journals = record.texts(counterpart(layout, "JOURNAL") or "")
        lines = list(_cited_in_parts(lines, next(iter(journals), "")))
        lines = [("TY", _ris_type(lines)), *lines, ("ER", "")]
        yield "".join(f"{tag}  - {_UNSAFE_IN_LINE.sub(' ', text)}\n" for tag, text in lines) + "\n"


def _cited_in_parts(lines: list[tuple[str, str]], journal: str) -> Iterator[tuple[str, str]]:
    """The first citation that can be taken apart is. Whatever else one says goes into a note."""
    parted = False
    for tag, text in lines:
        if tag != "SO":
            yield tag, text
            continue
        parts = {"CITATION": text} if parted else parts_of(text, journal)
        if parts.keys() != {"CITATION"}:
            parted = True
            if journal and ("JF", journal) not in lines:
                yield "JF", journal
        yield from ((code, parts[part]) for part, code in _RIS_PARTS.items() if part in parts)
        if "CITATION" in parts:
            yield "N1", (RIS_CITATION if len(parts) > 1 else RIS_SOURCE) + text


def _ris_type(lines: list[tuple[str, str]]) -> str:
    kinds = " ".join(text for tag, text in lines if tag == "M3").lower()
    tags = {tag for tag, _ in lines}
    otherwise = "JOUR" if "JF" in tags else "CHAP" if "T2" in tags else "GEN"
    return next((code for word, code in _RIS_TYPES.items() if word in kinds), otherwise)


def _csv(records: Iterable[Record], layout: Layout, names: list[str]) -> Iterator[str]:
    names = [name for name in names if name != DOCUMENT_NUMBER]
    yield _csv_row([*names, CSV_MARK])
    for record in records:
        cells = {name: "\n".join(record.texts(name)) for name in names}
        cells |= {each.name: show_value(each, n) for each, n in _fields(record, layout, names)}
        yield _csv_row([*cells.values(), str(record.fields.get(DOCUMENT_NUMBER, ""))])


def _csv_row(cells: list[str]) -> str:
    row = io.StringIO()
    guarded = ("'" + cell if _FORMULA.match(cell) else cell for cell in cells)
    csv.writer(row, quoting=csv.QUOTE_ALL).writerow(guarded)
    return row.getvalue()


def _fields(record: Record, layout: Layout, names: list[str]) -> list[tuple[FormattedField, int]]:
    return [
        (field, record.fields[field.name])
        for field in layout.fields
        if field.name in record.fields and field.name in names
    ]


WRITERS = {"jsonl": _json_lines, "ris": _ris, "csv": _csv}
