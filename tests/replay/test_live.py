"""Real clients at a real server: their logs and traces, and its recordings, all replay."""

import os
import shutil
import subprocess

import pytest

from tests import live, needs
from tests.replay.homes import ANNAS, VAULTS, install_private

PASSWORDS = {"SCS_PASSWORD_USER_ANNA": ANNAS, "SCS_PASSWORD_BASE_VAULT": VAULTS}


@pytest.fixture(scope="module")
def server(template, tmp_path_factory):
    home = tmp_path_factory.mktemp("served")
    shutil.copy(template(install_private), home)
    with live.serving(home, "--record", home / "rolls") as running:
        running.rolls = home / "rolls"
        yield running


@pytest.fixture
def replays(server, private_scs):
    """Checks these files and the newest recording, in process and over the network."""
    earlier = set(server.rolls.iterdir())

    def check(*paths):
        [roll] = set(server.rolls.iterdir()) - earlier
        assert not any(each in roll.read_text() for each in (ANNAS, VAULTS))
        for way in ([], ["--connect", f"{live.HOST}:{server.port}"]):
            result = private_scs("replay", roll, *paths, *way, env=PASSWORDS)
            assert result.exit_code == 0, result.output

    return check


def test_telnet_under_script(server, replays, tmp_path):
    log, pipe = tmp_path / "typescript", subprocess.PIPE
    command = [
        needs.program("script"),
        "-c",
        f"{needs.program('telnet')} {live.HOST} {server.port}",
    ]
    typed = ["SCST\n", "anna\n", f"{ANNAS}\n", "FIND cok\x7fal\n", "\x03", "PRINT\n", "STOP\n"]
    environment = {**os.environ, "TERM": "xterm"}
    with live.running(
        [*command, log], stdin=pipe, stdout=pipe, bufsize=0, env=environment
    ) as script:
        for text in typed:
            live.read_until(script.stdout, b"\n/? ")
            script.stdin.write(text.encode())
        script.wait(live.SECONDS)
    assert "RESULT S=1: 8 DOCUMENTS" in log.read_text()
    replays(log)


@pytest.mark.parametrize(
    ("prefix", "options"),
    [("", ["-model", "3279-3", "-codepage", "273"]), ("N:", ["-model", "3278-2"])],
    ids=["TN3270E", "plain"],
)
def test_s3270_traces(prefix, options, server, replays, private_scs, tmp_path):
    trace, text = tmp_path / "x3trc", tmp_path / "converted.txt"
    with live.S3270(server.port, "-trace", "-tracefile", trace, *options, prefix=prefix) as s3270:
        for line in ("SCST", "anna", ANNAS, "FIND Lefèvre OR [1]", "FIND Lefèvre"):
            s3270.ask(line)
        for key in ("PF(5)", "Clear()", "PA(1)"):
            s3270.press(key)
        s3270.type(f"BASE VAULT;P={VAULTS}")
        for key in ("PF(4)", "Enter()", "PF(3)"):
            s3270.press(key)
        s3270.attempt("Trace(off)")
    assert private_scs("replay", trace, "--convert", text, "--attributes").exit_code == 0
    assert "{{password base VAULT}} {{ENTER}}" in text.read_text()
    assert not any(each in text.read_text() for each in (ANNAS, VAULTS, "**"))
    replays(trace, text)

    lines = trace.read_text(errors="replace").splitlines(keepends=True)
    last_key = max(at for at, line in enumerate(lines) if line.startswith("> 0x"))
    hexadecimal = next(at for at, line in enumerate(lines) if line.startswith("< 0x20"))
    for damaged, reason in (
        (lines[: last_key + 1], "the trace ends before the reply"),
        (lines[:hexadecimal] + lines[hexadecimal + 1 :], "FAILED"),
        (lines[:20], "nothing to replay"),
    ):
        trace.write_text("".join(damaged))
        assert reason in private_scs("replay", trace).output


def test_the_port_for_teletypes(server, private_scs, tmp_path):
    path = tmp_path / "a.txt"
    text = "/? SCST\n{{...}}\n/? anna\n{{...}}\n/? \nSIGNED ON AS ANNA\n{{...}}\n"
    options = ["replay", path, "--connect", f"{live.HOST}:{server.tty_port}"]
    path.write_text(text)
    assert private_scs(*options, env=PASSWORDS).exit_code == 0
    path.write_text(f"/?! terminal 3279-2\n{text}")
    assert "serves only teletypes" in private_scs(*options).output
