"""``scs load``: files of records go into a base, all or nothing."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import click

from scs.cli.console import counted, harmless
from scs.cli.home import Home
from scs.errors import Failure
from scs.formats.batch import STANDARD_INPUT, Batch, FileRead
from scs.formats.duplicates import Accessions, Duplicates
from scs.formats.reading import FORMATS
from scs.formats.text import encoding_named
from scs.layout import ACCESSION, DOCUMENT_NUMBER, STANDARD, FormattedField, Layout
from scs.search import loading
from scs.search.index import Index
from scs.search.library import Library
from scs.search.loading import Mode, Source
from scs.store import bases, names, thesauri

_FILE = click.Path(dir_okay=False, readable=False, path_type=Path)


def _encoding(ctx: click.Context, param: click.Parameter, name: str | None) -> str | None:
    try:
        return name and encoding_named(name)
    except (LookupError, ValueError):
        raise click.BadParameter(f"{name!r} is no encoding; try utf-8, cp1252 or marc-8") from None


@click.command()
@click.argument("name")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option(
    "--format",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="The format, where the content does not tell it.",
)
@click.option("--encoding", metavar="E", callback=_encoding, help="Such as cp1251 or marc-8.")
@click.option("--dbcb", type=_FILE, help="The base's paragraphs, and the fields that fill them.")
@click.option("--cards", type=_FILE, help="The base's correspondence cards.")
@click.option("--replace", "swap", is_flag=True, help="Swap the whole base, in one step.")
@click.option("--update", is_flag=True, help="Replace documents by accession number; add the rest.")
@click.option("--again", is_flag=True, help="Add a file even though the base has had it before.")
@click.option("--drop-duplicates", is_flag=True, help="By DOI, or by title and year.")
@click.option("--skip-bad", is_flag=True, help="Put bad records in FILE.rejected; load the rest.")
@click.option(
    "--rejects",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where --skip-bad writes; by default, the current folder.",
)
@click.pass_obj
def load(
    home: Home,
    name: str,
    files: tuple[str, ...],
    format: str | None,
    encoding: str | None,
    dbcb: Path | None,
    cards: Path | None,
    swap: bool,
    update: bool,
    again: bool,
    drop_duplicates: bool,
    skip_bad: bool,
    rejects: Path | None,
) -> None:
    """Load records into the base NAME, creating it if need be. All of them load, or none.

    A FILE may be gzipped; - is standard input. Its format is told by its content.
    """
    if swap and update:
        raise click.UsageError("give --replace or --update, not both")
    if rejects and not skip_bad:
        raise click.UsageError("--rejects needs --skip-bad")
    if files.count(STANDARD_INPUT) > 1:
        raise click.UsageError("standard input can be read only once")
    mode = Mode.REPLACE if swap else Mode.UPDATE if update else Mode.APPEND
    name, size = names.checked(name, "base"), _size(files)
    base = bases.find(home.store, name)
    layout = _layout(base.layout if base else None, dbcb, cards)
    if update and ACCESSION not in layout.by_name:
        raise Failure(f"--update needs accession numbers, and {name} has no {ACCESSION} paragraph")
    kept = Library(home.store, home.limits).open(base, sys.maxsize) if base and not swap else None
    if kept and dbcb:
        _check_nothing_orphaned(kept, layout, dbcb)

    loaded_before = _loaded_before(kept) if kept else {}
    sources: list[Source] = []

    def on_file(read: FileRead) -> None:
        if read.digest in loaded_before and mode is Mode.APPEND and not again:
            raise Failure(
                f"{read.name}: {loaded_before[read.digest]}, so nothing was changed; --again adds"
                " it once more, --update replaces its documents and --replace the whole base"
            )
        loaded_before[read.digest] = f"the same content is in {read.name}, earlier in this load"
        sources.append(Source(harmless(read.name), read.digest))

    with ExitStack() as stack:
        batch = Batch(layout, format, encoding, limits=home.limits, on_file=on_file)
        batch.rejects_folder = (rejects or Path()) if skip_bad else None
        batch.accessions = stack.enter_context(closing(Accessions())) if update else None
        if drop_duplicates:
            batch.duplicates = stack.enter_context(closing(Duplicates(layout)))
            for record in kept.records(kept.documents) if kept else ():
                place = f"document {record.fields[DOCUMENT_NUMBER]} of {name}"
                batch.duplicates.remember(record, place, replaceable=update)
        try:
            with _progress(name, size) as batch.on_progress:
                records, new_layout = batch.records(files), layout if dbcb or cards else None
                done = loading.load(
                    home.store, name, records, new_layout, mode, sources, home.limits
                )
        except BaseException:
            for each in batch.rejects:
                each.discard()
            raise
        _summarise(batch)
    if dbcb and layout.thesaurus and thesauri.digest(home.store, layout.thesaurus) is None:
        lacking = f"there is no thesaurus {layout.thesaurus} yet; `scs thesaurus load` loads one"
        click.echo(harmless(f"Warning: {dbcb}: {lacking}"), err=True)
    if update:
        click.echo(f"REPLACED {counted(done.replaced, 'DOCUMENT')}, ADDED {done.added}")
    click.echo(f"LOADED {done.added + done.replaced} DOCUMENTS INTO {name}")


def _size(files: Sequence[str]) -> int | None:
    """None with a pipe among them. A missing file shows now, not after the others are read."""
    sizes = [0 if path == STANDARD_INPUT else os.stat(path).st_size for path in files]
    return sum(sizes) if all(sizes) else None


def _layout(current: Layout | None, dbcb: Path | None, cards: Path | None) -> Layout:
    from scs.decks.cards import read_cards
    from scs.decks.dbcb import parse_dbcb
    from scs.decks.source import Deck

    layout = parse_dbcb(Deck.read(dbcb), current) if dbcb else current or STANDARD
    return read_cards(cards, layout) if cards else layout


def _check_nothing_orphaned(index: Index, layout: Layout, dbcb: Path) -> None:
    for name in sorted(index.populated):
        old, new = index.layout.by_name[name], layout.by_name.get(name)
        scales = [each.scale if isinstance(each, FormattedField) else None for each in (old, new)]
        if new is None or scales[0] != scales[1]:
            raise Failure(
                f"{dbcb}: {index.base.name} holds data in {name}, which this DBCB"
                f" {'changes' if new else 'lacks'}; keep it, or swap the base with --replace"
            )


def _loaded_before(index: Index) -> dict[str, str]:
    return {
        source.digest: f"the same content is already in {index.base.name}, from {source.name}"
        for each in index.loads
        if each.documents
        for source in each.sources
    }


@contextmanager
def _progress(name: str, size: int | None) -> Iterator[Callable[[int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda done, records: None
        return
    from rich import progress
    from rich.console import Console

    columns = (name, progress.BarColumn(), "{task.fields[records]} records")
    clock = progress.TimeRemainingColumn() if size else progress.TimeElapsedColumn()
    with progress.Progress(*columns, clock, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(name, total=size, records=0)
        yield lambda done, records: bar.update(task, completed=done, records=records)


def _summarise(batch: Batch) -> None:
    def say(line: str, err: bool = False) -> None:
        # The load is done by now, and must not seem to fail because of the terminal's charset.
        charset = sys.stdout.encoding
        click.echo(harmless(line, "").encode(charset, "backslashreplace").decode(charset), err=err)

    for read in batch.files:
        say(f"READ {counted(read.records, 'RECORD')} FROM {read.name} ({read.format})")
    for warning in batch.report.warnings():
        say(f"Warning: {warning}", err=True)
    for heading, counts in (
        ("LEFT OUT", +batch.report.left_out),
        ("LEFT OUT FOR A BETTER FIELD", batch.report.passed_over),
    ):
        if counts:
            say(f"{heading}: " + ", ".join(f"{name} ({counts[name]})" for name in sorted(counts)))
    if batch.duplicates:
        count = 0
        for count, line in enumerate(batch.duplicates.dropped(), 1):  # noqa: B007
            say(f"DUPLICATE {line}")
        say(f"DROPPED {counted(count, 'DUPLICATE')}")
    for fault in batch.first_faults:
        say(f"Rejected: {fault}", err=True)
    for rejects in batch.rejects:
        if rejects.count:
            say(f"REJECTED {counted(rejects.count, 'RECORD')} INTO {rejects.path}")
