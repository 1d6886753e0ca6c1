"""``..PRINT``: documents to a queue of the spool, as a paged listing or as records."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from itertools import chain, islice
from typing import NamedTuple

from scs.decks.tables import Queue
from scs.errors import Refusal
from scs.records import Record
from scs.stairs.browse import Chosen, choose, document
from scs.stairs.commands import Print
from scs.stairs.history import moment, report
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.stairs.settings import checked_label
from scs.store import jobs
from scs.store.jobs import Job
from scs.view import Line
from scs.wrapping import wrap


class Output(NamedTuple):
    """A job that is ready for the spool."""

    queue: str
    format: str
    label: str
    documents: int
    content: bytes


def print_set(command: Print, session: Session) -> Reply:
    selection = replace(command.selection, sort=command.selection.sort or session.settings.sort)
    chosen = choose(selection, session)
    outputs = prepare(chosen, command, session)
    if not outputs:
        return Reply(session.wording.lines("DLN0504W", number=chosen.set.number))
    with session.host.store.writing() as connection:
        limit = session.host.limits.spool_bytes
        made = [jobs.submit(connection, session.user.name, *each, limit) for each in outputs]
    session.usage["printed"] += outputs[0].documents
    return Reply([line for job in made for line in _receipt(job, chosen, session)], aside=True)


def prepare(chosen: Chosen, command: Print, session: Session) -> list[Output]:
    """A file of records has no place for the history, which then is a second job."""
    settings, queues = session.settings, session.host.last_decks.tables.queues
    queue = queues.get(command.queue or settings.queue)
    if queue is None:
        raise Refusal("DLN0102E", queue=command.queue or settings.queue, known=" ".join(queues))
    label = checked_label(settings.label if command.label is None else command.label)
    with_history = settings.history if command.history is None else command.history
    history = [report(session.listed_sets(()), session)] if with_history else []
    positions = chain.from_iterable(chosen.positions)

    def listing(count: int, blocks: Iterable[Sequence[Line]]) -> Output:
        pages = _pages(_banner(chosen, count, label, queue, session), blocks, queue, session)
        return Output(queue.name, "TEXT", label, count, _bounded(pages, session))

    if queue.format == "TEXT" or not chosen.size:
        documents = (document(chosen, each, session, highlight=False) for each in positions)
        return [listing(chosen.size, chain(history, documents))] if chosen.size or history else []

    from scs.formats.writing import write_records

    written = 0

    def records() -> Iterator[Record]:
        nonlocal written
        for base, number in map(chosen.set.place, positions):
            if record := session.indexes[base].document(number):
                written += 1
                yield record

    names = [column.name for column in chosen.columns]
    everything = None if command.selection.format == "ALL" else names
    content = _bounded(
        write_records(queue.format.lower(), records(), session.layout, everything), session
    )
    file = Output(queue.name, queue.format, label, written, content)
    return [file, listing(0, history)] if history else [file]


def _receipt(job: Job, chosen: Chosen, session: Session) -> list[Line]:
    if not job.documents:
        return session.wording.lines("DLN0104I", job=job.id, queue=job.queue)
    return session.wording.lines(
        "DLN0103I",
        job=job.id,
        queue=job.queue,
        count=job.documents,
        total=chosen.set.size,
        number=chosen.set.number,
    )


def _banner(chosen: Chosen, count: int, label: str, queue: Queue, session: Session) -> list[Line]:
    rule = Line.of("*" * queue.width)
    facts = session.wording.lines(
        "DLN0105I",
        user=session.user.name,
        label=label,
        queue=queue.name,
        date=moment(datetime.now(UTC)),
        base=session.base_names,
        number=chosen.set.number,
        statement=chosen.set.statement,
        count=count,
        total=chosen.set.size,
    )
    return [rule, Line(), *facts, Line(), rule]


def _pages(
    banner: list[Line], blocks: Iterable[Sequence[Line]], queue: Queue, session: Session
) -> Iterator[str]:
    def rows(lines: Iterable[Line]) -> list[str]:
        return [
            f"{row.text.rstrip()}\n" for line in lines for row in wrap(line, queue.width, "UTF8")
        ]

    def heading(page: int) -> list[str]:
        user, base = session.user.name, session.base_names
        return rows([*session.wording.lines("DLN0106I", user=user, base=base, page=page), Line()])

    yield from rows(banner)
    if not queue.page_lines:
        yield from (row for block in blocks for row in rows([Line(), *block]))
        return
    room = max(queue.page_lines - len(heading(1)), 1)
    page, left = 0, 0
    for block in map(rows, blocks):
        if len(block) < left or (len(block) > room and left > 2):
            yield "\n"
            left -= 1
        else:
            left = 0  # a document that fits on a page is not split
        remaining = iter(block)
        while piece := list(islice(remaining, left or room)):
            if not left:
                page, left = page + 1, room
                yield "\f" + "".join(heading(page))
            yield "".join(piece)
            left -= len(piece)


def _bounded(pieces: Iterable[str], session: Session) -> bytes:
    content, limit = bytearray(), session.host.limits.spool_bytes
    for piece in pieces:
        session.deadline.check()
        content += piece.encode(errors="replace")
        if len(content) > limit:
            raise Refusal("DLN0101E", limit=limit)
    return bytes(content)
