"""``scs sdi``: the searchers' standing profiles."""

import click

from scs.cli.console import counted, echo_table, harmless
from scs.cli.home import Home


@click.group()
def sdi() -> None:
    """Selective dissemination: print what is new for each saved profile."""


@sdi.command("run")
@click.pass_obj
def run_profiles(home: Home) -> None:
    """Run each profile on the documents loaded since its last run."""
    from scs.stairs.host import Host
    from scs.stairs.sdi import run_profiles

    ran = failed = 0
    for owner, name, job, fault in run_profiles(Host(home.store, home.limits)):
        if fault:
            click.echo(harmless(f"{owner} {name}: not run: {fault}"), err=True)
        elif job:
            news = counted(job.documents, "NEW DOCUMENT")
            click.echo(f"{owner} {name}: {news}, PRINT {job.id} ON {job.queue}")
        else:
            click.echo(f"{owner} {name}: NOTHING NEW")
        ran, failed = ran + (not fault), failed + bool(fault)
    click.echo(f"RAN {counted(ran, 'PROFILE')}")
    if failed:
        raise SystemExit(1)


@sdi.command("list")
@click.pass_obj
def list_profiles(home: Home) -> None:
    """List the profiles."""
    from scs.stairs.sdi import KIND
    from scs.store import saved

    profiles = saved.every(home.store, None, KIND)
    echo_table(("USER", "PROFILE"), [(each.owner, each.name) for each in profiles])
