import shutil
from dataclasses import replace

import pytest

from scs.errors import Failure
from scs.limits import Limits
from scs.replay import reading, running, updating
from tests.replay.homes import KEYRING, install_private


class Desk:
    """Replays text in process."""

    def __init__(self, target, path):
        self.target, self.path = target, path

    def read(self, text):
        self.path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return reading.read(self.path, self.target.phrases)

    def fault(self, text, **changes):
        """Why it fails, or None."""
        try:
            running.check(self.read(text), replace(self.target, **changes))
        except Failure as failure:
            return str(failure).replace(str(self.path), "FILE")
        return None

    def updated(self, text, **options):
        return updating.updated(self.read(text), self.target, **options)


@pytest.fixture(scope="session")
def private_target(template):
    with running.in_process(f"sqlite:///{template(install_private)}", Limits()) as target:
        yield replace(target, keyring=KEYRING)


@pytest.fixture
def desk(private_target, tmp_path):
    return Desk(private_target, tmp_path / "dialog.txt")


@pytest.fixture
def private_scs(scs, template):
    scs.home.mkdir()
    shutil.copy(template(install_private), scs.home)
    return scs
