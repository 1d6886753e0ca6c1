"""The two ways to a service: a socket, or a call within this process. Both carry the real bytes."""

import socket
import time
from contextlib import suppress
from typing import Protocol

from scs.service import Service
from scs.terminal.connection import Connection
from scs.terminal.requests import Start, ask
from scs.terminal.units import Unit
from scs.view import Dialog, Ending

_CHUNK = 1 << 16


class Trouble(Exception):
    """The replay cannot go on. ``str()`` is the reason."""


class Wire(Protocol):
    def send(self, data: bytes) -> None: ...

    def receive(self, until: float) -> bytes:
        """Nothing once the service has hung up. Raises TimeoutError at that monotonic time."""

    def close(self) -> None: ...


class Loopback:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._connection = Connection(service.limits, "127.0.0.1", lambda *_: Unit("L0001"))
        self._dialog: Dialog | None = None
        self._over = False

    def send(self, data: bytes) -> None:
        self._connection.receive(data)

    def receive(self, until: float) -> bytes:
        connection = self._connection
        while not (data := connection.data_to_send()) and not self._over:
            request = connection.next_request()
            if request is None or time.monotonic() > until:
                raise TimeoutError
            if isinstance(request, Start):
                self._dialog = self._service.dialog(request.device)
            assert self._dialog is not None
            view = ask(self._dialog, request)
            connection.show(view)
            self._over = view.closing
        return data

    def close(self) -> None:
        if self._dialog is not None and not self._over:
            self._dialog.end(Ending.HANG_UP)


class Socket:
    def __init__(self, host: str, port: int, seconds: float) -> None:
        try:
            self._socket = socket.create_connection((host, port), seconds)
        except (OSError, UnicodeError) as error:
            cause = getattr(error, "strerror", None) or error
            raise Trouble(f"cannot connect to {host}:{port}: {cause}") from None
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def send(self, data: bytes) -> None:
        with suppress(ConnectionError):  # the next receive tells of it
            self._socket.sendall(data)

    def receive(self, until: float) -> bytes:
        if (seconds := until - time.monotonic()) <= 0:
            raise TimeoutError
        self._socket.settimeout(seconds)
        try:
            return self._socket.recv(_CHUNK)
        except ConnectionError:
            return b""

    def close(self) -> None:
        self._socket.close()
