"""``..INFO``: facts about the bases, the session and the service, and the operator's texts."""

from collections import Counter
from collections.abc import Callable
from datetime import UTC, datetime

from scs.layout import BASIC_INDEX, FormattedField
from scs.search.index import Index
from scs.stairs.change import base_lines, base_list, is_unlocked, thesaurus_lines, visible_bases
from scs.stairs.commands import Info
from scs.stairs.helping import meant_topic, topic_listing
from scs.stairs.history import moment
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.stairs.wording import DIALECT_FILES
from scs.store import jobs, servers
from scs.view import Line, Style

_TEXTS = "SCSINFO"


def info(command: Info, session: Session) -> Reply:
    session.check_user()
    wording, topic = session.wording, command.topic
    texts = wording.topics(_TEXTS)
    if topic in _FACTS:
        return Reply(_FACTS[topic](session))
    if topic in texts:
        usage = _usage(session) if topic == "COST" else []
        return Reply(listing=topic_listing(texts[topic]), summary=usage)
    for base in visible_bases(session):
        if base.name == topic:
            if not is_unlocked(base, session):
                return Reply(wording.lines("DLN0580I", base=base.name))
            return Reply(_structure(session.host.library.open(base, session.user.level), session))
    commands = wording.topics(DIALECT_FILES[session.settings.dialect].help)
    if topic and (name := meant_topic(topic, commands)):
        return Reply(listing=topic_listing(commands[name]))
    lines = wording.lines("DLN0581W", topic=topic) if topic else []
    return Reply(lines + wording.lines("DLN0582I", topics=" ".join(sorted({*_FACTS, *texts}))))


def _open_bases(session: Session) -> list[Line]:
    lines = [line for index in session.indexes.values() for line in _structure(index, session)]
    return lines + thesaurus_lines(session)


def _structure(index: Index, session: Session) -> list[Line]:
    """The labels that hold data, with what each one covers."""
    wording, layout = session.wording, index.layout
    lines = base_lines(index, session) + wording.lines("DLN0583I", Style.LABEL)
    basic = [name for name in layout.basic_index if name in index.populated]
    covered: dict[tuple[str, ...], list[str]] = {}
    for label, names in layout.labels.items():
        if index.populated.intersection(names):
            covered.setdefault(names, []).append(label)
    linear = [names for names in covered if isinstance(layout.by_name[names[0]], FormattedField)]
    rows = [
        (labels, "DLN0586I" if set(names) & set(basic) else "DLN0587I", ", ".join(names))
        for names, labels in covered.items()
        if names not in linear
    ]
    linear_labels = [label for names in linear for label in covered[names]]
    rows.append((linear_labels, "DLN0585I", wording.text("DLN0596I")))
    rows.append(([BASIC_INDEX], "DLN0588I", " ".join(dict.fromkeys(map(layout.label_of, basic)))))
    for labels, kind, holds in rows:
        if labels:
            shown = " ".join(labels)
            lines += wording.row("DLN0584I", label=shown, kind=wording.text(kind), names=holds)
    return lines


def _status(session: Session) -> list[Line]:
    lines = session.wording.lines(
        "DLN0589I",
        user=session.user.name,
        since=moment(session.started_at),
        dialect=session.settings.dialect,
        base=session.base_names or "-",
        count=len(session.listed_sets(())),
    )
    return lines + thesaurus_lines(session)


def _usage(session: Session) -> list[Line]:
    return session.wording.lines(
        "DLN0590I",
        minutes=int((datetime.now(UTC) - session.started_at).total_seconds()) // 60,
        searches=session.usage["searches"],
        shown=session.usage["shown"],
        printed=session.usage["printed"],
    )


def _users(session: Session) -> list[Line]:
    host = session.host
    others = [each for each in servers.running(host.store) if each.name != host.server_name]
    elsewhere = [each.user for server in others for each in server.terminals if each.user]
    terminals = Counter([*host.roster(), *elsewhere])
    lines = session.wording.lines("DLN0591I", users=len(terminals), count=terminals.total())
    for user, count in sorted(terminals.items()):
        lines += session.wording.lines("DLN0592I", user=user, count=count)
    return lines


def _prints(session: Session) -> list[Line]:
    wording = session.wording
    waiting = jobs.every(session.host.store, owner=session.user.name)
    rows = [
        wording.row(
            "DLN0594I",
            job=job.id,
            queue=job.queue,
            count=job.documents,
            date=moment(job.submitted_at),
            label=job.label,
        )
        for job in waiting
    ]
    heading = wording.lines("DLN0593I", Style.LABEL) if rows else wording.lines("DLN0595I")
    return heading + [line for row in rows for line in row]


_FACTS: dict[str, Callable[[Session], list[Line]]] = {
    "BASE": _open_bases,
    "BASES": base_list,
    "PRINTS": _prints,
    "STATUS": _status,
    "USAGE": _usage,
    "USERS": _users,
}
