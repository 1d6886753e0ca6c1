"""What all the connections of one server share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from scs.decks.tables import Tables
from scs.limits import Limits
from scs.net.meter import Meter
from scs.net.names import Names
from scs.net.pool import CommandRunner, Runner
from scs.store.database import Store
from scs.view import Device, Dialog


class Timer(Protocol):
    def cancel(self) -> None: ...

    def active(self) -> bool: ...


class Clock(Protocol):
    def seconds(self) -> float: ...

    def callLater(self, delay: float, callable: Callable[..., object], /) -> Timer: ...


class Notice(Protocol):
    def __call__(self, message_id: str, /, **values: object) -> str: ...


@dataclass(frozen=True)
class Pools:
    """A password hash is slow by design, so hashes have queues of their own."""

    commands: CommandRunner
    sign_ons: Runner
    passwords: Runner  # of users who are signed on, such as a base's


@dataclass
class Site:
    clock: Clock
    pools: Pools
    store: Store
    limits: Limits
    tables: Tables  # a copy that the reactor may read; the server keeps it current
    make_dialog: Callable[[Device], Dialog]
    notice: Notice
    names: Names = field(default_factory=Names)
    meter: Meter = field(init=False)

    def __post_init__(self) -> None:
        self.meter = Meter(self.clock.seconds)


class Alarm:
    """A timer that may be set again, or stopped, at any time."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._timer: Timer | None = None

    def set(self, seconds: float, ring: Callable[[], object]) -> None:
        self.stop()
        self._timer = self._clock.callLater(max(seconds, 0), ring)

    def stop(self) -> None:
        if self._timer is not None and self._timer.active():
            self._timer.cancel()
        self._timer = None
