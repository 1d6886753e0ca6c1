import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.driver.paging import Geometry, Pager
from scs.limits import Deadline
from scs.search.index import Index
from scs.stairs.commands import Turn
from scs.stairs.replies import Item, Listing, Reply
from scs.view import Device, Line, Style
from tests.dialogs import SCREEN, Searcher, load_titles

HEADING = [Line.of("heading")]


@settings(derandomize=True, database=None, deadline=None)
@given(
    st.lists(st.tuples(st.integers(1, 12), st.sampled_from(["document", "term", ""])), max_size=8),
    st.integers(1, 10),
    st.booleans(),
)
def test_the_pages_hold_every_line_once_and_going_back_shows_them_again(shapes, rows, teletype):
    items = [
        Item(
            [Line.of(f"{n}.{row}") for row in range(size)],
            HEADING * (kind == "term"),
            kind == "document",
        )
        for n, (size, kind) in enumerate(shapes)
    ]
    geometry = Geometry(rows, lambda line: [line], teletype, int(teletype))
    pager = Pager.of([Reply(listing=Listing.of(items))])
    pages = [pager.page(geometry, Deadline()).rows]
    while pager.turn(Turn(1), geometry, Deadline()):
        pages.append(pager.page(geometry, Deadline()).rows)
    assert max(map(len, pages)) <= rows
    shown = [row for page in pages for row in page if row.text not in ("", "heading")]
    assert shown == [line for item in items for line in item.lines]
    for page in reversed(pages[:-1]):
        assert pager.turn(Turn(-1), geometry, Deadline())
        assert pager.page(geometry, Deadline()).rows == page


def documents(text):
    return [int(each) for each in re.findall(r"DOCUMENT (\d+) OF", text)]


def test_a_teletype_moves_by_documents(euro_store):
    searcher = Searcher(euro_store, device=Device())
    searcher.ask("FIND energy", "DEFINE TRACE=YES")
    moves = {
        "SHOW R=2 TO 20;I=2;F=TI": [2],
        "": [4],
        "MORE 3": [10],
        "BACK": [8],
        "FIND (": [],
        "B 2": [4],
        "PAGE 7": [14],
        "PAGE": [16],
        "BACK 99": [2],
        "B": [],
        "PA 2": [4],
        "M 99": [20],
        "M": [],
    }
    assert {line: documents(searcher.ask(line)) for line in moves} == moves


def test_a_long_document_pauses_and_the_result_shows_before_any_pause(store):
    load_titles(store, "LONG", " ".join(f"w{n}" for n in range(200)), "w1")
    searcher = Searcher(store, device=Device())
    searcher.ask("BASE LONG", "DEFINE PAGE=8")
    reply = searcher.ask("FIND " + " OR ".join(f"w{n}" for n in range(30))).split("\n")
    assert (len(reply), reply[-2]) == (8, "RESULT S=1: 2 DOCUMENTS")
    first, rest, second = searcher.ask("SHOW F=TI"), searcher.ask("MORE"), searcher.ask("MORE")
    assert re.findall(r"w\d+", first + rest) == [f"w{n}" for n in range(200)]
    assert documents(second) == [2]


def test_page_margins(euro_store):
    searcher = Searcher(euro_store, device=Device())
    rows = searcher.ask("DEFINE PAGE=(14,9,2)", "DISPLAY a").split("\n")
    assert [bool(row) for row in rows] == [False] * 2 + [True] * 9 + [False] * 3


def test_with_paging_off_a_long_reply_comes_in_parts(euro_store):
    searcher = Searcher(euro_store)
    searcher.ask("FIND PY>=1970")
    assert searcher.dialog.enter("SHOW R=ALL").continues
    text = searcher.ask("SHOW R=ALL")
    assert documents(text) == list(range(1, 201))
    assert text.count("\n\nDOCUMENT") == 199


@pytest.mark.parametrize(("rows", "columns"), [(24, 80), (32, 80), (43, 80), (27, 132)])
def test_a_screen_is_filled_and_hits_are_marked(euro_store, rows, columns):
    searcher = Searcher(euro_store, device=Device(True, rows, columns, "037"))
    searcher.ask("DISPLAY a")
    assert len(searcher.view.lines) == searcher.view.map.body[0] == rows - 6
    searcher.ask("FIND solar energy NOT wind", "SHOW")
    spans = [span for line in searcher.view.lines for span in line.spans]
    assert {span.text.lower() for span in spans if span.style is Style.HIT} == {"solar", "energy"}


def test_the_keys_of_a_3270(euro_store):
    searcher = Searcher(euro_store, device=SCREEN)
    dialog, long = searcher.dialog, "FIND " + " OR ".join(["coal"] * 40)
    searcher.ask(long, "BASE EURO;P=secret", "FIND energy")
    assert [dialog.press("PF12").fields["COMMAND"] for _ in range(2)] == ["FIND energy", long]
    assert dialog.press("CLEAR").map.name == "SCS80301"
    first = dialog.press("PF5", "half typed")
    assert first.fields["COMMAND"] == "half typed"
    assert dialog.press("PF8").fields["PAGE"].startswith("PAGE 2")
    assert dialog.press("PF7").lines == first.lines
    assert dialog.press("PF7").fields["PROMPT"].startswith("DLN0213W")
    assert dialog.press("PF9").lines[0].text == "DLN0243W PF9 does nothing here."
    assert dialog.press("PF3").closing


def test_the_dictionary_is_read_only_as_far_as_it_is_shown(store, monkeypatch):
    load_titles(store, "MANY", " ".join(f"w{n:04}" for n in range(5000)))
    read, dictionary = [], Index.dictionary
    monkeypatch.setattr(
        Index, "dictionary", lambda *args: (read.append(each) or each for each in dictionary(*args))
    )
    searcher = Searcher(store, device=Device())
    searcher.ask("BASE MANY")
    pages = [searcher.ask(line) for line in ("DISPLAY w2500", "MORE", "BACK", "BACK")]
    words = [[int(each) for each in re.findall(r"1  w(\d+)", page)] for page in pages]
    assert words[3] + words[0] + words[1] == list(range(2479, 2542))
    assert words[2] == words[0]
    assert len(read) < 300
    assert "w2479" in searcher.ask("FIND T=1")
    assert "w2500" in searcher.ask("DISPLAY 1", "FIND T=1")
    assert searcher.refusal("FIND T=500") == "DLN0532E"
