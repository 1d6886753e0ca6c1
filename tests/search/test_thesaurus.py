import zlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scs.errors import Failure, Refusal
from scs.formats.tagged_thesaurus import read_tagged
from scs.layout import STANDARD
from scs.limits import Limits
from scs.search.expansion import Connector, expand
from scs.search.query import (
    And,
    Gap,
    Mask,
    Near,
    Or,
    Related,
    SetRef,
    Whole,
    Wild,
    Within,
    Word,
    any_of,
    phrase,
)
from scs.search.thesaurus import Concept, Thesauri, Thesaurus, ThesaurusInfo, save
from scs.store import thesauri


def built(text, name="TEST"):
    title, languages, concepts, _ = read_tagged(text, "test").finished()
    return Thesaurus(name, title, languages, concepts)


FOOD = built("""TITLE: Food
Food
  FR Aliments
  DE Nahrung
  NT Bread; Fruit
Bread
  FR Pain
  DE Brot
  UF Loaves; Staples
  NT Rye bread
  RT Pain
  SN Baked.
  CODE 7
Rye bread
  FR Pain de seigle
Fruit
  UF Staples; Food
  UF/DE Südfrüchte
Pain
  FR Douleur
""")


def names(concepts):
    return [each.label("en") for each in concepts]


@pytest.mark.parametrize(
    ("term", "language", "found"),
    [
        (Word("rye bread"), "en", ["Rye bread"]),
        (Word("rye"), "en", []),
        (Word("loaves"), "fr", ["Bread"]),
        (Word("sudfruchte"), "en", ["Fruit"]),
        (Word("staples"), "en", ["Bread", "Fruit"]),
        (Word("food"), "en", ["Food"]),
        (Word("pain"), "en", ["Pain"]),
        (Word("pain"), "FR", ["Bread"]),
        (Word("pain"), "ja", ["Pain"]),
        (Mask(("pain", Wild())), "en", ["Pain"]),
        (Mask(("pain", Wild())), "fr", ["Bread", "Rye bread"]),
        (Mask((Wild(), "bread")), "en", ["Bread", "Rye bread"]),
        (Mask(("f", Wild(0, 3))), "en", ["Food"]),
        (Mask(("b", Wild(1, 1), "ot")), "en", ["Bread"]),
        (Mask(("food", Wild(1, 1))), "en", []),
        (Mask((Wild(), "e") * 200), "en", []),
    ],
)
def test_find(term, language, found):
    assert names(FOOD.find(term, language)) == found


def test_the_alphabetical_list_falls_back_on_the_main_language():
    assert [(term.text, term.is_entry_term) for term in FOOD.alphabetical("de")] == [
        ("Brot", False),
        ("Fruit", False),
        ("Nahrung", False),
        ("Pain", False),
        ("Rye bread", False),
        ("Südfrüchte", True),
    ]


def test_related_is_depth_first_in_the_order_of_the_language():
    (food,) = FOOD.find(Word("food"), "en")

    def tree(language):
        return [(n, each.label("fr")) for n, each in FOOD.related(food, "NT", None, language)]

    assert tree(None) == [(1, "Pain"), (2, "Pain de seigle"), (1, "Fruit")]
    assert tree("fr") == [(1, "Fruit"), (1, "Pain"), (2, "Pain de seigle")]


def numbered(parents):
    concepts = [Concept({"en": f"c{n}"}, broader=each) for n, each in enumerate(parents)]
    return Thesaurus("N", "", ["en"], concepts)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    st.lists(st.lists(st.integers(0, 6), max_size=2), min_size=7, max_size=7),
    st.sampled_from([1, 2, 3, None]),
)
def test_any_graph_is_walked_as_a_naive_closure_walks_it(parents, levels):
    thesaurus = numbered(parents)
    depths = {0: 0}
    for depth in range(1, (levels or 7) + 1):
        depths = {n: depth for n in range(7) if depths.keys() & parents[n]} | depths
    walked = thesaurus.related(thesaurus.concepts[0], "NT", levels)
    assert sorted((each.label("en"), depth) for depth, each in walked) == sorted(
        (f"c{n}", depth) for n, depth in depths.items() if n
    )
    tops = thesaurus.top_concepts()
    below = {each for top in tops for _, each in thesaurus.related(top, "NT", None)}
    assert below | {*tops} == {*thesaurus.concepts}
    assert not below & {*tops}


def test_a_deep_hierarchy_is_read_and_walked_without_recursion():
    chain = built("".join(f"t{n}\n BT t{n + 1}\n" for n in range(3000)) + "t3000\n BT t0\n")
    (top,) = chain.top_concepts()
    assert chain.related(top, "NT", None)[-1][0] == 3000


def wholes(*keys):
    return any_of([Whole(Word(key)) for key in keys])


def phrases(*keys):
    return any_of([phrase([Word(word) for word in key.split()]) for key in keys])


def expanded(query, language="en", limits=Limits()):  # noqa: B008
    return expand(query, STANDARD, FOOD, language, {"RT": Connector(("RT",), 1)}, limits)


@pytest.mark.parametrize(
    ("connector", "term", "sought"),
    [
        ("DOWN", "food", ["food", "bread", "rye bread", "fruit"]),
        ("NT", "aliments", ["food", "bread", "fruit"]),
        ("UP", "rye bread", ["rye bread", "bread", "food"]),
        ("BT", "rye bread", ["rye bread", "bread"]),
        ("DOWN", "fruit", ["fruit"]),
        ("RT", "pain", ["pain", "bread"]),
        ("BT", "staples", ["bread", "food", "fruit"]),
    ],
)
def test_connectors_in_the_basic_index(connector, term, sought):
    assert expanded(Related(connector, Word(term))) == phrases(*sought)


BREAD = Related("DOWN", Word("bread"))
WHOLE = wholes("bread", "brot", "rye bread", "pain de seigle")  # but not PAIN, an English term
TEXT = phrases("bread", "rye bread")
MIXED = ("TITLE", "DESCRIPTOR")


@pytest.mark.parametrize(
    "shape",
    [
        lambda whole, text, both: Within(whole, ("DESCRIPTOR", "SUBDESCRIPTOR")),
        lambda whole, text, both: Within(text, ("TITLE", "KEYWORD")),
        lambda whole, text, both: Within(both, MIXED),
        lambda whole, text, both: Within(Within(whole, MIXED), ("DESCRIPTOR", "ABSTRACT")),
        lambda whole, text, both: And((SetRef(1), text), (Within(whole, ("DESCRIPTOR",)),)),
        lambda whole, text, both: Near((Word("stale"), text), (Gap(0, 3),)),
    ],
)
def test_the_limit_decides_between_descriptors_and_phrases(shape):
    both = Or((Within(WHOLE, ("DESCRIPTOR",)), Within(TEXT, ("TITLE",))))
    assert expanded(shape(BREAD, BREAD, BREAD)) == shape(WHOLE, TEXT, both)


def test_running_text_is_searched_in_the_searchers_language_and_the_main_one():
    assert expanded(BREAD, "fr") == phrases("pain", "bread", "pain de seigle", "rye bread")


@pytest.mark.parametrize(
    ("query", "message", "values"),
    [
        (
            Related("UP", Mask(("ca", Wild(0, 2)))),
            "VIE7401E",
            {"term": "ca$2", "thesaurus": "TEST"},
        ),
        (Related("XT", Word("food")), "VIE7402E", {"connector": "XT", "known": "DOWN UP NT BT RT"}),
        (Or((BREAD, BREAD)), "DLN0133E", {"limit": 3}),
    ],
)
def test_refusals(query, message, values):
    with pytest.raises(Refusal) as refused:
        expanded(query, limits=Limits(mask_words=3))
    assert (refused.value.message_id, refused.value.values) == (message, values)


def test_a_stored_thesaurus_is_cached_and_never_stale(store):
    shelf = Thesauri(store)
    assert shelf.open("test") is None
    save(store, FOOD)
    opened = shelf.open("test")
    assert [vars(each) for each in opened.concepts] == [vars(each) for each in FOOD.concepts]
    assert shelf.open("TEST") is opened
    assert shelf.listed() == [ThesaurusInfo("TEST", "Food", ("en", "fr", "de"), 5)]
    save(store, built("Wine\n UF Claret"))
    assert names(shelf.open("TEST").concepts) == ["Wine"]
    thesauri.remove(store, "test")
    assert shelf.open("TEST") is shelf.open("no\0name") is None


def test_saving_is_all_or_nothing(store):
    save(store, FOOD)
    with pytest.raises(Failure, match="there is no base NOWHERE"):
        save(store, built("Wine\n UF Claret"), ["nowhere"])
    assert len(Thesauri(store).open("TEST")) == 5


@pytest.mark.parametrize(
    ("content", "cause"), [(b"junk", "damaged"), (zlib.compress(b'{"format": 2}'), "newer release")]
)
def test_unreadable_content_is_refused(store, content, cause):
    thesauri.put(store, ThesaurusInfo("BAD", "", ("en",), 1), content, ())
    with pytest.raises(Failure, match=cause):
        Thesauri(store).open("BAD")
