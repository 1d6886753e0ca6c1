"""``scs serve --record``: a dialog that writes itself down as it goes."""

import logging
import os
import re
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import lru_cache
from itertools import count
from pathlib import Path

from scs.charsets import showable
from scs.errors import Failure
from scs.limits import Limits
from scs.replay import marks, terminals
from scs.replay.clients import printed_lines
from scs.replay.masking import Spans
from scs.replay.phrases import Phrases
from scs.replay.reading import INCOMPLETE
from scs.replay.screens import Reply, Screen
from scs.replay.scribe import Scribe
from scs.service import Service
from scs.terminal.features import Features
from scs.terminal.handshake import Client
from scs.terminal.outbound import draw
from scs.terminal.teletype import Teletype
from scs.terminal.telnet import Link
from scs.terminal.units import Kind, Unit
from scs.view import Device, Dialog, Ending, View

log = logging.getLogger(__name__)

_INTERRUPTED = "DLN0201W"
_phrases = lru_cache(maxsize=1)(Phrases)


def recording(service: Service, folder: Path) -> Callable[[Device], Dialog]:
    """What makes a recorded dialog. The folder is made and tried first."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        cause = "it is no folder" if isinstance(error, FileExistsError) else error.strerror
        raise Failure(f"{folder}: cannot record there: {cause}") from None
    return lambda device: Recorder(
        service.dialog(device), device, _phrases(service.last_decks), Roll(folder, device)
    )


class Roll:
    """One file. It is open only while written, so that a terminal costs one descriptor still."""

    def __init__(self, folder: Path, device: Device) -> None:
        terminal = re.sub(r"[^A-Za-z0-9]", "_", device.terminal_id)[:16]
        self._stem = folder / f"{datetime.now(UTC):%Y%m%d-%H%M%S}-{terminal}"
        self._path: Path | None = None
        self._size = 0
        self._stopped = False

    def write(self, lines: Sequence[str]) -> None:
        if self._stopped:
            return
        data = "".join(f"{line}\n" for line in lines).encode("utf-8", "replace")
        try:
            self._path = self._path or self._create()
            with open(os.open(self._path, os.O_WRONLY | os.O_APPEND), "wb") as file:
                file.write(data)
            self._size += len(data)
        except OSError as error:
            self.stop(error.strerror or str(error))

    def stop(self, cause: str) -> None:
        """What was written is kept, under a name that says so. It must not pass as complete."""
        self._stopped = True
        log.error("%s: recording has stopped: %s", self._path or self._stem, cause)
        if self._path is not None:
            with suppress(OSError):
                os.truncate(self._path, self._size)
                self._path.rename(self._path.with_suffix(INCOMPLETE))

    def _create(self) -> Path:
        for number in count(1):
            path = Path(f"{self._stem}{f'-{number}' if number > 1 else ''}.txt")
            with suppress(FileExistsError):
                path.touch(mode=0o600, exist_ok=False)
                break
        return path


class Recorder:
    """A ``scs.view.Dialog`` around another."""

    def __init__(self, dialog: Dialog, device: Device, phrases: Phrases, roll: Roll) -> None:
        self.interrupt = dialog.interrupt
        self.checks_password = dialog.checks_password
        self.passwords_in = dialog.passwords_in
        self._dialog, self._device, self._roll = dialog, device, roll
        self._terminal = terminals.of_device(device)
        self._scribe = Scribe(self._terminal, phrases, roll.write)
        self._continues = False

    @property
    def user_name(self) -> str | None:
        return self._dialog.user_name

    def start(self) -> View:
        return self._noted(self._dialog.start(), self._scribe.greeting)

    def enter(self, line: str) -> View:
        spans = self._spans(line)
        return self._noted(
            self._dialog.enter(line), lambda reply: self._entered(line, spans, reply)
        )

    def press(self, key: str, typed: str = "") -> View:
        spans = self._spans(typed)
        view = self._dialog.press(key, typed)
        return self._noted(view, lambda reply: self._scribe.turn(typed, spans, key, reply))

    def refuse(self, message_id: str, **values: object) -> View:
        view = self._dialog.refuse(message_id, **values)
        return self._noted(view, lambda reply: self._scribe.refusal(message_id, reply))

    def resume(self) -> View:
        view = self._dialog.resume()
        if not _was_interrupted([line.text for line in view.lines]):
            self._continues = False
            self._noted(view, lambda reply: self._scribe.more([*map(marks.escaped, reply.lines)]))
        return view

    def end(self, why: Ending) -> View:
        view = self._dialog.end(why)
        said = [showable(line.text, "UTF8") for line in view.lines]
        return self._noted(view, lambda _: self._scribe.comment(said))

    def _spans(self, line: str) -> Spans:
        """The dialog seeks none in the answer to a question, which may still have a P=."""
        masker = self._scribe.masker
        return self.passwords_in(line) or (masker.passwords_in(line) if masker.signed_on else [])

    def _entered(self, line: str, spans: Spans, reply: Reply) -> None:
        if _was_interrupted(reply.lines):
            typed = self._scribe.masker.typed(line, spans, "ENTER", reply)
            self._scribe.comment([f"Interrupted, and so not replayed: {typed}"])
        else:
            self._scribe.turn(line, spans, "ENTER", reply)

    def _noted(self, view: View, write: Callable[[Reply], object]) -> View:
        try:
            if self._continues:
                self._scribe.more([marks.ANY_LINES])
                self._scribe.comment(["The rest of that reply was interrupted."])
            self._continues, self._scribe.masker.user = view.continues, self.user_name
            write(self._reply(view))
        except Exception as error:  # whatever befalls the record, the searcher goes on
            self._roll.stop(type(error).__name__)
        return view

    def _reply(self, view: View) -> Reply:
        terminal = self._terminal
        charset = view.keyboard.charset or self._device.charset
        if not view.closing:
            self._scribe.charset(view.keyboard.charset or terminal.charset)
        if not terminal.screen:
            link, unit = Link(), Unit("", upper_case=terminal.upper_case)
            Teletype(link, Client(Kind.TELETYPE, unit), Limits()).show(view)
            lines = printed_lines(bytes(link.output), charset)
            return Reply(lines[:-1] if view.closing else lines, view.secret)
        screen = Screen(terminal)
        screen.code_page = charset
        screen.show(draw(view, Features(terminal.rows, terminal.columns), charset))
        return screen.reply()


def _was_interrupted(lines: Sequence[str]) -> bool:
    return any(line.lstrip("| ").startswith(_INTERRUPTED) for line in lines)
