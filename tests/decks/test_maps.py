import pytest

from scs.decks.bms import read_maps
from scs.decks.catalog import Decks, shipped_decks
from scs.decks.drawing import draw
from scs.decks.source import Deck
from scs.screenmap import MapField
from tests.decks.punch import deck, fault, map_set
from tests.needs import shared


def screen_of(*fields, **header):
    return read_maps(map_set(*fields, **header))["MAP"].map


def rows_of(screen, names=False):
    return ["".join(text for text, _ in row).rstrip() for row in draw(screen, names)]


@pytest.mark.parametrize(
    ("operands", "expected"),
    [
        ("LENGTH=3", {"protected": True, "skip": True, "bright": False}),
        ("LENGTH=3,ATTRB=BRT", {"protected": False, "bright": True}),
        ("LENGTH=3,ATTRB=PROT", {"protected": True, "skip": False}),
        ("LENGTH=3,ATTRB=(PROT,ASKIP)", {"protected": True, "skip": True}),
        ("LENGTH=3,ATTRB=(NUM,DRK,FSET)", {"numeric": True, "dark": True, "modified": True}),
        ("LENGTH=3,COLOR=PINK,HILIGHT=BLINK", {"colour": "PINK", "highlight": "BLINK"}),
        ("LENGTH=3,COLOR=DEFAULT,HILIGHT=OFF", {"colour": None, "highlight": None}),
        ("LENGTH=3,JUSTIFY=(RIGHT,ZERO)", {"justify_right": True}),
        ("INITIAL='Pisa'", {"length": 4, "initial": "Pisa"}),
        ("LENGTH=2,INITIAL='Pisa'", {"length": 2, "initial": "Pi"}),
        ("XINIT=C111C2", {"length": 3, "initial": "A B"}),
        ("LENGTH=0", {"length": 0, "row": 1, "column": 2, "name": None}),
    ],
)
def test_fields(operands, expected):
    (field,) = screen_of(f" DFHMDF POS=(2,3),{operands}").fields
    assert {name: getattr(field, name) for name in expected} == expected


def test_occurrences_follow_one_another_and_the_last_cursor_wins():
    screen = screen_of(
        "A DFHMDF POS=0,LENGTH=1,ATTRB=IC", "B DFHMDF POS=(1,31),LENGTH=29,OCCURS=3,ATTRB=IC"
    )
    assert [(each.name, each.row, each.column, each.cursor) for each in screen.fields] == [
        ("A", 0, 0, False),
        ("B", 0, 30, True),
        ("B", 0, 60, False),
        ("B", 1, 10, False),
    ]


def test_a_map_gives_its_fields_an_origin_and_a_colour():
    screen = screen_of(" DFHMDF POS=(2,3),LENGTH=4", size="SIZE=(5,20),LINE=3,COLUMN=11,COLOR=RED")
    assert (screen.rows, screen.columns) == (24, 80)
    assert screen.fields == (MapField(None, 3, 12, 4, skip=True, colour="RED"),)


@pytest.mark.parametrize(
    ("operands", "expected"),
    [
        ("POS=(25,1),LENGTH=1", "3:9 the field at (25,1) is off the map of 24 rows"),
        ("POS=(1,81),LENGTH=1", "3:9 the field at (1,81) is off"),
        ("POS=(0,1),LENGTH=1", "3:9 the field at (0,1) is off"),
        ("POS=(24,1),LENGTH=80", "3:20 the field runs off the end"),
        ("POS=(20,1),LENGTH=79,OCCURS=6", "3:30 the field runs off the end"),
        ("POS=(1,2,3),LENGTH=1", "3:9 write POS=(row,column)"),
        ("LENGTH=1", "3:2 DFHMDF needs POS="),
        ("POS=1", "3:2 DFHMDF needs LENGTH= or INITIAL="),
        ("POS=1,LENGHT=1", "3:15 DFHMDF has no operand LENGHT; did you mean LENGTH?"),
        ("POS=1,LENGTH=-1", "3:22 LENGTH needs a number"),
        ("POS=1,LENGTH=1,COLOR=MAUVE", "3:30 COLOR cannot be MAUVE; use DEFAULT, BLUE"),
        ("POS=1,LENGTH=1,ATTRB=(PROT,UNPROT)", "3:24 a field cannot be both PROT and UNPROT"),
        ("POS=1,XINIT=C1C", "3:15 XINIT needs pairs"),
    ],
)
def test_faulty_fields(operands, expected):
    assert fault(read_maps, map_set(f" DFHMDF {operands}")).startswith(expected)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (deck("* nothing"), "1:1 the deck defines no map"),
        (deck("M DFHMDI"), "1:3 DFHMDI must stand between"),
        (deck(" DFHMSD", " DFHMDF POS=1,LENGTH=1"), "2:2 DFHMDF must stand between"),
        (deck(" DFHMSD", " DFHMDI"), "2:1 a map needs its name"),
        (deck(" DFHMSD", "M DFHMDI"), "1:2 this map set has no DFHMSD TYPE=FINAL"),
        (map_set("MAP DFHMDI"), "3:5 map MAP is already defined on line 2"),
        (map_set(*["A DFHMDF POS=1,LENGTH=1"] * 2), "4:3 field A is already defined on line 3"),
    ],
)
def test_faulty_map_sets(source, expected):
    assert fault(read_maps, source).startswith(expected)


def test_drawing():
    screen = screen_of(
        " DFHMDF POS=(1,1),INITIAL='Name and more'",
        "NAME DFHMDF POS=(1,6),LENGTH=8,ATTRB=UNPROT,INITIAL='Ada     '",
        " DFHMDF POS=(2,1),ATTRB=(ASKIP,DRK),INITIAL='unseen'",
        " DFHMDF POS=(2,77),INITIAL='wrapped'",
    )
    assert rows_of(screen)[:4] == [" Name Ada_____", " " * 77 + "wra", "pped", ""]
    assert rows_of(screen, names=True)[0].startswith(" Name NAME")


def test_fitting_moves_and_widens_what_is_at_the_edges():
    screen = screen_of(
        "TITLE DFHMDF POS=(1,1),LENGTH=10",
        "CAPTION DFHMDF POS=(1,66),LENGTH=5",
        "TERMID DFHMDF POS=(1,72),LENGTH=8",
        "BODY DFHMDF POS=(2,1),LENGTH=79,OCCURS=20",
        "COMMAND DFHMDF POS=(22,4),LENGTH=155,ATTRB=UNPROT",
        "STOP DFHMDF POS=(23,80),LENGTH=0",
        "KEYS DFHMDF POS=(24,1),LENGTH=79",
    )
    large = screen.fitted(27, 132)
    assert {each.name: (each.row, each.column, each.length) for each in large.fields} == {
        "TITLE": (0, 0, 10),
        "CAPTION": (0, 117, 5),
        "TERMID": (0, 123, 8),
        "BODY": (23, 0, 131),
        "COMMAND": (24, 3, 259),
        "STOP": (25, 131, 0),
        "KEYS": (26, 0, 131),
    }
    assert (screen.body, large.body) == ((20, 79), (23, 131))
    assert screen.fitted(27, 132) is large
    assert screen.fitted(24, 80) is screen


@pytest.mark.parametrize("size", [(32, 80), (43, 80), (27, 132), (62, 160), (24, 81)])
@pytest.mark.parametrize("name", Decks.shipped().maps)
def test_a_fitted_map_has_no_new_gap_or_overlap(name, size):
    def gaps(screen):
        fields = sorted(screen.fields, key=screen.address)
        ends = [screen.address(each) + each.length + 1 for each in fields]
        starts = [*map(screen.address, fields[1:]), screen.rows * screen.columns]
        return [start - end for start, end in zip(starts, ends, strict=True) if start != end]

    small = Decks.shipped().maps[name]
    large = small.fitted(*size)
    assert large.body == (small.body[0] + size[0] - 24, small.body[1] + size[1] - 80)
    assert len(gaps(large)) == len(gaps(small))
    assert all(gap > 0 for gap in gaps(large))


def test_each_shipped_deck_is_the_one_map_of_its_name():
    """An export leaves out a shipped deck whole when a loaded one replaces its map."""
    for name, source in shipped_decks("maps").items():
        assert list(read_maps(source)) == [name]


def test_a_real_map_is_drawn_in_its_columns():
    (source,) = read_maps(Deck.read(shared("data/bms/carddemo/COSGN00.bms"))).values()
    rows = rows_of(source.map)
    assert rows[0].index("Date :") == 64
    assert rows[18].index("________") == 43
