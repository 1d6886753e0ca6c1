from string import ascii_uppercase

import pytest

from scs import passwords, sample
from scs.formats.thesauri import read_thesaurus
from scs.limits import Deadline, Limits
from scs.search.expansion import expand
from scs.search.library import Library
from scs.search.query import (
    And,
    Comparison,
    Condition,
    Mask,
    Or,
    Related,
    Wild,
    Within,
    Word,
    phrase,
)
from scs.search.thesaurus import Thesauri
from scs.store import bases, thesauri, users


def opened(store, level=0):
    return Library(store, Limits()).open(bases.find(store, "EURO"), level)


def found(index, query):
    return set(index.search(query, {}, Deadline()).documents)


def words(text):
    return tuple(map(Word, text.split()))


def test_the_examples_of_the_report_find_something(euro_store):
    index = opened(euro_store)
    recent_tenth = Condition("NA", Comparison.EQ, "10"), Condition("PY", Comparison.GE, "79")
    for query, count in [
        (And(words("smith wesson")), 2),
        (Word("bond"), 7),
        (And(words("linus lucy schroeder snoopy")), 2),
        (phrase(words("black and white")), 2),
        (Within(And(words("butterfly daisy")), ("TITLE",)), 2),
        (Within(And(words("butterfly daisy")), ("ABSTRACT",)), 2),
        (And((*words("smith wesson bond"), *recent_tenth)), 1),
    ]:
        assert len(found(index, query)) == count, query
    for name in "schultz", "parker", "hart":
        assert found(index, Within(Word(name), ("AUTHOR",)))
    for paragraph in "TITLE", "ABSTRACT", "DESCRIPTOR":
        assert found(index, Within(Word("computer"), (paragraph,)))
    stems = {entry.text for entry in index.dictionary(None, pattern=Mask(("compu", Wild())))}
    assert stems >= {"computational", "computer", "computing"}


def test_every_record_is_marked_as_invented_and_indexed_by_eurt(euro_store):
    index = opened(euro_store)
    _, languages, concepts, warnings = read_thesaurus(sample.FOLDER / "EURT.txt")
    assert warnings == []
    assert all(list(each.labels) == languages and each.code for each in concepts)
    descriptors = {each.label("en") for each in concepts}
    records = list(index.records(index.documents))
    assert len(records) == 200
    for record in records:
        assert record.texts("NOTES") == ["Invented sample record."]
        assert {*record.texts("DESCRIPTOR"), *record.texts("SUBDESCRIPTOR")} <= descriptors
    assert list(index.layout.formats) == list(ascii_uppercase[3:])
    assert index.layout.thesaurus is None


@pytest.mark.parametrize("term", ["coal", "charbon", "steinkohle"])
def test_down_finds_whole_descriptors(euro_store, term):
    index = opened(euro_store)
    query = Within(Related("DOWN", Word(term)), ("DESCRIPTOR",))
    query = expand(query, index.layout, Thesauri(euro_store).open("EURT"), "en", {}, Limits())
    assert found(index, query) == {
        record.fields["ND"]
        for record in index.records(index.documents)
        if {"COAL", "COKE", "LIGNITE"} & {*record.texts("DESCRIPTOR")}
    }


def test_the_remarks_need_level_5(euro_store):
    secret = Or(words("embargoed confidential"))
    assert len(found(opened(euro_store, 5), Within(secret, ("REMARKS",)))) == 6
    assert not found(opened(euro_store, 4), secret)
    assert "RM" not in opened(euro_store, 4).layout.labels


def test_installing_again_adds_only_what_is_missing(euro_store):
    before = bases.find(euro_store, "EURO")
    thesauri.remove(euro_store, "EURT")
    users.remove(euro_store, "GUEST")
    sample.install(euro_store)
    sample.install(euro_store)
    assert bases.find(euro_store, "EURO") == before
    assert [each.name for each in thesauri.every(euro_store)] == ["EURT"]
    assert passwords.matches("GUEST", users.find(euro_store, "GUEST").password_hash)
