"""What a process must know to serve. A worker gets it pickled."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from scs.limits import Limits
from scs.net.listeners import Door
from scs.view import Device, Dialog

if TYPE_CHECKING:
    from scs.service import Service


@dataclass(frozen=True)
class Plan:
    open_service: Callable[[], tuple["Service", Callable[[Device], Dialog]]]
    limits: Limits
    doors: tuple[Door, ...]
    workers: int = 1
