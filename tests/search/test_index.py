"""What the random comparison cannot show: named cases, refusals, and queries of extreme shapes."""

from dataclasses import replace
from functools import reduce

import pytest

from scs.errors import Refusal
from scs.layout import STANDARD
from scs.limits import Deadline, Limits
from scs.search import proximity
from scs.search import query as q
from scs.search.library import Library
from scs.search.loading import load
from scs.search.planning import MOST_NESTED_SETS
from scs.search.segments.cache import Cache
from scs.search.segments.vocabulary import Vocabulary
from scs.store import bases
from tests.search.making import found, indexed, opened, record, search, term, titles, words

SEA, LEVEL = words("sea level")
RECORDS = [
    record({"PY": 1979}, TITLE="Deep sea. Level rise", NOTES="sea secret"),
    record({"PY": 1980}, KEYWORD=["deep sea", "level rise"]),
    record(TITLE="The level  of the sea", AUTHOR="Müller, A."),
]


def with_privacy(name, privacy):
    paragraphs = [replace(p, privacy=privacy) if p.name == name else p for p in STANDARD.paragraphs]
    return replace(STANDARD, paragraphs=tuple(paragraphs))


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("sea level", [1]),
        ("muller", [3]),
        ("secret", []),
        (q.Within(term("secret"), ("NOTES",)), [1]),
        (q.With((SEA, LEVEL)), [3]),
        (q.Same((SEA, LEVEL)), [1, 3]),
        (q.Same((SEA, q.And((q.Everything(),), (LEVEL,)))), [2]),
        (q.Near((SEA, LEVEL), (q.Gap(0, 2, ordered=False),)), [1, 3]),
        (q.Near((SEA, SEA), (q.Gap(0, None, ordered=False),)), []),
        (q.Near((LEVEL, term("of")), (q.Gap(2, 2, characters=True),)), [3]),
        (q.Near((LEVEL, term("of")), (q.Gap(1, 1, characters=True),)), []),
        (q.Near((LEVEL, SEA), (q.Gap(0, 10**30),)), [3]),
        (q.Near((LEVEL, SEA), (q.Gap(10**30, None),)), []),
        (q.Near((q.Between("z", "a"), SEA), (q.Gap(0, 1),)), []),
        (q.masked(["s", q.Wild(0, 10**30)]), [1, 2, 3]),
        (q.masked([q.Wild(), "a\nt", q.Wild()]), []),
        (q.Whole(q.Word("deep sea")), [2]),
        (q.Whole(q.masked(["deep", q.Wild(), "rise"])), [1]),
        (q.Condition("PY", q.Comparison.NE, "1979"), [2]),
        (q.Condition("NA", q.Comparison.LT, "9" * 18), []),
    ],
)
def test_named_cases(store, query, expected):
    assert found(indexed(store, RECORDS), query) == expected


@pytest.mark.parametrize(
    ("query", "message"),
    [
        (q.Within(SEA, ("NOTES",)), "DLN0131E"),
        (q.Within(SEA, ("PY",)), "DLN0131E"),
        (q.Condition("TITLE", q.Comparison.EQ, "1"), "DLN0132E"),
        (term("$e$"), "DLN0133E"),
        (q.phrase([SEA, q.And((SEA, LEVEL))]), "DLN0134E"),
        (q.SetRef(1), "DLN0135E"),
        (q.Condition("PY", q.Comparison.EQ, "soon"), "DLN0252E"),
        (q.Near((term("t$"), SEA, SEA), (q.Gap(0, None, False),) * 2), "DLN0137E"),
    ],
)
def test_refusals(store, monkeypatch, query, message):
    monkeypatch.setattr(proximity, "MOST_PAIRS", 1)
    index = indexed(store, RECORDS, with_privacy("NOTES", 1), mask_words=3)
    with pytest.raises(Refusal, match=message):
        search(index, query)


def test_an_interruption_stops_a_search(store):
    deadline = Deadline()
    deadline.interrupt()
    with pytest.raises(Refusal, match="DLN0201W"):
        indexed(store, RECORDS).search(SEA, {}, deadline)


def test_terms_are_counted_as_the_searcher_sees_them(store):
    limited = q.Within(q.Or((term("deep sea"), term("$e"))), ("TITLE",))
    result = search(indexed(store, RECORDS), q.And((limited, SEA, SEA), (term("none"),)))
    assert [(t.query, t.occurrences, t.documents, t.words) for t in result.terms] == [
        (q.Within(term("deep sea"), ("TITLE",)), 1, 1, 2),
        (q.Within(term("$e"), ("TITLE",)), 3, 2, 2),
        (SEA, 3, 3, 1),
        (term("none"), 0, 0, 0),
    ]


def test_privacy_changes_without_loading_again(store):
    def traces(index):
        return (
            found(index, "muller"),
            index.near_spellings("miller", None),
            [entry.text for entry in index.dictionary(None, pattern=term("m$"))],
            index.document(3).texts("AUTHOR"),
            "AUTHOR" in index.populated,
        )

    assert traces(indexed(store, RECORDS)) == ([3], ["muller"], ["muller"], ["Müller, A."], True)
    bases.update(store, "B", layout=with_privacy("AUTHOR", 2))
    assert traces(opened(store, level=1)) == ([], [], [], [], False)
    trusted = opened(store, level=2)
    assert traces(trusted) == ([], [], [], ["Müller, A."], True)
    assert found(trusted, q.Within(term("muller"), ("AUTHOR",))) == [3]
    for ask in ("dictionary", "headings"):
        with pytest.raises(Refusal, match="DLN0131E"):
            getattr(opened(store), ask)(["AUTHOR"])


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("retreival", ["retrieval", "retrial"]),
        ("nets", ["net", "nest"]),
        ("масква", ["москва"]),
        ("zebra", []),
    ],
)
def test_near_spellings(store, word, expected):
    index = indexed(store, titles("retrieval retrial reprisal", "net nest nets", "net Москва"))
    assert index.near_spellings(word, None) == expected


def test_hits_leave_out_words_that_made_no_match(store):
    index = indexed(store, titles("deep water, deep sea; level rise"))
    query = q.Or((term("deep sea"), q.And((LEVEL,), (term("rise"),))))
    assert index.hits(query, index.document(1), {}) == {0: [(12, 16), (17, 20)]}


def test_hits_survive_too_many_pairs(store, monkeypatch):
    monkeypatch.setattr(proximity, "MOST_PAIRS", 1)
    index = indexed(store, titles("sea sea and level"))
    query = q.Near((SEA, LEVEL), (q.Gap(0, None),))
    assert index.hits(query, index.document(1), {}) == {0: [(0, 3), (4, 7), (12, 17)]}


def test_rank_is_bm25_over_the_words_sought(store):
    index = indexed(store, titles("sea x x x", "sea sea", "level x x", "x x x"))
    sets = {1: search(index, q.And((q.Or((SEA, LEVEL)),), (term("x x x x"),)))}
    ranked = index.rank(q.SetRef(1), index.documents, sets, Deadline())
    # ln(2) * 2.2 * 2 / (2 + 1.2 * (0.25 + 0.75 * 2/3)), then ln(1 + 3.5/1.5), and so on
    expected = [(2, 1.0517), (3, 1.2040), (1, 0.6100), (4, 0.0)]
    assert [(nd, round(score, 4)) for nd, score in ranked] == sorted(expected, key=lambda e: -e[1])


def test_long_flat_queries(store):
    many = [f"w{number}" for number in range(3000)]
    index = indexed(store, [record(TITLE=" ".join(many)), record(DESCRIPTOR="W2999 x")])
    operands = words(" ".join(many))
    assert found(index, q.And(operands)) == found(index, q.phrase(operands)) == [1]
    assert found(index, q.Near(operands, (q.Gap(0, 1, False),) * 2999)) == [1]
    wholes = tuple(q.Whole(q.Word(f"{word} x")) for word in many)
    assert found(index, q.Within(q.Or(wholes), ("DESCRIPTOR",))) == [2]


@pytest.mark.parametrize(
    "wrap",
    [
        lambda inner: q.And((q.Within(inner, ("TITLE",)), SEA)),
        lambda inner: q.Same((q.Or((inner, SEA)), SEA)),
        lambda inner: q.Near((inner, SEA), (q.Gap(),)),
    ],
)
def test_a_hundred_levels(store, wrap):
    index = indexed(store, titles("sea " * 101))
    query = reduce(lambda inner, _: wrap(inner), range(100), SEA)
    assert found(index, query) == [1]
    assert len(index.hits(query, index.document(1), {})[0]) == 101


@pytest.mark.parametrize("use", [q.Same, q.phrase, lambda both: q.Within(q.And(both), ("TITLE",))])
def test_chains_of_sets_take_neither_exponential_time_nor_the_stack(store, use):
    index = indexed(store, titles("sea level", "level"))
    sets = {1: search(index, SEA)}
    for number in range(2, 1200):
        sets[number] = search(index, q.Or((q.SetRef(number - 1),) * 2), sets)
    query = use((q.SetRef(MOST_NESTED_SETS - 1), LEVEL))
    assert found(index, query, sets) == [1]
    assert index.hits(query, index.document(1), sets) == {0: [(0, 3), (4, 9)]}
    with pytest.raises(Refusal, match="DLN0136E"):
        search(index, use((q.SetRef(100), q.SetRef(200))), sets)
    assert index.hits(q.SetRef(1199), index.document(1), sets) == {0: [(0, 3)]}
    assert index.rank(q.SetRef(1199), sets[1199].documents, sets, Deadline())[0][1] > 0


def test_a_mask_that_would_make_a_regular_expression_backtrack(store):
    index = indexed(store, titles("a" * 5000, "a" * 5000 + "b"))
    assert found(index, "$a" * 200 + "$b") == [2]


def test_an_index_is_shared_until_its_base_changes(store):
    library = Library(store, Limits())
    load(store, "B", RECORDS)
    index = library.open(bases.find(store, "B"), 0)
    assert library.open(bases.find(store, "B"), 0) is index
    load(store, "B", RECORDS)
    assert len(library.open(bases.find(store, "B"), 0).documents) == 6


def test_a_warm_index_searches_without_the_store(store, monkeypatch):
    index = indexed(store, RECORDS)
    index.warm()
    monkeypatch.delattr(type(store), "reading")
    assert found(index, "sea level") == [1]


def test_the_cache_drops_what_was_used_least_recently():
    cache = Cache(35_000)
    for key in "abc":
        cache.put(key, key, 10_000)
    cache.get("a")
    cache.put("d", "d", 10_000)
    cache.put("too large", "e", 40_000)
    assert [cache.get(key) for key in (*"abcd", "too large")] == ["a", None, "c", "d", None]
    assert cache.used <= cache.budget


def test_words_that_begin_alike_get_numbers_of_their_own():
    spellings = [b"x" * length + end for length in range(1, 21) for end in (b"", b"a")] * 100
    vocabulary = Vocabulary()
    for _ in range(2):  # the second time, from the table
        numbers, _ = vocabulary.number(b" ".join(spellings))
        assert numbers.tolist() == [*range(40)] * 100


def test_headings_are_shown_as_a_document_spells_them(store):
    index = indexed(store, [record(AUTHOR=["Müller, A.", "MULLER A"])])
    assert list(index.headings(["AUTHOR"])) == [("muller a", 2, 1, "Müller, A.")]
    assert list(index.headings(["AUTHOR"], spelled=False)) == [("muller a", 2, 1, "muller a")]
