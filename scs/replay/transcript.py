"""Reads a transcript: the calls that were made, and in each what was typed and what came back.

No line of output starts with ``/?``. So all that is not output does: ``/? `` is input, ``/?#`` a
comment and ``/?!`` a fact about the terminal.
"""

import re
from collections import deque
from dataclasses import dataclass, field
from pathlib import Path

from scs.errors import Failure
from scs.replay import marks, paper, terminals
from scs.replay.paper import PROMPT
from scs.replay.terminals import Terminal

INPUT, COMMENT, SETTING = "/? ", "/?#", "/?!"

_HUNG_UP = re.compile(r"DLN024[012]W\b")  # by the service, after a time or at its shutdown


@dataclass
class Turn:
    number: int  # of its line in the file
    typed: str | None = None  # with its marks; None for the greeting
    key: str = "ENTER"
    charset: str | None = None  # in which the terminal works from this reply on
    expected: list[str] = field(default_factory=list)
    numbers: list[int] = field(default_factory=list)  # of the expected lines

    def drop(self, count: int) -> list[str]:
        dropped = self.expected[:count]
        del self.expected[:count], self.numbers[:count]
        return dropped


@dataclass
class Call:
    """One connection."""

    terminal: Terminal
    turns: list[Turn]  # the first is the greeting
    described_at: int | None = None  # the line that gives the terminal
    ends_at_prompt: bool = False
    before: list[str] = field(default_factory=list)  # what a log has above the client's lines


@dataclass
class Transcript:
    path: Path
    calls: list[Call]
    lines: list[str] | None  # of the file; None for a trace, which cannot be rewritten


def parse(path: Path, lines: list[str], usual: Terminal | None = None) -> Transcript:
    """``usual`` is the terminal of a call that names none."""
    reader = _Reader(usual)
    for number, line in enumerate(lines, 1):
        try:
            reader.read(number, line)
        except ValueError as error:
            raise Failure(f"{path}, line {number}: {error}") from None
    for call in reader.calls:
        _tidy(call)
    calls = [call for call in reader.calls if call.turns[1:] or call.turns[0].expected]
    if not any(call.turns[1:] for call in calls):
        cause = f"no line starts with {INPUT!r} and an input" if any(lines) else "it is empty"
        raise Failure(f"{path}: there is nothing to replay: {cause}")
    return Transcript(path, calls, lines)


def input_line(typed: str, key: str | None) -> str:
    if key is None and typed.endswith("^C"):
        typed += marks.NOTHING
    return " ".join(filter(None, [PROMPT, typed, key and f"{{{{{key}}}}}"]))


class _Reader:
    def __init__(self, usual: Terminal | None) -> None:
        self._given = usual
        self._usual = usual or Terminal()
        self.calls = [Call(self._usual, [Turn(0)])]
        self._charset: str | None = None
        self._closed = False  # what follows is the shell's, until the client connects again

    def read(self, number: int, line: str) -> None:
        call = self.calls[-1]
        # In the midst of a dialog, only PuTTY may begin again without having said it had ended.
        between = self._closed or not call.turns[1:] or line.startswith("=~=~")
        if line.startswith(SETTING):
            self._set(number, line.removeprefix(SETTING).split())
        elif between and paper.OPENED.fullmatch(line):
            self._open(number, line)
        elif paper.CLOSED.fullmatch(line) and call.described_at is None:
            self._closed = True
        elif line.startswith(INPUT) or line == PROMPT:
            if self._closed:
                raise ValueError("this input comes after the end of the connection")
            call.turns.append(self._turn(number, line[len(INPUT) :]))
        elif line.startswith(PROMPT) and not line.startswith(COMMENT):
            raise ValueError(f"a blank (input), # (comment) or ! (terminal) must follow {PROMPT}")
        elif not self._closed and not line.startswith(COMMENT):
            call.turns[-1].expected.append(line)
            call.turns[-1].numbers.append(number)

    def _open(self, number: int, line: str) -> None:
        if (size := paper.SCRIPT_SIZE.match(line)) and self._given is None:
            self._usual = terminals.sized(Terminal(), f"{size[1]}x{size[2]}")
        last = self.calls[-1]
        if last.turns[1:] or self._closed:
            self.calls.append(Call(self._usual, [Turn(number)]))
        else:
            last.before += filter(None, last.turns[0].expected)
            last.turns = [Turn(number)]
            last.terminal = last.terminal if last.described_at else self._usual
        self._closed = False

    def _set(self, number: int, words: list[str]) -> None:
        terminal = self.calls[-1].terminal
        match words:
            case ["terminal", *description]:
                self.calls.append(Call(terminals.described(description), [Turn(number)], number))
                self._closed, self._charset = False, None
            case [word, name] if word == ("codepage" if terminal.screen else "charset"):
                self._charset = terminals.charset_of(terminal, name)
            case _:
                raise ValueError(
                    f"{SETTING} takes terminal, charset (on a teletype) or codepage (on a 3270)"
                )

    def _turn(self, number: int, typed: str) -> Turn:
        screen, key = self.calls[-1].terminal.screen, "ENTER"
        if named := marks.KEY.search(typed):
            if named.end() < len(typed):
                raise ValueError(f"{named[0]} must end its line")
            typed, key = typed[: named.start()].removesuffix(" "), named[1]
        elif typed.endswith("^C") and not screen:
            typed, key = "", "ATTN"
        if not screen and key not in ("ENTER", "ATTN"):
            raise ValueError(f"a teletype has no {key} key")
        charset, self._charset = self._charset, None
        return Turn(number, typed, key, charset)


def _tidy(call: Call) -> None:
    for turn in call.turns:
        while turn.expected and not turn.expected[-1]:
            del turn.expected[-1], turn.numbers[-1]
    greeting, *turns = call.turns
    if turns and turns[-1].typed == "" and turns[-1].key == "ENTER" and not call.terminal.screen:
        said = next(filter(None, turns[-1].expected), None)
        if said is None or _HUNG_UP.match(said):
            call.ends_at_prompt = said is None
            del call.turns[-1], turns[-1]
    # Where the client echoes, the end of each typed line leaves a blank one above the reply.
    if turns and not call.terminal.screen and ("" in turns[0].expected or not turns[0].typed):
        _place_typed_ahead(call)
        for turn in turns:
            turn.drop(turn.expected[:1] == [""])
    while greeting.expected[:1] == [""]:
        greeting.drop(1)
    if not any(turn.typed or turn.key != "ENTER" for turn in turns):
        del call.turns[1:]


def _place_typed_ahead(call: Call) -> None:
    """A line typed ahead is echoed above an earlier reply, and its own prompt stays bare."""
    waiting: deque[str] = deque()
    placed: list[tuple[Turn, str | None, int]] = []
    for turn in call.turns:
        ahead = turn.expected.index("") if "" in turn.expected else 0
        if turn.typed is None:
            bare = not call.turns[1].typed and "" not in call.turns[1].expected
            waiting += (call.before if bare else []) + turn.expected[:ahead]
            placed.append((turn, None, ahead))
            continue
        if turn.typed or "" in turn.expected[:1]:
            waiting += [turn.typed, *turn.expected[:ahead]]
        else:
            ahead = 0
        placed.append((turn, waiting.popleft() if waiting else "", ahead))
    if not waiting:  # or else the blank lines are the service's own
        for turn, typed, ahead in placed:
            turn.typed = typed
            turn.drop(ahead)
