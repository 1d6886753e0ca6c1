import pytest

from scs.decks.catalog import Decks
from scs.errors import Refusal
from scs.stairs.settings import Settings, read_page
from tests.dialogs import Searcher


@pytest.mark.parametrize(
    ("typed", "page"),
    [
        ("30", (30, 30, 0)),
        ("(30)", (30, 30, 0)),
        ("(66,60,3)", (66, 60, 3)),
        ("(66,60)", (66, 60, 6)),
        ("(66,,4)", (66, 62, 4)),
        ("(,60,4)", (64, 60, 4)),
        ("(,20)", (20, 20, 0)),
        ("(,,4)", (24, 20, 4)),
        ("0", (0, 0, 0)),
    ],
)
def test_missing_page_values_are_worked_out(typed, page):
    assert read_page(typed) == page


@pytest.mark.parametrize("typed", ["(20,30)", "(20,18,3)", "(,,24)", "(5,0)", "()", "1,2", "-1"])
def test_a_page_that_cannot_be_is_refused(typed):
    with pytest.raises(Refusal, match="DLN0403E"):
        read_page(typed)


def test_settings_are_read_back_from_their_listing():
    changed = Settings()
    typed = "M=s TRACE=y DL=X'15' BS=# CHARSET=utf-8 CODEPAGE=37 PAGE=(,9,2) SORT=PY/D F7=A/\"b\"/3"
    for each in typed.split():
        changed = changed.assigned(*each.split("="), Decks.shipped())
    assert (changed.delete_line, changed.charset, changed.codepage) == ("\x15", "UTF8", "037")
    again = Settings()
    for name, value in changed.assignments().items():
        again = again.assigned(name, value, Decks.shipped())
    assert again == changed


def test_one_wrong_setting_changes_none(euro_store):
    searcher = Searcher(euro_store)
    assert searcher.refusal("DEFINE M=SHORT;THES=EURT;PAGE=X") == "DLN0403E"
    assert searcher.refusal("DEFINE M=SHORT;THES=EURT;TL=JAPN") == "VIE8012E"
    assert (searcher.session.settings, searcher.session.thesaurus_name) == (Settings(), None)
