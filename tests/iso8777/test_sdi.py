"""SAVE SDI: each new hit is printed for its owner exactly once."""

import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from scs.layout import STANDARD
from scs.limits import Limits
from scs.search.loading import Mode
from scs.stairs import sdi
from scs.stairs.host import Host
from scs.store import bases, jobs, users
from tests.dialogs import Searcher
from tests.iso8777.telling import load_texts

# Dies when the profile has moved on and the job is written, but neither is committed.
KILLED = """
import os, signal, sys
from scs.stairs import sdi
from scs.stairs.host import Host
from scs.store import jobs
from scs.store.database import Store

def submit(*arguments, real=jobs.submit):
    if real(*arguments).owner == "BOB":
        os.kill(os.getpid(), signal.SIGKILL)

jobs.submit = submit
list(sdi.run_profiles(Host(Store.open(sys.argv[1]))))
"""


def add(store, *titles, base="NEWS", **options):
    """The last word of a title is its accession number."""
    load_texts(store, base, [f"AN {each.split()[-1]}|TI {each}" for each in titles], **options)


def subscribe(store, user="ANN", search="FIND coal", base="news"):
    searcher = Searcher(store, user, "ISO")
    assert "FOR SDI" in searcher.ask(f"BASE {base}; {search}; SAVE SDI alert")
    return searcher


def run(store, limits=None):
    return list(sdi.run_profiles(Host(store, limits)))


def printed(store, user="ANN"):
    """The titles in each of the user's jobs."""
    texts = (jobs.content(store, job.id).decode() for job in jobs.every(store, owner=user))
    return [re.findall(r"(?m)^TI  (.*)", text) for text in texts]


@pytest.fixture
def news(store):
    add(store, "coal 1", "oil 2")
    subscribe(store)
    return store


def test_a_hit_deleted_by_hand_is_not_news(store):
    add(store, "coal 1", "coal 2")
    searcher = Searcher(store, "ANN", "ISO")
    assert "FOR SDI" in searcher.ask("BASE news; FIND coal; DELETE r2", "y", "SAVE SDI alert")
    add(store, "coal 3")
    run(store)
    assert printed(store) == [["coal 3"]]


def test_each_new_hit_is_printed_once_across_loads(news):
    assert run(news) == [sdi.Outcome("ANN", "ALERT")]
    add(news, "coal 3", "oil 4")
    add(news, "coal 5")
    run(news)
    run(news)
    add(news, "oil 6")
    run(news)
    add(news, "coal 7")
    run(news)
    assert printed(news) == [["coal 3", "coal 5"], ["coal 7"]]


def test_a_load_between_the_search_and_its_saving_is_not_lost(store):
    add(store, "coal 1")
    searcher = Searcher(store, "ANN", "ISO")
    searcher.ask("BASE news; FIND coal")
    add(store, "coal 2")
    searcher.ask("SAVE SDI")
    run(store)
    assert printed(store) == [["coal 2"]]


def test_a_profile_takes_the_sets_it_rests_on_and_all_its_bases(store):
    add(store, "coal 1")
    add(store, "coal 1", base="MORE")
    subscribe(store, search="FIND coal; FIND oil; FIND s1 not s2", base="news, more")
    add(store, "coal 2", "coal oil 3")
    add(store, "coal 2", base="MORE")
    run(store)
    assert printed(store) == [["coal 2", "coal 2"]]


def test_an_update_prints_only_what_has_become_a_hit(news):
    add(news, "coal 3")
    run(news)
    add(news, "coal 1", "now coal 2", "coal 3", "coal 4", mode=Mode.UPDATE)
    run(news)
    assert printed(news) == [["coal 3"], ["now coal 2", "coal 4"]]


def test_a_replaced_base_brings_no_old_hit_back(news):
    add(news, "coal 3")
    run(news)
    add(news, "coal 9", "coal 3", "coal 1", mode=Mode.REPLACE)
    run(news)
    add(news, "coal 10")
    run(news)
    assert printed(news) == [["coal 3"], ["coal 9"], ["coal 10"]]


def test_two_runs_at_once_print_once(news, monkeypatch):
    add(news, "coal 3")
    both_ready = threading.Barrier(2, timeout=20)

    def prepare(*arguments, real=sdi.prepare):
        both_ready.wait()
        return real(*arguments)

    monkeypatch.setattr(sdi, "prepare", prepare)
    with ThreadPoolExecutor(2) as pool:
        outcomes = [each for (each,) in pool.map(run, [news, news])]
    assert sorted(bool(each.job) for each in outcomes) == [False, True]
    assert printed(news) == [["coal 3"]]


def test_a_killed_run_loses_and_repeats_nothing(news):
    subscribe(news, "BOB")
    add(news, "coal 3")
    assert subprocess.run([sys.executable, "-c", KILLED, news.url]).returncode == -signal.SIGKILL
    assert (printed(news), printed(news, "BOB")) == ([["coal 3"]], [])
    run(news)
    assert printed(news) == printed(news, "BOB") == [["coal 3"]]


def test_a_full_spool_keeps_the_hits_for_later_and_stops_nobody_else(news):
    subscribe(news, "BOB")
    filler = Searcher(news, "ANN", "ISO")
    filler.ask("BASE news; FIND oil" + "; PRINT" * 4)
    taken = sum(job.size for job in jobs.every(news))
    add(news, "coal 3")
    ann, bob = run(news, Limits(spool_bytes=taken))
    assert ann.fault.startswith("DLN0101E")
    assert bob.job
    filler.ask("DELETE p1-p4", "y")
    run(news, Limits(spool_bytes=taken))
    assert printed(news) == printed(news, "BOB") == [["coal 3"]]


def test_a_profile_sees_only_what_its_owner_may(store):
    paragraphs = [replace(p, privacy=5) if p.name == "NOTES" else p for p in STANDARD.paragraphs]
    add(store, "coal 1", layout=replace(STANDARD, paragraphs=tuple(paragraphs)))
    users.add(store, "BOB", "secret", level=5)
    subscribe(store)
    subscribe(store, "BOB", "FIND ti,no=coal")
    load_texts(store, "NEWS", ["TI coal 2|NO hush", "TI oil 3|NO coal"])
    run(store)
    texts = {job.owner: jobs.content(store, job.id) for job in jobs.every(store)}
    assert (b"hush" in texts["ANN"], b"hush" in texts["BOB"]) == (False, True)
    assert (printed(store), printed(store, "BOB")) == ([["coal 2"]], [["coal 2", "oil 3"]])

    add(store, "coal 4")
    bases.update(store, "NEWS", access=frozenset({"BOB"}))
    assert [(each.fault or "")[:8] for each in run(store)] == ["DLN0084E", ""]
    assert printed(store) == [["coal 2"]]


def test_a_deleted_profile_stops(news):
    Searcher(news, "ANN", "ISO").ask("DELETE save=alert", "y")
    assert run(news) == []


def test_the_operators_command(scs, tmp_path):
    scs("run", "--dialect", "ISO", input="FIND coal; SAVE SDI alert")
    (tmp_path / "new.jsonl").write_text('{"TI": "More coal"}\n{"TI": "More oil"}\n')
    scs("load", "EURO", tmp_path / "new.jsonl")
    assert scs("sdi", "run").stdout == (
        "GUEST ALERT: 1 NEW DOCUMENT, PRINT 1 ON OFFLINE\nRAN 1 PROFILE\n"
    )
    assert scs("sdi", "run").stdout == "GUEST ALERT: NOTHING NEW\nRAN 1 PROFILE\n"
