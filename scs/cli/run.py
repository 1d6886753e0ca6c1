"""``scs run``: a dialog without a network."""

import json
import signal
from collections.abc import Callable, Iterator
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
    if not as_json and (interactive or opened.secret):
        _whole(opened, dialog, click.echo)
    failed = False
    for line in _typed(dialog) if interactive else _scripted(file):
        view = (
            _answer_in_json(line, dialog)
            if as_json
            else _answer_in_text(line, dialog, not interactive)
        )
        if opened.secret and view.failed:  # the rest would run in another base
            raise SystemExit(1)
        opened = View()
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


def _whole(view: View, dialog: "Driver", write: Callable[[str], None]) -> View:
    """Writes all the parts of a reply. Gives the last, marked as failed if any was."""
    failed = view.failed
    while True:
        for line in view.lines:
            write(line.text)
        if not view.continues:
            return replace(view, failed=failed)
        view = dialog.resume()
        failed |= view.failed


def _answer_in_text(line: str, dialog: "Driver", echo: bool) -> View:
    if echo:
        click.echo(PROMPT + showable(dialog.concealed(line), "UTF8"))
    return _whole(dialog.enter(line), dialog, click.echo)


def _answer_in_json(line: str, dialog: "Driver") -> View:
    shown, sets = dialog.concealed(line), dialog.work.session.sets
    before = len(sets)
    lines: list[str] = []
    view = _whole(dialog.enter(line), dialog, lines.append)
    made = [{"number": n, "documents": sets[n].size} for n in list(sets)[before:]]
    reply = {"input": shown, "ok": not view.failed, "lines": lines, "sets": made}
    click.echo(json.dumps(reply, ensure_ascii=False))
    return view
