"""What a user may not see leaves no trace, and an open database follows its base."""

from dataclasses import replace

import pytest

from scs.layout import STANDARD
from scs.search.loading import Mode, load
from scs.store import bases, users
from tests.rdx.bench import FIRST_LOAD, LAYOUT, SECOND_LOAD, load_stamps, record

CHIEF = r"LOGIN CHIEF/'a/b\; \'c\''"
OPENED = "OPEN DATABASE db {}; OPEN KEYLIST k FT; CREATE RECORDSET s"


@pytest.fixture
def own(served):
    load_stamps(served, "OWN")
    yield "OWN"
    bases.remove(served, "OWN")


def test_nothing_is_readable_before_login(connect):
    rdx = connect()
    messages = ["GET SERVERLIST FIRST", "GET DATABASELIST COUNT", "FIND red", "OPEN TOC t"]
    messages += [f"OPEN DATABASE d {base}" for base in ("STAMPS", "CLOSED", "NOWHERE")]
    assert set(map(rdx.ask, messages)) == {(-400, "LOGIN first", b"")}


def test_a_wrong_password_is_like_a_wrong_user_and_ends_the_session(rdx, served):
    users.add(served, "FORGETFUL", "right")
    assert rdx.ask("LOGIN FORGETFUL/wrong") == rdx.ask("LOGIN UNKNOWN/wrong")
    rdx.play("GET KEYLIST FIRST => -400")


def test_a_wrong_key(rdx, served, own):
    bases.update(served, own, password="right")
    rdx.play("OPEN DATABASE x OWN wrong => -400; GET DATABASELIST COUNT > COUNT(1) => [1]")


@pytest.mark.parametrize("key", ["", "key", "wrong"])
def test_a_closed_base_is_like_none(rdx, key):
    assert rdx.ask(f"OPEN DATABASE x CLOSED {key}") == rdx.ask(f"OPEN DATABASE x NOWHERE {key}")


def survey(rdx):
    columns = {
        "FIELDLIST": "NAME ID",
        "INDEXLIST": "NAME ID COUNT",
        "DATASETFIELDLIST": "NAME ID",
        "DATABASELIST": "NRECS MAXREC",
        "KEYLIST": "KEY COUNT FREQ",
        "RECORD": "SUBREC FLDID SRNUM",
        "OPENRECORDLIST": "RECSIZE",
    }
    probes = ["OPEN KEYLIST x RM", "CURRENT FIELD RM", "SELECT FIELDS REMARKS", "CUR FIELD `25"]
    probes += ["SEEK RECORD FIELD RM", "SEEK INDEXLIST RM", "FIND secret", "FIND LIKE secrets"]
    rdx.play("OPEN RECORD r 2")
    lists = [rdx.column(table, name) for table in columns for name in columns[table].split()]
    return lists, list(map(rdx.ask, probes))


def test_a_private_paragraph_is_like_none(connect, served):
    public = [
        replace(each, paragraphs=tuple(p for p in each.paragraphs if p.name != "REMARKS"))
        for each in FIRST_LOAD
    ]
    load(served, "PUBLIC", public, STANDARD)
    load(served, "PUBLIC", SECOND_LOAD)
    without, hidden, shown = (
        survey(connect(f"{login}; {OPENED.format(base)}"))
        for login, base in [
            ("LOGIN GUEST/GUEST", "PUBLIC"),
            ("LOGIN GUEST/GUEST", "STAMPS"),
            (CHIEF, "STAMPS"),
        ]
    )
    assert hidden == without
    assert shown[0][0][0] == "RM"
    assert [code for code, _, _ in shown[1]] == [0] * len(shown[1])


@pytest.mark.parametrize("selection", ["SELECT DATASETS *", "REMOVE DATASETS LOAD2"])
def test_later_loads_show_and_sets_keep_their_members(rdx, served, own, selection):
    rdx.play(f"CLOSE DATABASE; {OPENED.format(own)}; {selection}; FIND blue; SEEK KEYLIST blue")
    load(served, own, [record("Blue bonnet")])
    rdx.play("GET DATABASELIST CURR > NRECS(1) => [6]; GET DATASETLIST COUNT > COUNT(1) => [3]")
    assert rdx.found == [1, 2]
    whole = selection.startswith("SELECT")
    assert rdx.data("GET KEYLIST NEXT > KEY(2)") == ("bo" if whole else "br")
    assert rdx.play("FIND blue").found == ([1, 2, 6] if whole else [1, 2])


def test_a_withdrawn_record_cannot_be_opened(rdx, served):
    load(served, "UPDATED", [record("Old", ACCESSION="a"), record("Kept", ACCESSION="b")])
    rdx.play(f"CLOSE DATABASE; {OPENED.format('UPDATED')}; OPEN RECORD r 1")
    load(served, "UPDATED", [record("New", ACCESSION="a")], mode=Mode.UPDATE)
    rdx.play("GET RECORD CURR => -303; OPEN RECORD q 1 => -303; RECORDSET SELECT 1 => -303")
    assert rdx.play("RECORDSET SELECT 1 THROUGH 3").found == [2, 3]


@pytest.mark.parametrize(
    "change",
    [
        lambda store: load(store, "OWN", SECOND_LOAD, mode=Mode.REPLACE),
        lambda store: (bases.remove(store, "OWN"), load_stamps(store, "OWN")),
        lambda store: bases.update(store, "OWN", access=["CHIEF"]),
        lambda store: bases.update(store, "OWN", password="new"),
        lambda store: bases.update(store, "OWN", layout=replace(LAYOUT, cards=LAYOUT.cards[2:])),
    ],
)
def test_a_base_that_is_no_longer_what_was_opened(rdx, served, own, change):
    rdx.play("OPEN DATABASE x OWN; OPEN RECORD r 1")
    change(served)
    rdx.play("GET RECORD CURR => -402; GET DATABASELIST CURR > NRECS(3) => -402; CLOSE DATABASE")


@pytest.mark.parametrize(
    "change", [users.remove, lambda store, name: users.set_level(store, name, 0)]
)
def test_a_user_who_loses_rights_is_logged_out(connect, served, change):
    name = f"USER{len(users.every(served))}"
    users.add(served, name, "x", level=5)
    rdx = connect(f"LOGIN {name}/x; OPEN DATABASE db STAMPS; OPEN KEYLIST k RM")
    change(served, name)
    rdx.play("GET KEYLIST FIRST => -400")
