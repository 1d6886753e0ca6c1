"""What some tests need from outside the repository."""

import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("SCS_SHARED", ROOT.parent / "shared"))


def shared(relative):
    """A file of the public test data, which is not part of the repository."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"the shared data has no {relative}")
    return path


def program(name, path=None):
    found = shutil.which(name, path=path)
    if found is None:
        if os.environ.get("CI"):
            pytest.fail(f"{name} is not installed, and CI must have it")
        pytest.skip(f"{name} is not installed")
    return found
