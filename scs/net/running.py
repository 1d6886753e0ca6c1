"""Puts a server together on the real reactor, and runs it until SIGTERM or SIGINT."""

import os
import socket
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from twisted.internet.defer import Deferred

from scs.decks.tables import Tables
from scs.net.log import log_to_standard_error
from scs.net.pool import Pool
from scs.net.server import Server
from scs.net.site import Pools, Site
from scs.service import Service
from scs.view import Device, Dialog

if TYPE_CHECKING:
    from twisted.internet.ssl import CertificateOptions

COMMAND_THREADS = 16
TABLE_SECONDS = 0.5
# After each system call the reactor must win the interpreter back from a worker that computes.
SWITCH_SECONDS = 0.0005


@dataclass(frozen=True)
class Listener:
    socket: socket.socket
    negotiate: bool = True
    tls: "CertificateOptions | None" = None


def run(
    service: Service,
    make_dialog: Callable[[Device], Dialog],
    listeners: Sequence[Listener],
    ready: Callable[[], None],
) -> None:
    from twisted.internet import reactor as installed

    reactor: Any = installed
    log_to_standard_error()
    _allow_open_files(service.limits.connections + 1024)
    sys.setswitchinterval(SWITCH_SECONDS)
    pools = Pools(
        commands=Pool("command", COMMAND_THREADS, reactor.callFromThread),
        sign_ons=Pool(
            "sign-on", min(4, max(1, (os.cpu_count() or 1) // 2)), reactor.callFromThread
        ),
        passwords=Pool("password", 1, reactor.callFromThread),
    )
    tables = service.decks.tables
    site = Site(reactor, pools, service.store, service.limits, tables, make_dialog, service.notice)
    server = Server(site)
    ports = [_adopt(reactor, server, listener) for listener in listeners]

    def stop() -> Deferred[None]:
        for port in ports:
            port.stopListening()
        return server.stop()

    def follow_tables(current: Tables | Exception) -> None:
        if isinstance(current, Tables):  # while the store is away, the last ones serve
            site.tables = current
        ask = pools.commands.run
        reactor.callLater(TABLE_SECONDS, ask, lambda: service.decks.tables, follow_tables)

    follow_tables(tables)
    reactor.addSystemEventTrigger("before", "shutdown", stop)
    reactor.callWhenRunning(ready)
    reactor.run()


def _adopt(reactor: Any, server: Server, listener: Listener) -> Any:
    factory: Any = server.factory(listener.negotiate)
    options: Any = listener.tls  # mypy cannot see which interfaces it has
    if options is not None:
        from twisted.protocols.tls import TLSMemoryBIOFactory

        factory = TLSMemoryBIOFactory(options, False, factory)
    with listener.socket as listening:  # the reactor keeps a copy
        return reactor.adoptStreamPort(listening.fileno(), listening.family, factory)


def _allow_open_files(count: int) -> None:
    """The usual limit of 1,024 is too few for a thousand terminals."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = count if hard == resource.RLIM_INFINITY else min(count, hard)
        if 0 <= soft < wanted:
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
