"""Index Data's Zebra, at its Z39.50 socket. A request is encoded before the clock starts."""

import shutil
import socket
import subprocess
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from . import corpus, z3950
from .engine import HOST, Answer, Command, Engine, connected, received
from .questions import Question

_SETTINGS = {
    "zebra.cfg": """profilePath: {settings}
register: {store}:100G
lockDir: {settings}
keyTmpDir: {settings}
setTmpDir: {settings}
attset: papers.att
recordType: grs.sgml
storeData: 1
storeKeys: 0
memMax: 400
truncmax: 1000000
""",
    "papers.att": "name bib1\nreference Bib-1\natt 1016 Any\n",
    "paper.abs": "attset papers.att\nxpath disable\nxelm /paper/text Any:w\n",
    "default.idx": "index w\ncompleteness 0\nposition 1\ncharmap words.chr\n"
    "index 0\ncompleteness 0\nposition 1\ncharmap @\n",
    "words.chr": r"""lowercase {{0-9}}{{a-z}}
uppercase {{0-9}}{{A-Z}}
space {{\001-\057}}{{\072-\100}}{{\133-\140}}{{\173-\177}}
""",
}
_NO_MARKUP = str.maketrans("<>&", "()+")


class Zebra(Engine):
    name = "Zebra"
    _first_set = 0

    def version(self) -> str | None:
        if not (shutil.which("zebraidx") and shutil.which("zebrasrv")):
            return None
        return subprocess.run(["zebraidx", "-V"], capture_output=True, text=True).stdout.split()[1]

    def loader(self, records: Path) -> Command:
        for folder in self.folder, self._settings:
            folder.mkdir()
        for name, text in _SETTINGS.items():
            filled = text.format(settings=self._settings, store=self.folder)
            (self._settings / name).write_text(filled)
        marked_up = self._settings / "papers.sgml"
        with marked_up.open("w") as file:
            for paper in corpus.read(records):
                name, text = (each.translate(_NO_MARKUP) for each in (paper.id, paper.text))
                file.write(f"<paper><id>{name}</id><text>{text}</text></paper>\n")
        return ["zebraidx", *self._options, "update", marked_up]

    def open(self, stack: ExitStack) -> float:
        with socket.create_server((HOST, 0)) as probe:
            port = probe.getsockname()[1]
        server = subprocess.Popen(["zebrasrv", "-S", *self._options, f"tcp:{HOST}:{port}"])
        stack.enter_context(server)
        stack.callback(server.kill)
        for _ in range(100):
            time.sleep(0.1)
            with suppress(ConnectionRefusedError):
                self._connection = stack.enter_context(connected(port))
                return self._exchange(z3950.init_request())[0]
        raise ConnectionError("zebrasrv did not start")

    def ask(self, questions: list[Question]) -> list[Answer]:
        return [self._answer(question) for question in questions]

    def _answer(self, question: Question) -> Answer:
        if len(question) > 1:  # Zebra 2.2.7 crashes if a set that another refers to is replaced
            self._first_set += len(question)
        first = self._first_set if len(question) > 1 else 0
        requests = [z3950.search_request(line, at, first) for at, line in enumerate(question)]
        seconds, responses = zip(*map(self._exchange, requests), strict=True)
        return sum(seconds), list(map(z3950.count_in, responses))

    def _exchange(self, request: bytes) -> tuple[float, bytes]:
        response, started = b"", time.perf_counter()
        self._connection.sendall(request)
        while True:
            response += received(self._connection)
            seconds = time.perf_counter() - started
            if z3950.is_whole(response):
                return seconds, response

    @property
    def _settings(self) -> Path:
        return self.folder.with_name("Zebra-settings")

    @property
    def _options(self) -> Command:
        return ["-c", self._settings / "zebra.cfg", "-v", "none,fatal"]
