"""Each message form and example of the standard, by its section, over a socket."""

import pytest

from tests.rdx.bench import LONG_TEXT

SCRIPTS = {
    "5.3 member currency": """
        GET FIELDLIST CURR > NAME(30)  => -501
        GET FIELDLIST NEXT
        GET FIELDLIST CURR > NAME(30)  => [AN                            ]
        SEEK FIELDLIST AU; GET INDEXLIST LAST; GET FIELDLIST COUNT
        GET FIELDLIST CURR > NAME(2)   => [AU]
        SEEK FIELDLIST nothing         => -600
        GET FIELDLIST PREV > NAME(2)   => [TI]
    """,
    "5.3 object currency": """
        SEEK KEYLIST mail; OPEN KEYLIST years PY
        GET KEYLIST CURR > KEY(4)      => [1970]
        GET OPENKEYLIST CURR > NAME(5) => [years]
        GET OPENKEYLIST FIRST
        GET KEYLIST CURR > KEY(4)      => [1970]
        CURRENT KEYLIST k
        GET KEYLIST CURR > KEY(4)      => [mail]
    """,
    "5.3 a database brings its own objects": """
        FIND blue; SEEK FIELDLIST AU; OPEN DATABASE other EURO
        GET OPENRECORDSETLIST COUNT > COUNT(1) => [0]
        GET FIELDLIST CURR             => -501
        CREATE RECORDSET s; GET DATABASELIST FIRST
        GET RECORDSET COUNT > COUNT(1) => [0]
        CURRENT DATABASE db
        GET RECORDSET COUNT > COUNT(1) => [2]
        GET FIELDLIST CURR > NAME(2)   => [AU]
    """,
    "5.7 abbreviations": """
        O DB e EURO => [e]; CLOSE DB; CUR DB db; G DBL FIRST > NAME(2) => [db]
        O KL t TI; CR RECSET a; F red; SK KL ai > KEY(3) => [air]; CUR KL k
        CUR RECSET s; REC OR a; RECSET REM 1; REC SEL 2; G RECSET FIRST > NUMBER(1) => [2]
        CLR RECSET; G RECSET COUNT > COUNT(1) => [0]
        REM DS `1; CUR DS `1 > SEL(1) => [N]; SEL DS `1; CUR DS `1 > SEL(1) => [Y]
        O REC r 2; CUR REC r; SK REC FIELD TI; G REC CURR > SUBREC(4) => [Blue]; CLOSE REC
    """,
    "5.7 ids": """
        REMOVE FIELDS *; SELECT FIELD `1
        SEEK FIELDLIST `1 > NAME(2),SEL(1) => [ANY]
        CURRENT FIELD 2 > NAME(2),SEL(1)   => [TIN]
        OPEN KEYLIST t `3; SEEK INDEXLIST `3 > NAME(2) => [TI]
        GET OPENKEYLIST LAST > IDXID(1)    => [3]
        CURRENT FIELD '`1'                 => -14
        CURRENT FIELD `0                   => -14
    """,
    "5.7 delimiters, quotes and case": r"""
        open,keylist , 'two words',ft   => [two words]
        OPEN KEYLIST a\,b\ \;\>\`\'\\\*\? FT => [a,b ;>`'\*?]
        OPEN KEYLIST 'c,;>`\'' FT       => [c,;>`']
        OPEN KEYLIST Ünï FT             => [Ünï]
        CURRENT KEYLIST üNÏ>name(5)     => [Ünï]
    """,
    "6.1 OPEN": r"""
        OPEN DATABASE stamp l:\\stamps\\stampdb => -10
        OPEN DATABASE stamp ../STAMPS   => -10
        OPEN DATABASE stamp stamps      => [stamp]
        OPEN DATABASE safe LOCKED 'open sesame' => [safe]
        OPEN KEYLIST k1 'word list'     => -13
        OPEN KEYLIST k1 'ft'            => [k1]
        OPEN RECORD rec1 `1             => [rec1]
        GET RECORD CURR > SRNUM(1),SUBREC(3) => [1Red]
        OPEN RECORD rec2 2              => [rec2]
        GET RECORD NEXT > SRNUM(1)      => [2]
        OPEN RECORDSET t                => [t]
    """,
    "6.2 CLOSE": """
        OPEN RECORD a 1; OPEN RECORD b 2; CLOSE RECORD a; GET RECORD CURR
        CLOSE RECORD; GET RECORD CURR => -302; GET OPENRECORDLIST COUNT > COUNT(1) => [0]
        OPEN KEYLIST a TI; OPEN KEYLIST b TI; CLOSE KEYLIST a; GET KEYLIST CURR
        CLOSE KEYLIST; GET KEYLIST CURR => -701; GET OPENKEYLIST COUNT > COUNT(1) => [1]
        CLOSE RECORDSET s; GET RECORDSET COUNT => -700
        OPEN DATABASE a EURO; OPEN DATABASE b EURO; CLOSE DATABASE a; GET FIELDLIST FIRST
        CLOSE DATABASE; GET FIELDLIST FIRST => -5; GET DATABASELIST COUNT > COUNT(1) => [1]
    """,
    "6.3 and 6.4 fields": """
        OPEN RECORD r 1;       GET RECORD COUNT > COUNT(1) => [6]
        GET RECORD LAST
        REMOVE FIELDS TI,ED;   GET RECORD COUNT > COUNT(1) => [4]
        GET RECORD CURR > SRNUM(1),SUBREC(5) => [1|Abel]
        REMOVE FIELDS *;       GET RECORD FIRST => -500
        SELECT FIELDS PY, title
        GET RECORD COUNT > COUNT(1) => [2]
        SELECT FIELDS AU,XX => -14; GET RECORD COUNT > COUNT(1) => [2]
        SELECT FIELDS CT; SEEK FIELDLIST PT > SEL(1) => [Y]; SEEK FIELDLIST ST > SEL(1) => [Y]
        SELECT FIELDS *;       GET RECORD COUNT > COUNT(1) => [6]
    """,
    "6.3 and 6.4 datasets": """
        SEEK KEYLIST mail > COUNT(1),FREQ(1) => [34]
        REMOVE DATASETS LOAD1
        SEEK KEYLIST mail > COUNT(1),FREQ(1) => [12]
        SEEK KEYLIST blue > KEY(5)           => [green]
        GET KEYLIST COUNT > COUNT(2)         => [12]
        FIND red;      GET RECORDSET COUNT > COUNT(1) => [1]
        RECORDSET NOT; GET RECORDSET FIRST > NUMBER(1) => [5]
        REMOVE DATASETS *; GET KEYLIST FIRST => -502; FIND red => -703
        SELECT DATASETS LOAD1,LOAD2; FIND red; GET RECORDSET COUNT > COUNT(1) => [3]
        REMOVE DATASETS `1,`2; SELECT DATASETS *; SEEK KEYLIST blue > EXACT(1) => [Y]
    """,
    "6.5 fields of a dataset, datasets of a field": """
        GET DATASETFIELDLIST COUNT > COUNT(2) => [9 ]
        CURRENT DATASET LOAD1
        GET DATASETFIELDLIST COUNT > COUNT(2) => [7 ]
        SEEK DATASETFIELDLIST AB > NAME(2)    => [AB]
        SEEK DATASETFIELDLIST UT              => -600
        GET FIELDDATASETLIST COUNT > COUNT(1) => [2]
        CURRENT FIELD UT
        GET FIELDDATASETLIST FIRST > NAME(5)  => [LOAD2]
        CURRENT FIELD DO; GET FIELDDATASETLIST FIRST => -500
    """,
    "6.6 SEEK": """
        OPEN RECORD r 3; FIND air
        SEEK DATABASELIST DB > PATH(6)        => [STAMPS]
        SEEK INDEXLIST au > NAME(2)           => [AU]
        SEEK FIELDLIST ABSTRACT > NAME(2)     => [AB]
        SEEK DATASETLIST load2 > ID(1)        => [2]
        SEEK OPENRECORDSETLIST s > COUNT(1)   => [3]
        SEEK OPENRECORDLIST r > RECNUM(1)     => [3]
        SEEK OPENKEYLIST FT > NAME(1)         => [k]
        SEEK OPENKEYLIST k > IDXID(1)         => [1]
        SEEK OPENKEYLIST TI                   => -600
        SEEK RECORD FIELD 'AB' > SRNUM(1)     => [3]
        SEEK RECORD FIELD UT                  => -600
        SEEK RECORD SUBREC 4 > SRTYPE(1)      => [C]
        SEEK RECORD SUBREC 99                 => -600
        SEEK RECORDSET 2 > NUMBER(1),SEQ(1)   => [32]
        GET RECORDSET NEXT > NUMBER(1),SEQ(1) => [53]
    """,
    "6.6 SEEK KEYLIST": """
        SEEK KEYLIST STAMP > KEY(6),EXACT(1)  => [stamp Y]
        SEEK KEYLIST sta > KEY(6),EXACT(1)    => [stamp N]
        GET KEYLIST NEXT > KEY(6),EXACT(1),COUNT(1),FREQ(1) => [stampsY12]
        SEEK KEYLIST zzz => 500; GET KEYLIST CURR => -501
        OPEN KEYLIST a AU
        SEEK KEYLIST 'Abel, N.' > KEY(6),COUNT(1),EXACT(1) => [abel n2Y]
        SEEK KEYLIST Çe > KEY(7),EXACT(1)     => [celik aN]
        OPEN KEYLIST y PY
        SEEK KEYLIST 1972 > KEY(4),EXACT(1)   => [1975N]
        SEEK KEYLIST 1981 => 500; SEEK KEYLIST soon => -6
        OPEN KEYLIST d PD
        SEEK KEYLIST 03/00/1971 > KEY(8),EXACT(1) => [1971-03 Y]
        OPEN KEYLIST none DO; SEEK KEYLIST x => -502; GET KEYLIST COUNT > COUNT(1) => [0]
    """,
    "6.7 and 7.1 to 7.7 CURRENT": """
        OPEN RECORD r 4; FIND blue
        CURRENT FIELD TI > NAME(3),ID(2),SEL(1),DTYPE(8),MVALUE(1)   => [TI 2 YTEXT0002N]
        CURRENT FIELD AU > DTYPE(8),MVALUE(1),SIZE(2)                => [MULT0001Y0 ]
        CURRENT FIELD PD > DTYPE(8),FORM(2),SIZE(3),DECIMAL(1)       => [DATE00055 10 0]
        CURRENT DATASET LOAD2 > NAME(6),ID(2),SEL(1),STREC(2),ENDREC(2) => [LOAD2 2 Y4 5 ]
        CURRENT INDEX TI > NAME(3),ID(2),ITYPE(1),STEM(1),DTYPE(1),COUNT(2) => [TI 3 WNC11]
        CURRENT INDEX AU > ITYPE(1),DTYPE(1),COUNT(1)                => [IC4]
        CURRENT INDEX CT > ITYPE(1),DTYPE(1),COUNT(1)                => [IC1]
        CURRENT INDEX PY > ITYPE(1),DTYPE(1),COUNT(1)                => [IN5]
        CURRENT INDEX PD > ITYPE(1),DTYPE(1),COUNT(1)                => [ID4]
        CURRENT DATABASE db > NAME(3),PATH(7),NRECS(2),MAXREC(4)     => [db STAMPS 5 452 ]
        CURRENT DATABASE db > DATAID(16),OWNERID(1),PUBID(1)         => [Invented stamps   ]
        CURRENT RECORD r > NAME(2),DSID(2),RECNUM(2),RECSIZE(3)      => [r 2 4 71 ]
        CURRENT KEYLIST k > NAME(2),IDXID(2),ITYPE(1),DTYPE(1)       => [k 1 WC]
        CURRENT RECORDSET s > NAME(2),COUNT(2)                       => [s 2 ]
        CURRENT RECORDSET s => []; GET RECORDSET COUNT => []
    """,
    "6.8 to 6.10 CREATE, DELETE, CLEAR": """
        FIND air; CREATE RECORDSET t => []; FIND red
        CLEAR RECORDSET s; SEEK OPENRECORDSETLIST s > COUNT(1) => [0]
        GET RECORDSET COUNT > COUNT(1) => [2]
        CLEAR RECORDSET; GET RECORDSET COUNT > COUNT(1) => [0]
        DELETE RECORDSET s; GET RECORDSET COUNT
        DELETE RECORDSET; GET OPENRECORDSETLIST COUNT > COUNT(1) => [0]
    """,
    "6.12 a set is weeded while it is read": """
        RECORDSET NOT; SEEK RECORDSET 2; RECORDSET REMOVE 2; GET RECORDSET CURR => -501
        GET RECORDSET NEXT > NUMBER(1),SEQ(1) => [32]
        FIND red; GET RECORDSET NEXT > NUMBER(1) => [1]
    """,
    "6.13 LOGIN and LOGOUT": r"""
        LOGOUT; GET DATABASELIST COUNT => -400; LOGOUT
        LOGIN guest/GUEST/open\ sesame
        GET DATABASELIST COUNT > COUNT(1) => [0]
        OPEN DATABASE a LOCKED; OPEN DATABASE b STAMPS
        LOGIN chief/'a/b\; \'c\''/key; OPEN DATABASE a CLOSED
        LOGIN 'guest/GUEST/open sesame'; OPEN DATABASE a LOCKED
    """,
    "6.14 SERVERLIST": """
        CLOSE DATABASE
        GET SERVERLIST CURR > NAME(4),MAXDBS(3),MAXRECS(4),PROX(1),STOP(1) => [SCS 10 100 YN]
        SEEK SERVERLIST scs > MAXKL(3),MAXRS(3),MAXTOC(2) => [10 30 20]
        CURRENT SERVER SCS > PROTOCOL(7),VERSION(4) => [CD-RDx 3.00]
        CURRENT SERVER ROMWARE => -600
    """,
    "6.15 table of contents": """
        OPEN TOC top => [top]
        GET TOC CURR > NAME(5),MORE(1),ROW(1),LEVEL(1) => [Post Y11]
        OPEN TOC post; GET TOC COUNT > COUNT(1) => [2]
        SEEK TOC 2 > NAME(6),MORE(1),LEVEL(1) => [StampsN2]
        SEEK TOC 3 => -600
        GET TOC PREV > NAME(4) => [Mail]
        OPEN TOC mail; GET TOC LAST > NAME(8),LEVEL(1) => [Air mail3]
        CURRENT TOC top > NAME(3),LEVEL(1),COUNT(1) => [top12]
        GET TOC NEXT > NAME(9) => [Transport]
        CLOSE TOC post; GET OPENTOCLIST COUNT > COUNT(1) => [2]
        SEEK OPENTOCLIST mail > LEVEL(1) => [3]
        CLOSE TOC; CLOSE TOC mail; OPEN TOC again; GET TOC FIRST > NAME(4) => [Post]
    """,
}


@pytest.mark.parametrize("section", SCRIPTS)
def test_messages(rdx, section):
    rdx.play(SCRIPTS[section])


@pytest.mark.parametrize(
    ("table", "name", "first", "last", "count"),
    [
        ("SERVERLIST", "NAME", "SCS", "SCS", 1),
        ("DATABASELIST", "NAME", "db", "other", 2),
        ("INDEXLIST", "NAME", "FT", "ED", 29),
        ("FIELDLIST", "NAME", "AN", "ED", 24),
        ("DATASETLIST", "NAME", "LOAD1", "LOAD2", 2),
        ("DATASETFIELDLIST", "NAME", "TI", "ED", 9),
        ("FIELDDATASETLIST", "NAME", "LOAD1", "LOAD2", 2),
        ("OPENRECORDSETLIST", "NAME", "s", "t", 2),
        ("OPENRECORDLIST", "NAME", "a", "b", 2),
        ("OPENKEYLIST", "NAME", "k", "t", 2),
        ("OPENTOCLIST", "NAME", "top", "post", 2),
        ("RECORD", "SUBREC", "Blue air mail", "12/31/1980", 6),
        ("KEYLIST", "KEY", "air", "stamps", 11),
        ("RECORDSET", "NUMBER", "2", "5", 3),
        ("TOC", "NAME", "Mail", "Stamps", 2),
    ],
)
def test_every_modifier_on_every_table(rdx, table, name, first, last, count):
    rdx.play("""
        OPEN DATABASE other EURO; CURRENT DATABASE db; OPEN KEYLIST t TI; CREATE RECORDSET t
        FIND air; OPEN RECORD a 1; OPEN RECORD b 2; OPEN TOC top; OPEN TOC post
    """)

    def get(move):
        code, _, data = rdx.ask(f"GET {table} {move} > {name}(20)")
        return code or data.decode().strip()

    rows = rdx.column(table, name)
    assert (rows[0], rows[-1], len(rows)) == (first, last, count)
    moves = ["NEXT", "CURR", "NEXT", "CURR", "PREV", "CURR", "PREV", "FIRST", "LAST"]
    assert list(map(get, moves)) == [500, -501, first, first, 501, -501, last, first, last]
    assert [get("PREV") for _ in rows] == [*rows[-2::-1], 501]


@pytest.mark.parametrize(
    ("info", "data"),
    [
        ("NAME(30),ID(4);", b"TI".ljust(30) + b"2   "),
        ("NAME(30,C),ID(4,C);", b"TI".ljust(30, b"\0") + b"2\0\0\0"),
        ("NAME(4,P),ID(2,P)", b"\2TI\0\x012"),
        ("NAME(1),NAME(1,C),NAME(1,P),NAME(2,C),NAME(2,P)", b"T\0\0T\0\1T"),
        (" name ( 3 , t ) id(2 c)", b"TI 2\0"),
        ("COLOUR(3),COLOUR(2,C),COLOUR(2,P)", b"   \0\0\0\0"),
        ("NAME(65535)", b"TI".ljust(65535)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_information_lists(rdx, info, data):
    assert rdx.ask(f"SEEK FIELDLIST TI > {info}") == (0, "No Error", data)


def test_sizes_count_bytes_and_never_split_a_character(rdx):
    rdx.play("OPEN RECORD r 3; SEEK RECORD FIELD AB")
    assert rdx.data("GET RECORD CURR > SUBREC(4),SUBREC(5,C),SUBREC(5,P)") == "xé xé\0\0\3xé\0"
    assert rdx.ask("GET RECORD CURR > SUBREC(300,P)")[2][0] == 255


def test_a_long_field_comes_in_sub_records(rdx):
    rdx.play("OPEN RECORD r 3; REMOVE FIELDS *; SELECT FIELDS AB")
    assert rdx.column("RECORD", "SRLEN") == ["255", "150"]
    assert rdx.column("RECORD", "SRTYPE") == ["S", "C"]
    assert rdx.column("RECORD", "FLDID") == ["8", "8"]
    assert "".join(rdx.data(f"SEEK RECORD SUBREC {n} > SUBREC(255)") for n in (1, 2)).strip() == (
        LONG_TEXT
    )


@pytest.mark.parametrize(
    ("number", "texts"),
    [
        (1, ["|Abel, N.|O'Brien; P.", "1", "1970", "07/04/1970"]),
        (3, ["|Çelik, A.", "3", "1975", "00/00/1975"]),
        (4, [";Abelson|Jr", "4", "1979", "07/04/1979"]),
    ],
)
def test_the_data_types(rdx, number, texts):
    rdx.play(f"OPEN RECORD r {number}; REMOVE FIELDS TI,AB,PT,ED")
    assert rdx.column("RECORD", "SUBREC") == texts
