"""Every FIND of Annex C, and the rest of clause 9."""

import random
from operator import ge, gt, le, lt

import pytest

from tests.iso8777.telling import check_meaning, load_texts, pointed_at, traced

# Each search, the records that it must find, and those that it must not.
ANNEX_C = [
    ("surfactants", ["TI Surfactants", "DE surfactants"], ["surfactant", "NO surfactants"]),
    ("adult education", ["adult education"], ["education adult", "adult and education"]),
    ("ed > 1979", ["ED 1980-01-01"], ["ED 1979-12-31", "ED 1979-01-02|PD 1985"]),
    ("“au”", ["the symbol Au"], ["AU Gold, A."]),
    ("ti=“war and peace”", ["TI War and Peace"], ["TI peace and war", "war and peace"]),
    ("de,ab=wom#n", ["DE woman", "women"], ["TI women", "womn", "womban", "womens"]),
    ("use#", ["used", "user", "uses"], ["use", "users"]),
    ("ct=int##mural", ["CT intermural", "CT intramural"], ["intermural", "CT intemural"]),
    ("tire?1", ["tire", "tired", "tires"], ["tireless", "tirees"]),
    (
        "sul?2ur and colo?1r",
        ["sulfur color", "sulphur colour"],
        ["sulphur", "colour", "sulpphur color", "sulfur coloour"],
    ),
    ("electr?", ["electric", "electricity", "electron", "electrolysis"], ["elect", "dielectric"]),
    (
        "ct=politicians and ti=strateg?",
        ["CT politicians|TI strategy", "CT politicians|TI strategic"],
        ["TI politicians strategy", "CT politicians|strategy"],
    ),
    ("chloro?benzene", ["chlorofluorobenzene", "chlorobenzene"], ["chloro benzene", "benzene"]),
    ("?kohle", ["Braunkohle", "Steinkohle"], ["Kohlen", "Braunkohlen"]),
    (
        "?ref#re?",
        ["preference", "preferential", "referee", "reference", "reforest"],
        ["refresh", "refer"],
    ),
    ("ALL au=aristot?", ["AU Aristotle", "AU Aristoteles"], ["all Aristotle", "AU Aristophanes"]),
    ("gold or silver", ["gold", "silver", "gold, silver"], ["copper or tin"]),
    (
        "ct=librar?3 and ab=automat?",
        ["CT library|automation", "CT libraries|automatic", "CT librarian|automata"],
        ["CT librarians|automation", "CT library|TI automation"],
    ),
    ("apple or peach and pie", ["apple pie", "peach pie"], ["apple", "peach", "pie"]),
    ("pie and apple or peach", ["apple pie", "peach"], ["apple", "pie"]),
    ("pie and (apple or peach)", ["apple pie", "peach pie"], ["peach", "pie"]),
    (
        "(((coal or Petroleum) and fuel?1) or fossil fuel?1) not natural gas",
        ["coal as fuel", "fuels from petroleum", "fossil fuels", "fossil fuel, gas, natural"],
        ["coal", "fuel fossil", "coal fuels and natural gas", "fossil fuel: natural gas"],
    ),
    (
        "de,ti=advertising not cc=6543",
        ["DE advertising", "TI advertising|CC 6544|6543"],
        ["TI advertising|CC 6543", "advertising"],
    ),
    ("ed le 1950", ["ED 1949-01-01", "ED 1950-12-31"], ["ED 1951-01-01", "ed le 1950"]),
    ("pd=1800 to 1900", ["PD 1800", "PD 1900-12-31"], ["PD 1799-12", "PD 1901"]),
    ("cc=#000", ["CC 1000", "CC 9000"], ["CC 000", "CC 10000", "CC 1001", "1000"]),
    (
        "an < 10000000",
        ["AN 9", "AN 9999999", "AN 000000012", "AN 2000000"],
        ["AN 10000000", "AN 10000001", "AN 100000000", "AN X1", "TI 5"],
    ),
    (
        "an=1234567-",
        ["AN 1234567", "AN 9999999", "AN 10000000"],
        ["AN 1234566", "AN 2", "AN 999999", "AN 00000009", "AN X1"],
    ),
    ("cost control", ["cost control"], ["control cost", "cost of control", "TI cost|control"]),
    ("income taxes", ["income taxes"], ["taxes income", "income and taxes"]),
    ("income ! taxes", ["income taxes"], ["taxes income", "income and taxes"]),
    (
        "ab=income !2 taxes",
        ["income taxes", "income and other taxes"],
        ["income and some other taxes", "taxes income", "TI income taxes"],
    ),
    ("income % taxes", ["income taxes", "taxes income"], ["taxes on income"]),
    (
        "income %2 taxes",
        ["income and other taxes", "taxes on all income"],
        ["taxes on all your income", "income and some other taxes"],
    ),
    (
        "theat## % history and (great britain or england)",
        ["theatre history in Great Britain", "England: history, theater"],
        ["theatre history, Britain great", "history of theatre in England", "England"],
    ),
    ("cc=4398", ["CC 4398"], ["CC 43980", "4398"]),
    (
        "ct=adult illitera?",
        ["CT adult illiteracy", "CT adult illiterates"],
        ["adult illiteracy", "CT adult|CT illiteracy"],
    ),
    ("ct,ti=world war", ["CT world war", "TI World War II"], ["world war", "CT world|TI war"]),
    (
        "au,ct=twain, mark",
        ["AU Twain, Mark", "CT Twain, Mark"],
        ["AU Twain, Shania|AU Mark, A.", "AU Mark, A.", "Twain, Mark"],
    ),
    ("cc=(abcd or efgh)", ["CC abcd", "CC efgh"], ["efgh", "CC abce"]),
    ("ct,ut=(pythagoros or plato)", ["CT Plato", "UT pythagoros"], ["TI Plato"]),
    (
        "ct=(labor !2 history)",
        ["CT labor-china-history", "CT labor-france-history", "CT labor-United Kingdom-history"],
        ["CT history-labor", "CT labor-Papua New Guinea-history", "labor history"],
    ),
    ("pd=197#", ["PD 1970", "PD 1975-06", "PD 1979-12-31"], ["PD 1969-12-31", "PD 1980"]),
    (
        "la=(en or fr)",
        ["LA en", "LA eng", "LA English", "LA fre", "LA fra", "LA French"],
        ["LA ger", "LA Frisian", "en fr"],
    ),
    (
        "ed, pd > =1980",
        ["ED 1980-01-01|PD 1970", "ED 1979-01-01|PD 1981"],
        ["ED 1979-12-31|PD 1979"],
    ),
    (
        "au,ct=(samuel beckett or anatole france)",
        ["AU Samuel Beckett", "CT Anatole France"],
        ["Anatole France", "Samuel Beckett"],
    ),
    (
        "au,ct=samuel beckett or anatole france",
        ["CT Samuel Beckett", "Anatole France"],
        ["Samuel Beckett"],
    ),
]
CLAUSE_9 = [
    ("an algorithm", ["an algorithm"], ["AN algorithm"]),
    ("TI,SU tom sawyer", ["TI Tom Sawyer", "SU Tom Sawyer"], ["Tom Sawyer", "ti su tom sawyer"]),
    ("ti , ,  ab = x", ["TI x", "x"], ["AU x"]),
    ("twain, mark jones", ["Twain, Mark Jones"], ["jones"]),
    ("all aboard", ["all aboard"], ["aboard"]),
    ("all comput?", ["computer"], ["all"]),
    ("introduction to logic", ["introduction to logic"], ["kafka"]),
    ("au=john le carre", ["AU John le Carré"], ["AU Adams"]),
    ('"s1" or "t1" or t2-weighted', ["S1", "T1", "T2-weighted"], ["s2", "weighted"]),
    ('"why?" or „a;b“', ["why", "a; b"], ["whyever", "a"]),
    ("a not b or c", ["a", "b c"], ["a b"]),
    ("a or b not c", ["a", "b"], ["a c"]),
    ("a % b c", ["a b c", "b a c"], ["b c a"]),
    ('a % "b c"', ["a b c", "b c a"], ["b a c"]),
    ("a!1 (b or c d)", ["a x b", "a x c d"], ["a x y b", "a c"]),
    ("ti=(a and au=b)", ["TI a|AU b"], ["TI a b"]),
    ("py <> 1975", ["PY 1974", "PY 1976"], ["PY 1975", "no year"]),
    ("py NE 197#", ["PY 1969", "PY 1980"], ["PY 1975"]),
    ("py EQ 75", ["PY 1975"], ["PY 2075"]),
    ("py GT 197#", ["PY 1980"], ["PY 1979"]),
    ("py LT 197?", ["PY 1969"], ["PY 1970"]),
    ("py=19#5", ["PY 1905", "PY 1995"], ["PY 1950", "PY 2005"]),
    ("py=-1970", ["PY 1900", "PY 1970"], ["PY 1971"]),
    ("py=1970 TO", ["PY 1970", "PY 2020"], ["PY 1969"]),
    ("py=1970, 1975 - 1976", ["PY 1970", "PY 1976"], ["PY 1971"]),
    ("py=(1970 or 1980-)", ["PY 1970", "PY 1990"], ["PY 1975"]),
    ("pd=1979-07", ["PD 1979-07-31"], ["PD 1979-08", "PD 1990"]),
    ("pd=1979-80", ["PD 1979-01", "PD 1980-12"], ["PD 1981"]),
    ("pd=1979-07-1980-02", ["PD 1979-07", "PD 1980-02-29"], ["PD 1979-06", "PD 1980-03"]),
    ("pd=1979-1#", ["PD 1979-10", "PD 1979-12-31"], ["PD 1979-01"]),
    ("na=##", ["NA 10", "NA 99"], ["NA 9", "NA 100"]),
    ("an=9-11", ["AN 9", "AN 10", "AN 011"], ["AN 8", "AN 100", "AN 90"]),
    ("an=X9-X11", ["AN X9", "AN X0010"], ["AN X12", "AN 10", "AN Y10"]),
    ("an > 99", ["AN 100"], ["AN 99", "AN 0099", "AN 9"]),
    ("an=S12", ["AN S12"], ["AN S1"]),
    ("an=hep-th-99", ["AN hep-th/99"], ["AN hep"]),
    ("ss=0001-0782", ["SS 0001-0782"], ["SS 0500-0000"]),
    ("cc=3.7 to 4", ["CC 3.7", "CC 3.73", "CC 4.32"], ["CC 3.69", "CC 30", "CC 5|CC 1"]),
    ("cc < 4", ["CC 3.99"], ["CC 4", "CC 4.1", "CC 10"]),
    ("au=adams to smith", ["AU Adams, A.", "AU Smith, Z."], ["AU Adam, B.", "AU Smithson, A."]),
    ("au=a - b?", ["AU Adams", "AU Byron"], ["AU Carr"]),
    ("ti >= w", ["TI War", "TI Zoo"], ["TI A war", "war"]),
    ('ti="b" to "m"', ["TI Back", "TI M and N"], ["TI A bat", "TI Man", "TI Zoo b to m"]),
    ("ti <> war", ["TI peace"], ["TI war and peace", "AU Untitled"]),
    ("a !! b", ["a b", "a x y b"], ["a x y z b", "b a"]),
    ("a %% b", ["b x y a"], ["a x y z b"]),
    ("tire??", ["tire", "tirees"], ["tireless"]),
    ("la <> en", ["LA fre"], ["LA eng", "no language"]),
]


@pytest.mark.parametrize("cases", [ANNEX_C, CLAUSE_9], ids=["annex C", "clause 9"])
def test_each_search_means_what_the_standard_says(searcher, cases):
    for statement, right, wrong in cases:
        check_meaning(searcher, f"FIND {statement}", right, wrong)


def test_the_examples_that_rest_on_sets_and_terms(searcher):
    def fourth(statement):
        return [f"FIND {statement}"] * 4

    check_meaning(
        searcher,
        "FIND s4 AND (mark ! twain OR Samuel ! Clemens) AND TI,SU tom sawyer AND DA LT 1900",
        [
            "novel by Mark Twain|TI Tom Sawyer|PD 1876",
            "novel, Samuel Clemens|SU Tom Sawyer|PD 1899",
        ],
        [
            "Mark Twain|TI Tom Sawyer|PD 1876",
            "novel by Twain, Mark|TI Tom Sawyer|PD 1876",
            "novel by Mark Twain, Tom Sawyer|PD 1876",
            "novel by Mark Twain|TI Tom Sawyer|PD 1900",
        ],
        fourth("novel"),
    )
    searcher.ask("BASE EURO", "DEFINE thesaurus=eurt")
    assert "t7               7  RT     AIR POLLUTION" in searcher.ask("RELATE fossil fuels")
    assert searcher.found("FIND t7") == searcher.found("FIND ct=air pollution") != []


def test_sets_combine(searcher, euro_store):
    load_texts(euro_store, "SETS", ["c", "e", "c e", "d", "fuzzy sets", "fuzzy sets d"])
    searcher.ask("BASE SETS", *(f"FIND {each}" for each in "abcde"))
    assert searcher.found("FIND s3 and s5") == [3]
    assert searcher.found("FIND fuzzy sets and s4") == [6]
    assert searcher.found("FIND s3-s4") == searcher.found("FIND S=3, s4") == [1, 3, 4, 6]
    assert searcher.found("FIND s3 ! s5") == [3]
    assert searcher.found("FIND ti=s3") == []


@pytest.mark.parametrize(
    ("statement", "reading"),
    [
        ("a or b and c", "(a or b) and c"),
        ("a and b or ti=c not d", "((a and b) or ti=c) not d"),
        ("x and (a or b not c)", "x and ((a or b) not c)"),
        ("a % b c", "(a % b) c"),
        ("a and b not c", None),
    ],
)
def test_the_reading_is_echoed(searcher, statement, reading):
    first = searcher.ask(f"FIND {statement}").split("\n")[0]
    assert first == (f"READ AS {reading}" if reading else "QUERY 1")


def test_not_equal_counts_the_records_that_have_the_field(searcher):
    assert 'TI="?"' in searcher.ask("FIND ti ne coal")


def test_distances_and_masks_in_stairs(searcher):
    assert traced(searcher, "FIND ti=a#?2 !3 b? %1 c") == ["..SEARCH (a?$2 ADJ4 b$ NEAR2 c).TITLE."]


FAULTS = [
    ("FIND", "DLN0301E", ""),
    ("FIND a and", "DLN0301E", ""),
    ("FIND a and or b", "DLN0301E", "or b"),
    ("FIND (a or b", "DLN0301E", ""),
    ("FIND a) or b", "DLN0301E", ") or b"),
    ("FIND a ! and b", "DLN0301E", "and b"),
    ('FIND "a b', "DLN0301E", ""),
    ("FIND a ti=b", "DLN0301E", "ti=b"),
    ("FIND ...", "DLN0301E", "..."),
    ("FIND ti,xx=b", "DLN0147E", "xx=b"),
    ("FIND ti,py=b", "DLN0148E", "ti,py=b"),
    ("FIND comput$", "DLN0307E", "$"),
    ("FIND s1 coal", "ISO0904E", "coal"),
    ("FIND ti=back to school", "ISO0905E", "back to school"),
    ("FIND py>1970-1980", "ISO0906E", "1970-1980"),
    ("FIND py=1970 ! 1980", "DLN0301E", "! 1980"),
    ("FIND s3-s2", "DLN0301E", "2"),
    ("FIND coal; FIND oil or; SHOW", "DLN0301E", "; SHOW"),
    ("FIND coal;   FIND zz=oil", "DLN0147E", "zz=oil"),
]


def test_a_fault_is_pointed_at(searcher):
    searcher.ask("FIND coal")
    assert [(line, *pointed_at(searcher, line)) for line, _, _ in FAULTS] == FAULTS


def test_other_refusals(searcher):
    refused = {
        "FIND t1": "DLN0530E",
        "FIND s9": "DLN0135E",
        "FIND py=abc": "DLN0252E",
        "FIND py=1980-1970": "DLN0254E",
        "FIND nd=1?": "DLN0601E",
        "FIND py=" + "1##5," * 3000: "DLN0605E",
        "FIND au > sm?": "DLN0602E",
        "FIND ut=time to market": "DLN0603E",
        "FIND an=11-9": "DLN0603E",
        "FIND an=?5 to 9": "DLN0604E",
        "FIND a ! (b and c)": "DLN0134E",
        "FIND " + "(" * 33 + "a" + ")" * 33: "DLN0302E",
        "FIND a" + " or b and c" * 1400: "DLN0305E",
    }
    searcher.ask("DEFINE TRACE=YES")
    assert {line: searcher.refusal(line) for line in refused} == refused
    assert searcher.session.last_number == 0


def test_the_longest_and_deepest_searches_are_answered(searcher):
    coal = searcher.found("FIND coal")
    assert searcher.found("FIND " + "(" * 32 + "coal" + ")" * 32) == coal
    assert searcher.found("FIND coal" + " or coal" * 2000) == coal


def test_numbers_of_any_length_compare_by_value(searcher, euro_store):
    chance = random.Random(4)
    numbers = [chance.randrange(10 ** chance.randint(1, 12)) for _ in range(200)]
    padded = [f"AN {number:0{chance.randint(1, 14)}}" for number in numbers]
    for half in padded[:100], padded[100:]:
        load_texts(euro_store, "NUMBERS", half)
    searcher.ask("BASE numbers")
    for sign, holds in {"<": lt, "<=": le, ">": gt, ">=": ge}.items():
        for bound in 0, *chance.sample(numbers, 5):
            expected = [at for at, number in enumerate(numbers, 1) if holds(number, bound)]
            assert searcher.found(f"FIND an {sign} {bound}") == expected
