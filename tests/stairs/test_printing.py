import csv
import io
import json
import re

import pytest

from scs.limits import Limits
from scs.store import jobs
from tests.dialogs import Searcher, load_titles


@pytest.fixture
def searcher(euro_store):
    searcher = Searcher(euro_store)
    searcher.ask("FIND coal", "FIND PY>=1970")
    return searcher


def printed(searcher, line):
    store = searcher.service.store
    numbers = re.findall(r"PRINT (\d+) QUEUED", searcher.ask(line))
    return [jobs.content(store, int(number)).decode() for number in numbers]


def test_a_listing_has_a_banner_and_then_pages_that_hold_every_document_whole(searcher):
    (listing,) = printed(searcher, "PRINT L=For the review")
    banner, *pages = listing.split("\f")
    assert re.search(r"FOR +GUEST\n +LABEL +For the review\n", banner)
    assert "DOCUMENTS  50 OF 200" in banner
    assert re.findall(r"DOCUMENT (\d+) OF 200", listing) == [str(n) for n in range(1, 51)]
    for number, page in enumerate(pages, 1):
        rows = page.splitlines()
        assert rows[0].split()[-2:] == ["PAGE", str(number)]
        assert len(rows) <= 60
        assert max(map(len, rows)) <= 80
        assert page.count("DOCUMENT ") == page.count("\nED  ") > 0


def test_a_document_longer_than_a_page_loses_nothing(searcher):
    title = " ".join(f"w{n}" for n in range(3000))
    load_titles(searcher.service.store, "LONG", "w0 short\f\x1b[2J", title, "w0 last")
    searcher.ask("BASE LONG", "FIND w0")
    (listing,) = printed(searcher, "PRINT F=TI")
    assert re.findall(r"\bw\d+", listing)[1:] == ["w0", *title.split(), "w0"]
    assert max(len(page.splitlines()) for page in listing.split("\f")) == 60
    assert "\x1b" not in listing


def test_queues_of_records(searcher):
    (lines,) = printed(searcher, "PRINT R=2 TO 8;I=3;F=AN;DISK=JSON")
    assert [json.loads(each) for each in lines.splitlines()] == [
        {"ACCESSION": [f"EU000{n}"]} for n in (2, 5, 8)
    ]
    (table,) = printed(searcher, "PRINT S=1;DISK=CSV")
    assert len(list(csv.DictReader(io.StringIO(table)))) == 8
    references, history = printed(searcher, "PRINT S=1;DISK=RIS;HIST=YES")
    assert references.count("\nER  -") == 8
    assert "SEARCH HISTORY" in history


def test_the_history_gives_base_date_statement_and_count(searcher):
    load_titles(searcher.service.store, "OTHER", "coal")
    searcher.ask("BASE OTHER", "FIND peat")
    (listing,) = printed(searcher, "PRINT HIST=YES")
    history = re.sub(r"\d{4}-\d\d-\d\d \d\d:\d\d UTC", "DATE", listing.split("SEARCH HISTORY\n")[1])
    assert [" ".join(row.split()) for row in history.splitlines()] == [
        "Base EURO, searched DATE",
        "SET DOCUMENTS BASE STATEMENT",
        "S=1 8 EURO FIND coal",
        "S=2 200 EURO FIND PY>=1970",
        "Base OTHER, searched DATE",
        "SET DOCUMENTS BASE STATEMENT",
        "S=3 0 OTHER FIND peat",
    ]


def test_sorting_a_print_leaves_the_set_as_it_is(searcher):
    before = searcher.ask("SHOW S=1;F=PY")
    (listing,) = printed(searcher, "PRINT S=1;F=PY;SORT=PY")
    years = re.findall(r"PY  (\d+)", listing)
    assert len(years) == 8
    assert years == sorted(years)
    assert searcher.ask("SHOW S=1;F=PY") == before


def test_a_full_spool_refuses_and_keeps_what_it_has(euro_store):
    searcher = Searcher(euro_store, limits=Limits(spool_bytes=9000))
    searcher.ask("FIND PY>=1970")
    assert searcher.refusal("PRINT") == "DLN0101E"
    assert printed(searcher, "PRINT R=1 TO 8")
    assert searcher.refusal("PRINT R=1 TO 8") == "DLN0101E"
    assert len(jobs.every(euro_store)) == 1
