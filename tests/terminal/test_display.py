"""What a 3270 sends: keys, typed text and its query reply."""

import struct

import pytest

from scs.charsets import CODE_PAGES
from scs.limits import Limits
from scs.terminal.features import Features, read_query_reply
from scs.terminal.units import Unit
from tests.terminal.bench import AO, BREAK, IP, Bench, entered, extended, plain_3270, record

UNREADABLE, NO_TEXT = ("DLN0205E",), ("DLN0204E", "037")
HEADER = bytes(5)


def reply(code, data):
    return struct.pack("!HBB", len(data) + 4, 0x81, code) + data


def usable_area(rows, columns):
    return reply(0x81, struct.pack("!HHH", 0x0100, columns, rows))


def character_sets(code_page):
    return reply(0x85, bytes.fromhex("82 00 09 0c 00000000 07 001000 02b9") + code_page.to_bytes(2))


def queried(*replies, **options):
    return Bench(plain_3270("IBM-DYNAMIC"), record(b"\x88" + b"".join(replies)), **options)


@pytest.mark.parametrize(
    ("data", "call"),
    [
        ("7d 4040 115ad4 c1 00 c2 40 40", "AB"),
        ("7d 4040", ""),
        ("7d 4040 115ad4", ""),
        ("7d 1111 110011 c1", "A"),  # 14-bit addresses that look like orders
        ("7d 40c2 c1 c2", "AB"),  # after Clear
        ("7d 4040 115ad4 1c 1e", "*;"),
        ("7d 4040 115ad4 ba bb ad bd 08ad 08bd", "[][][]"),
        ("f8 4040 115ad4 c1", ("PF8", "A")),
        ("4c 4040", ("PF24", "")),
        ("6c", ("ATTN", "")),
        ("6e", ("PA2", "")),
        ("6b", ("PA3", "")),
        ("6d", ("CLEAR", "")),
        ("01 6c 61 02", ("SYSREQ", "")),
        ("", UNREADABLE),
        ("7d", UNREADABLE),
        ("42 4040", UNREADABLE),
        ("7d 4040 11 5a", UNREADABLE),
        ("7d 4040 115ad4 c1 115b00 c2", UNREADABLE),
        ("7d 4040 115ad4 c1 3f", NO_TEXT),
        ("7d 4040 115ad4 08 c1", NO_TEXT),
        ("7d 4040 115ad4" + "c1" * 21, ("DLN0203E", 20)),
        ("7d 4040 115ad4" + "c1" * 99, ("DLN0206E", 64)),
    ],
)
def test_keys(data, call):
    data, limits = bytes.fromhex(data), Limits(command_length=20, record_bytes=64)
    for opening, header in ((plain_3270(), b""), (extended(), HEADER)):
        client = Bench(opening, limits=limits)
        answer = client.send(record(header + data))
        assert client.dialog.calls == [call]
        assert answer.startswith(header + b"\xf5\xc3"), "a screen that frees the keyboard"


@pytest.mark.parametrize("key", [IP, BREAK, record(b"\x6c")])
def test_attention_goes_ahead_of_all_that_waits(key):
    client = Bench(plain_3270())
    assert client.connection.receive(record(entered("ONE")) + key)
    client.send()
    assert client.dialog.calls == [("ATTN", "")]


def test_sysreq_under_tn3270e():
    assert Bench(extended(functions=b"\4"), AO).dialog.calls == [("SYSREQ", "")]


def test_a_record_that_asks_for_a_response_gets_one():
    client = Bench(extended(functions=b"\2"))
    answer = client.send(record(b"\0\0\2\0\7" + entered("ONE")))
    assert answer.startswith(record(b"\2\0\0\0\7\0"))


def test_a_rejected_screen_is_drawn_again_plainly_but_only_once():
    colours = reply(0x86, b"\0\4\0\xf4\xf1\xf1\xf2\xf2\xf3\xf3")
    client = Bench(extended("IBM-3278-2-E", functions=b"\2"))
    assert b"\x29\2\xc0" in client.send(record(HEADER + b"\x88" + colours))
    rejection = record(b"\2\0\1\0\1\0")
    again = client.send(rejection)
    assert "HELLO".encode("cp037") in again
    assert b"\x29\2\xc0" not in again
    assert client.send(rejection) == b""


@pytest.mark.parametrize(
    ("replies", "features"),
    [
        (b"", Features(32, 80)),
        (usable_area(62, 160), Features(62, 160)),
        (usable_area(200, 200), Features(24, 80)),
        (usable_area(0, 0), Features(32, 80)),
        (usable_area(62, 160)[:-1], Features(32, 80)),
        (character_sets(273), Features(32, 80, graphics=True, code_page="273")),
        (reply(0x85, b""), Features(32, 80)),
        (reply(0x86, b"\0\3\0\xf4\xf1\0\xf2\0"), Features(32, 80)),
        (reply(0x87, b"\2\0\xf0\xf2\xf2"), Features(32, 80, highlighting=True)),
    ],
)
def test_query_replies(replies, features):
    assert read_query_reply(b"\x88" + replies, Features(32, 80)) == features


@pytest.mark.parametrize("page", CODE_PAGES)
def test_the_code_page_of_the_query_reply_serves_both_ways(page):
    text = "$#@!?%éàüñøß"
    client = queried(character_sets(int(page)))
    assert client.dialog.device.charset == page
    assert text.encode(f"cp{page}") in client.send(record(entered(text, f"cp{page}")))
    assert client.dialog.calls == [text]


def test_a_defined_code_page_overrides_the_table_which_overrides_the_reply():
    client = queried(character_sets(273), claim=lambda *_: Unit("T001", code_page="280"))
    lines = [("é#", "cp280"), ("SET charset 297", "cp037"), ("é#", "cp297")]
    client.send(b"".join(record(entered(*line)) for line in lines))
    assert client.dialog.calls == [text for text, _ in lines]


def test_a_code_page_that_we_lack_is_not_misread():
    client = queried(character_sets(1025))
    client.send(record(entered("FIND a=1")), record(entered("FIND мир", "cp1025")))
    assert client.dialog.calls == ["FIND a=1", NO_TEXT]


def test_a_late_query_reply_still_counts():
    client = Bench(plain_3270("IBM-DYNAMIC"))
    client.wait()
    client.send(record(b"\x88" + usable_area(43, 80)))
    assert client.dialog.device.rows == 43
