"""What is checked without installing. CI also runs tests/installed.py."""

import os
import shutil
import subprocess
from configparser import ConfigParser

import pytest

from tests.needs import ROOT

# Stands in for Python in a new checkout: makes itself the environment, and notes each call.
PYTHON = """#!/bin/sh
case "$1 $2" in
"-m venv") mkdir -p "$3/bin" && cp "$0" "$3/bin/python" ;;
"-m pip") echo pip ;;
-c*) ;;
*) printf '[%s]' "$@" ;;
esac
"""


def test_setup_lists_every_package():
    setup = ConfigParser()
    setup.read(ROOT / "setup.cfg")
    folders = {path.parent.relative_to(ROOT) for path in (ROOT / "scs").rglob("*.py")}
    data = {"scs.maps", "scs.msgfiles", "scs.cics_tables", "scs.euro_db"}
    assert set(setup["options"]["packages"].split()) == {".".join(f.parts) for f in folders} | data


@pytest.fixture
def run(tmp_path):
    checkout = tmp_path / "a checkout"
    shutil.copytree(ROOT / "tools", checkout / "tools")
    for name in ("setup.cfg", "pyproject.toml"):
        shutil.copy(ROOT / name, checkout)

    def run(*arguments, python=PYTHON):
        fake = tmp_path / "python"
        fake.write_text(python)
        fake.chmod(0o700)
        command = [checkout / "tools/run", *arguments]
        environment = {**os.environ, "PYTHON": str(fake)}
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    run.setup = checkout / "setup.cfg"
    return run


@pytest.mark.parametrize(
    ("arguments", "passed"),
    [
        ([], "[serve]"),
        (["--port", "23"], "[serve][--port][23]"),
        (["--home", "a b"], "[--home][a b][serve]"),
        (["--home=h", "--port", "23"], "[--home=h][serve][--port][23]"),
        (["--home", "h", "load", "A", "*", "--update"], "[--home][h][load][A][*][--update]"),
        (["--help"], "[--help]"),
    ],
)
def test_run_passes_its_arguments_on(run, arguments, passed):
    assert run(*arguments).stdout == f"[-P][-m][scs]{passed}"


def test_run_installs_again_only_after_a_change(run):
    assert ["\npip\n" in run().stderr for _ in range(2)] == [True, False]
    run.setup.write_text("changed")
    assert "\npip\n" in run().stderr


def test_run_refuses_an_old_python(run):
    result = run(python='#!/bin/sh\n[ "$1" = --version ] && echo Python 3.9.2')
    assert result.returncode == 1
    assert "needs Python 3.11 or later (found: Python 3.9.2)" in result.stderr
