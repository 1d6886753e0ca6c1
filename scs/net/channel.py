"""The link of a terminal or a printer: joins its protocol to its dialog or its queue."""

from scs.net.link import Changed, Link
from scs.net.log import logger
from scs.net.session import Session
from scs.net.site import Alarm, Site
from scs.net.spooler import Spooler
from scs.terminal.connection import PATIENCE, Connection
from scs.terminal.requests import Start
from scs.terminal.units import Kind, Reason, Unit
from scs.view import Ending, View


class Channel(Link):
    def __init__(self, site: Site, address: str, changed: Changed, negotiate: bool) -> None:
        super().__init__(site, address, changed)
        self.session = Session(site, self._deliver)
        self._connection = Connection(site.limits, address, self._claim, negotiate)
        self._spooler: Spooler | None = None
        self._patience = Alarm(site.clock)
        self._await_answer()

    @property
    def user(self) -> str | None:
        return self.session.user

    @property
    def at_rest(self) -> bool:
        return self.session.over and (self._spooler is None or self._spooler.over)

    @property
    def _backlog(self) -> int:
        return self._connection.backlog

    def _receive(self, data: bytes) -> None:
        if self._connection.receive(data):
            self.session.interrupt()
        self._await_answer()

    def _receive_end(self) -> bool:
        return self._connection.receive_end()

    def _end(self, why: Ending) -> None:
        self._patience.stop()
        if self._spooler is not None:
            self._spooler.stop()
        self.session.end(why)

    def _advance(self) -> None:
        connection = self._connection
        if self._closing:
            return
        if connection.rejected is not None:
            self._turn_away(connection.rejected)
            return
        if connection.printer is not None:
            self._attend_printer()
        self._flush()
        if self.session.ready and not self._stalled:
            request = connection.next_request()
            self._flush()  # the echo
            if isinstance(request, Start):
                kind = "3270" if request.device.screen else "teletype"
                self._introduce(request.device.terminal_id, kind)
            if request is not None:
                self.session.run(request)
            elif self._input_ended:
                self.end(Ending.HANG_UP)
        self._regulate_reading()

    def _deliver(self, view: View | None) -> None:
        if view is not None and not self._closing:
            self._connection.show(view)
            self._flush()
        if self.session.over:
            self._patience.stop()
            self._close()
            self._changed(self)
        else:
            self._note_turn()
            self._advance()

    def _turn_away(self, name: str) -> None:
        logger.warning("- refused address=%s why=lu name=%s", self.address, name)
        self._connection.say_farewell(self._site.notice("DLN0208E", name=name))
        self._flush()
        self._close()
        self.end(Ending.HANG_UP)

    def _attend_printer(self) -> None:
        assert self._connection.printer is not None
        if self._spooler is None:
            self._deadline.stop()
            self._introduce(self._connection.printer.name, "printer")
            self._spooler = Spooler(self._site, self._connection.printer, self._spooler_changed)
        self._spooler.printer_spoke()

    def _spooler_changed(self) -> None:
        if self._closing:
            self._changed(self)
        else:
            self._flush()

    def _claim(self, kind: Kind, name: str | None) -> Unit | Reason:
        return self._site.names.claim(self, self._site.tables, self.address, kind, name)

    def _await_answer(self) -> None:
        if self._connection.waiting:
            self._patience.set(PATIENCE, self._lose_patience)
        else:
            self._patience.stop()

    def _lose_patience(self) -> None:
        self._connection.stop_waiting()
        self._advance()

    def _flush(self) -> None:
        if data := self._connection.data_to_send():
            self._send(data)
