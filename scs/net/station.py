"""Puts together what serves connections in one process: pools, site, server and heartbeat."""

import os
import socket
from contextlib import suppress
from typing import Any

from twisted.internet.defer import Deferred

from scs.decks.tables import Tables
from scs.net.gate import Arrival
from scs.net.heartbeat import Heartbeat
from scs.net.lanes import Lanes
from scs.net.listeners import Door, tls_options
from scs.net.names import Names
from scs.net.plan import Plan
from scs.net.pool import Pool
from scs.net.server import Builder, Server
from scs.net.site import Pools, Site

QUICK_LANES = {"sqlite": 1, "postgresql": 2}  # one computes while the other waits for an answer
TABLE_SECONDS = 0.5


class Station:
    def __init__(self, reactor: Any, plan: Plan, key: str, names: Names) -> None:
        self.service, make_dialog = plan.open_service()
        service, in_reactor = self.service, reactor.callFromThread
        hashers = min(4, max(1, (os.cpu_count() or 1) // 2 // plan.workers))
        pools = Pools(
            commands=Lanes(QUICK_LANES[service.store.engine.name], reactor, in_reactor),
            sign_ons=Pool("sign-on", hashers, in_reactor),
            passwords=Pool("password", 1, in_reactor),
        )
        tables, notice = service.decks.tables, service.notice
        self._site = Site(
            reactor, pools, service.store, plan.limits, tables, make_dialog, notice, names
        )
        self._reactor = reactor
        self._server = Server(self._site)
        self._factories = [self._factory(door) for door in plan.doors]
        listening = [door.shown for door in plan.doors]
        self._heartbeat = Heartbeat(self._server, Pool("status", 1, in_reactor), key, listening)
        service.server_name = self._heartbeat.name
        self._heartbeat.start()
        self._follow_tables(tables)
        reactor.addSystemEventTrigger("before", "shutdown", self._stop)

    def admit(self, connection: socket.socket, arrival: Arrival) -> None:
        built = []

        def build(_peer: object) -> Any:
            built.append(self._factories[arrival.door].buildProtocol(arrival))
            return built[0]

        factory = Builder(build)
        with connection, suppress(OSError):  # the reactor keeps a copy, unless the client has gone
            self._reactor.adoptStreamConnection(connection.fileno(), connection.family, factory)
        if not built:
            arrival.leave()

    def _stop(self) -> "Deferred[None]":
        return self._server.stop().addCallback(lambda _: self._heartbeat.withdraw())

    def _factory(self, door: Door) -> Any:
        factory: Any = self._server.factory(negotiate=door.speech == "telnet")
        if door.speech == "rdx":
            from scs.net import rdx

            factory = rdx.factory(self._server, self.service)
        if door.tls is not None:
            from twisted.protocols.tls import TLSMemoryBIOFactory

            options: Any = tls_options(*door.tls)  # mypy cannot see which interfaces it has
            factory = TLSMemoryBIOFactory(options, False, factory)
        return factory

    def _follow_tables(self, current: Tables | Exception) -> None:
        if isinstance(current, Tables):  # while the store is away, the last ones serve
            self._site.tables = current
        ask, work = self._site.pools.commands.run, lambda: self.service.decks.tables
        self._reactor.callLater(TABLE_SECONDS, ask, work, self._follow_tables)
