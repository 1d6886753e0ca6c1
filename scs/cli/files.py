"""Writing an operator's file whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from scs.errors import Failure


@contextmanager
def replacing(path: Path, mode: int = 0o666) -> Iterator[BinaryIO]:
    """What was at ``path`` stays until the new file is complete and on disk."""
    if path.exists() and not path.is_file():
        with path.open("wb") as stream:  # a pipe or a device is written to, never replaced
            yield stream
        return
    target = path.resolve()
    if target.exists():
        _refuse_database(path)
        mode &= target.stat().st_mode  # a private file stays private
    partial = target.with_name(f".scs-{secrets.token_hex(4)}.partial")
    try:
        with open(partial, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    except OSError as error:
        raise Failure(f"{path}: {error.strerror}") from error
    finally:
        partial.unlink(missing_ok=True)
    if os.name == "posix":
        folder = os.open(target.parent, os.O_RDONLY)
        os.fsync(folder)
        os.close(folder)


def _refuse_database(path: Path) -> None:
    with path.open("rb") as old:
        if old.read(15) == b"SQLite format 3":
            raise Failure(f"{path}: this is a database, so it is left alone")
