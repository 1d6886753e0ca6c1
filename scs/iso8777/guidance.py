"""INFO (6.1), which is the same at any time, and HELP (6.2), which knows where the searcher is."""

import re

from scs.driver.workarea import Steps, WorkArea
from scs.iso8777.stacking import COMMANDS, meant
from scs.stairs import commands as c
from scs.stairs.replies import Reply
from scs.view import Style

_STANDARD = "ISO 8777"


def info(operands: str, work: WorkArea) -> Steps:
    topic = _topic(operands)
    if topic in (*COMMANDS, _STANDARD):
        yield c.Help(topic, "ISO")
    else:
        yield c.Info("BASE" if topic == "LABELS" else topic)


def give_help(operands: str, work: WorkArea) -> Steps:
    wording = work.wording
    if topic := _topic(operands):
        commands = meant(topic, {})
        yield c.Help(commands[0] if len(commands) == 1 else topic, "ISO")
    elif work.last_refusal and work.last_topic:
        yield Reply(wording.lines("ISO0610I", Style.NOTE, command=work.last_topic))
        yield c.Help(work.last_topic, "ISO")
    elif work.paused and not isinstance(work.last_command, c.Help):
        advice = wording.lines(_situation(work), Style.NOTE) + wording.lines("ISO0611I")
        yield Reply(advice, aside=True)  # the listing must stay
    else:
        yield Reply(wording.lines(_situation(work), Style.NOTE))
        yield c.Help("", "ISO")


def _topic(operands: str) -> str:
    topic = " ".join(operands.upper().split())
    return _STANDARD if re.search(r"ISO ?8777|TCVN ?10254|^8777$", topic) else topic


def _situation(work: WorkArea) -> str:
    session = work.session
    if not session.bases:
        return "ISO0612I"
    sets = session.listed_sets(())
    if work.last_topic in ("SCAN", "RELATE") and session.displays:
        return "ISO0613I"
    if not sets:
        return "ISO0614I"
    if work.last_topic == "SHOW":
        return "ISO0615I"
    return "ISO0616I" if sets[-1].size else "ISO0617I"
