"""``--update``: a transcript's text, with each reply as the service now gives it."""

import re
from dataclasses import replace

from scs.errors import Failure
from scs.replay.running import Target, differences
from scs.replay.transcript import SETTING, Transcript

_FAULT = re.compile(
    r"(?m)^[| ]*(DLN02(?:02|09|99)E .*)"
)  # of the service, and never to be expected


def updated(transcript: Transcript, target: Target, attributes: bool = False) -> str | None:
    """None if nothing has changed. Inputs, comments and the lines that still hold are kept."""
    if transcript.lines is None:
        raise Failure(f"{transcript.path}: a trace cannot be updated; --convert it first")
    lines = {number: [line] for number, line in enumerate(transcript.lines, 1)}
    for call in transcript.calls:
        if attributes and call.terminal.screen and call.described_at:
            call.terminal = replace(call.terminal, attributes=True)
            lines[call.described_at] = [f"{SETTING} {call.terminal}"]
    for difference in differences(transcript, target):
        turn = difference.turn
        if fault := _FAULT.search("\n".join(difference.lines)):
            raise Failure(f"{transcript.path}, line {turn.number}: not updated, for {fault[1]}")
        for number in turn.numbers:
            lines[number] = []
        lines[turn.numbers[0] if turn.numbers else turn.number] += difference.lines
    new = [line for each in lines.values() for line in each]
    return None if new == transcript.lines else "".join(f"{line}\n" for line in new)
