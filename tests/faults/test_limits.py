"""Each limit, on a real server that the system kills if it takes much more memory or time.

``Rig`` tests the two time-outs on its own clock, in tests/net.
"""

import random
import re
import resource
import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack, closing, suppress
from itertools import islice, product
from pathlib import Path
from string import ascii_lowercase

import pytest

from scs.limits import Limits
from scs.store.database import Store
from tests import live
from tests.conftest import install_samples
from tests.dialogs import load_titles
from tests.terminal.bench import END_OF_RECORD, TELNET, TYPE, do, plain_3270

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs prlimit and /proc")

MEGABYTE = 1 << 20
HEADROOM, PROCESSOR_SECONDS = 96 * MEGABYTE, 60  # for all these tests together
FLOOD = 2 * HEADROOM
DEFAULT = Limits()
LOWERED = {"sets": 20, "command_seconds": 1, "spool_bytes": 20_000, "connections": 12}


def status(pid, name):
    return int(re.search(rf"{name}:\s+(\d+) kB", Path(f"/proc/{pid}/status").read_text())[1]) * 1024


@pytest.fixture(scope="module")
def server(template, tmp_path_factory):
    home = tmp_path_factory.mktemp("capped")
    shutil.copy(template(install_samples), home)
    spellings = map("".join, product(ascii_lowercase, repeat=4))
    many = " ".join(f"q{each}" for each in islice(spellings, DEFAULT.mask_words + 1))
    with closing(Store.open(f"sqlite:///{home}/scs.db")) as store:
        load_titles(store, "WORDS", many, "a" * 200)
    settings = [f"--limit={name}={value}" for name, value in LOWERED.items()]
    with live.serving(home, "--rdx-port=0", settings=settings) as server:
        pid = server.process.pid
        resource.prlimit(pid, resource.RLIMIT_DATA, (status(pid, "VmData") + HEADROOM,) * 2)
        resource.prlimit(pid, resource.RLIMIT_CPU, (PROCESSOR_SECONDS,) * 2)
        yield server
    assert " ERROR " not in server.log.read_text()


@pytest.fixture
def terminal(server):
    """Whatever the test does, this searcher can go on with their first set."""
    with live.Teletype(server.tty_port) as terminal:
        terminal.ask(live.SIGN_ON)
        terminal.ask("BASE EURO")
        assert "RESULT S=1" in terminal.ask("FIND energy")
        yield terminal
        terminal.ask("BASE EURO")
        assert "DOCUMENT 1 OF" in terminal.ask("SHOW S=1")


def connected(port):
    return socket.create_connection((live.HOST, port), live.SECONDS)


def nested(depth):
    return "FIND " + "(" * depth + "coal" + ")" * depth


def ored(terms):
    return "FIND " + " OR ".join(terms)


REFUSED = {
    "command_length": (["FIND " + "x" * DEFAULT.command_length], "DLN0203E"),
    "bracket_depth": ([nested(DEFAULT.bracket_depth + 1)], "DLN0302E"),
    "bracket_depth, far beyond": ([nested(8000)], "DLN0302E"),
    "mask_words": (["BASE WORDS", "FIND q$"], "DLN0133E"),
    "sets": (["FIND coal"] * LOWERED["sets"], "DLN0146E"),
    "spool_bytes": (["FIND ND>=1", "PRINT R=ALL;F=ALL"], "DLN0101E"),
    "command_seconds": (
        ["BASE WORDS", ored(f"${a}${b}${c}$" for a, b, c in product("abcdefghijk", repeat=3))],
        "DLN0202E",
    ),
}


@pytest.mark.parametrize("limit", REFUSED)
def test_a_command_is_refused(terminal, limit):
    lines, message = REFUSED[limit]
    *_, last = map(terminal.ask, lines)
    assert message in last


@pytest.mark.parametrize("mask", ["$a" * 60 + "$b", "a$1" * 60 + "b", "a$9" * 60 + "b"])
def test_no_mask_takes_exponential_time(terminal, mask):
    terminal.ask("BASE WORDS")
    assert "RESULT S=2: 0 DOCUMENTS" in terminal.ask(f"FIND {mask}")


ENDLESS = {  # the port, what opens and what ends it, and the answer
    "line": ("tty_port", b"", b"\r\n", b"DLN0203E"),
    "subnegotiation": ("port", TELNET + bytes([255, 250, TYPE]), b"\xff\xf0", b"DLN0206E"),
    "3270 record": ("port", plain_3270(), END_OF_RECORD, "DLN0206E".encode("cp037")),
    "CD-RDx message": ("rdx_port", b"", b"\r\n", b"\r\n"),
}


@pytest.mark.parametrize("what", ENDLESS)
def test_input_that_never_ends_is_not_kept(server, terminal, what):
    port, opening, ending, answer = ENDLESS[what]
    with connected(getattr(server, port)) as client:
        client.sendall(opening)
        for _ in range(FLOOD // MEGABYTE):
            client.sendall(b"x" * MEGABYTE)
        client.sendall(ending)
        heard = b""
        while answer not in heard:
            heard += (more := client.recv(4096))
            assert more


@pytest.mark.parametrize(
    ("port", "opening", "again"),
    [
        (
            "tty_port",
            f"{live.SIGN_ON}\nBASE EURO\nDEFINE PAGE=0\nFIND ND>=1\n".encode(),
            b"SHOW R=ALL\n",
        ),
        ("port", TELNET, do(99)),
        ("rdx_port", b"", b"x" * 99 + b"\n"),
    ],
    ids=["commands", "negotiation", "CD-RDx"],
)
def test_a_client_that_never_reads_is_soon_not_read(server, terminal, port, opening, again):
    with connected(getattr(server, port)) as client:
        client.sendall(opening)
        client.settimeout(0.3)
        chunk, sent = again * 1000, 0
        with suppress(TimeoutError):
            while sent < FLOOD:
                client.sendall(chunk)
                sent += len(chunk)
        assert sent < FLOOD // 4  # which the system's own buffers may take
        assert "RESULT S=2" in terminal.ask("FIND coal")


def test_connections_beyond_the_limit_are_told(server, terminal):
    with ExitStack() as stack:
        crowd = [stack.enter_context(live.Teletype(server.tty_port)) for _ in range(50)]
        assert sum("DLN0207E" not in each.greeting for each in crowd) < LOWERED["connections"]
    live.eventually(lambda: "DLN0207E" not in greeting(server))


def greeting(server):
    with live.Teletype(server.tty_port) as terminal:
        return terminal.greeting


@pytest.mark.parametrize("seed", range(6))
def test_noise_on_a_real_dialog_is_no_fault(server, terminal, seed):
    opening = [TELNET + f"{live.SIGN_ON}\n".encode(), plain_3270()][seed % 2]
    chance = random.Random(seed)
    pieces = [b"\r\n", END_OF_RECORD, b"\x7d@@", b"FIND ", b"SHOW ", b"..", b"(", b"=", b"$"]
    noise = [chance.choice([*pieces, chance.randbytes(3), chance.randbytes(1)]) for _ in range(600)]
    with connected(server.port) as client, suppress(ConnectionError):
        client.sendall(opening + b"".join(noise))
        client.shutdown(socket.SHUT_WR)
        while client.recv(1 << 16):
            pass
    assert " ERROR " not in server.log.read_text()


def test_a_document_without_end_is_refused(tmp_path):
    file = tmp_path / "endless.jsonl"
    with file.open("wb") as stream:
        stream.write(b'{"title": "one"}\n{"title": "' + b"x" * (5 * DEFAULT.document_bytes))
        stream.truncate(4096 * MEGABYTE)  # a hole, which takes no room on disk

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (768 * MEGABYTE,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS,) * 2)

    command = [sys.executable, "-m", "scs", "--home", tmp_path, "load", "BIG", file]
    result = subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)
    file.unlink()
    assert result.returncode == 1
    assert re.search(rf"endless.jsonl, line 2.* {DEFAULT.document_bytes} ", result.stderr)
