"""What all the sessions of one process share."""

import logging
import threading
import time
from weakref import WeakKeyDictionary

from scs.decks.catalog import Decks
from scs.errors import Failure, Refusal
from scs.limits import Limits
from scs.search.library import Library
from scs.search.thesaurus import Thesauri
from scs.stairs.guard import Attempt, Guard
from scs.store import decks, users
from scs.store.bases import Base
from scs.store.database import Store
from scs.store.users import User

log = logging.getLogger(__name__)

DECK_CHECK_SECONDS = 1.0


class Host:
    def __init__(self, store: Store, limits: Limits | None = None) -> None:
        self.store = store
        self.limits = limits or Limits()
        self.library = Library(store, self.limits)
        self.thesauri = Thesauri(store)
        self.guard = Guard()
        self.server_name = ""  # under which this process reports its terminals, if it does
        self.next_sweep = 0.0  # of held sessions that have expired
        self._signed_on: WeakKeyDictionary[object, str] = WeakKeyDictionary()
        self._weights: WeakKeyDictionary[object, int] = WeakKeyDictionary()
        self._roster_lock = threading.Lock()
        self._deck_lock = threading.Lock()
        self._deck_version = decks.version(store)
        self._deck_checked = time.monotonic()
        self.last_decks = Decks.of(decks.get(store))  # for those who may not wait on the store

    @property
    def decks(self) -> Decks:
        self.refresh_decks()
        return self.last_decks

    def refresh_decks(self) -> None:
        due = time.monotonic() - self._deck_checked >= DECK_CHECK_SECONDS
        if due and self._deck_lock.acquire(blocking=False):
            try:
                if (version := decks.version(self.store)) != self._deck_version:
                    self.last_decks = Decks.of(decks.get(self.store))
                    self._deck_version = version
            except Failure as failure:
                log.warning("the decks in force stay: %s", failure)
            finally:
                self._deck_checked = time.monotonic()
                self._deck_lock.release()

    def authenticate(self, name: str, password: str, address: str) -> User:
        """The caller asks ``guard.delay`` first, and holds its answer back for that long."""
        user = users.find(self.store, name)
        stored = user.password_hash if user else None
        if not self.guard.admits(Attempt("user", name, address), password, stored) or not user:
            # A name that is nobody's may be a password typed in the wrong place.
            log.warning("sign-on refused: %s from %s", user.name if user else "?", address)
            raise Refusal("DLN0071E")
        return user

    def unlock(self, base: Base, password: str, address: str) -> None:
        if not self.guard.admits(Attempt("base", base.name, address), password, base.password_hash):
            log.warning("wrong password for base %s from %s", base.name, address)
            raise Refusal("DLN0082E", base=base.name)

    def enrol(self, session: object, user_name: str | None) -> None:
        with self._roster_lock:
            if user_name:
                self._signed_on[session] = user_name
            else:
                self._signed_on.pop(session, None)
                self._weights.pop(session, None)

    def weigh(self, session: object, size: int) -> int:
        """Notes how many bytes a large session keeps, and gives the sum over all such."""
        with self._roster_lock:
            self._weights[session] = size
            return sum(self._weights.values())

    def roster(self) -> list[str]:
        """The user of each session of this process."""
        with self._roster_lock:
            return list(self._signed_on.values())
