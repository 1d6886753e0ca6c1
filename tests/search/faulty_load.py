"""A load that meets a fault: ``python -m tests.search.faulty_load URL MODE kill|full``.

For each line read, a fresh process loads the base that the line names. It is killed, or its disk
fills, just before the commit that the line numbers. The line written tells how the process ended.
"""

import os
import resource
import signal
import sys
from itertools import count

from sqlalchemy import event

from scs.errors import StoreUnavailable
from scs.search.loading import Mode, load
from scs.store.database import Store
from tests.search.making import record

FINISHED, FINISHED_DESPITE_FAULT, REFUSED = 0, 2, 3


def versions(title):
    return [
        record(ACCESSION=f"{number}", TITLE=title) for number in range(2 if title == "new" else 3)
    ]


def load_with_fault(url, mode, fault, name, fatal_commit):
    store, commits = Store(url), count(1)

    @event.listens_for(store.engine, "commit")
    def before_commit(connection):
        if connection.info.pop("wrote", False) and next(commits) == fatal_commit:
            if fault == "kill":
                os.kill(os.getpid(), signal.SIGKILL)
            resource.setrlimit(resource.RLIMIT_FSIZE, (1, 1))

    @event.listens_for(store.engine, "before_cursor_execute")
    def before_statement(connection, cursor, statement, *_):
        if statement.startswith(("INSERT", "UPDATE", "DELETE")):
            connection.info["wrote"] = True

    try:
        load(store, name, versions("new"), mode=Mode(mode))
    except StoreUnavailable:
        return REFUSED
    return FINISHED_DESPITE_FAULT if next(commits) > fatal_commit else FINISHED


if __name__ == "__main__":
    for line in sys.stdin:
        name, commit = line.split()
        if not (child := os.fork()):
            os._exit(load_with_fault(*sys.argv[1:], name, int(commit)))
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
