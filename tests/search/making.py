"""Small records, bases and queries for the tests of the index."""

from sqlalchemy import func, select

from scs.layout import STANDARD
from scs.limits import Deadline, Limits
from scs.records import Paragraph, Record
from scs.search.checking import check_base
from scs.search.library import Library
from scs.search.loading import load
from scs.search.query import Wild, Word, masked, phrase
from scs.store import bases


def record(fields=None, **paragraphs):
    """``record(TITLE="one", AUTHOR=["two", "three"])``"""
    listed = {name: [each] if isinstance(each, str) else each for name, each in paragraphs.items()}
    found = tuple(Paragraph(name, text) for name, texts in listed.items() for text in texts)
    return Record(found, fields or {})


def titles(*texts):
    return [record(TITLE=text) for text in texts]


def opened(store, name="B", level=0, **limits):
    return Library(store, Limits(**limits)).open(bases.find(store, name), level)


def indexed(store, records, layout=STANDARD, level=0, **limits):
    load(store, "B", records, layout)
    return opened(store, level=level, **limits)


def term(text):
    """A phrase of words, in which $ is any number of characters and # is one."""
    wilds = {"$": Wild(), "#": Wild(1, 1)}
    return phrase([masked(wilds.get(each, each) for each in word) for word in text.split()])


def search(index, query, sets=None):
    return index.search(term(query) if isinstance(query, str) else query, sets or {}, Deadline())


def found(index, query, sets=None):
    return list(search(index, query, sets).documents)


def words(text):
    return tuple(map(Word, text.split()))


def faults(store, name="B"):
    return list(check_base(store, bases.find(store, name)))


def rows(store, table, *conditions):
    with store.reading() as connection:
        return connection.scalar(select(func.count()).select_from(table).where(*conditions))
