"""``..BROWSE``: the documents of a set, at the terminal."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from pyroaring import BitMap, FrozenBitMap

from scs.stairs.commands import Browse, Column, Selection
from scs.stairs.formats import Hits, columns_of, document_lines
from scs.stairs.ordering import sorted_set
from scs.stairs.replies import Item, Listing, Reply
from scs.stairs.search import SetsIn, check_condition, fitted
from scs.stairs.session import Session
from scs.stairs.sets import ResultSet
from scs.view import Line, Style


@dataclass(frozen=True)
class Chosen:
    """A selection, made definite."""

    set: ResultSet
    positions: Sequence[range]
    columns: tuple[Column, ...]

    @property
    def size(self) -> int:
        return sum(map(len, self.positions))

    def position(self, at: int) -> int | None:
        for run in self.positions:
            if at < len(run):
                return run[at]
            at -= len(run)
        return None


def browse(command: Browse, session: Session) -> Reply:
    chosen = choose(command.selection, session)
    if not chosen.size:
        return Reply(session.wording.lines("DLN0504W", number=chosen.set.number))

    seen = BitMap()

    # A document is asked for once to see whether it fits, and again for each page that it is on.
    @lru_cache(maxsize=3)
    def made(position: int, *for_whom: object) -> Item:
        session.usage["shown"] += position not in seen
        seen.add(position)
        return Item(document(chosen, position, session, session.highlights), document=True)

    def item(at: int) -> Item | None:
        position = chosen.position(at)
        if position is None:
            return None
        session.usable_set(chosen.set.number)  # rights may have gone since the last page
        versions = [each.base.generation for each in session.indexes.values()]
        return made(position, session.wording, session.user.level, *versions)

    return Reply(listing=Listing(item, chosen.size))


def choose(selection: Selection, session: Session) -> Chosen:
    chosen = session.usable_set(selection.set)
    columns = columns_of(selection.format, session)
    if where := selection.where:
        check_condition(where, session.layout)

        def passing(base: str, documents: FrozenBitMap) -> FrozenBitMap:
            index = session.indexes[base]
            return (
                documents
                & index.search(fitted(where, index.layout), {}, session.deadline).documents
            )

        chosen = chosen.narrowed(passing)
    if selection.sort:
        chosen = sorted_set(chosen, selection.sort, session)
    return Chosen(chosen, chosen.positions(selection.documents, selection.step), columns)


def document(chosen: Chosen, position: int, session: Session, highlight: bool) -> list[Line]:
    wording = session.wording
    base, number = chosen.set.place(position)
    index = session.indexes[base]
    lines = wording.lines("DLN0505I", Style.HEADING, number=position, count=chosen.set.size)
    if len(chosen.set.parts) > 1:
        lines += wording.lines("DLN0506I", Style.NOTE, base=base)
    record = index.document(number)
    if record is None:
        return lines + wording.lines("DLN0507W", number=number)
    hits: Hits = {}
    if highlight:
        hits = index.hits(chosen.set.parts[base].found.query, record, SetsIn(session, base))
    native = session.settings.dialect == "STAIRS"
    return lines + document_lines(record, chosen.columns, index.layout, hits, native)
