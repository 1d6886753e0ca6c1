"""The MEDLINE format of PubMed, also called nbib."""

import re
from collections.abc import Iterator

from scs.formats.entries import Entry, Field, Vocabulary, rules
from scs.formats.items import bare_doi
from scs.formats.tagged import Tagged, tagged_records, warn_of_stray_lines
from scs.formats.text import Text

_TAG = re.compile(r"(?=.{4}[-–])([A-Z][A-Z0-9]{1,3})[ \xa0]*[-–]")
_SIGN = re.compile(r"^(?:PMID|OWN |STAT)- ", re.MULTILINE)
_ISSN = re.compile(r"[0-9]{4}-[0-9]{3}[0-9X]")

VOCABULARY = Vocabulary(
    {
        **rules("ACCESSION", "PMID > OID UI"),
        **rules("TITLE", "TI TT"),
        **rules("AUTHOR", "FAU > AU > FED > ED"),
        **rules("AFFILIATION", "AD"),
        **rules("CORPORATE", "CN"),
        **rules("CITATION", "SO"),
        **rules("BOOK", "BTI"),
        **rules("VOLUME", "VI"),
        **rules("ISSUE", "IP"),
        **rules("PAGES", "PG"),
        **rules("PUBLISHER", "PB"),
        **rules("JOURNAL", "JT TA"),
        **rules("ABSTRACT", "AB OAB"),
        **rules("MESH", "MH"),
        **rules("SUBDESCRIPTOR", "RN NM PS"),
        **rules("KEYWORD", "OT"),
        **rules("DOCTYPE", "PT"),
        **rules("LANGUAGE", "LA"),
        **rules("ISSN", "IS"),
        **rules("ISBN", "ISBN"),
        **rules("DOI", "AID* LID*", bare_doi),
        **rules("NOTES", "GN"),
        **rules("PD", "DP"),
    },
    markup=True,
)
_WHOLE_BOOK = Vocabulary({**VOCABULARY.rules, **rules("TITLE", "BTI")}, markup=True)


def recognises(text: Text) -> bool:
    head = text.head
    return bool(_SIGN.search(head.replace("\r", "\n")) and not re.search(r"[\r\n]ER  -", head))


def entries(text: Text) -> Iterator[Entry]:
    tags = (found[1] for line in text.head.splitlines() if (found := _TAG.match(line)))
    for record in tagged_records(text, _TAG, next(tags, "PMID")):
        warn_of_stray_lines(text, record)
        titles = record.values("TI")
        merged = len(titles) > 1 or len(record.values("PMID")) > 1
        fault = "two records run together here: the second lacks its first line" if merged else ""
        vocabulary = VOCABULARY if titles else _WHOLE_BOOK
        yield Entry(record.position, record.raw, list(_fields(record)), vocabulary, fault)


def _fields(record: Tagged) -> Iterator[Field]:
    full_names, previous = record.values("FAU"), ""
    for tag, value in record.fields:
        value = value.replace("\n ", " ")
        match tag:
            case "AID" | "LID" if value.endswith("[doi]"):
                yield f"{tag}*", value.removesuffix("[doi]")
            case "AU" if full_names and previous != "FAU":
                yield "FAU", value
            case "IS":
                yield tag, _ISSN.findall(value) or value
            case "RN":  # "0 (Aspirin)"
                yield tag, value.partition(" (")[2].removesuffix(")") or value
            case "OT":
                yield tag, value.removeprefix("*")
            case _:
                yield tag, value
        previous = tag
