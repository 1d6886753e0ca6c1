"""The file that takes one source's rejected records."""

from itertools import count
from pathlib import Path
from typing import BinaryIO


class Rejects:
    """Made when the first record comes, under a name that no file has yet."""

    def __init__(self, folder: Path, source_name: str) -> None:
        self.path = folder / f"{source_name.removesuffix('.gz')[:100]}.rejected"
        self.count = 0
        self._file: BinaryIO | None = None

    def add(self, record: bytes, preamble: bytes) -> None:
        if self._file is None:
            self._file = self._created()
            self._file.write(preamble)
        self._file.write(record)
        self.count += 1

    def close(self, ending: bytes = b"") -> None:
        if self._file and not self._file.closed:
            with self._file:
                self._file.write(ending)

    def discard(self) -> None:
        if self._file:
            self.close()
            self.path.unlink(missing_ok=True)

    def _created(self) -> BinaryIO:
        first = self.path
        first.parent.mkdir(parents=True, exist_ok=True)
        for number in count(2):
            try:
                return self.path.open("xb")
            except FileExistsError:
                self.path = first.with_name(f"{first.name}.{number}")
        raise AssertionError
