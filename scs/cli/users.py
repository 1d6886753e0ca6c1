"""``scs user``: who may sign on."""

import click

from scs.cli.console import confirm, echo_table, new_password, password_stdin_option, yes_option
from scs.cli.home import Home
from scs.store import names, users

_LEVEL = click.IntRange(0, 255)


@click.group()
def user() -> None:
    """Add, list, change and remove users."""


@user.command()
@click.argument("name")
@password_stdin_option
@click.option("--level", type=_LEVEL, default=0, help="The highest privacy level the user sees.")
@click.pass_obj
def add(home: Home, name: str, password_stdin: bool, level: int) -> None:
    """Add a user, who may open every base that has no access list."""
    name = names.checked(name, "user")
    users.add(home.store, name, new_password(password_stdin), level)
    click.echo(f"ADDED USER {name}")


@user.command()
@click.argument("name")
@password_stdin_option
@click.pass_obj
def passwd(home: Home, name: str, password_stdin: bool) -> None:
    """Change a user's password."""
    name = users.named(home.store, name).name
    users.set_password(home.store, name, new_password(password_stdin))
    click.echo(f"CHANGED THE PASSWORD OF {name}")


@user.command("set")
@click.argument("name")
@click.option("--level", type=_LEVEL, required=True, help="The highest privacy level seen.")
@click.pass_obj
def set_level(home: Home, name: str, level: int) -> None:
    """Change a user's privacy level."""
    users.set_level(home.store, name, level)
    click.echo(f"CHANGED USER {name.upper()}")


@user.command("list")
@click.pass_obj
def list_users(home: Home) -> None:
    """List the users and their levels."""
    echo_table(("USER", "LEVEL"), ((each.name, each.level) for each in users.every(home.store)))


@user.command()
@click.argument("name")
@yes_option
@click.pass_obj
def remove(home: Home, name: str, yes: bool) -> None:
    """Remove a user, with their saved searches, alerts and print jobs."""
    name = users.named(home.store, name).name
    confirm(f"Remove {name} and all they have saved?", yes)
    users.remove(home.store, name)
    click.echo(f"REMOVED USER {name}")
