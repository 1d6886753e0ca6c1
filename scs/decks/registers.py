"""Keeps a stored DFHPPT or DFHFCT whole when a later release adds programs or files.

A load spells out as withdrawn whatever the operator left out. So what a stored table does not
list is newer than the table, and is taken as shipped.
"""

import re
from collections.abc import Iterable

from scs.decks.cics import read_entries
from scs.decks.source import Deck

# For each table: an entry, and its status when it is in service and when it is not.
REGISTERS = {
    "DFHPPT": ("TYPE=ENTRY,PROGRAM={},PGMSTAT={}", "ENABLED", "DISABLED"),
    "DFHFCT": ("TYPE=DATASET,DATASET={},FILSTAT={}", "OPENED", "CLOSED"),
}
_END = re.compile(r"^(?!\*)\S* +(?:DFH(?:PPT|FCT) +TYPE=FINAL|END)\b|\Z", re.I | re.MULTILINE)


def listing_all(table: str, deck: Deck, names: Iterable[str], in_service: bool) -> Deck:
    """The deck, with an entry for each of the names that it lacks."""
    entry, on, off = REGISTERS[table]
    listed = read_entries(deck)
    lines = "".join(
        f"  {table} {entry.format(name, on if in_service else off)}\n"
        for name in names
        if name not in listed
    )
    return Deck(deck.origin, _END.sub(lambda end: lines + end[0], deck.text, count=1))
