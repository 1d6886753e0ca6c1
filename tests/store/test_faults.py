import signal
import subprocess
import sys
from contextlib import closing

import pytest

from scs.store import decks, jobs, saved, users
from scs.store.database import Store
from tests.needs import ROOT
from tests.store.contents import everything
from tests.store.victim import LARGE

WRITTEN = {
    "deck": lambda store: decks.get(store)["messages"]["DLNMSGSC"],
    "save": lambda store: saved.get(store, "GUEST", "search", "ONE").text,
    "print": lambda store: jobs.content(store, 1).decode(),
}


def victim(*arguments):
    return subprocess.call([sys.executable, "-m", "tests.store.victim", *arguments], cwd=ROOT)


@pytest.mark.parametrize("work", WRITTEN)
@pytest.mark.parametrize("fault", ["killed", "full"])
def test_an_interrupted_write_leaves_nothing(store, scs, work, fault):
    if fault == "full" and store.engine.name != "sqlite":
        pytest.skip("the limit on file size does not reach the server")
    decks.put(store, "messages", {"VIEMSGSC": "* old\n", "DLNMSGSC": "* old\n"})
    saved.put(store, "GUEST", "search", "ONE", "old")
    before = everything(store)
    store.close()  # so that the next to open it must recover it
    if fault == "full":
        assert victim(store.url, work, fault) == 3
        users.remove(store, "SMALL")
    else:
        assert victim(store.url, work, fault) == -signal.SIGKILL
    assert everything(store) == before
    assert scs("--db", store.url, "check").exit_code == 0


@pytest.mark.parametrize("work", WRITTEN)
def test_an_acknowledged_write_survives_a_kill(store, work):
    store.close()
    assert victim(store.url, work, "none") == -signal.SIGKILL
    assert WRITTEN[work](store) == LARGE


def test_a_first_start_that_is_killed_is_done_again(tmp_path):
    url = f"sqlite:///{tmp_path}/scs.db"
    assert victim(url, "create", "killed") == -signal.SIGKILL
    with closing(Store.open(url, lambda store: users.add(store, "AGAIN", "x"))) as store:
        assert [user.name for user in users.every(store)] == ["AGAIN"]


def test_first_starts_at_once_make_one_store(tmp_path):
    command = [sys.executable, "-m", "scs", "--home", tmp_path / "home", "init"]
    starts = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(3)]
    said = [start.communicate()[0] for start in starts]
    assert [start.returncode for start in starts] == [0, 0, 0]
    assert sum(each.startswith("CREATED") for each in said) == 1
