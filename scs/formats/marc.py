"""The source fields of a MARC record, however it was written down."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from scs.formats.entries import BadRecord, Entry, Field, key
from scs.formats.marc_schemes import MARC21, UNIMARC, Scheme
from scs.layout import Layout

_NON_SORTING = re.compile(r"[\x88\x89\x98\x9c]|<<([^<>]*)>>")
# The full stop that ends a field, unless it ends an initial or an abbreviation.
_FINAL_STOP = re.compile(r"(?<=[^\W_]{2}|.[)\]])(?<!\b(?:Jr|Sr|Co|ed))(?<!\b(?:Inc|Ltd|etc))\.$")
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")
_DOI_LINK = re.compile(r"https?://(?:dx\.)?doi\.org/10\.")
_NOT_BIBLIOGRAPHIC = set("quvwxyz")  # authorities, holdings, classification
_LEVELS = {"a": "Article", "b": "Article", "m": "Book", "s": "Serial", "c": "Collection"}
_MATERIALS = {
    **dict.fromkeys("cd", "Score"),
    **dict.fromkeys("ef", "Map"),
    **dict.fromkeys("ij", "Sound recording"),
    "g": "Film or video",
    "k": "Picture",
    "r": "Object",
}


class MarcField(NamedTuple):
    tag: str
    indicators: str
    subfields: list[tuple[str, str]]  # a control field has one, whose code is ""

    def first(self, code: str) -> str:
        return next((text for each, text in self.subfields if each == code), "")


class MarcMapper:
    def __init__(self, layout: Layout) -> None:
        self._chosen = {key(source) for source in layout.sources}

    def entry(self, position: int, raw: str | bytes, leader: str, fields: list[MarcField]) -> Entry:
        if leader[6:7] in _NOT_BIBLIOGRAPHIC:
            raise BadRecord("the leader says that this is an authority or holdings record")
        if not fields:
            raise BadRecord("the record is empty")
        tags = {field.tag for field in fields}
        scheme = UNIMARC if "200" in tags and "245" not in tags else MARC21
        found: list[Field] = [("leader", _document_type(leader))]
        for field in sorted(fields, key=lambda each: each.tag != scheme.title):
            found += self._fields(scheme, _prepared(field))
        return Entry(position, raw, found, scheme.vocabulary)

    def _fields(self, scheme: Scheme, field: MarcField) -> Iterator[Field]:
        tag = field.tag
        yield from _derived(scheme, field)
        if tag not in self._chosen and (coded := _coded(scheme, field)):
            yield coded
            return
        # Subfields with a digit for a code hold links and the names of schemes.
        subfields = [(code, text) for code, text in field.subfields if not code.isdigit()]
        if tag in scheme.joined:
            codes = set(
                scheme.joined[tag] + (scheme.subdivisions if tag in scheme.subjects else "")
            )
        elif tag in scheme.by_subfield and tag not in self._chosen:
            codes = set()
        else:
            codes = {code for code, _ in subfields}
        codes = {code for code in codes if not code or tag + code not in self._chosen}
        together = _kept(subfields, codes)
        if tag in scheme.subjects:
            yield _subject(scheme, field, together)
        else:
            yield tag, [_text(scheme, tag, together) if tag in scheme.joined else _whole(together)]
        for code, text in subfields:
            if code in codes:
                continue
            if tag == "041" and re.fullmatch("(?:[a-z]{3})+", text):
                yield f"{tag}${code}", re.findall("...", text)  # older records run them together
            else:
                yield f"{tag}${code}", [text if tag == "856" else _bare(text)]


def _prepared(field: MarcField) -> MarcField:
    subfields = [
        (code, unicodedata.normalize("NFC", _NON_SORTING.sub(r"\1", text)))
        for code, text in field.subfields
    ]
    # An 880 is another field over again, in its original script.
    linked = field.first("6")[:3] if field.tag == "880" else ""
    return MarcField(linked or field.tag, field.indicators, subfields)


def _kept(subfields: list[tuple[str, str]], codes: set[str]) -> list[tuple[str, str]]:
    """A subfield that goes leaves its colon behind, as in "Seas$h[map] :$ba history"."""
    kept: list[tuple[str, str]] = []
    for code, text in subfields:
        if code in codes:
            kept.append((code, text))
        elif kept and code == "h" and text.endswith((" :", " =", " ;")):
            kept[-1] = kept[-1][0], kept[-1][1].rstrip() + text[-2:]
    return kept


def _derived(scheme: Scheme, field: MarcField) -> Iterator[Field]:
    if field.tag == "856" and _DOI_LINK.match(field.first("u")):
        yield "856(doi)", field.first("u")
    elif field.tag == ("773" if scheme is MARC21 else "461"):
        embedded = field.first("a") if scheme is UNIMARC and field.first("1") else ""
        yield f"{field.tag}(title)", _bare(field.first("t") or embedded)
    elif field.tag == "008" and re.fullmatch("[a-z]{3}", language := field.first("")[35:38]):
        yield "008(language)", language


def _coded(scheme: Scheme, field: MarcField) -> Field | None:
    if field.tag == ("008" if scheme is MARC21 else "100"):
        year = field.first("")[7:11] if scheme is MARC21 else field.first("a")[9:13]
        return field.tag, year if _YEAR.fullmatch(year) else ""
    if field.tag == ("024" if scheme is MARC21 else "017") and field.first("2").lower() == "doi":
        return f"{field.tag}*", field.first("a")
    return None


def _subject(scheme: Scheme, field: MarcField, subfields: list[tuple[str, str]]) -> Field:
    """The heading alone, which a thesaurus can match, and then with its subdivisions."""
    main = [each for each in subfields if each[0] not in scheme.subdivisions]
    heading = _text(scheme, field.tag, main)
    parts = [_bare(text) for code, text in subfields if code in scheme.subdivisions]
    secondary = field.tag in scheme.levelled and field.indicators[:1] == "2"
    return field.tag + "*" * secondary, [heading, " -- ".join(filter(None, [heading, *parts]))]


def _text(scheme: Scheme, tag: str, subfields: list[tuple[str, str]]) -> str:
    text, separators = "", scheme.separators
    if separators and tag.startswith(("60", "7")):  # the parts of a name, not those of a title
        separators = {**separators, **dict.fromkeys("cde", ", ")}
    for code, part in subfields:
        punctuated = text.endswith(tuple(",:;=")) or part.lstrip().startswith(tuple(",:;=("))
        separator = " " if punctuated else separators.get(code, " ")
        text += (separator if text else "") + part.strip()
    return _bare(text.replace(" , ", ", "))


def _whole(subfields: list[tuple[str, str]]) -> str:
    return " ".join(text.strip() for _, text in subfields)


def _bare(text: str) -> str:
    """Without the punctuation that only leads to the next subfield."""
    return _FINAL_STOP.sub("", text.rstrip(" /:;,="))


def _document_type(leader: str) -> str:
    if leader[6:7] in ("a", "t"):
        return _LEVELS.get(leader[7:8], "")
    return _MATERIALS.get(leader[6:7], "")
