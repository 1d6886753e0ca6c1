"""What the benchmark needs of an engine."""

import socket
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from .questions import Question

HOST = "127.0.0.1"
PATIENCE = 120  # seconds, for any one answer
ROOT = Path(__file__).resolve().parents[2]

Command = Sequence[str | Path]
Answer = tuple[float, list[int]]  # the seconds, and the count of each line


class Engine:
    name: str
    cannot: tuple[str, ...] = ()  # classes of question

    def __init__(self, folder: Path) -> None:
        self.folder = folder / self.name  # all that is in it counts as its store

    def version(self) -> str | None:
        """None if it is not installed."""
        raise NotImplementedError

    def loader(self, records: Path) -> Command | None:
        """Gets ready, and gives the command to time. None if it uses another's store."""
        raise NotImplementedError

    def settle(self) -> None:
        """Makes the store as small and quick as it can be. This is not timed."""

    def open(self, stack: ExitStack) -> float:
        """Gives the seconds that choosing the base took. Closing the stack stops the engine."""
        raise NotImplementedError

    def ask(self, questions: list[Question]) -> list[Answer]:
        raise NotImplementedError


def connected(port: int) -> socket.socket:
    connection = socket.create_connection((HOST, port), PATIENCE)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return connection


def received(connection: socket.socket) -> bytes:
    if data := connection.recv(1 << 16):
        return data
    raise ConnectionError("the server hung up")
