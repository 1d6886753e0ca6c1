import gzip
import re

import pyoxigraph
import pytest

from scs.errors import Failure
from scs.formats.thesauri import read_thesaurus
from tests.needs import shared


@pytest.fixture
def read(tmp_path):
    def reading(content, **options):
        path = tmp_path / "terms"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_thesaurus(path, **options)

    return reading


def outline(reading):
    """Each descriptor, and its broader terms."""
    labels = [concept.label("en") for concept in reading.concepts]
    return {
        label: [labels[n] for n in concept.broader]
        for label, concept in zip(labels, reading.concepts, strict=True)
    }


TAGGED = """\
Fuels
  FR Énergies
  CODE 10
  NT Coal; Oil

Coal
  SN Hard or brown.
  UF/FR Houille
  RT Oil

Crude
  USE Oil

Oil
  BT Fuels
"""
PREFIXES = """\
@prefix : <http://example.org/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
"""
TURTLE = f"""{PREFIXES}
:f a skos:Concept; skos:prefLabel "Fuels"@en, "Énergies"@fr; skos:notation "10"; skos:narrower :c .
:c a skos:Concept; skos:prefLabel "Coal"@en-GB; skos:altLabel "Houille"@fr; skos:related :o;
   skos:scopeNote [ rdf:value "Hard or\\n brown."@en ] .
:o xl:prefLabel [ xl:literalForm "Oil" ]; skos:hiddenLabel "Crude"; skos:broader :f .
:group a skos:Collection; skos:prefLabel "Not a concept"@en .
"""


def serialized(syntax):
    return pyoxigraph.serialize(pyoxigraph.parse(TURTLE, pyoxigraph.RdfFormat.TURTLE), None, syntax)


XML = serialized(pyoxigraph.RdfFormat.RDF_XML).decode()
FLUSH = TAGGED.replace("  ", "")
SPELLINGS = {
    "tagged": TAGGED,
    "tabs": TAGGED.replace("  ", "\t").replace("NT ", "NT\t"),
    "flush": FLUSH,
    "flush, no blank lines": FLUSH.replace("\n\n", "\n"),
    "flush, double spaced": FLUSH.replace("\n", "\n\n"),
    "no blank lines": TAGGED.replace("\n\n", "\n"),
    "double spaced": TAGGED.replace("\n", "\n\n"),
    "a margin": re.sub("(?m)^", "    ", TAGGED),
    "ragged": TAGGED.replace("  NT", "NT").replace("  RT", "     RT").replace("\nOil", "\n Oil"),
    "a flush USE": TAGGED.replace("  USE", "USE"),
    "colons": re.sub(r"(?m)^  (\S+)", lambda tag: f"{tag[1].lower()}:", TAGGED),
    "continued": TAGGED.replace("; ", "\n     ").replace("or brown", "or\n     brown"),
    "comments": "# Fuels\n" + TAGGED.replace("  RT", "  * NT Gas\n  RT"),
    "another case": TAGGED.replace("BT Fuels", "BT FUELS"),
    "link to an entry term": TAGGED.replace("RT Oil", "RT Crude"),
    "windows": TAGGED.replace("\n", "\r\n").encode("cp1252"),
    "utf-16": TAGGED.encode("utf-16"),
    "ebcdic": TAGGED.encode("cp037"),
    "gzip": gzip.compress(TAGGED.encode()),
    "turtle": TURTLE,
    "turtle, marked": ("# A comment\n" + TURTLE).encode("utf-8-sig"),
    "turtle, gzip": gzip.compress(TURTLE.encode()),
    "n-triples": serialized(pyoxigraph.RdfFormat.N_TRIPLES),
    "xml": XML,
    "xml, undeclared": XML.partition("?>")[2],
    "xml, latin-1": XML.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
    "xml, utf-16": XML.replace("UTF-8", "UTF-16").encode("utf-16"),
    "xml, entities": XML.replace("http://example.org/", "&x;").replace(
        "?>", '?><!DOCTYPE rdf:RDF [<!ENTITY x "http://example.org/">]>'
    ),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_thesaurus(read, spelling):
    _, languages, concepts, warnings = read(SPELLINGS[spelling])
    assert (languages, warnings) == (["en", "fr"], [])
    assert [tuple(vars(concept).values()) for concept in concepts] == [
        ({"en": "Coal"}, {"fr": ["Houille"]}, {"SN": {"en": "Hard or brown."}}, None, [1], [2]),
        ({"en": "Fuels", "fr": "Énergies"}, {}, {}, "10", [], []),
        ({"en": "Oil"}, {"en": ["Crude"]}, {}, None, [1], []),
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A\n RT B\nIT LAW\n BT A\nB", {"A": [], "B": [], "IT LAW": ["A"]}),
        (
            "A\nUF X\n\nUSE STUDIES\nBT A\n\nDE FACTO",
            {"A": [], "DE FACTO": [], "USE STUDIES": ["A"]},
        ),
        ("A\n UF X\n\nB\n UF Y\n\nNT GREEK\n BT A", {"A": [], "B": [], "NT GREEK": ["A"]}),
        ("A\n NT B\n    IT LAW", {"A": [], "B": ["A"], "IT LAW": ["A"]}),
        ("A\n NT1 B\n     NT2 C\n NT1 D", {"A": [], "B": ["A"], "C": ["B"], "D": ["A"]}),
        ("C\n RT C++\nC++\n BT C\nC\n TT C", {"C": [], "C++": ["C"]}),
        ("TITLE: A list\nB\nA", {"A": [], "B": []}),
    ],
)
def test_terms_are_told_from_tags(read, text, expected):
    assert outline(read(text)) == expected


def test_languages(read):
    tagged = read("Title: Terre\nLanguages: it, ca\nMare\n CA Mar\n EN Sea")
    assert (tagged.title, tagged.languages) == ("Terre", ["it", "ca", "en"])
    assert read("Mer\n UF Océan", language="fr").concepts[0].labels == {"fr": "Mer"}
    assert read(TURTLE, language="fr").languages == ["fr", "en"]
    regional = read(PREFIXES + ':a skos:prefLabel "Colour"@en-GB, "Color"@en .').concepts[0]
    assert (regional.labels, regional.entry_terms) == ({"en": "Color"}, {"en": ["Colour"]})
    with pytest.raises(Failure, match="no descriptor is in language DE; the file has EN"):
        read(PREFIXES + ':a skos:prefLabel "A"@en .', language="de")


A = PREFIXES + ':a skos:prefLabel "A" . '


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("A\n BT B\nB\n BT A", {"A": ["B"], "B": ["A"]}, "cycle.*B BT A"),
        ("A\n UF X\n\nB\n UF Y\n\nC\n SN Cut\nD", {name: [] for name in "ABCD"}, "line 9: D"),
        ("A\n BT A", {"A": []}, "to itself"),
        ("A\n NT B", {"A": [], "B": ["A"]}, "dangling.*line 2: B"),
        ("A\nB\n USE C\nC\n USE B", {"A": []}, "cycle of USE.*line 3"),
        ("A\nB\n USE A\n SN Old.", {"A": []}, "entry term.*line 4"),
        ("A\n UF B\n---\n", {"A": []}, "no letter or digit.*line 3"),
        (A + ":a skos:broader :gone .", {"A": []}, "dangling.*A BT http://example.org/gone"),
        (A + ":b a skos:Concept . :c a skos:Concept .", {"A": []}, "no preferred label .2 times"),
        (A + ':b skos:prefLabel "B"; owl:deprecated true .', {"A": []}, "deprecated.*org/b"),
    ],
)
def test_warnings(read, text, expected, warning):
    reading = read(text)
    assert outline(reading) == expected
    (only,) = reading.warnings
    assert re.search(warning, only)


def with_entities(declarations):
    return XML.replace("?>", f"?><!DOCTYPE rdf:RDF [{declarations}]>")


NESTED = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(5))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "holds no descriptor"),
        (PREFIXES, "holds no descriptor"),
        ("Dear Sir,\nIt is no thesaurus.", "neither SKOS nor a tagged thesaurus"),
        ('{"@context": {}}', "this is JSON"),
        (b"PK\x03\x04", "a ZIP archive"),
        ("BT A", "line 1: BT needs a term above it"),
        ("A\n BT", "line 2: nothing follows BT"),
        ("A\n BT B\n XT C", 'line 3: "XT C" starts with no tag'),
        ("A\nBT B\nXT C\n\nB\nUF D\n\nE\nUF F\n\nG", 'line 3: "XT C" starts with no tag'),
        ("A\n NT2 B", "line 2: NT2 needs NT1"),
        ("A\n USE B\n BT C", "line 3: A has USE, so it cannot have BT"),
        ("A\n CODE 1\n CODE 2", "line 3: the term already has the code 1"),
        ("LANGUAGES: English\nA", "line 1: English is no language code"),
        (TURTLE.replace(":group", "nowhere:group"), "line 11: not valid Turtle: The prefix"),
        (TURTLE[:-9], "line 11: not valid Turtle"),
        (TURTLE.encode("latin-1"), "line 7: byte C9 is not utf-8"),
        (XML.removesuffix("</rdf:RDF>"), r"line \d+: not valid XML: the file is cut short"),
        (XML.replace("Coal", "Coal & coke"), r"line \d+: not valid XML"),
        (XML.replace("UTF-8", "klingon"), "klingon is not a known text encoding"),
        ("<!DOCTYPE html>\n<html></html>", "line 2: this is XML but not RDF"),
        (
            with_entities('<!ENTITY x SYSTEM "terms">'),
            "line 1: the entity x refers to another file",
        ),
        (with_entities(f'<!ENTITY e0 "ha">{NESTED}'), "line 1: the entity e3 is longer"),
        (gzip.compress(TURTLE.encode())[:-20], "gzip data is damaged"),
    ],
    ids=lambda value: ascii(value[-25:]),
)
def test_faults_name_the_file_and_the_cause(read, content, cause):
    with pytest.raises(Failure, match=f"terms[,:] .*{cause}"):
        read(content)


@pytest.mark.parametrize(
    ("name", "descriptors", "languages", "links"),
    [("unesco.ttl", 4414, ["en", "es", "fr", "ru"], 4257), ("uat-5.1.rdf", 2275, ["en"], 2645)],
)
def test_public_thesauri(name, descriptors, languages, links):
    reading = read_thesaurus(shared(f"data/thesauri/{name}"))
    assert (len(reading.concepts), reading.languages) == (descriptors, languages)
    assert sum(len(concept.broader) for concept in reading.concepts) == links


@pytest.mark.parametrize(
    "text",
    [
        "Coal\n  BTG Fuels\nFuels\nHard coal USE Coal\n",
        "Coal\nBT Fuels\n\nFuels\n\nHard coal   USE: COAL\n",
        "DESCRIPTOR: Coal\nBT: Fuels\n\nDESCRIPTOR: Fuels\n\nNON-DESCRIPTOR: Hard coal\nUSE: Coal",
        "Coal\n  Used for: Hard coal\nFuels\n  Narrower terms: Coal\n",
        "@prefix : <http://www.w3.org/2004/02/skos/core#> . <f> :prefLabel 'Fuels' ."
        " <c> :prefLabel 'Coal'; :altLabel 'Hard coal'; :broaderTransitive <f> .",
    ],
)
def test_other_ways_to_say_the_same(tmp_path, text):
    (tmp_path / "f").write_text(text)
    _, _, concepts, warnings = read_thesaurus(tmp_path / "f")
    found = [
        (each.label("en"), [*each.entry_terms.get("en", ())], [*each.broader]) for each in concepts
    ]
    assert (found, warnings) == ([("Coal", ["Hard coal"], [1]), ("Fuels", [], [])], [])


def test_a_term_may_hold_use_and_indenting_is_no_level(tmp_path):
    (tmp_path / "f").write_text("LAND USE PLANNING\nPLANNING\n  NT A\n    NT B\nA\nB\n")
    _, _, concepts, [warning] = read_thesaurus(tmp_path / "f")
    assert [each.label("en") for each in concepts] == ["A", "B", "LAND USE PLANNING", "PLANNING"]
    assert warning.startswith("indenting makes no further level")
