"""A 3270's screen as text. The ``tn3270`` emulator reads the bytes; we only look at its cells."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from tn3270 import AttributeCell, Color, Emulator

from scs.charsets import GRAPHIC_BYTES, code_page_table
from scs.replay.terminals import Terminal

ROW, CURSOR, ATTRIBUTES = "|", "cursor", "attributes"

_GRAPHICS = {0xA2: "-", 0xAD: "[", 0xBD: "]"}  # of the APL set, in their plain spelling
_COLOURS = {colour.value: colour.name.lower() for colour in Color if colour.value}
_FEWEST_FOLDED = 3


@dataclass
class Reply:
    """What either kind of terminal shows for one input."""

    lines: list[str]
    secret: bool = False  # what is typed next will not be shown
    closed: bool = False
    typed_at: list[int] = field(default_factory=list)  # lines that show text in the input field


class Screen:
    """``send`` is given each record that the emulator makes."""

    def __init__(self, terminal: Terminal, send: Callable[[bytes], object] = len) -> None:
        self.code_page = terminal.charset
        self.write = send
        self._with_attributes = terminal.attributes
        self._record = b""
        mono = terminal.model.startswith("3278")
        self.emulator = Emulator(self, terminal.rows, terminal.columns, 1 if mono else 8)

    def show(self, record: bytes) -> None:
        """Raises ValueError for what no 3270 would take."""
        self._record = record
        try:
            self.emulator.update()
        except Exception as error:  # the library has no class of its own for bad data
            raise ValueError(f"the 3270 cannot read what it was sent: {error}") from error

    def read_multiple(self) -> list[tuple[bytes, None]]:
        return [(self._record, None)]

    def reply(self) -> Reply:
        emulator = self.emulator
        reply = Reply([])
        cells = list(self._cells())
        width = emulator.columns
        rows = [cells[at : at + width] for at in range(0, len(cells), width)]
        texts = ["".join([cell[0] for cell in row]).rstrip() for row in rows]
        for blank, run in groupby(zip(texts, rows, strict=True), lambda each: not each[0]):
            same = list(run)
            if blank and len(same) >= _FEWEST_FOLDED:
                reply.lines.append(f"({len(same)} blank rows)")
                continue
            for text, row in same:
                if any(sign != " " and not start.attribute.protected for sign, start, _ in row):
                    reply.typed_at.append(len(reply.lines))
                reply.lines.append(ROW + text)
        row_number, column = divmod(emulator.cursor_address, width)
        reply.lines.append(f"{CURSOR} {row_number + 1},{column + 1}")
        if self._with_attributes:
            runs = ((number, _runs(row)) for number, row in enumerate(rows, 1))
            reply.lines += [f"{ATTRIBUTES} {number}: {text}" for number, text in runs if text]
        under_cursor = cells[emulator.cursor_address][1].attribute
        reply.secret = under_cursor.hidden and not under_cursor.protected
        return reply

    def _cells(self) -> Iterator["_Cell"]:
        """Each cell's character, the cell that starts its field, and the cell itself."""
        table = code_page_table(self.code_page)
        cells = self.emulator.cells[: self.emulator.rows * self.emulator.columns]
        start = next((cell for cell in reversed(cells) if isinstance(cell, AttributeCell)), None)
        if start is None:
            raise ValueError("the screen has no fields")
        for cell in cells:
            if isinstance(cell, AttributeCell):
                start = cell
            if cell is start or cell.byte not in GRAPHIC_BYTES or start.attribute.hidden:
                yield " ", start, cell
            elif cell.character_set is None:
                yield table[cell.byte], start, cell
            else:
                yield _GRAPHICS.get(cell.byte, "?"), start, cell


_Cell = tuple[str, AttributeCell, AttributeCell]


def _runs(row: list[_Cell]) -> str:
    """Blanks count only where they can be seen, or typed over."""
    runs, column = [], 1
    for looks, cells in groupby(row, _looks):
        text = "".join([cell[0] for cell in cells])
        seen = {"input", "reverse", "underscore"} & set(looks)
        first = column + (0 if seen else len(text) - len(text.lstrip()))
        last = column + len(text if seen else text.rstrip()) - 1
        if looks and first <= last:
            runs.append(f"{first}-{last} {' '.join(looks)}")
        column += len(text)
    return "; ".join(runs)


def _looks(place: _Cell) -> tuple[str, ...]:
    _, start, cell = place
    if cell is start:
        return ()
    attribute = start.attribute
    formats = [each for each in (cell.formatting, start.formatting) if each]
    looks = {
        "input": not attribute.protected,
        "dark": attribute.hidden,
        "bright": attribute.intensified,
        next((_COLOURS[each.color] for each in formats if each.color in _COLOURS), ""): True,
        "reverse": any(each.reverse for each in formats),
        "underscore": any(each.underscore for each in formats),
        "blink": any(each.blink for each in formats),
    }
    return tuple(name for name, has in looks.items() if name and has)
