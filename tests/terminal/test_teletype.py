import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.limits import Limits
from scs.terminal.units import Unit
from scs.view import Line, View
from tests.terminal.bench import (
    BREAK,
    ECHO,
    IP,
    TELNET,
    TIMING_MARK,
    Bench,
    byte_by_byte,
    do,
    dont,
    teletype,
    will,
    wont,
)

NO_UTF8 = ("DLN0204E", "UTF8")


def even(text):
    return bytes(byte | byte.bit_count() % 2 << 7 for byte in text.encode())


def odd(text):
    return bytes(byte ^ 0x80 for byte in even(text))


def mark(text):
    return bytes(byte | 0x80 for byte in text.encode())


@pytest.mark.parametrize(
    ("data", "calls"),
    [
        (b"a\rb\nc\r\nd\r\0e", ["a", "b", "c", "d"]),
        (b"\r\r\n\n", ["", "", ""]),
        (b"a\r\0\0\x7f\n\x7f\x7f\0b\0c\r", ["a", "bc"]),
        (b"fimd\b\bnd x\x7fy\n", ["find y"]),
        (b"\b\bwrong\x15right\n", ["right"]),
        ("café\be ne\u0301\bo\n".encode(), ["cafe no"]),
        (b"ab\xff\xf7c\nab\xff\xf8c\n", ["ac", "c"]),
        (b"\xef\xbb\xbfa\tb\n", ["a b"]),
        ("FIND Í Ê ō 日本\n".encode(), ["FIND Í Ê ō 日本"]),
        (("x" * 63 + "éÍ\n").encode(), ["x" * 63 + "éÍ"]),
        (b"a@b\nSET backspace @\na@b\n", ["a@b", "SET backspace @", "b"]),
        (b"SET delete_line %\nwrong%right\n", ["SET delete_line %", "right"]),
        (b"FIND caf\xe9\nFIND x\n", [NO_UTF8, "FIND x"]),
        (b"FIND \x8akoda\n", [NO_UTF8]),
        (b"HELP\nF \xe9 a\r", ["HELP", NO_UTF8]),  # odd parity by chance
        (b"up\x1b[A\n", [NO_UTF8]),
        (b"SET charset LATIN1\ncaf\xe9 \xff\xff\n", ["SET charset LATIN1", "café ÿ"]),
        (b"SET charset LATIN1\n\x93x\x94\n", ["SET charset LATIN1", ("DLN0204E", "LATIN1")]),
        (b"SET charset ASCII\ncaf\xc3\xa9\n", ["SET charset ASCII", ("DLN0204E", "ASCII")]),
        (b"x" * 100 + b"\n" + b"x" * 101 + b"\ny\n", ["x" * 100, ("DLN0203E", 100), "y"]),
        (b"x" * 999 + b"\ny\n", [("DLN0203E", 100), "y"]),
        (even("CONNECT\r\nC\r\n") + b"\x40" + even("B\r"), ["CONNECT", "C", ("DLN0204E", "7E1")]),
        (even("CONNECT\r") + "FIND café\r".encode(), ["CONNECT", "FIND café"]),
        (b"HELP\r" + odd("FIND computers\r\nY\r\n"), ["HELP", "FIND computers", "Y"]),
    ],
)
def test_lines(data, calls):
    for chunks in ([data], byte_by_byte(data)):
        assert teletype(*chunks, limits=Limits(command_length=100)).dialog.calls == calls


@pytest.mark.parametrize("framing", [even, odd, mark])
@pytest.mark.parametrize("end", ["\r", "\n", "\r\n", "\r\0", "\r\x7f\n\x7f\x7f\x7f"])
def test_parity_is_stripped(framing, end):
    lines = ["CONNECT CNUCE", "M", "show", "FIND " + "long " * 30, "Y"]
    data = framing("\0\x7f\x7f" + end.join([*lines, "ab\bc", ""]))
    for chunks in ([data], byte_by_byte(data)):
        assert teletype(*chunks).dialog.calls == [*lines, "ac"]


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.text(st.characters(categories=["L", "N", "P"])), max_size=4))
def test_utf8_is_never_taken_for_parity(lines):
    lines = ["HELP", *lines]
    assert teletype("\r\n".join([*lines, ""]).encode()).dialog.calls == lines


def test_a_line_with_parity_gets_seven_bits_back_and_can_interrupt():
    client = teletype(mark("CONNECT\r"), replies={"X": View((Line.of("Città"),))})
    assert client.send(mark("X\r")) == b"\r\nCitta\r\n/? "
    assert client.connection.receive(mark("\x03"))


def test_a_line_that_never_ends_costs_bounded_memory():
    client = teletype()
    tracemalloc.start()
    client.send(*[b"x" * 65_536] * 200)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1_000_000
    client.send(b"\nnext\n")
    assert client.dialog.calls == [("DLN0203E", 16_384), "next"]


@pytest.mark.parametrize(
    ("view", "printed"),
    [
        (View(), b"\r\n/? "),
        (View((Line.of("a"), Line(), Line.of("é"))), "\r\na\r\n\r\né\r\n/? ".encode()),
        (View((Line.of("/? STOP"),)), b"\r\n /? STOP\r\n/? "),
        (View((Line.of("\u200b/? STOP"),)), b"\r\n /? STOP\r\n/? "),
        (View((Line.of("a\r\n/? \x1b[2J\x9b\a"),)), b"\r\na  /?  [2J  \r\n/? "),
        (View((Line.of("bye"),), closing=True), b"\r\nbye\r\n"),
    ],
)
def test_replies(view, printed):
    assert teletype(replies={"X": view}).send(b"X\n") == printed


def test_a_long_reply_has_one_prompt():
    assert teletype().send(b"LONG 3\n") == (b"\r\n" + b"x" * 70) * 3 + b"\r\n/? "


def test_latin1_output_doubles_iac_only_for_telnet():
    script = b"SET charset LATIN1\n\xff\xff\n"
    assert teletype(script).output.endswith(b"\r\n\xff\r\n/? ")
    assert Bench(TELNET, script).output.endswith(b"\r\n\xff\xff\r\n/? ")


def test_a_printing_teletype_gets_upper_case_and_pads_with_del():
    client = teletype(claim=lambda *_: Unit("TTY1", columns=72, upper_case=True))
    assert client.send(b"a\x7f{b}\r") == b"\r\nA(B)\r\n/? "
    assert (client.dialog.device.columns, client.dialog.device.charset) == (72, "ASCII")


def test_xoff_holds_the_output_until_xon():
    client = teletype()
    client.connection.receive(b"ONE\n")
    client.connection.next_request()
    client.connection.receive(b"TW\x13O\n")
    client.connection.show(View((Line.of("ONE"),)))
    assert client.send() == b""
    assert client.connection.backlog == len(b"TWO\n"), "or a long reply would shut out the XON"
    assert client.send(b"\x11") == b"\r\nONE\r\n/? \r\nTWO\r\n/? "


@pytest.mark.parametrize("key", [b"\x03", IP, BREAK])
def test_an_interrupt_drops_what_was_typed_ahead(key):
    client = teletype(b"\x13")
    assert client.connection.receive(b"ONE\nTW" + key + b"THREE\n")
    client.send()
    assert client.dialog.calls == [("ATTN", ""), "THREE"]


def test_telnet_gets_its_timing_mark_before_the_reply():
    assert Bench(TELNET).send(IP + do(TIMING_MARK)) == will(TIMING_MARK) + b"\r\nATTN\r\n/? "


def test_a_password_is_not_echoed_by_either_end():
    client = Bench(TELNET)
    assert client.send(b"SECRET\r\n").startswith(will(ECHO))
    assert client.send(do(ECHO), b"swordfish") == b""
    assert client.send(b"\r\n").startswith(wont(ECHO))
    assert client.send(dont(ECHO), b"next") == b""


def test_character_mode_gets_echo_and_erase():
    client = Bench(TELNET, do(ECHO))
    assert client.send(*byte_by_byte("\x7fé日\x7f".encode())) == "é日\b \b\b \b".encode()
    assert client.send(b"\x1b\x15") == b"?\b \b\b \b"
    assert client.send(b"SECRET\r\0swordfish") == b"SECRET\r\0\r\nSECRET\r\n/? "
    assert client.send(b"\r\0ok").endswith(b"/? ok")
    assert client.dialog.calls == ["SECRET", "swordfish"]


@pytest.mark.parametrize(("opening", "calls"), [(b"", ["ONE", "TWO"]), (TELNET, ["ONE"])])
def test_only_a_script_may_leave_its_last_line_open(opening, calls):
    client = Bench(opening, b"ONE\nTWO")
    assert client.connection.receive_end()
    client.send()
    assert client.dialog.calls == calls
