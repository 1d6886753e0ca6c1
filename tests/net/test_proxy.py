import struct
from ipaddress import ip_address

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.net import proxy

SIGNATURE = b"\r\n\r\n\0\r\nQUIT\n"


def text_header(address):
    version, own = ("TCP6", "::1") if ":" in address else ("TCP4", "127.0.0.1")
    return f"PROXY {version} {address} {own} 50000 3270\r\n".encode()


def binary_header(address, extras=b""):
    packed = ip_address(address).packed
    return binary(0x21, 0x11 if len(packed) == 4 else 0x21, packed * 2 + bytes(4) + extras)


def binary(command, family, rest):
    return SIGNATURE + struct.pack("!BBH", command, family, len(rest)) + rest


def read(data, at_most):
    """The client's address, and what is left unread."""
    end = 0
    while count := proxy.lacking(data[:end]):
        if end == len(data):
            raise EOFError
        end = min(end + min(count, at_most), len(data))
    client = proxy.client_in(data[:end])
    return client and str(client), data[end:]


@pytest.mark.parametrize("at_most", [1, 5, 1000])
@pytest.mark.parametrize(
    ("header", "client"),
    [
        (text_header("192.0.2.7"), "192.0.2.7"),
        (text_header("2001:db8::7"), "2001:db8::7"),
        (b"PROXY UNKNOWN\r\n", None),
        (b"PROXY UNKNOWN ffff::1 ffff::2 1 2\r\n", None),
        (binary_header("192.0.2.7"), "192.0.2.7"),
        (binary_header("2001:db8::7", extras=b"\4\1\0" + bytes(256)), "2001:db8::7"),
        (binary(0x20, 0, b""), None),
        (binary(0x20, 0x11, bytes(12)), None),
    ],
)
def test_a_header_is_read_to_its_end_and_no_further(header, client, at_most):
    assert read(header + b"\xff\xfb(", at_most) == (client, b"\xff\xfb(")


@pytest.mark.parametrize(
    "header",
    [
        b"CONNECT\r\n",
        b"\r\nCONNECT",
        b"PROXY " + b"x" * 200,
        b"PROXY TCP4 192.0.2.7 127.0.0.1 1 2\n",
        b"PROXY TCP4 2001:db8::7 ::1 1 2\r\n",
        b"PROXY TCP4 example.org 127.0.0.1 1 2\r\n",
        b"PROXY TCP4 \xff 127.0.0.1 1 2\r\n",
        b"PROXY TCP6 ::1%\x1b[2J ::1 1 2\r\n",
        binary(0x21, 0x11, bytes(11)),
        binary(0x21, 0x12, bytes(12)),
        binary(0x31, 0x11, bytes(12)),
    ],
)
def test_a_faulty_header_is_refused(header):
    with pytest.raises(ValueError):  # noqa: PT011 - the gate logs no words of it
        read(header, 1000)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.sampled_from([b"", b"PROXY ", b"PROXY TCP4 ", SIGNATURE, SIGNATURE + b"!"]), st.binary())
def test_any_bytes_give_an_address_or_a_refusal(start, rest):
    try:
        client, left = read(start + rest + b"\r\n", 7)
    except (ValueError, EOFError):
        return
    assert client is None or ip_address(client)
    assert len(left) < len(start + rest)
