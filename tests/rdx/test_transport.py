"""Where messages end, however the bytes are split and whatever they are."""

import socket

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from scs.rdx import Code, Reply, quote
from scs.rdx.framing import Framer, Signal
from scs.rdx.grammar import parse
from tests.rdx.bench import OPENING

STREAMS = [
    (b"A\nB\r\nC\rD\r\0E", [b"A", b"B", b"C", b"D", b"E"]),
    (b"A;B; \t\r\nC;\n", [b"A", b"B", b"C"]),
    (b"\r\n\n;;\n\n", [b""] * 5),
    (b"A ';' \\; B;", [b"A ';' \\; B"]),
    (b"'\\';';\\\\;\\';", [b"'\\';'", b"\\\\", b"\\'"]),
    (b"'A;\nB;\\\nC;", [b"'A;", b"B", b"\\", b"C"]),
    ("é;€\n".encode(), ["é".encode(), "€".encode()]),
    (b"A\r\x03\n\x03B\x03\n", [b"A", Signal.ABORT, Signal.ABORT, b"B\x03"]),
    (b"x" * 16 + b";" + b"x" * 17 + b"';';A;", [b"x" * 16, Signal.TOO_LONG, b"A"]),
    (b";" + b" " * 20 + b"\n;" + b" " * 20 + b"A\n", [b"", b"", Signal.TOO_LONG]),
]
PIECES = """
    OPEN CLOSE SELECT REMOVE GET SEEK CURRENT CREATE DELETE CLEAR FIND RECORDSET KEYLIST RECORD TOC
    FIELDS DATASETS INDEXLIST FIELDDATASETLIST OPENKEYLIST FIELD SUBREC FIRST LAST NEXT PREV CURR
    COUNT AND OR NOT XOR ADJ PROX(2) LIKE THROUGH > >= < = * ? ' \\ ` `1 , ; k s db TI AU PY PD air
    a* 1 2 1975 -1 4294967297 é \u0301 NAME(9) KEY(3,P) COUNT(4) SUBREC(2,C)
""".split()  # noqa: SIM905
HEADS = ["FIND", "FIND", "RECORDSET", "OPEN KEYLIST", "OPEN RECORD", "SEEK KEYLIST", "GET", ""]
messages = st.builds(
    lambda head, rest: " ".join([head, *rest]).encode(),
    st.sampled_from(HEADS),
    st.lists(st.sampled_from(PIECES) | st.text(max_size=3), max_size=4),
)
seeded = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=120,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def framed(parts, most_bytes=16):
    framer = Framer(most_bytes)
    return [*(each for part in parts for each in framer.feed(part)), *framer.finish()]


@pytest.mark.parametrize(("stream", "wanted"), STREAMS)
def test_framing_whole_and_split_at_every_byte(stream, wanted):
    for at in range(len(stream) + 1):
        assert framed([stream[:at], stream[at:]]) == wanted
    assert framed(bytes([byte]) for byte in stream) == wanted


@seeded
@given(st.lists(st.text(" a;'\\\r\n\0\3", max_size=12).map(str.encode)))
def test_splitting_never_matters(parts):
    assert framed(parts) == framed([b"".join(parts)])


@seeded
@given(st.text(st.characters(codec="utf-8", exclude_characters="\r\n")))
def test_any_quoted_text_comes_through(text):
    (message,) = framed([f"OPEN DATABASE d {quote(text)};\n".encode()], 10_000)
    assert parse(message.decode()).path == text


def test_a_reply_s_text_is_one_short_line():
    wire = bytes(Reply(-1, "a\r\n\x1bb" + "é" * 20, b"\r\n"))
    assert wire == f"-1 2 a   b{'é' * 12}\r\n\r\n\r\n".encode()


def test_a_session_sent_a_byte_at_a_time(connect):
    rdx = connect()
    for byte in f"{OPENING};\r\nFIND 'Çe*;';GET RECORDSET FIRST>NUMBER(1)\n".encode():
        rdx.socket.sendall(bytes([byte]))
    assert [rdx.reply()[2] for _ in range(6)] == [b"", b"db", b"k", b"", b"", b"3"]


def test_all_that_was_sent_before_a_half_close_is_answered(rdx):
    rdx.socket.sendall(b"GET KEYLIST CURR > KEY(4);" * 200 + b"LOGOUT")
    rdx.socket.shutdown(socket.SHUT_WR)
    assert rdx.replies.read() == b"0 4 No Error\r\na   \r\n" * 200 + b"0 0 No Error\r\n\r\n"


@pytest.mark.parametrize(
    ("message", "text"),
    [
        (b"", "Verb or object is missing"),
        (b"FIND \xe9", "Message is not UTF-8"),
        (b"FIND " + b"x" * 1_000_000, "Message is too long"),
    ],
    ids=range(3),
)
def test_what_is_no_message(rdx, message, text):
    assert rdx.ask(message) == (-1, text, b"")
    rdx.play("FIND red")


def test_ctrl_c_aborts_the_message_before_it(rdx):
    rdx.socket.sendall(b"FIND red\r\n\3FIND green\r\n")
    assert [rdx.reply()[0] for _ in range(2)] == [-999, 0]
    rdx.socket.sendall(b"\3")
    assert rdx.found == [4]


@seeded
@given(st.lists(messages | st.binary(max_size=30), max_size=12))
def test_any_bytes_get_their_codes_and_the_connection_goes_on(rdx, lines):
    stream = b"".join(line + b"\n" for line in lines).replace(b"\3", b"")
    rdx.play(OPENING).socket.sendall(stream)
    for _ in framed([stream], 10_000):
        assert Code(rdx.reply()[0]) != Code.SERVER_MSG
    rdx.play("GET SERVERLIST FIRST > NAME(3) => [SCS]")
