"""Looking for damage below the level of any one base."""

from collections import Counter
from collections.abc import Iterator

from sqlalchemy import inspect, select, text

from scs.errors import Failure
from scs.store import catalog, jobs, schema
from scs.store.database import Store


def check_database(store: Store) -> Iterator[str]:
    with store.reading() as connection:
        present = inspect(connection).get_table_names()
        for name in sorted(catalog.metadata.tables.keys() - present):
            yield f"table {name} is missing"
        if connection.dialect.name != "sqlite":
            return  # PostgreSQL never lets a key dangle, and has pg_amcheck for its pages
        for report in connection.scalars(text("PRAGMA integrity_check")):
            if report != "ok":
                yield from (line for line in report.splitlines() if not line.startswith("***"))
        dangling = connection.execute(text("PRAGMA foreign_key_check"))
        for (table, parent), count in Counter((row[0], row[2]) for row in dangling).items():
            yield f"table {table}: {count} of its rows refer to nothing in {parent}"


def check_spool(store: Store) -> Iterator[str]:
    with store.reading() as connection:
        filled = select(schema.job_contents.c.job_id)
        hollow = select(schema.jobs.c.id).where(schema.jobs.c.id.not_in(filled))
        for id in connection.scalars(hollow):
            yield f"job {id}: its content is missing"
    for job in jobs.every(store):
        try:
            jobs.content(store, job.id)
        except Failure as failure:
            yield str(failure)
