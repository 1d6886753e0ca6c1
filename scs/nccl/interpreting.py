"""A line of NCCL: one command, or the commands of the procedure that it calls."""

from scs.driver.conversion import blanked
from scs.driver.statements import Allowance, Statement, obeyed
from scs.driver.workarea import Program, Steps, WorkArea
from scs.nccl import guidance, output, procedures, profiles
from scs.nccl.defining import define
from scs.nccl.display import display
from scs.nccl.find import find
from scs.nccl.names import command_named, first_word

_PROGRAMS: dict[str, Program] = {
    "BACK": output.back,
    "BASE": profiles.base,
    "DEFINE": define,
    "DELETE": profiles.delete,
    "DISPLAY": display,
    "FIND": find,
    "HELP": guidance.give_help,
    "INFO": guidance.info,
    "MORE": output.more,
    "NEWS": guidance.news,
    "OWN": procedures.own,
    "PRINT": output.print_records,
    "SAVE": profiles.save,
    "SHOW": output.show,
    "STOP": profiles.stop,
}


def interpret(line: str, work: WorkArea) -> Steps:
    statements = list(procedures.expanded(Statement(line), work.session, Allowance.of(work)))
    for position, statement in enumerate(statements, 1):
        work.stacked = position < len(statements)
        yield from obeyed(statement, _command(statement.text, work), "NCCL", work)


def _command(text: str, work: WorkArea) -> Steps:
    word = first_word(text)
    name = command_named(word[1])
    if name is None:
        raise procedures.unknown_command(word.start(1) + 1)
    yield from _PROGRAMS[name](blanked(text, word.end()), work)
