"""Sets across loads, bases, saves and sign-offs."""

import re
import time

import pytest

from scs.limits import Limits
from scs.search.loading import Mode, load
from scs.store import bases, saved
from scs.view import Ending
from tests.dialogs import UNPAGED, Searcher, load_titles, record


@pytest.fixture
def searcher(store):
    load_titles(store, "ONE", "red fox", "red hen", "grey fox fox")
    load(store, "TWO", [record({"PY": 1975}, TITLE="arctic fox"), record(TITLE="hen")])
    searcher = Searcher(store, dialect="STAIRS")
    searcher.ask("..CHANGE ONE")
    return searcher


def titles(searcher, line="..BROWSE TITLE"):
    return re.findall(r"TITLE +(.*)", searcher.ask(line))


def test_a_set_keeps_its_members_while_loads_go_on(store, searcher):
    searcher.ask("..SEARCH fox")
    load_titles(store, "ONE", "new fox")
    assert searcher.found("1") == [1, 3]
    assert searcher.found("1.TITLE.") == [1, 3]
    assert searcher.found("fox") == [1, 3, 4]


def test_a_set_of_a_replaced_or_remade_base_is_refused(store, searcher):
    searcher.ask("..SEARCH fox")
    load_titles(store, "ONE", "other", mode=Mode.REPLACE)
    assert searcher.refusal("..BROWSE 1") == "DLN0140E"
    assert searcher.found("other") == [1]
    bases.remove(store, "ONE")
    load_titles(store, "ONE", "again")
    assert searcher.refusal("again") == "DLN0084E"
    searcher.ask("..CHANGE ONE")
    assert searcher.refusal("2") == "DLN0140E"


def test_a_withdrawn_document_is_said_to_be(store, searcher):
    load(store, "ONE", [record(ACCESSION="A", TITLE="old owl")])
    searcher.ask("..SEARCH owl")
    load(store, "ONE", [record(ACCESSION="A", TITLE="new owl")], mode=Mode.UPDATE)
    assert "DLN0507W" in searcher.ask("..BROWSE")


def test_numbers_run_on_across_bases_and_each_set_stays_in_its_own(searcher):
    assert searcher.ask("..SEARCH fox", "..CHANGE TWO", "fox").endswith("S=2: 1 DOCUMENT")
    assert searcher.ask("1 AND 2") == "DLN0139E Set 1 belongs to base ONE, and you are in TWO."
    searcher.ask("..CHANGE ONE")
    assert searcher.found("1 AND red") == [1]


def test_several_bases_are_counted_apart_and_ordered_together(searcher):
    reply = searcher.ask("..CHANGE ONE,TWO", "..SEARCH fox")
    assert [row.split() for row in reply.split("\n")[2:5]] == [
        ["4", "3", "fox"],
        ["IN", "BASE", "ONE:", "2"],
        ["IN", "BASE", "TWO:", "1"],
    ]
    assert titles(searcher) == ["red fox", "grey fox fox", "arctic fox"]
    assert titles(searcher, "..BROWSE TITLE SORT=TITLE") == [
        "arctic fox",
        "grey fox fox",
        "red fox",
    ]
    assert titles(searcher, "..BROWSE TITLE SORT=PY/D,TITLE/D")[:2] == ["arctic fox", "red fox"]
    assert titles(searcher, "..BROWSE TITLE WHERE=(PY EQ 75)") == ["arctic fox"]
    assert re.findall(r"(\d+) +(\d+)  (\w+)", searcher.ask("..ROOT RANGE(f,i)")) == [
        ("4", "3", "fox"),
        ("1", "1", "grey"),
        ("2", "2", "hen"),
    ]


def test_ranking_and_thinning(searcher):
    searcher.ask("..SEARCH fox hen", "..RANK")
    assert titles(searcher) == ["red hen", "grey fox fox", "red fox"]
    searcher.ask("..PURGE 1 DOC=2")
    assert titles(searcher) == ["red hen", "red fox"]
    assert searcher.found("1") == [1, 2]
    assert "1 document removed by hand" in searcher.ask("..DISPLAY 1")
    assert searcher.ask("..SAVE thinned").startswith("DLN0555W")


def test_a_limit_on_entry_dates_lasts_until_a_base_is_named(searcher):
    searcher.ask("..CHANGE ONE ED=1970,1971", "..CHANGE THES=NONE")
    assert searcher.found("..SEARCH fox") == []
    searcher.ask("..CHANGE ONE")
    assert searcher.found("fox") == [1, 3]


def test_stop_hold_is_obeyed_at_a_question_even_in_search_mode(store, searcher):
    searcher.ask("..SEARCH fox", "..CHANGE", "stop hold")
    assert searcher.view.closing
    assert Searcher(store).session.sets


def test_large_sessions_share_one_budget_and_small_ones_go_on(store, searcher):
    service = Searcher(store, limits=Limits(session_bytes=10_000)).service
    dialogs = [service.signed_on(UNPAGED, searcher.session.user) for _ in range(10)]
    replies = [
        dialog.enter(line).lines[0].text
        for dialog in dialogs
        for line in ("BASE ONE", *["FIND fox"] * 6)
    ]
    assert not any(each.startswith("DLN") for each in replies[: 4 * 7])
    assert replies[-6] == "QUERY 1"
    assert replies[-1].startswith("DLN0159E")


def test_held_sessions_go_after_a_week(store, searcher, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(time, "time", lambda: 1e9)
        saved.put(store, "ANNA", "held", "old", "{}")
    searcher.ask("..OFF CONT")
    assert [each.owner for each in saved.every(store, None, "held")] == ["GUEST"]


def test_a_saved_search_takes_what_it_rests_on_and_runs_under_new_numbers(store, searcher):
    searcher.ask("..SEARCH hen", "fox", "red", "2 NOT 3", "..PURGE 2")
    assert searcher.ask("..SAVE mine 4") == "SAVED MINE: 3 STATEMENTS"
    later = Searcher(store, dialect="STAIRS")
    assert later.found("..EXEC mine") == [3]
    assert later.session.listed_set(3).statement == "..SEARCH 1 NOT 2"
    later.ask("..CHANGE TWO")
    assert later.ask("..EXEC mine").startswith("DLN0547W")
    assert titles(later) == ["arctic fox"]


def test_a_saved_search_is_replaced_only_after_a_yes(searcher):
    searcher.ask("..SEARCH hen", "..SAVE mine", "fox")
    assert searcher.ask("..SAVE mine 2", "..SEARCH yes").startswith("DLN0554W")
    assert searcher.found("..EXEC mine") == [2]
    searcher.ask("..SAVE mine 2", "y")
    assert searcher.found("..EXEC mine") == [1, 3]


def test_steps_are_added_to_and_taken_from_a_saved_search(searcher):
    searcher.ask("..SEARCH hen", "fox", "1 OR 2", "..SAVE mine 1")
    assert searcher.ask("..SAVE mine 3 ADD=YES") == "SAVED MINE: 3 STATEMENTS"
    assert searcher.refusal("..PURGE 2 SAVE=mine") == "DLN0568E"
    assert searcher.ask("..PURGE 2-3 SAVE=mine") == "SAVED MINE: 1 STATEMENT"


def test_a_held_session_goes_on_once_with_its_sets_order_and_settings(store, searcher):
    searcher.ask("..SEARCH fox", "1.TITLE. OR hen", "..SORT 2 TITLE", '..SET F1=TITLE/"T" DL=@')
    before = searcher.ask("..DISPLAY"), searcher.ask("..BROWSE 2 D"), searcher.ask("..SET")
    searcher.ask("..OFF CONT")
    again = Searcher(store, dialect="STAIRS")
    assert (again.ask("..DISPLAY"), again.ask("..BROWSE 2 D"), again.ask("..SET")) == before
    assert again.ask("..SEARCH 2 SAME red").endswith("S=3: 2 DOCUMENTS")
    assert not Searcher(store).session.sets


@pytest.mark.parametrize(
    ("why", "held"), [(Ending.SHUTDOWN, True), (Ending.IDLE, True), (Ending.HANG_UP, False)]
)
def test_a_session_that_the_service_ends_is_held(store, searcher, why, held):
    searcher.ask("..SEARCH fox")
    assert searcher.dialog.end(why).closing
    assert bool(Searcher(store).session.sets) == held


@pytest.mark.parametrize(
    ("limits", "line", "message"),
    [
        (Limits(sets=1), "..SEARCH hen", "DLN0146E"),
        (Limits(session_bytes=2000), "..SEARCH hen", "DLN0158E"),
        (Limits(spool_bytes=100), "..SAVE mine", "DLN0556E"),
        (Limits(mask_words=2), "..SEARCH $e$", "DLN0133E"),
        (Limits(bracket_depth=2), "..SEARCH (((hen)))", "DLN0302E"),
        (Limits(command_length=20), "..SEARCH " + "x" * 12, "DLN0203E"),
    ],
)
def test_a_limit_refuses_and_keeps_the_sets(store, searcher, limits, line, message):
    limited = Searcher(store, dialect="STAIRS", limits=limits)
    limited.ask("..CHANGE ONE", "..SEARCH fox")
    assert limited.refusal(line) == message
    assert titles(limited) == ["red fox", "grey fox fox"]
