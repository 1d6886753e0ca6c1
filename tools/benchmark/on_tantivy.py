"""Tantivy, through its Python package. It keeps no sets, so a line repeats their queries."""

from collections.abc import Callable, Iterator
from importlib import metadata
from pathlib import Path

from tantivy import (
    Document,
    Filter,
    Index,
    Occur,
    Query,
    Schema,
    SchemaBuilder,
    TextAnalyzerBuilder,
    Tokenizer,
)

from .corpus import Paper
from .questions import NEAR, Question, Tree

VERSION = metadata.version("tantivy")
_HOW_MANY = {"hits": {"value_count": {"field": "zero"}}}


def load(papers: Iterator[Paper], folder: Path) -> None:
    schema = SchemaBuilder()
    schema.add_text_field("id", stored=True, tokenizer_name="raw", index_option="basic")
    schema.add_text_field("text", stored=True, tokenizer_name="words")
    schema.add_integer_field("zero", fast=True)
    index = Index(schema.build(), str(folder))
    # The default analyzer is the same, but drops words of 40 letters and more.
    analyzer = TextAnalyzerBuilder(Tokenizer.simple()).filter(Filter.lowercase())
    index.register_tokenizer("words", analyzer.build())
    # As much memory as SCS takes, and one indexing thread, which leaves the fewest segments.
    writer = index.writer(400_000_000, 1)
    for paper in papers:
        writer.add_document(Document(id=paper.id, text=paper.text, zero=0))
    writer.commit()
    writer.wait_merging_threads()


def settle(folder: Path) -> None:
    """The package has no call that merges segments."""


def counter(folder: Path) -> Callable[[Question], list[int]]:
    index = Index.open(str(folder))
    searcher, schema = index.searcher(), index.schema

    def count(query: Query, line: Tree) -> int:
        """The package has no plain count. Each of these is the quickest way for its queries."""
        if line[0] in ("stem", "ending", "or"):
            return int(searcher.aggregate(query, _HOW_MANY)["hits"]["value"])
        return searcher.search(Query.const_score_query(query, 1), 1).count

    def counts(question: Question) -> list[int]:
        if question[0][0] == "word":
            return [searcher.doc_freq("text", question[0][1])]
        queries: list[Query] = []
        for line in question:
            queries.append(_query(line, schema, queries))
        return list(map(count, queries, question))

    return counts


def _query(tree: Tree, schema: Schema, earlier: list[Query]) -> Query:
    match tree:
        case ["word", word]:
            return Query.term_query(schema, "text", word, "basic")
        case ["stem", stem]:
            return Query.regex_query(schema, "text", stem + "[a-z0-9]*")
        case ["ending", ending]:
            return Query.regex_query(schema, "text", "[a-z0-9]*" + ending)
        case ["phrase", *words]:
            return Query.phrase_query(schema, "text", words)
        case ["near", *words]:
            return Query.phrase_query(schema, "text", [(0, word) for word in words], NEAR)
        case ["set", number]:
            return earlier[number]
    operator, *operands = tree
    first, *others = (_query(each, schema, earlier) for each in operands)
    rest = {"or": Occur.Should, "and": Occur.Must, "not": Occur.MustNot}[operator]
    lead = Occur.Should if operator == "or" else Occur.Must
    return Query.boolean_query([(lead, first), *((rest, each) for each in others)])
