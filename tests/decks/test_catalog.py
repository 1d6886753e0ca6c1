import re
from dataclasses import replace

import pytest

from scs.decks.catalog import Decks, texts_to_store
from scs.decks.source import Deck
from scs.decks.tables import CommandEntry, Connector, Queue
from tests.decks.punch import deck, edited, work_screen

BARE = replace(Decks.shipped(), message_files={})


def with_messages(decks, **files):
    return decks.under({"messages": {name: deck(*lines) for name, lines in files.items()}})


def with_table(name, source, decks=BARE):
    return decks.under({"tables": {name: source}})


def said(decks, message_id, language="EN"):
    message = decks.message(["DLNMSGSH", "DLNMSG"], message_id, language)
    return message and message.fill({"n": 7})


@pytest.fixture
def decks():
    return with_messages(
        BARE,
        DLNMSG=["ABC0001E one {n}", "ABC0002E two", "ABC0003E three"],
        DLNMSG_IT=["ABC0001E uno {n}", "ABC0002E due"],
        DLNMSGSH=["ABC0002E 2"],
        MINE=["ABC0003E mine"],
        CCLHELP=["=== FIND", "Finds", "=== SHOW", "Shows"],
        CCLHELP_IT=["=== FIND", "Trova"],
    )


def test_the_first_file_wins_and_within_it_the_language(decks):
    ids = "ABC0001E", "ABC0002E", "ABC0003E", "ABC0004E"
    assert [said(decks, each) for each in ids] == ["one 7", "2", "three", None]
    assert [said(decks, each, "IT") for each in ids] == ["uno 7", "2", "three", None]
    assert decks.topics("CCLHELP", "IT") == {"FIND": "Trova", "SHOW": "Shows"}
    assert decks.languages == ("EN", "IT")


def test_a_loaded_file_replaces_only_its_own_messages_and_topics(decks):
    decks = with_messages(decks, DLNMSG=["ABC0001E ONE"], CCLHELP=["=== LOCAL", "Ours"])
    assert (said(decks, "ABC0001E"), said(decks, "ABC0003E")) == ("ONE", "three")
    assert list(decks.topics("CCLHELP")) == ["FIND", "SHOW", "LOCAL"]


def test_a_stored_message_whose_value_is_no_longer_offered_gives_way(decks):
    decks = with_messages(decks, DLNMSG=["ABC0001E {gone}", "ABC0003E 3", "ABC0009E withdrawn"])
    assert (said(decks, "ABC0001E"), said(decks, "ABC0003E")) == ("one 7", "3")


def test_the_fct_closes_and_redirects(decks):
    fct = deck(
        " DFHFCT DATASET=DLNMSG,DSNAME=MINE", " DFHFCT DATASET=DLNMSGSH,FILSTAT=(ENABLED,CLOSED)"
    )
    decks = with_table("DFHFCT", fct, decks)
    assert [said(decks, each) for each in ("ABC0002E", "ABC0003E")] == ["two", "mine"]
    assert decks.topics("CCLHELP", "IT") == {}


def test_stored_decks_load_though_they_predate_a_shipped_program():
    decks = Decks.of(
        {"tables": {"DFHPPT": " DFHPPT PROGRAM=SCSSIGN\n"}, "maps": {"MINE": work_screen().text}}
    )
    assert decks.tables.programs == Decks.shipped().tables.programs
    assert decks.tables.transactions == Decks.shipped().tables.transactions
    assert len(decks.maps["SCS80401"].fields) == 21
    assert decks.maps["VIE80401"] == Decks.shipped().maps["VIE80401"]


def test_the_shipped_queues_and_terminals():
    tables = Decks.shipped().tables
    assert {name: (each.format, each.printer) for name, each in tables.queues.items()} == {
        "OFFLINE": ("TEXT", None),
        "TEXT": ("TEXT", None),
        "RIS": ("RIS", None),
        "CSV": ("CSV", None),
        "JSON": ("JSONL", None),
        "PRT1": ("TEXT", "PRT1"),
    }
    assert tables.terminals["PRT1"].printer
    for entry in tables.terminals.values():
        assert all(map(entry.admits, ("127.0.0.1", "::1", "::ffff:127.0.0.1")))
        assert not any(map(entry.admits, ("192.0.2.7", "2001:db8::1", "", "localhost")))


def test_entries():
    def tables(name, *lines):
        return with_table(name, deck(*lines)).tables

    assert tables("DFHDCT", " dfhdct destid=q,pagesize=(66,132)").queues == {
        "Q": Queue("Q", "TEXT", None, 66, 132)
    }
    assert tables("SCSCMDEF", " DLNCMDEF NAME=HELP,SHORT=HE,ALIAS=(?),PROGRAM=P").commands == (
        CommandEntry("HELP", "HE", ("?",), "P"),
    )
    relators = (
        " VIETREL CONNECTOR=KIN,RELATION=(BT,NT),LEVELS=ALL",
        " VIETREL CONNECTOR=RT,RELATION=RT",
    )
    assert tables("VIETX", *relators).relators["X"] == {
        "KIN": Connector(("BT", "NT"), None),
        "RT": Connector(("RT",), 1),
    }
    tct = tables(
        "DFHTCT",
        " DFHTCT TRMIDNT=A,CODEPAGE=37,ADDRESS=192.0.2.0/24",
        " DFHTCT TRMIDNT=B,TRMTYPE=TWX,ADDRESS=192.0.2.7,LINELEN=72,UCTRAN=YES",
    )
    assert tct.terminals["A"].codepage == "037"
    teletype = tct.teletype_at("192.0.2.7")
    assert (teletype.name, teletype.columns, teletype.upper_case) == ("B", 72, True)
    assert tct.teletype_at("192.0.2.8") is None


def test_what_is_disabled_is_left_out():
    pct = edited("DFHPCT", "DLNSIGN,TRNSTAT=EN", "DLNSIGN,TRNSTAT=DIS")
    ppt = edited("DFHPPT", "SCS504,PGMSTAT=EN", "SCS504,PGMSTAT=DIS")
    before, after = BARE.tables, with_table("DFHPCT", pct, with_table("DFHPPT", ppt)).tables
    assert before.transactions.keys() - after.transactions.keys() == {"AQUA"}
    assert before.programs - after.programs == {"SCS504"}


@pytest.mark.parametrize("end", ["", " DFHFCT TYPE=FINAL\n END\n"])
def test_a_file_left_out_stays_closed_but_one_of_a_later_release_is_open(end):
    stored = texts_to_store("tables", {"DFHFCT": Deck("f", f" DFHFCT DATASET=DLNMSG\n{end}")})
    assert stored["DFHFCT"].endswith(end)
    assert list(Decks.of({"tables": stored}).tables.files) == ["DLNMSG"]
    earlier = re.sub(".*RDXMSG.*\n", "", stored["DFHFCT"])
    assert list(Decks.of({"tables": {"DFHFCT": earlier}}).tables.files) == ["DLNMSG", "RDXMSG"]
