"""The ``scs`` command. A sub-command's module is imported only when it is run."""

import errno
import io
import os
import sys
from dataclasses import fields
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import click
import platformdirs

from scs.cli.console import harmless
from scs.cli.home import Home
from scs.errors import Failure
from scs.limits import Limits

# name: where it is in scs.cli, and its line in `scs --help`
COMMANDS = {
    "serve": ("serve:serve", "Serve 3270 emulators and teletypes."),
    "run": ("run:run", "Search without a network, from the keyboard or a file."),
    "load": ("load:load", "Load records into a base."),
    "export": ("export:export", "Write a whole base to a file."),
    "base": ("bases:base", "List, show, change and remove bases."),
    "labels": ("labels:labels", "Load a base's correspondence cards."),
    "thesaurus": ("thesaurus:thesaurus", "Load, list and remove thesauri."),
    "user": ("users:user", "Add, list, change and remove users."),
    "maps": ("decks:maps", "Check, load and export BMS screen maps."),
    "messages": ("decks:messages", "Check, load and export message files."),
    "tables": ("decks:tables", "Check, load and export CICS tables."),
    "spool": ("spool:spool", "List, fetch and remove print jobs."),
    "sdi": ("sdi:sdi", "Run the users' alerts."),
    "replay": ("replay:replay", "Replay transcripts and report differences."),
    "rdx": ("rdx:rdx", "Speak CD-RDx."),
    "init": ("upkeep:init", "Create the store."),
    "status": ("upkeep:status", "Show the store, its servers and who is on."),
    "check": ("upkeep:check", "Look for damage in the store."),
    "backup": ("upkeep:backup", "Copy the store to a file, while it runs."),
    "restore": ("upkeep:restore", "Fill the store from a backup."),
}
_LIMITS = [each.name for each in fields(Limits)]
_LIMIT_VARIABLE = "SCS_LIMIT_"
_FAILING_HANDLERS = ("strict", "surrogateescape")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = resolve_name(f"scs.cli.{COMMANDS[cmd_name][0]}")
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Failure as failure:
            raise click.ClickException(harmless(str(failure))) from failure
        except OSError as error:
            if error.errno == errno.EPIPE:
                raise  # click ends quietly, as `scs ... | head` should
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(harmless(f"{where}{error.strerror or error}")) from error


def _limits(ctx: click.Context, param: click.Parameter, options: tuple[str, ...]) -> Limits:
    settings = [
        (variable, f"{variable.removeprefix(_LIMIT_VARIABLE)}={value}")
        for variable, value in os.environ.items()
        if variable.startswith(_LIMIT_VARIABLE)
    ] + [("--limit", option) for option in options]
    chosen = {}
    for source, setting in settings:
        name, _, value = setting.partition("=")
        name = name.lower().replace("-", "_")
        if name not in _LIMITS:
            problem = f"there is no limit {name!r}; there are {', '.join(_LIMITS)}"
            raise click.BadParameter(problem, param_hint=source)
        if not (value.isdecimal() and len(value) <= 15 and int(value) > 0):
            problem = f"{name} must be a whole number above 0, not {value!r}"
            raise click.BadParameter(problem, param_hint=source)
        chosen[name] = int(value)
    return Limits(**chosen)


@click.group("scs", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--home",
    envvar="SCS_HOME",
    show_envvar=True,
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="The folder of the store; by default, in your data folder.",
)
@click.option(
    "--db",
    envvar="SCS_DB",
    show_envvar=True,
    metavar="URL",
    help="Use this database instead: postgresql://USER@HOST/NAME or sqlite:///FILE.",
)
@click.option(
    "--limit",
    "limits",
    multiple=True,
    metavar="NAME=N",
    callback=_limits,
    help="Change a limit, as SCS_LIMIT_NAME does. May be repeated.",
)
@click.version_option(package_name="cnuce-scs", message="scs %(version)s")
@click.pass_context
def main(ctx: click.Context, home: Path | None, db: str | None, limits: Limits) -> None:
    """CNUCE's Common Command Language over STAIRS, for 3270 emulators and teletypes.

    The first command creates a store with the sample base EURO and the user GUEST, password GUEST.
    """
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors in _FAILING_HANDLERS:
        sys.stdout.reconfigure(errors="backslashreplace")  # a title may not fit the locale
    path = home or platformdirs.user_data_path("cnuce-scs", appauthor=False)
    ctx.obj = Home(path, db or None, limits)
    ctx.call_on_close(ctx.obj.close)
