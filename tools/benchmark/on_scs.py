"""SCS, as a searcher meets it: ``scs load``, then ``scs serve`` at its teletype socket."""

import re
import socket
import subprocess
import sys
from contextlib import ExitStack
from importlib import metadata
from pathlib import Path
from time import perf_counter

from .engine import HOST, Answer, Command, Engine, connected, received
from .questions import NEAR, Question, Tree

_PROMPT = b"\r\n/? "
_RESULT = re.compile(rb"RESULT\D+(\d+)\D+(\d+)")


class Scs(Engine):
    name = "SCS"
    _program: Command = (sys.executable, "-m", "scs")

    def version(self) -> str:
        return metadata.version("cnuce-scs")

    def loader(self, records: Path) -> Command | None:
        subprocess.run(self._command("init"), check=True, stdout=subprocess.DEVNULL)
        return self._command("load", "PAPERS", records)

    def open(self, stack: ExitStack) -> float:
        log = stack.enter_context((self.folder.parent / f"{self.name}.log").open("w"))
        command = self._command("serve", "--host", HOST, "--port", "0", "--tty-port", "0")
        server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True)
        stack.enter_context(server)
        stack.callback(server.kill)
        self.pid = server.pid
        ports = (int(line.split()[-1]) for line in server.stdout if line.startswith("  raw "))
        if (port := next(ports, None)) is None:
            raise ConnectionError(f"scs serve did not start: {Path(log.name).read_text()}")
        # CCL has no distances, so they are asked in STAIRS.
        self._ccl, self._stairs = (stack.enter_context(connected(port)) for _ in range(2))
        self._sets = 0
        for terminal in self._ccl, self._stairs:
            _exchange(terminal, b"")
            _exchange(terminal, b"CONNECT CNUCE CCL GUEST GUEST\r\n")
        seconds, _ = _exchange(self._ccl, b"BASE PAPERS\r\n")
        for line in b"BASE PAPERS\r\n", b"OWN\r\n":
            _exchange(self._stairs, line)
        return seconds

    def ask(self, questions: list[Question]) -> list[Answer]:
        return [self._answer(question) for question in questions]

    def _answer(self, question: Question) -> Answer:
        total, counts, first_set = 0.0, [], self._sets + 1
        for line in question:
            if line[0] == "near":
                terminal, command = self._stairs, f"..SEARCH {line[1]} NEAR{NEAR} {line[2]}"
            else:
                terminal, command = self._ccl, f"FIND {_text(line, first_set)}"
                self._sets += 1
            seconds, reply = _exchange(terminal, f"{command}\r\n".encode())
            if not (result := _RESULT.search(reply)):
                raise ConnectionError(f"SCS answered {command} with {reply.decode()}")
            total += seconds
            counts.append(int(result[2]))
        return total, counts

    def _command(self, *arguments: str | Path) -> Command:
        # With an empty --db, SCS_DB cannot send the load to a real store.
        return [*self._program, "--home", self.folder.with_name(Scs.name), "--db", "", *arguments]


class ColdScs(Scs):
    """A second server on the same store, which does not read ahead when a base is chosen."""

    name = "SCS cold"
    _program = (
        sys.executable,
        "-c",
        "from scs.cli.main import main; from scs.search.index import Index;"
        "Index.warm = lambda index: None; main()",
    )

    def loader(self, records: Path) -> None:
        return None


def _exchange(terminal: socket.socket, line: bytes) -> tuple[float, bytes]:
    reply, started = b"", perf_counter()
    terminal.sendall(line)
    while not reply.endswith(_PROMPT):
        reply += received(terminal)
    return perf_counter() - started, reply


def _text(tree: Tree, first_set: int) -> str:
    match tree:
        case ["word" | "phrase", *words]:
            return " ".join(words)
        case ["stem", stem]:
            return stem + "$"
        case ["ending", ending]:
            return "$" + ending
        case ["set", number]:
            return f"S={first_set + number}"
    operator, *operands = tree
    texts = [_text(each, first_set) for each in operands]
    if operator == "and":
        texts = [f"({text})" if " OR " in text else text for text in texts]
    return f" {operator.upper()} ".join(texts)
