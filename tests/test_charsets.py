import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.charsets import CHARSETS, CODE_PAGES, cell_width, showable


@pytest.mark.parametrize(
    ("text", "charset", "shown"),
    [
        ("Łódź €", "UTF8", "Łódź €"),
        ("Łódź €", "LATIN1", "Lódz EUR"),
        ("Łódź €", "ASCII", "Lodz EUR"),
        ("Łódź €", "280", "Lódz EUR"),
        ("Łódź €", "1144", "Lódz €"),
        ("e\u0301 q\u0301", "LATIN1", "é q"),
        ("a\tb\x1b\x9b\u2028c", "UTF8", "a b   c"),
        ("a\u202eb\xadc", "UTF8", "abc"),
        ("\ud800", "UTF8", "?"),
        ("\ue000", "ASCII", "?"),
    ],
)
def test_showable(text, charset, shown):
    assert showable(text, charset) == shown


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.text(st.characters()), st.sampled_from(CHARSETS) | st.sampled_from(CODE_PAGES))
def test_showable_text_stays_as_it_is_and_can_be_encoded(text, charset):
    shown = showable(text, charset)
    assert showable(shown, charset) == shown
    data = shown.encode(charset if charset in CHARSETS else f"cp{charset}")
    assert min(data, default=255) >= (0x20 if charset in CHARSETS else 0x40)


@pytest.mark.parametrize(("text", "width"), [("abc", 3), ("é", 1), ("q\u0301", 1), ("日本", 4)])
def test_cell_width(text, width):
    assert cell_width(text) == width
