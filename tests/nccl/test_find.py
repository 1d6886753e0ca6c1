"""Every FIND of the paper, and the rest of its grammar of searches."""

import pytest

from tests.iso8777.telling import check_meaning, pointed_at, traced

# Each search, the records that it must find, and those that it must not.
PAPER = [
    (
        "Find ed > 78.12 or ed = 76;",
        ["ED 1979-01-01", "ED 1976-01-01", "ED 1976-12-31"],
        ["ED 1978-12-31", "ED 1977-01-01", "ED 1975-12-31|PD 1976"],
    ),
    (
        "Find pd = (72, 73, 76) or pd = (78 to 80);",
        ["PD 1972", "PD 1973-05", "PD 1976-12-31", "PD 1978", "PD 1979", "PD 1980-12"],
        ["PD 1971", "PD 1974", "PD 1977", "PD 1981", "PD 2072"],
    ),
    (
        "Find ti ] (EURONET-(COMMAND or LANGUAGE));",
        ["TI Euronet command", "TI Euronet. What is its one and only true language?"],
        ["TI The language of Euronet", "TI Euronet|command", "Euronet command"],
    ),
    ("fd ab ] (a...b);", ["a b", "a 1 2 3 b"], ["a 1 2 3 4 b", "b a", "TI a b"]),
    ("fd ab ] (a ++ b);", ["a 1 2 b"], ["a 1 b", "a 1 2 3 b", "b 1 2 a"]),
    ("fd ab ] (a $$$$ b);", ["a of b", "a -- b"], ["a the b", "a b", "a o b", "b of a"]),
    (
        "fd au = (SMITH/STAN or LAVER);",
        ["AU Smith, Stan", "AU Stan Smith", "AU Stan R. Smith", "AU Laver, Rod"],
        ["AU Smith, Jo|AU Jones, Stan", "AU Stan, Smith", "AU Smith, Stanley", "Smith, Stan"],
    ),
    ("fd cc = $$ to $$$;", ["CC 00", "CC zz", "CC 5A1"], ["CC 5", "CC 5A12", "TI ab"]),
    ("fd na = $$ to $$$;", ["NA 10", "NA 999"], ["NA 9", "NA 1000"]),
    (
        "fd ct = ELECTRIC $$$;",
        ["CT electricity"],
        ["CT electric", "CT electrical", "CT electric car"],
    ),
    ("fd ct = $$$form;", ["CT uniform"], ["CT reform", "CT form"]),
]
GRAMMAR = [
    ("fd ti = war", ["TI War!"], ["TI war and peace"]),
    ('fd ti = "war and peace"', ["TI War and Peace"], ["TI War and Peace II"]),
    ('fd so = ("a b"$, c)', ["SO a bx", "SO c"], ["SO a b", "SO c d"]),
    ("fd jt = a to c$", ["JT Acta", "JT Cybernetics"], ["JT Data"]),
    ("fd jt ] (acta)", ["JT Acta Informatica"], ["TI Acta"]),
    ("fd ft = x", ["UT x"], ["TI x"]),
    ("fd pt = x not st = y", ["PT x|PT y"], ["ST x", "PT x|ST y"]),
    ("fd ct = a or ct = b and ct = c", ["CT a", "CT b|CT c"], ["CT b"]),
    ("fd ct = (a not b and c)", ["CT a|CT c"], ["CT a", "CT a|CT b|CT c"]),
    ('fd ct = "solar " energ$', ["CT solar energy"], ["CT solar"]),
    ('fd ct = "and"', ["CT and"], ["CT or"]),
    ("fd cc = (9 to 11, 5A)", ["CC 9", "CC 10", "CC 5A"], ["CC 100", "CC 8"]),
    ("fd cc = 1$ to 3$$", ["CC 10", "CC 40", "CC 399"], ["CC 9", "CC 400"]),
    ("fd cc > 9", ["CC 10"], ["CC 9", "CC 9.5"]),
    ("fd cc >= 9", ["CC 9", "CC 10"], ["CC 8"]),
    ("fd ct < m", ["CT lakes"], ["CT m", "CT moors"]),
    ("fd la = fren", ["LA fre", "LA French"], ["LA eng"]),
    ("fd nd >= 2", ["second", "third"], ["first"]),
    ("fd na = (1 or 3)", ["NA 1", "NA 3"], ["NA 2"]),
    ("fd pd <= 80.11.29", ["PD 1980-11-29"], ["PD 1980-11-30"]),
    ("fd pd = 78 . 12", ["PD 1978-12-31"], ["PD 1978-11"]),
    ("fd ab ] (data base)", ["database"], ["data base"]),
    ("fd au = mc coy/j", ["AU McCoy, J."], ["AU Mc Coy, J."]),
    ("fd pd = 7$", ["PD 1970", "PD 1979-12"], ["PD 1980"]),
    ("fd au = knuth/d", ["AU Knuth, D. E.", "AU D. E. Knuth"], ["AU Knuth, A. D."]),
    ("fd au = sm$th/st$$", ["AU Smyth, Stan"], ["AU Smith, Steve"]),
    ("fd au = b/b to c/c", ["AU B, B.", "AU C, C. D."], ["AU B, A.", "AU C, D."]),
    ('fd ab ] (a, "b c")', ["a", "b c"], ["c b"]),
    ("fd ab ] (a and b or c not d)", ["b a", "c"], ["a", "c d"]),
    ("fd ab ] (a-b or c)", ["a x b", "c"], ["b a"]),
    ("fd ab ] (a.b+c)", ["a b x c", "a x b x c"], ["a b c", "a x x b x c"]),
    ("fd ab ] (a-(b and c))", ["a c b"], ["b a c", "a b"]),
    ("fd ab ] ((a not b)-(c or d and e))", ["a c b", "a e d"], ["b a c", "a d"]),
]


@pytest.mark.parametrize("cases", [PAPER, GRAMMAR], ids=["paper", "grammar"])
def test_each_search_means_what_the_paper_says(searcher, cases):
    for line, right, wrong in cases:
        check_meaning(searcher, line, right, wrong)


def test_a_number_is_an_earlier_set(searcher):
    check_meaning(
        searcher,
        'fd 1 and ct = (MANAGMENT and (LIBRARY or "LIBRARY INSTITUTION"));',
        ["TI x|CT managment|CT library", "TI x|CT managment|CT library institution"],
        ["TI 1|CT managment|CT library", "TI x|CT managment|CT institution", "TI x|CT library"],
        ["fd ti ] (x);"],
    )


def test_the_reading_is_echoed(searcher):
    reply = searcher.ask("fd ct = a or ct = (b not c or d) and nd < 9;")
    assert reply.startswith("READ AS ct = a or (ct = ((b not c) or d) and nd < 9)\n")


@pytest.mark.parametrize(
    ("line", "word"),
    [
        ("fd ct = solar energy", "solarenergy"),
        ("fd nd > 1 and ti ] (a-(b or solar energy))", "solarenergy"),
        ("fd au = (a to b/jean paul)", "jeanpaul"),
        ('fd ct = "solar energy" or ct = electric $$$ or pd = 78 . 12', None),
    ],
)
def test_words_that_a_blank_does_not_part_are_warned_of(searcher, line, word):
    reply = searcher.ask(line)
    assert "RESULT S=1" in reply
    assert (f"NCL0502W Read as {word}:" in reply) if word else "NCL0502W" not in reply


def test_a_line_cannot_be_full_of_masked_numbers(searcher):
    assert searcher.refusal("fd py = (" + "1$$5," * 3000 + "1975)") == "DLN0605E"


def test_v_asks_and_nofind_only_checks(searcher):
    searcher.ask("stop qn = 125", "fd ct = coal", "sv")
    assert searcher.ask("Find qn = 125; v") == "Your command was: Find qn = 125\nOK? (Y/N)"
    assert searcher.ask("N").startswith("DLN0554W")
    assert "can be run" in searcher.ask("Find qn = 125; nofind")
    assert "can be run" in searcher.ask("Find qn = 125; nofind; v", "y")
    assert "is correct" in searcher.ask("fd 1 and pd > 75; v; nofind", "y")
    assert searcher.refusal("fd 7; nofind") == "DLN0135E"
    assert searcher.session.last_number == 1
    assert searcher.ask("Find qn = 125; v", "Y").endswith("RESULT S=2: 7 DOCUMENTS")
    assert traced(searcher, "fd qn=0125;") == ['..EXEC "125"']


FAULTS = [
    # The paper's own meaningless command, and its parts.
    ("FIND CC = 5A . . . . 1D $ $ 3B ... u$$9L./CC<CC", "DLN0301E", "<CC"),
    ("fd cc = 5A . . . . 1D", "NCL0501E", ". . . . 1D"),
    ("fd cc ] (5A....1D)", "NCL0530E", "] (5A....1D)"),
    ("fd nd = (1 2)", "NCL0501E", "2)"),
    ("fd ct = comput*", "DLN0307E", "*"),
    ("fd ti ] (comput$)", "NCL0503E", "$)"),
    ("fd ti ] ($puter)", "NCL0503E", "$puter)"),
    ("fd ti ] (comput$ or b)", "NCL0503E", "$ or b)"),
    ('fd ti ] ("a b$")', "NCL0503E", '$")'),
    ("fd solar", "NCL0504E", "solar"),
    ("fd ct = a and b", "NCL0504E", "b"),
    ("fd pd ] (79)", "NCL0530E", "] (79)"),
    ("fd ab = solar", "NCL0531E", "= solar"),
    ("fd ti > solar", "NCL0532E", "> solar"),
    ("fd au <= smith", "NCL0532E", "<= smith"),
    ("fd nd > 1 to 5", "NCL0533E", "1 to 5"),
    ("fd ti = (a and b)", "NCL0534E", "and b)"),
    ("fd pd = (72 and 73)", "NCL0535E", "and 73)"),
    ("fd ct = (a, b or c)", "NCL0536E", "or c)"),
    ("fd ct = a/b", "NCL0537E", "/b"),
    ("fd zz = a", "DLN0147E", "zz = a"),
    ("fd", "DLN0301E", ""),
    ("fd ct =", "DLN0301E", ""),
    ("fd ct = a ct = b", "DLN0301E", "ct = b"),
    ("fd ti ] (a-)", "DLN0301E", ")"),
    ("fd ti ] (a", "DLN0301E", ""),
    ("fd ct = a; x", "DLN0301E", "x"),
    ("fi ct = a", "NCL0001E", "fi ct = a"),
]


def test_what_is_meaningless_is_refused_with_its_reason(searcher):
    assert [(line, *pointed_at(searcher, line)) for line, _, _ in FAULTS] == FAULTS


def test_the_longest_and_deepest_searches(searcher):
    coal = searcher.found("fd ti ] (coal)")
    assert searcher.found("fd ti ] " + "(" * 32 + "coal" + ")" * 32) == coal
    assert searcher.found("fd ti ] (coal" + ",coal" * 3000 + ")") == coal
    assert searcher.found("fd ti ] (coal" + "-coal" * 3000 + ")") == []
    assert searcher.refusal("fd ti ] (a" + "-(b and c)" * 40 + ")") == "NCL0538E"
