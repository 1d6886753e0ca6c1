"""Appendix A: each return code that can arise, and the connection goes on after it."""

import re

import pytest
from sqlalchemy import text

from scs.decks.catalog import Decks
from scs.rdx import Code
from scs.rdx.codes import Cause
from scs.store import bases
from tests.needs import ROOT
from tests.rdx.bench import load_stamps


def many(message, count):
    return "; ".join(message.format(number) for number in range(count))


# code: cases, in each of which the last message gets it
PROVOKED = {
    500: ["GET KEYLIST LAST; GET KEYLIST NEXT > KEY(5)"],
    501: ["GET KEYLIST PREV > KEY(5)"],
    -1: [";", ",", "GET", "OPEN ,", "GET > NAME(3)", "'GET' KEYLIST NEXT", "FIND " + "x" * 16_380],
    -2: ["FETCH RECORD NEXT", "GETKEYLIST", "\0", "\x1b[2J"],
    -3: ["GET STAMP FIRST", "OPEN 12"],
    -5: ["CLOSE DATABASE; " + each for each in ("FIND red", "RECORDSET s", "CLOSE DATABASE")],
    -6: [
        *("GET KEYLIST", "GET KEYLIST NEXT NEXT", "OPEN DATABASE db", "OPEN RECORD r one"),
        *("FIND", "FIND AND", "FIND red blue", "FIND 'red", "FIND red\\", "FIND a THROUGH"),
        *("FIND red ADJ", "FIND PROX red", "FIND a PROX(x) b", "FIND red > COUNT(3)", "FIND `1"),
        *("SELECT FIELDS", "RECORDSET", "RECORDSET SELECT", "RECORDSET SELECT x", "SEEK RECORD"),
        *("LOGIN", "LOGIN GUEST", "LOGOUT now", "CREATE RECORDSET ''", "SEEK RECORDSET first"),
        *("CREATE RECORDSET 'a\tb'", "CREATE RECORDSET " + "n" * 65, "OPEN RECORD r " + "9" * 5000),
    ],
    -9: ["GET KEYLIST SIDEWAYS", "GET KEYLIST 'NEXT' > KEY(3)", "SEEK RECORD LINE 1"],
    -10: ["OPEN DATABASE x NOWHERE", "CLOSE DATABASE STAMPS", "CURRENT DATABASE x"],
    -11: ["OPEN DATABASELIST x", "GET DATABASE FIRST", "DELETE KEYLIST k", "SELECT INDEX TI"],
    -12: ["SELECT DATASETS LOAD3", "CURRENT DATASET `3"],
    -13: ["OPEN KEYLIST x XX", "CURRENT INDEX `99"],
    -14: ["REMOVE FIELDS XX", "CURRENT FIELD XX", "OPEN RECORD r 1; SEEK RECORD FIELD XX"],
    -15: ["CLOSE RECORD x", "CURRENT RECORD x"],
    -16: ["CLOSE KEYLIST x", "CURRENT KEYLIST `1"],
    -17: ["DELETE RECORDSET x", "CLEAR RECORDSET x", "RECORDSET AND x", "CURRENT RECORDSET x"],
    -19: [
        f"GET KEYLIST CURR > {info}"
        for info in (
            *("", "KEY", "KEY()", "KEY(0)", "KEY(-1)", "KEY(3,X)", "KEY(3", "KEY(3),", "(3)"),
            *("KEY(65535),KEY(1)", "KEY(99999999999)"),
        )
    ],
    -300: [many("OPEN DATABASE d{} EURO", 10)],
    -301: [many("OPEN RECORD r{} 1", 101)],
    -302: ["GET RECORD FIRST", "CLOSE RECORD", "SEEK RECORD FIELD TI"],
    -303: [
        *(f"OPEN RECORD r {number}" for number in (0, -1, 6, 2**32 + 1)),
        *(f"RECORDSET SELECT {span}" for span in (0, 6, "3 THROUGH 2", f"1 THROUGH {2**40}")),
    ],
    -304: ["OPEN DATABASE DB EURO", "OPEN KEYLIST K TI", "CREATE RECORDSET s"],
    -305: [many("OPEN KEYLIST k{} TI", 10)],
    -306: [many("CREATE RECORDSET s{}", 30)],
    -400: ["LOGOUT; FIND red", "OPEN DATABASE x LOCKED", "LOGIN NOBODY/GUEST"],
    -500: ["GET RECORDSET FIRST", "GET OPENRECORDLIST NEXT", "GET OPENTOCLIST CURR"],
    -501: ["GET INDEXLIST CURR"],
    -502: ["OPEN KEYLIST x DO; GET KEYLIST FIRST"],
    -600: ["SEEK DATABASELIST x", "SEEK OPENRECORDLIST x"],
    -601: ["OPEN RECORD r 1; REMOVE FIELDS TI; SEEK RECORD FIELD TI"],
    -603: ["FIND red; SEEK RECORDSET 3", "FIND red; SEEK RECORDSET 0"],
    -650: [f"OPEN DATABASE e EURO; {each}" for each in ("OPEN TOC t", "GET TOC FIRST")],
    -651: ["OPEN TOC a; OPEN TOC b; GET TOC LAST; OPEN TOC c"],
    -652: ["OPEN TOC a; GET TOC PREV => 501; OPEN TOC b"],
    -653: ["GET TOC FIRST", "OPEN TOC a; OPEN TOC b; CLOSE TOC; OPEN TOC c"],
    -654: ["OPEN TOC top; " + many("CURRENT TOC top; OPEN TOC t{}", 20)],
    -655: ["CLOSE TOC x", "CURRENT TOC x"],
    -700: ["DELETE RECORDSET; FIND red", "DELETE RECORDSET; RECORDSET NOT"],
    -701: ["CLOSE KEYLIST; FIND red"],
    -703: ["FIND purple"],
    -704: ["OPEN DATABASE e EURO; CREATE RECORDSET t; RECORDSET OR s"],
}
BY_TESTS_OF_THEIR_OWN = {-7, -101, -402, -900, -999}  # here and in test_connection.py


@pytest.mark.parametrize(
    ("code", "script"),
    [(code, script) for code in PROVOKED for script in PROVOKED[code]],
    ids=lambda value: str(value)[:40],
)
def test_code(rdx, code, script):
    rdx.play(f"{script} => {code}".replace("; =>", ";=>")).play("LOGOUT")


def test_a_syntax_error_names_its_column(rdx):
    assert rdx.ask("FIND red blue")[1] == "Syntax error at column 10"


def test_a_base_that_is_gone(rdx, served):
    load_stamps(served, "A_SIXTEEN_LETTER")
    rdx.play("OPEN DATABASE x A_SIXTEEN_LETTER")
    bases.remove(served, "A_SIXTEEN_LETTER")
    assert rdx.ask("GET FIELDLIST FIRST") == (-402, "A_SIXTEEN_LETTER has changed", b"")
    rdx.play("GET DATABASELIST LAST > NAME(1) => [x]; CLOSE DATABASE")


def test_a_store_that_cannot_be_read(rdx, served):
    load_stamps(served, "DAMAGED")
    with served.writing() as connection:
        segments = "SELECT id FROM segments WHERE base_id = :id"
        damage = text(f"DELETE FROM blocks WHERE segment_id IN ({segments})")
        connection.execute(damage, {"id": bases.read(connection, "DAMAGED").id})
    rdx.play("OPEN DATABASE x DAMAGED => -101; FIND red")


def test_the_docs_name_the_codes_that_never_arise():
    page = (ROOT / "docs/cd-rdx.rst").read_text(encoding="utf-8")
    never = re.findall(r"-\d+", re.search(r"codes (-4,.*) never arise", page, re.DOTALL)[1])
    assert sorted([0, *PROVOKED, *BY_TESTS_OF_THEIR_OWN, *map(int, never)]) == sorted(Code)


def test_each_has_a_text_that_fits():
    codes = [*PROVOKED, *BY_TESTS_OF_THEIR_OWN]
    ids = [f"RDX{abs(code):04}{'W' if code > 0 else 'E'}" for code in codes]
    messages = Decks.shipped().message_files["RDXMSG"].messages
    assert set(messages) == {"RDX0000I", *ids, *(f"RDX{cause}E" for cause in Cause)}
    values = {"column": 16_384, "base": "B" * 16, "limit": 200_000, "seconds": 3_600}
    assert max(len(each.fill(values)) for each in messages.values()) <= 30
