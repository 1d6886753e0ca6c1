"""The decks in force: those the operator has loaded, over those that are shipped."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files as package_files
from typing import NamedTuple

from scs.decks.bms import MapSource, read_maps
from scs.decks.cics import Entries, assemble, read_entries
from scs.decks.messages import NO_MESSAGES, Message, MessageFile, read_messages
from scs.decks.registers import REGISTERS, listing_all
from scs.decks.source import Deck
from scs.decks.tables import Tables
from scs.decoding import decode
from scs.screenmap import Map

ENGLISH = "EN"


class Kind(NamedTuple):
    package: str
    suffix: str


KINDS = {
    "maps": Kind("scs.maps", ".bms"),
    "messages": Kind("scs.msgfiles", ".msg"),
    "tables": Kind("scs.cics_tables", ".tbl"),
}

DeckSet = Mapping[str, Mapping[str, Deck]]  # by kind, then by name


@cache
def shipped_decks(kind: str) -> Mapping[str, Deck]:
    package, suffix = KINDS[kind]
    decks = {}
    for file in sorted(package_files(package).iterdir(), key=lambda each: each.name):
        if file.name.endswith(suffix):
            origin = f"shipped {file.name}"
            name = file.name.removesuffix(suffix).upper()
            decks[name] = Deck(origin, decode(file.read_bytes(), origin))
    return decks


def stored_decks(loaded: Mapping[str, Mapping[str, str]]) -> dict[str, dict[str, Deck]]:
    decks = {
        kind: {name: Deck(f"loaded {name}", text) for name, text in loaded.get(kind, {}).items()}
        for kind in KINDS
    }
    return decks | {"tables": _registers_whole(decks["tables"], in_service=True)}


def texts_to_store(kind: str, decks: Mapping[str, Deck]) -> dict[str, str]:
    whole = _registers_whole(decks, in_service=False) if kind == "tables" else decks
    return {name: deck.text for name, deck in whole.items()}


def _registers_whole(tables: Mapping[str, Deck], in_service: bool) -> dict[str, Deck]:
    return {
        name: listing_all(name, deck, Decks.shipped().entries[name], in_service)
        if name in REGISTERS
        else deck
        for name, deck in tables.items()
    }


@dataclass(frozen=True, eq=False)
class Decks:
    map_sources: Mapping[str, MapSource]
    message_files: Mapping[str, MessageFile]
    entries: Mapping[str, Entries]
    tables: Tables

    @staticmethod
    @cache
    def shipped() -> "Decks":
        return Decks({}, {}, {}, assemble({})).under({kind: shipped_decks(kind) for kind in KINDS})

    @staticmethod
    def of(loaded: Mapping[str, Mapping[str, str]]) -> "Decks":
        """The decks were checked when loaded, perhaps by an earlier release, and not again here."""
        if not any(loaded.values()):
            return Decks.shipped()
        return Decks.shipped().under(stored_decks(loaded))

    def under(self, decks: DeckSet) -> "Decks":
        """Maps and messages are replaced one by one, and tables whole."""
        maps = dict(self.map_sources)
        for deck in decks.get("maps", {}).values():
            maps.update(read_maps(deck))
        files = dict(self.message_files)
        for name, deck in decks.get("messages", {}).items():
            files[name] = self._fillable(read_messages(deck)).over(files.get(name, NO_MESSAGES))
        entries = dict(self.entries)
        for name, deck in decks.get("tables", {}).items():
            entries[name] = read_entries(deck)
        return Decks(maps, files, entries, assemble(entries))

    def _fillable(self, file: MessageFile) -> MessageFile:
        """Leaves out any message that names a value which this release no longer offers."""
        messages = {
            message.id: message
            for message in file.messages.values()
            if message.names <= self.offered.get(message.id, message.names)
        }
        return MessageFile(messages, file.topics)

    @cached_property
    def offered(self) -> Mapping[str, frozenset[str]]:
        """For each message id, the values that any of its versions uses."""
        names: dict[str, frozenset[str]] = {}
        for file in self.message_files.values():
            for message in file.messages.values():
                names[message.id] = message.names.union(names.get(message.id, ()))
        return names

    @cached_property
    def maps(self) -> Mapping[str, Map]:
        return {name: source.map for name, source in self.map_sources.items()}

    @cached_property
    def languages(self) -> tuple[str, ...]:
        found = {name.partition("_")[2] for name in self.message_files}
        return (ENGLISH, *sorted(found - {"", ENGLISH}))

    def message(
        self, files: Sequence[str], message_id: str, language: str = ENGLISH
    ) -> Message | None:
        for name in files:
            for file in self._versions(name, language):
                if message := file.messages.get(message_id):
                    return message
        return None

    def topics(self, file: str, language: str = ENGLISH) -> Mapping[str, str]:
        versions = reversed(self._versions(file, language))
        return {name: topic.text for each in versions for name, topic in each.topics.items()}

    def _versions(self, name: str, language: str) -> list[MessageFile]:
        """Where to look, best first. A redirected file still supplies what the other lacks."""
        read = self.tables.files.get(name)
        if read is None:
            return []
        names = dict.fromkeys((f"{read}_{language}", f"{name}_{language}", read, name))
        return [self.message_files[each] for each in names if each in self.message_files]
