"""``scs rdx``: CD-RDx messages typed by hand, or read from a file or pipe."""

import codecs
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from typing import BinaryIO

import click

from scs.cli.console import harmless
from scs.cli.home import Home
from scs.errors import Failure
from scs.rdx import Client, Reply
from scs.rdx.framing import Framer

_PROMPT = "rdx> "


def _address(_: click.Context, __: click.Parameter, text: str | None) -> tuple[str, int] | None:
    if text is None:
        return None
    host, _colon, port = text.rpartition(":")
    if not (port.isdecimal() and len(port) <= 5 and 0 < int(port) < 65_536):
        raise click.BadParameter("give HOST:PORT, or a port alone for 127.0.0.1")
    return host.strip("[]") or "127.0.0.1", int(port)


@click.command()
@click.argument("file", type=click.File("rb"), default="-")
@click.option(
    "--connect",
    metavar="HOST:PORT",
    callback=_address,
    help="A server's --rdx-port. Without it, the messages go straight to this home's store.",
)
@click.pass_obj
def rdx(home: Home, file: BinaryIO, connect: tuple[str, int] | None) -> None:
    """Send CD-RDx messages from FILE or the keyboard, and print the replies.

    Start with LOGIN user/password. From a file or pipe, exits 1 if any reply was an error.
    """
    typed = file.isatty()
    first_error = ""
    with _remote(*connect) if connect else _local(home) as send:
        for number, line in enumerate(_typed() if typed else _read(file), 1):
            for message in _messages(line):
                reply = send(message)
                click.echo(harmless(f"{reply.code} {len(reply.data)} {reply.text}", keep=""))
                if reply.data:
                    text = reply.data.decode(errors="backslashreplace")
                    click.echo(harmless(text, keep=""))
                if reply.code < 0 and not (typed or first_error):
                    first_error = f"{_name(file)}, line {number}: {reply.code} {reply.text}"
    if first_error:
        raise Failure(first_error)


def _name(file: BinaryIO) -> str:
    name = getattr(file, "name", "<stdin>")
    return "standard input" if name == "<stdin>" else name


def _typed() -> Iterator[str]:
    with suppress(ImportError):
        import readline  # noqa: F401  (gives input() line editing and a history)
    while True:
        try:
            yield input(_PROMPT)
        except KeyboardInterrupt:
            click.echo()
        except EOFError:
            click.echo()
            return


def _read(file: BinaryIO) -> Iterator[str]:
    """A line at a time, so that a program can wait for each reply."""
    for number, line in enumerate(file, 1):
        try:
            if number == 1 and line.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
                yield from (line + file.read()).decode("utf-16").split("\n")  # as Windows saves
                return
            text = line.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = "\0"
        if "\0" in text:
            raise Failure(f"{_name(file)}, line {number}: this is not UTF-8; save it as UTF-8")
        yield text


def _messages(line: str) -> Iterable[str]:
    data = line.encode(errors="replace") + b"\n"
    messages = Framer(len(data)).feed(data)
    return [each.decode() for each in messages if isinstance(each, bytes) and each.strip()]


@contextmanager
def _remote(host: str, port: int) -> Iterator[Callable[[str], Reply]]:
    def send(message: str) -> Reply:
        with _naming(host, port):
            return client.send(message)

    with _naming(host, port):
        client = Client(host, port)
    with closing(client):
        yield send


@contextmanager
def _naming(host: str, port: int) -> Iterator[None]:
    try:
        yield
    except (OSError, UnicodeError) as error:
        raise Failure(f"{host}:{port}: {getattr(error, 'strerror', None) or error}") from error


@contextmanager
def _local(home: Home) -> Iterator[Callable[[str], Reply]]:
    from scs.limits import Deadline
    from scs.rdx.session import Session
    from scs.stairs.host import Host

    session = Session(Host(home.store, home.limits), "the command line")
    seconds = home.limits.command_seconds
    yield lambda message: session.answer(message.encode(), Deadline(seconds)).reply
