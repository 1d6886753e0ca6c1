"""A real ``scs serve`` in a process of its own, and small clients for it.

with live.serving(home) as server, live.Teletype(server.tty_port) as terminal:
    terminal.ask(live.SIGN_ON)
"""

import os
import re
import select
import socket
import subprocess
import sys
import time
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path

import tn3270

from tests import needs
from tests.terminal.bench import TN3270E, do, rows_of

HOST = "127.0.0.1"
SIGN_ON = "CONNECT CNUCE CCL GUEST GUEST"
PROMPT = b"\r\n/? "
SECONDS = 20  # a bound on every wait, reached only when a test fails


@dataclass
class Server:
    process: subprocess.Popen
    news: str  # what it printed when it was ready
    log: Path
    port: int
    tty_port: int
    tls_port: int | None
    rdx_port: int | None


@contextmanager
def serving(home, *options, settings=()):
    """``settings`` come before the word ``serve``, and ``options`` after it."""
    log = Path(f"{home}-{time.monotonic_ns()}.log")
    command = [sys.executable, "-m", "scs", "--home", home, *settings, "serve"]
    command += ["--port", "0", "--tty-port", "0", *options]
    with (
        log.open("w") as errors,
        running(command, stdout=subprocess.PIPE, stderr=errors) as process,
    ):
        news = read_until(process.stdout, b"stops it.\n").decode()
        assert news.endswith("stops it.\n"), log.read_text()
        kinds = ("3270", "raw", "TLS", "CD-RDx")
        ports = [re.search(rf"(?m)^  {kind} .*\b(\d+)$", news) for kind in kinds]
        yield Server(process, news, log, *(found and int(found[1]) for found in ports))


def finished(home, *arguments):
    command = map(str, [sys.executable, "-m", "scs", "--home", home, *arguments])
    return subprocess.run(list(command), capture_output=True, text=True, timeout=SECONDS)


@contextmanager
def running(command, **options):
    with subprocess.Popen(list(map(str, command)), **options) as process:
        try:
            yield process
        finally:
            process.kill()


def read_until(source, end):
    """Reads until the data ends so, or the other side closes."""
    data = bytearray()
    while not data.endswith(end):
        assert select.select([source], [], [], SECONDS)[0], f"no {end} after {data[-999:]}"
        try:
            more = os.read(source.fileno(), 1 << 16)
        except OSError:  # how a pseudo-terminal closes
            break
        if not more:
            break
        data += more
    return bytes(data)


def eventually(condition):
    end = time.monotonic() + SECONDS
    while not (result := condition()):
        assert time.monotonic() < end
        time.sleep(0.02)
    return result


class Teletype(AbstractContextManager):
    """A raw TCP client. Each client's ``ask`` returns the reply as text."""

    def __init__(self, port, opening=b""):
        self.socket = socket.create_connection((HOST, port), SECONDS)
        self.socket.sendall(opening)
        self.greeting = self.read()

    def read(self, end=PROMPT):
        data = read_until(self.socket, end).removeprefix(do(TN3270E))
        return data.decode().replace("\r\n", "\n")

    def read_to_end(self):
        return b"".join(iter(lambda: self.socket.recv(1 << 16), b"")).decode()

    def ask(self, line):
        self.socket.sendall(line.encode() + b"\r\n")
        return self.read()

    def __exit__(self, *_):
        self.socket.close()


class Telnet(AbstractContextManager):
    """The telnet program on a pseudo-terminal, so its own echo is part of what it shows."""

    def __init__(self, port):
        command = [needs.program("telnet"), HOST, str(port)]
        main, side = os.openpty()
        self.screen = os.fdopen(main, "r+b", buffering=0)
        self.process = subprocess.Popen(
            command, stdin=side, stdout=side, stderr=side, env={"TERM": "xterm"}
        )
        os.close(side)
        self.greeting = self.read()

    def read(self):
        return read_until(self.screen, b"\n/? ").decode().replace("\r", "")

    def ask(self, line):
        self.screen.write(line.encode() + b"\n")
        return self.read()

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.screen.close()


class S3270(AbstractContextManager):
    def __init__(self, port, *options, prefix=""):
        command = [needs.program("s3270"), "-utf8", *options]
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0)
        self.connected = self.attempt(f'Connect("{prefix}{HOST}:{port}")')[0]

    def attempt(self, action):
        """Whether the action succeeded, and its data."""
        self.process.stdin.write(f"{action}\n".encode())
        answer = b""
        while not answer.endswith((b"\nok\n", b"\nerror\n")):
            more = read_until(self.process.stdout, b"\n")
            assert more, "s3270 has ended"
            answer += more
        *data, _, outcome = answer.decode(errors="replace").splitlines()
        return outcome == "ok", "\n".join(line.removeprefix("data: ") for line in data)

    def do(self, action):
        succeeded, data = self.attempt(action)
        assert succeeded, data
        return data

    def press(self, key):
        self.attempt(key)  # which fails if the server hangs up, as it does after STOP
        return self.do("Ascii()")

    def type(self, text):
        self.do('String("{}")'.format(text.replace("\\", "\\\\").replace('"', '\\"')))

    def ask(self, line):
        self.type(line)
        return self.press("Enter()")

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()


class Pytn3270(AbstractContextManager):
    def __init__(self, port):
        self.stream = tn3270.Telnet("IBM-3278-2-E")
        self.stream.open(HOST, port, tn3270_negotiation_timeout=SECONDS)
        self.emulator = tn3270.Emulator(self.stream, 24, 80)
        self.read()

    def read(self):
        while self.emulator.keyboard_locked:
            assert self.emulator.update(timeout=SECONDS)
        return "\n".join(rows_of(self.emulator))

    def ask(self, line):
        for byte in line.encode("cp037"):
            self.emulator.input(byte)
        self.emulator.aid(tn3270.AID.ENTER)
        return self.read()

    def __exit__(self, *_):
        self.stream.close()


class Tnz(AbstractContextManager):
    def __init__(self, port):
        os.environ["TNZ_LOGGING"] = ""  # or it writes tnz.log in the working folder
        from tnz import tnz

        self.session = tnz.connect(HOST, port, secure=False)
        eventually(lambda: self.session.wait(0.1) and "/?" in self.session.scrstr())

    def ask(self, line):
        session = self.session
        session.enter(line)
        eventually(lambda: session.wait(0.1) and not session.pwait and not session.system_lock_wait)
        return session.scrstr(rstrip=True)

    def __exit__(self, *_):
        self.session.shutdown()
