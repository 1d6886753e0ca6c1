"""``scs run``: a dialog without a network."""

import json
import signal
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from getpass import getpass
from itertools import chain
from shutil import get_terminal_size
from typing import TYPE_CHECKING, BinaryIO

import click

from scs.charsets import showable
from scs.cli.home import Home
from scs.decoding import decode
from scs.errors import Failure
from scs.view import Device, Ending, View

if TYPE_CHECKING:
    from scs.driver.dln020 import Driver

PROMPT = "/? "
_GUEST = "GUEST"


@click.command()
@click.argument("file", type=click.File("rb"), default="-")
@click.option("--base", help="Open this base first.")
@click.option(
    "--dialect",
    type=click.Choice(["CCL", "ISO", "NCCL", "STAIRS"], case_sensitive=False),
    default="CCL",
    show_default=True,
)
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object for each command.")
@click.option("--user", help="Whose rights, saved searches and prints. [default: GUEST]")
@click.option("--resume", is_flag=True, help="Go on with the user's last held session.")
@click.pass_obj
def run(
    home: Home,
    file: BinaryIO,
    base: str | None,
    dialect: str,
    as_json: bool,
    user: str | None,
    resume: bool,
) -> None:
    """Run commands from FILE, a pipe or the keyboard, already signed on."""
    from scs.service import Service
    from scs.stairs.commands import Change
    from scs.store import users

    interactive = file.isatty()
    size = get_terminal_size()
    # A terminal with no rows never pauses.
    device = Device(rows=size.lines - 1, columns=size.columns) if interactive else Device(rows=0)
    guest = users.find(home.store, _GUEST) or users.User(_GUEST, 0, "")
    person = users.named(home.store, user) if user else guest
    dialog = Service(home.store, home.limits).signed_on(device, person, dialect.upper(), resume)
    opened = dialog.obey(Change((base.upper(),))) if base else View()
    if opened.failed:
        raise Failure(opened.lines[0].text)
    if interactive or opened.secret:
        _print(opened, dialog, "", as_json, 0)
    failed = False
    for line in _typed(dialog) if interactive else _scripted(file):
        shown = dialog.concealed(line)
        if not interactive and not as_json:
            click.echo(PROMPT + showable(shown, "UTF8"))
        last_set = dialog.work.session.last_number
        view = _print(dialog.enter(line), dialog, shown, as_json, last_set)
        failed |= view.failed
        if view.closing:
            break
    dialog.end(Ending.HANG_UP)
    if failed and not interactive:
        raise SystemExit(1)


def _scripted(file: BinaryIO) -> Iterator[str]:
    """A pipe is answered line by line, so that a program can hold a dialog over it."""
    first = file.readline()
    whole = file.seekable() or b"\0" in first  # UTF-16 lines cannot be told apart as bytes
    for data in [first + file.read()] if whole else chain([first], file):
        text = decode(data, getattr(file, "name", "-"))
        yield from text.removesuffix("\n").split("\n") if text else ()


def _typed(dialog: "Driver") -> Iterator[str]:
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() its editing and history)
    signal.signal(signal.SIGINT, lambda *_: dialog.interrupt())
    while True:
        running = signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            line = getpass(PROMPT) if dialog.asks_password else input(PROMPT)
        except KeyboardInterrupt:
            click.echo()
            continue
        except EOFError:
            click.echo()
            return
        finally:
            signal.signal(signal.SIGINT, running)
        yield line


def _print(view: View, dialog: "Driver", typed: str, as_json: bool, last_set: int) -> View:
    """All the parts of a reply. Gives the last, marked as failed if any was."""
    lines: list[str] = []
    failed = view.failed
    while True:
        if as_json:
            lines += [line.text for line in view.lines]
        elif view.lines:
            click.echo("\n".join(line.text for line in view.lines))
        if not view.continues:
            break
        view = dialog.resume()
        failed |= view.failed
    if as_json:
        session = dialog.work.signed_on
        made = (
            [session.sets[n] for n in range(last_set + 1, session.last_number + 1)]
            if session
            else []
        )
        sets = [{"number": each.number, "documents": each.size} for each in made]
        reply = {"input": typed, "ok": not failed, "lines": lines, "sets": sets}
        click.echo(json.dumps(reply, ensure_ascii=False))
    return replace(view, failed=failed)
