import pytest

from scs.terminal.telnet import Code, Link, Negotiation, Option, Overflow, Parser, Subnegotiation
from tests.terminal.bench import ECHO, TIMING_MARK, byte_by_byte, do, dont, will, wont


def events(chunks):
    parser, found = Parser(8), []
    for event in (event for chunk in chunks for event in parser.feed(chunk)):
        if found and isinstance(event, bytes) and isinstance(found[-1], bytes):
            found[-1] += event
        else:
            found.append(event)
    return found


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ("7d 0d 0a 0d 00", [b"\x7d\r\n\r\0"]),
        ("41 ff ff 42", [b"A\xffB"]),
        ("ff 41", [b"\xffA"]),
        ("41 ff ef ff f4", [b"A", Code.END_OF_RECORD, Code.INTERRUPT]),
        ("ff fd ff 41", [Negotiation(Code.DO, 255), b"A"]),
        ("ff fa 1f 00 ff ff f0 ff f0", [Subnegotiation(31, b"\0\xff\xf0")]),
        ("ff fa ff f0 ff f0", []),
        ("ff fa 18 41 ff fb 01 42", [Negotiation(Code.WILL, 1), b"B"]),
        ("ff fa 18" + "41" * 7 + "ff f0", [Subnegotiation(24, b"A" * 7)]),
        ("ff fa 18" + "41" * 50 + "ff f0 42", [Overflow(), b"B"]),
    ],
)
def test_parser(data, expected):
    data = bytes.fromhex(data)
    assert events([data]) == events(byte_by_byte(data)) == expected


@pytest.mark.parametrize(
    ("heard", "answer"),
    [
        (do(ECHO) * 3, will(ECHO)),
        (do(ECHO) + dont(ECHO) * 2, will(ECHO) + wont(ECHO)),
        (dont(ECHO) + wont(0), b""),
        (do(99) + will(99), wont(99) + dont(99)),
        (will(ECHO), dont(ECHO)),
        (do(TIMING_MARK) * 2, will(TIMING_MARK) * 2),
    ],
)
def test_only_a_change_of_option_is_answered(heard, answer):
    link = Link()
    for negotiation in events([heard]):
        link.hear(negotiation)
    assert link.output == answer


@pytest.mark.parametrize(("reply", "then"), [(Code.DO, wont(ECHO)), (Code.DONT, b"")])
def test_a_change_of_mind_waits_for_the_answer(reply, then):
    link = Link()
    link.ours.ask(Option.ECHO)
    link.ours.ask(Option.ECHO, False)
    assert link.output == will(ECHO)
    link.hear(Negotiation(reply, ECHO))
    assert link.output == will(ECHO) + then
    assert ECHO not in link.ours
