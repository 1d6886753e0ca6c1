import subprocess
import sys

import pytest

from tests.needs import ROOT


@pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")
def test_the_load_test_gets_its_answers():
    """Its times, and so its exit status, are not this test's business."""
    command = [sys.executable, "tools/load_test.py", "euro_db/EURO.jsonl"]
    command += ["--terminals=40", "--seconds=1"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert result.stdout.count("errors: 0\n") == 3, result.stdout + result.stderr
