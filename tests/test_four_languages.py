"""One question gives one set, in CCL, STAIRS, ISO 8777 and NCCL, and by plain set arithmetic."""

import random
import re
from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from scs.search.loading import load
from tests.dialogs import Searcher, record
from tests.needs import ROOT

DIALECTS = ("CCL", "STAIRS", "ISO", "NCCL")
WORDS = ["coal", "coat", "oil", "gas", "and", "1975", "s1", "café"]
FIELDS = {"ti": "TITLE", "ab": "ABSTRACT", "ut": "KEYWORD"}
_chance = random.Random(8777)
DOCUMENTS = {
    number: {
        **{label: " ".join(_chance.choices(WORDS, k=_chance.randint(1, 4))) for label in FIELDS},
        "py": _chance.randint(1970, 1979),
    }
    for number in range(1, 121)
}


class Question(NamedTuple):
    texts: tuple[str, str, str, str]
    documents: frozenset[int]
    operator: str = ""  # the last one applied


def holding(test):
    return frozenset(number for number, each in DOCUMENTS.items() if test(each))


def phrase(label, words):
    text = " ".join(words)
    nccl = f'ut = "{text}"' if label == "ut" else f'{label} ] ("{text}")'
    return Question(
        (f'{label}="{text}"', f'"{text}".{FIELDS[label]}.', f"{label}=“{text}”", nccl),
        holding(lambda each: f" {text} " in f" {each[label]} "),
    )


def one_paragraph(label, first, second):
    return Question(
        (
            f"{label}=({first} ... {second})",
            f"({first} SAME {second}).{FIELDS[label]}.",
            f"{label}={first} %99 {second}",
            f"{label} ] ({first}-{second}, {second}-{first})",
        ),
        holding(lambda each: {first, second} <= set(each[label].split())),
    )


def stem(start):
    longer = ", ".join(start + "$" * count for count in range(5))
    return Question(
        (f"ut={start}$", f"{start}$.KEYWORD.", f"ut={start}?", f"ut = ({longer})"),
        holding(lambda each: re.search(rf"\b{start}", each["ut"])),
    )


def years(low, count):
    high = low + count
    return Question(
        (
            f"py={low} TO {high}",
            f"@PY WL {low},{high}",
            f"py={low}-{high}",
            f"py = {low} to {high}",
        ),
        holding(lambda each: low <= each["py"] <= high),
    )


def joined(left, operator, right):
    """With only the brackets that each language needs: ISO 8777 reads from the left."""

    def text(at):
        loose = DIALECTS[at] != "ISO" and left.operator == "OR" != operator
        tight = DIALECTS[at] != "ISO" and operator == "OR"
        first = f"({left.texts[at]})" if loose else left.texts[at]
        second = f"({right.texts[at]})" if right.operator and not tight else right.texts[at]
        return f"{first} {operator} {second}"

    combine = {"AND": frozenset.__and__, "OR": frozenset.__or__, "NOT": frozenset.__sub__}[operator]
    return Question(tuple(map(text, range(4))), combine(left.documents, right.documents), operator)


pick = st.sampled_from
questions = st.recursive(
    st.builds(phrase, pick(list(FIELDS)), st.lists(pick(WORDS), min_size=1, max_size=2))
    | st.builds(one_paragraph, pick(["ti", "ab"]), pick(["coal", "oil"]), pick(["gas", "coat"]))
    | st.builds(stem, pick(["c", "co", "coa", "g"]))
    | st.builds(years, st.integers(1969, 1980), st.integers(0, 5)),
    lambda inner: st.builds(joined, inner, pick(["AND", "OR", "NOT"]), inner),
    max_leaves=8,
)


def test_one_question_gives_one_set(store):
    records = [
        record({"PY": each["py"]}, **{name: each[label] for label, name in FIELDS.items()})
        for each in DOCUMENTS.values()
    ]
    load(store, "FOUR", records)
    searchers = [Searcher(store, dialect=dialect) for dialect in DIALECTS]
    for searcher, dialect in zip(searchers, DIALECTS, strict=True):
        searcher.ask("..CHANGE FOUR" if dialect == "STAIRS" else "BASE FOUR")

    @settings(max_examples=100, derandomize=True, database=None, deadline=None)
    @given(questions)
    def ask(question):
        for searcher, dialect, text in zip(searchers, DIALECTS, question.texts, strict=True):
            verb = "..SEARCH" if dialect == "STAIRS" else "FIND"
            assert searcher.found(f"{verb} {text}") == sorted(question.documents), dialect

    ask()


def test_a_search_goes_on_from_one_language_to_the_next(euro_store):
    searcher = Searcher(euro_store)
    whole = searcher.found("FIND (coal OR oil) AND PY>=1975 NOT CT=prices")
    searcher.ask("FIND coal", "DISPLAY oil", "DEFINE DIALECT=ISO", "FIND s2 OR t1")
    searcher.ask("DEFINE DIALECT=NCCL", "FIND 3 AND py >= 75", "DEFINE DIALECT=STAIRS")
    assert searcher.found("..SEARCH 4 NOT prices.DESCRIPTOR,SUBDESCRIPTOR.") == whole != []


def test_the_manuals_table_of_tasks(euro_store):
    """Each cell runs, and the searches of one row find the same documents."""
    text = (ROOT / "docs/languages.rst").read_text()
    rule = re.search(r"(.*)\nsign on", text)[1]
    spans = [found.span() for found in re.finditer("=+", rule)][1:]
    tasks = re.search(r"(?s)\n(open a base.*?)\n=", text)[1].split("\n")
    searchers = [Searcher(euro_store, each, each) for each in ("CCL", "ISO", "NCCL", "STAIRS")]
    for task in tasks:
        answers = set()
        for searcher, (start, end) in zip(searchers, spans, strict=True):
            if line := task[start:end].strip("` "):
                reply = searcher.ask(line)
                assert not searcher.view.failed, reply
                if "RESULT" in reply and not task.startswith("listed"):
                    answers.add(tuple(searcher.session.listed_set(None).places()))
        assert len(answers) < 2, task
        assert () not in answers, task
