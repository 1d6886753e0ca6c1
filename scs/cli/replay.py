"""``scs replay``: checks that recorded dialogs still go the same way."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from scs.cli.console import counted, harmless
from scs.cli.files import replacing
from scs.cli.home import Home
from scs.errors import Failure

if TYPE_CHECKING:
    from scs.replay.junit import Result
    from scs.replay.phrases import Phrases
    from scs.replay.running import Target
    from scs.replay.terminals import Terminal

_OUTPUT = click.Path(dir_okay=False, path_type=Path)


def _address(_context: object, _option: object, text: str | None) -> tuple[str, int] | None:
    if text is None:
        return None
    host, _, port = text.rpartition(":")
    if not (host and port.isascii() and port.isdigit() and 0 < int(port[:6]) < 65_536):
        raise click.BadParameter("write HOST:PORT, as in 127.0.0.1:3270")
    return host.strip("[]"), int(port)


def _pairs(_context: object, _option: object, given: tuple[str, ...]) -> dict[str, str]:
    pairs = [each.partition("=")[::2] for each in given]
    if not all(map(all, pairs)):
        raise click.BadParameter("write NAME=PASSWORD")
    return {name.upper(): password for name, password in pairs}


def _teletype(_context: object, _option: object, size: str | None) -> "Terminal | None":
    from scs.replay.terminals import Terminal, sized

    try:
        return sized(Terminal(), size) if size else None
    except ValueError as error:
        raise click.BadParameter(str(error)) from None


def _passwords(kind: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option(
        f"--{kind}-password",
        multiple=True,
        metavar="NAME=TEXT",
        callback=_pairs,
        help=f"The password of one {kind}; or set SCS_PASSWORD_{kind.upper()}_<NAME>.",
    )


@click.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False))
@click.option("--connect", metavar="HOST:PORT", callback=_address, help="Use a running server.")
@click.option("--update", is_flag=True, help="Rewrite what is expected.")
@click.option("--junit", type=_OUTPUT, help="Write the results to this file, as JUnit XML.")
@click.option("--convert", type=_OUTPUT, help="Only write an x3270 trace to this transcript.")
@click.option("--attributes", is_flag=True, help="With --update or --convert: add the colours.")
@click.option("--password", help="For any user or base not named; or set SCS_PASSWORD.")
@_passwords("user")
@_passwords("base")
@click.option("--size", metavar="COLUMNSxROWS", callback=_teletype, help="Of a log's window.")
@click.option(
    "--timeout",
    type=click.FloatRange(0, 86_400, min_open=True),
    default=40,
    show_default=True,
    metavar="SECONDS",
    help="How long a reply may take.",
)
@click.pass_obj
def replay(
    home: Home,
    paths: tuple[Path, ...],
    connect: tuple[str, int] | None,
    update: bool,
    junit: Path | None,
    convert: Path | None,
    attributes: bool,
    password: str | None,
    user_password: dict[str, str],
    base_password: dict[str, str],
    size: "Terminal | None",
    timeout: float,
) -> None:
    """Replay transcripts, logs and x3270 traces, or folders of them, and report differences.

    A teletype transcript is the paper roll: what follows "/? " is typed, and the other lines are
    the whole reply expected. Write the inputs alone and --update fills in the replies; scs serve
    --record DIR records them. The exit status is 1 if any transcript fails.

    \b
      /? CONNECT CNUCE CCL {{password user ANNA}} ANNA
      {{...}}
      /? FIND coal
      {{...}}
      RESULT S={{*}}: 8 DOCUMENTS

    {{*}} stands for any text and {{...}} for any lines. A {{password ...}} mark, or a password that
    a log does not show, is taken from the options or the environment. Without --connect the
    home's store is used, and left as it was.
    """
    if convert and (paths[1:] or update or junit or connect):
        raise click.UsageError("--convert takes one trace, and no --update, --junit or --connect")
    if attributes and not (update or convert):
        raise click.UsageError("--attributes goes with --update or --convert")
    from scs.replay import reading, running, updating
    from scs.replay.junit import report
    from scs.replay.keyring import Keyring

    for output in filter(None, (junit, convert)):
        if output.resolve() in [path.resolve() for path in paths]:
            raise Failure(f"{output}: it is being read, so it is left alone")
    if convert:
        _convert(paths[0], convert, _phrases(home), attributes)
        return
    named = {("user", name): text for name, text in user_password.items()}
    named |= {("base", name): text for name, text in base_password.items()}

    def play(path: Path) -> str:
        transcript = reading.read(path, target.phrases, size)
        if not update:
            running.check(transcript, target)
        elif text := updating.updated(transcript, target, attributes):
            line_end = "\r\n" if b"\r\n" in path.read_bytes() else "\n"
            with replacing(path) as file:
                file.write(text.replace("\n", line_end).encode())
            return "UPDATED"
        return "PASSED"

    with _target(home, connect, timeout) as found:
        target = replace(found, keyring=Keyring(password, named, os.environ), seconds=timeout)
        results = [_result(path, play) for path in reading.files_in(paths) if path != junit]
    failed = sum(result.failure is not None for result in results)
    click.echo(f"{counted(len(results), 'TRANSCRIPT')}, {failed} FAILED")
    if junit:
        with replacing(junit) as file:
            file.write(report(results))
    if failed or not results:
        raise SystemExit(1)


def _result(path: Path, play: Callable[[Path], str]) -> "Result":
    from scs.replay.junit import Result

    name, start, failure = harmless(str(path), keep=""), time.perf_counter(), None
    try:
        click.echo(f"{play(path)} {name}")
    except Failure as error:
        failure = harmless(str(error))
        click.echo(f"FAILED {failure}")
    return Result(name, time.perf_counter() - start, failure)


@contextmanager
def _target(home: Home, address: tuple[str, int] | None, seconds: float) -> Iterator["Target"]:
    from scs.replay.running import Target, in_process
    from scs.replay.wires import Socket

    if address:
        yield Target(partial(Socket, *address, seconds), _phrases(home), home.limits)
        return
    home.open()  # as for any command, a new home gets its samples
    with in_process(home.url, home.limits) as target:
        yield target


def _phrases(home: Home) -> "Phrases":
    """The home's wording if there is a home. None is made just for this."""
    from scs.decks.catalog import Decks
    from scs.replay.phrases import Phrases
    from scs.store import decks

    exists = home.database or (home.path / "scs.db").exists()
    return Phrases(Decks.of(decks.get(home.store) if exists else {}))


def _convert(trace: Path, output: Path, phrases: "Phrases", attributes: bool) -> None:
    from scs.replay import reading, traces

    lines = reading.lines_in(trace)
    if not traces.is_trace(lines):
        raise Failure(f"{trace}: this is no trace of x3270, c3270 or s3270 (see their -trace)")
    _, text = traces.read_trace(trace, lines, phrases, attributes)
    with replacing(output) as file:
        file.write(text.encode())
    click.echo(f"CONVERTED {harmless(str(trace))} TO {harmless(str(output))}")
