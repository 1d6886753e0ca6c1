"""The STAIRS commands. Each one's ``str()`` is its text, and parses back to the same command."""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from scs.search.query import And, Condition, Mask, Or, Pattern, Query, SetRef, Word, Xor
from scs.stairs.notation import combined_text, condition_text, pattern_text, query_text, quoted

# Runs of numbers, each with both its ends. None is the last there is.
Ranges: TypeAlias = tuple[tuple[int, int | None], ...]

FORMAT_LETTERS = "DEFGHIJKLMNOPQRSTUVWXYZ"  # CCL's F1 to F23
_PLAIN_VALUE = re.compile(r"[A-Za-z0-9][A-Za-z0-9,-]*|\([0-9,]*\)")


class Column(NamedTuple):
    """A paragraph or field in a format, perhaps with its own title and place."""

    name: str
    title: str | None = None
    position: int | None = None  # its column, from 1
    down: int | None = None  # lines below the one before it

    def __str__(self) -> str:
        title = "" if self.title is None else quoted(self.title)
        place = f"{self.position or ''}{f':{self.down}' if self.down else ''}"
        return f"{self.name}/{title}/{place}".rstrip("/")


class SortKey(NamedTuple):
    name: str
    descending: bool = False

    def __str__(self) -> str:
        return self.name + "/D" * self.descending


@dataclass(frozen=True)
class Selection:
    """Which documents of a set, and what of them."""

    set: int | None = None  # None: the last
    format: str | tuple[Column, ...] = "ALL"  # ALL, a letter from D to Z, or what to show
    documents: Ranges = ()  # (): all
    step: int = 1
    sort: tuple[SortKey, ...] = ()
    where: Condition | None = None

    def __str__(self) -> str:
        return _words(
            self.set,
            self.format if isinstance(self.format, str) else columns_text(self.format),
            self.documents and f"DOC={ranges_text(self.documents)}",
            self.step != 1 and f"STEP={self.step}",
            self.sort and f"SORT={_listed(self.sort)}",
            self.where and f"WHERE=({condition_text(self.where)})",
        )


@dataclass(frozen=True)
class Search:
    query: Query | None = None  # None only enters search mode
    echo: bool = field(default=False, compare=False)  # AND and OR were typed with no brackets

    def __str__(self) -> str:
        return _words("..SEARCH", self.query and query_text(self.query))


@dataclass(frozen=True)
class Select:
    sets: Query | None  # of SetRefs; None is the whole base
    test: Query  # of Conditions
    echo: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        match self.sets:
            case None | SetRef():
                sets = self.sets and query_text(self.sets)
            case Or(operands) if all(isinstance(each, SetRef) for each in operands):
                sets = ",".join(map(query_text, operands))
            case other:
                sets = f"({query_text(other)})"
        return _words("..SELECT", sets, _test_text(self.test))


@dataclass(frozen=True)
class Browse:
    selection: Selection = Selection()

    def __str__(self) -> str:
        return f"..BROWSE {self.selection}"


@dataclass(frozen=True)
class Print:
    """What is None comes from ``..SET``."""

    selection: Selection = Selection()
    queue: str | None = None
    label: str | None = None
    history: bool | None = None

    def __str__(self) -> str:
        history = None if self.history is None else "YES" if self.history else "NO"
        options = _options(QUEUE=self.queue, LABEL=self.label, HIST=history)
        return _words("..PRINT", self.selection, options)


@dataclass(frozen=True)
class Turn:
    """Paging, the only commands with no dots: by ``count`` pages or documents, or to a page."""

    count: int
    unit: Literal["p", "doc", "P"] = "p"

    def __str__(self) -> str:
        return f"P={self.count}" if self.unit == "P" else f"{self.unit}{self.count:+}"


@dataclass(frozen=True)
class Root:
    """Lists a dictionary. A plain word is a stem."""

    pattern: Pattern
    names: tuple[str, ...] | None = None  # paragraphs, or one formatted field; None: basic index
    whole: bool = False  # whole paragraphs, not words

    def __str__(self) -> str:
        text = pattern_text(self.pattern)
        term = f"WHOLE({text})" if self.whole else query_text(self.pattern)
        return f"..ROOT {term}" + (f".{','.join(self.names)}." if self.names else "")


@dataclass(frozen=True)
class Thes:
    term: Word | Mask
    relators: tuple[str, ...] = ()  # (): ALL, or none in an alphabetical list
    languages: tuple[str, ...] = ()  # the first is that of the list; the rest are shown too
    notes: tuple[str, ...] = ()  # of SN, HN, DEF, CODE and TYPE
    alphabetical: bool = False  # the term's neighbours, not its semantic field

    def __str__(self) -> str:
        options = _options(
            REL=_listed(self.relators) or None,
            LANG=_listed(self.languages) or None,
            NOTES=_listed(self.notes) or None,
            ALPHA="YES" if self.alphabetical else None,
        )
        return _words("..THES", quoted(pattern_text(self.term)), options)


@dataclass(frozen=True)
class Recall:
    """Shows an earlier ``..ROOT`` or ``..THES`` display again, and makes it the current one."""

    number: int | None = None

    def __str__(self) -> str:
        return _words("..RECALL", self.number)


@dataclass(frozen=True)
class Rank:
    set: int | None = None

    def __str__(self) -> str:
        return _words("..RANK", self.set)


@dataclass(frozen=True)
class Sort:
    set: int | None
    keys: tuple[SortKey, ...]

    def __str__(self) -> str:
        return _words("..SORT", self.set, _listed(self.keys))


@dataclass(frozen=True)
class Display:
    """The search history, or with ``saved`` a saved search; "" lists those."""

    sets: Ranges = ()
    saved: str | None = None

    def __str__(self) -> str:
        saved = "SAVE" if self.saved == "" else _options(SAVE=self.saved)
        return _words("..DISPLAY", ranges_text(self.sets), saved)


@dataclass(frozen=True)
class Save:
    name: str | None = None  # None: the system picks one
    sets: Ranges = ()
    sdi: bool = False
    add: bool = False  # to what is already saved under the name

    def __str__(self) -> str:
        options = _options(SDI="YES" if self.sdi else None, ADD="YES" if self.add else None)
        return _words("..SAVE", self.name and quoted(self.name), ranges_text(self.sets), options)


@dataclass(frozen=True)
class Exec:
    name: str
    check: bool = False  # only sees whether it could run

    def __str__(self) -> str:
        return _words("..EXEC", quoted(self.name), self.check and "CHECK=YES")


@dataclass(frozen=True)
class Purge:
    """Removes sets, ``documents`` of one set, ``sets`` of a saved search, or a named thing."""

    sets: Ranges = ()
    documents: Ranges = ()
    saved: str | None = None
    jobs: Ranges = ()
    definition: str | None = None

    def __str__(self) -> str:
        options = _options(
            DOC=ranges_text(self.documents) or None,
            SAVE=self.saved,
            JOB=ranges_text(self.jobs) or None,
            DEFINE=self.definition,
        )
        return _words("..PURGE", ranges_text(self.sets), options)


@dataclass(frozen=True)
class Change:
    """Opens bases, by name or by number in the list. With none, it lists them and asks."""

    bases: tuple[str, ...] = ()
    thesaurus: str | None = None  # or LIST, or NONE
    language: str | None = None
    entered: tuple[str, str] | None = None  # keeps searches to these entry dates
    # Left out of the text, which traces and logs show. Without it, the password is asked for.
    password: str | None = field(default=None, compare=False, repr=False)

    def __str__(self) -> str:
        entered = self.entered and _listed(self.entered)
        options = _options(THES=self.thesaurus, TL=self.language, ED=entered)
        return _words("..CHANGE", _listed(self.bases), options)


@dataclass(frozen=True)
class Set:
    """Changes settings, from left to right. With none, it lists them."""

    assignments: tuple[tuple[str, str], ...] = ()

    def __str__(self) -> str:
        each = (_options(**{name: value}) for name, value in self.assignments)
        return _words("..SET", *each)


@dataclass(frozen=True)
class Define:
    """Keeps a text under a name for a dialect: a renamed command or a sequence of commands."""

    name: str
    text: str

    def __str__(self) -> str:
        return f"..DEFINE {quoted(self.name)} {quoted(self.text)}"


@dataclass(frozen=True)
class Help:
    topic: str = ""
    dialect: str = "STAIRS"

    def __str__(self) -> str:
        dialect = None if self.dialect == "STAIRS" else self.dialect
        return _words("..HELP", self.topic and quoted(self.topic), _options(DIALECT=dialect))


@dataclass(frozen=True)
class Info:
    """BASE, BASES, STATUS, USERS, USAGE, PRINTS, a base's name or an operator's text."""

    topic: str = ""

    def __str__(self) -> str:
        return _words("..INFO", self.topic and quoted(self.topic))


@dataclass(frozen=True)
class Off:
    keep: bool = False

    def __str__(self) -> str:
        return "..OFF CONT" if self.keep else "..OFF NOCONT"


@dataclass(frozen=True)
class Ccl:
    def __str__(self) -> str:
        return "..CCL"


Command: TypeAlias = (
    Search
    | Select
    | Browse
    | Print
    | Turn
    | Root
    | Thes
    | Recall
    | Rank
    | Sort
    | Display
    | Save
    | Exec
    | Purge
    | Change
    | Set
    | Define
    | Help
    | Info
    | Off
    | Ccl
)


def columns_text(columns: tuple[Column, ...]) -> str:
    text = _listed(columns)
    # A last comma tells a paragraph called ALL or E from the format of that name.
    return text + "," * (text == "ALL" or len(text) == 1)


def ranges_text(ranges: Ranges) -> str:
    return ",".join(str(low) if low == high else f"{low}-{high or ''}" for low, high in ranges)


def _test_text(test: Query) -> str:
    if isinstance(test, And | Or | Xor):
        return combined_text(test, _test_text)
    return query_text(test).removeprefix("@")


def _listed(items: tuple[object, ...]) -> str:
    return ",".join(map(str, items))


def _options(**options: str | None) -> str:
    return " ".join(
        f"{name}={value if _PLAIN_VALUE.fullmatch(value) else quoted(value)}"
        for name, value in options.items()
        if value is not None
    )


def _words(*words: object) -> str:
    return " ".join(str(word) for word in words if word)
