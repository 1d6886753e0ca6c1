"""Logical units: the name under which a client is served, and what is known of it beforehand."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum, auto


class Kind(Enum):
    DISPLAY = auto()
    TELETYPE = auto()
    PRINTER = auto()


@dataclass(frozen=True)
class Unit:
    name: str
    code_page: str | None = None
    columns: int | None = None
    upper_case: bool = False


class Reason(IntEnum):
    """Why a device is rejected, in the numbers of RFC 2355."""

    DEVICE_IN_USE = 1
    INVALID_NAME = 3
    INVALID_DEVICE_TYPE = 4
    TYPE_NAME_ERROR = 5
    UNSUPPORTED_REQUEST = 7


# Takes the unit of that name, or any, in place of the one that the connection held before.
Claim = Callable[[Kind, str | None], Unit | Reason]


def any_unit(kind: Kind, name: str | None) -> Unit:
    """The claim of a connection that has no server round it."""
    return Unit(name or "LOCAL")
