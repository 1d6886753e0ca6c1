"""The backup file.

A line that names the format is followed by one gzip stream, whose checksum covers all the rest.
That holds lines of JSON: a heading, then for each table a description, its rows and ``null``.
A row is an array, in which ``[n]`` stands for a value of n bytes; these follow the line.
"""

import gzip
import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, BinaryIO

from scs.errors import Failure

_MAGIC = b"SCS BACKUP "
_FORMAT = b"1\n"


@dataclass(frozen=True)
class Heading:
    revision: str
    made_at: str
    tables: int


@dataclass(frozen=True)
class Section:
    table: str
    columns: list[str]
    last_id: int  # the highest ever given, which may since have been deleted; 0 if there is none


Rows = Iterable[Sequence[Any]]


def is_backup(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(_MAGIC)) == _MAGIC


def write(file: BinaryIO, heading: Heading, sections: Iterable[tuple[Section, Rows]]) -> None:
    file.write(_MAGIC + _FORMAT)
    with gzip.GzipFile("", "wb", compresslevel=1, fileobj=file, mtime=0) as stream:
        stream.write(_line(asdict(heading)))
        for section, rows in sections:
            stream.write(_line(asdict(section)))
            for row in rows:
                line = _line([[len(each)] if isinstance(each, bytes) else each for each in row])
                stream.write(b"".join([line, *(each for each in row if isinstance(each, bytes))]))
            stream.write(_line(None))


def verify(path: Path) -> Heading:
    """Reads the whole file against its checksum, in little memory."""
    with _opened(path) as stream:
        while stream.read(1 << 20):
            pass
    with _opened(path) as stream:
        return Heading(**json.loads(stream.readline()))


def read(path: Path) -> Iterator[tuple[Section, Rows]]:
    """Use up a section's rows before asking for the next."""
    with _opened(path) as stream:
        for _ in range(json.loads(stream.readline())["tables"]):
            section = Section(**json.loads(stream.readline()))
            yield section, _rows(path, stream, section)


def damaged(path: Path, cause: object) -> Failure:
    return Failure(f"{path}: the backup is damaged: {str(cause).splitlines()[0]}")


def _rows(path: Path, stream: gzip.GzipFile, section: Section) -> Rows:
    with _blaming(path):
        while (row := json.loads(stream.readline())) is not None:
            if len(row) != len(section.columns):
                raise damaged(path, f"a row does not fit table {section.table}")
            yield [stream.read(each[0]) if isinstance(each, list) else each for each in row]


def _line(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode() + b"\n"


@contextmanager
def _opened(path: Path) -> Iterator[gzip.GzipFile]:
    if path.exists() and not path.is_file():
        raise Failure(f"{path}: a backup must be an ordinary file")
    with path.open("rb") as file:
        if file.read(len(_MAGIC)) != _MAGIC:
            raise Failure(f"{path}: this is not a file written by scs backup")
        if (format := file.readline(8)) != _FORMAT:
            if format.endswith(b"\n") and format[:-1].isdigit():
                raise Failure(
                    f"{path}: the backup is from a newer release of SCS (format {int(format)})"
                )
            raise damaged(path, "its first line has been changed, as by a transfer in text mode")
        with _blaming(path), gzip.GzipFile(fileobj=file) as stream:
            yield stream


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except EOFError as error:
        raise damaged(path, "it is cut short") from error
    except (gzip.BadGzipFile, zlib.error) as error:
        raise damaged(path, "its bytes have been changed") from error
    except (ValueError, LookupError, TypeError) as error:
        raise damaged(path, "its content is not in order") from error
