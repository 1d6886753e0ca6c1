"""Reads BMS source: DFHMSD opens a map set, DFHMDI a map, and DFHMDF defines a field."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from scs.decks.macros import read_statements
from scs.decks.source import Deck, Place
from scs.decks.statements import Statement
from scs.screenmap import BODY, Map, MapField

SMALLEST_SCREEN = (24, 80)

# Many of these shaped only the COBOL or PL/I copy book, or other devices, and have no effect here.
_SHARED = "COLOR HILIGHT PS VALIDN OUTLINE SOSI TRANSP"
_SET_OR_MAP = f"{_SHARED} CTRL EXTATT MAPATTS DSATTS TIOAPFX CURSLOC DATA OBFMT FIELDS TERM"
_OPERANDS = {
    "DFHMSD": f"{_SET_OR_MAP} TYPE MODE LANG STORAGE BASE SUFFIX FOLD DSECT TRIGRAPH",
    "DFHMDI": f"{_SET_OR_MAP} SIZE LINE COLUMN JUSTIFY HEADER TRAILER",
    "DFHMDF": f"{_SHARED} POS LENGTH ATTRB INITIAL XINIT OCCURS JUSTIFY PICIN PICOUT CASE",
}
_COLOURS = ("DEFAULT", "BLUE", "RED", "PINK", "GREEN", "TURQUOISE", "YELLOW", "NEUTRAL")
_HIGHLIGHTS = ("OFF", "BLINK", "REVERSE", "UNDERLINE")
_ATTRIBUTES = ("ASKIP", "PROT", "UNPROT", "NUM", "BRT", "NORM", "DRK", "DET", "IC", "FSET")
_CONTRADICTIONS = (
    ("ASKIP", "UNPROT"),
    ("PROT", "UNPROT"),
    ("BRT", "NORM"),
    ("BRT", "DRK"),
    ("NORM", "DRK"),
)
_MOST_FIELDS = 4_096


@dataclass(frozen=True)
class MapSource:
    """A map, and where it and each of its fields were defined."""

    map: Map
    place: Place
    field_places: tuple[Place, ...]
    cut: tuple[Place, ...]  # of the fields whose INITIAL did not fit their LENGTH


@dataclass(frozen=True)
class _Area:
    """The part of the screen that a map covers."""

    top: int
    left: int
    rows: int
    columns: int

    @property
    def screen(self) -> tuple[int, int]:
        rows, columns = SMALLEST_SCREEN
        return max(rows, self.top + self.rows), max(columns, self.left + self.columns)


def read_maps(deck: Deck) -> Mapping[str, MapSource]:
    maps: dict[str, MapSource] = {}
    for map_set, header, *fields in _grouped(deck):
        if header.label in maps:
            earlier = maps[header.label].place.line
            raise header.fault(f"map {header.label} is already defined on line {earlier}")
        maps[header.label] = _map(map_set, header, fields)
    if not maps:
        raise deck.start.fault("the deck defines no map: it has no DFHMDI")
    return maps


def _grouped(deck: Deck) -> list[list[Statement]]:
    """For each map: its DFHMSD, its DFHMDI, then its DFHMDFs."""
    groups: list[list[Statement]] = []
    map_set, in_map = None, False
    for statement in read_statements(deck, _OPERANDS):
        statement.allow(_OPERANDS[statement.macro])
        if statement.macro == "DFHMSD":
            map_set, in_map = None if statement.text("TYPE") == "FINAL" else statement, False
        elif statement.macro == "DFHMDI":
            if map_set is None:
                raise statement.fault("DFHMDI must stand between DFHMSD and DFHMSD TYPE=FINAL")
            if not statement.label:
                raise statement.place.at(1).fault("a map needs its name in column 1")
            groups.append([map_set, statement])
            in_map = True
        elif in_map:
            groups[-1].append(statement)
        else:
            raise statement.fault("DFHMDF must stand between DFHMDI and DFHMSD TYPE=FINAL")
    if map_set is not None:
        raise map_set.fault("this map set has no DFHMSD TYPE=FINAL; is the deck cut short?")
    return groups


def _map(map_set: Statement, header: Statement, statements: list[Statement]) -> MapSource:
    area = _area(header)
    colour, highlight = "DEFAULT", "OFF"
    for outer in map_set, header:
        colour = outer.choice("COLOR", _COLOURS, colour)
        highlight = outer.choice("HILIGHT", _HIGHLIGHTS, highlight)
    fields: list[MapField] = []
    places: list[Place] = []
    cut: list[Place] = []
    lines: dict[str, int] = {}
    for statement in statements:
        name, line = statement.label, statement.place.line
        if name not in ("", BODY) and lines.setdefault(name, line) != line:
            raise statement.fault(f"field {name} is already defined on line {lines[name]}")
        unplaced = _field(statement, colour, highlight)
        if unplaced.initial[unplaced.length :].strip():
            cut.append(statement.place)
        for field in _placed(statement, unplaced, area):
            fields.append(field)
            places.append(statement.place)
        if len(fields) > _MOST_FIELDS:
            raise statement.fault(f"a map may have at most {_MOST_FIELDS} fields")
    # The last IC wins.
    for index in [index for index, field in enumerate(fields) if field.cursor][:-1]:
        fields[index] = replace(fields[index], cursor=False)
    screen = Map(header.label, *area.screen, tuple(fields))
    return MapSource(screen, header.place, tuple(places), tuple(cut))


def _area(header: Statement) -> _Area:
    def corner(keyword: str) -> int:
        floating = header.text(keyword) in ("NEXT", "SAME")
        return 0 if floating else header.number(keyword, 1, 240, 1) - 1

    if "SIZE" not in header:
        return _Area(corner("LINE"), corner("COLUMN"), *SMALLEST_SCREEN)
    rows, columns = header.pair("SIZE", "rows,columns")
    return _Area(corner("LINE"), corner("COLUMN"), rows.number(1, 240), columns.number(1, 240))


def _field(statement: Statement, colour: str, highlight: str) -> MapField:
    attributes = statement.choices("ATTRB", _ATTRIBUTES) or ["ASKIP"]
    for one, other in _CONTRADICTIONS:
        if one in attributes and other in attributes:
            raise statement.fault(f"a field cannot be both {one} and {other}", "ATTRB")
    initial = _initial(statement)
    if "LENGTH" not in statement and not initial:
        raise statement.fault("DFHMDF needs LENGTH= or INITIAL=")
    length = statement.number("LENGTH", 0, 16_383, len(initial))
    colour = statement.choice("COLOR", _COLOURS, colour)
    highlight = statement.choice("HILIGHT", _HIGHLIGHTS, highlight)
    justify = statement.choices("JUSTIFY", ("LEFT", "RIGHT", "BLANK", "ZERO"))
    return MapField(
        name=statement.label or None,
        row=0,
        column=0,
        length=length,
        initial=initial,
        protected="ASKIP" in attributes or "PROT" in attributes,
        skip="ASKIP" in attributes,
        numeric="NUM" in attributes,
        bright="BRT" in attributes,
        dark="DRK" in attributes,
        modified="FSET" in attributes,
        colour=None if colour == "DEFAULT" else colour,
        highlight=None if highlight == "OFF" else highlight,
        cursor="IC" in attributes,
        justify_right="RIGHT" in justify,
    )


def _initial(statement: Statement) -> str:
    if "XINIT" not in statement:
        return statement.text("INITIAL")
    if "INITIAL" in statement:
        raise statement.fault("a field has INITIAL or XINIT, not both", "XINIT")
    try:
        text = bytes.fromhex(statement.text("XINIT")).decode("cp037")
    except ValueError:
        raise statement.fault("XINIT needs pairs of hexadecimal digits", "XINIT") from None
    # Bytes below X'40' would be orders to the terminal.
    return "".join(each if each.isprintable() else " " for each in text)


def _placed(statement: Statement, field: MapField, area: _Area) -> Iterator[MapField]:
    """The field at its POS, and each further occurrence straight after the last."""
    size = f"the map of {area.rows} rows and {area.columns} columns"
    if len(statement.some("POS")) == 1:
        row, column = divmod(statement.one("POS").number(0, 99_999), area.columns)
    else:
        row, column = (each.number(0, 999) - 1 for each in statement.pair("POS", "row,column"))
    if not (0 <= row < area.rows and 0 <= column < area.columns):
        raise statement.fault(f"the field at ({row + 1},{column + 1}) is off {size}", "POS")
    start = row * area.columns + column
    step = field.length + 1
    end = start + step * statement.number("OCCURS", 1, _MOST_FIELDS, 1)
    if (over := end - area.rows * area.columns) > 0:
        culprit = "OCCURS" if "OCCURS" in statement else "LENGTH"
        raise statement.fault(f"the field runs off the end of {size}, by {over}", culprit)
    for address in range(start, end, step):
        row, column = divmod(address, area.columns)
        yield replace(
            field,
            row=area.top + row,
            column=area.left + column,
            initial=field.initial[: field.length],
            cursor=field.cursor and address == start,
        )
