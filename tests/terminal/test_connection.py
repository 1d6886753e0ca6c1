"""Telling clients apart, and surviving whatever they send."""

import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.limits import Limits
from scs.terminal.features import QUERY
from scs.terminal.units import Reason, Unit
from tests.terminal import bench
from tests.terminal.bench import (
    BINARY,
    END_OF_RECORD,
    EOR,
    PRINTER,
    TELNET,
    TN3270E,
    TYPE,
    WINDOW,
    Bench,
    byte_by_byte,
    device,
    do,
    entered,
    extended,
    plain_3270,
    record,
    sub,
    typed_as,
    will,
    wont,
)

HEADER = bytes(5)


def window(rows, columns):
    return will(WINDOW) + sub(WINDOW, struct.pack("!HH", columns, rows))


def kind(client):
    seen = client.dialog.device
    return seen.screen, seen.rows, seen.columns, seen.charset


CLIENTS = [
    (extended("IBM-3278-2"), (True, 24, 80, "037")),
    (extended("IBM-3278-5", functions=b"\0\2\4"), (True, 27, 132, "037")),
    (plain_3270("IBM-3279-3"), (True, 32, 80, "037")),
    (plain_3270("ibm-3278-4@T001"), (True, 43, 80, "037")),
    (typed_as("ANSI", "IBM-3278-2") + will(EOR, BINARY) + do(EOR, BINARY), (True, 24, 80, "037")),
    (TELNET, (False, 24, 80, "UTF8")),
    (typed_as("NO-SUCH\x1bTYPE", "NO-SUCH\x1bTYPE") + window(50, 255), (False, 50, 255, "UTF8")),
    (typed_as("VT100", "VT100") + window(0, 0), (False, 24, 80, "UTF8")),
    (typed_as("VT100", "VT100") + window(1, 9999), (False, 8, 255, "UTF8")),
    (typed_as("TTY33", "TTY33") + wont(WINDOW), (False, 24, 72, "ASCII")),
    (typed_as(*(f"TYPE{number}" for number in range(99))), (False, 24, 80, "UTF8")),
    (wont(TN3270E, TYPE, WINDOW), (False, 24, 80, "UTF8")),
    (b"CONN", (False, 24, 80, "UTF8")),
]


@pytest.mark.parametrize(("opening", "expected"), CLIENTS)
def test_clients_are_told_apart_with_no_wait(opening, expected):
    assert kind(Bench(opening)) == kind(Bench(*byte_by_byte(opening))) == expected


@pytest.mark.parametrize(
    ("opening", "screen"),
    [
        (b"", False),
        (will(TN3270E), False),
        (wont(TN3270E), False),
        (typed_as(), False),
        (typed_as("XTERM", "XTERM") + will(WINDOW), False),
        (typed_as("IBM-3278-2-E"), True),
        (will(TN3270E) + device("IBM-3278-2-E"), True),
        (extended("IBM-3278-2-E"), True),
    ],
)
def test_an_option_never_answered_costs_one_wait(opening, screen):
    client = Bench(opening)
    assert client.connection.waiting
    assert client.dialog is None
    assert "HELLO".encode("cp037" if screen else "ascii") in client.wait()
    assert not client.connection.waiting


@pytest.mark.parametrize(
    "data",
    [
        extended(functions=b"\0\2\4") + record(HEADER + entered("ONE")) + bench.NOP,
        plain_3270() + record(b"\x7d\x0d\x0a\x11\xff\xff" + "ONE".encode("cp037")),
        TELNET + "ONÉ\bE\r\0".encode(),
        bytes(byte | 0x80 for byte in b"ZERO\x15ONE\r\n\x7f\x7f\x7f"),
    ],
)
def test_input_may_be_split_at_any_byte(data):
    whole = Bench(data)
    assert whole.dialog.calls == ["ONE"]
    for chunks in [byte_by_byte(data), *([data[:at], data[at:]] for at in range(len(data)))]:
        split = Bench(*chunks)
        assert (split.dialog.calls, split.output) == (["ONE"], whole.output)


@pytest.mark.parametrize(
    ("opening", "again"),
    [(extended(), extended()), (plain_3270(), will(TYPE, EOR, BINARY) + do(EOR, BINARY))],
)
def test_a_repeated_negotiation_changes_nothing(opening, again):
    client = Bench(opening)
    dialog = client.dialog
    assert client.send(again * 3) == b""
    assert client.dialog is dialog


def test_a_slow_3270_gets_a_new_dialog_after_a_bare_end_of_record():
    client = Bench()
    assert client.wait().endswith(b"/? ")
    answer = client.send(extended())
    assert client.dialog.device.screen
    assert sub(TN3270E, b"\3\4") + END_OF_RECORD + HEADER + b"\xf5" in answer


def test_a_late_answer_does_not_disturb_one_who_types():
    client = Bench(b"ONE\r\nTW", wont(TN3270E), b"O\r\n")
    assert client.dialog.calls == ["ONE", "TWO"]
    assert do(TYPE) not in client.output


def test_the_raw_port_starts_no_negotiation():
    assert b"\xff" not in Bench(b"SECRET\nword\n", negotiate=False).output


@pytest.mark.parametrize(("functions", "bound"), [(b"", False), (b"\2", False), (b"\0\2", True)])
def test_a_bind_follows_only_where_it_was_agreed(functions, bound):
    output = Bench(extended("IBM-3278-2-E", functions=functions)).output
    assert (b"\3\0\0\0\0\x31" in output) == bound
    assert output.endswith(record(QUERY))


def test_functions_that_we_lack_are_bargained_away():
    client = Bench(extended(functions=b"\0\1\2\3\4\7"))
    assert client.output.endswith(sub(TN3270E, b"\3\7\0\2\4"))
    assert client.dialog is None
    client.send(sub(TN3270E, b"\3\4\0\2\4"))
    assert client.dialog.device.screen


def only_t002(kind, name):
    return Unit("T002") if name == "T002" else Reason.DEVICE_IN_USE


@pytest.mark.parametrize(
    ("request_", "reason"),
    [
        (device("IBM-3278-2", "T001"), 1),
        (device("VT100"), 4),
        (sub(TN3270E, b"\2\7IBM-3287-1\0T002"), 7),
    ],
)
def test_a_rejected_device_is_told_why_and_may_try_again(request_, reason):
    client = Bench(will(TN3270E), claim=only_t002)
    assert client.send(request_) == sub(TN3270E, bytes([2, 6, 5, reason]))
    client.send(device("IBM-3278-2", "T002") + sub(TN3270E, b"\3\7"))
    assert client.dialog.device.terminal_id == "T002"


@pytest.mark.parametrize(
    ("opening", "name"),
    [
        (typed_as("IBM-3278-2@T001", "IBM-3278-2@T001"), "T001"),
        (will(TN3270E) + device("IBM-3278-2", "T001") * 99, "T001"),
        (will(TN3270E) + device("IBM-3278-2", "T001") + typed_as("IBM-3278-2@T001"), "T001"),
        (typed_as("IBM-3287-1@T002", "IBM-3287-1@T002"), "T002"),
        (extended("IBM-3287-1", "T002", functions=b"\3"), "T002"),  # it would never acknowledge
    ],
)
def test_a_client_that_can_have_no_unit_is_rejected(opening, name):
    client = Bench(opening, claim=only_t002)
    assert (client.connection.rejected, client.dialog) == (name, None)


def test_an_endless_subnegotiation_is_refused_once_and_the_dialog_goes_on():
    client = Bench(TELNET, b"\xff\xfa\x18", *[b"x" * 4096] * 9, b"\xff\xf0ONE\r\n")
    assert client.dialog.calls == [("DLN0206E", 4096), "ONE"]


PIECES = st.binary(max_size=12) | st.sampled_from(
    [
        *(END_OF_RECORD, bench.IP, bench.AO, b"\xff", b"\xff\xfa", b"\xff\xf0", HEADER),
        *(
            b"\r",
            b"\x8d",
            b"\x13",
            b"\x11",
            b"\x7d",
            b"\x88\0\0\x81",
            b"\x88\0\0\x81\x85",
            b"\2\0\1",
        ),
        *(do(1), will(TN3270E), wont(TN3270E), will(TYPE), device("IBM-DYNAMIC"), window(9, 9)),
        *(sub(TN3270E, b"\3\7"), sub(TYPE, b"\0IBM-3278-2"), wont(6)),
    ]
)


@pytest.mark.parametrize(
    "opening", [b"", TELNET, plain_3270("IBM-DYNAMIC"), extended(functions=b"\0\2\4"), PRINTER]
)
@settings(derandomize=True, deadline=None, max_examples=120, database=None)
@given(chunks=st.lists(PIECES, max_size=25), wait_at=st.integers(0, 25))
def test_no_bytes_crash_it_or_reach_the_dialog_as_controls(opening, chunks, wait_at):
    client = Bench(opening, *chunks[:wait_at], limits=Limits(command_length=8, record_bytes=30))
    client.wait()
    client.send(*chunks[wait_at:])
    lines = [call for call in client.dialog.calls if isinstance(call, str)] if client.dialog else []
    assert all(len(line) <= 8 and all(c >= " " for c in line) for line in lines)
