"""``..SET``, ``..DEFINE`` and ``..CCL``: changes to how the session behaves."""

from dataclasses import replace
from typing import TypeVar

from scs.errors import Refusal
from scs.stairs.change import choose_thesaurus, thesaurus_language, thesaurus_lines
from scs.stairs.commands import Column, Define, Set, SortKey
from scs.stairs.replies import Reply
from scs.stairs.session import Session
from scs.stairs.settings import Settings
from scs.view import Line

_Part = TypeVar("_Part", Column, SortKey)

_MOST_DEFINITIONS = 200


def set_values(command: Set, session: Session) -> Reply:
    """All of the assignments, or none."""
    wording = session.wording
    if not command.assignments:
        own = dict.fromkeys(("CHARSET", "CODEPAGE", "PAGE", "WIDTH"), wording.text("DLN0413I"))
        given = session.settings.assignments()
        shown = {name: value or own.get(name, "") for name, value in given.items()}
        shown = {name: value for name, value in shown.items() if value} | session.definitions
        rows = [wording.row("DLN0406I", name=name, value=value) for name, value in shown.items()]
        return Reply([line for row in rows for line in row], aside=True)
    settings = session.settings
    terminology = {
        name: value.upper() for name, value in command.assignments if name in ("THES", "TL")
    }
    for name, value in command.assignments:
        if name not in terminology:
            settings = settings.assigned(name, value, session.host.last_decks)
    if settings.delete_line and settings.delete_line == settings.backspace:
        raise Refusal("DLN0410E")
    settings = _with_stairs_names(settings, session)
    if terminology:
        wanted = terminology.get("THES")
        thesaurus = session.thesaurus if wanted is None else choose_thesaurus(wanted, session)
        if thesaurus:
            session.thesaurus_language = thesaurus_language(terminology.get("TL"), thesaurus)
        session.thesaurus_name = thesaurus.name if thesaurus else None
    before, session.settings = session.settings, settings
    return Reply(_confirmation(command, before, session), aside=True)


def define(command: Define, session: Session) -> Reply:
    if command.name not in session.definitions and len(session.definitions) >= _MOST_DEFINITIONS:
        raise Refusal("DLN0407E", limit=_MOST_DEFINITIONS)
    session.definitions[command.name] = command.text
    return Reply(session.wording.lines("DLN0408I", name=command.name), aside=True)


def enter_ccl(session: Session) -> Reply:
    session.settings = replace(session.settings, dialect="CCL")
    return Reply(session.wording.lines("DLN0409I"), aside=True)


def _with_stairs_names(settings: Settings, session: Session) -> Settings:
    """New formats and sort keys are checked against the base, and may use its labels."""

    def named(parts: tuple[_Part, ...], before: tuple[_Part, ...] | None) -> tuple[_Part, ...]:
        if parts == before:
            return parts
        return tuple(part._replace(name=name) for part in parts for name in names(part.name))

    def names(typed: str) -> tuple[str, ...]:
        layout = session.layout
        if typed not in layout.by_name and typed not in layout.labels:
            raise Refusal("DLN0503E", name=typed)
        return (typed,) if typed in layout.by_name else layout.labels[typed]

    now = session.settings
    formats = {n: named(columns, now.formats.get(n)) for n, columns in settings.formats.items()}
    return replace(settings, sort=named(settings.sort, now.sort), formats=formats)


def _confirmation(command: Set, before: Settings, session: Session) -> list[Line]:
    wording, values = session.wording, session.settings.assignments()
    named = dict.fromkeys(name for name, _ in command.assignments)
    lines = wording.lines("DLN0411I") if "DEFAULT" in named else []
    changed = [f"{name}={values.get(name, '')}" for name in named if name not in _UNLISTED]
    if changed:
        lines += wording.lines("DLN0412I", settings="  ".join(changed))
    if named.keys() & {"THES", "TL"}:
        lines += thesaurus_lines(session) or wording.lines("VIE8017I")
    if "DIALECT" in named:
        session.search_mode = session.search_mode and before.dialect == "STAIRS"
        lines += wording.lines("DLN0409I")
    return lines


_UNLISTED = ("DEFAULT", "DIALECT", "THES", "TL")
