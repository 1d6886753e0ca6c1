import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.decks.catalog import Decks
from scs.replay import comparing, marks
from scs.replay.phrases import Phrases

steady = Phrases(Decks.shipped()).steady
BAR = "|  SCS   CCL        BASE EURO              USER GUEST"


@pytest.mark.parametrize(
    ("expected", "actual", "same"),
    [
        ("a {{*}} c", "a b b c", True),
        ("a {{*}} c", "a b d", False),
        ("a {{*}}", "a", True),
        ("ab{{*}}ba", "aba", False),
        ("a\n{{...}}\nd", "a\nb\nc\nd", True),
        ("a\n{{...}}\nd", "a\nd", True),
        ("a\n{{...}}\nd", "a\nd\ne", False),
        ("a\n{{...}}\nc\n{{...}}", "a\nb", False),
        ("a", "a\nb", False),
        ("a  b", "a b", False),
        ("TI  {{DNA}}", "TI  {{RNA}}", False),
        ("USER A, signed on 1980-07-07 09:00 UTC", "USER A, signed on 2030-01-01 23:59 UTC", True),
        ("USER A, signed on 1980-07-07 09:00 UTC", "USER B, signed on 1980-07-07 09:00 UTC", False),
        ("PITS    1  1980-07-07 09:00 UTC  SDI", "PITS    1  2030-01-01 23:59 UTC  SDI", True),
        ("PITS    1  1980-07-07 09:00 UTC  SDI", "PITS    2  2030-01-01 23:59 UTC  SDI", False),
        ("    9  RIS   3  1980-07-07 09:00 UTC", "   10  RIS   3  2030-01-01 23:59 UTC", True),
        ("REMOVED PRINT 9", "REMOVED PRINT 10", True),
        ("PRINT 9 QUEUED ON RIS: 3 OF THE 8", "PRINT 1 QUEUED ON RIS: 3 OF THE 8", True),
        ("PRINT 9 QUEUED ON RIS: 3 OF THE 8", "PRINT 1 QUEUED ON RIS: 4 OF THE 8", False),
        ("DLN0566E You have no print 9 waiting.", "DLN0566E You have no print 1 waiting.", True),
        (
            "This session: 1 minute, 2 searches, 0 shown, 0 printed",
            "This session: 0 minutes, 2 searches, 0 shown, 0 printed",
            True,
        ),
        (f"{BAR}   TERM T001", f"{BAR}  TERM L0017", True),
        (f"{BAR}2  TERM T001", f"{BAR}  TERM L0017", False),
        ("PD  1975-01-02", "PD  1975-01-03", False),
        ("PY  1975", "PY  1976", False),
        ("AB  It began 1980-07-07 09:00 UTC", "AB  It began 1980-07-08 09:00 UTC", False),
        ("CT  TERM PLANNING", "CT  TERM LOANS", False),
        ("TI  LONG TERM L0002", "TI  LONG TERM L0003", False),
    ],
)
def test_what_agrees(expected, actual, same):
    assert comparing.agrees(expected.split("\n"), actual.split("\n"), steady) is same


@pytest.mark.parametrize(
    ("expected", "actual", "revised"),
    [
        ("RESULT S={{*}}: 9 DOCUMENTS", "RESULT S=4: 8 DOCUMENTS", "RESULT S={{*}}: 8 DOCUMENTS"),
        ("old\nS={{*}}", "new\nmore\nS=4", "new\nmore\nS={{*}}"),
        ("old\n{{...}}\nend", "new\na\nb\nend", "new\n{{...}}\nend"),
        ("top\n{{...}}\nold", "top\na\nb\nnew", "top\n{{...}}\nnew"),
        ("{{*}}\nold", "a\nnew", "{{*}}\nnew"),
        ("REMOVED PRINT 9\nold", "REMOVED PRINT 1\nnew", "REMOVED PRINT 9\nnew"),
    ],
)
def test_a_revision_keeps_the_marks(expected, actual, revised):
    lines = actual.split("\n")
    assert comparing.revised(expected.split("\n"), lines, lines, steady) == revised.split("\n")


PIECES = ["{", "}", "{{", "}}", "*", "{{*}}", "{{...}}", "{{}}", "{{PF3}}", "{{hidden}}", "a", "b"]
texts = st.lists(st.sampled_from(PIECES), max_size=5).map("".join)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(texts, texts)
def test_escaped_text_stands_only_for_itself(text, other):
    assert comparing.agrees([marks.escaped(text)], [other], steady) is (text == other)
    assert comparing.agrees([marks.escaped(text)], [text], steady)
    assert not marks.SECRET.search(marks.escaped(text))


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(texts, max_size=5), st.lists(texts, max_size=5))
def test_a_revision_always_agrees(expected, actual):
    revised = comparing.revised(expected, actual, [*map(marks.escaped, actual)], steady)
    assert comparing.agrees(revised, actual, steady)


@pytest.mark.parametrize("line", ["1 " * 5000, "a  " * 5000, " " * 9999 + "x", "7" * 9999])
def test_long_lines_end(line):
    assert steady(line) == line
    assert not marks.fits("{{*}} " * 30 + "!", line)
