import pytest

from scs.decks.catalog import Decks
from scs.decks.messages import read_messages
from tests.decks.punch import deck, fault

SHIPPED = Decks.shipped().message_files


@pytest.mark.parametrize(
    ("lines", "values", "expected"),
    [
        (["ABC0001E No set {n}."], {"n": 7, "spare": 1}, "No set 7."),
        (["abc0001e No set {N}."], {"n": 7}, "No set 7."),
        (["ABC0001E"], {}, ""),
        (["ABC0001E\xa0pasted"], {}, "pasted"),
        (["ABC0001E [{n:>4}][{n:<4}][{n:>1}]"], {"n": 12}, "[  12][12  ][12]"),
        (["ABC0001E {n} {n|SET|SETS}"], {"n": 1}, "1 SET"),
        (["ABC0001E {n} SET{n||S}"], {"n": 0}, "0 SETS"),
        (["ABC0001E {{{n}}}"], {"n": "{n} %s"}, "{{n} %s}"),
        (["ABC0001E a", " b", "* c", "", " " * 11 + "{n}", ""], {"n": "d"}, "a\nb\n\n  d"),
        (["ABC0001E a", " " * 9 + "ABC0002E is its twin"], {}, "a\nABC0002E is its twin"),
    ],
)
def test_filling(lines, values, expected):
    assert read_messages(deck(*lines)).messages["ABC0001E"].fill(values) == expected


def test_a_topic_is_taken_as_it_stands():
    lines = "* comment", "=== find  help", "", "* a point {x}", "  > FIND a", "", "=== ?", "Help"
    topics = read_messages(deck(*lines)).topics
    assert {name: topic.text for name, topic in topics.items()} == {
        "FIND HELP": "* a point {x}\n  > FIND a",
        "?": "Help",
    }


@pytest.mark.parametrize(
    "text",
    ["{n.__class__}", "{n[0]}", "{n!r}", "{}", "{0}", "{n:d}", "{n:>{w}}", "{n|a}", "{n", "}"],
)
def test_malformed_placeholders(text):
    assert fault(read_messages, deck(f"ABC0001E x {text}")).startswith("1:12 malformed placeholder")


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["ABC0001E a", "   {n:>999999999}"], "2:4 the width in {n:>999999999} is over 132"),
        (["ABC0001E a", "ABC0001E b"], "2:1 ABC0001E is already on line 1"),
        (["ABC0001E a", " ABC0002E b"], "2:1 a message id must start in column 1"),
        (["ABC001E a"], "1:1 expected a message id"),
        (["ABC0001X a"], "1:1 expected a message id"),
        ([" stray"], "1:1 expected a message id"),
        (["==="], "1:4 a topic needs a name"),
        (["=== A", "=== a"], "2:1 topic A is already on line 1"),
    ],
)
def test_faults(lines, expected):
    assert fault(read_messages, deck(*lines)).startswith(expected)


@pytest.mark.parametrize("name", [name for name in SHIPPED if "_" in name])
def test_a_translation_has_the_ids_placeholders_and_topics_of_its_original(name):
    def outline(file):
        return {id: message.names for id, message in file.messages.items()}, set(file.topics)

    assert outline(SHIPPED[name]) == outline(SHIPPED[name.partition("_")[0]])


def test_the_fct_opens_every_shipped_file():
    assert {name.partition("_")[0] for name in SHIPPED} <= set(Decks.shipped().tables.files)
