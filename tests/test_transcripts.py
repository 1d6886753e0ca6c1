"""The behaviour tests: every file under transcripts/ is replayed on a new home's store.

Those in a folder named ``private`` also find the user ANNA and the base VAULT, which have
passwords. ``SCS_UPDATE=1 pytest tests/test_transcripts.py -k NAME`` rewrites what is expected.
"""

import os
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from scs.errors import Failure
from scs.limits import Limits
from scs.replay import reading, running, updating
from tests.conftest import install_samples
from tests.replay.homes import KEYRING, install_private

FOLDER = Path(__file__).with_name("transcripts")


@pytest.fixture(scope="module")
def target(template):
    with ExitStack() as stack:

        @cache
        def made(furnish):
            url = f"sqlite:///{template(furnish)}"
            return replace(stack.enter_context(running.in_process(url, Limits())), keyring=KEYRING)

        yield made


@pytest.mark.parametrize(
    "path", list(reading.files_in([FOLDER])), ids=lambda path: path.relative_to(FOLDER).as_posix()
)
def test_transcript(path, target):
    service = target(install_private if path.parent.name == "private" else install_samples)
    try:
        if os.environ.get("SCS_UPDATE") and (
            text := updating.updated(reading.read(path, service.phrases), service)
        ):
            path.write_text(text, encoding="utf-8")
        running.check(reading.read(path, service.phrases), service)
    except Failure as failure:
        raise pytest.fail.Exception(str(failure), pytrace=False) from None
