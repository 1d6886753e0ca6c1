"""``scs thesaurus``: the vocabularies behind DOWN, UP and DISPLAY CT."""

import re
from pathlib import Path

import click

from scs.cli.console import confirm, counted, echo_table, harmless, yes_option
from scs.cli.home import Home
from scs.errors import Failure
from scs.search.thesaurus import Thesaurus, save
from scs.store import bases, thesauri


@click.group()
def thesaurus() -> None:
    """Load, list and remove thesauri."""


def _language_code(_context: click.Context, _option: object, value: str | None) -> str | None:
    if value is not None and not re.fullmatch("[A-Za-z]{2,3}", value):
        raise click.BadParameter("give a language's code, such as EN")
    return value and value.lower()


@thesaurus.command()
@click.argument("name")
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option("--base", "base_names", metavar="NAME", multiple=True, help="Attach it to this base.")
@click.option("--language", metavar="CODE", callback=_language_code, help="Its main language.")
@click.option("--encoding", metavar="NAME", help="The file's encoding, if it cannot be told.")
@click.pass_obj
def load(
    home: Home,
    name: str,
    file: Path,
    base_names: tuple[str, ...],
    language: str | None,
    encoding: str | None,
) -> None:
    """Load SKOS (Turtle, RDF/XML, N-Triples) or tagged text, replacing any of that NAME."""
    from scs.formats.thesauri import read_thesaurus

    name = thesauri.checked_name(name)
    attached = list(dict.fromkeys(bases.named(home.store, each).name for each in base_names))
    title, languages, concepts, warnings = read_thesaurus(file, language, encoding)
    for warning in warnings:
        click.echo(harmless(f"Warning: {file}: {warning}", keep=""), err=True)
    save(home.store, Thesaurus(name, title, languages, concepts), attached)
    for base in attached:
        click.echo(f"BASE {base} NOW HAS THESAURUS {name}")
    click.echo(f"LOADED {counted(len(concepts), 'DESCRIPTOR')} INTO {name}")


@thesaurus.command("list")
@click.pass_obj
def list_thesauri(home: Home) -> None:
    """List the thesauri, with their languages (the main one first) and bases."""
    echo_table(
        ("THESAURUS", "DESCRIPTORS", "LANGUAGES", "BASES", "TITLE"),
        (
            (name, descriptors, ",".join(languages).upper(), _bases_with(home, name), title)
            for name, title, languages, descriptors in thesauri.every(home.store)
        ),
    )


@thesaurus.command()
@click.argument("name")
@yes_option
@click.pass_obj
def remove(home: Home, name: str, yes: bool) -> None:
    """Remove a thesaurus. A base that had it keeps its documents, and then has none."""
    name = name.upper()
    if thesauri.digest(home.store, name) is None:
        raise Failure(f"there is no thesaurus {name}")
    users = _bases_with(home, name)
    confirm(f"Remove {name}, the thesaurus of {users}?" if users else f"Remove {name}?", yes)
    for base in thesauri.remove(home.store, name):
        click.echo(f"BASE {base} NOW HAS NO THESAURUS")
    click.echo(f"REMOVED THESAURUS {name}")


def _bases_with(home: Home, name: str) -> str:
    return ",".join(base.name for base in bases.every(home.store) if base.layout.thesaurus == name)
