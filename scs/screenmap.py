"""A 3270 screen layout, as a BMS map describes it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial

BODY = "BODY"
COMMAND = "COMMAND"


@dataclass(frozen=True)
class MapField:
    """``row`` and ``column`` place the attribute byte, from 0; ``length`` leaves that byte out."""

    name: str | None
    row: int
    column: int
    length: int
    initial: str = ""
    protected: bool = True
    skip: bool = False
    numeric: bool = False
    bright: bool = False
    dark: bool = False
    modified: bool = False
    colour: str | None = None  # BLUE, RED, PINK, GREEN, TURQUOISE, YELLOW or NEUTRAL
    highlight: str | None = None  # BLINK, REVERSE or UNDERLINE
    cursor: bool = False
    justify_right: bool = False


@dataclass(frozen=True)
class Map:
    """The fields are in source order: where two share a cell, the later one shows."""

    name: str
    rows: int
    columns: int
    fields: tuple[MapField, ...]

    def named(self, name: str) -> tuple[MapField, ...]:
        return tuple(field for field in self.fields if field.name == name)

    def address(self, field: MapField) -> int:
        return field.row * self.columns + field.column

    @cached_property
    def body(self) -> tuple[int, int]:
        """The rows and columns of the text area."""
        rows = self.named(BODY)
        return len(rows), min((field.length for field in rows), default=0)

    def fitted(self, rows: int, columns: int) -> "Map":
        """The map stretched to a larger screen. The text area takes the new rows."""
        size = max(rows, self.rows), max(columns, self.columns)
        return self if size == (self.rows, self.columns) else self._stretch(*size)

    @cached_property
    def _stretch(self) -> Callable[[int, int], "Map"]:
        return lru_cache(maxsize=16)(partial(_stretched, self))


def _stretched(screen: Map, rows: int, columns: int) -> Map:
    return _lengthened(_widened(screen, columns), rows)


def _widened(screen: Map, columns: int) -> Map:
    extra = columns - screen.columns
    moving = _at_right_edge(screen)
    fields = []
    for field in screen.fields:
        crossed, last = divmod(field.column + field.length, screen.columns)
        moves = field in moving
        end_row = field.row + crossed
        edge = min((each.column for each in moving if each.row == end_row), default=screen.columns)
        end_moves = last >= edge - 2 or field.name == BODY
        length = field.length + extra * (crossed + end_moves - moves)
        fields.append(replace(field, column=field.column + extra * moves, length=length))
    return replace(screen, columns=columns, fields=tuple(fields))


def _at_right_edge(screen: Map) -> set[MapField]:
    """The fields that keep to the right edge: with them, their captions and neighbours."""
    body_ends = {field.row: field.column + field.length for field in screen.named(BODY)}
    edges: dict[int, int] = {}
    found = set()
    for field in sorted(screen.fields, key=lambda each: -each.column):
        touches = field.column + field.length >= edges.get(field.row, screen.columns) - 2
        beside_body = field.column > body_ends.get(field.row, screen.columns)
        if beside_body or (touches and field.column >= screen.columns // 2):
            found.add(field)
            edges[field.row] = field.column
    return found


def _lengthened(screen: Map, rows: int) -> Map:
    def text_row(field: MapField) -> int:
        return (screen.address(field) + 1) // screen.columns

    extra = rows - screen.rows
    last = max(screen.named(BODY), key=screen.address, default=None)
    fields = []
    for field in screen.fields:
        below = last is not None and text_row(field) > text_row(last)
        fields.append(replace(field, row=field.row + extra) if below else field)
        if field is last:
            fields += [replace(field, row=field.row + step + 1) for step in range(extra)]
    return replace(screen, rows=rows, fields=tuple(fields))
