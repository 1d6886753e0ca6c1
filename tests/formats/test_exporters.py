"""The habits of particular exporters, scripts and people. All the records are invented."""

import pytest

from scs.errors import Failure
from scs.formats.dates import read_date
from scs.formats.marc8 import from_iso5426
from tests.formats.samples import file_of, marc, read, shown

BOOK = "@proceedings{P, title={Waters}, editor={E, F}, year=1979, publisher={Acme}, doi={10.1/p}}\n"
PAPER = "@inproceedings{a, title={T}, author={A, B}, pages={1--9}, crossref={p}}\n"
INHERITED = {"TI": "T", "AU": "A, B", "SO": "Waters: 1-9. Acme", "PY": 1979, "DO": None}


def ris(*lines):
    return "".join(f"{line[:2]}  - {line[3:]}\n" for line in ("TY JOUR", *lines, "ER"))


def unimarc(*fields):
    return marc("100  $a19900101d1972    m  y0frey50      ba", "2001 $aT", *fields, coding=" ")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (PAPER + BOOK, INHERITED),
        (PAPER.replace("pages", "year=1980, pages") + BOOK, {"PY": 1980}),
        ("@xdata{x, publisher={Acme}}\n@book{a, title={T}, xdata={x}}", {"SO": "Acme"}),
        ("@book{a, title={T}, crossref={b}}\n@book{b, year=1979, crossref={a}}", {"PY": 1979}),
        ("@comment{old {one}} @book{a, title={T}}", {"TI": "T"}),
        ("@book{a, title={All\n@names (like this)}}", {"TI": "All @names (like this)"}),
        (r"@book{a, title={\href{http://x}{Seas}}}", {"TI": "Seas http://x"}),
        (ris("TI H<sub>2</sub>O &amp; <i>E. coli</i>"), {"TI": "H2O & E. coli"}),
        (
            ris("TI x<b>y, the <p> tag, R&D; &nothing;"),
            {"TI": "x<b>y, the <p> tag, R&D; &nothing;"},
        ),
        (ris("AU M&uuml;ller, A.; Wu, X.", "AU Acme,"), {"AU": "Müller, A.|Wu, X.|Acme"}),
        (ris("L3 10.1000/x"), {"DO": "10.1000/x"}),
        (ris("M3 doi:10.1000/x"), {"DO": "10.1000/x", "DT": "Journal Article"}),
        (ris("PY 1979", "Y1 1979/07/15/"), {"PD": 19790715}),
        (ris("PY 1979", "Y1 2020/07/15/"), {"PD": 19790000}),
        (
            '{"message": {"abstract": "<jats:p>A</jats:p><jats:p>B</jats:p>",'
            ' "issued": {"date-parts": [[1979]]}}}',
            {"AB": "A B", "PY": 1979},
        ),
        ('{"title": "<i>As</i> &amp; is"}', {"TI": "<i>As</i> &amp; is"}),
        ('Title,Author\nT,"García Márquez, Gabriel José"', {"AU": "García Márquez, Gabriel José"}),
        ('Title,Authors\nT,"van Berg, Anna Maria"', {"AU": "van Berg, Anna Maria"}),
        ('Title,Authors\nT,"Anna Berg, Xi Wu"', {"AU": "Anna Berg|Xi Wu"}),
        ('Title,Author\nT,"Berg A, Wu X"', {"AU": "Berg A|Wu X"}),
        ("No.,Title,Ed.\n1,T,1979", {"NO": None, "ED": None}),
        ('"","title","author"\n"1","T",NA', {"AU": None}),
        ("title,author\nT,NA", {"AU": "NA"}),
        ('title,authors,tags\nT,"[\'A B\', ""O\'C, D""]",[]', {"AU": "A B|O'C, D", "UT": None}),
        ('title,isbn\nT,"=""012345678X"""', {"SB": "012345678X"}),
        (
            'id,dc.title[en_US],dc.contributor.author,dc.date.issued\n1,T,"A, B||C, D",1979',
            {"TI": "T", "AU": "A, B|C, D", "PY": 1979},
        ),
        (
            "title,authorships.author.display_name,primary_location.source.display_name\nT,A|B,J",
            {"AU": "A|B", "JT": "J"},
        ),
        (
            "Document Title,Author Affiliations,INSPEC Controlled Terms\nT,A (x; y); B,c;d",
            {"AF": "A (x; y)|B", "PT": "c|d"},
        ),
        ("Title,pubtitle,digitalObjectIdentifier\nT,J,10.1/x", {"JT": "J", "DO": "10.1/x"}),
        (marc("24510$aSeas$h[map] :$ba history"), {"TI": "Seas : a history"}),
        (marc("24510$aT", "0410 $aengfre$ager"), {"LA": "eng|fre|ger"}),
        (unimarc("461 1$1001X$12001 $aRevue$v3"), {"JT": "Revue"}),
        (unimarc("50010$aU", "512  $aV", "454 1$tW", "720  $aX"), {"TI": "T|U|V|W", "AU": "X"}),
        (unimarc("71012$aCongrès$d3$ePise$f1979"), {"CS": "Congrès, 3, Pise, 1979"}),
    ],
)
def test_the_first_record(content, expected):
    record = shown(read(content).records[0])
    assert {label: record.get(label) for label in expected} == expected


def test_a_parent_may_come_first_and_the_order_stays():
    book, paper = map(shown, read(BOOK + PAPER).records)
    assert (book["TI"], {label: paper.get(label) for label in INHERITED}) == ("Waters", INHERITED)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (PAPER, 'a crossref names no entry of its file, so it adds nothing (f, line 1: "p")'),
        (ris("TI A &amp; B"), "HTML tags or entities were turned into plain text"),
        ("title,isbn\nT,9.78012E+12", "rounded a long number"),
    ],
)
def test_warnings(content, warning):
    assert warning in read(content).warnings


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (file_of("ris", "A") + file_of("medline", "BC"), "line 5: MEDLINE starts here"),
        (file_of("ris", "A") + file_of("bibtex", "B"), "line 5: BibTeX starts here"),
        (file_of("ris", "A") + file_of("wos", "B"), "line 5: Web of Science starts here"),
        (file_of("bibtex", "A") + file_of("json", "B"), "line 4: JSON starts here"),
        ("title,year\nA,1979\nyear,title\n1980,B\n", "line 3: the headings change here"),
        ("%0 Book\n%T A\n", "EndNote's tagged text; export the records as RIS"),
        ("RT Book, Whole\nT1 A\n", "RefWorks"),
        ("<1>\nUI  - 1\nTI  - A\n", "Ovid"),
        ("=LDR  00000nam\n=245  10$aA\n", "MARC as text"),
        ("<PubmedArticleSet></PubmedArticleSet>", "PubMed's XML"),
    ],
)
def test_refusals(content, cause):
    with pytest.raises(Failure, match=cause):
        read(content, skip_bad=True)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2020-01/2020-03", 20200100),
        ("1979-07/08", 19790700),
        ("1979 2nd Quarter", 19790000),
        ("Vol. 12, July 1979", 19790700),
        ("2nd ed. Mar. 1979", 19790300),
        ("4th of July 1979", 19790704),
        ("12-15 July 1979", 19790712),
        ("1979 [i.e. 1980]", 19800000),
    ],
)
def test_other_numbers_are_no_day_or_month(text, value):
    assert read_date(text) == (value, "")


def test_iso_5426_has_marks_over_two_letters():
    assert from_iso5426(b"\xddt\xdes \xddn\xdfg") == "t\ufe20s\ufe21 n\ufe20g\ufe23"
