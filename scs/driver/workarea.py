"""The transaction work area (SCSTWA), and the shape of the programs that use it."""

from collections.abc import Callable, Generator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from scs.decks.tables import Tables
from scs.errors import Refusal
from scs.limits import Deadline
from scs.stairs.commands import Command
from scs.stairs.host import Host
from scs.stairs.replies import Question, Reply
from scs.stairs.session import Session
from scs.stairs.wording import Wording
from scs.view import Device

# A program yields the STAIRS commands that a line means, and each is run before it goes on. It
# may also yield a reply of its own, or a question, and is then sent the answer.
Steps: TypeAlias = Generator[Command | Reply | Question, str, None]
# Is given the line with the command's name blanked out, so that columns stay as typed.
Program: TypeAlias = Callable[[str, "WorkArea"], Steps]


@dataclass(frozen=True)
class Programs:
    """What the tables may name."""

    transactions: Mapping[str, Program]
    commands: Mapping[str, Program]  # of CCL, found through SCSCMDEF
    dialects: Mapping[str, Program]  # those that read whole lines themselves


@dataclass
class WorkArea:
    host: Host
    device: Device
    programs: Programs
    signed_on: Session | None = None
    question: Question | None = None  # conversational mode: the next input answers it
    deadline: Deadline = field(default_factory=Deadline)
    last_command: Command | None = None
    last_refusal: Refusal | None = None  # of the input before this one
    last_topic: str = ""  # the name of the last command typed, for HELP
    stacked: bool = False  # another command follows the one that is running
    paused: bool = False  # output is waiting
    delay: float = 0.0  # seconds to hold this reply back
    pages_by_document: bool = False

    def begin(self) -> None:
        """Starts an input."""
        self.delay, self.stacked = 0.0, False
        self.renew_deadline()
        if self.signed_on:
            self.signed_on.begin()

    def renew_deadline(self) -> None:
        self.deadline = Deadline(self.host.limits.command_seconds)
        if self.signed_on:
            self.signed_on.deadline = self.deadline

    @property
    def session(self) -> Session:
        if self.signed_on is None:
            raise Refusal("DLN0070E")
        return self.signed_on

    @property
    def wording(self) -> Wording:
        return self.signed_on.wording if self.signed_on else Wording(self.host.last_decks)

    @property
    def tables(self) -> Tables:
        return self.host.last_decks.tables
