"""Writes a dialog down as a transcript, a turn at a time."""

from collections.abc import Callable, Sequence

from scs.replay import marks
from scs.replay.masking import Masker, Spans
from scs.replay.phrases import Phrases
from scs.replay.screens import Reply
from scs.replay.terminals import Terminal
from scs.replay.transcript import COMMENT, SETTING, input_line


class Scribe:
    def __init__(
        self, terminal: Terminal, phrases: Phrases, write: Callable[[Sequence[str]], object]
    ) -> None:
        self.masker = Masker(phrases)
        self._terminal, self._write = terminal, write
        self._charset = terminal.charset
        self._greeting: list[str] = []  # held back until something is typed
        self._name: tuple[str, list[str]] | None = None  # the turn that gave one, held back

    def greeting(self, reply: Reply) -> None:
        self._greeting = [f"{SETTING} {self._terminal}", *self.masker.shown(reply)]

    def turn(self, line: str, spans: Spans, key: str, reply: Reply) -> None:
        masker = self.masker
        if reply.secret and not masker.signed_on and key == "ENTER":
            # A name is written once it has proved to be one, and not a password typed too soon.
            self._name = masker.typed(line, [], key, reply), masker.shown(reply)
            return
        # In these two places, a bare prompt is how a log shows an input that had no echo.
        doubtful = key == "ENTER" and (masker.last_reply.secret or bool(self._greeting))
        typed = masker.typed(line, spans, key, reply) or marks.NOTHING * doubtful
        self._enter(typed, key, masker.shown(reply))

    def refusal(self, message_id: str, reply: Reply) -> None:
        self._enter(f"{{{{refused {message_id}}}}}", "ENTER", self.masker.shown(reply))

    def more(self, lines: Sequence[str]) -> None:
        """The next part of a long reply."""
        self._write(lines)

    def charset(self, charset: str) -> None:
        """Says in what the next reply comes."""
        if charset != self._charset:
            self._charset = charset
            self._write(
                [f"{SETTING} {'codepage' if self._terminal.screen else 'charset'} {charset}"]
            )

    def comment(self, lines: Sequence[str]) -> None:
        self.flush()
        if not self._greeting:
            self._write([f"{COMMENT} {line}" for line in lines])

    def flush(self) -> None:
        if self._name is not None:
            (name, shown), self._name = self._name, None
            self._enter(name if self.masker.signed_on else marks.HIDDEN, "ENTER", shown)

    def _enter(self, typed: str, key: str, shown: list[str]) -> None:
        self.flush()
        named = key if self._terminal.screen or key != "ENTER" else None
        greeting, self._greeting = self._greeting, []
        self._write([*greeting, input_line(typed, named), *shown])
