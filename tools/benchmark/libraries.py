"""Runs a library in a process of its own, where it is timed with no socket or pipe in the way.

Its module has VERSION, load(papers, folder), settle(folder) and counter(folder). The last gives a
function from a question to its counts. Only the standard library is imported here, since Xapian
runs under the system's Python.
"""

import json
import subprocess
import sys
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from time import perf_counter
from typing import Any

from . import corpus
from .engine import ROOT, Answer, Command, Engine
from .questions import Question


class Library(Engine):
    python = sys.executable

    def version(self) -> str | None:
        if not Path(self.python).exists():
            return None
        done = subprocess.run(self._command("version"), cwd=ROOT, capture_output=True, text=True)
        return done.stdout.strip() or None

    def loader(self, records: Path) -> Command:
        self.folder.mkdir()
        return self._command("load", records)

    def settle(self) -> None:
        subprocess.run(self._command("settle"), cwd=ROOT, check=True)

    def open(self, stack: ExitStack) -> float:
        pipe = subprocess.PIPE
        process = subprocess.Popen(self._command("ask"), cwd=ROOT, stdin=pipe, stdout=pipe)
        self._process = stack.enter_context(process)
        stack.callback(process.kill)
        return self._reply()

    def ask(self, questions: list[Question]) -> list[Answer]:
        self._process.stdin.write(json.dumps(questions).encode() + b"\n")
        self._process.stdin.flush()
        return self._reply()

    def _reply(self) -> Any:
        if line := self._process.stdout.readline():
            return json.loads(line)
        raise ConnectionError(f"{self.name} has stopped")

    def _command(self, action: str, *paths: Path) -> Command:
        return [self.python, "-m", __name__, self.name.lower(), action, self.folder, *paths]


class Fts5(Library):
    name, cannot = "FTS5", ("left truncation",)


class Tantivy(Library):
    name = "Tantivy"


class Xapian(Library):
    name, cannot, python = "Xapian", ("left truncation",), "/usr/bin/python3"


def _work(name: str, action: str, folder: str, records: str = "") -> None:
    library = import_module(f"{__package__}.on_{name}")
    match action:
        case "version":
            print(library.VERSION)
        case "load":
            library.load(corpus.read(Path(records)), Path(folder))
        case "settle":
            library.settle(Path(folder))
        case "ask":
            started = perf_counter()
            counts_of = library.counter(Path(folder))
            print(perf_counter() - started, flush=True)
            for line in sys.stdin:
                answers = []
                for question in json.loads(line):
                    started = perf_counter()
                    counts = counts_of(question)
                    answers.append((perf_counter() - started, counts))
                print(json.dumps(answers), flush=True)


if __name__ == "__main__":
    _work(*sys.argv[1:])
