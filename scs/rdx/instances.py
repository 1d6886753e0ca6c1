"""Object currency: the open objects of one type, by name, one of which may be current."""

from collections.abc import Callable, Iterator
from itertools import count
from typing import Generic, NamedTuple, TypeVar

from scs.rdx.codes import Code, Declined
from scs.rdx.infolists import Row
from scs.rdx.messages import Reference
from scs.rdx.tables import Listed, Pointer

Instance = TypeVar("Instance")


class Rules(NamedTuple):
    most: int
    too_many: Code
    unknown: Code
    none_current: Code


DATABASES = Rules(10, Code.MAX_DBS_EXC, Code.DB_NOT_FOUND, Code.NO_CURRENT_DB)
# The rest count for each open database. The standard gives the last three figures.
RECORDS = Rules(100, Code.MAX_OPRECS_EXC, Code.RECORD_NOT_FOUND, Code.NO_CURRENT_REC)
KEYLISTS = Rules(10, Code.MAX_OPEN_KEYLIST_EXC, Code.KEYLIST_NOT_FOUND, Code.NO_CURRENT_KEYLIST)
RECORDSETS = Rules(30, Code.MAX_RS_EXC, Code.RECORDSET_NOT_FOUND, Code.NO_CURRENT_RECORDSET)
TOCS = Rules(20, Code.MAX_OPTOCS_EXC, Code.TOC_NOT_FOUND, Code.NO_CURRENT_TOC)


class Instances(Generic[Instance]):
    """Names ignore case, and are given back as they were first typed."""

    def __init__(self, rules: Rules, describe: Callable[[Instance], Row]) -> None:
        self._rules = rules
        self._describe = describe
        self._places = count()
        self._open: dict[int, tuple[str, Instance]] = {}
        self._current: int | None = None
        self._pointer = Pointer[int]()

    def __iter__(self) -> Iterator[Instance]:
        return (instance for _, instance in self._open.values())

    def __len__(self) -> int:
        return len(self._open)

    def __contains__(self, name: str) -> bool:
        return self._locate(name) is not None

    def __getitem__(self, name: str | None) -> Instance:
        """By name, or with None the current one."""
        return self._open[self._place(name)][1]

    @property
    def current(self) -> Instance:
        return self[None]

    def open(self, name: str, make: Callable[[], Instance]) -> None:
        if name in self:
            raise Declined(Code.ALREADY_OPENED)
        if len(self) >= self._rules.most:
            raise Declined(self._rules.too_many)
        place = next(self._places)
        self._open[place] = name, make()
        self._current = self._pointer.place = place

    def close(self, name: str | None) -> None:
        place = self._place(name)
        del self._open[place]
        if place == self._current:
            self._current = None

    def make_current(self, name: Reference) -> Row:
        self._current = self._pointer.place = self._place(name)
        return self._row(self._current)

    def table(self, also: Callable[[Instance, Reference], bool] = lambda *_: False) -> Listed:
        """The list of them. SEEK takes a name, or else the first that ``also`` accepts."""

        def locate(target: Reference) -> int | None:
            others = (place for place, (_, each) in self._open.items() if also(each, target))
            named = self._locate(target)
            return next(others, None) if named is None else named

        return Listed(self._pointer, list(self._open), self._row, locate)

    def _row(self, place: int) -> Row:
        name, instance = self._open[place]
        return {**self._describe(instance), "NAME": name}

    def _locate(self, name: Reference) -> int | None:
        wanted = name.upper() if isinstance(name, str) else None
        return next((at for at, (each, _) in self._open.items() if each.upper() == wanted), None)

    def _place(self, name: Reference | None) -> int:
        place = self._current if name is None else self._locate(name)
        if place is None:
            raise Declined(self._rules.none_current if name is None else self._rules.unknown)
        return place
