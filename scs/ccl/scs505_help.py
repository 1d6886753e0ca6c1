"""HELP: ``H[ELP] [command]`` or ``?`` shows a topic of CCLHELP."""

from scs.driver.conversion import find_command
from scs.driver.workarea import Steps, WorkArea
from scs.stairs.commands import Help


def give_help(operands: str, work: WorkArea) -> Steps:
    topic = " ".join(operands.upper().split())
    command = find_command(topic, work.tables)
    yield Help(command.name if command else topic, "CCL")
