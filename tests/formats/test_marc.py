"""ISO 2709 and MARCXML."""

import pytest

from scs.errors import Failure
from tests.formats.samples import marc, marcxml, read, shown

A, B, C = (marc(f"001{title}", f"24500$a{title}") for title in "ABC")


def fixed(language):
    return f"008790715s1979{' ' * 24}{language} d"


def test_marc21():
    [record] = read(
        marc(
            "001 x1 ",
            fixed("eng"),
            "020  $a0123456789 :$c£3",
            "0247 $a10.1000/x$2doi",
            "1001 $aMu\u0308ller, A.,$d1900-$eauthor.",
            "24514$6880-01$aThe sea :$ba study /$cA. Müller.",
            "260  $aPisa :$bNobody,$cc1979.",
            "520  $aOn water.",
            "65010$aOceans$xResearch$zItaly.",
            "65020$aTides.",
            "653  $adeep sea$alevel rise",
            "7001 $aMüller, A.",
            "7102 $aAcme Inc.",
            "88010$6245-01$aМоре",
        )
    ).records
    assert shown(record) == {
        "AN": "x1",
        "TI": "The sea : a study|Море",
        "AU": "Müller, A.",
        "CS": "Acme Inc.",
        "SO": "Pisa : Nobody",
        "AB": "On water",
        "PT": "Oceans|Oceans -- Research -- Italy",
        "ST": "Tides",
        "UT": "deep sea|level rise",
        "DT": "Book",
        "LA": "eng",
        "SB": "0123456789",
        "DO": "10.1000/x",
        "NO": "A. Müller",
        "PY": 1979,
        "PD": 19790000,
    }


@pytest.mark.parametrize(
    ("sets", "title"),
    [("50  ", "\x98La \x9csociété".encode()), ("0103", b"\x88La \x89soci\xc2et\xc2e")],
)
def test_unimarc(sets, title):
    result = read(
        marc(
            "001u1",
            f"100  $a19790715d1979    m  y0frey{sets}    ba",
            "1010 $afre",
            b"2001 $a" + title + b"$eessai",
            "210  $aParis$cPersonne$d1979",
            "606  $aEnergie$yFrance",
            "700 1$aDupont$bJean$4070",
            coding=" ",
        )
    )
    assert shown(result.records[0]) == {
        "AN": "u1",
        "TI": "La société : essai",
        "AU": "Dupont, Jean",
        "SO": "Paris : Personne",
        "PT": "Energie|Energie -- France",
        "DT": "Book",
        "LA": "fre",
        "PY": 1979,
        "PD": 19790000,
    }
    assert not result.warnings


@pytest.mark.parametrize(
    ("coding", "language", "data", "title", "warning"),
    [
        (" ", "ger", "Müller".encode(), "Müller", "read as UTF-8"),
        (" ", "ger", b"M\xe8uller", "Müller", ""),
        (" ", "cze", b"Dvo\xe9r\xe2ak, \xa1\xe2od\xe2z", "Dvořák, Łódź", ""),
        (" ", "rus", b"Istori\xebi\xeca", "Istorii\ufe20a\ufe21", ""),
        (" ", "rus", b"\x1b(NmIR\x1b(B 2", "Мир 2", ""),
        (" ", "chi", b"\x1b$1!04\x1b(B, H\x1bb2\x1bsO &#x20AC;", "中, H₂O €", ""),
        ("a", "ger", b"M\xe8uller", "Müller", "read as MARC-8"),
        (" ", "ger", "Müller in Köln".encode("cp1252"), "Müller in Köln", "Windows-1252"),
        (" ", "fre", "Général".encode("cp1252"), "Général", "Windows-1252"),
        (" ", "eng", "Pérez, François".encode("cp1252"), "Pérez, François", "Windows-1252"),
        (" ", "eng", "Glänzel".encode("cp1252"), "Glänzel", "Windows-1252"),
        (" ", "cze", b"P\xe9rehled", "Přehled", "read as MARC-8, but may be"),
        (" ", "rus", "Основы расчета".encode("cp1251"), "Основы расчета", "Windows-1251"),
    ],
)
def test_the_encoding_is_chosen_for_each_record(coding, language, data, title, warning):
    result = read(A + marc(fixed(language), b"24500$a" + data, coding=coding))
    assert result.texts("TITLE") == ["A", title]
    assert warning in result.warnings
    assert bool(warning) == bool(result.warnings)


@pytest.mark.parametrize(
    ("language", "title", "encoding"),
    [("rus", "Основы расчета", "koi8-r"), ("gre", "Ιστορία της Ελλάδας", "cp1253")],
)
def test_an_encoding_that_cannot_be_told(language, title, encoding):
    data = A + marc(fixed(language), f"24500$a{title}".encode(encoding), coding=" ")
    with pytest.raises(Failure, match=r"^f, record 2: .*--encoding"):
        read(data)
    assert read(data, encoding=encoding).texts("TITLE") == ["A", title]


@pytest.mark.parametrize(
    "data",
    [
        b"%05d" % (len(A) - 1) + A[5:] + B + C,
        A + b"%05d" % (len(B) + 1) + B[5:] + C,
        b"\n".join([A, B, C, b""]),
        b"\r\n".join([A, B, C]),
        b"\xef\xbb\xbf" + A + B + C + b"\x1d\x1d\0\x1a",
        A[:-1] + B + C[:-1],
        A + B.replace(b"245000600002", b"245000500002") + C,
    ],
    ids=["short", "long", "newlines", "crlf", "padding", "no terminator", "field length"],
)
def test_every_record_loads(data):
    assert read(data).texts("TITLE") == ["A", "B", "C"]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (B[:30] + b"??" + B[32:], "the leader or the directory is damaged"),
        (B[:-8], "lists 2 fields, but the record has 1"),
        (marc("001B", "100  $aB", kind="z "), "authority or holdings"),
        (marc("24500$aété ".encode() + b"\xc3"), "UTF-8 is damaged"),
    ],
)
def test_a_bad_record_spoils_no_other(bad, cause):
    result = read(A + bad + C, skip_bad=True)
    assert result.texts("TITLE") == ["A", "C"]
    [(fault, raw)] = result.rejected
    assert fault.startswith("f, record 2: ")
    assert cause in fault
    assert raw.rstrip(b"\x1d") == bad.rstrip(b"\x1d")


def test_marcxml_within_oai():
    def wrapped(title):
        inner = f"<marc:collection>{marcxml(title, 'marc:')}</marc:collection>"
        return f"<record><header/><metadata>{inner}</metadata></record>"

    result = read(
        f"<OAI-PMH><ListRecords>{wrapped('A &amp; <![CDATA[<record>]]>')}"
        f'<record><header status="deleted"/></record><!-- {marcxml("no")} -->'
        f"{wrapped('B' + chr(27))}</ListRecords></OAI-PMH>"
    )
    assert result.texts("TITLE") == ["A & <record>", "B"]
    assert "marked as deleted" in result.warnings


def test_marcxml_in_a_declared_encoding():
    xml = f'<?xml version="1.0" encoding="ISO-8859-2"?>{marcxml("Łódź")}'
    assert read(xml.encode("iso8859-2")).texts("TITLE") == ["Łódź"]


def test_an_external_entity_is_not_read(tmp_path):
    outside = tmp_path / "outside.txt"
    outside.write_text("kept outside")
    entities = f'<!ENTITY out SYSTEM "{outside.as_uri()}"> <!ENTITY in "inside">'
    records = marcxml("&out;") + marcxml("&in;")
    result = read(f"<!DOCTYPE c [{entities}]>\n<c>{records}</c>", skip_bad=True)
    assert result.texts("TITLE") == ["inside"]
    assert "external ones are never read" in result.rejected[0][0]
    assert "kept outside" not in str(result)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [(marcxml("R & D"), "line 4: not well-formed"), (marcxml("B")[:-10], "is not closed")],
)
def test_malformed_xml_spoils_one_record(bad, cause):
    result = read(f"<c>{marcxml('A')}{bad}{marcxml('C')}</c>", skip_bad=True)
    assert result.texts("TITLE") == ["A", "C"]
    assert cause in result.rejected[0][0]


def test_xml_that_is_cut_short():
    assert "cut short" in read(f"<c>{marcxml('A')}").warnings
    with pytest.raises(Failure, match="line 3: "):
        read(f"<c>{marcxml('A')}{marcxml('B')[:90]}")


def test_a_field_without_indicators_or_subfields():
    assert read(marc("24500$aA", "500€€ lost")).texts("NOTES") == ["lost"]


def test_unimarc_in_latin1():
    result = read(marc("2001 $aGénéral".encode("latin-1"), coding=" "))
    assert result.texts("TITLE") == ["Général"]
    assert "Windows-1252" in result.warnings
