"""The driver: runs the program that a line belongs to, and the STAIRS commands that it yields.

While a program waits for an answer the dialog is in conversational mode, and input goes to that
program unconverted.
"""

import logging
from collections import deque
from collections.abc import Callable, Generator
from dataclasses import replace
from typing import TypeVar

from scs.driver import conversion
from scs.driver.output import Output, with_field
from scs.driver.password_spans import password_spans
from scs.driver.signon import transaction_list
from scs.driver.workarea import Steps, WorkArea
from scs.errors import Failure, Refusal, StoreUnavailable
from scs.limits import Deadline
from scs.screenmap import COMMAND
from scs.stairs.commands import Browse, Command, Display, Help, Off, Turn
from scs.stairs.holding import HELD_DAYS, hold
from scs.stairs.replies import Conversation, Question, Reply
from scs.stairs.running import run
from scs.view import Ending, Line, Style, View

log = logging.getLogger(__name__)

_Step = TypeVar("_Step")

_RECALLED = 20
_UPPER_ROW = {f"PF{number + 12}": f"PF{number}" for number in range(1, 13)}
_ENDINGS = {
    Ending.SIGN_ON_TIME: "DLN0240W",
    Ending.IDLE: "DLN0241W",
    Ending.SHUTDOWN: "DLN0242W",
}


class Driver:
    """A ``scs.view.Dialog``."""

    def __init__(self, work: WorkArea) -> None:
        self.work = work
        self._output = Output(work)
        self._asker: Conversation[None] | None = None  # waits for the answer to work.question
        self._recalled: deque[str] = deque(maxlen=_RECALLED)
        self._recall_depth = 0

    @property
    def user_name(self) -> str | None:
        return self.work.signed_on.user.name if self.work.signed_on else None

    @property
    def asks_password(self) -> bool:
        return self.work.question is not None and self.work.question.secret

    def start(self) -> View:
        return self._guarded(self._greet)

    def enter(self, line: str) -> View:
        return self._guarded(lambda: self._enter(line))

    def obey(self, command: Command) -> View:
        """Runs a STAIRS command, whatever the dialect."""
        return self._guarded(lambda: self._obey(command))

    def press(self, key: str, typed: str = "") -> View:
        return self._guarded(lambda: self._press(_UPPER_ROW.get(key, key), typed))

    def resume(self) -> View:
        return self._guarded(lambda: self._output.turn(Turn(1)))

    def refuse(self, message_id: str, **values: object) -> View:
        self._output.typed = ""
        return self._guarded(lambda: self._refused(Refusal(message_id, **values), []))

    def end(self, why: Ending) -> View:
        session, wording = self.work.signed_on, self.work.wording
        self.work.question, self.work.deadline, self._output.typed = None, Deadline(), ""
        lines = wording.lines(_ENDINGS[why]) if why in _ENDINGS else []
        if lines and session and (count := len(session.listed_sets(()))):
            try:
                hold(session)
                lines += wording.lines("DLN0076I", count=count, days=HELD_DAYS)
            except Failure as failure:
                log.error("the session of %s could not be held: %s", session.user.name, failure)
                lines += wording.lines("DLN0245W")
        view = self._output.show([Reply(lines, closing=True)])
        self._sign_off()
        return view

    def interrupt(self) -> None:
        self.work.deadline.interrupt()

    def checks_password(self, line: str) -> bool:
        return self.work.signed_on is None or bool(self.passwords_in(line))

    def passwords_in(self, line: str) -> list[tuple[int, int]]:
        work = self.work
        if self.asks_password:
            return [(0, len(line))] if line and not conversion.stop_command(line, work) else []
        if work.question and not work.signed_on:  # a user name
            return []
        return password_spans(line, work.tables, work.signed_on is not None)

    def concealed(self, line: str) -> str:
        for start, end in self.passwords_in(line):
            line = line[:start] + "*" * (end - start) + line[end:]
        return line

    def _guarded(self, action: Callable[[], View]) -> View:
        """Gives an input its time limit, and whatever goes wrong a message."""
        work = self.work
        work.host.refresh_decks()
        work.begin()
        try:
            view = action()
        except Exception as error:
            view = self._refused(_as_refusal(error), [])
        delay = work.delay + (work.signed_on.delay if work.signed_on else 0.0)
        if view.closing:
            self._sign_off()
        return replace(view, delay=delay) if delay else view

    def _greet(self) -> View:
        banner = [] if self.work.device.screen else self.work.wording.lines("DLN0059I")
        return self._output.show([Reply(banner + transaction_list(self.work))])

    def _enter(self, line: str) -> View:
        work, limit = self.work, self.work.host.limits.command_length
        if len(line) > limit:
            self._output.typed = ""
            raise Refusal("DLN0203E", limit=limit)
        stop = conversion.stop_command(line, work)
        if self._asker and work.question and not stop:
            if work.paused and not self.asks_password and line.strip().upper() in ("", "MORE"):
                return self._output.turn(Turn(1))
            return self._advance(self._asker, line)
        if work.paused and not line.strip():
            return self._obey(Turn(1))
        work.question = None
        work.pages_by_document = self._output.shows_documents and not work.device.screen
        self._remember(line)
        return self._stop(stop) if stop else self._run(conversion.convert(line, work))

    def _remember(self, line: str) -> None:
        self._output.typed = self.concealed(line) if self.work.signed_on else ""
        if line.strip() and self._output.typed == line and line not in list(self._recalled)[-1:]:
            self._recalled.append(line)
        self._recall_depth = 0

    def _press(self, key: str, typed: str) -> View:
        work, output = self.work, self._output
        session = None if work.question else work.signed_on  # that is ready for a command
        match key:
            case "CLEAR" | "PA2" | "SYSREQ":
                return output.view
            case "ATTN" | "PA1":
                work.question = None
                return output.say("DLN0201W")
            case "PF3" if work.signed_on and (work.question or output.shows_long_query):
                output.typed = ""
                return self._run(conversion.convert("", work))
            case "PF3":
                return self._stop(Off())
            case "PF2" if session:
                return output.long_query(typed)
            case "PF12" if session and self._recalled:
                self._recall_depth = self._recall_depth % len(self._recalled) + 1
                return output.offer(self._recalled[-self._recall_depth])
            case "PF7" | "PF8":
                view = output.turn(Turn(1 if key == "PF8" else -1))
            case "PF1" | "PF4" | "PF5" if session:
                output.typed = ""
                commands: dict[str, Command] = {"PF4": Display(), "PF5": Browse()}
                view = self._obey(commands.get(key) or Help("", session.settings.dialect))
            case "PF1" if not work.question:
                view = self._greet()
            case _:
                view = output.say("DLN0243W", key=key)
        return view if view.secret else with_field(view, COMMAND, typed)

    def _stop(self, command: Off) -> View:
        self.work.question = None
        if self.work.signed_on:
            return self._obey(command)
        return self._output.show([Reply(self.work.wording.lines("DLN0079I"), closing=True)])

    def _sign_off(self) -> None:
        if session := self.work.signed_on:
            self.work.host.enrol(session, None)
            # Displays refer back to the session, so only a rare full collection would free these.
            session.sets, session.displays = {}, {}
            self.work.signed_on = None

    def _obey(self, command: Command) -> View:
        return self._run(_just(command))

    def _run(self, steps: Steps) -> View:
        return self._advance(self._executed(steps), None)

    def _executed(self, steps: Steps) -> Conversation[None]:
        """The program's steps, with each STAIRS command run where it stands."""
        answer: str | None = None
        while (step := _next(steps, answer)) is not None:
            self.work.deadline.check()
            if isinstance(step, Reply | Question):
                answer = yield step
                continue
            session, answer = self.work.session, None
            if session.settings.trace and session.settings.dialect != "STAIRS":
                yield Reply([Line.of(str(step), Style.ECHO)], aside=True)
            yield from run(step, session)
            self.work.last_command = step

    def _advance(self, conversation: Conversation[None], answer: str | None) -> View:
        """Runs on to the end, or to the next question."""
        self._asker = self.work.question = None
        replies: list[Reply] = []
        turn = None
        try:
            while (step := _next(conversation, answer)) is not None:
                answer = None
                if isinstance(step, Question):
                    self._asker, self.work.question = conversation, step
                    break
                if isinstance(step, Turn):
                    adds = turn and turn.unit == step.unit != "P"
                    turn = Turn(turn.count + step.count, step.unit) if turn and adds else step
                    continue
                if step.listing and self.work.stacked:
                    step = replace(step, listing=step.listing.read_ahead())
                replies.append(step)
                if step.closing or step.failed:
                    break
        except Exception as error:
            return self._refused(_as_refusal(error), replies)
        self.work.last_refusal = None
        return self._output.turn(turn, replies) if turn else self._output.show(replies)

    def _refused(self, refusal: Refusal, replies: list[Reply]) -> View:
        self.work.last_refusal = refusal
        self.work.renew_deadline()  # the old one may be the very cause
        return self._output.refuse(refusal, replies)


def _just(command: Command) -> Steps:
    yield command


def _next(steps: Generator[_Step, str, None], answer: str | None) -> _Step | None:
    try:
        return next(steps) if answer is None else steps.send(answer)
    except StopIteration:
        return None


def _as_refusal(error: Exception) -> Refusal:
    match error:
        case Refusal():
            return error
        case StoreUnavailable():
            log.error("the store is unavailable: %s", error)
            return Refusal("DLN0209E")
    log.error("a command failed", exc_info=error)
    return Refusal("DLN0299E")
