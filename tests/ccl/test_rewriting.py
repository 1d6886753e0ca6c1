"""What each CCL line becomes, and what it is refused with."""

import pytest

from tests.dialogs import Searcher

CT = "DESCRIPTOR,SUBDESCRIPTOR"


@pytest.fixture
def searcher(euro_store):
    searcher = Searcher(euro_store)
    searcher.ask("BASE EURO;THES=EURT", "F coal", "F oil", "F gas", "D compu$", "DE TRACE=YES")
    return searcher


REWRITTEN = {
    "FIND solar energy": "..SEARCH solar ADJ energy",
    'FIND "black and white"': '..SEARCH black ADJ "and" ADJ white',
    "FIND “black and white”": '..SEARCH black ADJ "and" ADJ white',
    "FIND a OR b AND c NOT d": "..SEARCH a OR (b AND c NOT d)",
    "FIND a b ... c AND d": "..SEARCH a ADJ b SAME c AND d",
    "FIND a...b": "..SEARCH a SAME b",
    "FIND 1984 with adj": '..SEARCH "1984" ADJ "with" ADJ "adj"',
    "FIND time-sharing OR input/output": "..SEARCH time ADJ sharing OR input ADJ output",
    "FIND $puter comp$3 c$r": "..SEARCH $puter ADJ comp$3 ADJ c$r",
    "FIND(AND a;b OR c)": "..SEARCH a AND (b OR c)",
    "FIND (NOT a;b;c)": "..SEARCH a NOT b NOT c",
    "FIND TI = a AND TI = b": "..SEARCH (a AND b).TITLE.",
    "FIND TI=(a AND b)": "..SEARCH (a AND b).TITLE.",
    "FIND (a AND b)/TI": "..SEARCH (a AND b).TITLE.",
    "FIND TI=a OR b": "..SEARCH a.TITLE. OR b",
    "FIND TI,AB=a OR TI, AB=b": "..SEARCH (a OR b).TITLE,ABSTRACT.",
    "FIND AU = (OR a;b)": "..SEARCH (a OR b).AUTHOR.",
    "FIND AU=knuth, d": "..SEARCH (knuth ADJ d).AUTHOR.",
    "FIND TI=a/AB,UT": "..SEARCH a.TITLE,ABSTRACT,KEYWORD.",
    "FIND TI=(a OR AU=b OR FT=c)": "..SEARCH a.TITLE. OR b.AUTHOR. OR c",
    "FIND NO=a ... b": "..SEARCH (a SAME b).NOTES.",
    "FIND a AND TI=b c OR d": "..SEARCH (a AND (b ADJ c).TITLE.) OR d",
    "FIND S=1 TO 3 NOT a": "..SEARCH (1 OR 2 OR 3) NOT a",
    "FIND S=1/TI": "..SEARCH 1.TITLE.",
    "FIND T=4 TO 5 AND S=2": "..SEARCH (computed OR computer) AND 2",
    "FIND TI=T=5": "..SEARCH computer.TITLE.",
    "FIND CT DOWN fossil fuels": f"..SEARCH THES(DOWN,fossil fuels).{CT}.",
    "FIND CT NT (coal OR peat)": f"..SEARCH (THES(NT,coal) OR THES(NT,peat)).{CT}.",
    "FIND TI UP coal/AB": "..SEARCH THES(UP,coal).TITLE,ABSTRACT.",
    "FIND FT RT coal": "..SEARCH THES(RT,coal)",
    "FIND CT=down syndrome": f"..SEARCH (down ADJ syndrome).{CT}.",
    "FIND CT=DOWN fuels": f"..SEARCH THES(DOWN,fuels).{CT}.",
    "FIND CT,TI DOWN fuels": f"..SEARCH THES(DOWN,fuels).{CT},TITLE.",
    "FIND TI UP (T=6)": "..SEARCH THES(UP,computers).TITLE.",
    "FIND LA=fr": "..SEARCH (fr OR fre OR fra OR french).LANGUAGE.",
    "FIND an up to date": "..SEARCH an ADJ up ADJ to ADJ date",
    "FIND py>=79": "..SELECT PY GE 79",
    "FIND PY=1970 TO 1975 NOT PY=(OR 72;73)": "..SELECT PY WL 1970,1975 NOT (PY EQ 72 OR PY EQ 73)",
    "FIND S=1 TO 3 OR na=10 AND py>=79": "..SELECT 1,2,3 NA EQ 10 AND PY GE 79",
    "FIND S=1 AND S=2 NOT py<79": "..SELECT (1 AND 2) PY LT 79",
    "FIND py<79 OR S=1": "..SEARCH @PY LT 79 OR 1",
    "FIND S=1 OR coal AND py<79": "..SEARCH 1 OR (coal AND @PY LT 79)",
    "S": "..BROWSE 3 ALL DOC=1-5",
    "SHOW F=TI;AU;R=1 TO 3": "..BROWSE 3 TITLE,AUTHOR DOC=1-3",
    "SHOW R=2;S=1;F=CT,PY;I=2;R=3": f"..BROWSE 1 {CT},PY DOC=3 STEP=2",
    "SHOW F=TI;F23": "..BROWSE 3 Z DOC=1-5",
    "P": "..PRINT 3 ALL DOC=1-50",
    "PRINT DISK=ris;F1;D=OFFLINE": "..PRINT 3 D DOC=1-50 QUEUE=OFFLINE",
    'PRINT L=a "b" QUEUE=CSV': '..PRINT 3 ALL DOC=1-50 LABEL="a ""b"" QUEUE=CSV"',
    "PRINT L=a, b, R=1,DISK=RIS,HIST=NO": '..PRINT 3 ALL DOC=1 QUEUE=RIS LABEL="a, b" HIST=NO',
    "DISPLAY wind$/TI,AB": "..ROOT wind$.TITLE,ABSTRACT.",
    "D comput": "..ROOT RANGE(comput,)",
    "DISPLAY FT a TO b$": "..ROOT RANGE(a,b$)",
    "DISPLAY = wind$": "..ROOT wind$",
    "DISPLAY AU smith$": "..ROOT smith$.AUTHOR.",
    "DISPLAY PT=natural g$": "..ROOT WHOLE(natural g$).DESCRIPTOR.",
    "DISPLAY PY=75 TO 77": "..ROOT RANGE(75,77).PY.",
    "DISPLAY CT NT fossil fuels": '..THES "fossil fuels" REL=NT',
    "DISPLAY 1": "..RECALL 1",
    "BAS 1;TL=F;THES=1": "..CHANGE 1 THES=1 TL=F",
    "DE M=L;DEFAULT;TRACE=YES": '..SET DEFAULT="" M=L TRACE=YES',
    "? f": '..HELP "FIND" DIALECT=CCL',
}


def test_each_line_becomes_its_stairs_command_which_gives_the_same_result(euro_store, searcher):
    native = Searcher(euro_store, dialect="STAIRS")
    native.ask("..CHANGE EURO THES=EURT", "..SEARCH coal", "oil", "gas")
    for line, expected in REWRITTEN.items():
        sets = dict(searcher.session.sets)
        reply = searcher.ask(line)
        assert [row for row in reply.split("\n") if row.startswith("..")][:1] == [expected], line
        assert not searcher.view.failed, reply
        if line.startswith("FIND"):
            made = searcher.session.listed_set(None)
            assert native.found(expected) == [place.number for place in made.places()], line
        searcher.session.sets = sets


REFUSED = {
    "FIND": ("DLN0301E", 5),
    "FIND a AND": ("DLN0301E", 11),
    "FIND NOT a": ("DLN0301E", 6),
    "FIND a AND NOT b": ("DLN0301E", 12),
    "FIND (a OR b": ("DLN0301E", 13),
    "FIND a (b)": ("DLN0301E", 8),
    "FIND (OR a,b)": ("DLN0301E", 13),
    "FIND a;b": ("DLN0301E", 7),
    'FIND "a b': ("DLN0301E", 10),
    "FIND a & b": ("DLN0301E", 8),
    "FIND a TI=b": ("DLN0301E", 8),
    "FIND S=1 bond": ("DLN0301E", 10),
    "FIND S=3 TO 1": ("DLN0301E", 13),
    "FIND comput*": ("DLN0307E", 12),
    "FIND #1 OR #2": ("SCS5523E", 6),
    "FIND solar ADJ energy": ("SCS5523E", 12),
    "FIND energy/title": ("SCS5524E", 13),
    "FIND " + "TI=" * 1000 + "a": ("DLN0301E", 12),
    "FIND CT DOWN (S=1)": ("SCS5525E", None),
    "DISPLAY comput*": ("DLN0307E", 15),
    "DISPLAY PY>=79": ("DLN0301E", 11),
    "DISPLAY z TO a": ("DLN0254E", None),
    "SHOW F=TI;ALL": ("DLN0147E", 11),
    "FIND XX=a": ("DLN0147E", 6),
    "FIND a/XX": ("DLN0147E", 8),
    "FIND TI>a": ("SCS5522E", 6),
    "FIND 1975/PY": ("SCS5521E", 11),
    "FIND PY=1975/TI": ("SCS5521E", 6),
    "FIND " + "(" * 33 + "a" + ")" * 33: ("DLN0302E", 38),
    "FIND S=9": ("DLN0135E", None),
    "FIND S=0": ("DLN0135E", None),
    "FIND S=1 TO 999999999": ("DLN0135E", None),
    "FIND T=9": ("DLN0532E", None),
    "FIND T=0": ("DLN0532E", None),
    "FIND PY=soon": ("DLN0252E", None),
    "FIND PY=1979 TO 1970": ("DLN0254E", None),
    "FIND PD=1979-02-30": ("DLN0253E", None),
    "FIND CT DOWN unicorns": ("VIE7401E", None),
    "FIND " + "a" * 16_380: ("DLN0203E", None),
    "SHOW R=0": ("DLN0301E", 8),
    "SHOW 1": ("DLN0301E", 6),
    "SHOW F=TI;XX": ("DLN0147E", 11),
    "SHOW F24": ("DLN0502E", None),
    "SHOW R=99": ("DLN0501E", None),
    "PRINT DISK=/tmp/x": ("DLN0102E", None),
    "PRINT D=RIS": ("DLN0301E", 9),
    "BASE ;THES=EURT": ("SCS5012E", None),
    "BASE NONE": ("DLN0081E", None),
    "BASE EURO;THES=EURT;TL=R": ("VIE8012E", None),
    "DEFINE M=X": ("DLN0402E", None),
    "DEFINE DL=@;BS=@": ("DLN0410E", None),
    "MORE 0": ("DLN0301E", 6),
    "PRINTS": ("SCS0201E", 1),
    "..SEARCH a": ("DLN0306E", None),
}


def test_a_wrong_line_is_refused_at_its_column_and_takes_no_number(searcher):
    for line, expected in REFUSED.items():
        message = searcher.refusal(line)
        assert (message, searcher.dialog.work.last_refusal.values.get("column")) == expected, line
    assert searcher.ask("FIND S=1").endswith("RESULT S=4: 8 DOCUMENTS")


@pytest.mark.parametrize(
    ("line", "reading"),
    [
        ("FIND a OR b AND c", "a OR (b AND c)"),
        ("FIND TI=(a NOT b OR c) AND d", "TI=((a NOT b) OR c) AND d"),
        ("FIND S=1 AND py=70 OR py=71", "S=1 AND (py=70 OR py=71)"),
        ("FIND S=1 NOT py=70", "S=1 AND py=70"),
    ],
)
def test_the_reading_is_echoed(searcher, line, reading):
    assert f"\nREAD AS {reading}\n" in "\n" + searcher.ask(line)


def test_strict_brings_back_the_refusal_of_mixed_queries(searcher):
    assert searcher.found("FIND coal AND PY>=75")
    searcher.ask("DEFINE STRICT=YES")
    assert searcher.refusal("FIND coal AND PY>=75") == "SCS5531E"
    assert searcher.refusal("FIND PY>=75 AND S=1") == "SCS5531E"
    assert searcher.found("FIND S=1 AND PY>=75") == searcher.found("FIND S=4")


def test_an_empty_thesaurus_set_names_its_term(searcher):
    assert "No document matches DOWN animal husbandry." in searcher.ask(
        "FIND TI DOWN animal husbandry"
    )


def test_own_formats_and_sort_keys_take_labels(searcher):
    searcher.ask("DEFINE F0=PY,AN;SORT=TI;TRACE=NO")
    assert [row[:2] for row in searcher.ask("SHOW F0;R=1").split("\n")] == ["DO", "PY", "AN"]


def test_the_longest_commands_are_answered(searcher):
    coal = searcher.found("FIND coal")
    assert searcher.found("FIND " + " OR ".join(["coal"] * 2000)) == coal
    assert searcher.found("FIND coal" + " AND coal NOT zz" * 1000) == coal
    assert searcher.found("FIND " + "(zz OR coal AND " * 32 + "coal" + ")" * 32) == coal
    assert searcher.found("FIND " + "a " * 8000) == []
