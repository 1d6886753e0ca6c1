"""Chooses the encoding of one MARC record, whose leader may be wrong about it."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import partial

from scs.formats.entries import BadRecord
from scs.formats.evidence import WesternEvidence, is_windows_cyrillic
from scs.formats.marc8 import CATALOGUE_SETS, UNKNOWN, from_iso5426, from_marc8
from scs.formats.text import NAME_IT, hardly_utf8

Decode = Callable[[bytes], str]

_CYRILLIC = re.compile(rb"rus|ukr|bel|bul|srp|mac")
_ROMANCE = re.compile(rb"fre|spa|por|ita|cat")
_WITH_CARONS_OR_DOTS = re.compile(rb"cze|slo|slv|hrv|scr|srp|bos|lit|lav|pol|ara|per|heb|hin|san")
# Pairs that are everyday in one character set and spell nothing in Windows-1252.
_ONLY_ISO_5426 = re.compile(rb"[\xc1-\xc5\xc8\xca][aeiouAEIOU]|\xd0c|\xcf[cszCSZ]|\x88")
_ONLY_MARC8 = re.compile(
    rb"""[\xe1\xe2\xe5\xe6\xe8][aeiouy] | \xe3(?:[aeiu]|o[a-rt-z]) | \xeaa
    | \xe4[ao] | [\xc5\xc6][A-Z][a-z] | [aeiouAEIOU]\xe4n[aeiou]
    | [\xe1-\xf2][A-Z] | \xf0[cst] | \xeb.\xec | \xc3\ ?[0-9] | [A-Za-z][\xb1-\xb8][a-z]""",
    re.VERBOSE,
)
_LIKELIER_WESTERN = re.compile(
    rb"[^aeiouAEIOU\W][\xe0-\xef\xf2-\xf6]|\xe9[^cszr]|[\xe1\xe4\xe7\xf1\xfa\x80-\xa0\xb9-\xc8\xfb-\xff]"
)
_ACCENTED = re.compile(r"(.)([\u0300-\u036f]+)", re.DOTALL)


def choose(
    leader: bytes, fields: Mapping[str, bytes], data: bytes, named: str | None
) -> tuple[Decode, str]:
    """How to decode the record's `data`, and a warning where that is not what the record says."""
    unimarc = "200" in fields and "245" not in fields
    character_sets = fields.get("100", b"")[30:34]
    says_utf8 = character_sets.startswith(b"50") if unimarc else leader[9:10] == b"a"
    is_utf8 = _is_utf8(data)
    if says_utf8 and is_utf8:
        return bytes.decode, ""
    if named:
        return CATALOGUE_SETS.get(named) or partial(_as_named, named), ""
    if is_utf8 and not data.isascii():
        return bytes.decode, "a record that does not say UTF-8 holds it, and was read as UTF-8"
    if says_utf8 and not hardly_utf8(data):
        raise BadRecord(f"the record's UTF-8 is damaged; mend it, or {NAME_IT}")

    usual, name = (from_iso5426, "ISO 5426") if unimarc else (from_marc8, "MARC-8")
    as_usual = usual, f"a record that says UTF-8 was read as {name}" if says_utf8 else ""
    if data.isascii() or b"\x1b" in data:
        return as_usual
    data = re.sub(rb"\x1f.", b" ", data)  # a subfield's code is no part of its first word
    text, high = usual(data), sum(byte > 0x7F for byte in data)
    fits, western = _oddities(text) * 3 < high, WesternEvidence().doubt(data) is None
    if fits and (not western or (_ONLY_ISO_5426 if unimarc else _ONLY_MARC8).search(data)):
        return as_usual
    language = fields.get("101", b"") if unimarc else fields.get("008", b"")[35:38]
    language += fields.get("041", b"")
    if fits and not unimarc and _likelier_marc8(data, language):
        return usual, "a record was read as MARC-8, but may be Windows-1252; --encoding settles it"
    if _CYRILLIC.search(language) and is_windows_cyrillic(data):
        return _windows(1251, name)
    if western:
        return _windows(1252, name)
    if UNKNOWN not in text and _oddities(text) * 2 <= high:
        return as_usual
    raise BadRecord(f"the record is neither UTF-8 nor {name}; {NAME_IT}")


def _likelier_marc8(data: bytes, language: bytes) -> bool:
    """The bytes of Pérez also spell Přez. A vowel between consonants suggests the former."""
    if _WITH_CARONS_OR_DOTS.search(language):
        return True
    return not _ROMANCE.search(language) and not _LIKELIER_WESTERN.search(data)


def _oddities(text: str) -> int:
    """Bytes without a meaning, and accents on what never bears them."""
    accented = _ACCENTED.findall(text)
    return text.count(UNKNOWN) + sum(
        len(unicodedata.normalize("NFC", base + marks)) - 1 if base.isalpha() else 3
        for base, marks in accented
    )


def _windows(page: int, usual: str) -> tuple[Decode, str]:
    warning = (
        f"a record does not look like {usual}; read as Windows-{page}, which --encoding overrules"
    )
    return partial(_as_named, f"cp{page}"), warning


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _as_named(encoding: str, data: bytes) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError:
        raise BadRecord(f"the record is not in {encoding}; {NAME_IT}") from None
