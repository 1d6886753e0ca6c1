"""A throw-away PostgreSQL. `python -m tests.postgres COMMAND...` gives it as SCS_TEST_DB."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path

import pytest
from sqlalchemy import make_url

from tests import needs


class Cluster:
    def __init__(self):
        pytest.importorskip("psycopg")
        debian = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
        initdb = needs.program("initdb", os.pathsep.join([*debian, os.environ["PATH"]]))
        self._programs = Path(initdb).resolve().parent
        # PostgreSQL will not run as root, and its own user cannot enter pytest's folders.
        self._user = "postgres" if os.geteuid() == 0 else None
        self._folder = tempfile.mkdtemp(prefix="scs-postgres-")
        if self._user:
            shutil.chown(self._folder, self._user)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self._port = probe.getsockname()[1]
        self.url = f"postgresql://scs@127.0.0.1:{self._port}/postgres"

    def __enter__(self):
        self._run("initdb", "--username=scs", "--auth=trust", "--no-sync", "-EUTF8", "--locale=C")
        self.start()
        return self

    def __exit__(self, *exception):
        self.stop("immediate")
        shutil.rmtree(self._folder)

    def start(self):
        options = f"-F -h 127.0.0.1 -p {self._port} -k {self._folder}"
        self._run("pg_ctl", "start", "--log=data/log", "-o", options)

    def stop(self, mode="fast"):
        self._run("pg_ctl", "stop", "--mode", mode)

    def _run(self, program, *arguments):
        subprocess.run(
            [self._programs / program, *arguments, "-D", "data"],
            cwd=self._folder,
            user=self._user,
            check=True,
            stdout=subprocess.DEVNULL,
        )


@contextmanager
def _created(url, kind, how_made, how_dropped):
    import psycopg

    name = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"CREATE {kind} {name} {how_made}")
    yield name
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"DROP {kind} {name} {how_dropped}")


@contextmanager
def empty_schema(url):
    """The URL of a new schema in that database."""
    with _created(url, "SCHEMA", "", "CASCADE") as name:
        address = make_url(url).update_query_dict({"options": f"-csearch_path={name}"})
        yield address.render_as_string(hide_password=False)


@contextmanager
def new_database(url, copy_of=None):
    """The URL of a new database on that server: empty, or a copy of the one at another URL."""
    template = make_url(copy_of).database if copy_of else "template0"
    with _created(url, "DATABASE", f"TEMPLATE {template}", "WITH (FORCE)") as name:
        yield make_url(url).set(database=name).render_as_string(hide_password=False)


if __name__ == "__main__":
    with Cluster() as cluster:
        status = subprocess.call(sys.argv[1:], env={**os.environ, "SCS_TEST_DB": cluster.url})
    sys.exit(status)
