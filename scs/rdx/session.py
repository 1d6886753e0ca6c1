"""One client's session: who has logged in, and the databases they have open."""

import logging
from typing import NamedTuple

from scs.errors import Failure
from scs.limits import Deadline
from scs.rdx import messages as m
from scs.rdx import wording
from scs.rdx.codes import Cause, Code, Declined
from scs.rdx.framing import Reply, Signal
from scs.rdx.grammar import parse
from scs.rdx.profile import Profile
from scs.stairs.guard import Attempt
from scs.stairs.host import Host
from scs.store import bases, users

log = logging.getLogger(__name__)


class Answer(NamedTuple):
    reply: Reply
    delay: float = 0.0  # seconds to hold it back, after a wrong password


class Session:
    """Calls may block, and come one at a time."""

    def __init__(self, host: Host, address: str) -> None:
        self._host = host
        self._address = address
        self._profile: Profile | None = None
        self._delay = 0.0

    @property
    def user_name(self) -> str | None:
        return self._profile.user.name if self._profile else None

    def answer(self, message: bytes | Signal, deadline: Deadline) -> Answer:
        self._delay = 0.0
        decks = self._host.decks
        try:
            deadline.check()
            reply = wording.succeeded(decks, self._obey(self._read(message), deadline))
        except Exception as error:
            why = wording.foreseen(error)
            if isinstance(error, Failure):
                log.error("%s", error)
            elif why is None:
                log.error("CD-RDx fault for %s", self._address, exc_info=error)
            reply = wording.declined(decks, why or Declined(Code.SERVER_MSG))
        return Answer(reply, self._delay)

    def log_out(self) -> None:
        self._profile = None
        self._host.enrol(self, None)

    def _read(self, message: bytes | Signal) -> m.Message:
        try:
            text = message.decode("utf-8-sig") if isinstance(message, bytes) else None
        except UnicodeDecodeError:
            raise Declined(Code.PAR_SYNTAX, Cause.NOT_TEXT) from None
        if text is None or len(text) > self._host.limits.command_length:
            raise Declined(Code.PAR_SYNTAX, Cause.TOO_LONG)
        return parse(text)

    def _obey(self, message: m.Message, deadline: Deadline) -> bytes:
        match message:
            case m.Login(name, password, key):
                self.log_out()
                self._slow("user", name)
                user = self._host.authenticate(name, password, self._address)
                self._profile = Profile(self._host, user, key)
                self._host.enrol(self, user.name)
            case m.Logout():
                self.log_out()
            case m.OpenDatabase(name, path, key):
                profile = self._logged_in()
                profile.open(name, lambda: self._unlocked(path, key or profile.key, profile.user))
                return name.encode()
            case _:
                return self._logged_in().obey(message, deadline)
        return b""

    def _logged_in(self) -> Profile:
        if profile := self._profile:
            user = users.find(self._host.store, profile.user.name)
            if user and user.level == profile.user.level:
                return profile
            self.log_out()
        raise Declined(Code.DB_ACCESS_DENIED)

    def _unlocked(self, name: str, key: str, user: users.User) -> bases.Base:
        base = bases.find(self._host.store, name)
        if base is None or not base.admits(user.name):
            raise Declined(Code.DB_NOT_FOUND)
        if base.password_hash:
            if not key:
                raise Declined(Code.DB_ACCESS_DENIED, Cause.WRONG_KEY)
            self._slow("base", base.name)
            self._host.unlock(base, key, self._address)
        return base

    def _slow(self, kind: str, name: str) -> None:
        self._delay = self._host.guard.delay(Attempt(kind, name, self._address))
