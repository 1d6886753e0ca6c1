"""The index on real records."""

import re

from scs.formats.reading import read_records
from scs.layout import STANDARD
from scs.search import query as q
from scs.search.words import whole_key
from tests import naive
from tests.needs import shared
from tests.search.making import faults, found, indexed, term


def boolean(tokens):
    """Reads ``#and ('a', #or ('b', #not ('c')))``. A closing bracket gives None."""
    token = next(tokens)
    if token == ")":
        return None
    if token.startswith("'"):
        return term(whole_key(token))
    operands = tuple(iter(lambda: boolean(tokens), None))
    if token == "#not":
        return q.And((q.Everything(),), operands)
    return q.And(operands) if token == "#and" else q.Or(operands)


def test_the_boolean_queries_of_cisi_equal_a_naive_scan(store):
    records = list(read_records(shared("data/collections/cisi/CISI.ALL"), STANDARD))
    statements = re.findall(r"#q\d+=([^;]*);", shared("data/collections/cisi/CISI.BLN").read_text())
    index, scan = indexed(store, records), naive.Scan(dict(enumerate(records, 1)))
    assert (len(records), len(statements)) == (1460, 35)
    for statement in statements:
        query = boolean(iter(re.findall(r"#\w+|'[^']*'|\)", statement)))
        assert found(index, query) == sorted(scan.documents(query)) != [], statement
    assert [entry[:3] for entry in index.dictionary(None)] == scan.entries()
    assert faults(store) == []
