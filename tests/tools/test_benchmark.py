import json
import random
import re
from itertools import product

import pytest

from tools.benchmark import __main__ as benchmark
from tools.benchmark import corpus, measuring
from tools.benchmark.engine import Engine
from tools.benchmark.questions import CLASSES

SYLLABLES = ("ka", "lo", "mi", "nu", "pré")


def invented(path, records=80):
    chance = random.Random(1)
    words = ["".join(parts) for parts in product(SYLLABLES, repeat=3)]
    words += ["kalomi" * 8]  # which some engines drop unless told not to
    with path.open("w") as file:
        for number in range(records):
            title = " ".join(chance.choices(words, k=4)).title()
            abstract = "".join(w + chance.choice("   -<") for w in chance.choices(words, k=30))
            print(json.dumps({"id": number, "title": title, "abstract": abstract}), file=file)
    return str(path)


def test_every_installed_engine_gives_the_counts_that_scs_does(tmp_path, capsys):
    records = invented(tmp_path / "invented.jsonl")
    status = benchmark.main([records, "--questions", "2", "--times", "2"])
    report = capsys.readouterr().out
    assert status == 0, report
    assert report.startswith("160 records")
    assert report.endswith("All 265 counts agree.\n")
    for row in "load", *CLASSES:
        assert re.search(rf"(?m)^{row}, m?s +[0-9.]+ ", report)


def test_a_count_that_differs_is_reported(tmp_path):
    class Counting(Engine):
        name = "right"

        def open(self, stack):
            return 0.0

        def ask(self, questions):
            return [(1.0, [self.name == "wrong" and each == [["word", "7"]]]) for each in questions]

    class Miscounting(Counting):
        name = "wrong"

    differences = []
    classes = {"strategy": [[["word", str(number)]] for number in range(12)]}
    list(measuring.searching([Counting(tmp_path), Miscounting(tmp_path)], classes, differences))
    assert len(differences) == 1
    assert "'7'" in differences[0]


def test_copies_share_no_paragraph_and_no_word_that_was_used_once():
    papers = [corpus.Paper("1", "Coal", "coal mines"), corpus.Paper("2", "Coal tar", "coal")]
    copies = list(corpus.multiplied(papers, 3, seed=1))
    assert len({each.id for each in copies}) == len({each.title for each in copies}) == 6
    words = [word for each in copies for word in each.words]
    assert (words.count("coal"), words.count("mines"), words.count("mi2nes")) == (12, 1, 1)


@pytest.mark.parametrize(("records", "cause"), [(None, "No such file"), (1, "too few words")])
def test_unusable_records_get_a_message(tmp_path, capsys, records, cause):
    path = tmp_path / "invented.jsonl"
    if records:
        invented(path, records)
    assert benchmark.main([str(path)]) == 1
    assert cause in capsys.readouterr().err
