"""Times many terminals on a server that it starts on 127.0.0.1. Needs Linux, for its /proc.

    python tools/load_test.py arxiv-2025-26.jsonl.gz [--workers 2]

Half the terminals are colour 3270s and half teletypes. Each gives a command every two seconds:
first by themselves, then beside one user's heavy command, over and over. A reply is timed from the
moment its command was due, so a slow reply cannot hide those that it holds up.
Exits 1 if a target is missed.
"""

import argparse
import asyncio
import gc
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from unittest import mock

from scs import passwords
from scs.cli.home import Home
from scs.formats.reading import read_records
from scs.layout import STANDARD
from scs.search.loading import load
from scs.search.words import words
from scs.store import bases, users

HOST, BASE, USER = "127.0.0.1", "LOADTEST", "LOADTEST"
PAUSE = 2.0  # between one terminal's commands
PATIENCE = 60.0  # for any reply
HEAVY = {  # what that user types first, and then again and again
    "beside FIND $e$": ([], "FIND $e$"),
    "beside SHOW of all": (["DEFINE PAGE=0", "FIND ND>=1"], "SHOW R=ALL;F=ALL"),
}

# All that an IBM-3279-2-E says under TN3270E, and its query reply: colours and highlighting.
NEGOTIATION = b"\xff\xfb\x28\xff\xfa\x28\2\7IBM-3279-2-E\xff\xf0\xff\xfa\x28\3\7\xff\xf0"
QUERY_REPLY = bytes.fromhex(
    "88 0016 8186 0008 00f4 f1f1 f2f2 f3f3 f4f4 f5f5 f6f6 f7f7 000d 8187 04 00f0 f1f1 f2f2 f4f4"
)
HEADER, END_OF_RECORD, PROMPT = bytes(5), b"\xff\xef", b"\r\n/? "
ERROR = re.compile(r"(?:DLN|VIE)\d{4}E")


class Terminal(asyncio.Protocol):
    def __init__(self, screen: bool) -> None:
        self.screen = screen
        self._received = b""
        self._reply: asyncio.Future[str] = asyncio.get_running_loop().create_future()

    def connection_made(self, transport) -> None:
        self.transport = transport

    def data_received(self, data: bytes) -> None:
        self._received = self._received[-8192:] + data
        if self._received.endswith(END_OF_RECORD if self.screen else PROMPT):
            text, self._received = self._received.decode("cp037" if self.screen else "latin1"), b""
            if not self._reply.done():
                self._reply.set_result(text)

    def connection_lost(self, error: Exception | None) -> None:
        if not self._reply.done():
            self._reply.set_exception(ConnectionError("the server hung up"))

    def ask(self, line: str) -> "asyncio.Future[str]":
        if self.screen:
            return self._send(HEADER + b"\x7d@@\x11\x5a\xd4" + line.encode("cp037") + END_OF_RECORD)
        return self._send(line.encode() + b"\r\n")

    def _send(self, data: bytes) -> "asyncio.Future[str]":
        if self.transport.is_closing():
            raise ConnectionError("the server hung up")
        self._reply = asyncio.get_running_loop().create_future()
        self.transport.write(data)
        return self._reply

    @classmethod
    async def signed_on(cls, ports: list[int], screen: bool, password: str) -> "Terminal":
        terminal = cls(screen)
        loop = asyncio.get_running_loop()
        await loop.create_connection(lambda: terminal, HOST, ports[not screen])
        if screen:
            await terminal._send(NEGOTIATION)
            await terminal._send(HEADER + QUERY_REPLY + END_OF_RECORD)
        elif not terminal._reply.done():
            await terminal._reply
        for line in (f"CONNECT CNUCE CCL {password} {USER}", f"BASE {BASE}"):
            if error := ERROR.search(await terminal.ask(line)):
                raise ConnectionError(f"cannot sign on: {error[0]}")
        return terminal


def commands(titles: list[list[str]], chance: random.Random) -> Iterator[str]:
    """A searcher's round: two searches and their sets combined, a look at them, the dictionary."""

    def search() -> str:
        title = chance.choice(titles)
        at = chance.randrange(len(title) - 1)
        first, second, other = title[at], title[at + 1], chance.choice(title)
        forms = [first, f"{first} AND {other}", f"{first[:5]}$", f"{first} {second}"]
        forms += [f"TI={first}", f"({first} OR {second}) AND {other[:5]}$"]
        return "FIND " + chance.choice(forms)

    sets = 0
    while True:
        yield search()
        sets += 1
        if chance.random() < 0.5:
            yield search()
            yield f"FIND S={sets} {chance.choice(['AND', 'OR'])} S={sets + 1}"
            sets += 2
        if chance.random() < 0.8:
            yield chance.choice(["SHOW", "SHOW", "SHOW R=1 TO 10;F=TI;AU"])
            yield from ["MORE"] * chance.randrange(3)
        if chance.random() < 0.4:
            yield "DISPLAY " + chance.choice(chance.choice(titles))[:5]
            yield from ["MORE"] * chance.randrange(2)


class Tally:
    def __init__(self) -> None:
        self.times: defaultdict[str, list[float]] = defaultdict(list)
        self.errors: list[str] = []

    async def search(self, terminal: Terminal, lines: Iterator[str], due: float, end: float):
        while due < end and time.monotonic() < end + PATIENCE:
            await asyncio.sleep(due - time.monotonic())
            line = next(lines)
            try:
                async with asyncio.timeout(PATIENCE):
                    reply = await terminal.ask(line)
            except (ConnectionError, TimeoutError) as error:
                self.errors.append(f"{line}: {error!r}")
                return
            self.times[line.split()[0]].append(1000 * (time.monotonic() - due))
            if error := ERROR.search(reply):
                self.errors.append(f"{line}: {error[0]}")
            elif line.startswith("FIND") and "RESULT S=" not in reply:
                self.errors.append(f"{line}: no result")
            due += PAUSE

    def report(self, title: str, target_ms: int, share: float) -> bool:
        every = [each for times in self.times.values() for each in times]
        print(f"\n{title:<20} commands  within {target_ms} ms   median     90%     99% slowest")
        for name, times in (*sorted(self.times.items()), ("all", every)):
            times.sort()
            within = sum(each <= target_ms for each in times) / len(times)
            marks = [times[int(at * (len(times) - 1))] for at in (0.5, 0.9, 0.99, 1)]
            print(
                f"  {name:<18}{len(times):9}{within:15.2%} " + "".join(map("{:8.1f}".format, marks))
            )
        print(f"  errors: {len(self.errors)}", *self.errors[:5], sep="\n    ")
        return within >= share and not self.errors


async def hog(terminal: Terminal, line: str, answered: list[str]) -> None:
    while True:
        answered.append(await terminal.ask(line))


def usage(pid: int) -> tuple[int, float]:
    """Bytes of memory and seconds of processor, of a process and its children."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    memory = int(fields[21]) * os.sysconf("SC_PAGESIZE")
    seconds = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split():
        more = usage(int(child))
        memory, seconds = memory + more[0], seconds + more[1]
    return memory, seconds


def stolen() -> float:
    """Seconds that the host of a virtual machine has kept from its average core."""
    ticks = int(Path("/proc/stat").read_text().split()[8])
    return ticks / os.sysconf("SC_CLK_TCK") / (os.cpu_count() or 1)


async def measure(options, pid: int, ports: list[int], password: str, titles) -> bool:
    count = options.terminals
    readers = []
    for _ in range(options.workers):  # so that the base's cache is not counted to the terminals
        readers.append(await Terminal.signed_on(ports, False, password))
        for line in islice(commands(titles, random.Random(-1)), 200):
            await readers[-1].ask(line)
    before = usage(pid)[0]
    terminals = [await Terminal.signed_on(ports, n % 4 < 2, password) for n in range(count)]
    idle = (usage(pid)[0] - before) / count / 1000
    print(f"{before / 1e6:.0f} MB with the base open, and {idle:.0f} KB for each idle terminal")
    met = idle < 200
    scripts = [commands(titles, random.Random(number)) for number in range(count)]
    chance = random.Random(0)
    gc.disable()  # our own pauses would count as the server's

    async def scenario(title: str, target_ms: int, share: float) -> bool:
        tally, start, used, lost = Tally(), time.monotonic(), usage(pid)[1], stolen()
        async with asyncio.TaskGroup() as group:
            for terminal, lines in zip(terminals, scripts, strict=True):
                due = start + 0.1 + chance.random() * PAUSE
                group.create_task(tally.search(terminal, lines, due, start + options.seconds))
        met = tally.report(title, target_ms, share)
        memory, seconds = usage(pid)
        taken = time.monotonic() - start
        print(
            f"  server: {(seconds - used) / taken:.2f} cores, {memory / 1e6:.0f} MB;"
            f" machine: load {os.getloadavg()[0]:.1f}, {(stolen() - lost) / taken:.0%} stolen"
        )
        return met

    met &= await scenario("by themselves", 100, 0.99)
    for title, (opening, line) in HEAVY.items():
        terminal, answered = await Terminal.signed_on(ports, False, password), []
        for each in opening:
            await terminal.ask(each)
        heavy = asyncio.create_task(hog(terminal, line, answered))
        met &= await scenario(title, 250, 1)
        refusals = {found[0] for found in map(ERROR.search, answered) if found}
        print(f"  the heavy command ended {len(answered)} times", *refusals)
        met &= not heavy.done() and not refusals
        heavy.cancel()
        terminal.transport.abort()
    return met


def prepare(home: Home, records: Path, password: str) -> None:
    home.path.mkdir(parents=True, exist_ok=True)
    with closing(home):
        store = home.open(samples=False)
        if bases.find(store, BASE) is None:
            load(store, BASE, read_records(records, STANDARD))
        if users.find(store, USER):
            users.remove(store, USER)  # with the sessions that the last run left held
        with mock.patch.object(passwords, "_COST", (2, 1, 1)):  # signing on is not timed
            users.add(store, USER, password)


def titles_in(records: Path) -> list[list[str]]:
    """Without the short words, among which are CCL's own."""
    read = islice(read_records(records, STANDARD), 5000)
    texts = (each.text for record in read for each in record.paragraphs if each.name == "TITLE")
    titles = ([w for w in words(t) if len(w) > 4 and w.isascii() and w.isalpha()] for t in texts)
    return [title for title in titles if len(title) > 1]


@contextmanager
def serving(home: Home, workers: int) -> Iterator[tuple[int, list[int]]]:
    command = [sys.executable, "-m", "scs", "serve", "--host", HOST]
    command += ["--port=0", "--tty-port=0", f"--workers={workers}"]
    settings = {**os.environ, "SCS_DB": home.url}
    with (
        (home.path / "load-test.log").open("w+") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, env=settings) as server,
    ):
        try:
            news = b"".join(islice(server.stdout, 4)).decode()
            if not (ports := re.findall(r"(?m)^  (?:3270|raw) .*\b(\d+)$", news)):
                raise SystemExit(Path(log.name).read_text())
            yield server.pid, list(map(int, ports))
        finally:
            server.terminate()
            server.stdout.read()


def main() -> int:
    import resource

    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("records", type=Path, help="a file that `scs load` reads")
    parser.add_argument("--terminals", type=int, default=1000, choices=range(1, 3001), metavar="N")
    parser.add_argument("--seconds", type=int, default=30, choices=range(1, 601), metavar="N")
    parser.add_argument("--workers", type=int, default=1, metavar="N")
    parser.add_argument("--home", type=Path, help="keeps the loaded base for the next run")
    parser.add_argument("--db", metavar="URL", help="a scratch database, in place of SQLite")
    options = parser.parse_args()
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 4096), most))
    password = os.urandom(8).hex()
    with tempfile.TemporaryDirectory() as scratch:
        home = Home(options.home or Path(scratch), options.db)
        prepare(home, options.records, password)
        titles = titles_in(options.records)
        with serving(home, options.workers) as (pid, ports):
            run = measure(options, pid, ports, password, titles)
            try:
                met = asyncio.run(asyncio.wait_for(run, 3 * options.seconds + 10 * PATIENCE))
            except OSError as error:
                sys.exit(f"{error!r}; the server's log is load-test.log in --home")
    print("\nEvery target is met." if met else "\nA target is missed.")
    return not met


if __name__ == "__main__":
    sys.exit(main())
