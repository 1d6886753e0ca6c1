"""What passes between a terminal and a dialog: lines and keys in, views out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol

if TYPE_CHECKING:
    from scs.screenmap import Map


class Style(Enum):
    NORMAL = auto()
    HEADING = auto()
    LABEL = auto()
    HIT = auto()
    RESULT = auto()
    ECHO = auto()  # the searcher's own command, or a trace of it
    NOTE = auto()
    WARNING = auto()
    ERROR = auto()


class Span(NamedTuple):
    text: str
    style: Style = Style.NORMAL


class Line(NamedTuple):
    spans: tuple[Span, ...] = ()
    indent: int = 0  # of the rows after the first, when the line is wrapped

    @classmethod
    def of(cls, text: str, style: Style = Style.NORMAL, indent: int = 0) -> "Line":
        return cls((Span(text, style),), indent)

    @property
    def text(self) -> str:
        return "".join([span.text for span in self.spans])


@dataclass(frozen=True)
class Device:
    """A terminal, as far as a dialog needs to know it."""

    screen: bool = False  # a 3270, not a teletype
    rows: int = 24
    columns: int = 80
    charset: str = "UTF8"  # or LATIN1, ASCII; on a 3270 the code page, such as "037"
    terminal_id: str = ""
    address: str = ""


@dataclass(frozen=True)
class Keyboard:
    """What DEFINE has said about the terminal."""

    delete_line: str = ""
    backspace: str = ""
    charset: str | None = None  # overrides the device's


@dataclass(frozen=True)
class View:
    """One reply. Its lines already fit the terminal: its width, its page and its characters."""

    lines: tuple[Line, ...] = ()
    map: "Map | None" = None  # on a 3270; the lines go into its BODY
    fields: Mapping[str, str] = field(default_factory=dict)  # texts for the map's named fields
    keyboard: Keyboard = Keyboard()
    secret: bool = False  # the next input is a password
    failed: bool = False
    closing: bool = False
    continues: bool = False  # a long reply with paging off: ``Dialog.resume`` has the next part
    delay: float = 0.0  # seconds to hold the reply back, after a wrong password


class Ending(Enum):
    HANG_UP = auto()
    SIGN_ON_TIME = auto()
    IDLE = auto()
    SHUTDOWN = auto()


class Dialog(Protocol):
    """Calls may block, and come one at a time. Only ``interrupt`` may overlap another."""

    @property
    def user_name(self) -> str | None:
        """Who is signed on."""

    def start(self) -> View: ...

    def enter(self, line: str) -> View: ...

    def press(self, key: str, typed: str = "") -> View:
        """A 3270 key (PF1 to PF24, PA1 to PA3, CLEAR, SYSREQ), or ATTN from any terminal."""

    def resume(self) -> View: ...

    def refuse(self, message_id: str, **values: object) -> View:
        """Reports input that the terminal could not pass on, such as bytes that are no text."""

    def end(self, why: Ending) -> View: ...

    def interrupt(self) -> None:
        """Makes the running command, if there is one, end soon with a warning."""

    def checks_password(self, line: str) -> bool:
        """Whether this line may cost a password hash. Quick, and does no I/O."""

    def passwords_in(self, line: str) -> list[tuple[int, int]]:
        """Where this line, if entered next, may hold a password. Quick, and does no I/O."""
