"""Takes the figures."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from statistics import fmean

from .engine import ROOT, Engine
from .questions import Question

WARM_UP = 10  # questions of each class, which are not timed
_TURN = 10  # questions that one engine answers before the next has its turn
# A child's peak memory starts from its parent's, so a small process stands between.
_WATCHER = """
import resource, subprocess, sys, time
started = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - started, used.ru_utime + used.ru_stime, used.ru_maxrss)
sys.exit(status)
"""

Figure = tuple[str, str, float]  # the row, the engine, and the value


def loading(engine: Engine, records: Path) -> Iterator[Figure]:
    if (command := engine.loader(records)) is None:
        return
    os.sync()  # so that this load does not wait for what was written before it
    watched = [sys.executable, "-S", "-c", _WATCHER, *command]
    seconds, processor, kilobytes = map(float, subprocess.check_output(watched, cwd=ROOT).split())
    engine.settle()
    size = sum(each.stat().st_size for each in engine.folder.rglob("*") if each.is_file())
    yield "load, s", engine.name, seconds
    yield "load, processor s", engine.name, processor
    yield "load, peak MB", engine.name, kilobytes * 1024 / 1e6
    yield "store, MB", engine.name, size / 1e6


def searching(
    engines: list[Engine], classes: dict[str, list[Question]], differences: list[str]
) -> Iterator[Figure]:
    """Adds a line to ``differences`` for each question whose counts do not all agree."""
    os.sync()
    with ExitStack() as stack:
        for engine in engines:
            yield "open, ms", engine.name, 1000 * engine.open(stack)
        first, *others = classes["strategy"]
        for engine, seconds in _in_turns(engines, [first], differences).items():
            yield "first strategy, ms", engine, 1000 * seconds[0]
        for name, questions in {**classes, "strategy": others}.items():
            able = [engine for engine in engines if name not in engine.cannot]
            for engine, seconds in _in_turns(able, questions, differences).items():
                yield f"{name}, ms", engine, 1000 * fmean(seconds[WARM_UP:])


def _in_turns(
    engines: list[Engine], questions: list[Question], differences: list[str]
) -> dict[str, list[float]]:
    """Short turns in a changing order, so that a busy moment slows all the engines alike."""
    answers = {engine.name: [] for engine in engines}
    for turn, start in enumerate(range(0, len(questions), _TURN)):
        lead = turn % len(engines)
        for engine in engines[lead:] + engines[:lead]:
            answers[engine.name] += engine.ask(questions[start : start + _TURN])
    for number, question in enumerate(questions):
        counts = {name: tuple(each[number][1]) for name, each in answers.items()}
        if len(set(counts.values())) > 1:
            differences.append(f"{question}: {counts}")
    return {name: [seconds for seconds, _ in each] for name, each in answers.items()}
