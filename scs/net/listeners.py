"""Listening sockets, plain or under TLS, with plain words for what goes wrong."""

import errno
import socket
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from scs.errors import Failure

if TYPE_CHECKING:
    from twisted.internet.ssl import CertificateOptions

_BACKLOG = 1024
_UNSENT_BYTES = 16 * 1024  # in the kernel, where an interrupt cannot drop them


class Pem(NamedTuple):
    path: Path
    content: bytes  # read once, so that a worker that starts later has the same


@dataclass(frozen=True)
class Door:
    """What is spoken on a listening socket."""

    speech: Literal["telnet", "raw", "rdx"]
    shown: str  # in ``scs status``
    tls: tuple[Pem, Pem] | None = field(default=None, repr=False)  # certificate and key


def listen(host: str, port: int) -> socket.socket:
    """The connections that the socket accepts inherit its options."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        if host == "localhost":  # which emulators take for IPv4
            family, address = socket.AF_INET, ("127.0.0.1", port)
        listener = socket.create_server(
            address, family=family, backlog=_BACKLOG, dualstack_ipv6=host == "::"
        )
    except (OSError, ValueError) as error:
        raise Failure(f"cannot listen on {host} port {port}: {_cause(error)}") from error
    listener.setblocking(False)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, True)
    with suppress(AttributeError, OSError):  # not every system has it
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NOTSENT_LOWAT, _UNSENT_BYTES)
    return listener


def _cause(error: Exception) -> str:
    if isinstance(error, socket.gaierror | ValueError):
        return "there is no such host"
    return {
        errno.EADDRINUSE: "the port is in use; stop what has it, or choose another",
        errno.EADDRNOTAVAIL: "this machine has no such address",
        errno.EACCES: "permission denied; choose a port above 1023",
    }.get(getattr(error, "errno", 0), str(error))


def tls_options(certificate: Pem, key: Pem) -> "CertificateOptions":
    """Both are PEM files, or the same one. Any further certificates are sent as the chain."""
    from cryptography.hazmat.primitives.serialization import load_pem_private_key
    from cryptography.x509 import load_pem_x509_certificates
    from OpenSSL.crypto import X509, PKey
    from twisted.internet.ssl import CertificateOptions, TLSVersion

    try:
        own, *chain = load_pem_x509_certificates(certificate.content)
    except ValueError:
        raise Failure(f"{certificate.path}: there is no PEM certificate in it") from None
    try:
        private = load_pem_private_key(key.content, password=None)
    except TypeError:
        raise Failure(f"{key.path}: the key must not have a pass phrase") from None
    except ValueError:
        raise Failure(f"{key.path}: there is no PEM private key in it") from None
    if private.public_key() != own.public_key():
        raise Failure(f"{key.path}: this is not the key of {certificate.path}")
    return CertificateOptions(
        privateKey=PKey.from_cryptography_key(private),  # type: ignore[arg-type]
        certificate=X509.from_cryptography(own),
        extraCertChain=[X509.from_cryptography(each) for each in chain],
        raiseMinimumTo=TLSVersion.TLSv1_2,
    )
