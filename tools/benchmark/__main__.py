"""Compares SCS with SQLite FTS5, Tantivy, Zebra and Xapian, or those of them that are installed.

    python -m tools.benchmark arxiv-2025-26.jsonl.gz [--times 10]

Exits 1 if any two engines differ in a count. docs/speed.rst gives the method.
"""

import argparse
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from scs.errors import Failure

from . import corpus, measuring
from .engine import Engine
from .libraries import Fts5, Tantivy, Xapian
from .on_scs import ColdScs, Scs
from .on_zebra import Zebra
from .questions import CLASSES, Drawing, TooFewWords

PEERS = {each.name.lower(): each for each in (Tantivy, Fts5, Zebra, Xapian)}
_MOST_QUESTIONS = 400  # all their sets must fit in one session


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m tools.benchmark", description=__doc__)
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.add_argument("records", type=Path, help="a file that scs load reads, with abstracts")
    parser.add_argument("--times", type=int, default=1, help="load so many times the records")
    parser.add_argument("--questions", type=int, default=100, help="of each class (100)")
    parser.add_argument(
        "--commonest", type=float, default=1, help="ask no word in a greater share of the records"
    )
    parser.add_argument("--peers", nargs="+", choices=PEERS, default=list(PEERS))
    parser.add_argument("--seed", type=int, default=1980)
    options = parser.parse_args(arguments)
    if options.times < 1 or not 1 <= options.questions <= _MOST_QUESTIONS:
        parser.error(f"--times starts at 1, and --questions is from 1 to {_MOST_QUESTIONS}")
    try:
        with tempfile.TemporaryDirectory(prefix="scs-benchmark-") as folder:
            return _compare(options, Path(folder))
    except TooFewWords:
        print(f"{options.records}: too few words in titles and abstracts", file=sys.stderr)
    except subprocess.CalledProcessError as error:
        print(f"a load failed, with status {error.returncode}", file=sys.stderr)
    except (Failure, OSError) as error:
        print(error, file=sys.stderr)
    return 1


def _compare(options: argparse.Namespace, folder: Path) -> int:
    papers, records = corpus.from_source(options.records), folder / "papers.jsonl"
    drawing = Drawing(papers, options.seed, options.commonest)
    count = measuring.WARM_UP + options.questions
    classes = {name: drawing.questions(name, count + (name == "strategy")) for name in CLASSES}
    corpus.write(corpus.multiplied(papers, options.times, options.seed), records)
    print(f"{len(papers) * options.times} records, {records.stat().st_size / 1e6:.0f} MB")
    del papers, drawing

    engines: list[Engine] = []
    figures: list[measuring.Figure] = []
    for kind in Scs, ColdScs, *(PEERS[name] for name in dict.fromkeys(options.peers)):
        engine = kind(folder)
        version = engine.version()
        print(engine.name, version or "is not installed", flush=True)
        if version:
            engines.append(engine)
            figures += measuring.loading(engine, records)
    differences: list[str] = []
    figures += measuring.searching(engines, classes, differences)
    report(figures, [engine.name for engine in engines])
    for difference in differences:
        print("DIFFERENT", difference)
    asked = sum(len(question) for questions in classes.values() for question in questions)
    print(f"{len(differences)} questions differ." if differences else f"All {asked} counts agree.")
    return 1 if differences else 0


def report(figures: Iterable[measuring.Figure], names: list[str]) -> None:
    rows: dict[str, dict[str, float]] = defaultdict(dict)
    for row, name, value in figures:
        rows[row][name] = value
    _print_table("", names, rows)
    ratios = {
        row: {name: values[Scs.name] / value for name, value in values.items()}
        for row, values in rows.items()
    }
    _print_table("SCS divided by", names[2:], ratios)


def _print_table(title: str, names: list[str], rows: dict[str, dict[str, float]]) -> None:
    print(f"\n{title:20}", *(f"{name:>9}" for name in names))
    for row, values in rows.items():
        print(f"{row:20}", *(f"{_shown(values.get(name)):>9}" for name in names))


def _shown(value: float | None) -> str:
    return "-" if value is None else f"{value:.{(value < 100) + (value < 10) + (value < 0.1)}f}"


if __name__ == "__main__":
    sys.exit(main())
