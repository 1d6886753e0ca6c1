"""Talking to the operator: tables, passwords and second thoughts."""

import codecs
import sys
from collections.abc import Iterable, Sequence
from datetime import datetime

import click

from scs.charsets import cell_width
from scs.errors import Failure

_PASSWORD_LENGTH = 128  # fits the command area of the smallest screen

password_stdin_option = click.option(
    "--password-stdin", is_flag=True, help="Read the password from standard input; do not ask."
)
yes_option = click.option("--yes", "-y", is_flag=True, help="Do not ask, even at a terminal.")


def harmless(text: str, keep: str = "\n") -> str:
    """Text from a file or a user, whose control characters must not reach the terminal."""
    return "".join(c if c.isprintable() or c in keep else ascii(c)[1:-1] for c in text)


def echo_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A line a row however long, for grep and awk. Numbers stand to the right."""
    table = [headings, *rows]
    columns = []
    for values in zip(*table, strict=True):
        cells = [_cell(value) for value in values]
        width = max(map(cell_width, cells))
        pad = str.rjust if any(type(value) in (int, float) for value in values) else str.ljust
        columns.append([pad(cell, width + len(cell) - cell_width(cell)) for cell in cells])
    for line in zip(*columns, strict=True):
        click.echo("  ".join(line).rstrip())


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 'S'}"


def new_password(from_stdin: bool) -> str:
    if from_stdin:
        given = sys.stdin.buffer.read(4096)
        wide = given.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        try:
            password = given.decode("utf-16" if wide else "utf-8-sig").rstrip("\r\n")
        except UnicodeDecodeError:
            raise Failure("standard input: the password is not in UTF-8") from None
    elif sys.stdin.isatty():
        password = click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True)
    else:
        raise click.UsageError("there is no terminal to ask for a password: use --password-stdin")
    if not 0 < len(password) <= _PASSWORD_LENGTH:
        raise Failure(f"a password must have 1 to {_PASSWORD_LENGTH} characters")
    if not password.isprintable() or password != password.strip():
        raise Failure("a password must be one line, with no control character or blank at an end")
    return password


def confirm(question: str, yes: bool) -> None:
    """A script is taken to mean what it says."""
    if not yes and sys.stdin.isatty():
        click.confirm(question, abort=True, err=True)


def _cell(value: object) -> str:
    match value:
        case None | "":
            return "-"
        case bool():
            return "YES" if value else "NO"
        case float():
            return f"{value:.1f}"
        case datetime():
            return f"{value.astimezone():%Y-%m-%d %H:%M}"
    return harmless(str(value), keep="")
