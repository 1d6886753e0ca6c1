"""The link of a CD-RDx client: its messages run on the worker pools, one at a time."""

from collections import deque
from collections.abc import Iterable
from functools import partial

from twisted.internet.protocol import Factory

from scs.limits import Deadline
from scs.net.link import Changed, Link
from scs.net.log import logger
from scs.net.pool import Runner
from scs.net.server import Server
from scs.net.site import Alarm, Site
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.framing import Framer, Signal
from scs.rdx.grammar import may_hold_password
from scs.rdx.session import Answer, Session
from scs.rdx.wording import declined
from scs.stairs.host import Host
from scs.view import Ending

_FAREWELLS = {
    Ending.SIGN_ON_TIME: Cause.TIMED_OUT,
    Ending.IDLE: Cause.TIMED_OUT,
    Ending.SHUTDOWN: Cause.SHUTDOWN,
}
_UTF8_BYTES = 4  # at most, for a character


def factory(server: Server, host: Host) -> Factory:
    return server.factory_of(
        partial(RdxLink, host), lambda: _server_message(host, Cause.TOO_MANY_CONNECTIONS)
    )


def _server_message(host: Host, cause: Cause | None) -> bytes:
    return bytes(declined(host.last_decks, Declined(Code.SERVER_MSG, cause)))


class RdxLink(Link):
    def __init__(self, host: Host, site: Site, address: str, changed: Changed) -> None:
        super().__init__(site, address, changed)
        self._host = host
        self._session = Session(host, address)
        self._framer = Framer(site.limits.command_length * _UTF8_BYTES)
        self._waiting: deque[bytes | Signal] = deque()
        self._waiting_bytes = 0
        self._abort_next = False
        self._running: Deadline | None = None  # of the message that a worker has
        self._held = False  # a reply, after a wrong password
        self._hold = Alarm(site.clock)
        self._ending: Ending | None = None
        self._user: str | None = None
        self._introduce(site.names.numbered(self, site.tables), "CD-RDx")

    @property
    def user(self) -> str | None:
        return self._user

    @property
    def at_rest(self) -> bool:
        return self._ending is not None and self._running is None

    @property
    def _backlog(self) -> int:
        return self._waiting_bytes

    def _receive(self, data: bytes) -> None:
        self._queue(self._framer.feed(data))

    def _receive_end(self) -> bool:
        self._queue(self._framer.finish())
        return True

    def _queue(self, messages: Iterable[bytes | Signal]) -> None:
        for message in messages:
            if message is not Signal.ABORT:
                self._waiting.append(message)
                self._waiting_bytes += _weight(message)
            elif self._running:
                self._running.interrupt()
            elif self._waiting and not self._held:
                self._abort_next = True

    def _advance(self) -> None:
        if not (self._ending or self._running or self._held or self._stalled):
            if self._waiting:
                self._run(self._waiting.popleft())
            elif self._input_ended:
                self.end(Ending.HANG_UP)
        self._regulate_reading()

    def _run(self, message: bytes | Signal) -> None:
        self._waiting_bytes -= _weight(message)
        self._running = deadline = Deadline(self._site.limits.command_seconds)
        if self._abort_next:
            self._abort_next = False
            deadline.interrupt()
        done = partial(self._answered, self._site.clock.seconds())
        self._pool_for(message).run(partial(self._session.answer, message, deadline), done)

    def _pool_for(self, message: bytes | Signal) -> Runner:
        pools = self._site.pools
        if isinstance(message, bytes) and may_hold_password(message):
            return pools.passwords if self._user else pools.sign_ons
        return pools.commands

    def _answered(self, started: float, answer: Answer | Exception) -> None:
        self._running = None
        self._site.meter.note(started)
        if self._ending:
            self._finish(self._ending)
        elif isinstance(answer, Exception):
            logger.error("%s fault", self.name, exc_info=answer)
            self._reply(_server_message(self._host, None))
        elif answer.delay:
            self._held = True
            self._hold.set(answer.delay, partial(self._reply, bytes(answer.reply)))
        else:
            self._reply(bytes(answer.reply))

    def _reply(self, reply: bytes) -> None:
        self._held = False
        self.transport.write(reply)
        if (user := self._session.user_name) != self._user:
            event = "sign-on" if user else "sign-off"
            logger.info("%s %s user=%s", self.name, event, user or self._user)
            self._user = user
        self._note_turn()
        self._advance()

    def _end(self, why: Ending) -> None:
        if self._ending:
            return
        self._ending = why
        self._hold.stop()
        if self._running:
            self._running.interrupt()
        else:
            self._finish(why)

    def _finish(self, why: Ending) -> None:
        self._session.log_out()
        if why in _FAREWELLS and not self._closing:
            self.transport.write(_server_message(self._host, _FAREWELLS[why]))
        self._close()
        self._changed(self)


def _weight(message: bytes | Signal) -> int:
    """With its end, so that empty messages count too."""
    return 1 + (len(message) if isinstance(message, bytes) else 0)
