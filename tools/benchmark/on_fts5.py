"""SQLite's FTS5. It keeps no sets, so a line that names one repeats its query."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

from .corpus import Paper
from .questions import NEAR, Question, Tree

VERSION = sqlite3.sqlite_version
_TABLE = """CREATE VIRTUAL TABLE papers
    USING fts5(id UNINDEXED, title, abstract, tokenize=ascii, columnsize=0)"""


def load(papers: Iterator[Paper], folder: Path) -> None:
    with closing(_connection(folder)) as database, database:
        database.execute(_TABLE)
        # With its usual 1 MB for pending terms, it would spend much of the load merging.
        database.execute("INSERT INTO papers(papers, rank) VALUES ('hashsize', 67108864)")
        database.executemany("INSERT INTO papers VALUES (?, ?, ?)", papers)


def settle(folder: Path) -> None:
    with closing(_connection(folder)) as database:
        database.executescript("INSERT INTO papers(papers) VALUES ('optimize'); VACUUM")


def counter(folder: Path) -> Callable[[Question], list[int]]:
    database = _connection(folder)
    database.execute("PRAGMA mmap_size = 2000000000")
    database.execute("PRAGMA locking_mode = EXCLUSIVE")
    database.execute("CREATE VIRTUAL TABLE temp.words USING fts5vocab(main, papers, row)")

    def count(line: Tree, question: Question) -> int:
        if line[0] == "word":
            rows = database.execute("SELECT doc FROM words WHERE term = ?", line[1:])
        else:
            rows = database.execute("SELECT count(*) FROM papers(?)", [_text(line, question)])
        return rows.fetchone()[0]

    return lambda question: [count(line, question) for line in question]


def _connection(folder: Path) -> sqlite3.Connection:
    database = sqlite3.connect(folder / "papers.db")
    database.execute("PRAGMA cache_size = -262144")  # as much as SCS has
    return database


def _text(tree: Tree, question: Question) -> str:
    match tree:
        case ["word" | "phrase", *words]:
            return f'"{" ".join(words)}"'
        case ["stem", stem]:
            return f'"{stem}"*'
        case ["near", one, other]:
            return f'NEAR("{one}" "{other}", {NEAR - 1})'
        case ["set", number]:
            return _text(question[number], question)
    operator, *operands = tree
    return "(" + f" {operator.upper()} ".join(_text(each, question) for each in operands) + ")"
