"""Teletype transcripts, and logs in the shapes that clients save them."""

import gzip
from dataclasses import replace

import pytest

from scs.replay.keyring import Keyring
from tests.replay.homes import ANNAS, VAULTS

SIGN_ON = "CONNECT CNUCE CCL GUEST GUEST"
START = f"/? {SIGN_ON}\n{{{{...}}}}\n"


@pytest.fixture
def said(desk):
    """The greeting, and the replies to these inputs."""

    def replies(*inputs):
        text = desk.updated("x\n" + "".join(f"/? {each}\n" for each in inputs))
        greeting, *turns = text.split("/? ")
        return greeting, *(turn.partition("\n")[2] for turn in turns)

    return replies


@pytest.fixture
def roll(said):
    inputs = [SIGN_ON, "FIND Lefèvre", "SHOW R=1;F=AU;PD"]
    greeting, *replies = said(*inputs)
    return greeting + "".join(f"/? {a}\n{b}" for a, b in zip(inputs, replies, strict=True))


def echoed(roll):
    lines = roll.splitlines()
    return "\n" + "".join(f"{line}\n" + "\n" * line.startswith("/? ") for line in lines)


def crlf(text):
    return text.replace("\n", "\r\n")


TELNET = "$ telnet h 3270\nTrying ::1...\nConnected to h.\nEscape character is '^]'.\n"
PUTTY = "=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2026.01.02 03:04:05 =~=~=~=~=~=~=~=~=~=~=~=\n"
SCRIPT = 'Script started on 2026-01-02 03:04:05+00:00 [TERM="xterm" COLUMNS="80" LINES="24"]\n'
QUIT = "/? ^]\ntelnet> quit\nConnection closed.\n$ exit\n\nScript done on 2026-01-02 [CODE]\n"
SHAPES = {
    "plain": lambda roll: roll,
    "no last line end": str.rstrip,
    "after the banner": lambda roll: roll[roll.index("/? ") :],
    "last prompt": lambda roll: roll + "/? ",
    "last prompt, trimmed": lambda roll: roll + "/?\n\n",
    "trailing blanks": lambda roll: roll.replace("\n", "  \t\n"),
    "no-break spaces": lambda roll: roll.replace(" ", "\xa0"),
    "CR alone": lambda roll: roll.replace("\n", "\r"),
    "CR CR LF": lambda roll: roll.replace("\n", "\r\r\n"),
    "BOM": lambda roll: crlf(roll).encode("utf-8-sig"),
    "UTF-16": lambda roll: crlf(roll).encode("utf-16"),
    "UTF-16 with no BOM": lambda roll: roll.encode("utf-16-be"),
    "Latin-1": lambda roll: roll.encode("latin-1"),
    "PuTTY": lambda roll: crlf(PUTTY + echoed(roll) + "/? "),
    "PuTTY, appended": lambda roll: crlf(PUTTY + echoed(roll) + "/? \n") * 2,
    "nc": lambda roll: b"\xff\xfd\x28" + crlf(echoed(roll)).encode(),
    "script": lambda roll: (
        SCRIPT + crlf("\x1b]0;a title\x07\x1b[?2004h" + TELNET + echoed(roll) + QUIT)
    ),
    "two calls": lambda roll: (
        (TELNET + echoed(roll) + "/? Connection closed by foreign host.\n") * 2
    ),
    "idle": lambda roll: echoed(roll) + "/? \nDLN0241W The terminal has been idle too long.\n",
    "rubbed out": lambda roll: roll.replace("/? FIND", "/? FIM\b \bN漢\b\b  \b\b\x1b[KD"),
    "comments": lambda roll: roll.replace("\n", "\n/?# why\n"),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_log_replays_as_it_is_and_is_really_checked(shape, roll, desk):
    assert desk.fault(SHAPES[shape](roll)) is None
    assert "\n-PD  1975-02\n+PD  1975-01" in desk.fault(
        SHAPES[shape](roll.replace("1975-01", "1975-02"))
    )


def test_lines_typed_ahead(said, desk):
    inputs = [SIGN_ON, "FIND coal", "FIND oil", "STOP"]
    greeting, on, coal, oil, off = said(*inputs)
    rest = f"\n{on}/? \n{coal}/? \n{oil}/? STOP\n\n{off}"
    pasted = f"{TELNET}\n{greeting}/? {SIGN_ON}\nFIND coal\nFIND oil\n{rest}"
    piped = f"{SIGN_ON}\nFIND coal\nFIND oil\n{TELNET.partition(chr(10))[2]}\n{greeting}/? {rest}"
    for log in (pasted, piped):
        assert desk.fault(log) is None
        assert "`/? FIND gas` differs" in desk.fault(log.replace("FIND oil", "FIND gas"))


def test_a_password_with_no_echo(said, desk):
    marked = ["SCST", "anna", "{{password}}", "BASE VAULT", "{{wrong password}}", "BASE VAULT"]
    desk.target = replace(desk.target, keyring=Keyring(ANNAS))
    _, *replies = said(*marked)
    typed = [f"/? {each}\n\n" if "{{" not in each else "/? \n" for each in marked]
    log = "".join(map(str.__add__, typed, replies)) + "/? \nBASE VAULT: 4 DOCUMENTS\n"
    environment = {"SCS_PASSWORD": ANNAS, "SCS_PASSWORD_BASE_VAULT": VAULTS}
    assert desk.fault(log, keyring=Keyring(environment=environment)) is None
    assert "the password of user ANNA is needed" in desk.fault(log, keyring=Keyring())
    assert "refused the password" in desk.fault(log, keyring=Keyring(ANNAS))


def test_an_interrupt_in_a_log(desk):
    assert desk.fault(START + "/? FIND co^C\nDLN0201W {{*}}\n") is None


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "FILE: there is nothing to replay: it is empty"),
        ("\ufeff \r\n", "it is empty"),
        ("FIND coal\n", "no line starts with '/? '"),
        ("CNUCE PISA\n/? ", "nothing to replay"),
        ("/? \nHello\n/? \nHello\n", "nothing to replay"),
        (bytes(range(256)), "nothing to replay"),
        (gzip.compress(START.encode()), "compressed"),
        (START, "it checks nothing"),
        (START + "/? FIND coal\n", "line 3: the reply to `/? FIND coal` differs"),
        (START + "/? FIND coal\nQUERY 1\n", "+RESULT S=1: 8 DOCUMENTS"),
        (START + "/? FIND coal\n{{...}}\nRESULT S=1: 8 DOCUM", "differs"),
        (START + "/? STOP\nGUEST SIGNED OFF\n/? FIND coal\nx\n", "line 5: the service has hung up"),
        (START + "/? STOP\nGUEST SIGNED OFF\n/? ", "where the transcript has a prompt"),
        (START + "/? STOP\nGUEST SIGNED OFF\nmore\n", "-more"),
        (START + "Connection closed.\n/? FIND coal\n", "line 4: this input comes after the end"),
        ("Welcome\n" + START, "line 1: the greeting differs"),
        (START + "/?FIND coal\n", "line 3: a blank (input)"),
        (START + "/? {{PF3}}\n", "line 3: a teletype has no PF3 key"),
        (START + "/? {{ATTN}} now\n", "must end its line"),
        (START + "/? FIND {{password}}\nx\n", "does not ask for a password here"),
        ("/?! terminal 3279-9\n" + START, "line 1: a terminal is"),
        ("/?! terminal 3279-2 codepage=9\n" + START, "9 is none of 037"),
        ("/?! terminal 3279-2 size=10x10\n" + START, "at least 80x24"),
        ("/?! terminal teletype attributes\n" + START, "not attributes"),
        ("/?! format 2\n" + START, "/?! takes terminal"),
        ("/?! terminal 3279-2\n" + START + "/? FIND 漢\n", "a character that 037 lacks"),
        ("/?! terminal 3279-2\n" + START + f"/? {'x' * 200}\n", "does not fit"),
    ],
)
def test_what_must_not_pass(text, reason, desk):
    assert reason in desk.fault(text, keyring=Keyring("given"))


def test_a_password_in_the_log_stays_out_of_the_diff(desk):
    for text in (
        f"/? CONNECT CNUCE CCL {ANNAS} anna\nx\n",
        f"/? CONNECT CNUCE CCL anna {ANNAS}\nx\n",
        f"/? SCST\n{{{{...}}}}\n/? anna\n{{{{...}}}}\n/? {ANNAS}\nx\n",
        f"CONNECT CNUCE CCL {ANNAS} anna\n{START}",
        f"{START}/? BASE VAULT;P={VAULTS};X\nx\n",
        f"/?! terminal 3279-2\n{START}/? BASE VAULT;P={VAULTS} {{{{PF9}}}}\nx\n",
    ):
        fault = desk.fault(text)
        assert "differs" in fault
        assert not any(each in fault for each in (ANNAS, VAULTS, "**"))


def test_print_numbers_follow_the_replay(desk):
    for terminal in ("teletype", "3279-2"):
        script = (
            f"/?! terminal {terminal}\n{START}/? FIND coal\n/? PRINT\n/? OWN\n/? ..PURGE JOB=1\n"
        )
        text = desk.updated(script)
        assert "REMOVED PRINT 1" in text
        assert desk.fault(text.replace("PRINT 1", "PRINT 42").replace("JOB=1", "JOB=42")) is None
