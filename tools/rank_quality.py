"""Compares the mean average precision of our ranking with that of Tantivy's BM25.

    python tools/rank_quality.py COLLECTIONS

COLLECTIONS holds cacm/ and cisi/, with their documents, queries and published judgements.
Exits 1 if ours is more than 0.01 below on either.
"""

import argparse
import re
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from statistics import mean

import tantivy

from scs.formats.reading import read_records
from scs.layout import STANDARD
from scs.limits import Deadline, Limits
from scs.records import Record
from scs.search.index import Index
from scs.search.library import Library
from scs.search.loading import load
from scs.search.query import Or, Word
from scs.search.words import whole_key, words
from scs.store import bases
from scs.store.database import Store

COLLECTIONS = {
    "CACM": ("cacm/cacm.all", "cacm/query.text", "cacm/qrels.text"),
    "CISI": ("cisi/CISI.ALL", "cisi/CISI.QRY", "cisi/CISI.REL"),
}
DEPTH = 1000
TOLERANCE = 0.01

Ranker = Callable[[list[str]], list[int]]  # from words to positions among the records, best first


def ours(index: Index) -> Ranker:
    def rank(sought: list[str]) -> list[int]:
        query = Or(tuple(map(Word, sought)))
        documents = index.search(query, {}, Deadline()).documents
        return [nd - 1 for nd, _ in index.rank(query, documents, {}, Deadline())[:DEPTH]]

    return rank


def tantivys(records: Sequence[Record]) -> Ranker:
    """Over one field that holds the very words of our basic index."""
    builder = tantivy.SchemaBuilder()
    builder.add_text_field("text", tokenizer_name="whitespace")
    builder.add_integer_field("position", stored=True)
    index = tantivy.Index(builder.build())
    writer = index.writer(num_threads=1)
    for position, record in enumerate(records):
        texts = [text for name, text in record.paragraphs if name in STANDARD.basic_index]
        writer.add_document(tantivy.Document(text=whole_key(" ".join(texts)), position=position))
    writer.commit()
    index.reload()
    searcher = index.searcher()

    def rank(sought: list[str]) -> list[int]:
        terms = [tantivy.Query.term_query(index.schema, "text", word) for word in sought]
        query = tantivy.Query.boolean_query([(tantivy.Occur.Should, term) for term in terms])
        return [searcher.doc(at)["position"][0] for _, at in searcher.search(query, DEPTH).hits]

    return rank


def judged_queries(queries: Path, judgements: Path) -> list[tuple[list[str], set[int]]]:
    """The words of each query that has judgements, and its relevant accession numbers."""
    relevant = defaultdict(set)
    for line in judgements.read_text().splitlines():
        query, document = map(int, line.split()[:2])
        relevant[query].add(document)
    texts = re.findall(
        r"^\.I (\d+).*?^\.W *$(.*?)(?=^\.[A-Z]\b|\Z)", queries.read_text(), re.M | re.S
    )
    return [(words(text), relevant[int(number)]) for number, text in texts if relevant[int(number)]]


def average_precision(ranked: Sequence[int], relevant: set[int]) -> float:
    ranks = [rank for rank, document in enumerate(ranked, 1) if document in relevant]
    return sum(found / rank for found, rank in enumerate(ranks, 1)) / len(relevant)


def compare(store: Store, name: str, documents: Path, queries: Path, judgements: Path) -> bool:
    records = list(read_records(documents, STANDARD))
    accessions = [int(record.texts("ACCESSION")[0]) for record in records]
    judged = judged_queries(queries, judgements)
    load(store, name, records)
    index = Library(store, Limits()).open(bases.named(store, name), 0)
    own, other = (
        mean(
            average_precision([accessions[at] for at in ranker(sought)], relevant)
            for sought, relevant in judged
        )
        for ranker in (ours(index), tantivys(records))
    )
    print(f"{name:10}{len(records):10}{len(judged):9}{own:8.4f}{other:9.4f}{own - other:+12.4f}")
    return own >= other - TOLERANCE


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("collections", type=Path)
    root = parser.parse_args().collections
    for files in COLLECTIONS.values():
        for file in files:
            if not (root / file).is_file():
                parser.error(f"there is no {root / file}")
    print("collection documents  queries     SCS  Tantivy  difference")
    with tempfile.TemporaryDirectory() as home, closing(Store.open(f"sqlite:///{home}/s")) as store:
        passed = [
            compare(store, name, *(root / file for file in files))
            for name, files in COLLECTIONS.items()
        ]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
