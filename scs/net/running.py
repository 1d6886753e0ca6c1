"""Runs a server until SIGTERM or SIGINT: in this process, or as the parent of its workers."""

import secrets
import socket
from collections.abc import Callable, Sequence

from scs.net.gate import Gate, Network
from scs.net.names import Names
from scs.net.plan import Plan
from scs.net.process import prepared_reactor, run_until_stopped
from scs.net.supervisor import Supervisor


def run(
    plan: Plan,
    listening: Sequence[socket.socket],
    balancers: Sequence[Network],
    ready: Callable[[], None],
) -> None:
    """``listening`` has a socket for each of the plan's doors."""
    reactor = prepared_reactor(plan.limits)
    key = secrets.token_hex(8)

    def open_gate() -> None:
        gate.open(listening)
        reactor.addSystemEventTrigger("before", "shutdown", gate.close)
        ready()

    if plan.workers == 1:
        from scs.net.station import Station  # a parent has no use for all that it imports

        station = Station(reactor, plan, key, Names())
        gate = Gate(reactor, plan.limits, balancers, station.admit)
        run_until_stopped(reactor, open_gate)
    else:
        supervisor = Supervisor(reactor, plan, key, open_gate)
        gate = Gate(reactor, plan.limits, balancers, supervisor.hand_over)
        run_until_stopped(reactor, supervisor.start)
        supervisor.finish()
