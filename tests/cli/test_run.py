import json
import os
import subprocess
import sys

import pytest

from tests import live

STRATEGY = "FIND Østergaard\nFIND S=1 AND PY>=1976\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_strategy_runs_from_a_file_or_a_pipe_however_it_was_saved(scs, tmp_path, encoding):
    expected = scs("run", input=STRATEGY).stdout
    assert "RESULT S=2: 1 DOCUMENT" in expected
    saved = STRATEGY.replace("\n", "\r\n").encode(encoding)
    (tmp_path / "strategy").write_bytes(saved)
    assert scs("run", tmp_path / "strategy").stdout == expected
    command = [sys.executable, "-m", "scs", "--home", scs.home, "run"]
    assert subprocess.run(command, input=saved, capture_output=True).stdout.decode() == expected


def test_a_refused_command_fails_the_run_which_goes_on(scs):
    result = scs("run", "--json", input="FIND (\nBASE EURO;P=secret\nFIND coal\nSTOP\nFIND oil\n")
    replies = [json.loads(line) for line in result.stdout.splitlines()]
    assert result.exit_code == 1
    assert [(each["input"], each["ok"], each["sets"]) for each in replies] == [
        ("FIND (", False, []),
        ("BASE EURO;P=******", True, []),
        ("FIND coal", True, [{"number": 1, "documents": 8}]),
        ("STOP", True, []),
    ]


def test_paging_is_off(scs):
    result = scs("run", "--dialect", "stairs", input="..SELECT PY GE 1970\n..BROWSE\n")
    assert (result.exit_code, result.stdout.count(" OF 200\n")) == (0, 200)


def test_an_unknown_base_or_user_runs_nothing(scs):
    for option, cause in ("--base", "no base NONE"), ("--user", "no user NONE"):
        result = scs("run", option, "none", input="FIND coal\n")
        assert (result.exit_code, result.stdout) == (1, "")
        assert cause in result.stderr


def test_a_wrong_password_for_the_first_base_runs_nothing(scs):
    assert scs("base", "set", "EURO", "--password-stdin", input="sesame\n").exit_code == 0
    assert "RESULT S=1" in scs("run", "--base", "EURO", input="sesame\nFIND coal\n").stdout
    result = scs("run", "--base", "EURO", input="wrong\nFIND coal\n")
    assert (result.exit_code, "FIND" in result.stdout, "wrong" in result.stdout) == (
        1,
        False,
        False,
    )


def test_json_has_the_sets_of_a_line_that_ends_in_stop(scs):
    result = scs("run", "--json", "--dialect", "ISO", input="FIND coal; STOP\n")
    assert json.loads(result.stdout)["sets"] == [{"number": 1, "documents": 8}]


def test_a_held_session_is_taken_only_when_asked_for(scs):
    scs("run", input="FIND coal\nSTOP HOLD\n")
    assert "RESULT S=1:" in scs("run", input="FIND oil\n").stdout
    assert "RESULT S=2:" in scs("run", "--resume", input="FIND oil\n").stdout


def test_at_a_keyboard_it_prompts_and_pauses(scs):
    scs("base", "list")
    main, side = os.openpty()
    command = [sys.executable, "-m", "scs", "--home", scs.home, "run"]
    with (
        os.fdopen(main, "r+b", buffering=0) as screen,
        live.running(command, stdin=side, stdout=side, stderr=side) as process,
    ):
        os.close(side)
        replies = [live.read_until(screen, b"/? ")]
        for line in b"FIND coal\n", b"SHOW\n", b"\x04":
            screen.write(line)
            replies.append(live.read_until(screen, b"/? "))
        assert process.wait(live.SECONDS) == 0
    assert b"RESULT S=1: 8 DOCUMENTS" in replies[1]
    assert replies[2].count(b"DOCUMENT ") == 1
