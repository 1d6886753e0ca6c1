"""``scs export``: a whole base, in a file that is complete or absent."""

import gzip
import sys
from contextlib import nullcontext
from pathlib import Path

import click

from scs.cli.console import harmless
from scs.cli.files import replacing
from scs.cli.home import Home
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
    packed = file.lower().endswith(".gz")
    suffix = Path(file.lower().removesuffix(".gz")).suffix
    format = format or _BY_SUFFIX.get(suffix or ".jsonl")
    if format is None:
        raise click.UsageError(f"the suffix {suffix!r} names no format: give --format")
    index = Library(home.store, home.limits).open(bases.named(home.store, name), sys.maxsize)
    pieces = write_records(format, index.records(index.documents), index.layout)
    with (
        nullcontext(sys.stdout.buffer) if file == "-" else replacing(Path(file)) as target,
        gzip.GzipFile("", "wb", 6, target) if packed else nullcontext(target) as out,
    ):
        if format == "csv":
            out.write("\ufeff".encode())  # without it, Excel does not read UTF-8
        for piece in pieces:
            out.write(piece.encode())
    where = "standard output" if file == "-" else harmless(file, keep="")
    summary = f"EXPORTED {len(index.documents)} DOCUMENTS FROM {index.base.name} TO {where}"
    click.echo(summary, err=not Path(file).is_file() or file in ("-", "/dev/stdout"))
