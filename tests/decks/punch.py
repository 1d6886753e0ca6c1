"""Making decks for the tests, and reading their faults."""

import pytest

from scs.decks.catalog import shipped_decks
from scs.decks.source import Deck
from scs.errors import Failure


def deck(*lines):
    """A line that ends in a backslash gets its continuation mark in column 72."""
    cards = [f"{line[:-1]:71}X" if line.endswith("\\") else line for line in lines]
    return Deck("f", "".join(f"{card}\n" for card in cards))


def map_set(*fields, size="SIZE=(24,80)"):
    return deck("SET DFHMSD TYPE=MAP", f"MAP DFHMDI {size}", *fields, " DFHMSD TYPE=FINAL")


def work_screen(*extra, **changed):
    """The least that a work screen needs: BODY on line 3, then PROMPT, KEYS and COMMAND."""
    fields = {
        "BODY": "POS=(2,1),LENGTH=79,OCCURS=18",
        "PROMPT": "POS=(21,1),LENGTH=79",
        "KEYS": "POS=(24,1),LENGTH=79",
        "COMMAND": "POS=(22,1),LENGTH=159,ATTRB=(UNPROT,IC)",
    } | changed
    size = fields.pop("SIZE", "(24,80)")
    lines = [f"{name} DFHMDF {operands}" for name, operands in fields.items() if operands]
    return deck(" DFHMSD", f"SCS80401 DFHMDI SIZE={size}", *lines, *extra, " DFHMSD TYPE=FINAL")


def edited(table, old, new):
    """A shipped table with one change."""
    text = shipped_decks("tables")[table].text
    assert old in text
    return Deck("f", text.replace(old, new))


def fault(read, *arguments):
    """The failure as "line:column cause", when it is in the deck "f"."""
    with pytest.raises(Failure) as caught:
        read(*arguments)
    text = str(caught.value)
    return text.removeprefix("f, line ").replace(", column ", ":", 1).replace(": ", " ", 1)
