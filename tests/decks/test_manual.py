"""The decks that docs/decks.rst shows are sound."""

import re
from textwrap import dedent

import pytest

from scs.decks.cards import parse_cards
from scs.decks.checking import check
from scs.decks.dbcb import parse_dbcb
from scs.decks.source import Deck
from scs.errors import Failure
from scs.layout import STANDARD
from tests.needs import ROOT


def example(containing):
    blocks = re.findall(r":: text\n\n((?:   .*\n)+)", (ROOT / "docs/decks.rst").read_text())
    (block,) = (each for each in blocks if containing in each)
    return dedent(block)


@pytest.mark.parametrize(
    ("kind", "name", "marker"), [("maps", "MINE", "DFHMDI"), ("messages", "DLNMSG", "A comment")]
)
def test_it_loads_without_a_note(kind, name, marker):
    decks = {name: Deck("f", example(marker))}
    assert check({kind: decks}, kind, decks) == []


def test_the_fault_is_worded_as_shown():
    decks = {"DLNMSG": Deck("DLNMSG.msg", "DLN0135E No set {set}.\n")}
    with pytest.raises(Failure) as caught:
        check({"messages": decks}, "messages", decks)
    assert example("Error:") == f"Error: {caught.value}\n"


def test_the_cards_and_the_dbcb():
    assert parse_cards(Deck("f", example("200255")), STANDARD).labels["TX"] == ("TITLE", "ABSTRACT")
    assert parse_dbcb(Deck("f", example("DLNDBCB"))).labels["CO"] == ("COURT",)
