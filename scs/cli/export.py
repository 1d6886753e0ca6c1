"""``scs export``: a whole base, in a file that is complete or absent."""

import gzip
import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import BinaryIO

import click

from scs.cli.console import harmless
from scs.cli.home import Home
from scs.errors import Failure
from scs.formats.writing import WRITERS, write_records
from scs.search.library import Library
from scs.store import bases

_BY_SUFFIX = {".json": "jsonl", ".ndjson": "jsonl", **{f".{name}": name for name in WRITERS}}


@click.command()
@click.argument("name")
@click.argument("file")
@click.option(
    "--format",
    type=click.Choice(list(WRITERS), case_sensitive=False),
    help="By default the one that FILE's suffix names, else jsonl.",
)
@click.pass_obj
def export(home: Home, name: str, file: str, format: str | None) -> None:
    """Write the base NAME to FILE, private paragraphs included.

    JSON Lines load back equal. A FILE ending in .gz is gzipped; - is standard output.
    """
    suffix = Path(file.lower().removesuffix(".gz")).suffix
    format = format or _BY_SUFFIX.get(suffix or ".jsonl")
    if format is None:
        raise click.UsageError(f"the suffix {suffix!r} names no format: give --format")
    index = Library(home.store, home.limits).open(bases.named(home.store, name), sys.maxsize)
    pieces = write_records(format, index.records(index.documents), index.layout)
    with (
        nullcontext(sys.stdout.buffer) if file == "-" else _whole_or_absent(file) as target,
        gzip.open(target, "wb", 6) if file.lower().endswith(".gz") else nullcontext(target) as out,
    ):
        if format == "csv":
            out.write("\ufeff".encode())  # without it, Excel does not read UTF-8
        for piece in pieces:
            out.write(piece.encode())
    where = "standard output" if file == "-" else harmless(file, keep="")
    summary = f"EXPORTED {len(index.documents)} DOCUMENTS FROM {index.base.name} TO {where}"
    click.echo(summary, err=not Path(file).is_file() or file in ("-", "/dev/stdout"))


@contextmanager
def _whole_or_absent(file: str) -> Iterator[BinaryIO]:
    if os.path.exists(file) and (not os.path.isfile(file) or file.startswith("/dev/")):
        with open(file, "wb") as device:
            yield device
        return
    path = Path(file).resolve()
    draft = path.with_name(f".scs-{secrets.token_hex(6)}.part")
    try:
        if path.exists():
            _check_is_no_store(path)
        with draft.open("xb") as stream:
            if path.exists():
                draft.chmod(path.stat().st_mode & 0o777)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    except OSError as error:
        raise Failure(f"{file}: {error.strerror}") from error
    finally:
        if draft.exists():
            draft.unlink()


def _check_is_no_store(path: Path) -> None:
    with path.open("rb") as old:
        if old.read(15) == b"SQLite format 3":
            raise Failure(f"{path}: this is a database, and an export does not overwrite one")
