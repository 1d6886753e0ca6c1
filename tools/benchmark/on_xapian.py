"""Xapian. It keeps no sets, so a line repeats their queries."""

import os
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

import xapian
from xapian import Query

from .corpus import Paper
from .questions import NEAR, Question, Tree

VERSION = xapian.version_string()
# Its own rules would keep C++, don't and 3.5 whole.
_ONLY_WORDS = re.sub(rb"[^a-z0-9]", b" ", bytes(range(256)).lower())
_OPERATORS = {"or": Query.OP_OR, "and": Query.OP_AND, "not": Query.OP_AND_NOT}


def load(papers: Iterator[Paper], folder: Path) -> None:
    os.environ["XAPIAN_FLUSH_THRESHOLD"] = "100000"
    # Term lists serve only to delete documents and to expand queries.
    flags = xapian.DB_CREATE | xapian.DB_NO_TERMLIST | xapian.DB_DANGEROUS
    database = xapian.WritableDatabase(str(folder / "loaded"), flags)
    indexer = xapian.TermGenerator()
    indexer.set_max_word_length(240)
    for paper in papers:
        document = xapian.Document()
        document.set_data("\n".join(paper))
        indexer.set_document(document)
        indexer.index_text(paper.text.encode().translate(_ONLY_WORDS))
        database.add_document(document)
    database.close()


def settle(folder: Path) -> None:
    xapian.Database(str(folder / "loaded")).compact(str(folder / "compact"))
    shutil.rmtree(folder / "loaded")


def counter(folder: Path) -> Callable[[Question], list[int]]:
    database = xapian.Database(str(folder / "compact"))
    enquire, everything = xapian.Enquire(database), database.get_doccount()
    enquire.set_weighting_scheme(xapian.BoolWeight())
    enquire.set_docid_order(enquire.DONT_CARE)

    def count(query: Query) -> int:
        enquire.set_query(query)
        return enquire.get_mset(0, 0, everything).get_matches_estimated()  # exact, as all are seen

    def counts(question: Question) -> list[int]:
        if question[0][0] == "word":
            return [database.get_termfreq(question[0][1])]
        queries: list[Query] = []
        for line in question:
            queries.append(_query(line, queries))
        return list(map(count, queries))

    return counts


def _query(tree: Tree, earlier: list[Query]) -> Query:
    match tree:
        case ["word", word]:
            return Query(word)
        case ["stem", stem]:
            return Query(Query.OP_WILDCARD, stem, 0, Query.WILDCARD_LIMIT_ERROR, Query.OP_OR)
        case ["phrase", *words]:
            return Query(Query.OP_PHRASE, words, len(words))
        case ["near", *words]:
            return Query(Query.OP_NEAR, words, NEAR + 1)
        case ["set", number]:
            return earlier[number]
    operator, *operands = tree
    return Query(_OPERATORS[operator], [_query(each, earlier) for each in operands])
