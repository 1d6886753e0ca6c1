"""`python -m tests.store.victim URL WORK FAULT`: a process that comes to grief while writing."""

import os
import resource
import signal
import sys

from sqlalchemy import event

from scs.errors import StoreUnavailable
from scs.store import decks, jobs, saved, users
from scs.store.database import Store

LARGE = "* a comment\n" * 250_000  # outgrows SQLite's cache, so that some of it reaches the disk


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def die_after_the_large_value(connection, cursor, statement, parameters, context, many):
    values = parameters.values() if isinstance(parameters, dict) else parameters
    if any(len(str(getattr(value, "obj", value))) >= len(LARGE) for value in values):
        die()


def print_job(store):
    with store.writing() as connection:
        jobs.submit(connection, "GUEST", "OFFLINE", "TEXT", "", 1, LARGE.encode(), 10**9)


WORK = {
    "deck": lambda store: decks.put(store, "messages", {"VIEMSGSC": "*\n", "DLNMSGSC": LARGE}),
    "save": lambda store: saved.put(store, "GUEST", "search", "ONE", LARGE),
    "print": print_job,
}

if __name__ == "__main__":
    url, work, fault = sys.argv[1:]
    if work == "create":
        Store.open(url, lambda store: (users.add(store, "GUEST", "GUEST"), die()))
    store = Store.open(url)
    if fault == "killed":
        event.listen(store.engine, "after_cursor_execute", die_after_the_large_value)
    elif fault == "full":
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(LARGE) // 2,) * 2)
    try:
        WORK[work](store)
    except StoreUnavailable:
        users.add(store, "SMALL", "the store is still in working order")
        sys.exit(3)
    die()
