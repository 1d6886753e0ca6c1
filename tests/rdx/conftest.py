import shutil
from contextlib import ExitStack, closing

import pytest

from scs.store.database import Store
from tests import live
from tests.conftest import install_samples

pytest.register_assert_rewrite("tests.rdx.bench")

from tests.rdx.bench import OPENING, Wire, furnish  # noqa: E402


@pytest.fixture(scope="package")
def home(template, tmp_path_factory):
    path = tmp_path_factory.mktemp("rdx")
    shutil.copy(template(install_samples), path)
    return path


@pytest.fixture(scope="package")
def served(home):
    """The server's store. A test that changes a base or a user makes one of its own."""
    with closing(Store.open(f"sqlite:///{home / 'scs.db'}")) as store:
        furnish(store)
        yield store


@pytest.fixture(scope="package")
def port(home, served):
    with live.serving(home, "--rdx-port=0") as server:
        yield server.rdx_port


@pytest.fixture
def connect(port):
    with ExitStack() as stack:
        yield lambda script="": stack.enter_context(closing(Wire(port))).play(script)


@pytest.fixture
def rdx(connect):
    """In STAMPS as db, with the key list k of FT and the empty record set s."""
    return connect(OPENING)
