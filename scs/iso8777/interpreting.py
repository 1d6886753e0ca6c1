"""A line of ISO 8777: each of its commands in turn, until one is refused."""

from collections import deque

from scs.driver.conversion import blanked
from scs.driver.statements import Allowance, Statement, obeyed
from scs.driver.workarea import Program, Steps, WorkArea
from scs.errors import Refusal
from scs.iso8777 import connecting, guidance, keeping, listing, output
from scs.iso8777.defining import define
from scs.iso8777.find import find
from scs.iso8777.stacking import COMMANDS, expanded, first_word, meant, split
from scs.stairs.replies import Question, Reply

_PROGRAMS: dict[str, Program] = {
    "BACK": output.back,
    "BASE": connecting.base,
    "DEFINE": define,
    "DELETE": keeping.delete,
    "FIND": find,
    "FORWARD": output.forward,
    "HELP": guidance.give_help,
    "INFO": guidance.info,
    "PRINT": output.print_records,
    "RELATE": listing.relate,
    "REVIEW": keeping.review,
    "SAVE": keeping.save,
    "SCAN": listing.scan,
    "SHOW": output.show,
    "STOP": connecting.stop,
}
_PAGING = ("BACK", "FORWARD")


def interpret(line: str, work: WorkArea) -> Steps:
    session, allowance = work.session, Allowance.of(work)
    waiting = deque(split(line, session.definitions))
    if not waiting:
        yield Reply(session.wording.lines("DLN0804I"), aside=True)
    while waiting:
        statement = waiting.popleft()
        names = meant(first_word(statement.text)[1], session.definitions)
        if len(names) > 1:
            yield Reply(session.wording.lines("ISO0402W", names=" ".join(names)), aside=True)
            answer = yield Question(session.wording.text("ISO0403I"))
            waiting = _answered(answer, statement, names, waiting, work)
            if not waiting:
                yield Reply(session.wording.lines("DLN0554W"), aside=True)
        elif names and names[0] not in COMMANDS and not statement.source:
            waiting.extendleft(reversed(list(expanded(statement, session.definitions, allowance))))
        else:
            following = meant(first_word(waiting[0].text)[1], {}) if waiting else _PAGING
            work.stacked = not following or not set(following) <= set(_PAGING)
            yield from obeyed(statement, _command(statement.text, work), "ISO", work)


def _command(text: str, work: WorkArea) -> Steps:
    word = first_word(text)
    names = meant(word[1], {})
    if not names:
        work.last_topic = ""
        raise Refusal("ISO0401E", commands=" ".join(COMMANDS), column=word.start(1) + 1)
    if names[0] not in ("HELP", *_PAGING):
        work.last_topic = names[0]
    yield from _PROGRAMS[names[0]](blanked(text, word.end()), work)


def _answered(
    answer: str, asked: Statement, names: list[str], later: deque[Statement], work: WorkArea
) -> deque[Statement]:
    """4.4.2: a fuller name completes the command. Any other answer is a new line."""
    definitions, word = work.session.definitions, first_word(asked.text)
    chosen = meant(answer.strip(), definitions)
    if not chosen or not set(chosen) <= set(names):
        return deque(each._replace(typed_from=None) for each in split(answer, definitions))
    text = answer.strip() + asked.text[word.end() :]
    later.appendleft(Statement(text, None, source=asked.source))
    return later
