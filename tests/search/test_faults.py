"""Loads and merges are all or nothing, whatever happens to them or beside them."""

import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from threading import Barrier

import pytest

from scs.errors import Failure
from scs.search import merging, updating
from scs.search.loading import Mode, load
from scs.search.segments import building
from scs.store import saved
from scs.store.inverted import blocks
from scs.store.inverted.tables import segments
from tests.needs import ROOT
from tests.search import faulty_load
from tests.search.making import faults, found, opened, record, rows, titles


@pytest.mark.skipif(sys.platform == "win32", reason="needs fork and resource limits")
@pytest.mark.parametrize(
    ("mode", "fault", "after"),
    [
        (Mode.UPDATE, "kill", ([3], [4, 5])),
        (Mode.REPLACE, "kill", ([], [1, 2])),
        (Mode.UPDATE, "full", ([3], [4, 5])),
    ],
)
def test_a_fault_at_every_commit_of_a_load_and_its_merge(store, mode, fault, after):
    if fault == "full" and store.engine.name != "sqlite":
        pytest.skip("the limit on file size does not reach a database server")
    command = [sys.executable, "-m", faulty_load.__name__, store.url, mode, fault]
    pipes = dict.fromkeys(("stdin", "stdout"), subprocess.PIPE)
    before, outcomes = ([1, 2, 3], []), []
    with subprocess.Popen(
        command, cwd=ROOT, text=True, stderr=subprocess.DEVNULL, **pipes
    ) as loader:
        for commit in count(1):
            name = f"B{commit}"
            load(store, name, faulty_load.versions("old"))
            assert rows(store, segments, segments.c.base_id.is_(None)) == 0  # swept by that load
            print(name, commit, file=loader.stdin, flush=True)
            ending = int(loader.stdout.readline())
            index = opened(store, name)
            outcomes.append((found(index, "old"), found(index, "new")))
            allowed = {
                faulty_load.FINISHED: [after],
                faulty_load.FINISHED_DESPITE_FAULT: [after],
                faulty_load.REFUSED: [before],
                -signal.SIGKILL: [before, after],
            }
            assert outcomes[-1] in allowed[ending]
            assert faults(store, name) == []
            if ending == faulty_load.FINISHED:
                break
    assert outcomes.count(before) == 3  # the segment, its blocks, and publishing them
    assert outcomes.count(after) > 3


def test_two_loads_at_once_both_succeed(store, monkeypatch):
    monkeypatch.setattr(building, "MOST_WEIGHT", 5_000)
    both_staging = Barrier(2, timeout=20)

    def records(word):
        yield from (record(ACCESSION=f"{word}{n}", TITLE=word) for n in range(20))
        both_staging.wait()
        yield record(ACCESSION="shared", TITLE="shared")

    with ThreadPoolExecutor() as pool:
        results = pool.map(lambda word: load(store, "B", records(word), mode=Mode.UPDATE), "ab")
        assert sorted(results) == [(20, 1), (21, 0)]
    index = opened(store)
    assert sorted([found(index, "a"), found(index, "b")]) == [[*range(1, 21)], [*range(22, 42)]]
    assert (found(index, "shared"), faults(store)) == ([42], [])


@pytest.mark.parametrize(("module", "step"), [(updating, "updated"), (merging, "next_group")])
def test_an_update_or_merge_that_is_overtaken_undoes_nothing(store, monkeypatch, module, step):
    def version(accession, title):
        return load(store, "B", [record(ACCESSION=accession, TITLE=title)], mode=Mode.UPDATE)

    def overtaken(*arguments):
        monkeypatch.undo()
        result = getattr(module, step)(*arguments)
        monkeypatch.setattr(merging, "merge", lambda *_: None)
        version("1", "second")
        return result

    load(store, "B", [record(ACCESSION=an, TITLE="first") for an in "123"])
    monkeypatch.setattr(module, step, overtaken)
    version("2", "second")
    index = opened(store)
    assert (found(index, "first"), found(index, "second"), faults(store)) == ([3], [4, 5], [])


def test_others_search_and_save_during_a_load(store, monkeypatch):
    monkeypatch.setattr(building, "MOST_WEIGHT", 1)
    load(store, "B", titles("word"))
    seen = []

    def records():
        for each in titles("word", "word", "word"):
            yield each
            saved.put(store, "GUEST", "search", "MINE", "text")
            seen.append(found(opened(store), "word"))

    load(store, "B", records())
    assert (seen, found(opened(store), "word")) == ([[1]] * 3, [1, 2, 3, 4])


def test_a_reader_sees_only_whole_loads(store):
    def updates():
        for _ in range(15):
            load(store, "B", [record(ACCESSION=an, TITLE="a b") for an in "12"], mode=Mode.UPDATE)

    load(store, "B", [record(ACCESSION=an, TITLE="a b") for an in "12345"])
    with ThreadPoolExecutor() as pool:
        loader, counts = pool.submit(updates), set()
        while not loader.done():
            counts.add(len(found(opened(store, cache_bytes=0), "a b")))
        loader.result()
    assert counts == {5}


def test_a_load_whose_work_was_swept_fails_whole(store, monkeypatch):
    monkeypatch.setattr(building, "MOST_WEIGHT", 1)
    load(store, "B", titles("old"))

    def records():
        yield from titles("new", "new")
        monkeypatch.setattr(blocks, "_LEASE_SECONDS", -1)
        blocks.sweep(store)

    with pytest.raises(Failure, match="idle so long"):
        load(store, "B", records())
    assert (found(opened(store), "$"), faults(store)) == ([1], [])
