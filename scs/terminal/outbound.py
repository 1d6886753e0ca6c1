"""Draws a view on a 3270: its lines and named texts, in the places that its map gives them."""

import re
from dataclasses import dataclass
from functools import lru_cache

from tn3270 import Color, Highlight
from tn3270.attributes import ExtendedAttributeType as Extended
from tn3270.datastream import SIX_BIT_CHARACTER_MAP, Order, format_address

from scs.charsets import showable
from scs.screenmap import BODY, COMMAND, Map, MapField
from scs.terminal import codepages
from scs.terminal.features import DEFAULT_SIZE, Features
from scs.view import Line, Style, View

ERASE_WRITE, ERASE_WRITE_ALTERNATE = b"\xf5", b"\x7e"
_RESET, _UNLOCK_KEYBOARD = 0x01, 0x02  # in the write control character
_PROTECTED, _NUMERIC, _BRIGHT, _DARK, _MODIFIED = 0x20, 0x10, 0x08, 0x0C, 0x01
_SKIP = _PROTECTED | _NUMERIC
_BASIC_ATTRIBUTE = 0xC0
_SBA, _SF, _SFE, _SA, _IC, _RA = (
    bytes([order.value]) for order in (Order.SBA, Order.SF, Order.SFE, Order.SA, Order.IC, Order.RA)
)
_BLANK = b"\x40"
_SOLID_LINE = codepages.GRAPHIC_ESCAPE + b"\xa2"
_RULE = re.compile(r"([-=_])\1{7,}")

_COLOURS = {**{colour.name: colour for colour in Color}, "NEUTRAL": Color.WHITE}
_HIGHLIGHTS = {**{each.name: each for each in Highlight}, "UNDERLINE": Highlight.UNDERSCORE}
_STYLE_COLOURS = {
    Style.HEADING: Color.WHITE,
    Style.LABEL: Color.TURQUOISE,
    Style.HIT: Color.YELLOW,
    Style.RESULT: Color.WHITE,
    Style.ECHO: Color.TURQUOISE,
    Style.NOTE: Color.BLUE,
    Style.WARNING: Color.YELLOW,
    Style.ERROR: Color.RED,
}
_BRIGHT_STYLES = (Style.HEADING, Style.HIT, Style.RESULT, Style.WARNING, Style.ERROR)

# For a view that has no map, such as the news that the dialog itself has failed.
_BARE_MAP = Map(
    "",
    *DEFAULT_SIZE,
    (
        *(MapField(BODY, row, 0, 79, skip=True) for row in range(22)),
        MapField(COMMAND, 22, 0, 159, protected=False, cursor=True),
    ),
)


def draw(view: View, features: Features, code_page: str) -> bytes:
    screen = (view.map or _BARE_MAP).fitted(features.rows, features.columns)
    pen = _Pen(features, code_page)
    lines = iter(view.lines)
    control = _RESET if view.continues else _RESET | _UNLOCK_KEYBOARD
    parts = [
        ERASE_WRITE if (screen.rows, screen.columns) == DEFAULT_SIZE else ERASE_WRITE_ALTERNATE,
        bytes([SIX_BIT_CHARACTER_MAP[control]]),
    ]
    for field, start in _starts(screen, pen):
        if field.name == BODY:
            parts += start, pen.line(field, next(lines, Line()))
        elif field.name == COMMAND:
            parts.append(pen.command(field, view.fields.get(COMMAND, field.initial), view.secret))
        else:
            parts += start, pen.caption(field, view.fields.get(field.name or ""))
    return b"".join(parts)


@lru_cache(maxsize=256)
def _starts(screen: Map, pen: "_Pen") -> list[tuple[MapField, bytes]]:
    """The orders that open each field. The same few maps are drawn again and again."""
    cells = screen.rows * screen.columns
    ending_at = {(screen.address(f) + f.length + 1) % cells: f for f in screen.fields}
    taken = {screen.address(field) for field in screen.fields}
    # A field lasts until the next begins, so one that shows or takes input needs a stop.
    stops = [
        MapField(None, *divmod(address, screen.columns), 0, skip=True)
        for address, field in ending_at.items()
        if address not in taken and (field.highlight or field.name == COMMAND)
    ]
    starts = []
    for field in (*stops, *screen.fields):
        address = screen.address(field)
        joined = pen.features.highlighting and _same_bar(ending_at.get(address), field)
        start = _BLANK if joined else pen.field_start(field, _attribute(field))
        starts.append((field, _SBA + pen.address(address) + start))
    return starts


def _same_bar(left: MapField | None, right: MapField) -> bool:
    """Neighbours in reverse video become one field, since an attribute would leave a gap."""
    return (
        left is not None
        and right.column > 0
        and left.highlight == right.highlight == "REVERSE"
        and (left.colour, left.dark) == (right.colour, right.dark)
        and not {left.name, right.name} & {BODY, COMMAND}
    )


def _attribute(field: MapField) -> int:
    """Only COMMAND is ever read, so every other field is protected, whatever the map says."""
    protection = 0 if field.name == COMMAND else _SKIP if field.skip else _PROTECTED
    return protection | (_DARK if field.dark else _BRIGHT if field.bright else 0)


@dataclass(frozen=True)
class _Pen:
    """Writes orders and text in the way that one kind of terminal needs them."""

    features: Features
    code_page: str

    def address(self, address: int) -> bytes:
        cells = self.features.rows * self.features.columns
        return bytes(format_address(address % cells, 14 if cells > 4096 else 12))

    def field_start(self, field: MapField, attribute: int) -> bytes:
        pairs = [_BASIC_ATTRIBUTE, SIX_BIT_CHARACTER_MAP[attribute]]
        if field.colour and self.features.colour:
            pairs += Extended.FOREGROUND_COLOR, _COLOURS[field.colour]
        if field.highlight and self.features.highlighting:
            pairs += Extended.HIGHLIGHT, _HIGHLIGHTS[field.highlight]
        return _SFE + bytes([len(pairs) // 2, *pairs]) if pairs[2:] else _SF + bytes(pairs[1:])

    def caption(self, field: MapField, text: str | None) -> bytes:
        if _RULE.fullmatch(field.initial):
            return self._rule(field, text or "")
        text = self._fit(field.initial if text is None else text, field.length)
        if field.justify_right:
            text = text.rjust(field.length - bool(field.highlight)).ljust(field.length)
        return self._encode(text.ljust(field.length) if field.highlight else text)

    def command(self, field: MapField, preset: str, secret: bool) -> bytes:
        columns = self.features.columns
        text = showable(preset, self.code_page)
        if len(text) > field.length:
            text = ""  # the start of a command, sent by mistake, may well be another command
        start = field.row * columns + field.column
        attribute = _attribute(field) | (_DARK if secret else 0) | (_MODIFIED if text else 0)
        orders = [_SBA, self.address(start), self.field_start(field, attribute), self._encode(text)]
        cursor = start + 1 + min(len(text), field.length - 1)
        # Empty cells are not sent to us, so words on two rows would run together. A blank at the
        # end of each row parts them, and is typed over by a word that runs on.
        for row_end in range((field.row + 1) * columns - 1, start + field.length, columns):
            if row_end > start + len(text):
                orders += _SBA, self.address(row_end), _BLANK
        return b"".join([*orders, _SBA, self.address(cursor), _IC])

    def line(self, field: MapField, line: Line) -> bytes:
        spans, room = [], field.length
        for text, style in line.spans:
            spans.append((self._fit(text, room), style))
            room -= len(spans[-1][0])
        if self.features.colour or not any(style in _BRIGHT_STYLES for _, style in spans):
            return b"".join([self._styled(text, style) for text, style in spans])
        return self._monochrome(field, spans)

    def _styled(self, text: str, style: Style) -> bytes:
        """Character attributes take no room on the screen, unlike those of fields."""
        orders = b""
        if self.features.colour and style in _STYLE_COLOURS:
            orders += _SA + bytes([Extended.FOREGROUND_COLOR, _STYLE_COLOURS[style]])
        if self.features.highlighting and style is Style.HIT:
            orders += _SA + bytes([Extended.HIGHLIGHT, Highlight.REVERSE])
        return orders + self._encode(text) + (_SA + bytes(2) if orders else b"")

    def _monochrome(self, field: MapField, spans: list[tuple[str, Style]]) -> bytes:
        """Brightness needs a field. Its attribute stands in for the blank before a word."""
        text = "".join([text for text, _ in spans])
        styles = [style for text, style in spans for _ in text]
        orders, bright, done = [], False, 0
        for word in re.finditer(r"[^ ]+", text):
            start, end = word.span()
            if bright != any(style in _BRIGHT_STYLES for style in styles[start:end]):
                bright = not bright
                orders += self._runs(text, styles, done, start - 1)
                if start == 0:
                    orders += _SBA, self.address(field.row * self.features.columns + field.column)
                orders.append(self.field_start(field, _attribute(field) | _BRIGHT * bright))
                done = start
        return b"".join(orders + self._runs(text, styles, done, len(text)))

    def _runs(self, text: str, styles: list[Style], start: int, end: int) -> list[bytes]:
        cuts = [at for at in range(start, end) if at == start or styles[at] is not styles[at - 1]]
        ends = [*cuts[1:], end]
        return [self._styled(text[a:b], styles[a]) for a, b in zip(cuts, ends, strict=False)]

    def _rule(self, field: MapField, text: str) -> bytes:
        """A field whose initial text is a rule keeps the rule, with its own text set into it."""
        label = self._fit(f" {text} " if text else "", field.length)
        spare = field.length - len(label)
        before = max(spare - 2, 0) if field.justify_right else min(spare, 2)
        solid = self.features.graphics and field.initial[0] == "-"
        stroke = _SOLID_LINE if solid else self._encode(field.initial[0])
        start = field.row * self.features.columns + field.column + 1
        # Repeating up to where it stands would fill the whole screen.
        left = _RA + self.address(start + before) + stroke if before else b""
        right = _RA + self.address(start + field.length) + stroke if spare > before else b""
        return left + self._encode(label) + right

    def _fit(self, text: str, room: int) -> str:
        return showable(text, self.code_page)[:room]

    def _encode(self, text: str) -> bytes:
        data = codepages.encode(text, self.code_page)
        if self.features.graphics and self.code_page == codepages.DEFAULT:
            return codepages.with_sure_brackets(data)
        return data
