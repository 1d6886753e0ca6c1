"""The paper's examples other than FIND, and its appendices 2 and 3."""

import re

from scs.nccl.names import ABBREVIATIONS
from scs.store import bases, saved
from scs.view import Device
from tests.dialogs import Searcher
from tests.iso8777.telling import labels, last_print, load_texts, pointed_at, positions, traced

FULL = "TI t|AU a|SO s|AB b|CC c|PT p|ST q|UT u|LA en"


def profile(searcher, number):
    return re.findall(r"(?m)^\d+ +\w+ +(.*)", searcher.ask(f"INFO QN={number}"))


def test_base_with_its_password_dates_and_query_number(searcher, euro_store):
    entered = ["1977-02-28", "1977-03-01", "1980-11-30", "1980-12-01"]
    load_texts(euro_store, "INFOBANK", [f"CT x|ED {each}" for each in entered])
    bases.update(euro_store, "INFOBANK", password="lock")
    assert searcher.refusal("base infobank; pw = key") == "DLN0082E"
    line = "base infobank; pw = lock; ed = 77.03 to 80.11.30"
    assert "lock" not in searcher.dialog.concealed(line) + searcher.ask("df trace=yes", line)
    assert searcher.found("fd ct = x") == [2, 3]
    assert "lock" not in searcher.ask("bs infobank;pw=lock;ed=77 upto 80")
    assert "THESAURUS EURT (DE)" in searcher.ask("bs euro; thes = eurt; tl = germ; qn = 07")
    assert searcher.session.settings.query_number == "7"
    assert searcher.ask("bs").endswith("or nothing to stay.")
    assert searcher.ask("infobank").endswith("password of base INFOBANK.")


def test_stop_ends_a_search_or_the_dialog(searcher):
    searcher.ask("fd ct = coal", "sv", "stop qn = new")
    assert searcher.session.settings.query_number == "2"
    assert not searcher.view.closing
    assert searcher.refusal("sw") == "DLN0149E"
    searcher.ask("st qn = 1", "fd ct = petroleum", "sv")
    assert profile(searcher, 1) == ["fd ct = coal", "fd ct = petroleum"]
    searcher.ask("st")
    assert searcher.view.closing


def test_news_and_info_give_the_operators_texts(scs, tmp_path):
    (tmp_path / "SCSINFO.msg").write_text("=== NEWS\nNew base.\n=== SCHEDULE\nNine to five.\n")
    scs("messages", "load", tmp_path / "SCSINFO.msg")
    said = scs("run", "--dialect", "NCCL", input="nw\ninfo schedule").stdout
    assert "New base." in said
    assert "Nine to five." in said


def test_info_gives_true_figures(searcher):
    searcher.ask("st qn=5", "fd ct = coal", "sw r 1 to 2")
    assert "1 search, 2 shown, 0 printed" in searcher.ask("in cost")
    assert "1 user at 1 terminal" in searcher.ask("in users")
    assert "packet network" in searcher.ask("in euronet")
    assert re.search(
        r"(?s)1 set\nQuery number 5\n.* 7  EURO +fd ct = coal", searcher.ask("in status")
    )


def test_help_lists_and_explains_the_commands(searcher):
    listing = searcher.ask("h")
    for name, short in ABBREVIATIONS.items():
        assert name in listing
        assert searcher.ask(f"h {short}").startswith(name)


def test_a_format_with_titles_and_positions(searcher, euro_store):
    load_texts(euro_store, "ONE", ["TI DATA BASE MANAGEMENT|AU LINCOLN HENRI"])
    searcher.ask("bs one", "fd nd = 1", "df f 12 = ti/title/5, au // 10 : 2")
    assert searcher.ask("sw f 12").split("\n")[1:] == [
        "    TITLE : DATA BASE MANAGEMENT",
        "",
        "         LINCOLN HENRI",
    ]
    assert searcher.ask('df f0 = au/"By"', "sw").endswith("\nBy : LINCOLN HENRI")
    assert labels(searcher.ask("df f0 =", "sw")) == ["ND", "TI", "AU"]


def test_the_output_size(euro_store):
    searcher = Searcher(euro_store, dialect="NCCL", device=Device(columns=132, rows=60))
    rows = searcher.ask("define os = ( 80 : 20 )", "ds ti = a").split("\n")
    assert len(rows) == 20
    assert 70 < max(map(len, rows)) <= 80


def test_every_setting(searcher):
    line = "df thes=eurt; tl=ital; ac=ca,his; prompts=short; hist=yes; sort=au,pd; p=remote; l=A b"
    assert traced(searcher, line) == [
        "..SET THES=EURT TL=ITAL NOTES=CODE,HN M=SHORT HIST=YES SORT=AUTHOR,PD QUEUE=PRT1"
        ' LABEL="A b"'
    ]
    assert traced(
        searcher, "df ai=typ; page=(9,8,1); charset=ascii; codepage=273; language=en"
    ) == ["..SET NOTES=TYPE PAGE=(9,8,1) CHARSET=ascii CODEPAGE=273 LANGUAGE=en"]


def test_save_and_delete(searcher, euro_store):
    searcher.ask("st qn = 9", *(f"fd nd = {n}" for n in range(1, 34)))
    searcher.ask("save 18 to 31")
    assert profile(searcher, 9) == [f"fd nd = {n}" for n in range(18, 32)]
    searcher.ask("save")
    assert profile(searcher, 9)[13:] == ["fd nd = 31", "fd nd = 33"]
    searcher.ask("delete")
    assert (searcher.session.listed_set(None).number, len(profile(searcher, 9))) == (32, 14)
    searcher.ask("dl 1 to 29")
    assert profile(searcher, 9) == ["fd nd = 30", "fd nd = 31"]

    later = Searcher(euro_store, dialect="NCCL")
    later.ask("bs euro; qn = 9", "dl 30")
    assert later.found("fd qn = 9") == [31]
    later.ask("delete all")
    assert saved.every(euro_store, None, "search") == []
    assert later.refusal("delete all") == "NCL0302E"


def test_a_command_that_the_profile_needs_is_not_deleted(searcher):
    searcher.ask("fd ct = coal", "fd 1 and pd > 75", "sv")
    assert searcher.refusal("dl 1") == "DLN0568E"
    assert len(searcher.session.listed_sets(())) == 2


def test_show(searcher):
    searcher.ask("fd ct = coal", "fd nd < 5")
    reply = searcher.ask("sw s = 01; r = 1 TØ 3; f 5")
    assert positions(reply) == [1, 2, 3]
    assert "OF 7" in reply
    assert labels(reply) == ["ND", "TI", "AU", "SO"] * 3
    assert labels(searcher.ask("show f = ti, au, ab, nd")) == ["TI", "AU", "AB", "ND"] * 4


def test_the_formats_of_appendix_2(searcher, euro_store):
    load_texts(euro_store, "FULL", [FULL])
    searcher.ask("bs full", "fd nd = 1")
    shown_in = {"AB": "1", "AU": "0125", "CC": "23", "PT": "023", "ST": "023", "SO": "125"}
    shown_in |= {"ND": "012345", "TI": "012345", "UT": "3"}
    for number in "012345":
        expected = {label for label, formats in shown_in.items() if number in formats}
        assert set(labels(searcher.ask(f"sw f{number}"))) == expected
    assert searcher.ask("sw") == searcher.ask("sw f 0")


def test_more_and_back(euro_store):
    searcher = Searcher(euro_store, dialect="NCCL", device=Device())
    searcher.ask("fd ct = coal")
    shown = [positions(searcher.ask(line)) for line in ("sw", "more", "mr", "back", "bk")]
    assert shown == [[1], [2], [3], [2], [1]]


def test_print(searcher, euro_store):
    load_texts(
        euro_store,
        "ABC",
        [f"TI {t}|AU x|ED {e}-06" for t, e in zip("cba", (77, 78, 79), strict=True)],
    )
    searcher.ask("bs abc", "fd nd = 1", "fd nd = 2", "fd au = x", "fd nd = 3", "df f18 = ti")
    searcher.ask("print S3; f 18; hist = yes")
    printed = last_print(euro_store)[1]
    assert labels(printed) == ["TI"] * 3
    assert "fd au = x" in printed.partition("HISTORY")[2]
    searcher.ask(
        "df hist = yes; p = text", "pr s3; ed = 78.01 to 79.12; sort = ti; l = Mine; his=no"
    )
    job, printed = last_print(euro_store)
    assert re.findall(r"(?m)^TI  (.)", printed) == ["a", "b"]
    assert "HISTORY" not in printed
    assert (job.label, job.queue) == ("Mine", "TEXT")


def test_the_papers_display(scs, tmp_path):
    terms = {
        "Dyes": "Resin",
        "Effluent treatment": "Treatment",
        "Elastomer": "Resin",
        "Electrical Equipment": "Power",
        "Electrical Insulation": "Insulation",
    }
    turtle = "@prefix : <http://www.w3.org/2004/02/skos/core#> . @prefix x: <urn:x:> .\n"
    for at, (term, broader) in enumerate(terms.items()):
        turtle += f"""x:t{at} a :Concept; :prefLabel "{term}"@en, "Le {at}"@fr;
            :broader x:{broader}; :scopeNote "E.B.C. Thesaurus"@en; :historyNote "1976"@en .
            x:{broader} a :Concept; :prefLabel "{broader}"@en .\n"""
    (tmp_path / "ebc.ttl").write_text(turtle)
    scs("thesaurus", "load", "EBC", tmp_path / "ebc.ttl")
    lines = "df thes = ebc; tl = fren\ndisplay ct = ELECTRIC $$$ / ENGL, BT; ann, his"
    said = scs("run", "--dialect", "NCCL", input=lines).stdout.partition("DESCRIPTOR\n")[2]
    rows = [" ".join(row[20:].split()) for row in said.split("\n")]
    assert rows[:16] == [
        row
        for mark, term in zip(("", "", "** ", ""), list(terms)[1:], strict=True)
        for row in (mark + term, "SN E.B.C. Thesaurus", "HN 1976", f"BT {terms[term]}")
    ]


def test_display(searcher):
    assert [
        traced(searcher, line)[0]
        for line in (
            "ds au = smith/j",
            "ds ti = $ar",
            "ds ct = coal",
            "ds pd = 79.03",
            "ds ft = a$;",
        )
    ] == [
        "..ROOT WHOLE(RANGE(smith j,)).AUTHOR.",
        "..ROOT WHOLE(?ar).TITLE.",
        "..ROOT WHOLE(RANGE(coal,)).DESCRIPTOR,SUBDESCRIPTOR.",
        "..ROOT RANGE(79 03,).PD.",
        "..ROOT WHOLE(RANGE(a,)).KEYWORD.",
    ]
    searcher.ask("df thes = eurt")
    assert traced(searcher, "ds pt = coal / fren, engl, nt, st, rt, ua, la; ca, typ") == [
        '..THES "coal" REL=NT,UF,RT,UP,DOWN LANG=FREN,ENGL NOTES=CODE,TYPE ALPHA=YES'
    ]


FAULTS = [
    ("bs euro; tl = klingon", "DLN0301E", "klingon"),
    ("bs euro; ed = 77.03", "DLN0301E", ""),
    ("st qn = x", "DLN0301E", "x"),
    ("sw r 3 to 1", "DLN0301E", "1"),
    ("sw f = ti, zz", "DLN0147E", "zz"),
    ("sw hist = yes", "DLN0301E", "hist = yes"),
    ("pr hist = maybe", "DLN0301E", "maybe"),
    ("sv 1 to", "DLN0301E", "to"),
    ("df f1 = ti//x", "DLN0301E", "x"),
    ("df os = 80", "DLN0301E", "80"),
    ("ds coal", "DLN0301E", "coal"),
    ("ds ab = coal", "NCL0531E", "ab = coal"),
    ("ds ti = coal / bt", "NCL0453E", "ti = coal / bt"),
    ("ds ct = coal / xx", "DLN0301E", "xx"),
    ("ow (run, x)", "DLN0301E", "run, x)"),
    ("nw now", "DLN0301E", "now"),
]


def test_a_fault_is_pointed_at(searcher):
    searcher.ask("fd ct = coal")
    assert [(line, *pointed_at(searcher, line)) for line, _, _ in FAULTS] == FAULTS
