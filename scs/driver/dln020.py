"""The driver: runs the program that a line belongs to, and pages what comes back.

While a program waits for an answer the dialog is in conversational mode, and input goes to that
program unconverted.
"""

import logging
from collections import deque
from collections.abc import Callable
from dataclasses import replace

from scs.driver import conversion
from scs.driver.paging import Page, Pager
from scs.driver.presenting import Presenter
from scs.driver.signon import transaction_list
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Failure, Refusal, StoreUnavailable
from scs.limits import Deadline
from scs.stairs.commands import Browse, Command, Display, Help, Off, Turn
from scs.stairs.holding import HELD_DAYS, hold
from scs.stairs.replies import Conversation, Question, Reply
from scs.stairs.running import run
from scs.view import Ending, Line, Style, View

log = logging.getLogger(__name__)

_RECALLED = 20
_ENDINGS = {
    Ending.SIGN_ON_TIME: "DLN0240W",
    Ending.IDLE: "DLN0241W",
    Ending.SHUTDOWN: "DLN0242W",
}


class Driver:
    """A ``scs.view.Dialog``."""

    def __init__(self, work: WorkArea) -> None:
        self.work = work
        self._deadline = Deadline()
        self._waiting: tuple[Conversation[None], Question] | None = None
        self._pager: Pager | None = None  # what MORE and BACK move in
        self._typed = ""  # the last command, with any password starred out
        self._recalled: deque[str] = deque(maxlen=_RECALLED)
        self._recall_depth = 0
        self._view = View()

    @property
    def user_name(self) -> str | None:
        return self.work.signed_on.user.name if self.work.signed_on else None

    @property
    def asks_password(self) -> bool:
        return self._waiting is not None and self._waiting[1].secret

    def start(self) -> View:
        def greet() -> View:
            banner = [] if self.work.device.screen else self.work.wording.lines("DLN0059I")
            return self._show([Reply(banner + transaction_list(self.work))])

        return self._guarded(greet)

    def enter(self, line: str) -> View:
        return self._guarded(lambda: self._enter(line))

    def obey(self, command: Command) -> View:
        """Runs a STAIRS command, whatever the dialect."""
        return self._guarded(lambda: self._advance(self._running(_just(command))))

    def press(self, key: str, typed: str = "") -> View:
        return self._guarded(lambda: self._press(key, typed))

    def resume(self) -> View:
        return self._guarded(lambda: self._advance(self._running(_just(Turn(1)), trace=False)))

    def refuse(self, message_id: str, **values: object) -> View:
        self._typed = ""
        return self._guarded(lambda: self._refused(Refusal(message_id, **values), []))

    def end(self, why: Ending) -> View:
        session, wording = self.work.signed_on, self.work.wording
        self._waiting, self._typed, self._deadline = None, "", Deadline()
        lines = wording.lines(_ENDINGS[why]) if why in _ENDINGS else []
        if lines and session and (count := len(session.listed_sets(()))):
            try:
                hold(session)
                lines += wording.lines("DLN0076I", count=count, days=HELD_DAYS)
            except Failure as failure:
                log.error("the session of %s could not be held: %s", session.user.name, failure)
        return self._show([Reply(lines, closing=True)])

    def interrupt(self) -> None:
        self._deadline.interrupt()

    def checks_password(self, line: str) -> bool:
        return self.work.signed_on is None or bool(self.passwords_in(line))

    def passwords_in(self, line: str) -> list[tuple[int, int]]:
        if self._waiting is None:
            return conversion.passwords_in(line, self.work)
        secret = self.asks_password and line and not conversion.is_stop(line, self.work)
        return [(0, len(line))] if secret else []

    def concealed(self, line: str) -> str:
        for start, end in self.passwords_in(line):
            line = line[:start] + "*" * (end - start) + line[end:]
        return line

    def _guarded(self, action: Callable[[], View]) -> View:
        """Gives an input its time limit, and whatever goes wrong a message."""
        work = self.work
        self._deadline, work.delay = Deadline(work.host.limits.command_seconds), 0.0
        work.host.refresh_decks()
        if work.signed_on:
            work.signed_on.begin(self._deadline)
        try:
            view = action()
        except Exception as error:
            view = self._refused(_as_refusal(error), [])
        delay = work.delay + (work.signed_on.delay if work.signed_on else 0.0)
        return replace(view, delay=delay) if delay else view

    def _enter(self, line: str) -> View:
        work, limit = self.work, self.work.host.limits.command_length
        if len(line) > limit:
            self._typed = ""
            raise Refusal("DLN0203E", limit=limit)
        stops = conversion.is_stop(line, work)
        if self._waiting and not stops:
            conversation, question = self._waiting
            if work.paused and not question.secret and line.strip().upper() in ("", "MORE"):
                return self._turn(Turn(1), [])
            return self._advance(conversation, line)
        self._waiting = None
        self._remember(line)
        if stops:
            return self._stop()
        if work.paused and not line.strip():
            return self._advance(self._running(_just(Turn(1))))
        return self._advance(self._running(conversion.convert(line, work)))

    def _remember(self, line: str) -> None:
        shown = self.concealed(line) if self.work.signed_on else ""
        if line.strip() or not self.work.paused:
            self._typed = shown
        if line.strip() and shown == line and line not in list(self._recalled)[-1:]:
            self._recalled.append(line)
        self._recall_depth = 0

    def _press(self, key: str, typed: str) -> View:
        session = self.work.signed_on
        match key:
            case "CLEAR" | "PA2" | "SYSREQ":
                return self._view
            case "ATTN" | "PA1":
                self._waiting, self._typed = None, ""
                return self._show([Reply(self.work.wording.lines("DLN0201W"), aside=True)])
            case "PF3" | "PF15":
                return self._stop()
            case "PF7" | "PF19" | "PF8" | "PF20":
                return _with_typed(self._turn(Turn(-1 if key in ("PF7", "PF19") else 1), []), typed)
            case "PF1" | "PF13" if session is None:
                return self._enter("") if self._waiting is None else self._view
            case _ if session is None or self._waiting:
                pass
            case "PF1" | "PF13":
                return self._key_command(Help("", session.settings.dialect), typed)
            case "PF4" | "PF16":
                return self._key_command(Display(), typed)
            case "PF5" | "PF17":
                return self._key_command(Browse(), typed)
            case "PF2" | "PF14":
                return self._long_query(typed)
            case "PF12" | "PF24" if self._recalled:
                self._recall_depth = self._recall_depth % len(self._recalled) + 1
                return self._typed_again(self._recalled[-self._recall_depth])
        self._typed = ""
        lines = self.work.wording.lines("DLN0243W", key=key)
        return _with_typed(self._show([Reply(lines, aside=True)]), typed)

    def _key_command(self, command: Command, typed: str) -> View:
        self._typed = ""
        return _with_typed(self._advance(self._running(_just(command))), typed)

    def _long_query(self, typed: str) -> View:
        presenter = Presenter(self.work, long_query=True)
        rows = [row for line in self.work.wording.lines("DLN0244I") for row in presenter.fit(line)]
        self._view, self.work.paused = presenter.view(Page(rows, None), 1, None, typed), False
        return self._view

    def _typed_again(self, line: str) -> View:
        """A command area that cut the line short would make it another command."""
        screen = self._view.map
        if screen and len(line) > sum(each.length for each in screen.named("COMMAND")):
            return self._long_query(line)
        return _with_typed(self._view, line)

    def _stop(self) -> View:
        self._waiting = None
        if self.work.signed_on:
            return self._advance(self._running(_just(Off())))
        return self._show([Reply(self.work.wording.lines("DLN0079I"), closing=True)])

    def _running(self, steps: Steps, trace: bool = True) -> Conversation[None]:
        """The program's steps, with each STAIRS command run where it stands."""
        answer: str | None = None
        while True:
            try:
                step = next(steps) if answer is None else steps.send(answer)
            except StopIteration:
                return
            self._deadline.check()
            if isinstance(step, Reply | Question):
                answer = yield step
                continue
            session, answer = self.work.session, ""
            if trace and session.settings.trace and session.settings.dialect != "STAIRS":
                yield Reply([Line.of(str(step), Style.ECHO)], aside=True)
            yield from run(step, session)
            self.work.last_command = step

    def _advance(self, conversation: Conversation[None], answer: str | None = None) -> View:
        """Runs on to the end, or to the next question."""
        self._waiting = None
        replies: list[Reply] = []
        turn = None
        try:
            step = next(conversation, None) if answer is None else conversation.send(answer)
            while step is not None:
                if isinstance(step, Question):
                    self._waiting = conversation, step
                    break
                if isinstance(step, Turn):
                    turn = step
                else:
                    replies.append(step)
                    if step.closing or step.failed:
                        break
                step = conversation.send("")
        except StopIteration:
            pass
        except Exception as error:
            return self._refused(_as_refusal(error), replies)
        self.work.last_refusal = None
        return self._turn(turn, replies) if turn else self._show(replies)

    def _refused(self, refusal: Refusal, replies: list[Reply]) -> View:
        """What was done before the refusal is still shown."""
        self.work.last_refusal = refusal
        self._deadline = Deadline(self.work.host.limits.command_seconds)
        if self.work.signed_on:
            self.work.signed_on.deadline = self._deadline
        lines = self.work.wording.refusal(refusal)
        column = refusal.values.get("column")
        if isinstance(column, int) and column <= len(self._typed) + 1:
            lines += Presenter(self.work).pointer(self._typed, column)
        # With nothing after it, the summary would stand for the refusal on each page.
        pinned = Reply(summary=lines, aside=True, failed=True) if replies else None
        return self._show([*replies, pinned or Reply(lines, aside=True, failed=True)])

    def _turn(self, turn: Turn, replies: list[Reply]) -> View:
        if not all(reply.aside for reply in replies):  # stacked after a listing of its own
            self._pager, replies = Pager.of(replies), []
            self._pager.page(self._presenter().geometry, self._deadline)
        if self._pager is None:
            return self._show([*replies, Reply(self.work.wording.lines("DLN0211W"), aside=True)])
        presenter = self._presenter()
        if not self._pager.turn(turn, presenter.geometry, self._deadline):
            lines = self.work.wording.lines("DLN0212W" if turn.count > 0 else "DLN0213W")
            if self.work.device.screen:  # the page stays up
                return _with_prompt(self._page(self._pager, presenter, []), lines[0].text)
            return self._show([*replies, Reply(lines, aside=True)])
        return self._page(self._pager, presenter, replies)

    def _show(self, replies: list[Reply]) -> View:
        pager, presenter = Pager.of(replies), self._presenter()
        closing = any(reply.closing for reply in replies)
        view = self._page(pager, presenter, [], to_the_end=closing)
        if self.work.paused or view.continues or not all(reply.aside for reply in replies):
            self._pager = pager
        if closing and self.work.signed_on:
            self.work.host.enrol(self.work.signed_on, None)
            self.work.signed_on = None
        failed = any(reply.failed for reply in replies)
        return replace(view, failed=failed, closing=closing) if failed or closing else view

    def _page(
        self, pager: Pager, presenter: Presenter, above: list[Reply], to_the_end: bool = False
    ) -> View:
        geometry = presenter.geometry
        if to_the_end and not self.work.device.screen:
            geometry = geometry._replace(rows=None)
        page = pager.page(geometry, self._deadline)
        traces = [row for reply in above for line in reply.lines for row in presenter.fit(line)]
        if traces and not self.work.device.screen:
            page = page._replace(rows=traces + page.rows)
        self.work.paused = page.following is not None and page.waits
        self.work.pages_by_document = geometry.by_document and pager.shows_documents
        question = self._waiting[1] if self._waiting else None
        self._view = presenter.view(page, len(pager.starts), question)
        return self._view

    def _presenter(self) -> Presenter:
        return Presenter(self.work, self._typed.strip() if self.work.device.screen else "")


def _just(command: Command) -> Steps:
    yield command


def _with_typed(view: View, typed: str) -> View:
    return view if view.secret else replace(view, fields={**view.fields, "COMMAND": typed})


def _with_prompt(view: View, prompt: str) -> View:
    return replace(view, fields={**view.fields, "PROMPT": prompt})


def _as_refusal(error: Exception) -> Refusal:
    match error:
        case Refusal():
            return error
        case StoreUnavailable():
            log.error("the store is unavailable: %s", error)
            return Refusal("DLN0209E")
    log.error("a command failed", exc_info=error)
    return Refusal("DLN0299E")
