"""``scs serve``: the service for 3270 emulators, teletypes and printers."""

import socket
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
from pathlib import Path
from typing import TYPE_CHECKING

import click

from scs.cli.home import Home

if TYPE_CHECKING:
    from scs.service import Service
    from scs.store.database import Store
    from scs.view import Device, Dialog

_PORT = click.IntRange(0, 65_535)
_FILE = click.Path(dir_okay=False, path_type=Path)
_ADVICE = {
    "": ("3270      x3270 {host}:{port}", "teletype  telnet {bare_host} {port}"),
    "tty": ("raw TCP   nc {bare_host} {port}",),
    "rdx": ("CD-RDx    scs rdx --connect {host}:{port}",),
    "tls": ("TLS       x3270 L:{host}:{port}",),
}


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
@click.option("--rdx-port", type=_PORT, metavar="N", help="For programs that speak CD-RDx.")
@click.option("--tls-port", type=_PORT, metavar="N", help="As --port, under TLS.")
@click.option("--cert", type=_FILE, help="For --tls-port: the certificate and its chain, in PEM.")
@click.option("--key", type=_FILE, help="For --tls-port: the private key, in PEM.")
@click.option(
    "--workers",
    type=click.IntRange(1, 256),
    default=1,
    show_default=True,
    metavar="N",
    help="Processes to serve in. Each can use one core.",
)
@click.option(
    "--proxy-from",
    "balancers",
    type=ip_network,
    multiple=True,
    metavar="ADDRESS[/BITS]",
    help="A balancer, which must send the client's address by PROXY protocol. May be repeated.",
)
@click.option(
    "--record",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write a transcript of each terminal's dialog here.",
)
@click.pass_obj
def serve(
    home: Home,
    host: str,
    port: int,
    tty_port: int | None,
    rdx_port: int | None,
    tls_port: int | None,
    cert: Path | None,
    key: Path | None,
    workers: int,
    balancers: tuple[IPv4Network | IPv6Network, ...],
    record: Path | None,
) -> None:
    """Serve 3270 emulators and teletypes, until SIGTERM or Ctrl-C."""
    if len({tls_port is None, cert is None, key is None}) > 1:
        raise click.UsageError("--tls-port, --cert and --key go together")
    from scs.net.listeners import Door, Pem, listen, tls_options
    from scs.net.plan import Plan
    from scs.net.running import run

    tls = (Pem(cert, cert.read_bytes()), Pem(key, key.read_bytes())) if cert and key else None
    if tls:
        tls_options(*tls)  # a faulty file is named before any worker starts
    wanted = {
        "": (port, Door("telnet", "")),
        "tty": (tty_port, Door("raw", "/tty")),
        "rdx": (rdx_port, Door("rdx", "/rdx")),
        "tls": (tls_port, Door("telnet", "/tls", tls)),
    }
    with ExitStack() as stack:
        sockets, doors, advice = [], [], []
        for kind, (number, door) in wanted.items():
            if number is not None:
                sockets.append(stack.enter_context(listen(host, number)))
                names = _names(sockets[-1])
                doors.append(replace(door, shown="{host}:{port}".format(**names) + door.shown))
                advice += [each.format(**names) for each in _ADVICE[kind]]
        guest = _guest_is_open(home.store)
        home.close()  # whoever serves opens it again
        if guest and (balancers or not ip_address(sockets[0].getsockname()[0]).is_loopback):
            warning = f"anybody who can reach {'the balancer' if balancers else host}"
            warning += " can sign on as GUEST"
            click.echo(f"Warning: {warning}; see `scs user passwd GUEST`.", err=True)
        sign_on = "CONNECT CNUCE CCL " + ("GUEST GUEST" if guest else "password name")
        news = "\n  ".join(["SCS is ready. Connect with", *advice])
        news += f"\nand sign on with\n  {sign_on}\nCtrl-C stops it."
        plan = Plan(partial(_open_service, home, record), home.limits, tuple(doors), workers)
        run(plan, sockets, balancers, ready=lambda: click.echo(news))


def _open_service(
    home: Home, record: Path | None
) -> tuple["Service", Callable[["Device"], "Dialog"]]:
    from scs.service import Service

    service = Service(home.store, home.limits)
    if record is None:
        return service, service.dialog
    from scs.replay.recording import recording

    return service, recording(service, record)


def _names(listener: socket.socket) -> dict[str, object]:
    address, port = listener.getsockname()[:2]
    bare_host = socket.gethostname() if ip_address(address).is_unspecified else address
    host = f"[{bare_host}]" if ":" in bare_host else bare_host
    return {"host": host, "bare_host": bare_host, "port": port}


def _guest_is_open(store: "Store") -> bool:
    from scs import passwords
    from scs.store import users

    guest = users.find(store, "GUEST")
    return guest is not None and passwords.matches("GUEST", guest.password_hash)
