"""A connection with no socket, a dialog that only answers back, and the bytes that clients send."""

from dataclasses import replace

from tn3270 import AID, CharacterCell, Emulator

from scs.decks.catalog import Decks
from scs.limits import Limits
from scs.terminal.connection import Connection
from scs.terminal.requests import Start, ask
from scs.terminal.units import any_unit
from scs.view import Keyboard, Line, View

MAPS = Decks.shipped().maps
BINARY, ECHO, TIMING_MARK, TYPE, EOR, WINDOW, TN3270E = 0, 1, 6, 24, 25, 31, 40
END_OF_RECORD, NOP, BREAK, IP, AO = (bytes([255, code]) for code in (239, 241, 243, 244, 245))


def verb(code):
    return lambda *options: b"".join(bytes([255, code, option]) for option in options)


will, wont, do, dont = map(verb, (251, 252, 253, 254))


def sub(option, payload):
    return bytes([255, 250, option]) + payload.replace(b"\xff", b"\xff\xff") + b"\xff\xf0"


def record(data):
    return data.replace(b"\xff", b"\xff\xff") + END_OF_RECORD


def typed_as(*types):
    return wont(TN3270E) + will(TYPE) + b"".join(sub(TYPE, b"\0" + t.encode()) for t in types)


def plain_3270(terminal_type="IBM-3278-2"):
    return typed_as(terminal_type) + will(EOR, BINARY) + do(EOR, BINARY)


def device(terminal_type, name=None):
    return sub(TN3270E, b"\2\7" + terminal_type.encode() + (b"\1" + name.encode() if name else b""))


def extended(terminal_type="IBM-3278-2", name=None, functions=b""):
    return will(TN3270E) + device(terminal_type, name) + sub(TN3270E, b"\3\7" + functions)


TELNET = typed_as("XTERM", "XTERM") + wont(WINDOW)
PRINTER = extended("IBM-3287-1", "PRT1", b"\2\3")


def entered(text, code_page="cp037"):
    return b"\x7d\x40\x40\x11\x5a\xd4" + text.encode(code_page)


class Parrot:
    """Answers each line with itself, or with the view that ``replies`` has for it."""

    user_name = None

    def __init__(self, device, replies=None):
        self.device = device
        self.replies = replies or {}
        self.calls = []
        self.keyboard = Keyboard()
        self.parts = 0

    def view(self, text, **options):
        screen = MAPS["SCS80401"].fitted(self.device.rows, self.device.columns)
        return View((Line.of(text),), screen, keyboard=self.keyboard, **options)

    def start(self):
        return self.view("HELLO")

    def enter(self, line):
        self.calls.append(line)
        match line.split():
            case ["SET", name, value]:
                self.keyboard = replace(self.keyboard, **{name: value})
            case ["CONNECT", name]:
                self.user_name = name
            case ["LONG", parts]:
                self.parts = int(parts)
                return self.resume()
            case ["FAIL", *_]:
                raise ValueError(line)
        options = {"secret": line == "SECRET", "closing": line == "STOP"}
        return self.replies.get(line) or self.view(line, delay=2 * (line == "WRONG"), **options)

    def resume(self):
        self.parts -= 1
        return self.view("x" * 70, continues=self.parts > 0)

    def press(self, key, typed=""):
        self.calls.append((key, typed))
        return self.view(key)

    def refuse(self, message_id, **values):
        self.calls.append((message_id, *values.values()))
        return self.view(message_id, failed=True)

    def end(self, why):
        self.calls.append(why)
        return self.view(why.name, closing=True)

    def interrupt(self):
        self.calls.append("interrupted")

    def checks_password(self, line):
        return line.startswith(("CONNECT", "WRONG"))


class Bench:
    def __init__(self, *chunks, limits=None, claim=any_unit, negotiate=True, replies=None):
        self.connection = Connection(limits or Limits(), "127.0.0.1", claim, negotiate)
        self.replies = replies
        self.dialog = None
        self.output = self.send(*chunks)

    def send(self, *chunks):
        """Returns what the server says to this."""
        for chunk in chunks or [b""]:
            self.connection.receive(chunk)
            while request := self.connection.next_request():
                if isinstance(request, Start):
                    self.dialog = Parrot(request.device, self.replies)
                self.connection.show(ask(self.dialog, request))
        return self.connection.data_to_send()

    def wait(self):
        self.connection.stop_waiting()
        return self.send()


def teletype(*chunks, **options):
    return Bench(*chunks, negotiate=False, **options)


def byte_by_byte(data):
    return [data[at : at + 1] for at in range(len(data))]


class Station:
    """The tn3270 module's emulator, wired to a bench."""

    def __init__(self, terminal_type="IBM-3279-2-E", size=(24, 80), replies=None, **looks):
        self.bench = Bench(plain_3270(terminal_type), replies=replies)
        self.unread = self.bench.output.split(will(BINARY))[1]
        self.emulator = Emulator(self, *size, **looks)
        while self.emulator.update():
            pass

    def write(self, data):
        self.unread += self.bench.send(record(bytes(data)))

    def read_multiple(self):
        *records, self.unread = self.unread.split(END_OF_RECORD)
        return [(each.replace(b"\xff\xff", b"\xff"), None) for each in records]

    def type(self, text):
        for byte in text.encode("cp037"):
            self.emulator.input(byte)

    def press(self, key=AID.ENTER, text=""):
        self.type(text)
        self.emulator.aid(key)
        self.emulator.update()

    def cell(self, row, column):
        return self.emulator.cells[row * self.emulator.columns + column]

    @property
    def rows(self):
        return rows_of(self.emulator)


def rows_of(emulator):
    data = bytes(c.byte or 0x40 if isinstance(c, CharacterCell) else 0x40 for c in emulator.cells)
    text, width = data.decode("cp037"), emulator.columns
    return [text[row * width : (row + 1) * width].rstrip() for row in range(emulator.rows)]
