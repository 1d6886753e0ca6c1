"""``scs serve``: the service for 3270 emulators, teletypes and printers."""

import socket
from contextlib import ExitStack
from ipaddress import ip_address
from pathlib import Path
from typing import TYPE_CHECKING

import click

from scs.cli.home import Home

if TYPE_CHECKING:
    from scs.store.database import Store

_PORT = click.IntRange(0, 65_535)
_FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=_PORT,
    default=3270,
    show_default=True,
    metavar="N",
    help="For 3270s, printers and teletypes alike. As any port, 0 picks a free one.",
)
@click.option("--tty-port", type=_PORT, metavar="N", help="For teletypes, with no negotiation.")
@click.option("--tls-port", type=_PORT, metavar="N", help="As --port, under TLS.")
@click.option("--cert", type=_FILE, help="For --tls-port: the certificate and its chain, in PEM.")
@click.option("--key", type=_FILE, help="For --tls-port: the private key, in PEM.")
@click.pass_obj
def serve(
    home: Home,
    host: str,
    port: int,
    tty_port: int | None,
    tls_port: int | None,
    cert: Path | None,
    key: Path | None,
) -> None:
    """Serve 3270 emulators and teletypes, until SIGTERM or Ctrl-C."""
    if len({tls_port is None, cert is None, key is None}) > 1:
        raise click.UsageError("--tls-port, --cert and --key go together")
    from scs.net.listeners import listen, tls_options
    from scs.net.running import Listener, run
    from scs.service import Service

    with ExitStack() as stack:
        main = stack.enter_context(listen(host, port))
        listeners = [Listener(main)]
        advice = [_how(main, "3270", "x3270 {host}:{port}")]
        advice.append(_how(main, "teletype", "telnet {bare_host} {port}"))
        if tty_port is not None:
            raw = stack.enter_context(listen(host, tty_port))
            listeners.append(Listener(raw, negotiate=False))
            advice.append(_how(raw, "raw TCP", "nc {bare_host} {port}"))
        if tls_port is not None and cert and key:
            secure = stack.enter_context(listen(host, tls_port))
            listeners.append(Listener(secure, tls=tls_options(cert, key)))
            advice.append(_how(secure, "TLS", "x3270 L:{host}:{port}"))
        service = Service(home.store, home.limits)
        guest = _guest_is_open(home.store)
        if guest and not ip_address(main.getsockname()[0]).is_loopback:
            warning = f"anybody who can reach {host} can sign on as GUEST"
            click.echo(f"Warning: {warning}; see `scs user passwd GUEST`.", err=True)
        sign_on = "CONNECT CNUCE CCL " + ("GUEST GUEST" if guest else "password name")
        news = "\n".join(
            [
                "SCS is ready. Connect with",
                *advice,
                f"and sign on with\n  {sign_on}",
                "Ctrl-C stops it.",
            ]
        )
        run(service, service.dialog, listeners, ready=lambda: click.echo(news))


def _how(listener: socket.socket, what: str, command: str) -> str:
    address, port = listener.getsockname()[:2]
    bare_host = socket.gethostname() if ip_address(address).is_unspecified else address
    host = f"[{bare_host}]" if ":" in bare_host else bare_host
    return f"  {what:<10}{command.format(host=host, bare_host=bare_host, port=port)}"


def _guest_is_open(store: "Store") -> bool:
    from scs import passwords
    from scs.store import users

    guest = users.find(store, "GUEST")
    return guest is not None and passwords.matches("GUEST", guest.password_hash)
