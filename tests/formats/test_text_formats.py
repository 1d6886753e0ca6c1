"""Each text format as its exporters write it. All the records are invented."""

from dataclasses import replace

import pytest

from scs.errors import Failure
from scs.layout import STANDARD, Card, Content, FormattedField, Layout, ParagraphClass
from tests.formats.samples import marc, read, shown

YEAR = {"PY": 1979, "PD": 19790000}
MAPPED = {
    "smart": (
        ".I 7\n.T \nThe\n sea\n.B\nCACM July, 1979\n.A\nA, B.\nC, D.\n.K\ndeep\nsea, tide\n"
        ".C\n3.1 4.2\n.X\n1\t5\t1\n",
        {"AN": "7", "TI": "The sea", "AU": "A, B.|C, D.", "SO": "CACM July, 1979"}
        | {"UT": "deep sea|tide", "CC": "3.1|4.2", "PY": 1979, "PD": 19790700},
        {".X": 1},
    ),
    "json names": (
        '{"ti": "The\\n  sea", "Abstract": "x", "CT": ["a; b"], "au": "A, B; C, D", "id": 2503.10,'
        ' "abs": "http://x", "Year": 1979.0, "note": null, "n": NaN, "ok": true, "ND": 4}',
        {"TI": "The sea", "AB": "x", "PT": "a; b", "AU": "A, B|C, D", "AN": "2503.10"}
        | {"UR": "http://x", **YEAR},
        {"ok": 1, "ND": 1},
    ),
    "csl": (
        '[{"id": "k", "type": "book", "title": "T", "container-title": "J", "volume": 3,'
        ' "page": "1-9", "DOI": "https://doi.org/10.1/x", "issued": {"date-parts": [[1979, 7, 5]]},'
        ' "author": [{"family": "Berg", "given": "A", "non-dropping-particle": "van", "x": 1},'
        ' {"literal": "Acme and Sons"}]}]',
        {"AN": "k", "DT": "book", "TI": "T", "JT": "J", "DO": "10.1/x", "SO": "J 3: 1-9"}
        | {"AU": "van Berg, A|Acme and Sons", "PY": 1979, "PD": 19790705},
        {"author.x": 1},
    ),
    "web service": (
        '{"meta": {"count": 1}, "results": [{"display_name": "T", "publication_year": 1979,'
        ' "authorships": [{"author": {"display_name": "A B"}}],'
        ' "abstract_inverted_index": {"sea": [1], "the": [0, 2]}}], "next": "2"}',
        {"TI": "T", "AU": "A B", "AB": "the sea the", **YEAR},
        {"meta.count": 1, "next": 1},
    ),
    "nested wrapper": ('{"resultList": {"result": [{"title": "T"}]}}', {"TI": "T"}, {}),
    "no wrapper": ('{"data": [{"x": 1}], "title": "T"}\n', {"TI": "T"}, {"data.x": 1}),
    "endnote": (
        "TY  - CHAP\nTI  - The\n  sea\nT2  - Waters\nAU  - A, B\nC, D\nAB  - In the\nUK - wide\n"
        "KW  - Tide\nOceans/*history\nSN  - 0-123-45678-9 (pbk)\nPY  - 1979\nDA  - Jul 15\n"
        "PB  - Nobody\nCY  - Pisa\nSP  - 1\nEP  - 9\nZZ  - ?\nER  -\n",
        {"TI": "The sea", "AU": "A, B|C, D", "SO": "Waters: 1-9. Pisa: Nobody"}
        | {"AB": "In the UK - wide", "PT": "Oceans|Oceans/history", "UT": "Tide|Oceans/history"}
        | {"DT": "Book Chapter", "SB": "0-123-45678-9", "PY": 1979, "PD": 19790715},
        {"ZZ": 1},
    ),
    "medline": (
        "PMID- 9\nTI  - The\n      sea\nFAU - Berg, Anna\nAU  - Berg A\nAU  - Wu X\nDP  - 1979\n"
        "MH  - *Oceans\nMH  - Tides/*history/trends\nMH  - Humans\nAID - S1 [pii]\n"
        "AID - 10.1/x [doi]\n",
        {"AN": "9", "TI": "The sea", "AU": "Berg, Anna|Wu X", "ST": "Humans", "DO": "10.1/x"}
        | {"PT": "Oceans|Tides|Tides/history|Tides/trends", **YEAR},
        {"AID": 1},
    ),
    "wos": (
        "FN x\nVR 1.0\nPT J\nAU Berg, A\nAF Berg, Anna\n   Wu, Xi\nTI T\nDE deep\n   sea; tide\n"
        "C1 [Berg, Anna; Wu, Xi] Pisa.\n   Rome.\nCR x\nDT Article\nPD JUL 15\nPY 1979\nER\nEF",
        {"TI": "T", "AU": "Berg, Anna|Wu, Xi", "AF": "[Berg, Anna; Wu, Xi] Pisa.|Rome."}
        | {"UT": "deep sea|tide", "DT": "Article", "PY": 1979, "PD": 19790715},
        {"CR": 1},
    ),
    "wos tabs": (
        'PT\tAU\tTI\tDE\tBP\tUT\tPY\nJ\tA, B; C, D\t"Sea" and "tide\ta; b\t\tWOS:1\t1979\t\n',
        {"AN": "WOS:1", "TI": '"Sea" and "tide', "AU": "A, B|C, D", "UT": "a|b", "DT": "J", **YEAR},
        {},
    ),
    "biblatex": (
        '% note\n@String{j = "Sea"}\n@Comment{x @book{no, title={no}}}\n'
        '@Article(k, TITLE = "A {"}" # j, journaltitle = j # { Letters}, % why\n'
        ' author = {M{\\"u}ller, A. and {Acme and Sons} AND others}, year = 1979, month = jul,\n'
        " keywords = {deep sea, level rise}, keywords = {tide}, doi = {10.1/a\\_b}, file = {x},\n"
        " pages = {1--9},)\n% @book{old, title = {no}}\n",
        {"AN": "k", "TI": 'A "Sea', "AU": "Müller, A.|Acme and Sons", "SO": "Sea Letters: 1-9"}
        | {"JT": "Sea Letters", "UT": "deep sea|level rise|tide", "DT": "article"}
        | {"DO": "10.1/a_b", "PY": 1979, "PD": 19790700},
        {"file": 1},
    ),
    "dimensions": (
        '"About the data: exported, today"\nRank,Publication ID,Title,PubYear,Authors,MeSH terms\n'
        '5,pub.1,T,1979,"Berg, Anna; Wu, Xi","Humans; Models, Biological"\n',
        {"AN": "pub.1", "TI": "T", "AU": "Berg, Anna|Wu, Xi", "ST": "Humans|Models, Biological"}
        | YEAR,
        {"Rank": 1},
    ),
    "lens": (
        "Lens ID,Title,Date Published,Author/s,ISSNs\n0-1,T,1979-07-15,A B; C D,1; 2\n",
        {"AN": "0-1", "TI": "T", "AU": "A B|C D", "SS": "1|2", "PY": 1979, "PD": 19790715},
        {},
    ),
    "older scopus": (
        'Authors,Title,Abstract,Source,EID\n"Berg A., Wu X.",T,[No abstract available],Scopus,2\n',
        {"AN": "2", "TI": "T", "AU": "Berg A.|Wu X."},
        {"Source": 1},
    ),
}


@pytest.mark.parametrize("case", MAPPED)
def test_mapping(case):
    content, expected, left_out = MAPPED[case]
    result = read(content)
    assert [shown(record) for record in result.records] == [expected]
    assert +result.report.left_out == left_out


def ris(title, end="ER  - \n"):
    return f"TY  - JOUR\nTI  - {title}\n{end}"


LINK = "Link to the Ovid Full Text or citation: https://example.org/?a=1\n"


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("\ufeff" + ris("A") + ris("B"), ""),
        (f"1. \n{ris('A')}\n{LINK}\n2. \n{ris('B')}{LINK}", ""),
        (f"Provider: Nobody\n{ris('A')}{ris('B')}", ""),
        (f"Exported today\n{ris('A')}{ris('B')}", "outside any record"),
        (ris("A") + ris("B", ""), "no ER line"),
        (ris("A", "\n2.\n") + ris("B"), "no ER line"),
        (ris("A") + "TI  - B\nER  -\n", ""),
        ("TI  - A\nTY  - JOUR\nER  -\n" + ris("B"), ""),
        ((ris("A") + ris("B")).replace("  -", " -"), ""),
        ((ris("A") + ris("B")).replace("  -", "\xa0\xa0–"), ""),
        ("PMID- 1\nTI  - A\nPMID- 2\nTI  - B\nAB  - x\ny\n", "neither tag nor indent"),
        ("@book{k, title={A}}\n@book{k, title={B}}\n", ""),
        ("@book{k, file={C:\\x\\}, title={A}}\n@book{k, note={\\}}, title={B}}", ""),
        ("@book{k, title={A}} @book{title={B}}", ""),
        ('{"title": "A", "title": "B"}', "key is repeated"),
        ('{"title": "A\\u0000"}\n\n{"title": "B"}', "control characters"),
        ('{\n "title": "A"\n}\n{\n "title": "B"\n}', ""),
        ('id\ttitle\tnote\n1\tA\t"x" y\n2\tB\t\n', ""),
        ("title,x,y,z\nA,de,no,NA\nB,en,yes,1\n", ""),
        ("My list\nTitle\nA\nB\n", "above the headings"),
        ("id,title,note\n1,A\n2,B,\n", "fewer cells"),
    ],
)
def test_every_record_loads(content, warning):
    result = read(content)
    assert result.texts("TITLE") == ["A", "B"]
    assert warning in result.warnings
    assert bool(warning) == bool(result.warnings)


def test_half_a_surrogate_pair():
    result = read('{"title": "\\ud83d\\ude00 \\ud83d"}')
    assert result.texts("TITLE") == ["😀 \ufffd"]
    assert "surrogate" in result.warnings


CLEAN = 'title,authors,year\n"Sea, tide",Müller A,1979\nThe Who,"Wu, X",1980\n'


@pytest.mark.parametrize(
    "content",
    [
        'title;authors;year\nSea, tide;Müller A;1979\nThe Who;"Wu, X";1980\n',
        "sep=;\ntitle;authors;year\nSea, tide;Müller A;1979\nThe Who;Wu, X;1980\n",
        "title\tauthors\tyear\nSea, tide\tMüller A\t1979\nThe Who\tWu, X\t1980\n",
        "Title:,My export,\n,,\n\n" + CLEAN,
        CLEAN.replace("\n", "\n,,\n\n"),
        CLEAN.replace("title,authors,year", "TITLE, Authors ,YEAR"),
        CLEAN.replace('",', '" , '),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
    ],
)
def test_an_untidy_table_is_the_same_as_the_clean_one(content):
    assert read(content).records == read(CLEAN).records


@pytest.mark.parametrize(
    ("before", "bad", "after", "fault"),
    [
        ("id,title\n1,A\n", '2,"Open\n', "3,B\n", "line 3: a quote"),
        ("id,title\n1,A\n", '2,"Open\n', '3,"B"\n', "line 3: a quote"),
        ("id,title\n1,A\n", "2,x,y\n", "3,B\n", "line 3: the headings have 2 cells"),
        ("NA,title\n1,A\n", "many,x\n", "3,B\n", 'line 3: NA takes a whole number, not "many"'),
        ('{"title": "A"}\n', '{"title": x}\n', '{"title": "B"}', "line 2: this is not valid JSON"),
        ('{"title": "A"}\n', "[1]\n", '{"title": "B"}', "line 2: a record must be a JSON object"),
        ('{"title": "A"}\n', '{"x": 1}\n', '{"title": "B"}', "line 2: none of the record's fields"),
        ('{"title": "A"}\n', "[" * 200_000 + "\n", '{"title": "B"}', "line 2: the JSON is nested"),
        ("@a{k,title={A}}\n", "@a{k,title={x,\nyear=1\n", "@a{k,title={B}}", "line 2: the { that"),
        ("@a{k,title={A}}\n", "@a{k,title={x}},\nyear=1}\n", "@a{k,title={B}}", "line 2: a brace"),
        ("@a{k,title={A}}\n", "@a{k,title=x y}\n", "@a{k,title={B}}", "line 2: a field such as"),
        ("PMID- 1\nTI  - A\n", "PMID- 2\nTI  - x\n\nTI  - y\n", "PMID- 3\nTI  - B", "line 3: two"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_record_is_named_and_spoils_no_other(before, bad, after, fault):
    with pytest.raises(Failure) as refused:
        read(before + bad + after)
    assert str(refused.value).startswith(f"f, {fault}")
    result = read(before + bad + after, skip_bad=True)
    assert result.texts("TITLE") == ["A", "B"]
    assert result.rejected == [(str(refused.value), bad.encode())]


def test_a_quote_closed_by_chance_gets_a_warning():
    assert "looks like several rows" in read('id,title\n1,"Open\n2,Size 5"\n').warnings


@pytest.mark.parametrize("content", ['[{"ti": "A"},\n{"ti": "B"}', '[{"ti": "A"},\n{"ti": }]'])
def test_a_broken_json_array_cannot_be_skipped_over(content):
    with pytest.raises(Failure, match="line 2: this is not valid JSON"):
        read(content, skip_bad=True)


def test_a_field_that_lost_its_place_to_a_better_one_is_counted():
    result = read("pmid,id,title\n1,x,A\n2,,B\n")
    assert result.texts("ACCESSION") == ["x", "2"]
    assert result.report.passed_over == {"pmid": 1}


OWN = Layout(
    (ParagraphClass("HEADING", 1), ParagraphClass("SHELF", 2, Content.ITEM)),
    (FormattedField("PRICE"),),
    (Card("TI", "HEADING"),),
)


@pytest.mark.parametrize(
    ("content", "shelf", "price", "left_out"),
    [
        ("TY  - GEN\nTI  - T\nAB  - x\nU1  - s\nU2  - 3\nER  -", "u1", "U2", {"AB"}),
        ("Title,Abstract,Kept at,Cost\nT,x,s,3", "KEPT AT", "cost", {"Abstract"}),
        ('{"ti": "T", "a": {"b": "s"}, "price": 3, "year": 1979}', "a.b", "none", {"year"}),
        ("@book{, title={T}, note={s}, cost=3}", "NOTE", "COST", {"entrytype"}),
        (marc("24500$aT$bs", "999  $a3", kind="  "), "245$b", "999", set()),
        (".I 1\n.T\nT\n.N\ns\n.X\n3", ".N", "X", {".I"}),
    ],
)
def test_another_layout(content, shelf, price, left_out):
    layout = replace(OWN, sources={shelf: "SHELF", price: "PRICE"})
    result = read(content, layout)
    assert result.records[0].paragraphs == (("HEADING", "T"), ("SHELF", "s"))
    assert result.records[0].fields == {"PRICE": 3}
    assert set(result.report.left_out) == left_out


def test_sources_redirect_a_standard_field():
    layout = replace(STANDARD, sources={"KW": "DESCRIPTOR"})
    assert read(ris("A", "KW  - a\nb\nER  -"), layout).texts("DESCRIPTOR") == ["a", "b"]
