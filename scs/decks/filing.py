"""Decks as files: what a file's deck is called, and the text that an export gives each deck."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from scs.decks.bms import read_maps
from scs.decks.catalog import shipped_decks
from scs.decks.cics import read_entries, table_name
from scs.decks.messages import MessageFile, read_messages, write_messages
from scs.decks.source import Deck
from scs.errors import Failure


def read_decks(kind: str, paths: Iterable[Path], encoding: str | None = None) -> dict[str, Deck]:
    decks: dict[str, Deck] = {}
    for path in dict.fromkeys(paths):
        deck = Deck.read(path, encoding)
        name = _name(kind, path, deck)
        if name in decks:
            raise deck.start.fault(f"this and {decks[name].origin} are both the deck {name}")
        decks[name] = deck
    return decks


def size(kind: str, deck: Deck) -> tuple[int, str]:
    """How many things a deck defines, and what they are."""
    if kind == "maps":
        return len(read_maps(deck)), "MAP"
    if kind == "tables":
        return len(read_entries(deck)), "ENTRY"
    file = read_messages(deck)
    return (len(file.topics), "TOPIC") if file.topics else (len(file.messages), "MESSAGE")


def exported(kind: str, loaded: Mapping[str, Deck]) -> dict[str, str]:
    """Texts that say what is in force, and that can all be loaded back together."""
    texts = {name: deck.text for name, deck in loaded.items()}
    replaced = {name for deck in loaded.values() if kind == "maps" for name in read_maps(deck)}
    for name, deck in shipped_decks(kind).items():
        if name in loaded:
            if kind == "messages":
                texts[name] = _completed(loaded[name], read_messages(deck))
        elif kind != "maps" or not replaced.issuperset(read_maps(deck)):
            texts[name] = deck.text
    return dict(sorted(texts.items()))


def _completed(deck: Deck, shipped: MessageFile) -> str:
    own = read_messages(deck)
    messages = {id: each for id, each in shipped.messages.items() if id not in own.messages}
    topics = {name: each for name, each in shipped.topics.items() if name not in own.topics}
    if own.topics:  # after the first topic, a message would be read as part of one
        return write_messages(messages, {}) + deck.text + write_messages({}, topics)
    return deck.text + write_messages(messages, topics)


def _name(kind: str, path: Path, deck: Deck) -> str:
    stem = path.stem.upper()
    if kind == "tables":
        return table_name(deck, stem)
    if kind == "maps":
        return re.sub("[^A-Z0-9_-]", "_", stem)[:32]
    if not re.fullmatch("[A-Z][A-Z0-9]{0,7}(_[A-Z]{2})?", stem):
        raise Failure(
            f"{path}: a message file is known by its name, such as DLNMSG.msg or DLNMSG_IT.msg: "
            "up to 8 letters and digits, then perhaps _ and a language"
        )
    return stem
