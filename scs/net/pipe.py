"""Between a parent and a worker: sockets, and messages of one JSON list a line.

To the worker: ``["take", ticket, door, address, welcome]``, with a socket.
To the parent: ``["ready"]``, ``["took", ticket]``, ``["left", ticket]``, ``["stopping"]``.
Both ways: ``["tried", kind, name, address, right]``, the outcome of a password.
"""

import json
import socket
from collections import deque
from collections.abc import Callable
from typing import Any

from twisted.internet.interfaces import IFileDescriptorReceiver
from twisted.internet.protocol import Factory
from twisted.protocols.basic import LineOnlyReceiver
from zope.interface import implementer  # type: ignore[import-untyped]

Message = list[Any]


@implementer(IFileDescriptorReceiver)
class Pipe(LineOnlyReceiver):
    transport: Any

    def __init__(
        self,
        reactor: Any,
        end: socket.socket,
        hear: Callable[[Message], None],
        lost: Callable[[], None],
    ) -> None:
        self.descriptors: deque[int] = deque()  # each comes no later than its message
        self._hear = hear
        self._lost = lost
        end.setblocking(False)
        with end:
            factory = Factory.forProtocol(lambda: self)
            reactor.adoptStreamConnection(end.fileno(), socket.AF_UNIX, factory)

    def send(self, *message: object) -> None:
        self.transport.write(json.dumps(message).encode() + self.delimiter)

    def lineReceived(self, line: bytes) -> None:
        self._hear(json.loads(line))

    def fileDescriptorReceived(self, descriptor: int) -> None:
        self.descriptors.append(descriptor)

    def connectionLost(self, reason: object = None) -> None:
        self._lost()
