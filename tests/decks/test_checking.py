import pytest

from scs.decks.catalog import KINDS, Decks, shipped_decks
from scs.decks.checking import check
from tests.decks.punch import deck, edited, fault, map_set, work_screen

SHIPPED = Decks.shipped().message_files


def checked(kind, **decks):
    return check({kind: decks}, kind, decks)


@pytest.mark.parametrize("kind", KINDS)
def test_the_shipped_decks_pass_without_a_note(kind):
    assert checked(kind, **shipped_decks(kind)) == []


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (work_screen(PROMPT=None), "2:10 map SCS80401 has no field PROMPT"),
        (work_screen(COMMAND=None), "2:10 map SCS80401 has no field COMMAND"),
        (work_screen(SIZE="(32,80)"), "2:10 map SCS80401 must fit 24 rows"),
        (work_screen(COMMAND="POS=(22,1),LENGTH=159"), "6:9 COMMAND is protected"),
        (work_screen(COMMAND="POS=(22,1),LENGTH=159,ATTRB=NUM"), "6:9 COMMAND is numeric"),
        (work_screen(COMMAND="POS=(22,1),LENGTH=5,ATTRB=IC"), "6:9 COMMAND needs a LENGTH"),
        (work_screen(KEYS="POS=(24,1),LENGTH=9,OCCURS=2"), "5:6 KEYS cannot have OCCURS"),
        (work_screen(BODY="POS=(2,1),LENGTH=799"), "3:6 each BODY field must end in its own row"),
        (work_screen(BODY="POS=(2,1),LENGTH=39,OCCURS=8"), "3:6 each BODY field must stand"),
        (work_screen(BODY="POS=(2,1),LENGTH=79"), "3:6 BODY needs at least 4 rows"),
        (work_screen(" DFHMDF POS=(23,9),LENGTH=1"), "7:2 this field overlays COMMAND"),
        (work_screen(" DFHMDF POS=(1,70),LENGTH=11"), "7:2 this field overlays BODY"),
    ],
)
def test_maps_that_a_program_could_not_use(source, expected):
    assert fault(lambda: checked("maps", F=source)).startswith(expected)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (map_set(), "no program shows map MAP"),
        (work_screen(" DFHMDF POS=0,LENGTH=2,INITIAL='Pisa'"), "INITIAL is cut"),
        (work_screen(" DFHMDF POS=0,ATTRB=BRT,INITIAL='Pisa'"), "only COMMAND is read"),
    ],
)
def test_notes_on_maps(source, expected):
    (note,) = checked("maps", F=source)
    assert expected in note


def test_two_loaded_decks_cannot_hold_one_map():
    result = {"maps": {"OLD": work_screen(), "NEW": work_screen()}}
    assert "also in the loaded deck OLD" in fault(check, result, "maps", {"NEW": work_screen()})


@pytest.mark.parametrize(
    ("name", "lines", "expected"),
    [
        (
            "DLNMSG",
            ["DLN0135E No {set}"],
            "1:13 unknown placeholder {set}; DLN0135E offers {number}",
        ),
        ("DLNMSG_IT", ["DLN0205E {x}"], "1:10 unknown placeholder {x}; DLN0205E offers none"),
        ("DLNMSG", ["*", "DLN0135W x"], "2:1 unknown message id DLN0135W; did you mean"),
        ("DLNMSG", ["* empty"], "1:1 the file has no message"),
        ("DLNMSG", ["=== FIND", "x"], "1:1 DLNMSG holds no help topics"),
        ("CCLHELP", ["DLN0135E x"], "1:1 CCLHELP holds only help topics"),
    ],
)
def test_faulty_messages(name, lines, expected):
    assert fault(lambda: checked("messages", **{name: deck(*lines)})).startswith(expected)


def test_a_message_file_that_nothing_reads_gets_a_note():
    (note,) = checked("messages", DLNMGS=deck("DLN0135E None."))
    assert note.startswith("f: the DFHFCT opens no file DLNMGS, so it has no effect yet")


@pytest.mark.parametrize(
    ("table", "old", "new", "expected"),
    [
        ("DFHPCT", "=SCSSIGN", "=OTHER", "10:34 transaction SCST needs the program OTHER"),
        ("DFHPCT", "=SCSSIGN", "=SCS502", "10:34 SCS502 cannot run transaction SCST"),
        ("DFHPCT", "=AQTL", "=SCST", "11:21 SCST is already on line 10"),
        ("DFHPCT", "=AQTL", "=AQTLS", "11:29 TRANSID needs a letter"),
        ("DFHPCT", "DFHPCT TYPE=FINAL", "DFHPPT TYPE=FINAL", "DFHPPT needs a file of its own"),
        ("DFHPCT", "=INITIAL", "=INITIAL,TRANSID=X", "DFHPCT has no operand TRANSID"),
        ("DFHPCT", "SIGN,TRNSTAT=EN", "SIGN,TRNSTAT=DIS", "1:1 no way is left to sign on"),
        ("DFHPPT", "SIGN,PGMSTAT=EN", "SIGN,PGMSTAT=DIS", "1:1 no way is left to sign on"),
        ("DFHPPT", "=SCS501", "=SYSTEM", "SYSTEM is no registered program"),
        (
            "DFHPPT",
            "  DFHPPT TYPE=ENTRY,PROGRAM=SCSSIGN",
            "*",
            "SCSSIGN, which is not in the DFHPPT (f)",
        ),
        (
            "DFHPPT",
            "  DFHPPT TYPE=ENTRY,PROGRAM=SCS502",
            "*",
            "command FIND needs the program SCS502",
        ),
        ("DFHFCT", "=CCLHELP", "=CCLHLP", "no program reads a file CCLHLP; did you mean CCLHELP"),
        ("DFHFCT", "=CCLHELP", "=CCLHELP,DSNAME=MINE", "CCLHELP is redirected to MINE"),
        ("DFHFCT", "=OPENED", "=CLOSED", "6:3 DLNMSG must be open"),
        ("DFHDCT", "TERMID=PRT1", "TERMID=T001", "queue PRT1 goes to T001, which is no printer"),
        ("DFHDCT", "DESTID=OFFLINE", "DESTID=ONLINE", "there is no queue OFFLINE"),
        ("DFHDCT", "FORMAT=RIS", "FORMAT=PDF", "FORMAT cannot be PDF"),
        ("DFHDCT", "FORMAT=RIS", "FORMAT=RIS,PAGESIZE=(60,80)", "only FORMAT=TEXT has pages"),
        ("DFHTCT", "=PRT1", "=PRT2", "no printer (TRMTYPE=3287) in the DFHTCT (f); use PRT2"),
        ("DFHTCT", "127.0.0.0/8", "EXAMPLE.ORG", "EXAMPLE.ORG is not an address"),
        ("DFHTCT", "UCTRAN=NO", "CODEPAGE=280", "CODEPAGE does not apply to TRMTYPE=TWX"),
        ("DFHTCT", "::1)\n", "::1),CODEPAGE=999\n", "unknown code page 999"),
    ],
)
def test_faulty_tables(table, old, new, expected):
    assert expected in fault(lambda: checked("tables", **{table: edited(table, old, new)}))


@pytest.mark.parametrize(
    ("name", "line", "expected"),
    [
        ("SCSCMDEF", " DLNCMDEF NAME=FI,PROGRAM=SCS503", "2:2 FI would mean both FIND and FI"),
        ("SCSCMDEF", " DLNCMDEF NAME=A,SHORT=B,PROGRAM=SCS503", "2:18 A does not start with B"),
        ("SCSCMDEF", " DLNCMDEF NAME=A,PROGRAM=SCSSIGN", "2:18 SCSSIGN cannot run command A"),
        ("VIETX", " VIETREL CONNECTOR=AND,RELATION=RT", "2:10 AND is a word of the search"),
        ("VIETX", " VIETREL CONNECTOR=X,RELATION=UF", "2:31 RELATION cannot be UF"),
    ],
)
def test_faulty_commands_and_connectors(name, line, expected):
    first = " DLNCMDEF NAME=FIND,SHORT=F,PROGRAM=SCS502" if name == "SCSCMDEF" else "*"
    assert fault(lambda: checked("tables", **{name: deck(first, line)})).startswith(expected)


def test_a_message_in_a_file_that_another_hides_gets_a_note():
    message_id = next(iter(SHIPPED["DLNMSGSC"].messages.keys() - SHIPPED["DLNMSG"].messages.keys()))
    (note,) = checked("messages", DLNMSG=deck(f"{message_id} Mine."))
    assert note.endswith(f"{message_id} belongs in DLNMSGSC, not DLNMSG")
