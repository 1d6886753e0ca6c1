import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.charsets import cell_width
from scs.view import Line, Span, Style
from scs.wrapping import wrap


@pytest.mark.parametrize(
    ("text", "charset", "rows"),
    [
        ("TI  one two three four", "UTF8", ["TI  one two", "    three", "    four"]),
        ("UR  abcdefghijklmnop", "UTF8", ["UR  abcdefgh", "    ijklmnop"]),
        ("TI  情報検索の研究", "UTF8", ["TI  情報検索", "    の研究"]),
        ("TI  Straße\x1bÆble", "ASCII", ["TI  Strasse", "    Aeble"]),
    ],
)
def test_rows_hang_under_the_text(text, charset, rows):
    assert [row.text for row in wrap(Line.of(text, indent=4), 12, charset)] == rows


@settings(derandomize=True, database=None)
@given(
    st.lists(st.builds(Span, st.text("ab 検"), st.sampled_from(Style)), max_size=6),
    st.integers(4, 12),
    st.integers(0, 9),
)
def test_every_character_keeps_its_order_and_style(spans, width, indent):
    def inked(lines):
        return [(c, s.style) for line in lines for s in line.spans for c in s.text if c != " "]

    line = Line(tuple(spans), indent)
    rows = wrap(line, width, "UTF8")
    assert inked(rows) == inked([line])
    assert all(cell_width(row.text) <= width for row in rows)
