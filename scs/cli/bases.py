"""``scs base``: what the bases hold, and who may open them."""

from typing import Any

import click

from scs.cli.console import (
    confirm,
    echo_table,
    harmless,
    new_password,
    password_stdin_option,
    yes_option,
)
from scs.cli.home import Home
from scs.errors import Failure
from scs.layout import FormattedField, Layout, ParagraphClass
from scs.search.library import Library
from scs.search.thesaurus import Thesauri
from scs.store import bases, users
from scs.store.bases import Base


@click.group()
def base() -> None:
    """List, show, change and remove bases. `scs load` creates them."""


@base.command("list")
@click.pass_obj
def list_bases(home: Home) -> None:
    """List the bases."""
    echo_table(_HEADINGS, (_summary(home, each) for each in bases.every(home.store)))


@base.command()
@click.argument("name")
@click.pass_obj
def show(home: Home, name: str) -> None:
    """Show a base's settings, paragraphs, fields and labels."""
    found = bases.named(home.store, name)
    echo_table(_HEADINGS, [_summary(home, found)])
    click.echo()
    echo_table(
        ("NAME", "KIND", "BASIC", "PRIVACY", "LABELS"),
        (_part(found.layout, part) for part in found.layout.by_name.values()),
    )
    click.echo()
    formats = sorted(found.layout.formats.items())
    echo_table(("FORMAT", "SHOWS"), ((letter, " ".join(names)) for letter, names in formats))


@base.command("set")
@click.argument("name")
@click.option("--title", help="The description in the list of bases.")
@click.option("--thesaurus", metavar="NAME", help="The thesaurus that searches use.")
@click.option("--no-thesaurus", is_flag=True, help="Take the thesaurus away.")
@click.option("--password", is_flag=True, help="Ask for a password that searchers must give.")
@password_stdin_option
@click.option("--no-password", is_flag=True, help="Take the password away.")
@click.option("--access", metavar="USER,...", multiple=True, help="Admit only these users.")
@click.option("--no-access-list", is_flag=True, help="Admit every user.")
@click.pass_obj
def set_base(
    home: Home,
    name: str,
    title: str | None,
    thesaurus: str | None,
    no_thesaurus: bool,
    password: bool,
    password_stdin: bool,
    no_password: bool,
    access: tuple[str, ...],
    no_access_list: bool,
) -> None:
    """Change a base's title, thesaurus, password or access list."""
    changes: dict[str, Any] = {}
    for setting, given, taken_away in (
        ("thesaurus", thesaurus is not None, no_thesaurus),
        ("password", password or password_stdin, no_password),
        ("access", access, no_access_list),
    ):
        if given and taken_away:
            raise click.UsageError(f"--{setting} cannot be both given and taken away")
        if taken_away:
            changes[setting] = None
    name = bases.named(home.store, name).name
    if title is not None:
        changes["title"] = harmless(" ".join(title.split()))
    if thesaurus is not None:
        if (found := Thesauri(home.store).open(thesaurus)) is None:
            raise Failure(f"there is no thesaurus {thesaurus.upper()}")
        changes["thesaurus"] = found.name
    if access:
        if not (listed := " ".join(access).replace(",", " ").split()):
            raise click.UsageError("--access names no user")
        changes["access"] = [users.named(home.store, each).name for each in listed]
    if password or password_stdin:
        changes["password"] = new_password(password_stdin)
    if not changes:
        raise click.UsageError("say what to change")
    bases.update(home.store, name, **changes)
    click.echo(f"CHANGED BASE {name}")


@base.command()
@click.argument("name")
@yes_option
@click.pass_obj
def remove(home: Home, name: str, yes: bool) -> None:
    """Remove a base with all its documents."""
    name = name.upper()
    confirm(f"Remove {harmless(name)} and all its documents?", yes)
    bases.remove(home.store, name)
    click.echo(f"REMOVED BASE {name}")


def document_count(home: Home, base: Base) -> int:
    return len(Library(home.store, home.limits).open(base, 0).documents)


_HEADINGS = ("BASE", "DOCUMENTS", "THESAURUS", "PASSWORD", "ACCESS", "TITLE")


def _summary(home: Home, base: Base) -> tuple[object, ...]:
    access = "(all)" if base.access is None else ",".join(sorted(base.access)) or "(nobody)"
    locked = base.password_hash is not None
    layout = base.layout
    return base.name, document_count(home, base), layout.thesaurus, locked, access, layout.title


def _part(layout: Layout, part: ParagraphClass | FormattedField) -> tuple[object, ...]:
    kind = part.content if isinstance(part, ParagraphClass) else part.scale
    labels = " ".join(card.label for card in layout.cards if card.name == part.name)
    return part.name, kind, part.name in layout.basic_index, part.privacy, labels
