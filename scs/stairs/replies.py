"""What a command answers, before it is cut into pages."""

from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias, TypeVar

from scs.stairs.commands import Turn
from scs.stairs.wording import Wording
from scs.view import Line


class Item(NamedTuple):
    """A document, a term or a run of lines."""

    lines: Sequence[Line]
    heading: Sequence[Line] = ()  # stands once on each page, above the items that share it
    document: bool = False  # a teletype waits after it


@dataclass(frozen=True)
class Listing:
    """Output that is made only as far as it is read."""

    item: Callable[[int], Item | None]  # from 0; None past the last
    size: int | None = None  # if it is known
    endless: bool = False  # goes on to the end of a dictionary, so it pauses even with PAGE=0
    earlier: Callable[[int], "Listing | None"] | None = None  # starts this many items sooner

    @classmethod
    def of(cls, items: Sequence[Item]) -> "Listing":
        return cls(lambda at: items[at] if at < len(items) else None, len(items))

    def read_ahead(self) -> "Listing":
        """For one that later commands follow: they may close its base, or use its terms."""
        known: list[Item] = []
        while len(known) < (20 if self.endless else 1000):
            if (item := self.item(len(known))) is None:
                return Listing.of(known)
            known.append(item)
        if self.endless or self.size is None:
            return Listing.of(known)
        return replace(self, item=lambda at: known[at] if at < len(known) else self.item(at))


@dataclass(frozen=True)
class Reply:
    lines: Sequence[Line] = ()
    listing: Listing | None = None
    summary: Sequence[Line] = ()  # comes last, and on each page before the last as well
    aside: bool = False  # MORE still goes on with the listing before
    closing: bool = False
    failed: bool = False  # a refusal that has more to say than one message


@dataclass(frozen=True)
class Question:
    """Puts the dialog in conversational mode: the next input is the answer, not a command."""

    prompt: str
    secret: bool = False


_Result = TypeVar("_Result")
# Is sent the answer to each question.
Conversation: TypeAlias = Generator[Reply | Question | Turn, str, _Result]


def confirmed(wording: Wording, message_id: str, /, **values: object) -> Conversation[bool]:
    """Asks a yes-or-no question. Anything but yes is no, and says that nothing was done."""
    answer = yield Question(wording.text(message_id, **values))
    if answer.strip().upper() in wording.text("DLN0553I").split():
        return True
    yield Reply(wording.lines("DLN0554W"), aside=True)
    return False
