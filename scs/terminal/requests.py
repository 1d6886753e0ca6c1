"""What a terminal asks of its dialog. Each request is answered by one view."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import assert_never

from scs.view import Device, Dialog, Ending, View


@dataclass(frozen=True)
class Start:
    """Needs a new dialog. It comes again if a slow client proves to be another device."""

    device: Device


@dataclass(frozen=True)
class Enter:
    line: str = field(repr=False)  # it may hold a password


@dataclass(frozen=True)
class Press:
    key: str
    typed: str = field(default="", repr=False)


@dataclass(frozen=True)
class Refuse:
    message_id: str
    values: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Resume:
    pass


@dataclass(frozen=True)
class End:
    why: Ending


Request = Start | Enter | Press | Refuse | Resume | End

ATTENTION = Press("ATTN")
UNREADABLE = Refuse("DLN0205E")


def too_long(limit: int) -> Refuse:
    return Refuse("DLN0203E", {"limit": limit})


def no_text(charset: str) -> Refuse:
    return Refuse("DLN0204E", {"charset": charset})


def overflow(limit: int) -> Refuse:
    return Refuse("DLN0206E", {"limit": limit})


def ask(dialog: Dialog, request: Request) -> View:
    match request:
        case Enter(line):
            return dialog.enter(line)
        case Press(key, typed):
            return dialog.press(key, typed)
        case Resume():
            return dialog.resume()
        case Refuse(message_id, values):
            return dialog.refuse(message_id, **values)
        case Start():
            return dialog.start()
        case End(why):
            return dialog.end(why)
    assert_never(request)
