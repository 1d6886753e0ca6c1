"""Filling a store with something of everything, and reading all of it back."""

from sqlalchemy import select

from scs.store import bases, catalog, decks, jobs, saved, users

AWKWARD = "nul \0 \x01 \x010000 half \ud800 '); DROP TABLE users; -- %s ? :x \\ é 漢 🙂\r\n"


def submit(store, owner="ADA", queue="OFFLINE", content=b"page", limit=10**9, label="label"):
    with store.writing() as connection:
        return jobs.submit(connection, owner, queue, "TEXT", label, 1, content, limit)


def fill(store):
    """Adds to the samples. The last job is removed, so that its number is used up."""
    users.add(store, "ADA", "secret", level=3)
    bases.update(store, "EURO", password="sesame", access=["ADA"])
    decks.put(store, "messages", {"DLNMSGSC": "* nothing but a comment\n"})
    saved.put(store, "ADA", "search", "ONE", AWKWARD)
    submit(store, content=bytes(range(256)))
    submit(store, content=b"")
    jobs.remove(store, submit(store).id)


def everything(store):
    with store.reading() as connection:
        return {
            name: connection.execute(select(table).order_by(*table.primary_key)).all()
            for name, table in catalog.metadata.tables.items()
        }
