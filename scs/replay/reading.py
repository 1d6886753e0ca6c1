"""Finds the files to replay, and reads each as what its content shows it to be."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from scs.errors import Failure
from scs.replay import paper, traces, transcript
from scs.replay.phrases import Phrases
from scs.replay.terminals import Terminal

INCOMPLETE = ".incomplete"  # the suffix of a recording that stopped before its dialog did

_LARGEST = 256 * 1024 * 1024


def files_in(paths: Iterable[Path]) -> Iterator[Path]:
    """A folder that has none stands for itself, and fails when it is read."""
    for path in paths:
        yield from (_within(path) if path.is_dir() else []) or [path]


def read(path: Path, phrases: Phrases, usual: Terminal | None = None) -> transcript.Transcript:
    if path.suffix == INCOMPLETE:
        raise Failure(f"{path}: the recording stopped early; rename it to replay what there is")
    lines = lines_in(path)
    if traces.is_trace(lines):
        return traces.read_trace(path, lines, phrases)[0]
    return transcript.parse(path, lines, usual)


def lines_in(path: Path) -> list[str]:
    try:
        if path.is_dir():
            os.listdir(path)  # for its error, if there is one
            raise Failure(f"{path}: the folder holds no transcript")
        with path.open("rb") as file:
            data = file.read(_LARGEST + 1)
    except OSError as error:
        raise Failure(f"{path}: {error.strerror}") from None
    if len(data) > _LARGEST:
        raise Failure(f"{path}: a transcript may have at most {_LARGEST:,} bytes")
    if data.startswith((b"\x1f\x8b", b"PK\x03\x04")):
        raise Failure(f"{path}: it is compressed; unpack it first")
    return paper.lines_of(data)


def _within(folder: Path) -> list[Path]:
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        return [folder]
    found = []
    for entry in entries:
        if not entry.name.startswith((".", "README")) and entry.suffix != ".xml":
            found += _within(entry) if entry.is_dir() and not entry.is_symlink() else [entry]
    return found
