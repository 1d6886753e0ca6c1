"""Whatever a file holds, a reader gives a result or a Failure that names a place."""

import random
import re

import pytest

from scs.decks.bms import read_maps
from scs.decks.cards import parse_cards, write_cards
from scs.decks.catalog import shipped_decks
from scs.decks.checking import check
from scs.decks.cics import table_name
from scs.decks.dbcb import parse_dbcb
from scs.decks.drawing import draw
from scs.decks.reshaping import write_dbcb
from scs.decks.source import Deck
from scs.decoding import decode
from scs.errors import Failure
from scs.layout import STANDARD
from tests.decks.punch import work_screen
from tests.decks.test_layouts import LAW

ROUNDS = 150
SCRAPS = [*"',()={}|*&0 9\n\t²ß", "''", "===", "99999999999", "NONE", "FINAL", "ND", ""]


def load_map(deck):
    for source in read_maps(deck).values():
        draw(source.map.fitted(27, 132), names=True)
    check({"maps": {"F": deck}}, "maps", {"F": deck})


def load_table(deck):
    decks = {table_name(deck, "VIETX"): deck}
    check({"tables": decks}, "tables", decks)


def load_messages(deck):
    check({"messages": {"DLNMSG": deck}}, "messages", {"DLNMSG": deck})


def load_dbcb(deck):
    layout = parse_dbcb(deck)
    assert parse_dbcb(Deck("f", write_dbcb(layout)), layout) == layout


READERS = {
    "maps": (load_map, [work_screen(" DFHMDF POS=5,XINIT=C1C2,COLOR=RED").text]),
    "tables": (load_table, [deck.text for deck in shipped_decks("tables").values()]),
    "messages": (
        load_messages,
        ["* c\nDLN0135E {number:>3} {number|a|b}\n  {{x}}\n", "=== A\nb\n"],
    ),
    "dbcb": (load_dbcb, [LAW.text, " DLNDBCB LIKE=STANDARD\n DLNDROP NAMES=(NA,DOI)\n"]),
    "cards": (lambda deck: parse_cards(deck, STANDARD), [write_cards(STANDARD)]),
}


def damaged(chance, text):
    if chance.random() < 0.1:
        return chance.randbytes(chance.choice([0, 1, 80, 500]))
    pieces = re.findall(r"\w+| +|\W", text)
    for _ in range(chance.randint(1, 3)):
        pieces[chance.randrange(len(pieces))] = chance.choice(chance.choice([SCRAPS, pieces]))
    encoding = chance.choice(["utf-8", "utf-8", "utf-16", "cp037"])
    data = bytearray("".join(pieces).encode(encoding, "replace"))
    if data and chance.random() < 0.2:
        data[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(data)


@pytest.mark.parametrize("kind", READERS)
def test_damaged_decks(kind):
    read, samples = READERS[kind]
    chance = random.Random(1980)
    causes = []
    for _ in range(ROUNDS):
        data = damaged(chance, chance.choice(samples))
        try:
            read(Deck("f", decode(data, "f")))
        except Failure as failure:
            causes.append(str(failure))
    assert ROUNDS // 4 < len(causes) < ROUNDS
    for cause in causes:
        assert re.fullmatch(r"[\w .]+, line [1-9]\d*, column [1-9]\d*: .+", cause)
