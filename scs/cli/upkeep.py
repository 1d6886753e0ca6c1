"""``scs init``, ``status``, ``check``, ``backup`` and ``restore``."""

from collections.abc import Callable, Iterator
from contextlib import closing
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

import click

from scs.cli.bases import document_count
from scs.cli.console import counted, echo_table, harmless
from scs.cli.files import replacing
from scs.cli.home import Home
from scs.decks.catalog import Decks
from scs.errors import Failure
from scs.search.checking import check_base
from scs.search.thesaurus import Thesauri
from scs.store import archive, backups, bases, decks, integrity, jobs, servers, users
from scs.store.database import Store

_FILE = click.Path(path_type=Path)


@click.command()
@click.option("--bare", is_flag=True, help="Leave out the base EURO and the user GUEST.")
@click.pass_obj
def init(home: Home, bare: bool) -> None:
    """Create the store. Any other first command creates it too, with the samples."""
    store = home.open(samples=not bare)
    if store.is_new:
        click.echo(harmless(f"CREATED {store.name}"))
    elif bare and (users.find(store, "GUEST") or bases.find(store, "EURO")):
        raise Failure(f"{store.name}: the store already exists, and it is not bare")
    else:
        click.echo(harmless(f"{store.name} ALREADY EXISTS"))


@click.command()
@click.pass_obj
def status(home: Home) -> None:
    """Show the store, its running servers and who is on."""
    store = home.store
    listed, spooled, running = bases.every(store), jobs.every(store), servers.running(store)
    documents = counted(sum(document_count(home, base) for base in listed), "DOCUMENT")
    click.echo(harmless(f"STORE {store.name}"))
    click.echo(
        f"{counted(len(listed), 'BASE')}, {documents}, {counted(len(users.every(store)), 'USER')},"
        f" {counted(len(spooled), 'PRINT JOB')}"
    )
    if not running:
        click.echo("NO SERVER IS RUNNING")
        return
    click.echo()
    load = ("TERMINALS", "COMMANDS", "RATE/S", "MEDIAN-MS", "P99-MS", "SLOWEST-MS")
    echo_table(("SERVER", "STARTED", *load, "LISTENING"), map(_server, running))
    if terminals := [(*each, server.name) for server in running for each in server.terminals]:
        click.echo()
        echo_table(("TERMINAL", "USER", "KIND", "ADDRESS", "SERVER"), terminals)


def _server(server: servers.ServerStatus) -> tuple[object, ...]:
    started = datetime.fromtimestamp(server.started_at, UTC)
    figures = map(float, (server.rate, server.median_ms, server.p99_ms, server.slowest_ms))
    listening = " ".join(server.listening)
    return server.name, started, len(server.terminals), server.commands, *figures, listening


@click.command()
@click.pass_obj
def check(home: Home) -> None:
    """Look for damage in the database, bases, thesauri, decks and spool. Changes nothing."""
    count = 0
    for subject, faults in _checks(home.store):
        try:
            found = list(faults())
        except Exception as error:  # damaged data can break a reader in any way at all
            found = [f"cannot be read: {error}".partition("\n")[0]]
        count += len(found)
        for line in found or ["OK"]:
            click.echo(harmless(f"{subject}: {line}"))
    if count:
        raise Failure(f"{home.store.name}: {counted(count, 'FAULT').lower()} found")
    click.echo("NO FAULTS")


def _checks(store: Store) -> Iterator[tuple[str, Callable[[], Iterator[str]]]]:
    yield "DATABASE", partial(integrity.check_database, store)
    yield "THESAURI", partial(_check_thesauri, store)
    yield "DECKS", partial(_check_decks, store)
    yield "SPOOL", partial(integrity.check_spool, store)
    for name in bases.listed(store):
        yield f"BASE {name}", partial(_check_base, store, name)


def _check_base(store: Store, name: str) -> Iterator[str]:
    if (base := bases.find(store, name)) is None:
        return  # removed meanwhile
    yield from (fault.removeprefix(f"base {name}: ") for fault in check_base(store, base))


def _check_thesauri(store: Store) -> Iterator[str]:
    thesauri = Thesauri(store)
    for info in thesauri.listed():
        thesaurus = thesauri.open(info.name)
        if thesaurus is not None and len(thesaurus) != info.descriptors:
            yield f"{info.name} has {len(thesaurus)} of its {info.descriptors} descriptors"


def _check_decks(store: Store) -> Iterator[str]:
    try:
        Decks.of(decks.get(store))
    except Failure as failure:
        yield from str(failure).splitlines()


@click.command()
@click.argument("file", type=_FILE)
@click.pass_obj
def backup(home: Home, file: Path) -> None:
    """Copy the whole store to FILE. Servers and loads may go on meanwhile."""
    if file.is_file() and file.stat().st_size and not archive.is_backup(file):
        raise Failure(f"{file}: the file is there and is not a backup, so it is left alone")
    store = home.store
    if store.is_new:
        click.echo(harmless(f"Warning: there was no store at {store.name} until now"), err=True)
    with replacing(file, mode=0o600) as stream:
        backups.back_up(store, stream)
    click.echo(harmless(f"BACKED UP {store.name} TO {file}"), err=not file.is_file())


@click.command()
@click.argument("file", type=_FILE)
@click.option("--replace", is_flag=True, help="Lose all that the store holds now.")
@click.pass_obj
def restore(home: Home, file: Path, replace: bool) -> None:
    """Fill a new or empty store from a backup, of either kind of database."""
    heading = backups.verify(file)
    home.make_folder()
    with closing(Store(home.url)) as store:
        backups.restore(store, file, heading, replace)
    click.echo(harmless(f"RESTORED {store.name} AS OF {heading.made_at}"))
