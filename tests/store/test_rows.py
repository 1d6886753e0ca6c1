"""Bases, users, decks, saved things, jobs and servers."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace

import pytest

from scs import passwords
from scs.errors import Failure, Refusal
from scs.layout import STANDARD, Card, Content, FormattedField, Layout, ParagraphClass, Scale
from scs.store import bases, decks, jobs, saved, servers, users
from scs.store.database import Store
from tests.store.contents import AWKWARD, everything, submit

UNUSUAL = Layout(
    paragraphs=(ParagraphClass("SECRET", 9, Content.ITEM, basic=False, privacy=4),),
    fields=(FormattedField("WHEN", Scale.DATE, privacy=2),),
    cards=(Card("ZZ", "WHEN"), Card("AA", "SECRET"), Card("ZZ", "SECRET")),
    formfield=(100, 110),
    formats={"Z": ("WHEN", "SECRET")},
    sources={"Article Title": "SECRET"},
    title=AWKWARD,
    thesaurus="EURT",
)


def create(store, name, layout=STANDARD):
    with store.writing() as connection:
        return bases.create(connection, name, layout)


def later(monkeypatch, seconds):
    now = time.time()
    monkeypatch.setattr(time, "time", lambda: now + seconds)


@pytest.mark.parametrize("layout", [STANDARD, UNUSUAL, replace(UNUSUAL, cards=())])
def test_a_base_comes_back_as_it_was_made(store, layout):
    made = create(store, "Mixed", layout)
    assert (made.name, made.layout) == ("MIXED", layout)
    assert bases.every(store) == [made] == [bases.find(store, "mIXED")]


@pytest.mark.parametrize("name", ["", "1A", "A B", "A" * 17, "A\0", "A\n", "ß", "A;B", "\ud800"])
def test_a_bad_name_is_refused_and_never_found(store, name):
    create(store, "SS")
    with pytest.raises(Failure, match="cannot name a base"):
        create(store, name)
    with pytest.raises(Failure, match="cannot name a user"):
        users.add(store, name, "x")
    assert bases.find(store, name) is users.find(store, name) is None


def test_a_base_is_kept_until_another_process_changes_it(store):
    made = create(store, "A")
    assert bases.find(store, "A") is bases.find(store, "A")
    with closing(Store.open(store.url)) as other:
        with other.writing() as connection:
            bases.touch(connection, made.id, UNUSUAL, new_edition=True)
        assert bases.find(store, "A") == replace(made, edition=2, generation=2, layout=UNUSUAL)
        bases.remove(other, "a")
        assert bases.find(store, "A") is None
        create(other, "A")
        assert bases.find(store, "A").id > made.id


@pytest.mark.parametrize(
    ("access", "admitted"), [(None, [True, True]), (["ada"], [True, False]), ([], [False, False])]
)
def test_access_lists(store, access, admitted):
    create(store, "A")
    bases.update(store, "A", access=["BOB"])
    bases.update(store, "A", access=access)
    bases.update(store, "A", title="Other changes leave the list alone")
    assert [bases.find(store, "A").admits(name) for name in ("Ada", "BOB")] == admitted


def test_removing_a_base_leaves_no_row_of_it(euro_store):
    bases.update(euro_store, "EURO", access=["GUEST"])
    bases.remove(euro_store, "euro")
    left = {name for name, rows in everything(euro_store).items() if rows}
    assert {name for name in left if not name.startswith("thesaur")} <= {"users", "counters"}


def test_a_namesake_inherits_nothing(store):
    create(store, "A")
    for name in ("ADA", "BOB"):
        users.add(store, name, "x")
        saved.put(store, name, "search", "S", "text")
        submit(store, name)
    bases.update(store, "A", access=["ADA"])
    assert bases.find(store, "A").admits("ADA")
    users.remove(store, "ada")
    assert [each.owner for each in (*saved.every(store, None, "search"), *jobs.every(store))] == [
        "BOB",
        "BOB",
    ]
    assert bases.find(store, "A").access == frozenset()


@pytest.mark.parametrize(
    ("tried", "right"),
    [("caf\xe9", True), ("cafe\u0301", True), ("CAFÉ", False), ("\ud800", False)],
)
def test_passwords(tried, right):
    stored = passwords.hashed("café")
    assert stored != passwords.hashed("café")
    assert passwords.matches(tried, stored) is right
    assert not any(passwords.matches(tried, each) for each in (None, "", tried, stored[:-2]))


def test_a_password_of_the_first_release_still_matches():
    stored = (
        "scrypt$16384$8$1$124e5f3bfbf43307592a1cafd41b7c98$"
        "d2fab685758d5b5592d893a861597c8d9a5e5257f92fc170ce804febffb6da47"
    )
    assert passwords.matches("GUEST", stored)


def test_decks(store):
    decks.put(store, "maps", {"A": "old", "B": AWKWARD})
    decks.put(store, "maps", {"A": "new"})
    decks.put(store, "tables", {"A": ""})
    loaded = {"maps": {"A": "new", "B": AWKWARD}, "messages": {}, "tables": {"A": ""}}
    assert decks.get(store) == loaded
    assert decks.reset(store, "maps", []) == []
    assert decks.reset(store, "maps", ["A", "C"]) == ["A"]
    assert decks.reset(store, "maps") == ["B"]
    assert (decks.get(store), decks.version(store)) == ({**loaded, "maps": {}}, 6)


def test_what_is_saved_is_the_owners(store):
    saved.put(store, "ada", "search", AWKWARD, "old")
    saved.put(store, "Ada", "search", AWKWARD, AWKWARD)
    assert saved.get(store, "BOB", "search", AWKWARD) is None
    assert not saved.remove(store, "ADA", "alert", AWKWARD)
    with store.writing() as connection:
        assert not saved.swap(connection, "ADA", "search", AWKWARD, "old", "lost")
    [kept] = saved.every(store, "ada", "search")
    assert (kept.owner, kept.name, kept.text) == ("ADA", AWKWARD, AWKWARD)


def test_of_several_who_take_one_gets_each(store):
    for name in ("B", "a", "A"):
        saved.put(store, "ADA", "held", name, name)
    assert saved.take_last(store, "ada", "held").text == "a"
    with ThreadPoolExecutor(4) as pool:
        taken = pool.map(lambda _: saved.take_last(store, "ADA", "held"), range(4))
    assert sorted(each.text for each in taken if each) == ["A", "B"]


def test_the_spool_limit_is_for_each_user(store):
    first = submit(store, content=b"123456", limit=10)
    submit(store, content=b"7890", limit=10)
    with pytest.raises(Refusal) as raised:
        submit(store, content=b"!", limit=10)
    assert raised.value.args == ("DLN0101E", {"limit": 10})
    submit(store, "BOB", content=b"!", limit=10)
    assert not jobs.remove(store, first.id, "BOB")
    assert jobs.remove(store, first.id, "ada")
    submit(store, content=b"!", limit=10)
    assert [job.size for job in jobs.every(store, "ada")] == [4, 1]


@pytest.mark.parametrize("number", [0, -1, 2, 10**30])
def test_no_such_job(store, number):
    submit(store)
    assert (jobs.content(store, number), jobs.remove(store, number)) == (None, False)


def test_a_job_is_leased_to_one_printer_at_a_time(store, monkeypatch):
    submit(store, queue="OTHER")
    first, second = submit(store), submit(store)
    assert [jobs.claim(store, "offline", printer) for printer in "ABC"] == [first, second, None]
    jobs.release(store, second.id)
    assert jobs.claim(store, "OFFLINE", "C") == second
    later(monkeypatch, jobs.LEASE_SECONDS)
    assert jobs.claim(store, "OFFLINE", "D") == first


def test_a_server_runs_until_it_withdraws_or_falls_silent(store, monkeypatch):
    terminal = servers.TerminalStatus("T001", None, "3270", "::1")
    one, two = servers.ServerStatus("a", 1.5, ("x",), (terminal,)), servers.ServerStatus("b", 2)
    for server_id, status in (("1", two), ("1", one), ("2", two)):
        servers.report(store, server_id, status)
    assert servers.running(store) == [one, two]
    servers.withdraw(store, "1")
    assert servers.running(store) == [two]
    later(monkeypatch, servers.SILENCE_SECONDS + 1)
    assert servers.running(store) == []
