"""What a new store starts with: the base EURO, the thesaurus EURT and the user GUEST."""

import hashlib
from importlib.resources import files
from pathlib import Path

from scs.decks.cards import read_cards
from scs.decks.dbcb import read_dbcb
from scs.formats.reading import read_records
from scs.formats.thesauri import read_thesaurus
from scs.search.loading import Source, load
from scs.search.thesaurus import Thesaurus, save
from scs.store import bases, thesauri, users
from scs.store.database import Store

FOLDER = Path(str(files("scs.euro_db")))


def install(store: Store) -> None:
    """Adds whichever of the three is missing, so it is safe to repeat."""
    if bases.find(store, "EURO") is None:
        _load_euro(store)
    if thesauri.digest(store, "EURT") is None:
        title, languages, concepts, _ = read_thesaurus(FOLDER / "EURT.txt")
        save(store, Thesaurus("EURT", title, languages, concepts))
    if users.find(store, "GUEST") is None:
        users.add(store, "GUEST", "GUEST")


def _load_euro(store: Store) -> None:
    layout = read_cards(FOLDER / "CCLEURO.cards", read_dbcb(FOLDER / "EURO.dbcb"))
    records = FOLDER / "EURO.jsonl"
    source = Source(records.name, hashlib.sha256(records.read_bytes()).hexdigest())
    load(store, "EURO", read_records(records, layout), layout, sources=[source])
