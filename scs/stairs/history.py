"""``..DISPLAY``: the search history, on the screen and as a report for a print."""

from collections.abc import Sequence
from datetime import datetime

from scs.stairs.commands import Display
from scs.stairs.replies import Item, Listing, Reply
from scs.stairs.session import Session
from scs.stairs.sets import ResultSet
from scs.view import Line, Style


def display(command: Display, session: Session) -> Reply:
    sets = session.readable(session.listed_sets(command.sets))
    if not sets:
        return Reply(session.wording.lines("DLN0520I"))
    heading = session.wording.lines("DLN0521I", Style.LABEL)
    return Reply(listing=Listing.of([Item(_entry(each, session), heading) for each in sets]))


def report(sets: Sequence[ResultSet], session: Session) -> list[Line]:
    """The search as it was run: each base and date, each statement and its count."""
    wording = session.wording
    lines = wording.lines("DLN0524I")
    run_in = None
    for each in session.readable(sets):
        if run_in != (run_in := (",".join(each.parts), each.made_at.date())):
            lines += wording.lines("DLN0525I", base=run_in[0], date=moment(each.made_at))
            lines += wording.lines("DLN0521I")
        lines += _entry(each, session)
    return lines


def moment(when: datetime) -> str:
    return f"{when:%Y-%m-%d %H:%M} UTC"


def _entry(each: ResultSet, session: Session) -> list[Line]:
    wording = session.wording
    lines = wording.row(
        "DLN0522I",
        set=wording.text("DLN0145I", number=each.number),
        count=each.size,
        base=",".join(each.parts),
        statement=each.statement,
    )
    if each.thesaurus:
        language = each.language.upper()
        lines += wording.lines("DLN0526I", Style.NOTE, thesaurus=each.thesaurus, language=language)
    if each.entered:
        lines += wording.lines("DLN0087I", Style.NOTE, low=each.entered[0], high=each.entered[1])
    if each.removed:
        lines += wording.lines("DLN0523I", Style.NOTE, count=each.removed)
    return lines
