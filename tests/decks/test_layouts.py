from dataclasses import replace

import pytest

from scs.decks.cards import RESERVED_LABELS, parse_cards, write_cards
from scs.decks.dbcb import parse_dbcb
from scs.decks.reshaping import orphaning, write_dbcb
from scs.decks.source import Deck
from scs.layout import STANDARD, Content, FormattedField, ParagraphClass, Scale
from tests.decks.punch import deck, fault

LIKE = " DLNDBCB LIKE=STANDARD"
LAW = deck(
    "LAW DLNDBCB TITLE='Città''s R&&D law',T=eurt,FORMFIELD=(100,110)",
    " DLNPARA NAME=TITLE,SOURCE=(245,'Article Title')",
    " DLNPARA NAME=TOPIC,CODE=1,CONTENT=DESCRIPTOR,LABEL=(CT,DE),SOURCE=650",
    " DLNPARA NAME=ORIGIN,BASIC=NO,PRIVACY=5",
    " DLNPARA NAME=HIDDEN,LABEL=NONE",
    " DLNPCDEF FORMAT=Z,NAMES=(DECIDED,TITLE,ND)",
    " DLNFFDEF NAME=DECIDED,TYPE=DATE",
)


def standard_with(*lines):
    return parse_dbcb(deck(LIKE, *lines))


def test_a_base_of_its_own():
    layout = parse_dbcb(LAW)
    assert layout.paragraphs == (
        ParagraphClass("TITLE", 2),
        ParagraphClass("TOPIC", 1, Content.DESCRIPTOR),
        ParagraphClass("ORIGIN", 3, basic=False, privacy=5),
        ParagraphClass("HIDDEN", 4),
    )
    assert layout.fields == (
        FormattedField("DECIDED", Scale.DATE),
        FormattedField("ND"),
        FormattedField("ED", Scale.DATE),
    )
    assert write_cards(layout).splitlines() == [
        *("100110", "TI TITLE", "CT TOPIC", "DE TOPIC", "OI ORIGIN"),
        *("DC DECIDED", "ND ND", "ED ED"),
    ]
    assert layout.formats == {"Z": ("DECIDED", "TITLE", "ND")}
    assert layout.sources == {"245": "TITLE", "Article Title": "TITLE", "650": "TOPIC"}
    assert (layout.title, layout.thesaurus) == ("Città's R&D law", "EURT")


def test_small_changes_to_the_standard_layout():
    assert standard_with() == STANDARD
    layout = standard_with(
        " DLNPARA NAME=NOTES,PRIVACY=3",
        " DLNDROP NAMES=(DOI,URL)",
        " DLNPARA NAME=SHELF",
        " DLNPCDEF FORMAT=D,NAMES=NONE",
    )
    assert layout.by_name["NOTES"] == replace(STANDARD.by_name["NOTES"], privacy=3)
    assert layout.by_name["SHELF"].code == 20
    assert layout.labels.keys() ^ STANDARD.labels.keys() == {"DO", "UR", "SH"}
    assert layout.formats["H"] == ("ACCESSION", "TITLE")
    assert "D" not in layout.formats


def test_every_name_gets_a_usable_label_of_its_own():
    names = ["TOWN", "FTP", "A", "AB", "ABSTRACT", *(f"F{number}" for number in range(100))]
    layout = parse_dbcb(deck(" DLNDBCB", *(f" DLNPARA NAME={name}" for name in names)))
    assert sorted(layout.labels.values()) == sorted((name,) for name in layout.by_name)
    assert not layout.labels.keys() & RESERVED_LABELS.keys()
    assert layout.labels["AB"] == ("AB",)


@pytest.mark.parametrize(
    "layout",
    [
        STANDARD,
        parse_dbcb(LAW),
        replace(STANDARD, title="A long, long title. " * 9, cards=STANDARD.cards[:3:-1]),
    ],
)
def test_what_is_exported_loads_back_equal(layout):
    dbcb, cards = Deck("f", write_dbcb(layout)), Deck("f", write_cards(layout))
    assert parse_cards(cards, parse_dbcb(dbcb)) == layout
    assert parse_dbcb(dbcb, layout) == layout


def test_an_edited_dbcb_keeps_the_codes_and_labels_that_it_does_not_mention():
    base = parse_cards(deck("100110", "XX TITLE"), parse_dbcb(LAW))
    layout = parse_dbcb(deck(" DLNDBCB", " DLNPARA NAME=NEW", " DLNPARA NAME=TITLE"), base)
    assert [(each.name, each.code) for each in layout.paragraphs] == [("NEW", 5), ("TITLE", 2)]
    assert layout.labels == {"NE": ("NEW",), "XX": ("TITLE",)}


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([" DLNPARA NAME=MY_NAME"], "2:15 NAME needs a letter, then letters and digits, 16"),
        ([" DLNPARA NAME=" + "A" * 17], "2:15 NAME needs a letter"),
        ([" DLNPARA NAME=ALL"], "2:10 ALL has a meaning in STAIRS commands"),
        ([" DLNPARA NAME=A", " DLNFFDEF NAME=A"], "3:2 A is already defined on line 2"),
        ([" DLNPARA NAME=A,CODE=2"], "2:17 TITLE and A both have code 2"),
        ([" DLNPARA NAME=A,CODE=200"], "1:2 the FORMFIELD range 200 to 255 overlays A"),
        ([" DLNPARA NAME=A,PRIVACY=256"], "2:25 PRIVACY needs a number from 0 to 255"),
        ([" DLNPARA NAME=A,LABEL=OR"], "2:23 OR cannot be a label"),
        ([" DLNPARA NAME=A,LABEL=PY"], "2:23 PY already names PY"),
        ([" DLNPARA NAME=A,TYPE=DATE"], "2:17 DLNPARA has no operand TYPE"),
        ([" DLNPARA NAME=A,SOURCE=X", " DLNPARA NAME=B,SOURCE='x'"], "3:24 the source field x"),
        ([" DLNPARA NAME=ND"], "2:2 ND is always a formatted field"),
        ([" DLNFFDEF NAME=ED,TYPE=YEAR"], "2:2 ED is always a formatted field with TYPE=DATE"),
        ([" DLNDROP NAMES=ED"], "2:16 ED cannot be dropped"),
        ([" DLNPCDEF FORMAT=C,NAMES=TITLE"], "2:18 a format is a letter from D to Z"),
        ([" DLNPCDEF FORMAT=D,NAMES=TITEL"], "2:26 the base has no paragraph or formatted field"),
        ([" DLNDBCB"], "2:2 a deck describes one base"),
    ],
)
def test_faulty_dbcbs(lines, expected):
    assert fault(standard_with, *lines).startswith(expected)


def test_a_dbcb_needs_its_header_and_a_paragraph():
    assert fault(parse_dbcb, deck(" DLNPARA NAME=A")) == "1:2 a DBCB starts with DLNDBCB"
    assert fault(parse_dbcb, deck(" DLNDBCB")).startswith("1:2 the base has no paragraph")


def test_cards_replace_the_labels():
    cards = deck(
        "* ours",
        " 20 25",
        "tt title",
        "W  TITLE           a remark",
        "W  ABSTRACT".ljust(72) + "00000030",
        "YR PY",
        "* STOPPER TABLE",
    )
    layout = parse_cards(cards, STANDARD)
    assert layout.formfield == (20, 25)
    assert layout.labels == {"TT": ("TITLE",), "W": ("TITLE", "ABSTRACT"), "YR": ("PY",)}


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([], "1:1 the deck has no cards"),
        (["TI TITLE"], "1:1 the first card needs the FORMFIELD range"),
        (["200"], "1:4 the first card needs"),
        (["200 255"], "1:7 the upper limit must end in column 6"),
        (["255200"], "1:1 the FORMFIELD range 255 to 200 runs backwards"),
        (["200204"], "1:1 the FORMFIELD range 200 to 204 is too small: 5 formatted fields need 6"),
        (["019030"], "1:1 the FORMFIELD range 19 to 30 overlays NOTES"),
        (["200205"], "1:1 no card with a label"),
        (["200255", "TI TITEL"], "2:4 the base has no paragraph or formatted field TITEL; did"),
        (["200255", "TIT TITLE"], "2:3 column 3 must be blank"),
        (["200255", "TI"], "2:4 columns 4-19 need the name"),
        (["200255", "   TITLE"], "2:1 columns 1-2 need a label"),
        (["200255", "TI " + "A" * 17], "2:20 the name must end by column 19"),
        (["200255", "1A TITLE"], "2:1 a label is a letter"),
        (["200255", "TI TITLE", "TI TITLE"], "3:1 TI already names TITLE, on line 2"),
        (["200255", "TI TITLE", "TI PY"], "3:1 TI already names TITLE, and a formatted field"),
        *(
            (["200255", f"{label:2} TITLE"], f"2:1 {label} cannot be a label")
            for label in ("FT", "S", "T", "F", "OR", "TO", "F1")
        ),
    ],
)
def test_faulty_cards(lines, expected):
    assert fault(parse_cards, deck(*lines), STANDARD).startswith(expected)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        (" DLNPARA NAME=TITLE,PRIVACY=9,BASIC=NO,LABEL=XX,CODE=99,CONTENT=ITEM", []),
        (" DLNDROP NAMES=(ISBN,TITLE)", [("TITLE", "it cannot be left out")]),
        (" DLNFFDEF NAME=TITLE", [("TITLE", "it must stay a paragraph")]),
        (" DLNPARA NAME=PY", [("PY", "it must stay a formatted field")]),
        (" DLNFFDEF NAME=PY,TYPE=DATE", [("PY", "it must keep TYPE=YEAR")]),
    ],
)
def test_changes_that_would_orphan_data(line, expected):
    assert list(orphaning(STANDARD, standard_with(line), {"TITLE", "PY"})) == expected
