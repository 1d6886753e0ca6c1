"""OWN: procedures of the searcher and of the operator."""

from scs.store import bases, saved
from tests.iso8777.telling import last_print, load_texts, pointed_at, traced


def test_the_papers_procedure_takes_parameters_by_key_or_position(searcher, euro_store):
    searcher.ask("df proc statistic = fd nd <= &data-file | pr l = &result-file")
    for line in (
        "own (proc, statistic, result-file = sysprint, data-file = 16)",
        "ow(proc,statistic,16,sysprint)",
        "own (proc, statistic, sysprint, data-file = 16)",
    ):
        assert "QUEUED" in searcher.ask(line)
        job, _ = last_print(euro_store)
        assert (job.label, job.documents) == ("sysprint", 16)
    assert searcher.refusal("own (proc, statistic, 16)") == "NCL0237E"
    assert searcher.refusal("own (proc, statistic, 1, 2, 3)") == "NCL0239E"
    assert searcher.refusal("own (proc, statistic, 1, 2, x = 3)") == "NCL0239E"
    searcher.ask("df proc statistic =")
    assert searcher.refusal("own (proc, statistic, 1, 2)") == "NCL0238E"


def test_the_papers_command_is_installed_from_the_operators_library(scs, tmp_path):
    (tmp_path / "test.jsonl").write_text('{"TI": "coal"}\n{"TI": "oil"}\n')
    scs("load", "TEST", tmp_path / "test.jsonl")
    (tmp_path / "NCLPROC.msg").write_text("=== FIND2\n* Not &this.\nBASE &dbn\nFIND ti ] (&1)\n")
    assert scs("messages", "load", tmp_path / "NCLPROC.msg").exit_code == 0
    lines = [
        "find2 coal",
        "own (com, find 2, dbn = test)",
        "find2 coal",
        "FIND2 (coal, dbn = euro)",
    ]
    said = scs("run", "--dialect", "NCCL", input="\n".join(lines)).output
    assert "DLN0301E" in said.partition("DEFINED")[0]
    assert "RESULT S=1: 1 DOCUMENT" in said.partition("BASE EURO")[0].partition("BASE TEST")[2]
    assert "RESULT S=2" in said.partition("BASE EURO")[2]


def test_the_shipped_procedures_run(searcher):
    assert "AUTHOR SUBJECT" in searcher.ask("own")
    assert "QUEUED" in searcher.ask("own (proc, author, parker)")
    assert "DOCUMENT 1 OF" in searcher.ask("own (proc, subject, coal)")


def test_a_value_stays_one_string(searcher):
    searcher.ask('df proc two = fd ct = &1 or ti ] ("the &1")')
    assert traced(searcher, 'own (proc, two, "a) or 1 | st; &1")') == [
        '..SEARCH (a ADJ "or" ADJ "1" ADJ st ADJ "1").DESCRIPTOR,SUBDESCRIPTOR.'
        ' OR (the ADJ a ADJ "or" ADJ "1" ADJ st ADJ "1").TITLE.'
    ]


def test_faults(searcher):
    assert pointed_at(searcher, "df proc x = sw | ls -l") == ("NCL0001E", "ls -l")
    reply = searcher.ask("df proc x = fd ct = coal | sw f = &1 | fd 1", "own (proc, x, zz)")
    assert reply.endswith("In this command of X:\n  sw f = zz\n         ^")
    assert searcher.session.last_number == 1
    searcher.ask("df proc y = own (proc", "df proc fd = sw")
    assert searcher.refusal("own (proc, y)") == "NCL0236E"
    assert searcher.refusal("own (com, fd)") == "NCL0235E"


def test_a_procedure_cannot_loop_or_grow_without_bound(searcher):
    searcher.ask("df proc a = fd nd = 1 | own (proc, b)", "df proc b = own (proc, a)")
    assert searcher.refusal("own (proc, a)") == "DLN0610E"
    searcher.ask("df proc p0 = fd nd = 1", "df proc q0 = fd ct = &1")
    for n in range(12):
        searcher.ask(f"df proc p{n + 1} = own (proc, p{n}) | own (proc, p{n})")
        searcher.ask(f"df proc q{n + 1} = own (proc, q{n}, {'&1' * 50})")
    assert searcher.refusal("own (proc, p12)") == searcher.refusal("own (proc,q12,x)") == "DLN0611E"
    assert searcher.session.last_number == 0


def test_a_password_is_neither_shown_nor_kept(searcher, euro_store):
    load_texts(euro_store, "VAULT", ["CT coal"])
    bases.update(euro_store, "VAULT", password="sesame")
    searcher.ask("df trace=yes", "df proc open = bs vault; pw = &pw; qn = &qn | fd ct = coal | sv")
    for line, outcome in {
        "df proc x = bs vault; pw = sesame": "DLN0614E",
        "own (com, open, pw = sesame)": "DLN0614E",
        "own (proc, open, qn = x, pw = sesame)": "DLN0301E",
        "own (proc, open, 5, pw = sesame)": "PROFILE QN=5",
    }.items():
        reply = searcher.ask(line)
        assert outcome in reply
        assert "sesame" not in reply + searcher.dialog.concealed(line)
    searcher.ask("stop hold")
    kept = [
        each.text for kind in ("held", "search") for each in saved.every(euro_store, None, kind)
    ]
    assert len(kept) == 2
    assert "sesame" not in "".join(kept)
