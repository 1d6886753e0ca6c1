"""``scs spool``: the print jobs."""

import sys
from pathlib import Path

import click

from scs.cli.console import echo_table, harmless
from scs.cli.files import replacing
from scs.cli.home import Home
from scs.errors import Failure
from scs.store import jobs


@click.group(invoke_without_command=True)
@click.pass_context
def spool(context: click.Context) -> None:
    """List, fetch and remove print jobs. Alone, it lists them."""
    if context.invoked_subcommand is None:
        context.invoke(list_jobs)


@spool.command("list")
@click.option("--user", metavar="NAME", help="Only this user's jobs.")
@click.option("--queue", metavar="NAME", help="Only the jobs in this queue.")
@click.pass_obj
def list_jobs(home: Home, user: str | None, queue: str | None) -> None:
    """List the jobs, oldest first."""
    echo_table(
        ("JOB", "USER", "QUEUE", "FORMAT", "DOCUMENTS", "BYTES", "SUBMITTED", "LABEL"),
        (
            (j.id, j.owner, j.queue, j.format, j.documents, j.size, j.submitted_at, j.label)
            for j in jobs.every(home.store, user, queue)
        ),
    )


@spool.command()
@click.argument("job", type=int)
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), default="-")
@click.pass_obj
def get(home: Home, job: int, file: Path) -> None:
    """Write a job to FILE, or to standard output. It stays in the spool."""
    if (content := jobs.content(home.store, job)) is None:
        raise Failure(f"there is no job {job}")
    if file != Path("-"):
        with replacing(file) as stream:
            stream.write(content)
        click.echo(f"WROTE JOB {job} TO {harmless(str(file))}")
    elif sys.stdout.isatty():
        click.echo(harmless(content.decode(errors="replace"), keep="\t\n\f\r"), nl=False)
    else:
        click.echo(content, nl=False)


@spool.command()
@click.argument("numbers", metavar="JOB...", type=int, nargs=-1, required=True)
@click.pass_obj
def remove(home: Home, numbers: tuple[int, ...]) -> None:
    """Remove jobs. If one of the numbers is wrong, none is removed."""
    if unknown := set(numbers) - {job.id for job in jobs.every(home.store)}:
        raise Failure(f"there is no job {min(unknown)}")
    for number in numbers:
        if jobs.remove(home.store, number):
            click.echo(f"REMOVED JOB {number}")
