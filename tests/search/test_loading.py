from dataclasses import replace

import pytest
import zstandard
from sqlalchemy import delete, update

from scs.errors import Failure, Refusal, StoreUnavailable
from scs.layout import STANDARD
from scs.limits import Deadline, Limits
from scs.search import merging
from scs.search.loading import Mode, Source, load
from scs.search.query import SetRef
from scs.search.segments import building
from scs.store import bases
from scs.store.inverted import catalog
from scs.store.inverted.tables import blocks, segments
from tests.search.making import faults, found, indexed, opened, record, rows, search, titles


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (record(COLOUR="red"), "record 3: the base has no paragraph COLOUR"),
        (record({"PAGES": 1}), "record 3: the base has no formatted field PAGES"),
        (record({"NA": 1 << 63}), "record 3: the value of NA is too large"),
        (record(TITLE="é" * 51), "record 3: it has 102 bytes, and the limit for a document is 100"),
    ],
)
def test_a_bad_record_leaves_nothing_behind(store, monkeypatch, bad, message):
    monkeypatch.setattr(building, "MOST_WEIGHT", 1)
    with pytest.raises(Failure, match=message):
        load(store, "B", [*titles("one", "two"), bad], limits=Limits(document_bytes=100))
    assert (bases.every(store), rows(store, segments), rows(store, blocks)) == ([], 0, 0)


def test_any_text_comes_back_as_it_went_in(store):
    odd = record(
        {"ED": 19790101, "NA": -5}, TITLE=["a\0b\n\ud800 😀", "", "---"], NOTES="x " * 50_000
    )
    index = indexed(store, [record(), odd])
    assert index.document(2) == replace(odd, fields={**odd.fields, "ND": 2})
    assert index.document(1).fields.keys() == {"ND", "ED"}
    assert [index.document(nd) for nd in (-1, 0, 3, 1 << 40)] == [None] * 4


def test_a_new_layout_must_name_what_the_base_holds(store):
    load(store, "B", titles("one"))
    narrow = replace(STANDARD, paragraphs=STANDARD.paragraphs[:1])
    with pytest.raises(Failure, match="lacks the paragraph TITLE"):
        load(store, "B", [], narrow)


def test_update_compares_accession_numbers_exactly(store):
    load(store, "B", [record(ACCESSION=an, TITLE="old") for an in ("a-1", "A-1", "a 1", "")])
    sets = {1: search(opened(store), "old")}
    new = [record(ACCESSION=an, TITLE="new") for an in ("a-1", "b", "b", "")]
    assert load(store, "B", new, mode=Mode.UPDATE) == (2, 2)
    index = opened(store)
    assert (found(index, "old"), found(index, "new")) == ([2, 3, 4], [5, 7, 8])
    assert found(index, SetRef(1), sets) == [1, 2, 3, 4]
    assert index.document(1) is None
    assert index.sort(sets[1].documents, [("ND", True)], Deadline()) == [4, 3, 2, 1]
    assert index.rank(SetRef(1), sets[1].documents, sets, Deadline())[-1] == (1, 0.0)


def test_loads_are_remembered_until_the_base_is_replaced(store):
    sources = []

    def reading():
        yield from titles("one", "two")
        sources.append(Source("first.ris", "abc"))

    load(store, "B", reading(), sources=sources)
    load(store, "B", titles("three"))
    remembered = [(each.number, list(each.documents), each.sources) for each in opened(store).loads]
    assert remembered == [(1, [1, 2], (("first.ris", "abc"),)), (2, [3], ())]
    load(store, "B", titles("four"), mode=Mode.REPLACE)
    index = opened(store)
    assert (index.base.edition, len(index.loads), found(index, "$")) == (2, 1, [1])
    assert rows(store, segments) == 1
    bases.remove(store, "B")
    assert rows(store, blocks) == 0


def test_small_loads_are_merged_but_seldom_rewritten(store, monkeypatch):
    monkeypatch.setattr(merging, "_TRIFLE", 0)
    load(store, "B", titles(*["many words"] * 500))
    large = catalog.read(store, "B").segments[0]
    for _ in range(32):
        load(store, "B", titles("one more"))
    assert catalog.read(store, "B").segments[0] == large
    assert rows(store, segments) <= 6
    assert found(opened(store), "one more") == list(range(501, 533))


def test_a_reader_carries_on_when_its_segments_are_merged(store):
    index = indexed(store, titles("a b c", "a d"), cache_bytes=0)
    words, records = index.dictionary(None), index.records([1, 2])
    assert (next(words).text, next(records).texts("TITLE")) == ("a", ["a b c"])
    load(store, "B", titles("a e"))
    assert [entry.text for entry in words] == ["b", "c", "d", "e"]
    assert found(index, "a") == [1, 2, 3]
    assert index.document(2).texts("TITLE") == ["a d"]


def test_old_numbers_are_never_read_in_a_new_edition(store):
    index = indexed(store, titles("old", "old"), cache_bytes=0)
    sets = {1: search(index, "old")}
    load(store, "B", titles("new"), mode=Mode.REPLACE)
    assert found(index, "new") == [1]
    for ask in (
        lambda: index.document(1),
        lambda: search(index, SetRef(1), sets),
        lambda: index.sort(sets[1].documents, [("TITLE", False)], Deadline()),
    ):
        with pytest.raises(Refusal, match="DLN0138E"):
            ask()


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        (delete(blocks), "documents 1 to 2: a block is missing"),
        (update(blocks).values(data=b"x" * 999), "the part 'kinds' of a segment is damaged"),
        (delete(segments), "it has 0 documents, and its last load left 2"),
        (update(segments).values(first=5), "no load brought document 6"),
        (update(segments).values(withdrawn=b"x"), "list of withdrawn documents is damaged"),
        (update(segments).values(losses=b"x"), "count of withdrawn words is damaged"),
        (update(segments).values(losses=zstandard.compress(b"\1\0\0\0" * 2)), "words is wrong"),
        (update(segments).values(manifest="[]"), "manifest is damaged"),
        (update(segments).values(manifest='{"format":2}'), "format 2, from a newer release"),
    ],
)
def test_check_finds_damage(store, damage, fault):
    load(store, "B", titles("one", "two"))
    assert faults(store) == []
    with store.writing() as connection:
        connection.execute(damage)
    assert [fault in each for each in faults(store)] == [True]


def test_check_finds_an_index_that_disagrees_with_the_text(store, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(building, "sentence_lines", lambda text: b"other")
        load(store, "B", titles("one"))
    assert "does not agree with the text" in faults(store)[0]


def test_a_missing_block_is_an_error_not_an_empty_result(store):
    index = indexed(store, titles("one"))
    with store.writing() as connection:
        connection.execute(delete(blocks))
    with pytest.raises(StoreUnavailable, match="a block of its inverted file is missing"):
        search(index, "one")
