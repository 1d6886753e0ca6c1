"""Fits a reply to its terminal: map selection (VIE900), the size of a page, the status fields."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from scs.charsets import cell_width, showable
from scs.driver.paging import Geometry, Page
from scs.driver.workarea import WorkArea
from scs.screenmap import Map
from scs.stairs.settings import Page as PageSize
from scs.stairs.settings import Settings
from scs.view import Keyboard, Line, Span, Style, View
from scs.wrapping import wrap

SIGN_ON_MAP, WORK_MAP, LONG_QUERY_MAP = "00701", "80401", "80301"
_ANY_LENGTH = 1 << 30
_DEFAULTS = Settings()


@dataclass
class Presenter:
    """For one view: it holds on to the settings and decks of the moment."""

    work: WorkArea
    echo: str = ""  # the input being answered, which a 3270 has wiped from its command area
    long_query: bool = False

    @cached_property
    def settings(self) -> Settings:
        return self.work.signed_on.settings if self.work.signed_on else _DEFAULTS

    @cached_property
    def charset(self) -> str:
        device = self.work.device
        return (
            self.settings.codepage if device.screen else self.settings.charset
        ) or device.charset

    @cached_property
    def map(self) -> Map:
        """SCH for short prompting, else SCS, else the standard VIE, which STAIRS always has."""
        wording, device = self.work.wording, self.work.device
        name = WORK_MAP if self.work.signed_on else SIGN_ON_MAP
        name = LONG_QUERY_MAP if self.long_query else name
        prefixes = ("SCH", "SCS", "VIE")[2 if wording.dialect == "STAIRS" else not wording.short :]
        maps = wording.decks.maps
        chosen = next(maps[prefix + name] for prefix in prefixes if prefix + name in maps)
        return chosen.fitted(device.rows, device.columns)

    @cached_property
    def width(self) -> int:
        device = self.work.device
        # Many teletypes start a new line by themselves when the last column is struck.
        own = self.map.body[1] if device.screen else device.columns - 1
        return min(self.settings.width or own, own if device.screen else _ANY_LENGTH)

    @cached_property
    def geometry(self) -> Geometry:
        page = self.settings.page
        if self.work.device.screen:
            rows = max(self.map.body[0] - bool(self.echo), 1)
            margin = min(page.margin, rows - 1) if page else 0
            return Geometry(min((page and page.lines) or rows, rows - margin), self.fit)
        page = page or PageSize(self.work.device.rows, self.work.device.rows)
        return Geometry(page.lines or None, self.fit, by_document=True, hint_rows=1)

    def fit(self, line: Line) -> list[Line]:
        # A trace stays on one line, to be typed again as it is, wherever the terminal folds it.
        whole = line.spans and line.spans[0].style is Style.ECHO and not self.work.device.screen
        return wrap(line, _ANY_LENGTH if whole and self.width >= 79 else self.width, self.charset)

    def pointer(self, typed: str, column: int) -> list[Line]:
        """The part of a line around a fault, and a mark under it."""
        before, after = (
            showable(each, self.charset) for each in (typed[: column - 1], typed[column - 1 :])
        )
        before = before.ljust(column - 1) if column > len(typed) else before
        room = self.width - 2
        if len(before) > room * 2 // 3 and len(before + after) >= room:
            before = "..." + before[-(room // 2) :]
        shown = wrap(Line.of(f"  {before}{after}"[: room + 2]), self.width, self.charset)[0]
        mark = Span(" " * (2 + cell_width(before)) + "^", Style.ERROR)
        return [shown, Line((mark,))]

    def view(self, page: Page, number: int) -> View:
        settings, wording, question = self.settings, self.work.wording, self.work.question
        paused = page.following is not None and page.waits
        charset = settings.codepage if self.work.device.screen else settings.charset
        keyboard = Keyboard(settings.delete_line, settings.backspace, charset)
        secret = bool(question and question.secret)
        size = settings.page
        margin = [Line()] * (size.margin if size and (paused or number > 1) else 0)
        if self.work.device.screen:
            fields = self._fields(paused, number)
            echo = [Line.of(self._clipped(self.echo), Style.ECHO)] if self.echo else []
            rows = [*echo, *margin, *page.rows][: self.map.body[0]]
            return View(tuple(rows), self.map, fields, keyboard, secret)
        rows = [*margin, *page.rows]
        if paused:
            rows += self.fitted(wording.lines("DLN0210I", Style.NOTE))
            rows += [Line()] * (size.length - size.lines - size.margin if size else 0)
        if question:
            rows += self.fitted(
                [Line.of(each, Style.HEADING) for each in question.prompt.split("\n")]
            )
        return View(tuple(rows), keyboard=keyboard, secret=secret, continues=not page.waits)

    def fitted(self, lines: Sequence[Line]) -> list[Line]:
        return [row for line in lines for row in self.fit(line)]

    def _clipped(self, text: str) -> str:
        shown = showable(text, self.charset)
        return shown if len(shown) <= self.width else shown[: self.width - 3] + "..."

    def _fields(self, paused: bool, number: int) -> dict[str, str]:
        session, wording, question = self.work.signed_on, self.work.wording, self.work.question
        if question:
            prompt = question.prompt
        elif session is None:
            prompt = wording.text("DLN0220I")
        elif self.long_query:
            prompt = wording.text("DLN0221I")
        elif paused:
            prompt = wording.text("DLN0222I")
        else:
            searching = session.search_mode and wording.dialect == "STAIRS"
            prompt = wording.text("DLN0223I" if searching else "DLN0224I")
        fields = {
            "TERMID": wording.text("DLN0225I", terminal=self.work.device.terminal_id),
            "PROMPT": prompt,
            "KEYS": wording.text("DLN0226I" if session else "DLN0227I"),
        }
        if paused or number > 1:
            fields["PAGE"] = wording.text("DLN0228I" if paused else "DLN0229I", page=number)
        if session:
            fields["USER"] = wording.text("DLN0230I", user=session.user.name)
            fields["BASE"] = wording.text("DLN0231I", base=session.base_names or "-")
            fields["DIALECT"] = wording.text("DLN0232I", dialect=wording.dialect)
        return fields
