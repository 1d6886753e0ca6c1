"""The PROXY protocol, versions 1 and 2: a balancer's first bytes say who the client is.

Twisted's wrapper will not do. It makes the protocol before the address is known, believes every
peer, drops a header that comes in pieces, and cannot close half a connection.
"""

import re
from ipaddress import IPv4Address, IPv6Address

_TEXT = b"PROXY "
_LONGEST_TEXT = 107
_LINE = re.compile(rb"PROXY (?:UNKNOWN.*|(TCP[46]) ([\da-fA-F.:]+) \S+ \d{1,5} \d{1,5})\r\n")
_BINARY = b"\r\n\r\n\0\r\nQUIT\n"
_FIXED_BYTES = 16  # that signature, the command, the family and the length of the rest
_LOCAL, _PROXY = 0x20, 0x21
_UNSPECIFIED, _TCP4, _TCP6, _UNIX = 0x00, 0x11, 0x21, 0x31


def lacking(head: bytes) -> int:
    """How many more bytes can be read without passing the header's end. ValueError if none is."""
    if _TEXT.startswith(head[: len(_TEXT)]):
        if head.endswith(b"\n"):
            return 0
        if len(head) < _LONGEST_TEXT:
            return 1
    elif _BINARY.startswith(head[: len(_BINARY)]):
        rest = int.from_bytes(head[14:_FIXED_BYTES]) if len(head) >= _FIXED_BYTES else 0
        return _FIXED_BYTES + rest - len(head)
    raise ValueError("no PROXY header")


def client_in(header: bytes) -> IPv4Address | IPv6Address | None:
    """None if the balancer speaks for itself, as in a health check."""
    if line := _LINE.fullmatch(header):
        if line[1] is None:
            return None
        text = line[2].decode("ascii")
        return IPv4Address(text) if line[1] == b"TCP4" else IPv6Address(text)
    if header.startswith(_BINARY):
        command, family, addresses = header[12], header[13], header[_FIXED_BYTES:]
        if command == _LOCAL or (command == _PROXY and family in (_UNSPECIFIED, _UNIX)):
            return None
        if (command, family) == (_PROXY, _TCP4) and len(addresses) >= 12:
            return IPv4Address(addresses[:4])
        if (command, family) == (_PROXY, _TCP6) and len(addresses) >= 36:
            return IPv6Address(addresses[:16])
    raise ValueError("a faulty PROXY header")
