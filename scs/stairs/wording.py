"""Message file selection (the report's D6), and messages made into lines."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from scs.decks.catalog import Decks
from scs.decks.messages import Message
from scs.errors import Refusal
from scs.stairs.parsing import SyntaxFault
from scs.view import Line, Style


class Files(NamedTuple):
    short: tuple[str, ...]
    long: tuple[str, ...]
    help: str


_STANDARD = ("DLNMSG", "VIEMSG")
_CCL_SHORT = ("DLNMSGSH", "VIEMSGSH")
_CCL_LONG = ("DLNMSGSC", "VIEMSGSC")
DIALECT_FILES = {
    "CCL": Files(_CCL_SHORT, _CCL_LONG, "CCLHELP"),
    "ISO": Files(("ISOMSGSH", *_CCL_SHORT), ("ISOMSG",), "ISOHELP"),
    "NCCL": Files(("NCLMSGSH", *_CCL_SHORT), ("NCLMSG",), "NCLHELP"),
    "STAIRS": Files((), (), "DLNHELP"),
}
_STYLES = {"E": Style.ERROR, "W": Style.WARNING}


@dataclass(frozen=True)
class Wording:
    decks: Decks
    dialect: str = "CCL"
    short: bool = False
    language: str = "EN"

    def text(self, message_id: str, /, **values: object) -> str:
        message = _selected(self.decks, self.dialect, self.short, self.language, message_id)
        if message is None:  # the FCT has closed its file
            return " ".join([message_id, *map(str, values.values())])
        return message.fill({name: str(each).replace("\n", " ") for name, each in values.items()})

    def lines(
        self, message_id: str, style: Style = Style.NORMAL, /, **values: object
    ) -> list[Line]:
        """A refusal or warning starts with its id. An empty message gives no line."""
        text = self.text(message_id, **values)
        if message_id[-1] not in _STYLES:
            return [Line.of(row, style) for row in text.split("\n") if text]
        margin = len(message_id) + 1
        rows = f"{message_id} {text}".replace("\n", "\n" + " " * margin).split("\n")
        return [Line.of(row, _STYLES[message_id[-1]], margin) for row in rows]

    def row(self, message_id: str, /, **values: object) -> list[Line]:
        """A row of a table. The last value may run over, and then hangs under its own start."""
        text, last = self.text(message_id, **values), str(next(reversed(values.values())))
        indent = len(text) - len(last.lstrip()) if text.endswith(last) else 0
        return [Line.of(row.rstrip(), indent=indent) for row in text.split("\n") if text]

    def refusal(self, refusal: Refusal) -> list[Line]:
        values = refusal.values
        if isinstance(refusal, SyntaxFault):
            values = {**values, "expected": self.text(refusal.expected)}
        return self.lines(refusal.message_id, **values)

    def topics(self, file: str) -> Mapping[str, str]:
        return self.decks.topics(file, self.language)


@lru_cache(maxsize=4096)
def _selected(
    decks: Decks, dialect: str, short: bool, language: str, message_id: str
) -> Message | None:
    files = DIALECT_FILES[dialect]
    search = (*(files.short if short else ()), *files.long, *_STANDARD)
    return decks.message(search, message_id, language)
