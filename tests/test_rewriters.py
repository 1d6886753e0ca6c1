"""Whatever is typed in ISO 8777 or NCCL is answered, and its trace can be typed under STAIRS."""

import random
import re

import pytest

from scs.decks.catalog import Decks
from scs.driver import dln020
from scs.stairs.grammar import parse_command
from scs.stairs.wording import DIALECT_FILES
from tests.dialogs import Searcher

LINES = 300
NOISE = [
    *'()",;=<>-./:!%#?$+]&|“”\\_ \t…é²٣ß',
    *("0", "1", "9" * 30, "1979", "and", "or", "not", "to", "le", "all", "s1", "t1", "r1", "f1"),
    *("ti", "au", "an", "cc", "la", "py", "pd", "nd", "ft", '""', " = ", "?0", "$$"),
]


def damaged(line, chance):
    pieces = re.findall(r"\w+|.", line)
    for _ in range(chance.randint(0, 2)):
        at = chance.randrange(1, len(pieces) + 1)
        pieces[at : at + chance.randint(0, 2)] = chance.choices(NOISE, k=chance.randint(0, 2))
    return "".join(pieces)


@pytest.mark.parametrize("dialect", ["ISO", "NCCL"])
def test_damaged_examples(euro_store, monkeypatch, dialect):
    topics = Decks.shipped().topics(DIALECT_FILES[dialect].help)
    examples = re.findall(r"(?m)^  > (?!STOP)(.*)", "\n".join(topics.values()))
    searcher, chance, commands = Searcher(euro_store, dialect=dialect), random.Random(118), []

    def run(command, session, real=dln020.run):
        yield from real(command, session)
        commands.append(command)

    monkeypatch.setattr(dln020, "run", run)
    for _ in range(LINES):
        searcher.dialog.enter(line := damaged(chance.choice(examples), chance))
        refusal = searcher.dialog.work.last_refusal
        assert refusal is None or refusal.message_id != "DLN0299E", line
    assert len(commands) > LINES / 4
    assert [each for each in commands if parse_command(str(each), 64) != each] == []
