"""The index equals a naive scan, whatever the records, loads, layout, level and query."""

import os
import random
from collections import Counter
from itertools import count

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from pyroaring import BitMap, FrozenBitMap

from scs.errors import Refusal
from scs.layout import FormattedField, Layout, ParagraphClass, Scale
from scs.limits import Deadline
from scs.records import Paragraph, Record
from scs.search import locating, merging, quick_hits
from scs.search import query as q
from scs.search.checking import check_base
from scs.search.loading import Mode, load
from scs.search.results import Found
from scs.search.segments import arrays, building, inverting, losses, postings, segment, vocabulary
from scs.search.words import whole_key
from scs.store import bases
from tests import naive
from tests.search.making import opened, search, titles

NAMES = ("ONE", "TWO", "THREE")
SPELLINGS = ("a", "b", "A", "ab", "Äb", "ba", "abc", "bab", "c", "1", "яб", "e\u0301", "x" * 70)
WORDS = sorted({whole_key(spelling) for spelling in SPELLINGS})
BREAKS = (" ", " ", " ", " ", ", ", ". ", "-", ".", "?\n", " _ ", "! ")
numbers = count()


class Maker:
    """Draws from one seeded source, which is far quicker than a tree of strategies."""

    def __init__(self, random):
        self.random = random
        self.pick = random.choice

    def some(self, make, least, most):
        return tuple(make() for _ in range(self.random.randint(least, most)))

    def text(self):
        most = self.pick((1, 2, 6, 18))
        return "".join(self.some(lambda: self.pick(SPELLINGS) + self.pick(BREAKS), 0, most))

    def record(self):
        paragraphs = self.some(lambda: Paragraph(self.pick(NAMES), self.text()), 0, 4)
        accession = self.some(lambda: Paragraph("ACCESSION", self.pick("abcdefgABC")), 0, 1)
        dates = self.some(lambda: ("PD", self.pick((19790000, 19790700, 19790715, 19800101))), 0, 1)
        return Record(accession + paragraphs, {"ED": 20000101, **dict(dates)})

    def layout(self):
        classes = [
            ParagraphClass(
                name, code, basic=self.random.random() < 0.8, privacy=self.pick((0, 0, 0, 1, 2))
            )
            for code, name in enumerate(NAMES, 2)
        ]
        fields = (FormattedField("ND"), FormattedField("PD", Scale.DATE))
        return Layout((ParagraphClass("ACCESSION", 1, basic=False), *classes), fields, ())

    def pattern(self, words=WORDS):
        wilds = (q.Wild(), q.Wild(), q.Wild(0, 1), q.Wild(1, 1), q.Wild(1, None), q.Wild(2, 3))
        match self.pick("wwwmmb"):
            case "w":
                return q.Word(self.pick(words))
            case "m":
                pieces = ("a", "b", "я", self.pick(words), *wilds)
                return q.masked(self.some(lambda: self.pick(pieces), 1, 4))
        return q.Between(self.pick((None, *words)), self.pick((None, *words)))

    def gap(self):
        least = self.pick((0, 0, 0, 1, 2))
        most = self.pick((None, least, least, least + 1, least + 4))
        return q.Gap(least, most, self.random.random() < 0.6, self.random.random() < 0.2)

    def condition(self):
        field, values = self.pick((("ND", ("1", "5", "12")), ("PD", ("1979", "1979-07", "1980"))))
        comparison = self.pick(list(q.Comparison))
        upper = self.pick(values) if comparison in ("WL", "OL") else None
        return q.Condition(field, comparison, self.pick(values), upper)

    def query(self, scan, depth, positional=False):
        def operands(least=2, positional=positional):
            return self.some(lambda: self.query(scan, depth - 1, positional), least, 3)

        kinds = ["pattern", "pattern", "phrase", "whole"] + ["set"] * bool(scan.sets)
        kinds += [] if positional else ["condition"]
        if depth:
            kinds = ["or", "near", "near", "within", self.pick(kinds)]
            kinds += [] if positional else ["and", "xor", "same", "with", "everything"]
        match self.pick(kinds):
            case "pattern":
                return self.pattern()
            case "phrase":
                return q.phrase(self.some(self.pattern, 2, 3))
            case "whole":
                keys = [key for key, _, _ in scan.entries(NAMES, whole=True)]
                return q.Whole(self.pattern(keys or WORDS))
            case "set":
                return q.SetRef(self.pick(list(scan.sets)))
            case "condition":
                return self.condition()
            case "everything":
                return q.And((q.Everything(),), operands(1))
            case "or":
                return q.Or(operands())
            case "near":
                inner = operands(positional=True)
                return q.Near(inner, tuple(self.gap() for _ in inner[1:]))
            case "within":
                return q.Within(self.query(scan, depth - 1, positional), self.names(scan.layout))
            case "and":
                return q.And(operands(1), operands(0)[:1])
            case kind:
                return {"xor": q.Xor, "same": q.Same, "with": q.With}[kind](operands())

    def names(self, layout):
        names = [each.name for each in layout.paragraphs]
        return tuple(self.random.sample(names, self.random.randint(1, len(names))))


def apply(records, loaded, mode, first):
    """What a load should do. Gives how many records replaced another."""
    replaced = 0
    for nd, new in enumerate(loaded, first):
        accession = new.texts("ACCESSION")
        if mode is Mode.UPDATE and accession:
            same = [old for old in records if records[old].texts("ACCESSION") == accession]
            replaced += bool(same)
            for old in same:
                del records[old]
        records[nd] = new
    return replaced


def has_no_position(query, sets, under_near=False):
    if isinstance(query, q.SetRef):
        return has_no_position(sets[query.number].query, sets, under_near)
    if under_near and isinstance(query, q.And | q.Xor | q.Same | q.With | q.Condition):
        return True
    below = under_near or isinstance(query, q.Near)
    return any(has_no_position(child, sets, below) for child in q.children(query))


def compare_search(make, index, scan):
    query = make.query(scan, make.pick((0, 1, 1, 2, 2, 3)))
    if has_no_position(query, scan.sets):
        with pytest.raises(Refusal, match="DLN0134E"):
            index.search(query, scan.sets, Deadline())
        return
    found = index.search(query, scan.sets, Deadline())
    assert set(found.documents) == scan.documents(query), query
    for term in found.terms:
        assert term.documents == len(scan.documents(term.query)), term
        if term.occurrences is not None:
            assert term.occurrences == scan.occurrences(term.query), term
        inner, names = term.query, None
        if isinstance(inner, q.Within):
            inner, names = inner.query, inner.paragraphs
        if isinstance(inner, q.Pattern | q.Whole):
            whole = isinstance(inner, q.Whole)
            pattern, keys = inner.pattern if whole else inner, scan.entries(names, whole)
            assert term.words == sum(naive.matches(pattern, key) for key, _, _ in keys), term
    for nd in list(found.documents & index.documents)[-2:]:
        shown = index.document(nd)
        expected = naive.Scan({nd: shown}, scan.layout, scan.sets).hits(query, nd)
        assert index.hits(query, shown, scan.sets) == expected, (query, shown)
    if found.documents and make.random.random() < 0.4:
        scan.sets[len(scan.sets) + 1] = found


def compare_lists(make, index, scan, whole):
    names, backward = make.pick((None, make.names(scan.layout))), make.pick((False, True))
    entries = scan.entries(names, whole)
    keys = [key for key, _, _ in entries] or WORDS
    start, pattern = make.pick(("", "aa", make.pick(keys))), make.pick((None, make.pattern(keys)))
    expected = [
        entry
        for entry in (entries[::-1] if backward else entries)
        if not start or (entry[0] <= start if backward else entry[0] >= start)
        if not pattern or naive.matches(pattern, entry[0])
    ]
    listed = list((index.headings if whole else index.dictionary)(names, start, backward, pattern))
    assert [entry[:3] for entry in listed] == expected
    assert all(whole_key(entry.shown) == entry.text for entry in listed)


def compare_records(make, index, scan):
    visible = {
        nd: Record(
            tuple(each for each in record.paragraphs if each.name in scan.layout.by_name),
            {**record.fields, "ND": nd},
        )
        for nd, record in scan.records.items()
    }
    assert list(index.documents) == list(visible)
    assert list(index.records(range(max(visible, default=0) + 2))) == list(visible.values())
    dates = Counter(record.fields["PD"] for record in visible.values() if "PD" in record.fields)
    assert list(index.values("PD")) == sorted(dates.items())
    names = {unit.name for units in scan.paragraphs.values() for unit in units}
    fields = {name for record in visible.values() for name in record.fields}
    assert index.populated == (names | fields) - {"ED"}

    name, descending = make.names(scan.layout)[0], make.pick((False, True))
    keys = {nd: [key for key in map(whole_key, visible[nd].texts(name)) if key] for nd in visible}
    by_date = sorted(visible, key=lambda nd: -visible[nd].fields.get("PD", 0))
    having = sorted(filter(keys.get, by_date), key=lambda nd: keys[nd][0], reverse=descending)
    expected = having + [nd for nd in by_date if not keys[nd]]
    assert index.sort(index.documents, [(name, descending), ("PD", True)], Deadline()) == expected


def seeded(examples):
    """SCS_FUZZ=20 runs twenty times as many."""
    options = settings(
        max_examples=examples * int(os.environ.get("SCS_FUZZ", "1")),
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.generate],  # a smaller seed is no simpler
        suppress_health_check=[HealthCheck.function_scoped_fixture],
    )
    return lambda test: options(given(seed=st.integers(0, 1 << 32))(test))


@seeded(4)
def test_distances_equal_naive_scan(store, seed):
    """Few words, long paragraphs and many documents, so that a wrong step changes some answer."""
    make, name = Maker(random.Random(seed)), f"B{next(numbers)}"

    def text():
        return "".join(make.some(lambda: make.pick("abcd") + make.pick(BREAKS), 4, 12))

    def chain(depth):
        operands = make.some(lambda: operand(depth), 2, 3)
        return q.Near(operands, tuple(make.gap() for _ in operands[1:]))

    def operand(depth):
        word = q.Word(make.pick("abcd"))
        if not depth or make.random.random() < 0.7:
            return word
        return make.pick((chain(0), q.Or((word, chain(0))), q.SetRef(1)))

    records = dict(enumerate(titles(*make.some(text, 30, 30)), 1))
    load(store, name, records.values())
    index = opened(store, name)
    sets = {1: Found(q.Word("a"), FrozenBitMap(range(1, 20)))}
    scan = naive.Scan(records, sets=sets)
    for _ in range(40):
        query = make.pick((chain(1), chain(1), q.With((chain(1), q.Word("b")))))
        documents = search(index, query, sets).documents
        assert set(documents) == scan.documents(query), query
        for nd in list(documents)[:1]:
            assert index.hits(query, index.document(nd), sets) == scan.hits(query, nd), query


@seeded(15)
def test_index_equals_naive_scan(store, monkeypatch, seed):
    make, name = Maker(random.Random(seed)), f"B{next(numbers)}"
    # Small thresholds give these few records many segments, and both lists and bitmaps.
    monkeypatch.setattr(building, "MOST_WEIGHT", make.pick((6_000, 15_000, 1 << 30)))
    monkeypatch.setattr(inverting, "_STEP", make.pick((7, 1000)))
    monkeypatch.setattr(building, "_BATCH_BYTES", make.pick((30, 100_000)))
    monkeypatch.setattr(vocabulary, "_FEW", make.pick((1, 1000)))
    monkeypatch.setattr(vocabulary, "_SLOT_BITS", 3)
    monkeypatch.setattr(merging, "_TRIFLE", 0)
    monkeypatch.setattr(merging, "_MOST_WITHDRAWN", make.pick((0.2, 1)))
    monkeypatch.setattr(losses, "_STEP", make.pick((50, 1000)))
    monkeypatch.setattr(quick_hits, "_MOST_DEPTH", make.pick((-1, 50, 50)))
    monkeypatch.setattr(arrays, "_NUMBERS_AT_ONCE", make.pick((20, 1000)))
    monkeypatch.setattr(arrays, "_BITMAPS_AT_ONCE", 2)
    monkeypatch.setattr(locating, "MANY_WORDS", make.pick((0, 2, 1000)))
    monkeypatch.setattr(postings, "_RUNS_IN_A_STEP", 2)
    monkeypatch.setattr(postings, "_BITMAPS_IN_A_STEP", 2)
    for module in (inverting, segment):
        monkeypatch.setattr(module, "FREQUENT", 3)
    layout, level = make.layout(), make.pick((0, 1, 2))
    records, sets, first = {}, {}, 1
    for _ in range(make.pick((1, 2, 3, 4))):
        loaded, mode = make.some(make.record, 0, make.pick((3, 14))), make.pick(list(Mode)[:2])
        replaced = apply(records, loaded, mode, first)
        assert load(store, name, loaded, layout, mode) == (len(loaded) - replaced, replaced)
        first += len(loaded)
        if make.random.random() < 0.2:
            layout, sets = make.layout(), {}
            bases.update(store, name, layout=layout)
        index = opened(store, name, level, cache_bytes=make.pick((0, 1 << 20, 1 << 20)))
        scan = naive.Scan(dict(records), layout.seen_at(level))
        scan.sets = sets
        if make.random.random() < 0.2:
            scan = naive.Scan({nd: records[nd] for nd in records if nd % 3}, scan.layout)
            index = index.only(BitMap(scan.records))
        for _ in range(12):
            compare_search(make, index, scan)
        for whole in (False, True):
            compare_lists(make, index, scan, whole)
        compare_records(make, index, scan)
    assert list(check_base(store, index.base)) == []
