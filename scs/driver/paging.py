"""Cuts output into pages, and moves among them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from scs.limits import Deadline
from scs.stairs.commands import Turn
from scs.stairs.replies import Item, Listing, Reply
from scs.view import Line

_ENDLESS_ITEMS = 20  # shown at a time when nothing else ends a page
_WORTH_FILLING = 6  # rows; with fewer left, an item starts on the next page
_PART_ROWS = 500  # sent at a time with paging off


class Geometry(NamedTuple):
    rows: int | None  # None: no pauses
    fit: Callable[[Line], list[Line]]
    by_document: bool = False  # one document at a time, as on a teletype
    hint_rows: int = 0  # that a pause needs for saying so


class Position(NamedTuple):
    item: int = 0
    row: int = 0


class Page(NamedTuple):
    rows: list[Line]
    following: Position | None
    waits: bool = True  # False: the rest follows unasked


@dataclass
class Pager:
    listing: Listing
    summary: Sequence[Line] = ()
    starts: list[Position] = field(default_factory=lambda: [Position()])  # up to the current page
    following: Position | None = None
    _fitted: dict[int, tuple[Item, list[Line]]] = field(default_factory=dict)

    @classmethod
    def of(cls, replies: Sequence[Reply]) -> "Pager":
        """Several replies, as of stacked commands, page as one."""
        parts: list[Listing] = []
        for reply in replies:
            parts += [Listing.of([Item(reply.lines)])] if reply.lines else []
            parts += [reply.listing] if reply.listing else []
            parts += [Listing.of([Item(reply.summary)])] if reply.summary else []
        return cls(_chained(parts), replies[-1].summary if replies else ())

    def page(self, geometry: Geometry, deadline: Deadline) -> Page:
        self._fitted.clear()
        page = self._cut(self.starts[-1], geometry, deadline)
        self.following = page.following
        if not page.waits:  # parts of one reply are no pages to go back to
            del self.starts[1:-1]
        return page

    def turn(self, turn: Turn, geometry: Geometry, deadline: Deadline) -> bool:
        """Says whether there is another page to show."""
        in_document = self.following is not None and self.following.row > 0
        if turn.unit == "doc" and not (in_document and turn.count == 1):
            return self._skip(turn.count)
        if turn.unit == "P":
            self.starts = [Position()]
            self._move(turn.count - 1, geometry, deadline)
            return True
        return self._move(turn.count, geometry, deadline)

    def _move(self, pages: int, geometry: Geometry, deadline: Deadline) -> bool:
        """As far as there are pages. Says whether it moved at all."""
        before = len(self.starts)
        if pages < 0 and before == 1 and self.listing.earlier:
            rows = geometry.rows or _ENDLESS_ITEMS + 3
            earlier = self.listing.earlier(min(-pages, 1000) * max(rows - 3, 1))
            self.listing = earlier or self.listing
            return earlier is not None
        if pages < 0:
            del self.starts[max(before + pages, 1) :]
        for _ in range(pages):
            if (following := self._cut(self.starts[-1], geometry, deadline).following) is None:
                break
            self.starts.append(following)
        return len(self.starts) != before

    def _skip(self, items: int) -> bool:
        """Moves by documents or terms. Says whether it moved at all."""
        here = self.starts[-1]
        first = self._first_counted
        target = max(max(here.item, first) + items, first)
        if self.listing.size is not None:
            target = min(target, self.listing.size - 1)
        if Position(target) == here or (items > 0 and target <= max(here.item, first)):
            return False
        if self.listing.item(target) is None or (items < 0 and here <= Position(first)):
            return False
        self.starts = [each for each in self.starts if each < Position(target)]
        self.starts.append(Position(target))
        return True

    @property
    def shows_documents(self) -> bool:
        return any(item.document for item, _ in self._fitted.values())

    @cached_property
    def _first_counted(self) -> int:
        """Where the documents or terms start, after any lines that lead up to them."""
        items = enumerate(map(self.listing.item, range(_ENDLESS_ITEMS)))
        return next((at for at, item in items if item and (item.document or item.heading)), 0)

    def _item(self, at: int, geometry: Geometry) -> tuple[Item, list[Line]] | None:
        if at not in self._fitted:
            if (item := self.listing.item(at)) is None:
                return None
            if len(self._fitted) > 100:
                self._fitted.clear()
            self._fitted[at] = item, _fit(item.lines, geometry)
        return self._fitted[at]

    def _cut(self, start: Position, geometry: Geometry, deadline: Deadline) -> Page:
        page = self._fill(start, geometry.rows, geometry, deadline)
        if page.following is None or geometry.rows is None:
            return page
        summary = _fit(self.summary, geometry)
        room = max(geometry.rows - geometry.hint_rows - len(summary), 1)
        if len(page.rows) > room:
            page = self._fill(start, room, geometry, deadline)
        return page._replace(rows=page.rows + summary)

    def _fill(
        self, start: Position, room: int | None, geometry: Geometry, deadline: Deadline
    ) -> Page:
        rows: list[Line] = []
        heading: Sequence[Line] = ()
        documents = terms = 0
        at, offset = start
        while fitted := self._item(at, geometry):
            deadline.check()
            item, lines = fitted
            here = Position(at, offset)
            if room is None:
                if self.listing.endless and terms == _ENDLESS_ITEMS:
                    return Page(rows, here)
                if len(rows) > _PART_ROWS and not self.listing.endless:
                    return Page(rows, here, waits=False)
            elif item.document and documents and geometry.by_document:
                return Page(rows, here)
            above = _fit(item.heading, geometry) if item.heading != heading else []
            if room is None and start.item and not rows and not self.listing.endless:
                above = [Line()] * item.document  # this part goes on from the last
            elif item.document and documents:
                above = [Line()]
            lines = lines[offset:]
            if room is not None and len(rows) + len(above) + len(lines) > room:
                left = room - len(rows) - len(above)
                whole_on_next = len(above) + len(lines) <= room and (documents or heading)
                if rows and (left < 2 or (whole_on_next and left < _WORTH_FILLING)):
                    return Page(rows, here)
                above = above if left > 0 else []
                left = max(left, 1)
                following = Position(at, offset + left) if left < len(lines) else None
                if following:
                    return Page(rows + above + lines[:left], following)
            rows += above + lines
            heading, documents = item.heading, documents + item.document
            at, offset, terms = at + 1, 0, terms + bool(heading)
        return Page(rows, None)


def _fit(lines: Sequence[Line], geometry: Geometry) -> list[Line]:
    return [row for line in lines for row in geometry.fit(line)]


def _chained(parts: Sequence[Listing]) -> Listing:
    if len(parts) == 1:
        return parts[0]
    sizes = [_length(part) for part in parts[:-1]]
    last = parts[-1] if parts else Listing.of([])

    def item(at: int) -> Item | None:
        for part, size in zip(parts, sizes, strict=False):
            if at < size:
                return part.item(at)
            at -= size
        return last.item(at)

    total = None if last.size is None else sum(sizes) + last.size
    return Listing(item, total, last.endless, last.earlier)


def _length(listing: Listing) -> int:
    """A list of terms that something else follows gets no more than a screenful."""
    if listing.size is not None:
        return listing.size
    return next((at for at in range(_ENDLESS_ITEMS) if listing.item(at) is None), _ENDLESS_ITEMS)
