"""``..CHANGE``: opens bases and a thesaurus, asking for what is missing (VIE801)."""

import re
from collections.abc import Sequence

from scs.errors import Refusal
from scs.layout import ENTRY_DATE, Scale
from scs.search.index import Index
from scs.search.query import Comparison, Condition
from scs.search.thesaurus import Thesaurus
from scs.stairs.commands import Change
from scs.stairs.guard import Attempt
from scs.stairs.languages import language_code
from scs.stairs.replies import Conversation, Question, Reply
from scs.stairs.search import check_condition
from scs.stairs.session import OpenBase, Session
from scs.store import bases
from scs.store.bases import Base
from scs.view import Line, Style

FIRST_BASE = "EURO"


def change(command: Change, session: Session) -> Conversation[None]:
    """Nothing changes unless all of it can."""
    session.check_user()
    names = command.bases
    if not names and command == Change():
        yield Reply(base_list(session))
        answer = yield Question(session.wording.text("DLN0080I"))
        named = re.split(r";|\b\w++\s*+=", answer.upper())[
            0
        ]  # a password after it is asked for again
        names = tuple(named.replace(",", " ").split())
        if not names:
            yield Reply(_opened(session) if session.bases else ())
            return
    chosen = [_base(name, session) for name in names or session.indexes]
    chosen = list({base.name: base for base in chosen}.values())
    for base in chosen:
        yield from _unlock(base, command.password, session)
    if command.entered:
        check_condition(Condition(ENTRY_DATE, Comparison.WL, *command.entered), chosen[0].layout)

    attached = next(filter(None, (base.layout.thesaurus for base in chosen)), None)
    wanted = command.thesaurus
    if wanted == "LIST":
        wanted = yield from _ask_thesaurus(session)
    if wanted is None and not names:
        attached = session.thesaurus_name
    thesaurus = choose_thesaurus(wanted, session) if wanted else _attached(attached, session)
    if command.language and not thesaurus:
        raise Refusal("VIE7404E", base=",".join(base.name for base in chosen))
    language = thesaurus_language(command.language, thesaurus) if thesaurus else "en"

    session.open(OpenBase(base.name, base.id, base.password_hash) for base in chosen)
    session.chose_base = True
    session.entered = command.entered or (None if names else session.entered)
    session.thesaurus_name = thesaurus.name if thesaurus else None
    session.thesaurus_language = language
    for index in session.indexes.values():
        index.warm()
    yield Reply(_opened(session))


def open_first_base(session: Session) -> None:
    """Sign-on opens EURO, as in 1980, where the user may have it without a password."""
    base = bases.find(session.host.store, FIRST_BASE)
    if base and base.admits(session.user.name) and not base.password_hash:
        session.open([OpenBase(base.name, base.id, None)])
        if thesaurus := _attached(base.layout.thesaurus, session):
            session.thesaurus_name = thesaurus.name
            session.thesaurus_language = thesaurus_language(None, thesaurus)


def visible_bases(session: Session) -> list[Base]:
    return [base for base in bases.every(session.host.store) if base.admits(session.user.name)]


def is_unlocked(base: Base, session: Session) -> bool:
    return not base.password_hash or (base.name, base.id, base.password_hash) in session.bases


def base_list(session: Session) -> list[Line]:
    wording, listed = session.wording, visible_bases(session)
    if not listed:
        raise Refusal("DLN0088E")
    lines = wording.lines("DLN0089I", Style.LABEL)
    for number, base in enumerate(listed, 1):
        count: object = wording.text("DLN0091I")  # even its size is behind the password
        if is_unlocked(base, session):
            count = len(session.host.library.open(base, session.user.level).documents)
        title = base.layout.title
        lines += wording.row("DLN0090I", number=number, base=base.name, count=count, title=title)
    return lines


def choose_thesaurus(wanted: str, session: Session) -> Thesaurus | None:
    """By name, or by number in the list."""
    if wanted == "NONE":
        return None
    if not session.has_tls:
        raise Refusal("VIE7403E")
    names = [each.name for each in session.host.thesauri.listed()]
    found = session.host.thesauri.open(_by_number(wanted, names))
    if found is None:
        raise Refusal("VIE8011E", thesaurus=wanted, known=" ".join([*names, "NONE"]))
    return found


def thesaurus_language(wanted: str | None, thesaurus: Thesaurus) -> str:
    """By name or number. The default is English, where the thesaurus has it."""
    if wanted is None:
        return "en" if "en" in thesaurus.languages else thesaurus.languages[0]
    code = language_code(wanted) or _by_number(wanted, thesaurus.languages).lower()
    if code not in thesaurus.languages:
        known = " ".join(thesaurus.languages).upper()
        raise Refusal("VIE8012E", thesaurus=thesaurus.name, language=wanted, known=known)
    return code


def base_lines(index: Index, session: Session) -> list[Line]:
    """A base's name, size and title, and the years that it covers."""
    wording, layout = session.wording, index.layout
    count = len(index.documents)
    lines = wording.lines("DLN0086I", Style.RESULT, base=index.base.name, count=count)
    if layout.title:
        lines += wording.lines("DLN0093I", title=layout.title)
    for field in [each for each in layout.fields if each.scale is Scale.YEAR][:1]:
        ends = [next(index.values(field.name, None, backward), None) for backward in (False, True)]
        if ends[0] and ends[1]:
            lines += wording.lines("DLN0094I", first=ends[0][0], last=ends[1][0])
    return lines


def thesaurus_lines(session: Session) -> list[Line]:
    if not session.thesaurus_name:
        return []
    language = session.thesaurus_language.upper()
    return session.wording.lines("VIE8013I", thesaurus=session.thesaurus_name, language=language)


def _base(name: str, session: Session) -> Base:
    if name.isdigit():
        name = _by_number(name, [base.name for base in visible_bases(session)])
    base = bases.find(session.host.store, name)
    if base is None or not base.admits(session.user.name):  # to this user it does not exist
        raise Refusal("DLN0081E", base=name)
    return base


def _unlock(base: Base, password: str | None, session: Session) -> Conversation[None]:
    if not base.password_hash or (password is None and is_unlocked(base, session)):
        return
    if password is None:
        password = yield Question(session.wording.text("DLN0092I", base=base.name), secret=True)
    session.delay += session.host.guard.delay(Attempt("base", base.name, session.address))
    session.host.unlock(base, password, session.address)


def _attached(name: str | None, session: Session) -> Thesaurus | None:
    return session.host.thesauri.open(name) if name and session.has_tls else None


def _ask_thesaurus(session: Session) -> Conversation[str | None]:
    if not session.has_tls:
        raise Refusal("VIE7403E")
    wording = session.wording
    lines = wording.lines("VIE8014I", Style.LABEL)
    for number, each in enumerate(session.host.thesauri.listed(), 1):
        lines += wording.row(
            "VIE8015I",
            number=number,
            thesaurus=each.name,
            count=each.descriptors,
            languages=" ".join(each.languages).upper(),
            title=each.title,
        )
    yield Reply(lines)
    answer = yield Question(wording.text("VIE8016I"))
    return answer.strip().upper() or None


def _by_number(typed: str, names: Sequence[str]) -> str:
    return {str(number): name for number, name in enumerate(names, 1)}.get(typed, typed)


def _opened(session: Session) -> list[Line]:
    wording = session.wording
    lines = [line for index in session.indexes.values() for line in base_lines(index, session)]
    if session.entered:
        lines += wording.lines("DLN0087I", low=session.entered[0], high=session.entered[1])
    return lines + thesaurus_lines(session)
