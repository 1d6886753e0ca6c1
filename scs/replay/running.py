"""Replays a transcript, and says where it first differs or what it should say instead."""

import re
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from functools import partial

from scs.errors import Failure
from scs.limits import Limits
from scs.replay import comparing, marks
from scs.replay.clients import Client, client_for
from scs.replay.keyring import Keyring
from scs.replay.masking import Masker, harmless_to_show, refuses_password
from scs.replay.phrases import Phrases
from scs.replay.screens import Reply
from scs.replay.transcript import Transcript, Turn, input_line
from scs.replay.wires import Loopback, Trouble, Wire
from scs.service import Service
from scs.stairs import holding
from scs.store.sandbox import Sandbox

_GREETING_SECONDS = 10
_SAVED, _SAVED_FOR_SDI, _REPLACE = "DLN0543I", "DLN0544I", "DLN0542I"
_JOBS = re.compile(r"(\bJOB\s*=\s*)([\d\s,-]+)", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    """The service under test."""

    dial: Callable[[], Wire]
    phrases: Phrases
    limits: Limits
    prepare: Callable[[Transcript], object] = id
    keyring: Keyring = field(default_factory=Keyring)
    seconds: float = 40  # for one reply


@dataclass(frozen=True)
class Difference:
    turn: Turn
    command: str  # without its passwords
    lines: list[str]  # to expect in place of the turn's


@contextmanager
def in_process(url: str, limits: Limits) -> Iterator[Target]:
    """Each transcript finds the store as it was, less the spool and the held sessions."""
    with closing(Sandbox(url)) as store:
        service = Service(store, limits)
        phrases = Phrases(service.decks)

        def prepare(transcript: Transcript) -> None:
            own = _saved_by(transcript, phrases)
            store.reset(lambda kind, name: kind != holding.KIND and name not in own)

        yield Target(partial(Loopback, service), phrases, limits, prepare)


def check(transcript: Transcript, target: Target) -> None:
    """Raises Failure at the first difference."""
    with closing(differences(transcript, target)) as found:
        first = next(found, None)
    if first is not None:
        turn, name = first.turn, str(transcript.path)
        number = turn.numbers[0] if turn.numbers else turn.number + 1
        what = "the greeting" if turn.typed is None else f"the reply to `{first.command}`"
        expected = [
            line if line in first.lines else harmless_to_show(line, target.phrases)
            for line in turn.expected
        ]
        diff = comparing.diff(name, number if transcript.lines else 1, expected, first.lines)
        raise Failure(f"{name}, line {turn.number or number}: {what} differs\n{diff}")
    turns = [turn for call in transcript.calls for turn in call.turns[1:]]
    if not any(set(turn.expected) - {marks.ANY_LINES, marks.ANY_TEXT} for turn in turns):
        raise Failure(f"{transcript.path}: it checks nothing, since any reply would do")


def differences(transcript: Transcript, target: Target) -> Generator[Difference, None, None]:
    target.prepare(transcript)
    jobs: dict[str, str] = {}
    for call in transcript.calls:
        turn = call.turns[0]
        try:
            with closing(target.dial()) as wire:
                player = _Player(client_for(wire, call.terminal, target.limits), target, jobs)
                for turn in call.turns:
                    if difference := player.play(turn):
                        yield difference
                if call.ends_at_prompt and player.closed:
                    raise Trouble("the service hung up, where the transcript has a prompt")
        except (Trouble, OSError) as trouble:
            raise Failure(f"{transcript.path}, line {turn.number or 1}: {trouble}") from None


class _Player:
    def __init__(self, client: Client, target: Target, jobs: dict[str, str]) -> None:
        self.closed = False
        self._client, self._target = client, target
        self._masker = Masker(target.phrases)
        self._jobs = jobs  # the number that each print of the transcript has now

    def play(self, turn: Turn) -> Difference | None:
        steady = self._target.phrases.steady
        if turn.typed is None:
            reply = self._client.read(min(self._target.seconds, _GREETING_SECONDS))
            command, written = "", self._masker.shown(reply)
            if reply.closed:
                raise Trouble(" ".join(["the service hung up at once", *reply.lines[:1]]))
        else:
            reply, command, written = self._exchange(turn, turn.typed)
        self.closed = reply.closed
        if turn.typed is None and not turn.expected:
            return None
        numbers = (self._target.phrases.jobs(each) for each in (turn.expected, reply.lines))
        self._jobs.update(zip(*numbers, strict=False))
        if comparing.agrees(turn.expected, reply.lines, steady):
            return None
        return Difference(
            turn, command, comparing.revised(turn.expected, reply.lines, written, steady)
        )

    def _exchange(self, turn: Turn, typed: str) -> tuple[Reply, str, list[str]]:
        client, masker = self._client, self._masker
        if self.closed:
            raise Trouble("the service has hung up, so this input and the rest were not checked")
        if masker.last_reply.secret and not typed and turn.key == "ENTER":  # it had no echo
            typed = marks.WRONG_PASSWORD if refuses_password(turn.expected) else masker.asked_for()
        line, passwords = self._target.keyring.filled(typed)
        renumbered = _JOBS.sub(self._renumbered, line)
        spans = masker.passwords_in(line)
        if passwords and not spans:
            raise Trouble("the service does not ask for a password here, so none was typed")
        if refused := marks.REFUSED.fullmatch(typed):
            client.provoke(refused[1])
        else:
            client.press(turn.key, renumbered)
        client.charset = turn.charset or client.charset
        reply = client.read(self._target.seconds)
        if reply.closed and not reply.lines:
            raise Trouble("the service hung up without a reply")
        if passwords and refuses_password(reply.lines):
            raise Trouble("the service refused the password that replay was given")
        reply = replace(reply, lines=[each.replace(renumbered, line) for each in reply.lines])
        masked = masker.typed(line, spans, turn.key, reply)
        shown = typed if marks.SECRET.search(typed) or refused else masked
        key = None if turn.key == "ENTER" else turn.key
        return reply, input_line(shown, key), masker.shown(reply)

    def _renumbered(self, found: re.Match[str]) -> str:
        return found[1] + re.sub(r"\d+", lambda job: self._jobs.get(job[0], job[0]), found[2])


def _saved_by(transcript: Transcript, phrases: Phrases) -> set[str]:
    """The searches that did not exist when it was recorded, since it saves them unasked."""
    lines = [line for call in transcript.calls for turn in call.turns for line in turn.expected]
    new: dict[str, bool] = {}
    for line in lines:
        for message_id in (_REPLACE, _SAVED, _SAVED_FOR_SDI):
            for name in phrases.values("name", message_id, [line]):
                new.setdefault(name, message_id != _REPLACE)
    return {name for name, is_new in new.items() if is_new}
