"""``scs replay``."""

import socket
from xml.etree import ElementTree

import pytest

from tests.replay.homes import ANNAS, VAULTS

GOOD = "/? SCST GUEST GUEST\n{{...}}\n/? FIND coal\n{{...}}\nRESULT S={{*}}: 8 DOCUMENTS\n"
BAD = GOOD.replace("8 DOC", "9 DOC")
LOCKED = (
    "/? SCST {{password user ANNA}} anna\n{{...}}\n"
    "/? BASE VAULT;P={{password base VAULT}}\nBASE VAULT: 4 DOCUMENTS\n"
)


def written(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())
    return path


def test_folders_diffs_and_junit(scs, tmp_path):
    folder, report = tmp_path / "rolls", tmp_path / "report.xml"
    bad = written(folder / "a<\x1b.txt", BAD)
    good = written(folder / "deeper" / "b", GOOD)
    written(folder / "README.txt", "Not one.")
    (tmp_path / "void").mkdir()
    assert scs("replay", good).output == f"PASSED {good}\n1 TRANSCRIPT, 0 FAILED\n"
    before = (scs.home / "scs.db").read_bytes()
    result = scs("replay", folder, tmp_path / "void", tmp_path / "gone", "--junit", report)
    name = str(bad).replace("\x1b", "\\x1b")
    assert result.exit_code == 1
    assert result.output.splitlines() == [
        f"FAILED {name}, line 3: the reply to `/? FIND coal` differs",
        *(f"--- {name} (expected)", f"+++ {name} (actual)", "@@ -4,2 +4,2 @@", " {{...}}"),
        *("-RESULT S={{*}}: 9 DOCUMENTS", "+RESULT S={{*}}: 8 DOCUMENTS", f"PASSED {good}"),
        f"FAILED {tmp_path / 'void'}: the folder holds no transcript",
        f"FAILED {tmp_path / 'gone'}: No such file or directory",
        "4 TRANSCRIPTS, 3 FAILED",
    ]
    suite = ElementTree.parse(report).find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("4", "3")
    assert "+RESULT" in suite.find("testcase/failure").text
    assert (scs.home / "scs.db").read_bytes() == before


def test_update_changes_only_what_differs(scs, tmp_path):
    def dressed(text):
        return f"/?# Coal\n{text}/?# The end\n".replace("\n", "\r\n")

    path = written(tmp_path / "a.txt", dressed(BAD))
    path.chmod(0o600)
    assert scs("replay", "--update", path).output.startswith("UPDATED")
    assert path.read_bytes() == dressed(GOOD).encode()
    assert path.stat().st_mode & 0o777 == 0o600
    assert scs("replay", "--update", path).output.startswith("PASSED")


def test_update_leaves_a_file_that_it_cannot_finish(private_scs, tmp_path):
    for text in (LOCKED, BAD + "/? STOP\n/? FIND oil\n"):
        path = written(tmp_path / "a.txt", text)
        assert private_scs("replay", "--update", "--password", "no", path).exit_code == 1
        assert path.read_text() == text


def test_attributes_on_request(scs, tmp_path):
    path = written(tmp_path / "a.txt", "/?! terminal 3279-2\n/? SCST\n/? GUEST\n")
    scs("replay", "--update", "--attributes", path)
    assert "5-80 input dark" in path.read_text()
    assert scs("replay", path).exit_code == 0
    assert scs("replay", written(path, path.read_text().replace(" dark", ""))).exit_code == 1


@pytest.mark.parametrize(
    ("options", "environment"),
    [
        (["--password", ANNAS, "--base-password", f"vault={VAULTS}"], {}),
        (["--user-password", f"ANNA={ANNAS}"], {"SCS_PASSWORD": VAULTS}),
        (["--password", VAULTS], {"SCS_PASSWORD_USER_ANNA": ANNAS, "SCS_PASSWORD": "no"}),
    ],
)
def test_passwords(options, environment, private_scs, tmp_path):
    path = written(tmp_path / "a.txt", LOCKED.replace("4 DOC", "5 DOC"))
    assert private_scs("replay", "--update", path, *options, env=environment).exit_code == 0
    assert path.read_text() == LOCKED


@pytest.mark.parametrize(
    "options",
    [["--connect", "host"], ["--size", "big"], ["--attributes"], ["--user-password", "hunter2"]],
)
def test_wrong_usage(options, scs):
    result = scs("replay", "a.txt", *options)
    assert result.exit_code == 2
    assert "hunter2" not in result.output


def test_a_silent_server_and_none(scs, tmp_path):
    path = written(tmp_path / "a.txt", GOOD)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        options = ["--connect", f"127.0.0.1:{listener.getsockname()[1]}", "--timeout", "0.1"]
        assert "line 1: the service stayed silent for 0.1" in scs("replay", path, *options).output
    assert "cannot connect to 127.0.0.1" in scs("replay", path, *options).output
