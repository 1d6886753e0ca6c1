"""Screens, as the tn3270 module's emulator shows them."""

import pytest
from tn3270 import AID, AttributeCell, Color

from scs.screenmap import Map, MapField
from scs.view import Line, Span, Style, View
from tests.terminal.bench import MAPS, Station

WORK = MAPS["SCS80401"]
SPANS = (Span("TI  ", Style.LABEL), Span("Time-"), Span("sharing", Style.HIT), Span(" at Pisa"))


def showing(view, *arguments, **looks):
    station = Station(*arguments, replies={"X": view}, **looks)
    station.press(text="X")
    return station


@pytest.mark.parametrize(
    ("terminal_type", "rows", "columns"),
    [
        ("IBM-3278-2", 24, 80),
        ("IBM-3278-3", 32, 80),
        ("IBM-3279-4-E", 43, 80),
        ("IBM-3279-5-E", 27, 132),
        ("IBM-DYNAMIC", 62, 160),
    ],
)
def test_every_size_is_used_to_its_edges(terminal_type, rows, columns):
    lines = [f"{row:03}".ljust(columns - 1, "x") for row in range(rows - 6)]
    fields = {"TERMID": "T001", "PAGE": "PAGE 1", "PROMPT": "NEXT", "KEYS": "F1"}
    view = View(tuple(map(Line.of, lines)), WORK, fields)
    station = showing(view, terminal_type, (rows, columns))
    title, *body, rule, prompt, command, _, keys = station.rows
    assert body == [" " + line for line in lines]
    assert title.split() == ["SCS", "T001"]
    assert len(title) >= columns - 1
    assert rule == " " + " PAGE 1 --".rjust(columns - 1, "-")
    assert (prompt, command, keys) == (" NEXT", " /?", " F1")
    assert station.emulator.cursor_address == (rows - 3) * columns + 4


@pytest.mark.parametrize("name", MAPS)
def test_each_shipped_map_has_room_and_one_input_field(name):
    station = showing(View(map=MAPS[name]))
    [(start, end, _)] = station.emulator.get_fields(protected=False)
    assert station.emulator.cursor_address == start
    assert end // 80 > start // 80
    assert MAPS[name].body >= ({"007": 9, "804": 18, "803": 4}[name[3:6]], 79)


def test_hits_have_colour_and_cost_no_column():
    station = showing(View((Line(SPANS),), WORK))
    assert station.rows[1] == " TI  Time-sharing at Pisa"
    looks = [station.cell(1, column).formatting for column in range(1, 25)]
    assert "".join("^" if look.reverse else " " for look in looks) == " " * 9 + "^" * 7 + " " * 8
    assert [looks[at].color for at in (0, 4, 9, 16)] == [Color.TURQUOISE, 0, Color.YELLOW, 0]


@pytest.mark.parametrize("terminal_type", ["IBM-3278-2", "IBM-3278-2-E"])
def test_monochrome_brightens_whole_words(terminal_type):
    lines = (Line(SPANS), Line.of("RESULT S=1", Style.RESULT), Line.of("plain"))
    station = showing(View(lines, WORK), terminal_type, supported_colors=1)
    assert station.rows[1:4] == [" TI  Time-sharing at Pisa", " RESULT S=1", " plain"]
    places = [(1, 1), (1, 5), (1, 16), (1, 18), (2, 1), (2, 10), (3, 1)]
    found = [station.emulator.find_attribute(row * 80 + column)[0] for row, column in places]
    assert [each.intensified for each in found] == [False, True, True, False, True, True, False]
    assert all(each.protected for each in found)
    assert not any(cell.formatting and cell.formatting.color for cell in station.emulator.cells)


def test_the_title_bar_has_no_gaps():
    station = showing(View(map=WORK))
    assert not any(isinstance(station.cell(0, column), AttributeCell) for column in range(1, 80))


def test_text_never_becomes_an_order_or_leaves_its_field():
    controls = bytes(range(0x40)).decode("cp037") + "\x9f"
    lines = (Line.of(f"a{controls}b"), Line.of("Łódź €"), Line.of("x" * 500))
    station = showing(View(lines, WORK, {"PROMPT": "\x1d\x11" + "y" * 500}))
    assert station.rows[1:5] == [" a" + " " * 65 + "b", " Lódz EUR", " " + "x" * 79, ""]
    assert station.rows[20:22] == ["   " + "y" * 77, " /?"]


@pytest.mark.parametrize("secret", [False, True])
def test_a_password_field_is_dark(secret):
    [(_, _, attribute)] = showing(View(map=WORK, secret=secret)).emulator.get_fields(
        protected=False
    )
    assert attribute.hidden == secret


def test_a_command_may_run_over_the_row_or_start_a_new_one():
    station = Station()
    station.press(text="x" * 156)
    station.type("FIND a")
    station.emulator.newline()
    station.press(text="OR b")
    assert station.bench.dialog.calls == ["x" * 156, "FIND a OR b"]


@pytest.mark.parametrize(
    ("preset", "typed", "sent"),
    [
        ("FIND a", "", "FIND a"),
        ("FIND a", "b", "FIND ab"),
        ("x" * 99, "", "x" * 99),
        ("x" * 157, "", ""),
    ],
)
def test_a_recalled_command_comes_back_whole_or_not_at_all(preset, typed, sent):
    station = showing(View(map=WORK, fields={"COMMAND": preset}))
    station.press(text=typed)
    assert station.bench.dialog.calls == ["X", sent]


def test_clear_brings_the_screen_back():
    station = Station()
    station.press(AID.CLEAR)
    station.press(text="ONE")
    assert station.bench.dialog.calls == [("CLEAR", ""), "ONE"]


def test_an_operators_map_gets_one_input_field_that_ends():
    fields = (
        MapField("COMMAND", 0, 0, 100, protected=False),
        MapField(None, 5, 0, 9, "Welcome", protected=False),
    )
    station = showing(View(map=Map("OWN", 24, 80, fields)))
    assert [field[:2] for field in station.emulator.get_fields(protected=False)] == [(1, 100)]


def test_a_view_with_no_map_is_still_shown():
    assert showing(View((Line.of("Sorry"),))).rows[0] == " Sorry"
