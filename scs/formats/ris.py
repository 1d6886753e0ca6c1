"""RIS, as EndNote, Zotero, Scopus, Embase, Ovid and others write it."""

import re
from collections.abc import Iterator

from scs.formats.entries import Entry, Field, Vocabulary, rules
from scs.formats.items import (
    bare_doi,
    is_major,
    lines,
    lines_or_semicolons,
    mesh_forms,
    scopus_number,
)
from scs.formats.signs import refuse_joined
from scs.formats.tagged import Tagged, tagged_records
from scs.formats.text import Text
from scs.formats.writing import RIS_CITATION, RIS_SOURCE

_SIGN = re.compile(r"(?:^|[\r\n]) *TY[ \t\xa0]{1,3}[-–]")
_TAG = re.compile(r" ?([A-Z][A-Z0-9]|PMID|PMCID)(?:[ \xa0]{2,3}|(?<=PMID)|(?<=^ER) )[-–]")
# Only where the file shows the habit: "UK - based" may well continue an abstract.
_LOOSE_TAG = re.compile(r"\s*([A-Z][A-Z0-9])\s{1,3}[-–](?!\S)")
_STANDARD_NUMBER = re.compile(r"[0-9][-0-9]{6,15}[0-9Xx](?![0-9])")
_DOI_LINK = re.compile(r"https?://(?:dx\.)?doi\.org/10\.\S+$")
_DOI = re.compile(r"(?:doi: ?)?10\.[0-9]{4,}/\S+", re.IGNORECASE)
_NOT_SERIAL = {"BOOK", "CHAP", "EBOOK", "ECHAP", "EDBOOK", "RPRT", "THES", "CONF", "CPAPER"}
_TYPES = {
    "JOUR": "Journal Article",
    "EJOUR": "Journal Article",
    "MGZN": "Magazine Article",
    "NEWS": "Newspaper Article",
    "BOOK": "Book",
    "EBOOK": "Book",
    "EDBOOK": "Book",
    "CHAP": "Book Chapter",
    "ECHAP": "Book Chapter",
    "CONF": "Conference Proceedings",
    "CPAPER": "Conference Paper",
    "THES": "Thesis",
    "RPRT": "Report",
    "PAT": "Patent",
    "ELEC": "Web Page",
    "GEN": "",
}

# A star marks a field that its value sends elsewhere than the tag alone would.
_COMMON = {
    **rules("ACCESSION", "AN > U2* UR(eid) > ID > PMID"),
    **rules("TITLE", "TI T1 TT > CT ST"),
    **rules("AUTHOR", "AU A1 > A2 ED", lines_or_semicolons),
    **rules("AFFILIATION", "M1* AD", lines),
    **rules("JOURNAL", "JF JO JA J1 J2"),
    **rules("SOURCE", "T3 N1(source)"),
    **rules("CITATION", "N1*"),
    **rules("VOLUME", "VL"),
    **rules("ISSUE", "IS"),
    **rules("PAGES", "SP > C7"),
    **rules("LASTPAGE", "EP"),
    **rules("PUBLISHER", "PB"),
    **rules("PLACE", "CY PP"),
    **rules("ABSTRACT", "AB N2"),
    **rules("KEYWORD", "KW"),
    **rules("DESCRIPTOR", "KW(major)"),
    **rules("MESH", "MH", lines_or_semicolons),
    **rules("CLASS", "CN"),
    **rules("DOCTYPE", "M3 PT > TY", lines_or_semicolons),
    **rules("LANGUAGE", "LA", lines_or_semicolons),
    **rules("ISSN", "SN"),
    **rules("ISBN", "SN*"),
    **rules("DOI", "DO DI > L3* M3* > UR(doi)", bare_doi),
    **rules("URL", "UR L2 LK", str.split),
    **rules("NOTES", "N1 RN"),
    **rules("PY", "PY > Y1"),
    **rules("PD", "DA > Y1(date)"),
}
_SERIAL = Vocabulary({**_COMMON, **rules("JOURNAL", "T2"), **rules("BOOK", "BT")}, markup=True)
_BOOK = Vocabulary({**_COMMON, **rules("BOOK", "T2 > BT")}, markup=True)
_UNTITLED_BOOK = Vocabulary({**_BOOK.rules, **rules("TITLE", "BT")}, markup=True)


def recognises(text: Text) -> bool:
    head = text.head
    return bool(_SIGN.search(head) or re.search(r"[\r\n]ER  -", head))


def entries(text: Text) -> Iterator[Entry]:
    loose = re.search(r"(?:^|[\r\n])(?: {2,}TY|TY[ \t]-)", text.head)
    for record in tagged_records(text, _LOOSE_TAG if loose else _TAG, "TY", "ER"):
        vocabulary = _BOOK if _NOT_SERIAL.intersection(record.values("TY")) else _SERIAL
        if vocabulary is _BOOK and not record.values("TI") + record.values("T1"):
            vocabulary = _UNTITLED_BOOK
        if len(record.values("PMID")) > 1 and not record.values("TY"):
            refuse_joined(text.source, record.position, record.raw)
        yield Entry(record.position, record.raw, list(_fields(record)), vocabulary)


def _fields(record: Tagged) -> Iterator[Field]:
    for tag, value in record.fields:
        value = value.replace("\n ", " ")
        match tag:
            case "KW":
                keywords = lines_or_semicolons(value)
                yield tag, [each.replace("*", "") if is_major(each) else each for each in keywords]
                major = (each for each in keywords if is_major(each))
                yield "KW(major)", [form for each in major for form in mesh_forms(each)]
            case "SN":
                for number in _STANDARD_NUMBER.findall(value) or [value]:
                    yield "SN*" if len(re.findall("[0-9Xx]", number)) >= 10 else "SN", number
            case "TY":
                yield tag, _TYPES.get(value, value)
            case "M1" if re.match(r"\(.+\) \w", value):  # Embase's "(Yang Z.) University..."
                yield "M1*", value
            case "U2" if re.fullmatch("L[0-9]+", value):  # Embase's own number
                yield "U2*", value
            case "L3" | "M3" if _DOI.fullmatch(value):  # EBSCO, and older EndNote and Zotero
                yield f"{tag}*", value
            case "AU" | "A1" | "A2" | "ED":  # a comma at the end marks the name of a body
                yield tag, re.sub(",$", "", value, flags=re.MULTILINE)
            case "Y1":
                yield tag, value
                yield "Y1(date)", value if value[:4] in "".join(record.values("PY")) else ""
            case "N1" if value.startswith(RIS_CITATION):
                yield "N1*", value.removeprefix(RIS_CITATION)
            case "N1" if value.startswith(RIS_SOURCE):
                yield "N1(source)", value.removeprefix(RIS_SOURCE)
            case "UR" | "L1" | "L2" | "L3":
                yield tag, value
                yield "UR(eid)", scopus_number(value)
                yield "UR(doi)", value if _DOI_LINK.match(value) else ""
            case _:
                yield tag, value
