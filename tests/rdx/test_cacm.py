"""The counts on the public CACM collection are those that the command languages must give."""

import csv
import re
from itertools import count

from scs.formats.reading import read_records
from scs.layout import STANDARD
from scs.search.loading import load
from tests.needs import shared

# CCL's lists, suffixes and unbracketed operators, written as the rest of the cases are.
SPELLED_OUT = {
    "(AND list;processing;language)": "((list AND processing) AND language)",
    "AU=(OR knuth;dijkstra;hoare)": "AU=((knuth OR dijkstra) OR hoare)",
    "(OR knuth;dijkstra;hoare)/AU": "AU=((knuth OR dijkstra) OR hoare)",
    "sorting/TI,UT": "(TI=(sorting) OR UT=(sorting))",
    "py>=79": "PY>=79",
    "py=1970-1972": "(PY>=1970 AND PY<=1972)",
    "ti=algol or fortran": "(TI=(algol) OR fortran)",
}
UNBRACKETED = {
    "CCL": "(algol OR (fortran AND compiler))",
    "ISO": "((algol OR fortran) AND compiler)",
}
TOKEN = re.compile(r"PY[<>=]+\d+|[A-Z]{2}=|[()]|AND|OR|NOT|[a-z\"](?:(?! [AON])[^()])*")


def messages(tokens, index, names):
    """Yields the messages for one operand, and returns the name of the set that holds it."""
    token = tokens.pop(0)
    if token.endswith("="):
        return (yield from messages(tokens, token[:2], names))
    if token == "(":
        name = yield from messages(tokens, index, names)
        while (operator := tokens.pop(0)) != ")":
            other = yield from messages(tokens, index, names)
            yield f"CURRENT RECORDSET {name}"
            yield f"RECORDSET {operator} {other}"
        return name
    name = f"s{next(names)}"
    yield f"CREATE RECORDSET {name}"
    yield f"CURRENT KEYLIST {'PY' if token.startswith('PY') else index}"
    yield f"FIND {token[2:] if token.startswith('PY') else key(token, index)}"
    return name


def key(term, index):
    words = re.sub("[$?]", "*", term.strip('"'))
    words = re.sub(r" %(\d) ", r"' PROX(\1) '", words)
    # A paragraph's words are all within reach, so this is CCL's "in the same paragraph".
    words = words.replace(" ... ", "' PROX(9999) '")
    return f"{'LIKE ' * (index in ('AU', 'UT'))}'{words}'"


def cases():
    """All of CCL's and ISO's, but for ISO's distance in one direction, which CD-RDx lacks."""
    with shared("cases/cacm-counts.tsv").open(newline="") as file:
        rows = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for dialect, command, documents in rows:
        if dialect in UNBRACKETED and "!" not in command:
            query = command.removeprefix("FIND ")
            if query == "algol OR fortran AND compiler":
                query = UNBRACKETED[dialect]
            yield SPELLED_OUT.get(query, query), int(documents)


def test_counts(connect, served):
    wanted = list(cases())
    load(served, "CACM", read_records(shared("data/collections/cacm/cacm.all"), STANDARD))
    rdx = connect("LOGIN GUEST/GUEST")
    counts = []
    for query, _ in wanted:
        rdx.play("OPEN DATABASE db CACM")
        rdx.play("; ".join(f"OPEN KEYLIST {x} {x}" for x in ("FT", "TI", "AB", "AU", "UT", "PY")))
        tokens = TOKEN.findall(query)
        for message in messages(tokens, "FT", count()):
            assert rdx.ask(message)[0] in (0, -703), message
        assert not tokens
        counts.append((query, int(rdx.data("GET RECORDSET COUNT > COUNT(10)"))))
        rdx.play("CLOSE DATABASE")
    assert counts == wanted
    assert len(counts) > 90
