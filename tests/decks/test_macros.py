import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.decks.macros import quoted, read_statements, write_statement
from scs.decks.source import Deck
from tests.decks.punch import deck, fault

GO_ON = " " * 15


def read(source):
    return [
        {keyword: [value.text for value in each.values(keyword)] for keyword in each.operands}
        for each in read_statements(source, ["MAC"])
    ]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([" MAC"], {}),
        (["name mac a=b,c=(d,'e f')"], {"A": ["B"], "C": ["D", "e f"]}),
        ([" MAC A='it''s R&&D, (x=1)'"], {"A": ["it's R&D, (x=1)"]}),
        ([" MAC A=''"], {"A": [""]}),
        ([" MAC A=1   it's a remark"], {"A": ["1"]}),
        ([" MAC A=1,  a remark\\", GO_ON + "B=2 another"], {"A": ["1"], "B": ["2"]}),
        ([" MAC A=1   a remark that\\", GO_ON + "goes on"], {"A": ["1"]}),
        ([" MAC A=(1,\\", GO_ON + "    2)"], {"A": ["1", "2"]}),
        ([f"{' MAC A=1,':68}X", GO_ON + "B=2"], {"A": ["1"], "B": ["2"]}),
        ([f"{' MAC A=1,':85}-", GO_ON + "B=2"], {"A": ["1"], "B": ["2"]}),
        ([" MAC A=1  see 1, 2"], {"A": ["1"]}),
        ([" MAC\\", GO_ON + "A=1"], {"A": ["1"]}),
        ([" MAC A='x\\", GO_ON + " y'"], {"A": ["x" + " " * 63 + "y"]}),
        ([" MAC A=" + "1" * 64 + "\\", GO_ON + "23"], {"A": ["1" * 64 + "23"]}),
        ([" MAC A='" + "x" * 62 + "'\\", GO_ON + "'y'"], {"A": ["x" * 62 + "'y"]}),
        ([f"{' MAC A=1,':71}-00000010", f"{GO_ON}B=2".ljust(72) + "20"], {"A": ["1"], "B": ["2"]}),
        (["*" * 100, ".* note", "", " TITLE 'x'", " MAC A=1", " END"], {"A": ["1"]}),
    ],
)
def test_statements(lines, expected):
    assert read(deck(*lines)) == [expected]


def test_each_value_keeps_its_line_and_column():
    (statement,) = read_statements(deck("*", "L  MAC  A=1,B=(2,\\", GO_ON + "33),C=4"), ["MAC"])
    places = [value.place[1:] for each in statement.operands.values() for value in each.values]
    assert (statement.label, statement.place[1:]) == ("L", (2, 4))
    assert places == [(2, 11), (2, 16), (3, 16), (3, 22)]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["  MAK A=1"], "1:3 unknown macro MAK; use MAC"),
        (["MAC A=1"], "1:1 column 1 is for a label"),
        (["ALONE"], "1:72 no macro follows"),
        ([" MAC A=1,A=2"], "1:10 A is given twice"),
        ([" MAC A"], "1:6 expected an operand"),
        ([" MAC A=,B=1"], "1:8 A lacks a value"),
        ([" MAC A=(1,2"], "1:12 expected a comma or )"),
        ([" MAC A=1)"], "1:9 expected a comma, not )"),
        ([" MAC A='it's'"], "1:12 expected a comma, not s"),
        ([" MAC A='open"], "1:8 the string is not closed"),
        ([" MAC A=1,", GO_ON + "B=2"], "1:10 nothing follows the comma"),
        ([" MAC A='a, b", GO_ON + "C='"], "1:8 the string is not closed"),
        ([" MAC A=1, B=2"], "1:11 no blank may come before B="),
        ([" MAC A=1 ,B=2"], "1:10 no blank may come before ,B="),
        ([" MAC A=1\\", GO_ON + "B=2"], "2:16 a comma is missing before B="),
        ([" MAC A=1,\\", "   B=2"], "2:4 line 1 is continued"),
        ([" MAC A=1,\\"], "1:72 column 72 continues the statement, but the deck ends"),
        ([" MAC A='" + "x" * 80 + "'"], "1:81 the line is over 80 columns"),
    ],
)
def test_faults(lines, expected):
    assert fault(read, deck(*lines)).startswith(expected)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.lists(st.text("a' &,(=é", max_size=90), min_size=1, max_size=3), max_size=4))
def test_what_is_written_reads_back(lists):
    operands = {f"K{number}": texts for number, texts in enumerate(lists)}
    text = write_statement("MAC", {key: list(map(quoted, each)) for key, each in operands.items()})
    assert read(Deck("f", text)) == [operands]
