"""Each kind of deck changes a dialog that is already signed on."""

import pytest

from scs.decks.cards import parse_cards
from scs.decks.catalog import Decks, texts_to_store
from scs.decks.dbcb import parse_dbcb
from scs.decks.reshaping import write_dbcb
from scs.decks.source import Deck
from scs.net.names import Names
from scs.programs import COMMAND_PROGRAMS, TRANSACTION_PROGRAMS
from scs.service import Service
from scs.store import bases, decks, jobs
from scs.terminal.units import Kind, Reason
from scs.view import Device
from tests.decks.punch import deck, edited, work_screen


class Site:
    def __init__(self, store):
        self.store = store
        self.service = Service(store)

    def connect(self, device=None):
        dialog = self.service.dialog(device or Device())
        dialog.enter("CONNECT CNUCE CCL GUEST GUEST")
        assert dialog.user_name == "GUEST"
        return dialog

    def load(self, kind, name, source):
        decks.put(self.store, kind, texts_to_store(kind, {name: source}))


@pytest.fixture
def site(euro_store, monkeypatch):
    monkeypatch.setattr("scs.stairs.host.DECK_CHECK_SECONDS", 0)
    return Site(euro_store)


def reply(dialog, line):
    return "\n".join(each.text for each in dialog.enter(line).lines)


def test_the_shipped_tables_list_exactly_the_registered_programs():
    tables = Decks.shipped().tables
    assert set(tables.transactions.values()) == set(TRANSACTION_PROGRAMS)
    assert tables.programs == {*TRANSACTION_PROGRAMS, *COMMAND_PROGRAMS}


def test_a_map(site):
    dialog = site.connect(Device(screen=True, charset="037"))
    assert dialog.enter("BASE ?").map == Decks.shipped().maps["SCS80401"]
    screen = work_screen(" DFHMDF POS=0,INITIAL='Pisa'", BODY="POS=(2,1),LENGTH=79,OCCURS=4")
    site.load("maps", "MINE", screen)
    view = dialog.enter("BASE ?")
    assert (view.map.fields[-1].initial, len(view.lines)) == ("Pisa", 4)


def test_a_message_and_its_reset(site):
    dialog = site.connect()
    before = reply(dialog, "FIND S=9")
    site.load("messages", "DLNMSGSC", deck("DLN0135E Set {number}? Never heard of it."))
    assert reply(dialog, "FIND S=9") == "DLN0135E Set 9? Never heard of it."
    decks.reset(site.store, "messages")
    assert reply(dialog, "FIND S=9") == before


def test_the_pct(site):
    dialog = site.service.dialog(Device())
    dialog.start()
    site.load("tables", "DFHPCT", edited("DFHPCT", "=SCST", "=PISA"))
    assert dialog.enter("SCST GUEST GUEST").failed
    dialog.enter("PISA GUEST GUEST")
    assert dialog.user_name == "GUEST"


def test_the_ppt(site):
    dialog = site.connect()
    assert not dialog.enter("FIND energy").failed
    site.load("tables", "DFHPPT", edited("DFHPPT", "SCS502,PGMSTAT=EN", "SCS502,PGMSTAT=DIS"))
    assert dialog.enter("FIND energy").failed


def test_the_fct(site):
    dialog = site.connect()
    site.load("messages", "OURS", deck("=== FIND", "Ask at the desk."))
    assert "Ask at the desk." not in reply(dialog, "HELP FIND")
    site.load("tables", "DFHFCT", edited("DFHFCT", "=CCLHELP", "=CCLHELP,DSNAME=OURS"))
    assert "Ask at the desk." in reply(dialog, "HELP FIND")
    site.load("tables", "DFHFCT", deck(" DFHFCT DATASET=DLNMSG"))
    assert reply(dialog, "HELP FIND").startswith("DLN0570W")


def test_the_dct(site):
    dialog = site.connect()
    dialog.enter("FIND energy")
    assert dialog.enter("PRINT DISK=REFS").failed
    site.load("tables", "DFHDCT", edited("DFHDCT", "DESTID=RIS", "DESTID=REFS"))
    dialog.enter("PRINT DISK=REFS")
    assert [(job.queue, job.format) for job in jobs.every(site.store)] == [("REFS", "RIS")]


def test_the_tct(site):
    def claim(kind, name=None):
        return Names().claim("holder", site.service.decks.tables, "127.0.0.1", kind, name)

    assert claim(Kind.DISPLAY, "DESK") is Reason.INVALID_NAME
    assert not claim(Kind.TELETYPE).upper_case
    tct = deck(" DFHTCT TRMIDNT=DESK,CODEPAGE=280", " DFHTCT TRMIDNT=OLD,TRMTYPE=TWX,UCTRAN=YES")
    site.load("tables", "DFHTCT", tct)
    assert claim(Kind.DISPLAY, "DESK").code_page == "280"
    assert claim(Kind.TELETYPE).upper_case


def test_the_command_table(site):
    dialog = site.connect()
    assert dialog.enter("TROVA energy").failed
    site.load("tables", "SCSCMDEF", edited("SCSCMDEF", "NAME=FIND", "NAME=FIND,ALIAS=TROVA"))
    assert "RESULT S=1" in reply(dialog, "TROVA energy")


def test_a_relator_table(site):
    dialog = site.connect()
    dialog.enter("BASE EURO;THES=EURT")
    site.load("tables", "VIETEURT", deck(" VIETREL CONNECTOR=SOTTO,RELATION=NT,LEVELS=ALL"))
    ours, standard = (
        reply(dialog, f"FIND CT {connector} fuels").rpartition(":")[2]
        for connector in ("SOTTO", "DOWN")
    )
    assert ours == standard
    assert int(ours.split()[0]) > 0


def test_cards_and_a_dbcb(site):
    dialog = site.connect()
    layout = bases.named(site.store, "EURO").layout
    found = reply(dialog, "FIND TI=energy").rpartition(":")[2]
    layout = parse_cards(deck("200255", "TT TITLE"), layout)
    bases.update(site.store, "EURO", layout=layout)
    assert reply(dialog, "FIND TT=energy").endswith(f"RESULT S=2:{found}")
    private = Deck("f", write_dbcb(layout).replace("PRIVACY=0", "PRIVACY=10", 2))
    bases.update(site.store, "EURO", layout=parse_dbcb(private, layout))
    assert dialog.enter("FIND TT=energy").failed
