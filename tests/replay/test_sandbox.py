"""Replay in process leaves the store as it found it."""

import pytest
from sqlalchemy import delete, select

from scs.errors import StoreUnavailable
from scs.limits import Limits
from scs.replay import running, transcript, updating
from scs.store import jobs, schema
from scs.store.sandbox import Sandbox
from tests.dialogs import Searcher

INPUTS = [
    *("AQTL GUEST GUEST", "..DISPLAY", "..EXEC old", "..PURGE SAVE=old", "..SAVE new", "..PRINT"),
    *("..INFO PRINTS", "..OFF CONT"),
]


def rows(store):
    with store.reading() as connection:
        return [connection.execute(select(table)).all() for table in schema.metadata.sorted_tables]


def test_nothing_is_changed_and_nobody_waits(euro_store):
    Searcher(euro_store, dialect="STAIRS").ask(
        "..SEARCH coal", "..SAVE old", "..PRINT", "..OFF CONT"
    )
    before = rows(euro_store)
    script = transcript.parse("script", [f"/? {line}" for line in INPUTS])
    with running.in_process(euro_store.url, Limits()) as target, euro_store.writing():
        text = updating.updated(script, target)
        running.check(transcript.parse("again", text.splitlines()), target)
    assert "/? ..DISPLAY\nThere has been no search yet." in text
    assert "RESULT S=1: 8 DOCUMENTS" in text
    assert "PRINT 1 QUEUED" in text
    assert rows(euro_store) == before
    searcher = Searcher(euro_store, dialect="STAIRS")
    assert "PRINT 2 QUEUED" in searcher.ask("..PRINT 1")
    assert [job.id for job in jobs.every(euro_store)] == [1, 2]

    # What the recorded session itself saved is not in the way of its replay.
    searcher.ask("..SAVE new")
    with running.in_process(euro_store.url, Limits()) as target:
        running.check(transcript.parse("later", text.splitlines()), target)


def test_a_lasting_table_cannot_be_written(euro_store):
    sandbox = Sandbox(euro_store.url)
    with pytest.raises(StoreUnavailable), sandbox.writing() as connection:
        connection.execute(delete(schema.users))
    sandbox.close()
