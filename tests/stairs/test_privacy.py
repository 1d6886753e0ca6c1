"""Privacy levels, base passwords and access lists, on every path to the data."""

from dataclasses import replace

import pytest

from scs.layout import STANDARD, Card, FormattedField, ParagraphClass
from scs.search.loading import load
from scs.store import bases, jobs, users
from tests.dialogs import Searcher, load_titles, record

LAYOUT = replace(
    STANDARD,
    paragraphs=(*STANDARD.paragraphs, ParagraphClass("VERDICT", 99, privacy=3)),
    fields=(*STANDARD.fields, FormattedField("GRANT", privacy=3)),
    cards=(*STANDARD.cards, Card("VD", "VERDICT"), Card("GR", "GRANT"), Card("TI", "VERDICT")),
    formats={"D": ("TITLE", "VERDICT", "GRANT")},
)
SECRETS = ("plagiarism", "VERDICT", "GRANT", " VD", " GR", "777123")
PATHS = [
    "BASE ?",
    "FIND plagiarsm",
    "FIND TI=plagiarsm",
    "FIND XX=a",
    "FIND study",
    "SHOW",
    "SHOW F1",
    "SHOW F=TI",
    "DISPLAY a",
    "DISPLAY TI=p$",
    "FIND ?",
    *(f"PRINT HIST=YES;DISK={queue}" for queue in ("TEXT", "RIS", "CSV", "JSON")),
    "OWN",
    "..INFO FILES",
    "..ROOT WHOLE($)",
    "..BROWSE",
]


@pytest.fixture
def files(store):
    records = [record({"GRANT": 777123}, TITLE="A study", VERDICT="plagiarism in the study")]
    load(store, "FILES", records, LAYOUT)
    users.add(store, "CLERK", "secret", level=2)
    users.add(store, "JUDGE", "secret", level=3)
    return store


def all_seen(store, user):
    searcher = Searcher(store, user)
    replies = [searcher.ask(line) for line in ("BASE FILES", *PATHS)]
    printed = [jobs.content(store, job.id).decode() for job in jobs.every(store, user)]
    return "\n".join(replies + printed)


def test_what_is_private_shows_only_at_its_level(files):
    assert [each for each in SECRETS if each in all_seen(files, "CLERK")] == []
    assert [each for each in SECRETS if each not in all_seen(files, "JUDGE")] == []


def test_a_private_name_is_refused_as_one_that_does_not_exist(files):
    clerk = Searcher(files, "CLERK")
    clerk.ask("BASE FILES", "FIND study")
    for line in "FIND {}=1", "SHOW F={}", "DISPLAY {}=a", "PRINT SORT={}":
        for label in "VD", "GR":
            assert clerk.ask(line.format(label)).replace(label, "XX") == clerk.ask(
                line.format("XX")
            )
    clerk.ask("OWN")
    for line in "..SEARCH a.{}.", "..SELECT {} EQ 1", "..SORT {}", "..ROOT a.{}.", "..SET F1={}":
        for name in "VERDICT", "GRANT":
            assert clerk.ask(line.format(name)).replace(name, "XX") == clerk.ask(line.format("XX"))


def test_a_lowered_level_holds_at_once(files):
    judge = Searcher(files, "JUDGE")
    assert "plagiarism" in judge.ask("BASE FILES", "FIND VD=study", "DISPLAY VD=p")
    users.set_level(files, "JUDGE", 0)
    assert "plagiarism" not in judge.ask("SHOW")
    assert judge.refusal("DISPLAY ?") == "DLN0534E"
    assert judge.refusal("FIND T=1") == "DLN0534E"
    users.remove(files, "JUDGE")
    assert judge.refusal("FIND study") == "DLN0072E"


def test_a_base_with_an_access_list_does_not_exist_for_others(files):
    load_titles(files, "OPEN", "anything")
    clerk = Searcher(files, "CLERK")
    clerk.ask("BASE FILES", "FIND study")
    bases.update(files, "FILES", access=["JUDGE"])
    assert clerk.refusal("SHOW") == "DLN0084E"
    assert clerk.ask("BASE FILES").replace("FILES", "NONE") == clerk.ask("BASE NONE")
    assert "FILES" not in clerk.ask("BASE")
    assert clerk.ask("1").startswith("BASE OPEN")
    assert clerk.ask("OWN", "..INFO FILES").startswith("DLN0581W")
    assert "FILES" in Searcher(files, "JUDGE").ask("BASE")


def test_a_base_password_is_asked_for_unseen_and_never_echoed(files):
    bases.update(files, "FILES", password="Open Sesame")
    clerk = Searcher(files, "CLERK")
    assert clerk.ask("BASE").split("\n")[1].split() == ["1", "FILES", "password"]
    assert clerk.ask("files") == "Enter the password of base FILES."
    assert clerk.view.secret
    assert clerk.refusal("open sesame") == "DLN0082E"
    assert clerk.refusal("FIND study") == "DLN0083E"
    assert "Sesame" not in clerk.ask("DEFINE TRACE=YES", "BASE FILES;P=Open Sesame;X=1")
    assert clerk.ask("BASE FILES;P=Open Sesame") == "..CHANGE FILES\nBASE FILES: 1 DOCUMENT"
    assert clerk.view.delay > 0
    assert clerk.found("FIND study") == [1]
    clerk.ask("STOP HOLD")
    next_one = Searcher(files, "CLERK")
    assert next_one.refusal("SHOW") == "DLN0085E"
    assert "study" not in next_one.ask("FIND ?")
    assert "A study" in next_one.ask("BASE FILES", "Open Sesame", "SHOW")
    assert "FIND study" in next_one.ask("FIND ?")
    bases.update(files, "FILES", password="another")
    assert next_one.refusal("SHOW") == "DLN0085E"


def test_saved_searches_and_prints_are_their_owners_alone(files):
    judge = Searcher(files, "JUDGE", "STAIRS")
    judge.ask("..CHANGE FILES", "..SEARCH study", "..SAVE mine", "..PRINT")
    clerk = Searcher(files, "CLERK", "STAIRS")
    assert clerk.refusal("..EXEC mine") == "DLN0545E"
    assert clerk.refusal("..PURGE JOB=1") == "DLN0566E"
    assert clerk.ask("..INFO PRINTS") == "You have no prints waiting."
    assert judge.ask("..PURGE JOB=1") == "REMOVED PRINT 1"
