"""The examples of Annex C other than FIND, and the general rules of clause 4."""

import re

import pytest

from scs.iso8777.stacking import COMMANDS
from scs.store import bases, jobs, saved
from scs.view import Device
from tests.dialogs import SCREEN, Searcher
from tests.iso8777.telling import labels, last_print, load_texts, pointed_at, positions, traced

TELETYPE = Device()


def searched(searcher, count, statement="energy"):
    return searcher.ask(";".join([f"FIND {statement}"] * count))


def listed(reply):
    return [int(each) for each in re.findall(r"(?m)^s(\d+) ", reply)]


def terms(reply):
    return re.findall(r"(?m)^t\d+ +\d+ +\d+  (.*)", reply)


def test_every_command_answers_to_three_letters(searcher):
    for name in COMMANDS:
        reply = searcher.ask(f"{name[:3].lower()} ==")
        assert "ISO040" not in reply
        assert searcher.dialog.work.last_topic == name or name in ("HELP", "BACK", "FORWARD")
        assert searcher.ask(f"HELP {name[:3]}").startswith(name)
    assert traced(searcher, "fi coal; p; h show") == [
        "..SEARCH coal",
        "..PRINT 1 ALL",
        '..HELP "SHOW" DIALECT=ISO',
    ]


def test_an_ambiguous_name_is_asked_about(searcher):
    assert "ISO0402W That could be any of: FIND FORWARD" in searcher.ask("F coal; REVIEW")
    assert listed(searcher.ask("fi")) == [1]
    assert "SAVE SCAN SHOW STOP" in searcher.ask("S r2")
    assert "SAVE SCAN SHOW STOP" in searcher.ask("s")
    assert positions(searcher.ask("sh")) == [2]
    assert searcher.ask("RE; FIND oil", "").startswith("DLN0554W")
    assert "RESULT S=2" in searcher.ask("DE s1", "FIND gas")
    assert searcher.ask("DE s1", "FIND (gas").endswith("  FIND (gas\n           ^")


def test_a_stack_stops_at_a_refusal_and_shows_what_was_done(searcher):
    reply = searcher.ask("FIND coal;; FIND s7; FIND oil")
    assert "RESULT S=1" in reply
    assert "DLN0135E" in reply
    assert searcher.session.last_number == 1
    assert searcher.session.sets[1].statement == "FIND coal"
    assert searcher.refusal("DEFINE DIALECT=CCL; FIND oil") == "DLN0612E"


def test_a_listing_outlives_the_commands_stacked_after_it(searcher, euro_store):
    load_texts(euro_store, "OTHER", ["TI coal"])
    reply = searcher.ask("FIND coal; SHOW r1-2 f1; BASE other; SCAN co; FIND t1; SHOW")
    assert positions(reply) == [1, 2, 1]
    assert not searcher.view.failed


def test_info(searcher):
    assert "HOURS" in searcher.ask("INFO")
    assert "HOURS" in searcher.ask("INFO nonsense")
    assert searcher.ask("INFO euro").startswith("BASE EURO: 200 DOCUMENTS")
    assert "announced no hours" in searcher.ask("INFO hours")
    assert searcher.ask("INFO base").startswith("BASE [name")
    for typed in "ISO 8777", "TCVN 10254( ISO 8777)":
        assert "every command of ISO 8777" in searcher.ask(f"INFO {typed}")


def test_help_knows_where_the_searcher_is(searcher, store):
    assert Searcher(store, dialect="ISO").ask("HELP").startswith("No base is open")
    for line, advice in [
        ("BASE EURO", "You have no set yet"),
        ("SHOW r0", "Your last SHOW was refused. This is how it is used.\nSHOW [set]"),
        ("FIND zzz", "Your last set is empty"),
        ("FIND coal", "Your last set has records"),
        ("SHOW r1", "You are looking at records"),
        ("SCAN c", "You have a list of terms"),
    ]:
        assert searcher.ask(line, "HELP").startswith(advice)
    assert "\nt21 " in searcher.ask("FORWARD")


def test_review(searcher):
    searched(searcher, 12)
    assert listed(searcher.ask("REVIEW")) == list(range(1, 13))
    assert re.search(r"\ns3 +25  EURO +FIND energy$", searcher.ask("REVIEW S3"))
    assert listed(searcher.ask("REVIEW S1-S10")) == list(range(1, 11))


@pytest.mark.parametrize("device", [TELETYPE, SCREEN])
def test_forward_and_back_move_by_records(euro_store, device):
    searcher = Searcher(euro_store, dialect="ISO", device=device)
    assert positions(searcher.ask("FIND py>0001", "SHOW f1"))[0] == 1
    assert positions(searcher.ask("FORWARD REC 20"))[0] == 21
    assert positions(searcher.ask("BACK REC 7"))[0] == 14
    assert positions(searcher.ask("FOR REC 2; FOR REC 3"))[0] == 19


def test_forward_and_back_move_by_pages(euro_store):
    searcher = Searcher(euro_store, dialect="ISO", device=SCREEN)
    searcher.ask("SCAN")
    for line, page in (
        ("FORWARD", 2),
        ("FORWARD 10", 12),
        ("FOR 20", 32),
        ("BACK 25", 7),
        ("BAC", 6),
    ):
        searcher.ask(line)
        assert searcher.view.fields["PAGE"].startswith(f"PAGE {page} ")


def test_base(searcher, euro_store):
    for count, name in enumerate(
        ["isodoc", "database1", "database2", "database3", "database10"], 1
    ):
        load_texts(euro_store, name, ["TI coal|PY 1975"] * count)
    assert re.search("DATABASE10.*\nType BASE and a name", searcher.ask("BASE"), re.DOTALL)
    assert searcher.ask("BASE isodoc") == "BASE ISODOC: 1 DOCUMENT\n  Published 1975 to 1975"
    for line in "BASE database1, database2, database3", "BASE database#":
        assert re.findall(r"IN BASE (\w+): (\d)", searcher.ask(line, "FIND coal")) == [
            ("DATABASE1", "2"),
            ("DATABASE2", "3"),
            ("DATABASE3", "4"),
        ]
    bases.update(euro_store, "database1", access=frozenset({"NOBODY"}))
    assert traced(searcher, "BASE ?base1?") == ["..CHANGE DATABASE10"]
    assert pointed_at(searcher, "BASE euro, x#") == ("DLN0081E", "x#")


def test_scan(searcher, euro_store):
    load_texts(
        euro_store,
        "LISTS",
        [
            "TI Warfare at sea|AU Zola, E.|CT European Community|abacus",
            "TI War and peace|AU Adams, A.|CT European Parliament|PY 1975",
            "TI A war|CT Europe|PY 1980",
        ],
    )
    assert terms(searcher.ask("BASE lists", "SCAN"))[:3] == ["a", "abacus", "adams"]
    assert terms(searcher.ask("SCAN au=")) == ["Adams, A.", "Zola, E."]
    assert searcher.found("FIND t2") == [1]
    assert terms(searcher.ask("SCAN european community"))[:2] == [
        "European Community",
        "European Parliament",
    ]
    assert terms(searcher.ask("SCAN ti=war")) == ["War and peace", "Warfare at sea"]
    assert searcher.found("FIND t1-t2") == [1, 2]
    assert terms(searcher.ask("SCAN ti=war?")) == ["war", "warfare"]
    assert terms(searcher.ask("SCAN py=1976")) == ["1980"]
    assert searcher.found("FIND t1") == [3]
    assert pointed_at(searcher, "SCAN ti,au=war") == ("ISO1001E", ",au=war")


def test_relate(scs, tmp_path):
    (tmp_path / "udc.ttl").write_text(
        """@prefix : <http://www.w3.org/2004/02/skos/core#> . @prefix x: <urn:x:> .
        x:w a :Concept; :prefLabel "wastes"@en, "Abfall"@de .
        x:h a :Concept; :prefLabel "hazardous wastes"@en; :broader x:w; :related x:t .
        x:t a :Concept; :prefLabel "toxins"@en .
        x:m a :Concept; :prefLabel "machines"@en .
        x:c a :Concept; :prefLabel "computers"@en; :broader x:m .
        x:l a :Concept; :prefLabel "laptops"@en; :broader x:c ."""
    )
    assert scs("thesaurus", "load", "UDC", tmp_path / "udc.ttl").exit_code == 0

    def related(*lines):
        reply = scs("run", "--dialect", "ISO", input="\n".join(lines)).output
        return re.findall(r"(?m)^t\d +\d+  (\w*) +(.*)", reply) or reply

    assert "VIE7404E Not applicable" in related("RELATE computers")
    udc = "DEFINE thesaurus=udc"
    assert related(udc, "RELATE hazardous wastes") == [
        ("", "hazardous wastes"),
        ("BT", "wastes"),
        ("RT", "toxins"),
    ]
    assert related(udc, "RELATE nt=computers") == [("", "computers"), ("NT", "laptops")]
    assert related(udc, "DEFINE language=german", "RELATE wastes")[0] == ("", "Abfall")
    assert "ISO1503E" in related("DEFINE language=german")


def test_show_and_print(searcher, euro_store):
    searcher.ask("FIND coal")
    searched(searcher, 11)
    searcher.ask("FIND nd=1-16")
    picked = [*range(1, 10), *range(12, 16)]
    assert positions(searcher.ask("SHOW")) == list(range(1, 17))
    reply = searcher.ask("SHOW s12 r1 to r9, r12 to r15 f5")
    assert positions(reply) == picked
    assert "OF 25" in reply
    assert set(labels(reply)) == {"AN", "TI"}
    assert labels(searcher.ask("SHOW s1 r=all f=au,ti")) == ["AU", "TI"] * 8
    assert positions(searcher.ask("SHOW r12,r14,r16")) == [12, 14, 16]
    assert labels(searcher.ask("SHOW f1 f=py r1")) == ["TI", "PY"]

    searcher.ask("PRINT")
    assert positions(last_print(euro_store)[1]) == list(range(1, 17))
    searcher.ask("PRINT s12 r1-r9, r12-r15 f5")
    assert positions(last_print(euro_store)[1]) == picked
    searcher.ask("PRINT s9 f=so,ti rev")
    printed = last_print(euro_store)[1]
    assert labels(printed) == ["SO", "TI"] * 25
    assert "FIND nd=1-16" in printed
    searcher.ask("PRINT s1 f=py SORT=py/d label=“a; b” to=text")
    job, printed = last_print(euro_store)
    years = re.findall(r"(?m)^PY  (\d+)", printed)
    assert (job.label, job.queue) == ("a; b", "TEXT")
    assert years == sorted(years, reverse=True) != sorted(years)
    assert pointed_at(searcher, "SHOW s1 s2") == ("ISO1204E", "s2")
    assert pointed_at(searcher, "SHOW f=ti,xx") == ("DLN0147E", "xx")


def test_save_and_recall(searcher, euro_store):
    searched(searcher, 35)
    for line, name, numbers in [
        ("SAVE", "Q1", range(1, 36)),
        ("SAVE s1 -s10", "Q2", range(1, 11)),
        ("SAVE s11 to s25, s30-s35 mysearch", "MYSEARCH", [*range(11, 26), *range(30, 36)]),
        ("SAVE sdi s10", "Q3", [10]),
        ("SAVE s9 newname", "NEWNAME", [9]),
    ]:
        assert searcher.ask(line).startswith(f"SAVED {name}")
        assert listed(searcher.ask(f"REVIEW save={name}")) == list(numbers)
    assert [each.name for each in saved.every(euro_store, "GUEST", "sdi")] == ["Q3"]
    assert searcher.session.last_number == 35
    assert searcher.ask("FIND save=mysearch").endswith("RESULT S=56: 25 DOCUMENTS")
    assert "Replace it?" in searcher.ask("SAVE s1 mysearch")


def test_delete(searcher, euro_store):
    searched(searcher, 4)
    before = searcher.found("FIND energy")
    assert searcher.ask("DELETE s4 r10-r15,r18-r20") == "Delete s4 r10-15,18-20? (Y/N)"
    searcher.ask("y")
    assert searcher.found("FIND s4") == before[:9] + before[15:17] + before[20:]
    assert searcher.ask("DELETE r10", "yes").endswith("RESULT S=6: 15 DOCUMENTS")
    assert listed(searcher.ask("DELETE s4", "no", "REVIEW")) == [1, 2, 3, 4, 5, 6]
    assert listed(searcher.ask("DELETE s4", "y", "REVIEW")) == [1, 2, 3, 5, 6]
    searcher.ask("SAVE mysearch", "DELETE save=mysearch", "y")
    assert searcher.refusal("FIND save=mysearch") == "DLN0545E"
    searcher.ask(";".join(["PRINT r1"] * 11), "DELETE p10", "y")
    assert [job.id for job in jobs.every(euro_store)] == [*range(1, 10), 11]
    searcher.ask("DEFINE find=seek; pglngth=9", "DELETE seek define=pglngth", "y")
    assert (searcher.session.definitions, searcher.session.settings.page) == ({}, None)
    assert searcher.refusal("DELETE s1 p10") == "DLN0566E"
    assert searcher.refusal("DELETE s1-s2 r1") == "ISO1403E"
    assert listed(searcher.ask("DELETE s1; REVIEW s1-s3", "y")) == [2, 3]


def test_stop(searcher, euro_store):
    searcher.ask("FIND coal; DEFINE show=see", "STOP HOLD")
    assert searcher.view.closing
    again = Searcher(euro_store, dialect="ISO")
    assert positions(again.ask("see s1 r2")) == [2]
    again.ask("sto")
    assert again.view.closing
    assert Searcher(euro_store, dialect="ISO").session.sets == {}
