"""FIND: a search statement becomes ``..SEARCH`` or ``..SELECT``, and ``FIND ?`` the history."""

from scs.ccl.scs551_scan import scan
from scs.ccl.scs553_generate import generate
from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Display
from scs.stairs.replies import Reply
from scs.view import Style


def find(operands: str, work: WorkArea) -> Steps:
    if operands.strip() == "?":
        yield Display()
        return
    chain = scan(operands, work.host.limits.bracket_depth)
    command, overruled, reading = generate(operands, chain, work.session)
    if overruled:
        yield Reply(work.wording.lines("SCS5532W", operator=overruled), aside=True)
    if reading:
        yield Reply(work.wording.lines("DLN0155I", Style.NOTE, reading=reading), aside=True)
    yield command
