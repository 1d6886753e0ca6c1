"""One searcher's state under STAIRS, whichever language they type."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from scs.decks.tables import Connector
from scs.errors import Refusal
from scs.layout import Layout
from scs.limits import Deadline
from scs.search.expansion import STANDARD_CONNECTORS
from scs.search.index import Index
from scs.search.thesaurus import Thesaurus
from scs.stairs.commands import Ranges
from scs.stairs.host import Host
from scs.stairs.sets import ResultSet
from scs.stairs.settings import Settings
from scs.stairs.wording import Wording
from scs.store import bases, users
from scs.store.users import User

if TYPE_CHECKING:
    from scs.stairs.displays import TermDisplay


_LARGE_SESSIONS = 4  # full ones that a process has room for
ITSELF = "SELF"  # the connector that reaches only the descriptor that it is given


class OpenBase(NamedTuple):
    name: str
    id: int
    password_hash: str | None  # as it was when the password was given


@dataclass(eq=False)
class Session:
    host: Host
    user: User
    address: str = ""
    has_tls: bool = True  # thesauri; false under AQUA
    settings: Settings = field(default_factory=Settings)
    highlights: bool = False  # the terminal can show hits
    bases: tuple[OpenBase, ...] = ()
    chose_base: bool = False  # false while in the base that sign-on opened
    entered: tuple[str, str] | None = None  # searches keep to these entry dates
    thesaurus_name: str | None = None
    thesaurus_language: str = "en"
    sets: dict[int, ResultSet] = field(default_factory=dict)
    set_bytes: int = 0
    displays: dict[int, "TermDisplay"] = field(default_factory=dict)
    display_number: int = 0  # of the one that T= refers to
    definitions: dict[str, str] = field(default_factory=dict)
    search_mode: bool = False
    started_at: datetime = field(default_factory=lambda: datetime.now(UTC))
    _opened: set[OpenBase] = field(default_factory=set)  # at any time in this session
    usage: Counter[str] = field(default_factory=Counter)

    # These last for one input.
    statement: str = ""  # what the history shows for the next set
    short_once: bool = False
    deadline: Deadline = field(default_factory=Deadline)
    delay: float = 0.0
    _indexes: dict[str, Index] | None = None

    def begin(self) -> None:
        """Starts an input: rights, bases and decks are looked at afresh."""
        self.delay, self.short_once, self._indexes = 0.0, False, None

    @property
    def wording(self) -> Wording:
        short = self.settings.short or self.short_once
        return Wording(self.host.last_decks, self.settings.dialect, short, self.settings.language)

    def check_user(self) -> None:
        """An operator may have removed the user, or changed their level, since sign-on."""
        user = users.find(self.host.store, self.user.name)
        if user is None and self.user.password_hash:
            raise Refusal("DLN0072E", user=self.user.name)
        self.user = user or self.user

    def open(self, opened: Iterable[OpenBase]) -> None:
        self.bases, self._indexes = tuple(opened), None
        self._opened.update(self.bases)

    @property
    def base_names(self) -> str:
        return ",".join(each.name for each in self.bases)

    @property
    def indexes(self) -> Mapping[str, Index]:
        """The open bases as this user may see them now. Every path to the data starts here."""
        if self._indexes is None:
            if not self.bases:
                raise Refusal("DLN0083E")
            self.check_user()
            self._indexes = {each.name: self._index(each) for each in self.bases}
        return self._indexes

    def _index(self, opened: OpenBase) -> Index:
        base = bases.find(self.host.store, opened.name)
        if base is None or base.id != opened.id or not base.admits(self.user.name):
            raise Refusal("DLN0084E", base=opened.name)
        if base.password_hash not in (None, opened.password_hash):
            raise Refusal("DLN0085E", base=opened.name)
        return self.host.library.open(base, self.user.level)

    @property
    def layout(self) -> Layout:
        """With several bases open, all that any of them has."""
        first, *others = (index.layout for index in self.indexes.values())
        for other in others:
            known = first.by_name
            first = replace(
                first,
                paragraphs=(
                    *first.paragraphs,
                    *(p for p in other.paragraphs if p.name not in known),
                ),
                fields=(*first.fields, *(f for f in other.fields if f.name not in known)),
                cards=tuple(dict.fromkeys((*first.cards, *other.cards))),
                formats={**other.formats, **first.formats},
            )
        return first

    @property
    def thesaurus(self) -> Thesaurus:
        if not self.has_tls:
            raise Refusal("VIE7403E")
        found = self.thesaurus_name and self.host.thesauri.open(self.thesaurus_name)
        if not found:
            raise Refusal("VIE7404E", base=self.base_names)
        return found

    @property
    def connectors(self) -> Mapping[str, Connector]:
        """The standard ones, and those of the thesaurus's table VIET<name>."""
        relators = self.host.last_decks.tables.relators
        own = relators.get(self.thesaurus_name or "", {})
        return {**STANDARD_CONNECTORS, **own, ITSELF: Connector((), 1)}

    @property
    def last_number(self) -> int:
        return next(reversed(self.sets), 0)

    def keep(self, made: ResultSet) -> None:
        """Puts a set in the history, perhaps in place of its earlier self."""
        growth = made.weight - (self.sets[made.number].weight if made.number in self.sets else 0)
        self.check_room(growth)
        self.set_bytes += growth
        self.sets[made.number] = made

    def check_room(self, growth: int) -> None:
        limit = self.host.limits.session_bytes
        used = self.set_bytes + sum(each.weight for each in self.displays.values())
        if growth > 0 and used + growth > limit:
            raise Refusal("DLN0158E", limit=limit)
        # Small sessions are never refused for the sake of large ones.
        large = growth > 0 and used > limit // 256
        if large and self.host.weigh(self, used) + growth > _LARGE_SESSIONS * limit:
            raise Refusal("DLN0159E")

    def listed_set(self, number: int | None) -> ResultSet:
        """A set of the history, or with None the last."""
        if number is None:
            last = next((each for each in reversed(self.sets.values()) if not each.purged), None)
            if last is None:
                raise Refusal("DLN0149E")
            return last
        if number not in self.sets or self.sets[number].purged:
            raise Refusal("DLN0135E", number=number)
        return self.sets[number]

    def listed_sets(self, ranges: Ranges) -> list[ResultSet]:
        """With no ranges, all. Within a range, sets that were purged are passed over."""
        listed = [each for each in self.sets.values() if not each.purged]
        chosen: dict[int, ResultSet] = {}
        for low, high in ranges:
            inside = [each for each in listed if low <= each.number <= (high or self.last_number)]
            chosen.update((each.number, each) for each in inside or [self.listed_set(low)])
        return [chosen[number] for number in sorted(chosen)] if ranges else listed

    def readable(self, sets: Iterable[ResultSet]) -> list[ResultSet]:
        """Leaves out the sets of a base that is now closed to the user."""

        @cache
        def is_closed(name: str) -> bool:
            base = bases.find(self.host.store, name)
            if base is None:
                return False
            given = (base.name, base.id, base.password_hash) in self._opened
            return not base.admits(self.user.name) or bool(base.password_hash and not given)

        return [each for each in sets if not any(map(is_closed, each.parts))]

    def usable_set(self, number: int | None) -> ResultSet:
        """A set whose documents are those of the open bases."""
        found = self.listed_set(number)
        if found.parts.keys() != self.indexes.keys():
            made_in = ",".join(found.parts)
            raise Refusal("DLN0139E", number=found.number, base=made_in, open=self.base_names)
        for name, part in found.parts.items():
            base = self.indexes[name].base
            if (base.id, base.edition) != (part.base_id, part.edition):
                raise Refusal("DLN0140E", number=found.number, base=name)
        return found

    def name_shown(self, name: str) -> str:
        """A paragraph or field as the dialect calls it."""
        return name if self.settings.dialect == "STAIRS" else self.layout.label_of(name)
