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
    language = fields.get("101", b"") if unimarc else fields.get("008", b"")[35:38]
    high = bytes(byte for byte in data if byte > 0x7F)
    text = usual(data)
    # Windows-1252's é is MARC-8's caron, which Romance languages lack.
    only_carons = set(high) == {0xE9} and _ROMANCE.search(language)
    if b"\x1b" in data or (_oddities(text) * 3 <= max(len(high) - 1, 0) and not only_carons):
        return as_usual
    if _CYRILLIC.search(language + fields.get("041", b"")) and is_windows_cyrillic(data):
        return _windows(1251, name)
    if WesternEvidence().doubt(data) is None:
        return _windows(1252, name)
    if UNKNOWN not in text and _oddities(text) * 2 <= len(high):
        return as_usual
    raise BadRecord(f"the record is neither UTF-8 nor {name}; {NAME_IT}")


def _oddities(text: str) -> int:
    """Bytes without a meaning, and accents on what never bears them."""
    accented = _ACCENTED.findall(text)
    return text.count(UNKNOWN) + sum(
        len(unicodedata.normalize("NFC", base + marks)) - 1 if base.isalpha() else 3
        for base, marks in accented
    )


def _windows(page: int, usual: str) -> tuple[Decode, str]:
    warning = f"a record is not {usual}; read as Windows-{page}, which --encoding overrules"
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
