"""What is on the terminal now, and the listing that MORE and BACK move in."""

from collections.abc import Sequence
from dataclasses import replace

from scs.driver.paging import Page, Pager
from scs.driver.presenting import LONG_QUERY_MAP, Presenter
from scs.driver.workarea import WorkArea
from scs.errors import Refusal
from scs.screenmap import COMMAND
from scs.stairs.commands import Turn
from scs.stairs.replies import Reply
from scs.view import View


class Output:
    def __init__(self, work: WorkArea) -> None:
        self.work = work
        self.view = View()
        self.typed = ""  # the command being answered, with any password starred out
        self._pager: Pager | None = None

    @property
    def shows_documents(self) -> bool:
        return self._pager is not None and self._pager.shows_documents

    @property
    def shows_long_query(self) -> bool:
        return self.view.map is not None and self.view.map.name.endswith(LONG_QUERY_MAP)

    def show(self, replies: Sequence[Reply]) -> View:
        pager = Pager.of(replies)
        closing = any(reply.closing for reply in replies)
        failed = any(reply.failed for reply in replies)
        view = self._page(pager, to_the_end=closing)
        if self.work.paused or view.continues or not all(reply.aside for reply in replies):
            self._pager = pager
        if closing and view.map:
            view = with_field(with_field(view, "PROMPT", ""), "KEYS", "")
        return replace(view, failed=failed, closing=closing) if failed or closing else view

    def say(self, message_id: str, /, **values: object) -> View:
        """A message that answers no command, and leaves the listing as it is."""
        self.typed = ""
        return self.show([Reply(self.work.wording.lines(message_id, **values), aside=True)])

    def refuse(self, refusal: Refusal, replies: Sequence[Reply]) -> View:
        """What was done before the refusal is still shown, but cannot push it off the page."""
        lines = self.work.wording.refusal(refusal)
        column = refusal.values.get("column")
        if isinstance(column, int) and column <= len(self.typed) + 1:
            lines += Presenter(self.work).pointer(self.typed, column)
            self.typed = ""  # it is on the screen once already
        reply = Reply(summary=lines) if replies else Reply(lines)
        return self.show([*replies, replace(reply, aside=True, failed=True)])

    def turn(self, turn: Turn, replies: Sequence[Reply] = ()) -> View:
        work, geometry = self.work, self._presenter().geometry
        if not all(reply.aside for reply in replies):  # stacked after a listing of its own
            self._pager, replies = Pager.of(replies), ()
            self._pager.page(geometry, work.deadline)
        if self._pager is None:
            return self.show([*replies, Reply(work.wording.lines("DLN0211W"), aside=True)])
        if self._pager.turn(turn, geometry, work.deadline):
            return self._page(self._pager, replies)
        last = "DLN0214W" if self._pager.shows_documents else "DLN0212W"
        lines = work.wording.lines(last if turn.count > 0 else "DLN0213W")
        if work.device.screen:  # the page stays up
            view = self._page(self._pager)
            return view if work.question else with_field(view, "PROMPT", lines[0].text)
        return self.show([*replies, Reply(lines, aside=True)])

    def long_query(self, typed: str) -> View:
        presenter = Presenter(self.work, long_query=True)
        rows = presenter.fitted(self.work.wording.lines("DLN0244I"))
        self.view, self.work.paused = presenter.view(Page(rows, None), 1), False
        return with_field(self.view, COMMAND, typed)

    def offer(self, line: str) -> View:
        """Puts a line in the command area, or in the long one if it would be cut short."""
        screen = self.view.map
        if screen and len(line) > sum(each.length for each in screen.named(COMMAND)):
            return self.long_query(line)
        return with_field(self.view, COMMAND, line)

    def _page(self, pager: Pager, above: Sequence[Reply] = (), to_the_end: bool = False) -> View:
        presenter = self._presenter()
        geometry = presenter.geometry
        if to_the_end and not self.work.device.screen:
            geometry = geometry._replace(rows=None)
        page = pager.page(geometry, self.work.deadline)
        if above and not self.work.device.screen:
            rows = presenter.fitted([line for reply in above for line in reply.lines])
            page = page._replace(rows=rows + page.rows)
        self.work.paused = page.following is not None and page.waits
        self.view = presenter.view(page, len(pager.starts))
        return self.view

    def _presenter(self) -> Presenter:
        return Presenter(self.work, self.typed.strip() if self.work.device.screen else "")


def with_field(view: View, name: str, text: str) -> View:
    return replace(view, fields={**view.fields, name: text})
