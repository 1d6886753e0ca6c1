"""Runs one terminal's dialog on the worker pool, a request at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from scs.net.log import logger
from scs.net.pool import Runner
from scs.net.site import Alarm, Site
from scs.terminal.requests import End, Enter, Press, Request, Resume, Start, ask
from scs.view import Device, Dialog, Ending, Line, Style, View

FAULT = "DLN0299E"


@dataclass
class _Turn:
    request: Request
    started: float
    abandoned: bool = False  # set by the reactor, read by the worker


class Session:
    """``deliver`` is called once for each turn: with its view, or None if nobody wants that."""

    def __init__(self, site: Site, deliver: Callable[[View | None], None]) -> None:
        self.device: Device | None = None
        self.user: str | None = None
        self.over = False
        self._site = site
        self._deliver = deliver
        self._dialog: Dialog | None = None
        self._turn: _Turn | None = None
        self._ending: Ending | None = None
        self._last_view = View()
        self._delay = Alarm(site.clock)
        self._delayed = False

    @property
    def ready(self) -> bool:
        return self._turn is None and not self.over

    def run(self, request: Request) -> None:
        if isinstance(request, Start):
            self.device = request.device
        self._turn = turn = _Turn(request, self._site.clock.seconds())
        pool = self._pool_for(request)
        run = self._site.pools.commands.run_long if isinstance(request, Resume) else pool.run
        run(partial(self._work, turn), partial(self._worked, turn))

    def interrupt(self) -> None:
        if self._turn is not None and not isinstance(self._turn.request, Start | End):
            self._turn.abandoned = True
            if self._dialog is not None:
                self._dialog.interrupt()

    def end(self, why: Ending) -> None:
        """Ends the dialog as soon as its running command has stopped."""
        if self.over or self._ending is not None:
            return
        self._ending = why
        self.interrupt()
        if self._turn is None or self._delayed:
            self._delay.stop()
            self._finish(None)

    def _pool_for(self, request: Request) -> Runner:
        pools, dialog = self._site.pools, self._dialog
        if isinstance(request, Enter) and dialog and dialog.checks_password(request.line):
            return pools.passwords if self.user else pools.sign_ons
        return pools.commands

    def _work(self, turn: _Turn) -> View | None:
        """The only method that runs on a worker."""
        if isinstance(turn.request, Start):
            replaced, self._dialog = self._dialog, self._site.make_dialog(turn.request.device)
            if replaced is not None:
                replaced.end(Ending.HANG_UP)
        if turn.abandoned or self._dialog is None:
            return None
        return ask(self._dialog, turn.request)

    def _worked(self, turn: _Turn, result: View | Exception | None) -> None:
        view = self._fault(turn, result) if isinstance(result, Exception) else result
        self._note_user()
        if isinstance(turn.request, Enter | Press):
            self._site.meter.note(turn.started)
        if (view is not None and view.closing) or isinstance(turn.request, End):
            self.over = True
        elif view is not None and view.delay and self._ending is None:
            # Not even an interrupt may shorten this, or it would speed up guessing.
            self._delayed = True
            self._delay.set(view.delay, lambda: self._finish(None if turn.abandoned else view))
            return
        self._finish(view if self.over or not turn.abandoned else None)

    def _finish(self, view: View | None) -> None:
        self._turn, self._delayed = None, False
        self._last_view = view or self._last_view
        if self._ending is not None and not self.over:
            self.run(End(self._ending))
        else:
            self._deliver(view)

    def _fault(self, turn: _Turn, error: Exception) -> View:
        logger.error("%s fault in %s", self._name, type(turn.request).__name__, exc_info=error)
        last = self._last_view
        return View(
            (Line.of(self._site.notice(FAULT), Style.ERROR),),
            last.map,
            last.fields,
            last.keyboard,
            secret=last.secret,
            failed=True,
            closing=isinstance(turn.request, Start | End),
        )

    def _note_user(self) -> None:
        user = self._dialog.user_name if self._dialog else None
        if user != self.user:
            event = "sign-on" if user else "sign-off"
            logger.info("%s %s user=%s", self._name, event, user or self.user)
            self.user = user

    @property
    def _name(self) -> str:
        return self.device.terminal_id if self.device else "-"
