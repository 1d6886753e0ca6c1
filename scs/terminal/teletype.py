"""A teletype: typed lines in, requests out; views in, printed lines and the prompt out."""

import codecs
import re

from scs.charsets import CHARSETS, cell_width, showable
from scs.limits import Limits
from scs.terminal import parity
from scs.terminal.handshake import Client
from scs.terminal.lines import BACKSPACE, CLEANING, CODECS, ERASE_LINE, Lines
from scs.terminal.requests import Request
from scs.terminal.telnet import Code, Link, Option
from scs.view import Device, View

PROMPT = "/? "

_INTERRUPT, _XON, _XOFF = b"\x03", b"\x11", b"\x13"
_URGENT = re.compile(rb"[\x03\x11\x13]")
_UPPER_CASE_TYPE = re.compile(r"(TTY|ASR|KSR|TELETYPE)-?3[35]")
_HARD_COPY_COLUMNS = 72
_FEWEST_ROWS, _MOST_ROWS, _FEWEST_COLUMNS, _MOST_COLUMNS = 8, 255, 40, 255
_UPPER_CASE_SIGNS = str.maketrans("`{|}~", "'(!)-")


class Teletype:
    waiting = False  # there is nothing to ask of a teletype

    def __init__(self, link: Link, client: Client, limits: Limits) -> None:
        self.attention = False
        self.held = False  # by XOFF
        self._link = link
        self._upper_case = client.unit.upper_case or bool(
            _UPPER_CASE_TYPE.match(client.terminal_type)
        )
        self.device = _device(client, self._upper_case)
        # Paper cannot be rubbed out, so on a printing teletype DEL is always padding.
        self._lines = Lines(limits.command_length, delete_erases=not self._upper_case)
        self._view = View()
        self._held_text = bytearray()
        self._hiding = False  # the echo is ours only so that a password gets none
        self._echoed: list[int] = []  # the width of each character
        self._echo_decoder = codecs.getincrementaldecoder("utf-8")("ignore")

    @property
    def backlog(self) -> int:
        return len(self._lines.waiting)

    def receive(self, data: bytes) -> None:
        """Ctrl-C, XON and XOFF act at once. All else waits for its turn."""
        start = 0
        for urgent in _URGENT.finditer(parity.strip(data) if self._lines.parity else data):
            self._lines.waiting += data[start : urgent.start()]
            start = urgent.end()
            if urgent[0] == _INTERRUPT:
                self._interrupt()
            else:
                self._hold(urgent[0] == _XOFF)
        self._lines.waiting += data[start:]

    def receive_end(self) -> None:
        """A script's last line may lack its end. What a person left half typed is not run."""
        self._hold(False)
        if not self._link.speaks_telnet:
            self._lines.ended = True

    def obey(self, code: Code) -> None:
        match code:
            case Code.INTERRUPT | Code.BREAK | Code.ABORT_OUTPUT:
                self._interrupt()
            case Code.ERASE_CHARACTER:
                self.receive(BACKSPACE.encode())
            case Code.ERASE_LINE:
                self.receive(ERASE_LINE.encode())
            case Code.ARE_YOU_THERE if not self.held:
                self._print("\a")

    def next_request(self) -> Request | None:
        request = self._lines.next_line(self._view.keyboard, self._charset)
        if Option.ECHO in self._link.ours and not self._hiding and not self._view.secret:
            self._echo(bytes(self._lines.taken), ended=request is not None)
        return request

    def show(self, view: View) -> None:
        self._view = view
        self._echoed.clear()
        self._hide_echo(view.secret and not view.closing)
        charset = "ASCII" if self._lines.parity else self._charset
        lines = [_guarded(showable(line.text, charset)) for line in view.lines]
        if view.closing:
            lines.append("")
            self._hold(False)
        elif not view.continues:
            lines.append(PROMPT)
        if lines:
            self._print("\r\n" + "\r\n".join(lines))

    @property
    def _charset(self) -> str:
        defined = self._view.keyboard.charset
        return defined if defined in CHARSETS else self.device.charset

    def _print(self, text: str) -> None:
        if self._upper_case:
            text = text.upper().translate(_UPPER_CASE_SIGNS)
        data = text.encode(CODECS[self._charset], "replace")
        if self.held:
            self._held_text += data
        else:
            self._link.send_data(data)

    def _hold(self, held: bool) -> None:
        self.held = held
        if not held:
            self._link.send_data(bytes(self._held_text))
            self._held_text.clear()

    def _interrupt(self) -> None:
        self._lines.clear()
        self._held_text.clear()
        self.held, self.attention = False, True

    def _hide_echo(self, secret: bool) -> None:
        """A telnet client stops its own echo when we offer ours."""
        ours = self._link.ours
        if not self._link.speaks_telnet or secret == self._hiding:
            return
        if self._hiding or Option.ECHO not in ours:
            self._hiding = secret
            ours.ask(Option.ECHO, secret)

    def _echo(self, data: bytes, ended: bool) -> None:
        if self._lines.parity:
            text = parity.strip(data).decode()
        elif self._charset == "UTF8":
            text = self._echo_decoder.decode(data)
        else:
            text = data.decode(CODECS[self._charset], "ignore")
        keyboard = self._view.keyboard
        echo = []
        for character in text.translate(CLEANING):
            if character in ERASE_LINE + keyboard.delete_line:
                echo.append("\b \b" * sum(self._echoed))
                self._echoed.clear()
            elif character in self._lines.erasers + keyboard.backspace:
                echo.append("\b \b" * self._echoed.pop() if self._echoed else "")
            else:
                echo.append(character if character.isprintable() else "?")
                if width := cell_width(echo[-1]):
                    self._echoed.append(width)
        self._print("".join(echo) + ("\r\0" if ended else ""))


def _device(client: Client, upper_case: bool) -> Device:
    rows, columns = client.window
    columns = client.unit.columns or columns or (_HARD_COPY_COLUMNS if upper_case else 80)
    return Device(
        rows=min(max(rows or 24, _FEWEST_ROWS), _MOST_ROWS),
        columns=min(max(columns, _FEWEST_COLUMNS), _MOST_COLUMNS),
        charset="ASCII" if upper_case else "UTF8",
        terminal_id=client.unit.name,
    )


def _guarded(line: str) -> str:
    """Only the prompt may look like the prompt, whatever a record says."""
    return " " + line if line.startswith(PROMPT.rstrip()) else line
