import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.errors import Refusal
from scs.search import query as q
from scs.search.query import AFTER_ALL
from scs.stairs import commands as c
from scs.stairs.grammar import parse_command
from scs.stairs.notation import joined


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("..SEARCH algol fortran", "..SEARCH algol OR fortran"),
        ("..sea a or b and c not d", "..SEARCH a OR (b AND c NOT d)"),
        ("..SEARCH a XOR b OR c XOR d", "..SEARCH a XOR b OR c XOR d"),
        ("..SEARCH (a ADJ b) WITH c SAME d AND e", "..SEARCH a ADJ b WITH c SAME d AND e"),
        ("..SEARCH a ADJ (b WITH c)", "..SEARCH a ADJ (b WITH c)"),
        ("..SEARCH a adj1 b near5 c", "..SEARCH a ADJ b NEAR5 c"),
        ('..SEARCH 3 "3" "and" android adjust', '..SEARCH 3 OR "3" OR "and" OR android OR adjust'),
        ("..SEARCH Time-Sharing.title.", "..SEARCH (time ADJ sharing).TITLE."),
        ("..SEARCH 4.22.CLASS.", '..SEARCH ("4" ADJ "22").CLASS.'),
        ("..SEARCH (a b).title, abstract. c", "..SEARCH (a OR b).TITLE,ABSTRACT. OR c"),
        ("..SEARCH Bjørn$2 $straße", "..SEARCH bjorn$2 OR $strasse"),
        ("..SEARCH all whole range", "..SEARCH all OR whole OR range"),
        ("..SEARCH x AND @py>=79", "..SEARCH x AND @PY GE 79"),
        ("..SELECT PY WL 1970 1975 NA NE 3", "..SELECT PY WL 1970,1975 AND NA NE 3"),
        ("..SELECT 1-3 PY WL 1970-1975", "..SELECT 1,2,3 PY WL 1970,1975"),
        ("..SELECT 1 2 PD OL 1970-03 TO 1971", "..SELECT 1,2 PD OL 1970-03,1971"),
        ("..SELECT ALL (PY EQ 70 OR PY EQ 71)", "..SELECT PY EQ 70 OR PY EQ 71"),
        ("..BROWSE", "..BROWSE ALL"),
        ("..browse 2 d", "..BROWSE 2 D"),
        ("..BROWSE 2 title author doc=1 to 3,7-", "..BROWSE 2 TITLE,AUTHOR DOC=1-3,7-"),
        ("..PRINT 1 DOC=1 QUEUE=ris", "..PRINT 1 ALL DOC=1 QUEUE=RIS"),
        ("..THES fossil fuels REL=nt", '..THES "fossil fuels" REL=NT'),
        ("..ROOT comput.title.", "..ROOT comput.TITLE."),
        ("..CHANGE euro P=secret THES=eurt", "..CHANGE EURO THES=EURT"),
        ("..SAVE 1-3", "..SAVE 1-3"),
        ("..SAVE mine 2", '..SAVE "MINE" 2'),
        ("..HELP ..search", '..HELP "SEARCH"'),
        ("..OFF", "..OFF NOCONT"),
        ("DOC + 2", "doc+2"),
        ("p=3", "P=3"),
    ],
)
def test_reading(typed, read):
    assert str(parse_command(typed)) == read


@pytest.mark.parametrize(
    ("typed", "column", "expected"),
    [
        ("..SEARCH a AND", 15, "DLN0318I"),
        ("..SEARCH AND a", 10, "DLN0318I"),
        ("..SEARCH (a OR b", 17, "DLN0313I"),
        ("..SEARCH a)", 11, "DLN0310I"),
        ('..SEARCH "a b', 14, "DLN0316I"),
        ("..SEARCH a & b", 12, "DLN0312I"),
        ("..SEARCH a ADJ0 b", 15, "DLN0311I"),
        ("..SEARCH 0", 10, "DLN0311I"),
        ("..SEARCH (a).TITLE", 13, "DLN0326I"),
        ("..SEARCH a.title.AND b", 11, "DLN0326I"),
        ("..SEARCH 1 TO 3", 12, "DLN0327I"),
        ("..SELECT 1-9999,1-9999 PY EQ 79", 17, "DLN0325I"),
        ("..SELECT 1 NOT PY EQ 79", 12, "DLN0317I"),
        ("..SELECT PY", 12, "DLN0315I"),
        ("..SELECT PY GE soon", 16, "DLN0314I"),
        ("..SELECT 1", 11, "DLN0317I"),
        ("..BROWSE 1 DOC=5-2", 18, "DLN0319I"),
        ("..BROWSE 1 ALL COLOUR=RED", 16, "DLN0310I"),
        ("..SORT 1", 9, "DLN0321I"),
        ("..ROOT time-sharing", 8, "DLN0320I"),
    ],
)
def test_a_fault_is_pointed_at(typed, column, expected):
    with pytest.raises(Refusal) as caught:
        parse_command(typed)
    assert (caught.value.values["column"], caught.value.expected) == (column, expected)


def test_brackets_go_as_deep_as_the_limit_and_no_deeper():
    assert parse_command("..SEARCH " + "(" * 32 + "a" + ")" * 32) == c.Search(q.Word("a"))
    with pytest.raises(Refusal, match="DLN0302E"):
        parse_command("..SEARCH " + "(" * 5000)


def some(items, least=1):
    return st.lists(items, min_size=least, max_size=3).map(tuple)


def maybe(items):
    return st.none() | items


numbers = st.integers(1, 999)
names = st.sampled_from(["TITLE", "PY", "A1", "D", "ALL", "DOC", "SAVE", "AND1"])
words = st.sampled_from(["and", "or", "adj2", "near", "all", "whole", "42", "to", "ж", "x1"])
wilds = st.sampled_from([q.Wild(), q.Wild(0, 2), q.Wild(1, 1), q.Wild(2, None), q.Wild(1, 3)])
masks = some(words | wilds).map(q.masked)
spaced = some(masks).map(joined)
betweens = st.builds(q.Between, maybe(words), maybe(words | words.map(lambda w: w + AFTER_ALL)))
values = st.sampled_from(["79", "1979", "1979-07", "79.07.15"])
conditions = st.builds(
    q.Condition, names.filter(lambda n: n != "ALL"), st.sampled_from(list(q.Comparison)[:6]), values
) | st.builds(q.Condition, st.just("PY"), st.sampled_from(list(q.Comparison)[6:]), values, values)
gaps = st.builds(
    lambda kind, ordered: q.Gap(kind[0], kind[1], ordered, kind[2]),
    st.sampled_from([(0, 0, False), (0, 4, False), (2, 2, False), (0, None, False), (3, 3, True)]),
    st.booleans(),
)
references = st.builds(q.SetRef, numbers)


def booleans(inner):
    return (
        st.builds(q.Or, some(inner, 2))
        | st.builds(q.Xor, some(inner, 2))
        | st.builds(q.And, some(inner, 2), some(inner, 0))
        | st.builds(q.And, some(inner), some(inner))
    )


queries = st.recursive(
    masks
    | betweens
    | references
    | conditions
    | st.just(q.Everything())
    | st.builds(q.Whole, spaced | betweens | st.builds(q.Shelved, words, words, st.booleans()))
    | st.builds(q.Related, names, spaced),
    lambda inner: (
        booleans(inner)
        | st.builds(q.Same, some(inner, 2))
        | st.builds(q.With, some(inner, 2))
        | st.builds(q.Within, inner, some(names))
        | st.builds(lambda ops, gap: q.Near(ops, (gap,) * (len(ops) - 1)), some(inner, 2), gaps)
    ),
    max_leaves=8,
)
texts = st.text(st.sampled_from('aZ9 "=;,.()/\\é-'), max_size=8)
upper = texts.map(str.upper).filter(bool)
ranges = some(st.tuples(st.integers(1, 5), maybe(st.integers(5, 9))), 0)
keys = st.builds(c.SortKey, names, st.booleans())
columns = st.builds(c.Column, names, maybe(texts), maybe(numbers), maybe(numbers))
selections = st.builds(
    c.Selection,
    maybe(numbers),
    st.sampled_from(["ALL", "D", "Z"]) | some(columns),
    ranges,
    numbers,
    some(keys, 0),
    maybe(conditions),
)
commands = st.one_of(
    st.builds(
        c.Select,
        maybe(st.recursive(references, booleans, max_leaves=4)),
        st.recursive(conditions, booleans, max_leaves=4),
    ),
    st.builds(c.Browse, selections),
    st.builds(c.Print, selections, maybe(upper), maybe(texts), maybe(st.booleans())),
    st.builds(c.Turn, st.integers(-9, 9), st.sampled_from(["p", "doc"])),
    st.builds(c.Turn, numbers, st.just("P")),
    st.builds(c.Root, masks | betweens, maybe(some(names))),
    st.builds(c.Root, spaced | betweens, maybe(some(names)), st.just(True)),
    st.builds(c.Thes, spaced, some(names, 0), some(names, 0), some(names, 0), st.booleans()),
    st.builds(c.Recall, maybe(numbers)),
    st.builds(c.Rank, maybe(numbers)),
    st.builds(c.Sort, maybe(numbers), some(keys)),
    st.builds(c.Display, ranges, maybe(upper | st.just(""))),
    st.builds(c.Save, maybe(upper), ranges, st.booleans(), st.booleans()),
    st.builds(c.Exec, upper, st.booleans()),
    st.builds(c.Purge, ranges, ranges, maybe(upper), ranges, maybe(upper)),
    st.builds(
        c.Change,
        some(names, 0),
        maybe(upper),
        maybe(upper),
        maybe(st.tuples(values, values)),
    ),
    st.builds(c.Set, some(st.tuples(names, texts), 0)),
    st.builds(c.Define, upper, texts),
    st.builds(c.Help, upper | st.just(""), st.sampled_from(["CCL", "STAIRS"])),
    st.builds(c.Info, upper | st.just("")),
    st.builds(c.Off, st.booleans()),
    st.just(c.Ccl()),
)


@settings(derandomize=True, database=None, max_examples=200, deadline=None)
@given(queries)
def test_a_search_is_read_back_from_its_text(query):
    assert parse_command(str(c.Search(query))) == c.Search(query)


@settings(derandomize=True, database=None, max_examples=400, deadline=None)
@given(commands)
def test_any_other_command_is_read_back_from_its_text(command):
    assert parse_command(str(command)) == command
