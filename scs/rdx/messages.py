"""The messages of CD-RDx, as the grammar gives them to a session."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from scs.search.query import Gap


class Kind(StrEnum):
    """The standard's object types."""

    SERVER = "SERVER"
    DATABASE = "DATABASE"
    DATASET = "DATASET"
    FIELD = "FIELD"
    INDEX = "INDEX"
    RECORD = "RECORD"
    RECORDSET = "RECORDSET"
    KEYLIST = "KEYLIST"
    TOC = "TOC"
    SERVERLIST = "SERVERLIST"
    DATABASELIST = "DATABASELIST"
    DATASETLIST = "DATASETLIST"
    FIELDLIST = "FIELDLIST"
    INDEXLIST = "INDEXLIST"
    OPENRECORDLIST = "OPENRECORDLIST"
    OPENRECORDSETLIST = "OPENRECORDSETLIST"
    OPENKEYLIST = "OPENKEYLIST"
    OPENTOCLIST = "OPENTOCLIST"
    DATASETFIELDLIST = "DATASETFIELDLIST"
    FIELDDATASETLIST = "FIELDDATASETLIST"


class Move(StrEnum):
    FIRST = "FIRST"
    LAST = "LAST"
    NEXT = "NEXT"
    PREV = "PREV"
    CURR = "CURR"
    COUNT = "COUNT"


class Boolean(StrEnum):
    OR = "OR"
    AND = "AND"
    NOT = "NOT"
    XOR = "XOR"


class Item(NamedTuple):
    """One entry of an information list."""

    name: str
    size: int
    form: str = "T"


InfoList: TypeAlias = tuple[Item, ...]
Reference: TypeAlias = str | int  # a name, or a back-quoted id
Operator: TypeAlias = Boolean | Gap  # a gap is ADJ or PROX


@dataclass(frozen=True)
class Login:
    user: str
    password: str = field(default="", repr=False)
    key: str = field(default="", repr=False)


@dataclass(frozen=True)
class Logout:
    pass


@dataclass(frozen=True)
class OpenDatabase:
    name: str
    path: str
    key: str = field(default="", repr=False)


@dataclass(frozen=True)
class OpenKeylist:
    name: str
    index: Reference


@dataclass(frozen=True)
class OpenRecord:
    name: str
    number: int


@dataclass(frozen=True)
class OpenToc:
    name: str


@dataclass(frozen=True)
class Create:
    name: str
    opened: bool = False  # by OPEN RECORDSET, which only Appendix A knows


@dataclass(frozen=True)
class Close:
    """CLOSE, and DELETE of a record set. Without a name it means the current one."""

    kind: Kind
    name: str | None = None


@dataclass(frozen=True)
class Clear:
    name: str | None = None


@dataclass(frozen=True)
class Choose:
    """SELECT or REMOVE of fields or datasets. No references stand for the asterisk."""

    kind: Kind
    selected: bool
    references: tuple[Reference, ...]


@dataclass(frozen=True)
class Get:
    kind: Kind
    move: Move
    info: InfoList = ()


@dataclass(frozen=True)
class Seek:
    kind: Kind
    target: Reference
    info: InfoList = ()


@dataclass(frozen=True)
class SeekField:
    target: Reference
    info: InfoList = ()


@dataclass(frozen=True)
class Current:
    kind: Kind
    target: Reference
    info: InfoList = ()


@dataclass(frozen=True)
class Term:
    """What one key asks for: =, LIKE, an inequality, or THROUGH with its upper key."""

    relation: str
    key: str  # every * and ? in it is wild
    upper: str = ""


@dataclass(frozen=True)
class Find:
    operator: Operator
    terms: tuple[Term, ...]
    gaps: tuple[Gap, ...] = ()  # between the terms


@dataclass(frozen=True)
class Combine:
    operator: Operator
    name: str


@dataclass(frozen=True)
class Invert:
    pass


@dataclass(frozen=True)
class Mark:
    """RECORDSET SELECT or REMOVE."""

    selected: bool
    first: int
    last: int


Message: TypeAlias = (
    Login
    | Logout
    | OpenDatabase
    | OpenKeylist
    | OpenRecord
    | OpenToc
    | Create
    | Close
    | Clear
    | Choose
    | Get
    | Seek
    | SeekField
    | Current
    | Find
    | Combine
    | Invert
    | Mark
)
